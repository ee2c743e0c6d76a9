#include "core/export/engine_level.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

static DwWorld *plain_world(const DwDocument *document) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    return dw_world_new(document, NULL);
}

DwWorld *dw_engine_level_world(const DwDocument *document, GError **error) {
    DwWorld *world = plain_world(document);
    /* Failing again gives the reason in the user's language. */
    return world ? world : dw_world_new(document, error);
}

DwEngineLevel *dw_engine_level_new(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwWorld) world = dw_engine_level_world(document, error);
    DwCues *cues = world ? dw_cues_new(document, bundle, error) : NULL;
    if (!cues)
        return NULL;
    DwEngineLevel *level = DW_NEW(DwEngineLevel, 1);
    level->cues = cues;
    level->world = g_steal_pointer(&world);
    return level;
}

void dw_engine_level_free(DwEngineLevel *level) {
    dw_world_free(level->world);
    dw_cues_free(level->cues);
    g_free(level);
}

json_t *dw_engine_level_describe_thing(const DwEngineLevel *level, const DwFixture *thing) {
    if (thing->place < 0)
        return NULL;
    const DwReportPlace *facts = &level->world->report->places[thing->place];
    json_t *object =
        json_pack("{si sf}", dw_cues_noun(level->cues), facts->id, "tension", facts->tension);
    if (thing->kind == DW_FIXTURE_START) {
        const double bearing = round(level->world->start_facing * 180 / G_PI) + 450;
        json_object_set_new(object, "bearing", json_real(fmod(bearing, 360)));
    }
    return object;
}

const char *dw_thing_kind_name(DwFixtureKind kind) {
    g_assert(kind < DW_FIXTURE_COUNT);
    static const char *const names[DW_FIXTURE_COUNT] = {"start",     "monster", "main_item",
                                                        "side_item", "stinger", "light"};
    return names[kind];
}

GArray *dw_world_doorways(const DwWorld *world) {
    const DwReportPlace *places = world->report->places;
    GArray *doorways = g_array_new(FALSE, FALSE, sizeof(DwDoorway));
    for (int row = 0; row < world->rows; row++) {
        for (int column = 0; column < world->columns; column++) {
            if (dw_world_cell(world, column, row).kind != DW_CELL_DOOR)
                continue;
            const bool upright = column % 2 == 0;
            const int first = dw_world_cell(world, column - upright, row - !upright).place;
            const int second = dw_world_cell(world, column + upright, row + !upright).place;
            const DwDoorway doorway = {column, row, upright, places[first].id, places[second].id};
            g_array_append_val(doorways, doorway);
        }
    }
    return doorways;
}

static bool is_free_row(const DwWorld *world, const bool *covered, DwPatch patch, int y) {
    for (int x = patch.x; x < patch.x + patch.width; x++)
        if (dw_world_place_of_tile(world, x, y) != patch.place || covered[y * world->width + x])
            return false;
    return true;
}

GArray *dw_world_patches(const DwWorld *world) {
    GArray *patches = g_array_new(FALSE, FALSE, sizeof(DwPatch));
    g_autofree bool *covered = DW_NEW(bool, world->width * world->height);
    for (int tile = 0; tile < world->width * world->height; tile++) {
        DwPatch patch = {.x = tile % world->width, .y = tile / world->width, .width = 1};
        patch.place = dw_world_place_of_tile(world, patch.x, patch.y);
        if (patch.place < 0 || covered[tile])
            continue;
        while (dw_world_place_of_tile(world, patch.x + patch.width, patch.y) == patch.place &&
               !covered[tile + patch.width])
            patch.width++;
        for (; is_free_row(world, covered, patch, patch.y + patch.height); patch.height++)
            memset(&covered[tile + patch.height * world->width], true, (size_t)patch.width);
        g_array_append_val(patches, patch);
    }
    return patches;
}
