#include "ui/manor/journey_menu.h"

#include "core/base/i18n.h"
#include "core/manor/edit/keys.h"
#include "core/manor/floors.h"
#include "core/manor/names.h"
#include "ui/manor/menu_items.h"

/* In a label, an underscore would mark a mnemonic. */
static void offer_named(DwCanvas *canvas, GMenu *menu, const char *format, const char *name,
                        DwEdit edit) {
    g_autoptr(GString) label = g_string_new(NULL);
    g_string_printf(label, format, name);
    g_string_replace(label, "_", "__", 0);
    dw_menu_offer(canvas, menu, label->str, edit);
}

static void offer_key(DwCanvas *canvas, GMenu *menu, const char *format, const char *key,
                      DwEdit edit) {
    g_autofree char *title = dw_key_title(key);
    edit.name = g_intern_string(key);
    offer_named(canvas, menu, format, title, edit);
}

/* Takes over `submenu`. */
static void add_submenu(GMenu *menu, const char *label, GMenu *submenu) {
    if (g_menu_model_get_n_items(G_MENU_MODEL(submenu)) > 0)
        g_menu_append_submenu(menu, label, G_MENU_MODEL(submenu));
    g_object_unref(submenu);
}

/* The edit for each of the manor's keys, and for one that it does not have yet. */
static GMenu *list_keys(DwCanvas *canvas, DwEdit edit) {
    const DwManor *manor = dw_canvas_plan(canvas)->manor;
    GMenu *keys = g_menu_new();
    for (int key = 0; key < DW_MAX_KEYS; key++)
        if (manor->key_names[key])
            offer_key(canvas, keys, "%s", manor->key_names[key], edit);
    if ((edit.name = dw_manor_unused_key(manor)))
        dw_menu_offer(canvas, keys, _("A New Key"), edit);
    return keys;
}

void dw_journey_menu_offer_door(DwCanvas *canvas, GMenu *menu, int door) {
    const DwManor *manor = dw_canvas_plan(canvas)->manor;
    const DwDoorFacts facts = dw_canvas_plan(canvas)->analysis->doors[door];
    if (facts.state == DW_DOOR_ASTRAY)
        return;
    add_submenu(menu, _("Needs a Key"),
                list_keys(canvas, (DwEdit){DW_EDIT_KEY_DOOR, .other = door}));
    GMenu *sides = g_menu_new();
    for (int side = 0; side < 2; side++) {
        const DwRoom *room = &manor->rooms[side ? facts.b : facts.a];
        g_autofree char *title = dw_room_title(room);
        offer_named(canvas, sides, _("Opens from the %s"), title,
                    (DwEdit){DW_EDIT_BOLT_DOOR, room->id, door});
    }
    add_submenu(menu, _("Bolted"), sides);
    dw_menu_offer(canvas, menu, _("Make It a Plain Door"),
                  (DwEdit){DW_EDIT_PLAIN_DOOR, .other = door});
}

static void offer_events(DwCanvas *canvas, GMenu *menu, int beat) {
    GMenu *events = g_menu_new();
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        dw_menu_offer(canvas, events, dw_event_title(event),
                      (DwEdit){DW_EDIT_SET_EVENT, .beat = beat, .event = event});
    g_autofree char *label = g_strdup_printf(_("Event at Beat %d"), beat + 1);
    add_submenu(menu, label, events);
}

void dw_journey_menu_offer_room(DwCanvas *canvas, GMenu *menu, int index) {
    const DwManor *manor = dw_canvas_plan(canvas)->manor;
    const DwRoom *room = &manor->rooms[index];
    const int beat = dw_editor_get_selected_step(canvas->editor);
    dw_menu_offer(canvas, menu, _("End Here"), (DwEdit){DW_EDIT_SET_GOAL, room->id});
    if (beat >= 0)
        offer_events(canvas, menu, beat);
    add_submenu(menu, _("Put a Key Here"), list_keys(canvas, (DwEdit){DW_EDIT_PUT_KEY, room->id}));
    for (DwKeys left = room->keys; left; left &= left - 1)
        offer_key(canvas, menu, _("Remove the %s"), manor->key_names[dw_keys_first(left)],
                  (DwEdit){DW_EDIT_REMOVE_KEY});
}

void dw_journey_menu_offer_stair(DwCanvas *canvas, GMenu *menu, int stair) {
    static const char *const moves[DW_COMPASS_COUNT] = {
        N_("Move Stair North"), N_("Move Stair East"), N_("Move Stair South"),
        N_("Move Stair West")};
    const bool locked = dw_canvas_plan(canvas)->manor->stairs[stair].locked;
    GMenu *whole = dw_menu_add_section(menu);
    dw_menu_offer(canvas, whole, locked ? _("Let Evolution Change It") : _("Keep When Evolving"),
                  (DwEdit){DW_EDIT_LOCK_STAIR, .other = stair, .on = !locked});
    dw_menu_offer(canvas, whole, _("Turn Stair"),
                  (DwEdit){DW_EDIT_TURN_STAIR, .other = stair, .amount = 1});
    dw_menu_offer(canvas, whole, _("Reverse Stair"),
                  (DwEdit){DW_EDIT_TURN_STAIR, .other = stair, .amount = 2});
    dw_menu_offer(canvas, whole, _("Remove Stair"), (DwEdit){DW_EDIT_REMOVE_STAIR, .other = stair});
    GMenu *steps = dw_menu_add_section(menu);
    for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++)
        dw_menu_offer(canvas, steps, _(moves[way]),
                      (DwEdit){DW_EDIT_MOVE_STAIR, .other = stair, .to = dw_compass_step(way)});
}

void dw_journey_menu_offer_floors(DwCanvas *canvas, GMenu *menu, int room) {
    const DwFloorPlan *plan = dw_canvas_plan(canvas);
    const DwTile tile = dw_aim_tile(canvas->to);
    const int level = plan->analysis->rooms[room].level;
    const int id = plan->manor->rooms[room].id;
    dw_menu_offer(canvas, menu, _("Put a Stair Here"),
                  (DwEdit){DW_EDIT_ADD_STAIR, .from = tile, .to = tile});
    if (level == dw_floors_highest(plan->manor->floors))
        dw_menu_offer(canvas, menu, _("Add a Floor Above"),
                      (DwEdit){DW_EDIT_ADD_FLOOR, id, .on = true});
    if (level == plan->manor->floors.lowest)
        dw_menu_offer(canvas, menu, _("Add a Floor Below"), (DwEdit){DW_EDIT_ADD_FLOOR, id});
}
