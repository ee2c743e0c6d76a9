#include "core/grounds/search/zones.h"

#include "core/base/memory.h"
#include "core/grounds/search/layout/plan.h"

#include <math.h>

/* Weights at the calmest level and at the tensest. */
static const struct {
    DwSceneryRole role;
    DwGraveFamily family;
    float calm, tense;
} recipes[] = {
    {DW_ROLE_CLEAR, DW_GRAVE_GRASS, 100, 100},
    {DW_ROLE_CLEAR, DW_GRAVE_FLOWERS, 7, 0},
    {DW_ROLE_CLEAR, DW_GRAVE_LEAVES, 2, 14},
    {DW_ROLE_FLOWERBED, DW_GRAVE_GRASS, 45, 60},
    {DW_ROLE_FLOWERBED, DW_GRAVE_FLOWERS, 55, 0},
    {DW_ROLE_FLOWERBED, DW_GRAVE_LEAVES, 0, 40},
    {DW_ROLE_LAMP, DW_GRAVE_LANTERN, 100, 100},
    {DW_ROLE_LAMP, DW_GRAVE_GRASS, 0.1F, 0.1F},
    {DW_ROLE_LAWN, DW_GRAVE_GRASS, 100, 70},
    {DW_ROLE_LAWN, DW_GRAVE_FLOWERS, 4, 0},
    {DW_ROLE_LAWN, DW_GRAVE_LEAVES, 2, 10},
    {DW_ROLE_LAWN, DW_GRAVE_BOULDER, 1, 1},
    {DW_ROLE_LAWN, DW_GRAVE_YEW, 3, 0},
    {DW_ROLE_LAWN, DW_GRAVE_BONES, 0, 18},
    {DW_ROLE_LAWN, DW_GRAVE_DEAD_TREE, 0, 6},
    {DW_ROLE_LAWN, DW_GRAVE_STATUE, 0.3F, 2},
    {DW_ROLE_STONE, DW_GRAVE_HEADSTONE, 66, 30},
    {DW_ROLE_STONE, DW_GRAVE_CROSS, 24, 22},
    {DW_ROLE_STONE, DW_GRAVE_BROKEN, 0, 36},
    {DW_ROLE_STONE, DW_GRAVE_OBELISK, 3, 5},
    {DW_ROLE_STONE, DW_GRAVE_STATUE, 1, 5},
    {DW_ROLE_STONE, DW_GRAVE_GRASS, 3, 1},
    {DW_ROLE_MOUND, DW_GRAVE_MOUND, 45, 60},
    {DW_ROLE_MOUND, DW_GRAVE_FLOWERS, 22, 0},
    {DW_ROLE_MOUND, DW_GRAVE_GRASS, 33, 8},
    {DW_ROLE_MOUND, DW_GRAVE_OPEN_GRAVE, 0, 18},
    {DW_ROLE_MOUND, DW_GRAVE_BONES, 0, 14},
    {DW_ROLE_OLD_YARD, DW_GRAVE_GRASS, 66, 40},
    {DW_ROLE_OLD_YARD, DW_GRAVE_LEAVES, 8, 6},
    {DW_ROLE_OLD_YARD, DW_GRAVE_CROSS, 9, 10},
    {DW_ROLE_OLD_YARD, DW_GRAVE_HEADSTONE, 7, 3},
    {DW_ROLE_OLD_YARD, DW_GRAVE_BROKEN, 5, 13},
    {DW_ROLE_OLD_YARD, DW_GRAVE_TOMB, 4, 6},
    {DW_ROLE_OLD_YARD, DW_GRAVE_BRAMBLES, 1, 7},
    {DW_ROLE_OLD_YARD, DW_GRAVE_BONES, 0, 8},
    {DW_ROLE_OLD_YARD, DW_GRAVE_DEAD_TREE, 1, 4},
    {DW_ROLE_OLD_YARD, DW_GRAVE_OPEN_GRAVE, 0, 3},
    {DW_ROLE_WOOD, DW_GRAVE_GRASS, 18, 16},
    {DW_ROLE_WOOD, DW_GRAVE_LEAVES, 8, 10},
    {DW_ROLE_WOOD, DW_GRAVE_YEW, 70, 6},
    {DW_ROLE_WOOD, DW_GRAVE_DEAD_TREE, 0, 58},
    {DW_ROLE_WOOD, DW_GRAVE_BRAMBLES, 0, 10},
    {DW_ROLE_GLADE, DW_GRAVE_GRASS, 55, 45},
    {DW_ROLE_GLADE, DW_GRAVE_LEAVES, 30, 25},
    {DW_ROLE_GLADE, DW_GRAVE_YEW, 12, 0},
    {DW_ROLE_GLADE, DW_GRAVE_DEAD_TREE, 0, 16},
    {DW_ROLE_GLADE, DW_GRAVE_BOULDER, 3, 2},
    {DW_ROLE_GLADE, DW_GRAVE_BONES, 0, 12},
    {DW_ROLE_MARSH, DW_GRAVE_REEDS, 55, 60},
    {DW_ROLE_MARSH, DW_GRAVE_GRASS, 42, 22},
    {DW_ROLE_MARSH, DW_GRAVE_BOULDER, 3, 0},
    {DW_ROLE_MARSH, DW_GRAVE_DEAD_TREE, 0, 11},
    {DW_ROLE_MARSH, DW_GRAVE_BONES, 0, 7},
    {DW_ROLE_AMBUSH, DW_GRAVE_GRASS, 35, 0},
    {DW_ROLE_AMBUSH, DW_GRAVE_YEW, 65, 30},
    {DW_ROLE_AMBUSH, DW_GRAVE_DEAD_TREE, 0, 64},
    {DW_ROLE_AMBUSH, DW_GRAVE_OBELISK, 0, 5},
    {DW_ROLE_OSSUARY, DW_GRAVE_GRASS, 60, 0},
    {DW_ROLE_OSSUARY, DW_GRAVE_BONES, 20, 50},
    {DW_ROLE_OSSUARY, DW_GRAVE_MOUND, 12, 22},
    {DW_ROLE_OSSUARY, DW_GRAVE_CROSS, 8, 14},
    {DW_ROLE_OSSUARY, DW_GRAVE_OPEN_GRAVE, 0, 14},
    {DW_ROLE_OVERGROWN, DW_GRAVE_REEDS, 62, 62},
    {DW_ROLE_OVERGROWN, DW_GRAVE_GRASS, 18, 8},
    {DW_ROLE_OVERGROWN, DW_GRAVE_YEW, 20, 4},
    {DW_ROLE_OVERGROWN, DW_GRAVE_DEAD_TREE, 0, 26},
};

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
            const float weight = recipes[i].calm +
                                 (recipes[i].tense - recipes[i].calm) * (float)level / DW_TOP_LEVEL;
            float *clear =
                &site->weights[dw_scenery_zone(recipes[i].role, level, false) * tileset->count];
            float *foggy =
                &site->weights[dw_scenery_zone(recipes[i].role, level, true) * tileset->count];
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
    g_assert(!site->weights);
    const DwGrounds *grounds = site->grounds;
    const bool graveyard = grounds->tileset->built_in;
    site->zone_count = graveyard ? dw_scenery_zone(DW_ROLE_COUNT, 0, false) : DW_NATURAL_ZONE + 1;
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
