#pragma once

#include "core/base/level_tag.h"
#include "core/grounds/tiles/tileset.h"
#include "core/tension/curve.h"

enum {
    DW_GROUNDS_MIN_SIDE = 4, /* to be generated; a file may hold a smaller map */
    DW_GROUNDS_MAX_SIDE = 256,
    DW_GROUNDS_MAX_MONSTERS = 8192,
    DW_NO_CELL = -1,
};

/* Several may share a cell. */
typedef struct {
    int cell;
    bool locked;
    char *unknown; /* as in DwGrounds */
} DwGroundsMonster;

typedef struct {
    char *sound; /* shared, or NULL */
    bool sound_locked;
    bool locked; /* keeps its cells and monsters, and with them the whole route */
    char *unknown;
} DwStretch;

/* An outdoor tilemap. Reference-counted, and never changed once shared: edit a copy. A cell is
 * named by its number, y * width + x. */
typedef struct {
    DwLevelTag tag;
    DwTileset *tileset;
    int width, height;
    int16_t *tiles;
    bool *locks; /* cells whose tile a search must keep */
    int start, goal;
    bool start_locked, goal_locked;
    double lean; /* from -1, psychological, to 1, slasher */
    int monster_count;
    DwGroundsMonster *monsters;
    int stretch_count; /* the points of the curve that it was made for */
    DwStretch stretches[DW_CURVE_MAX_POINTS];
    /* NULL, or each cell's rank in the order of collapse, from 1; 0 for a cell that was kept.
     * Neither saved nor compared. */
    int32_t *order;
    /* The moves that its route had before it was last painted on, or 0. Likewise. */
    int former_moves;
    char *unknown; /* shared: keys of a file that this version does not know */
} DwGrounds;

extern const char dw_grounds_tag[];

/* A level that has passed as `void *`, checked to be of this kind. */
static inline const DwGrounds *dw_as_grounds(const void *level) {
    g_assert(dw_level_tag(level) == dw_grounds_tag);
    return level;
}

/* A map of tile 0, to be crossed from its first cell to its last. */
DwGrounds *dw_grounds_new(const DwTileset *tileset, int width, int height, int stretch_count);
DwGrounds *dw_grounds_copy(const DwGrounds *grounds);
DwGrounds *dw_grounds_ref(const DwGrounds *grounds);
void dw_grounds_unref(DwGrounds *grounds);
bool dw_grounds_equal(const DwGrounds *a, const DwGrounds *b);
bool dw_grounds_has_locks(const DwGrounds *grounds);

/* An unshared copy on a grid of another size, with the same top left. New cells hold tile 0,
 * monsters beyond it are dropped, and the start and goal move onto it. */
DwGrounds *dw_grounds_resized(const DwGrounds *grounds, int width, int height);

/* The first side on which a cell's tile may not lie beside its neighbour's, or -1. */
int dw_grounds_find_clash(const DwGrounds *grounds, int cell);

/* The index of the last monster on a cell, or -1. */
int dw_grounds_find_monster(const DwGrounds *grounds, int cell);

/* These change an unshared level. Adding does nothing at DW_GROUNDS_MAX_MONSTERS. */
void dw_grounds_add_monster(DwGrounds *grounds, int cell, bool locked);
void dw_grounds_remove_monster(DwGrounds *grounds, int index);

static inline int dw_grounds_area(const DwGrounds *grounds) {
    return grounds->width * grounds->height;
}

static inline bool dw_grounds_has_cell(const DwGrounds *grounds, int cell) {
    return cell >= 0 && cell < dw_grounds_area(grounds);
}

/* The cell at (x, y), or DW_NO_CELL beyond the map. */
static inline int dw_grounds_cell(const DwGrounds *grounds, int x, int y) {
    const bool inside = x >= 0 && y >= 0 && x < grounds->width && y < grounds->height;
    return inside ? y * grounds->width + x : DW_NO_CELL;
}

/* The cell on one side of another, or DW_NO_CELL. */
static inline int dw_grounds_beside(const DwGrounds *grounds, int cell, DwSide side) {
    return dw_grounds_cell(grounds, cell % grounds->width + (side == DW_EAST) - (side == DW_WEST),
                           cell / grounds->width + (side == DW_SOUTH) - (side == DW_NORTH));
}

/* The cells on every side of one, by DwSide. */
static inline void dw_grounds_around(const DwGrounds *grounds, int cell, int out[DW_SIDE_COUNT]) {
    const int width = grounds->width;
    const int x = cell % width;
    out[DW_EAST] = x + 1 < width ? cell + 1 : DW_NO_CELL;
    out[DW_SOUTH] = cell + width < dw_grounds_area(grounds) ? cell + width : DW_NO_CELL;
    out[DW_WEST] = x > 0 ? cell - 1 : DW_NO_CELL;
    out[DW_NORTH] = cell >= width ? cell - width : DW_NO_CELL;
}

/* The steps between two cells, through anything. */
static inline int dw_grounds_apart(const DwGrounds *grounds, int a, int b) {
    const int width = grounds->width;
    return ABS(a % width - b % width) + ABS(a / width - b / width);
}

/* The DwFeature bits of a cell's tile. */
static inline unsigned dw_grounds_features(const DwGrounds *grounds, int cell) {
    return grounds->tileset->tiles[grounds->tiles[cell]].features;
}

static inline bool dw_grounds_is_walkable(const DwGrounds *grounds, int cell) {
    return !(dw_grounds_features(grounds, cell) & DW_FEATURE_BLOCKED);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwGrounds, dw_grounds_unref)
