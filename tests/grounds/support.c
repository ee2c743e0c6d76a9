#include "tests/grounds/support.h"

#include "core/base/memory.h"
#include "core/grounds/graveyard.h"

#include <math.h>

DwGrounds *sketch(const char *const *rows, int stretches) {
    static const char letters[] = "#TY~b+";
    static const char *const names[] = {"boulder", "dead-tree", "yew", "fog", "bones", "headstone"};
    const int width = (int)strlen(rows[0]);
    DwGrounds *grounds =
        dw_grounds_new(dw_graveyard(), width, (int)g_strv_length((char **)rows), stretches);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const char letter = rows[cell / width][cell % width];
        const char *found = strchr(letters, letter);
        grounds->tiles[cell] =
            (int16_t)dw_tileset_find(dw_graveyard(), found ? names[found - letters] : "grass");
        grounds->start = letter == 'S' ? cell : grounds->start;
        grounds->goal = letter == 'G' ? cell : grounds->goal;
        if (letter == 'M')
            dw_grounds_add_monster(grounds, cell, false);
    }
    return grounds;
}

DwIntent freehand(int points, double top, uint32_t seed) {
    DwIntent intent = {.curve.count = points, .seed = seed, .auto_size = true};
    DwRandom random = dw_random_stream(seed, 7, 7);
    double value = top * dw_random_unit(&random);
    double slope = 0;
    for (int i = 0; i < points; i++) {
        intent.curve.values[i] = round(4 * value) / 4;
        slope = 0.4 * slope + 0.8 * top * (dw_random_unit(&random) - 0.5);
        value = CLAMP(value + slope, 0, top);
    }
    return intent;
}

DwGrounds *grow(const DwIntent *intent, const DwGrounds *source, int width, int height) {
    DwRequest request = dw_request_defaults(intent);
    request.width = width;
    request.height = height;
    g_autoptr(GError) error = NULL;
    DwGrounds *grounds = dw_grounds_evolve(&request, source, &error);
    g_assert_no_error(error);
    return grounds;
}

DwTileset *pipes(bool features) {
    static const char *const names[] = {"blank",  "line",   "line 1",   "bend",  "bend 1",
                                        "bend 2", "bend 3", "bloodied", "pillar"};
    static const unsigned arms[] = {0, 5, 10, 9, 12, 6, 3, 0, 0};
    static const int families[] = {0, 1, 1, 3, 3, 3, 3, 7, 8};
    DwTileset *tileset = dw_tileset_new("pipes", DW_COUNT(names));
    tileset->tile_width = tileset->tile_height = 8;
    for (int tile = 0; tile < tileset->count; tile++) {
        tileset->tiles[tile] = (DwTileType){g_strdup(names[tile]), families[tile],
                                            tile - families[tile], tile == 0 ? 4 : 1};
        for (int other = 0; other < tileset->count; other++)
            for (DwSide side = 0; side < DW_SIDE_COUNT; side++)
                if ((arms[tile] >> side & 1) == (arms[other] >> dw_side_opposite(side) & 1))
                    dw_tileset_allow(tileset, tile, side, other);
    }
    tileset->tiles[7].features = features ? DW_FEATURE_CREEP : 0;
    tileset->tiles[8].features = features ? DW_FEATURE_LOW_VISIBILITY | DW_FEATURE_BLOCKED : 0;
    return tileset;
}

void assert_walk(const DwGrounds *grounds, const DwRoute *route) {
    g_assert_cmpint(route->length, >, 1);
    g_assert_cmpint(route->cells[0], ==, grounds->start);
    g_assert_cmpint(route->cells[route->length - 1], ==, grounds->goal);
    for (int i = 0; i < route->length; i++) {
        g_assert_true(dw_grounds_is_walkable(grounds, route->cells[i]));
        g_assert_true(i == 0 ||
                      dw_grounds_apart(grounds, route->cells[i], route->cells[i - 1]) == 1);
    }
}

void assert_valid(const DwGrounds *grounds) {
    const int width = grounds->width;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const int16_t *tile = &grounds->tiles[cell];
        g_assert_true(cell % width == 0 ||
                      dw_tileset_allows(grounds->tileset, *tile, DW_WEST, tile[-1]));
        g_assert_true(cell < width ||
                      dw_tileset_allows(grounds->tileset, *tile, DW_NORTH, tile[-width]));
    }
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    assert_walk(grounds, &analysis->route);
    for (int i = 0; i < grounds->monster_count; i++)
        g_assert_true(grounds->monsters[i].locked ||
                      analysis->steps[grounds->monsters[i].cell] >= 0 ||
                      grounds->stretches[analysis->stretch_of[grounds->monsters[i].cell]].locked);
}

double error_of(const DwGrounds *grounds, const DwIntent *intent) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    return dw_grounds_error(analysis, &intent->curve);
}

const char *name_at(const DwGrounds *grounds, int x, int y) {
    return grounds->tileset->tiles[grounds->tiles[y * grounds->width + x]].name;
}

DwGrounds *edited(DwGrounds *grounds, DwGroundsEdit edit) {
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(GError) error = NULL;
    DwGrounds *changed = dw_grounds_edit(grounds, &intent, &edit, &error);
    g_assert_no_error(error);
    dw_grounds_unref(grounds);
    return changed;
}

DwGrounds *stroke(DwGrounds *grounds, const char *tile, int x, int y, DwSide side, int length) {
    int cells[DW_GROUNDS_MAX_SIDE] = {dw_grounds_cell(grounds, x, y)};
    for (int i = 1; i < length; i++)
        cells[i] = dw_grounds_beside(grounds, cells[i - 1], side);
    return edited(grounds, (DwGroundsEdit){DW_GROUNDS_PAINT, .cells = cells, .cell_count = length,
                                           .tile = dw_tileset_find(grounds->tileset, tile)});
}
