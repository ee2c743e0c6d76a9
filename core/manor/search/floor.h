#pragma once

#include "core/base/random.h"
#include "core/manor/search/site.h"
#include "core/manor/walls.h"

/* The ground that one slot holds. A free slot has no area. */
typedef struct {
    DwBox box;
    int area;
    int slivers; /* tiles in parts only one tile wide */
} DwSlotGround;

/* The walls of one individual: which slot holds each tile. */
typedef struct {
    const DwSite *site;
    int width, height;
    int slots;      /* all later ones are free */
    int room_count; /* slots in use */
    int16_t *tiles;
    DwSlotGround *plots;
} DwFloor;

void dw_floor_init(DwFloor *floor, const DwSite *site);
void dw_floor_clear(DwFloor *floor);
void dw_floor_copy(DwFloor *to, const DwFloor *from);

/* Sets the floor to the site's ground. */
void dw_floor_lay_ground(DwFloor *floor);

/* Counts a plot's slivers anew. */
int dw_floor_count_slivers(const DwFloor *floor, int slot);

/* A free slot above `above`, or -1 if there is none. It stays free until it is given a tile. */
int dw_floor_free_slot(DwFloor *floor, int above);

int dw_floor_random_room(const DwFloor *floor, DwRandom *random);

/* A random spot on a wall between `slot` and another room; false if it met the outer wall. */
bool dw_floor_random_wall(const DwFloor *floor, int slot, DwRandom *random, DwWallSpot *spot);

/* Whether two slots share a wall. */
bool dw_floor_touching(const DwFloor *floor, int a, int b);
bool dw_floor_touches_outside(const DwFloor *floor, int slot);

static inline int dw_floor_at(const DwFloor *floor, int x, int y) {
    const bool inside = x >= 0 && y >= 0 && x < floor->width && y < floor->height;
    return inside ? floor->tiles[y * floor->width + x] : DW_OUTSIDE;
}

static inline bool dw_plot_is_box(const DwSlotGround *plot) {
    return plot->area == dw_box_area(plot->box);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwFloor, dw_floor_clear)
