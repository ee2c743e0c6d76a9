#include "core/base/memory.h"
#include "core/grounds/layout/noise.h"
#include "core/grounds/layout/plan.h"
#include "core/grounds/search/site.h"

#include <math.h>

/* A graveyard's zone is a role, at a level, in fog or not. Another tileset's is just a level. */
typedef enum {
    ROLE_CLEAR,
    ROLE_FLOWERBED,
    ROLE_LAMP,
    ROLE_LAWN,
    ROLE_STONE,
    ROLE_MOUND,
    ROLE_OLD_YARD,
    ROLE_WOOD,
    ROLE_GLADE,
    ROLE_MARSH,
    ROLE_AMBUSH,
    ROLE_OVERGROWN,
    ROLE_OSSUARY,
    ROLE_COUNT,
} Role;

enum {
    TOP_LEVEL = DW_SCENERY_LEVELS - 1,
    NATURAL_ZONE = DW_SCENERY_LEVELS, /* the tileset's own weights */
    ROW_PERIOD = 3,                   /* stones, mounds, an aisle */
    PLOT_PERIOD = 6,
    LAMP_PERIOD = 9,
    USE_RADIUS = 3,
};

/* Weights at the calmest level and at the tensest. */
static const struct {
    Role role;
    DwGraveFamily family;
    float calm, tense;
} recipes[] = {
    {ROLE_CLEAR, DW_GRAVE_GRASS, 100, 100},
    {ROLE_CLEAR, DW_GRAVE_FLOWERS, 7, 0},
    {ROLE_CLEAR, DW_GRAVE_LEAVES, 2, 14},
    {ROLE_FLOWERBED, DW_GRAVE_GRASS, 45, 60},
    {ROLE_FLOWERBED, DW_GRAVE_FLOWERS, 55, 0},
    {ROLE_FLOWERBED, DW_GRAVE_LEAVES, 0, 40},
    {ROLE_LAMP, DW_GRAVE_LANTERN, 100, 100},
    {ROLE_LAMP, DW_GRAVE_GRASS, 0.1F, 0.1F},
    {ROLE_LAWN, DW_GRAVE_GRASS, 100, 70},
    {ROLE_LAWN, DW_GRAVE_FLOWERS, 4, 0},
    {ROLE_LAWN, DW_GRAVE_LEAVES, 2, 10},
    {ROLE_LAWN, DW_GRAVE_BOULDER, 1, 1},
    {ROLE_LAWN, DW_GRAVE_YEW, 3, 0},
    {ROLE_LAWN, DW_GRAVE_BONES, 0, 18},
    {ROLE_LAWN, DW_GRAVE_DEAD_TREE, 0, 6},
    {ROLE_LAWN, DW_GRAVE_STATUE, 0.3F, 2},
    {ROLE_STONE, DW_GRAVE_HEADSTONE, 66, 30},
    {ROLE_STONE, DW_GRAVE_CROSS, 24, 22},
    {ROLE_STONE, DW_GRAVE_BROKEN, 0, 36},
    {ROLE_STONE, DW_GRAVE_OBELISK, 3, 5},
    {ROLE_STONE, DW_GRAVE_STATUE, 1, 5},
    {ROLE_STONE, DW_GRAVE_GRASS, 3, 1},
    {ROLE_MOUND, DW_GRAVE_MOUND, 45, 60},
    {ROLE_MOUND, DW_GRAVE_FLOWERS, 22, 0},
    {ROLE_MOUND, DW_GRAVE_GRASS, 33, 8},
    {ROLE_MOUND, DW_GRAVE_OPEN_GRAVE, 0, 18},
    {ROLE_MOUND, DW_GRAVE_BONES, 0, 14},
    {ROLE_OLD_YARD, DW_GRAVE_GRASS, 66, 40},
    {ROLE_OLD_YARD, DW_GRAVE_LEAVES, 8, 6},
    {ROLE_OLD_YARD, DW_GRAVE_CROSS, 9, 10},
    {ROLE_OLD_YARD, DW_GRAVE_HEADSTONE, 7, 3},
    {ROLE_OLD_YARD, DW_GRAVE_BROKEN, 5, 13},
    {ROLE_OLD_YARD, DW_GRAVE_TOMB, 4, 6},
    {ROLE_OLD_YARD, DW_GRAVE_BRAMBLES, 1, 7},
    {ROLE_OLD_YARD, DW_GRAVE_BONES, 0, 8},
    {ROLE_OLD_YARD, DW_GRAVE_DEAD_TREE, 1, 4},
    {ROLE_OLD_YARD, DW_GRAVE_OPEN_GRAVE, 0, 3},
    {ROLE_WOOD, DW_GRAVE_GRASS, 18, 16},
    {ROLE_WOOD, DW_GRAVE_LEAVES, 8, 10},
    {ROLE_WOOD, DW_GRAVE_YEW, 70, 6},
    {ROLE_WOOD, DW_GRAVE_DEAD_TREE, 0, 58},
    {ROLE_WOOD, DW_GRAVE_BRAMBLES, 0, 10},
    {ROLE_GLADE, DW_GRAVE_GRASS, 55, 45},
    {ROLE_GLADE, DW_GRAVE_LEAVES, 30, 25},
    {ROLE_GLADE, DW_GRAVE_YEW, 12, 0},
    {ROLE_GLADE, DW_GRAVE_DEAD_TREE, 0, 16},
    {ROLE_GLADE, DW_GRAVE_BOULDER, 3, 2},
    {ROLE_GLADE, DW_GRAVE_BONES, 0, 12},
    {ROLE_MARSH, DW_GRAVE_REEDS, 55, 60},
    {ROLE_MARSH, DW_GRAVE_GRASS, 42, 22},
    {ROLE_MARSH, DW_GRAVE_BOULDER, 3, 0},
    {ROLE_MARSH, DW_GRAVE_DEAD_TREE, 0, 11},
    {ROLE_MARSH, DW_GRAVE_BONES, 0, 7},
    {ROLE_AMBUSH, DW_GRAVE_GRASS, 35, 0},
    {ROLE_AMBUSH, DW_GRAVE_YEW, 65, 30},
    {ROLE_AMBUSH, DW_GRAVE_DEAD_TREE, 0, 64},
    {ROLE_AMBUSH, DW_GRAVE_OBELISK, 0, 5},
    {ROLE_OSSUARY, DW_GRAVE_GRASS, 60, 0},
    {ROLE_OSSUARY, DW_GRAVE_BONES, 20, 50},
    {ROLE_OSSUARY, DW_GRAVE_MOUND, 12, 22},
    {ROLE_OSSUARY, DW_GRAVE_CROSS, 8, 14},
    {ROLE_OSSUARY, DW_GRAVE_OPEN_GRAVE, 0, 14},
    {ROLE_OVERGROWN, DW_GRAVE_REEDS, 62, 62},
    {ROLE_OVERGROWN, DW_GRAVE_GRASS, 18, 8},
    {ROLE_OVERGROWN, DW_GRAVE_YEW, 20, 4},
    {ROLE_OVERGROWN, DW_GRAVE_DEAD_TREE, 0, 26},
};

