#include "core/grounds/search/layout/noise.h"
#include "core/grounds/search/layout/plan.h"
#include "core/grounds/search/zones.h"

#include <math.h>

enum {
    ROW_PERIOD = 3, /* stones, mounds, an aisle */
    PLOT_PERIOD = 6,
    LAMP_PERIOD = 9,
    USE_REACH = 4,
};

double dw_scenery_level(double tension) {
    return CLAMP(tension / 0.48, 0, DW_TOP_LEVEL);
}

/* What a cell says about the use of the land round it. */
static void vote(const DwGrounds *grounds, int cell, int votes[DW_USE_COUNT]) {
    const DwGraveFamily family = dw_graveyard_family_at(grounds, cell);
    if (family >= DW_GRAVE_HEADSTONE && family <= DW_GRAVE_TOMB) {
        const bool in_row = cell / grounds->width % ROW_PERIOD == 0;
        votes[in_row ? DW_USE_ROWS : DW_USE_OLD_YARD] += in_row ? 2 : 4;
    }
    votes[DW_USE_WOOD] += family == DW_GRAVE_YEW || family == DW_GRAVE_DEAD_TREE;
    votes[DW_USE_MARSH] += family == DW_GRAVE_REEDS;
}

void dw_grounds_site_infer_uses(DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        int votes[DW_USE_COUNT] = {[DW_USE_LAWN] = 4};
        /* Looking stops at a barrier, beyond which lies another ward. */
        for (int way = 0; way < 9; way++)
            for (int step = 1; step <= (way == 4 ? 1 : USE_REACH); step++) {
                const int near =
                    dw_grounds_cell(grounds, cell % grounds->width + step * (way % 3 - 1),
                                    cell / grounds->width + step * (way / 3 - 1));
                if (near == DW_NO_CELL || dw_graveyard_tile(grounds->tiles[near])->barriers)
                    break;
                vote(grounds, near, votes);
            }
        site->uses[cell] = DW_USE_LAWN;
        for (int use = 0; use < DW_USE_COUNT; use++)
            if (votes[use] > votes[site->uses[cell]])
                site->uses[cell] = (uint8_t)use;
    }
}

/* Whether the detectors of a cell of the route can see this one. */
static bool is_on_verge(const DwGroundsSite *site, int cell) {
    const div_t at = div(cell, site->grounds->width);
    for (int near = 0; near < 9 && site->analysis->distance[cell] <= 2; near++) {
        const int next =
            dw_grounds_cell(site->grounds, at.rem + near % 3 - 1, at.quot + near / 3 - 1);
        if (next != DW_NO_CELL && site->analysis->distance[next] == 0)
            return true;
    }
    return false;
}

/* Lamps stand at even steps along the route, to its north or west. */
static bool has_lamp(const DwGroundsSite *site, int cell) {
    for (DwSide side = DW_EAST; side <= DW_SOUTH; side++) {
        const int next = dw_grounds_beside(site->grounds, cell, side);
        if (next != DW_NO_CELL && site->analysis->distance[next] == 0 &&
            site->analysis->steps[next] % LAMP_PERIOD == LAMP_PERIOD / 2)
            return true;
    }
    return false;
}

/* The tenser the level, the closer the scenery creeps to the route. A slasher's hiding places line
 * it, and the rest is overgrown. Psychological horror leaves its verge empty, with bones beyond. */
