#include "core/play/world.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/play/script.h"

DwWorld *dw_world_new(const DwDocument *document, GError **error) {
    if (!document->kind->build_world) {
        g_set_error(error, DW_ERROR, DW_ERROR_IMPOSSIBLE,
                    _("This kind of level has no rooms to walk through"));
        return NULL;
    }
    DwWorld *world = document->kind->build_world(document);
    g_assert(world->draw_overhead);
    g_assert(world->start < world->thing_count && world->goal < world->thing_count);
    return world;
}

static DwWorld *new_world(const DwDocument *document, DwReport *report, int width, int height) {
    DwWorld *world = DW_NEW(DwWorld, 1);
    world->report = report;
    world->level = document->kind->ref(document->level);
    world->width = width;
    world->height = height;
    world->columns = 2 * world->width + 1;
    world->rows = 2 * world->height + 1;
    world->cells = DW_NEW(DwCell, world->columns * world->rows);
    for (int i = 0; i < world->columns * world->rows; i++)
        world->cells[i].place = -1;
    world->places = DW_NEW(DwWorldPlace, world->report->place_count);
    world->start = world->goal = -1;
    return world;
}

DwWorld *dw_world_new_empty(const DwDocument *document) {
    DwReport *report = dw_report_new(document);
    return new_world(document, report, report->width, report->height);
}

DwWorld *dw_world_new_sized(const DwDocument *document, int width, int height) {
    g_assert(width > 0 && height > 0);
    return new_world(document, dw_report_new(document), width, height);
}

static void free_script(DwScript *script) {
    script->free_source(script->source);
    for (int key = 0; key < DW_SCRIPT_MAX_KEYS; key++)
        g_free(script->keys[key].title);
    g_free(script->fittings);
    g_free(script->places);
    g_free(script->steps);
    g_free(script->pickups);
    g_free(script->gates);
    g_free(script->flights);
    g_free(script->cues);
    g_free(script);
}

void dw_world_free(DwWorld *world) {
    g_clear_pointer(&world->script, free_script);
    world->report->kind->unref(world->level);
    dw_report_free(world->report);
    g_free(world->cells);
    g_free(world->places);
    g_free(world->things);
    g_free(world);
}

void dw_world_raise_walls(DwWorld *world) {
    for (int row = 0; row < world->rows; row++) {
        for (int column = 0; column < world->columns; column++) {
            DwCell *cell = &world->cells[row * world->columns + column];
            if (cell->kind != DW_CELL_OUTSIDE)
                continue;
            /* The one, two or four tiles that the cell touches. */
            const int left = (column + 1) / 2 - 1;
            const int top = (row + 1) / 2 - 1;
            const int place = dw_world_place_of_tile(world, left, top);
            if (dw_world_place_of_tile(world, column / 2, top) != place ||
                dw_world_place_of_tile(world, left, row / 2) != place ||
                dw_world_place_of_tile(world, column / 2, row / 2) != place)
                cell->kind = DW_CELL_WALL;
            else if (place >= 0)
                *cell = (DwCell){DW_CELL_FLOOR, (int16_t)place};
        }
    }
}