double dw_scenery_level(double tension) {
    return CLAMP(tension / 0.48, 0, TOP_LEVEL);
}

static int zone_of(Role role, int level, bool foggy) {
    return ((int)role * DW_SCENERY_LEVELS + level) * 2 + foggy;
}

/* The designer's weights scale ours. */
static float preference(const DwTileset *tileset, int tile) {
    return (float)(tileset->tiles[tile].weight / dw_graveyard()->tiles[tile].weight);
}

static void weigh_graveyard(DwGroundsSite *site) {
    const DwTileset *tileset = site->grounds->tileset;
    const int fog = dw_graveyard_find(DW_GRAVE_FOG, 0);
    for (int i = 0; i < DW_COUNT(recipes); i++)
        for (int level = 0; level < DW_SCENERY_LEVELS; level++) {
            const int tile = dw_graveyard_find(recipes[i].family, 0);
            const float weight =
                recipes[i].calm + (recipes[i].tense - recipes[i].calm) * (float)level / TOP_LEVEL;
            float *clear = &site->weights[zone_of(recipes[i].role, level, false) * tileset->count];
            float *foggy = &site->weights[zone_of(recipes[i].role, level, true) * tileset->count];
            const int hidden = dw_graveyard()->tiles[tile].features ? tile : fog;
            clear[tile] = weight * preference(tileset, tile);
            foggy[hidden] += weight * preference(tileset, hidden);
        }
    /* Were a zone left with no weight, the solver would fill it with any tile. */
    for (int zone = 0; zone < site->zone_count; zone++)
        site->weights[zone * tileset->count + dw_graveyard_find(DW_GRAVE_GRASS, 0)] += 1e-4F;
}

