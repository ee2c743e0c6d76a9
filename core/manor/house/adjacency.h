#pragma once

#include "core/manor/walls.h"

/* Two rooms that share a wall in which a door could stand. */
typedef struct {
    int a, b;        /* a < b */
    int length;      /* in tiles, less those of stairs */
    DwWallSpot spot; /* the best place for the door, seen from `a` */
} DwBorder;

typedef struct {
    DwBox box;
    int area, level;
    bool outer; /* it has an outer wall */
} DwRoomShape;

/* Which rooms of a manor lie next to which. */
typedef struct {
    DwRoomShape *rooms;
    int border_count;
    DwBorder *borders;
    int *
        first; /* a room's borders are those of `of_rooms` from first[room] up to first[room + 1] */
    int *of_rooms;
} DwAdjacency;

DwAdjacency *dw_adjacency_new(const DwManor *manor);
void dw_adjacency_free(DwAdjacency *adjacency);

/* The room across entry `index` of `of_rooms` from `room`. */
static inline int dw_adjacency_neighbour(const DwAdjacency *adjacency, int room, int index) {
    const DwBorder *border = &adjacency->borders[adjacency->of_rooms[index]];
    return border->a + border->b - room;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwAdjacency, dw_adjacency_free)
