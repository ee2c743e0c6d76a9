#pragma once

#include "core/base/random.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/search/layout/land_use.h"
#include "core/grounds/ways.h"

/* A graveyard is cut into wards by barriers, thickets and a stream. Gates join the wards as a tree,
 * so even the shortest route has to wind from one to the next. */

enum {
    DW_BOUNDARY = -1,
    DW_BEYOND_WALL = -2,
    DW_MAX_CROSSING = 4, /* cells of boundary that a gate, gap or bridge can span */
};

/* A way over a boundary, from cell `from` straight to cell `to`. */
typedef struct {
    int from, to;
    DwSide side;
    double merit;
} DwCrossing;

typedef struct {
    GArray *cells;    /* of int; empty once it has been cut in two */
    DwCrossing entry; /* from the ward before it; `to` is DW_NO_CELL if there is none */
    int depth;        /* steps from the start to its entry, or -1 */
    bool on_route;
    DwLandUse use;
    bool has_landmark;
} DwWard;

/* Landmarks add tension, which a short, calm route may have no room for. */
typedef enum {
    DW_BUILD_FREELY,
    DW_BUILD_SMALL,
    DW_BUILD_NOTHING_CREEPY,
} DwRestraint;

/* Arrays have one element for each cell. */
typedef struct {
    DwGrounds *grounds;
    DwRandom *random;
    const bool *avoid; /* cells to build round */
    int *ward_of;      /* a ward, DW_BOUNDARY or DW_BEYOND_WALL */
    bool *room;        /* cells on which a landmark may stand */
    GArray *wards;
    GArray *doors; /* of int: the cells to which side paths lead */
    int ward_side; /* of a usual ward, in cells */
    DwRestraint restraint;
} DwLayoutPlan;

static inline DwWard *dw_plan_ward(const DwLayoutPlan *plan, int ward) {
    return &g_array_index(plan->wards, DwWard, ward);
}

static inline DwGraveFamily dw_graveyard_family_at(const DwGrounds *grounds, int cell) {
    return dw_graveyard_tile(grounds->tiles[cell])->family;
}

/* Whether the designer has left a family any weight. */
static inline bool dw_graveyard_wants(const DwGrounds *grounds, DwGraveFamily family) {
    return grounds->tileset->tiles[dw_graveyard_find(family, 0)].weight > 0;
}

/* Draws the outer wall, the stream and the wards' boundaries. */
void dw_plan_divide(DwLayoutPlan *plan);

/* Gives every barrier the variant that joins its neighbours. */
void dw_plan_join_barriers(DwLayoutPlan *plan);

/* Chooses the start and opens the gates. Returns the ward for the goal, about `length` away. */
int dw_plan_connect(DwLayoutPlan *plan, int length);

/* Lays water on a cell, given which of its corners are wet. */
void dw_graveyard_flood(DwGrounds *grounds, int cell, bool north_west, bool north_east,
                        bool south_west, bool south_east);

typedef enum {
    DW_LANDMARK_LAKE = DW_GRAVE_PARTIAL_COUNT, /* the lower numbers are the partials */
    DW_LANDMARK_WELL,
} DwLandmark;

/* Builds a landmark that has its middle on one of `cells`, in `room`, which it then takes up. It
 * stands central or, given each cell's `remoteness`, as remote as it can. Returns the cell before
 * its door, or DW_NO_CELL if it does not fit. */
int dw_graveyard_build(DwGrounds *grounds, bool *room, const GArray *cells, int landmark,
                       const int *remoteness, DwRandom *random);

/* Builds the goal's mausoleum and the large landmarks, round which the route will wind, and gives
 * each ward its use. */
void dw_plan_furnish(DwLayoutPlan *plan, int goal, uint8_t *uses);

/* Builds the small landmarks, away from the route. */
void dw_plan_adorn(DwLayoutPlan *plan, const DwRoute *route);

/* Paves a shortest route that keeps clear of the walls. */
DwRoute dw_plan_pave_route(const DwLayoutPlan *plan, const bool *fixed);

/* Paves a side path to each of the plan's doors. */
void dw_plan_pave_side_paths(const DwLayoutPlan *plan, const DwRoute *route, const bool *fixed);