/* How strongly a tile's weight follows the level. */
static double tile_dread(unsigned features, double lean) {
    const double hiding = features & DW_FEATURE_BLOCKED ? 1 + 0.6 * lean : 1;
    return (features & DW_FEATURE_CREEP ? 1 - 0.6 * lean : 0) +
           (features & DW_FEATURE_LOW_VISIBILITY ? hiding : 0);
}

static void weigh_other(DwGroundsSite *site) {
    static const double gains[] = {0.002, 0.3, 1, 3, 8, 25, 100, 1};
    const DwTileset *tileset = site->grounds->tileset;
    for (int zone = 0; zone < site->zone_count; zone++)
        for (int tile = 0; tile < tileset->count; tile++) {
            const double dread = tile_dread(tileset->tiles[tile].features, site->grounds->lean);
            site->weights[zone * tileset->count + tile] =
                (float)(tileset->tiles[tile].weight *
                        pow(gains[zone], gains[zone] < 1 ? dread > 0 : dread));
        }
}

static bool stands_at(const DwGrounds *grounds, const DwPartial *partial, int corner) {
    for (int i = 0; i < partial->width * partial->height; i++) {
        const int tile =
            grounds->tiles[corner + i / partial->width * grounds->width + i % partial->width];
        if (partial->tiles[i] != DW_NO_TILE && partial->tiles[i] != tile &&
            !(dw_graveyard_tile(tile)->paths && dw_graveyard_tile(partial->tiles[i])->paths))
            return false;
    }
    return true;
}

/* The stones of a burial plot are scenery, but must stay. */
static void spare_partials(DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    for (int index = 0; index < grounds->tileset->partial_count; index++) {
        const DwPartial *partial = &grounds->tileset->partials[index];
        for (int y = 0; y + partial->height <= grounds->height; y++)
            for (int x = 0; x + partial->width <= grounds->width; x++) {
                if (!stands_at(grounds, partial, y * grounds->width + x))
                    continue;
                for (int i = 0; i < partial->width * partial->height; i++)
                    site->loose[(y + i / partial->width) * grounds->width + x +
                                i % partial->width] &= partial->tiles[i] == DW_NO_TILE;
            }
    }
}

void dw_grounds_site_weigh(DwGroundsSite *site) {
    const DwGrounds *grounds = site->grounds;
    const bool graveyard = grounds->tileset->built_in;
    site->zone_count = graveyard ? zone_of(ROLE_COUNT, 0, false) : NATURAL_ZONE + 1;
    site->weights = DW_NEW(float, site->zone_count * grounds->tileset->count);
    (graveyard ? weigh_graveyard : weigh_other)(site);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const DwGraveFamily family = graveyard ? dw_graveyard_family_at(grounds, cell) : 0;
        site->loose[cell] =
            !site->fixed[cell] && (dw_graveyard_is_scenery(family) || dw_graveyard_is_path(family));
    }
    if (graveyard)
        spare_partials(site);
}

