#pragma once

#include "core/manor/manor.h"

/* One tile's length of wall: the tile on the near side, and the step across. */
typedef struct {
    int x, y, dx, dy;
} DwWallSpot;

/* How far along a straight wall a shift reaches. */
typedef enum {
    DW_REACH_PAIR, /* while the same two rooms face each other */
    DW_REACH_ROOM, /* the whole side of the near room */
    DW_REACH_LINE, /* until the wall ends, which keeps rectangles rectangular */
} DwReach;

/* Finds how many tiles the wall at `spot` runs on either way, on any grid of rooms. An inner wall
 * ends where it becomes an outer one, and the reverse. */
void dw_wall_extent(const int16_t *tiles, int width, int height, DwWallSpot spot, DwReach reach,
                    int *first, int *last);

/* The spot `offset` tiles along the same wall. */
static inline DwWallSpot dw_wall_along(DwWallSpot spot, int offset) {
    return (DwWallSpot){spot.x + offset * abs(spot.dy), spot.y + offset * abs(spot.dx), spot.dx,
                        spot.dy};
}

/* The same place, seen from its other side. */
static inline DwWallSpot dw_wall_reversed(DwWallSpot spot) {
    return (DwWallSpot){spot.x + spot.dx, spot.y + spot.dy, -spot.dx, -spot.dy};
}

static inline int dw_wall_near(const DwManor *manor, DwWallSpot spot) {
    return dw_manor_room_at(manor, spot.x, spot.y);
}

static inline int dw_wall_far(const DwManor *manor, DwWallSpot spot) {
    return dw_manor_room_at(manor, spot.x + spot.dx, spot.y + spot.dy);
}

/* The door at a spot, or -1. */
int dw_manor_door_at(const DwManor *manor, DwWallSpot spot);

/* The place on the wall between two rooms that is best for a door: clear of stairs and corners,
 * then nearest to `near`. False if they share no wall. */
bool dw_manor_find_doorway(const DwManor *manor, int a, int b, DwTile near, DwWallSpot *spot);
