/* A manor's cue sheet. A journey's has a row for each beat, then one for each room off the way. */
#include "core/export/csv.h"

#include "core/base/i18n.h"
#include "core/manor/export/floor_plans.h"
#include "core/manor/export/formats.h"
#include "core/manor/journey/tension.h"

static json_t *describe_side_room(const DwFloorPlans *plans, int index) {
    const DwRoom *room = &plans->manor->rooms[index];
    g_autofree char *keys = dw_manor_join_key_names(plans->manor, room->keys);
    json_t *row = dw_floor_plans_describe_room(plans, index);
    json_object_update_new(row,
                           json_pack("{ss ss*}", "event", dw_event_names[dw_side_room_event(room)],
                                     "keys_found", keys));
    return row;
}

static GBytes *render_csv(const DwDocument *document, DwBundle *bundle, GError **error) {
    static const char *const more[] = {"floor",    "visit",      "stage",     "event", "lights",
                                       "ambience", "keys_found", "keys_held", NULL};
    if (!dw_as_manor(document->level)->paced)
        return dw_csv_format.render_bundled(document, bundle, error);
    g_autoptr(DwFloorPlans) plans = dw_floor_plans_new(document, bundle, error);
    if (!plans)
        return NULL;
    g_autoptr(json_t) rows = json_array();
    for (int beat = 0; beat < plans->analysis->journey->length; beat++)
        json_array_append_new(rows, dw_floor_plans_describe_beat(plans, beat));
    for (int room = 0; room < plans->manor->room_count; room++)
        if (plans->analysis->rooms[room].step < 0)
            json_array_append_new(rows, describe_side_room(plans, room));
    return dw_cue_sheet_print(plans->level->cues, rows, more);
}

const DwExportFormat dw_manor_csv_format = {.extension = "csv",
                                            .title = N_("CSV cue sheet"),
                                            .render_bundled = render_csv,
                                            .heeds = DW_EXPORT_HEEDS_NO_LOOPS};