bool dw_grounds_site_has_scenery(const DwGroundsSite *site) {
    const DwTileset *tileset = site->grounds->tileset;
    for (int tile = 0; tile < tileset->count; tile++)
        if (tileset->tiles[tile].weight > 0 && tile_dread(tileset->tiles[tile].features, 0) > 0)
            return true;
    return false;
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
            for (int step = 1; step <= (way == 4 ? 1 : USE_RADIUS + 1); step++) {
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
static Role choose_role(const DwGroundsSite *site, int cell, double level) {
    const DwGrounds *grounds = site->grounds;
    const uint64_t seed = site->request.intent.seed;
    const int x = cell % grounds->width;
    const int y = cell / grounds->width;
    const int distance = site->analysis->distance[cell];
    const DwLandUse use = site->uses[cell];
    if (distance == 1 && level < 2.5 && has_lamp(site, cell))
        return ROLE_LAMP;
    if (distance == 1 && level > 0.25 && dw_field(seed + 1, x, y, 3) < 0.15 + 0.85 * grounds->lean)
        return ROLE_AMBUSH;
    const double verge = 2.5 - 4 * MIN(grounds->lean, 0);
    const double boldness = level - 2.5 * MAX(grounds->lean, 0);
    const int setback = boldness < 0.3 ? DW_FEATURE_REACH : boldness < 0.9 ? 2 : level < verge;
    const double patch = dw_field(seed + 2, x, y, 4);
    if (distance <= setback || (setback && is_on_verge(site, cell)) ||
        (use == DW_USE_LAWN && patch > 0.72 && level < 2))
        return patch > 0.72 ? ROLE_FLOWERBED : ROLE_CLEAR;
    const bool stone = use == DW_USE_ROWS && y % ROW_PERIOD == 0;
    const bool near = distance <= DW_FEATURE_REACH;
    if (!stone && dw_field(seed + 3, x, y, 5) < (near ? -0.8 : 0.65) * grounds->lean)
        return near ? ROLE_OSSUARY : ROLE_OVERGROWN;
    if (use == DW_USE_ROWS && (x % PLOT_PERIOD == 0 || y % ROW_PERIOD == 2))
        return ROLE_CLEAR;
    if (use == DW_USE_ROWS && y % ROW_PERIOD == 1)
        return site->loose[cell - grounds->width] ? ROLE_MOUND : ROLE_CLEAR;
    if (use == DW_USE_WOOD)
        return patch < 0.66 ? ROLE_WOOD : ROLE_GLADE;
    if (use == DW_USE_MARSH)
        return patch < 0.55 ? ROLE_MARSH : ROLE_LAWN;
    return use == DW_USE_ROWS ? ROLE_STONE : use == DW_USE_OLD_YARD ? ROLE_OLD_YARD : ROLE_LAWN;
}

/* Fog lies where a smooth field is low, so it comes in banks, which thin out away from the route.
 * Psychological horror holds it back from the path itself.
 */
static bool is_foggy(const DwGroundsSite *site, int cell, double level) {
    const DwGrounds *grounds = site->grounds;
    const double onset = 2 + 1.2 * MAX(grounds->lean, 0);
    const int away = MAX(0, site->analysis->distance[cell] - DW_FEATURE_REACH);
    double depth =
        (level - onset) / (TOP_LEVEL - onset) - (0.07 - 0.2 * MIN(grounds->lean, 0)) * away;
    if (is_on_verge(site, cell))
        depth += 0.3 * MIN(grounds->lean, 0);
    if (away > 1 && site->uses[cell] == DW_USE_MARSH)
        depth = MAX(depth, 0.3);
    return dw_graveyard_wants(grounds, DW_GRAVE_FOG) && depth > 0 &&
           dw_field(site->request.intent.seed, cell % grounds->width, cell / grounds->width, 5) <
               0.15 + 0.85 * depth;
}

void dw_grounds_site_sow(DwGroundsSite *site, int cell, double level) {
    DwGrounds *grounds = site->grounds;
    const int whole = (int)lround(level);
    if (!grounds->tileset->built_in) {
        const bool near = site->analysis->distance[cell] <= DW_FEATURE_REACH + 1;
        site->zones[cell] = (uint16_t)(near ? whole : NATURAL_ZONE);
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
    site->zones[cell] = (uint16_t)zone_of(choose_role(site, cell, level), whole, foggy);
    grounds->tiles[cell] = DW_NO_TILE;
}