static DwSceneryRole choose_role(const DwGroundsSite *site, int cell, double level) {
    const DwGrounds *grounds = site->grounds;
    const uint64_t seed = site->request.intent.seed;
    const int x = cell % grounds->width;
    const int y = cell / grounds->width;
    const int distance = site->analysis->distance[cell];
    const DwLandUse use = site->uses[cell];
    if (distance == 1 && level < 2.5 && has_lamp(site, cell))
        return DW_ROLE_LAMP;
    if (distance == 1 && level > 0.25 && dw_field(seed + 1, x, y, 3) < 0.15 + 0.85 * grounds->lean)
        return DW_ROLE_AMBUSH;
    const double verge = 2.5 - 4 * MIN(grounds->lean, 0);
    const double boldness = level - 2.5 * MAX(grounds->lean, 0);
    const int setback = boldness < 0.3 ? DW_FEATURE_REACH : boldness < 0.9 ? 2 : level < verge;
    const double patch = dw_field(seed + 2, x, y, 4);
    if (distance <= setback || (setback && is_on_verge(site, cell)) ||
        (use == DW_USE_LAWN && patch > 0.72 && level < 2))
        return patch > 0.72 ? DW_ROLE_FLOWERBED : DW_ROLE_CLEAR;
    const bool stone = use == DW_USE_ROWS && y % ROW_PERIOD == 0;
    const bool near = distance <= DW_FEATURE_REACH;
    if (!stone && dw_field(seed + 3, x, y, 5) < (near ? -0.8 : 0.65) * grounds->lean)
        return near ? DW_ROLE_OSSUARY : DW_ROLE_OVERGROWN;
    if (use == DW_USE_ROWS && (x % PLOT_PERIOD == 0 || y % ROW_PERIOD == 2))
        return DW_ROLE_CLEAR;
    if (use == DW_USE_ROWS && y % ROW_PERIOD == 1)
        return site->loose[cell - grounds->width] ? DW_ROLE_MOUND : DW_ROLE_CLEAR;
    if (use == DW_USE_WOOD)
        return patch < 0.66 ? DW_ROLE_WOOD : DW_ROLE_GLADE;
    if (use == DW_USE_MARSH)
        return patch < 0.55 ? DW_ROLE_MARSH : DW_ROLE_LAWN;
    return use == DW_USE_ROWS       ? DW_ROLE_STONE
           : use == DW_USE_OLD_YARD ? DW_ROLE_OLD_YARD
                                    : DW_ROLE_LAWN;
}

/* Fog lies where a smooth field is low, so it comes in banks, which thin out away from the route.
 * Psychological horror holds it back from the path itself.
 */
static bool is_foggy(const DwGroundsSite *site, int cell, double level) {
    const DwGrounds *grounds = site->grounds;
    const double onset = 2 + 1.2 * MAX(grounds->lean, 0);
    const int away = MAX(0, site->analysis->distance[cell] - DW_FEATURE_REACH);
    double depth =
        (level - onset) / (DW_TOP_LEVEL - onset) - (0.07 - 0.2 * MIN(grounds->lean, 0)) * away;
    if (is_on_verge(site, cell))
        depth += 0.3 * MIN(grounds->lean, 0);
    if (away > 1 && site->uses[cell] == DW_USE_MARSH)
        depth = MAX(depth, 0.3);
    return dw_graveyard_wants(grounds, DW_GRAVE_FOG) && depth > 0 &&
           dw_field(site->request.intent.seed, cell % grounds->width, cell / grounds->width, 5) <
               0.15 + 0.85 * depth;
}

void dw_grounds_site_open_cell(DwGroundsSite *site, int cell, double level) {
    DwGrounds *grounds = site->grounds;
    const int whole = (int)lround(level);
    if (!grounds->tileset->built_in) {
        const bool near = site->analysis->distance[cell] <= DW_FEATURE_REACH + 1;
        site->zones[cell] = (uint16_t)(near ? whole : DW_NATURAL_ZONE);
        grounds->tiles[cell] = DW_NO_TILE;
        return;
    }
    const DwGraveTile *old = dw_graveyard_tile(grounds->tiles[cell]);
    const bool foggy = is_foggy(site, cell, level);
    if (dw_graveyard_is_path(old->family)) {
        const int16_t tile =
            dw_graveyard_find(foggy ? DW_GRAVE_FOG_PATH : DW_GRAVE_PATH, old->variant);
        if (!(grounds->tileset->tiles[tile].features & DW_FEATURE_BLOCKED))
            grounds->tiles[cell] = tile;
        return;
    }
    site->zones[cell] = (uint16_t)dw_scenery_zone(choose_role(site, cell, level), whole, foggy);
    grounds->tiles[cell] = DW_NO_TILE;
}
