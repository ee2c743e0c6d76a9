#include "core/base/i18n.h"
#include "ui/manor/journey_menu.h"
#include "ui/manor/menu_items.h"

static void offer_wall(DwCanvas *self, GMenu *menu, DwWallSpot wall) {
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const int door = dw_manor_door_at(manor, wall);
    const int far = dw_wall_far(manor, wall);
    const int forward = wall.dx + wall.dy;
    if (door >= 0 && manor->paced)
        dw_journey_menu_offer_door(self, dw_menu_add_section(menu), door);
    GMenu *doors = dw_menu_add_section(menu);
    if (door >= 0) {
        const bool locked = manor->doors[door].locked;
        dw_menu_offer(self, doors, locked ? _("Let Evolution Change It") : _("Keep When Evolving"),
                      (DwEdit){DW_EDIT_LOCK_DOOR, .other = door, .on = !locked});
        dw_menu_offer(self, doors, wall.dx ? _("Slide Door Up") : _("Slide Door Left"),
                      (DwEdit){DW_EDIT_PUT_DOOR, .other = door, .wall = dw_wall_along(wall, -1)});
        dw_menu_offer(self, doors, wall.dx ? _("Slide Door Down") : _("Slide Door Right"),
                      (DwEdit){DW_EDIT_PUT_DOOR, .other = door, .wall = dw_wall_along(wall, 1)});
        dw_menu_offer(self, doors, _("Remove Door"), (DwEdit){DW_EDIT_REMOVE_DOOR, .other = door});
    }
    dw_menu_offer(self, doors, _("Put a Door Here"),
                  (DwEdit){DW_EDIT_PUT_DOOR, .other = -1, .wall = wall});
    dw_menu_offer(self, doors, _("Put the Front Door Here"),
                  (DwEdit){DW_EDIT_PUT_FRONT_DOOR, .wall = wall});
    GMenu *walls = dw_menu_add_section(menu);
    dw_menu_offer(
        self, walls, wall.dx ? _("Move Wall Left") : _("Move Wall Up"),
        (DwEdit){DW_EDIT_SHIFT_WALL, .amount = -forward, .wall = wall, .reach = DW_REACH_LINE});
    dw_menu_offer(
        self, walls, wall.dx ? _("Move Wall Right") : _("Move Wall Down"),
        (DwEdit){DW_EDIT_SHIFT_WALL, .amount = forward, .wall = wall, .reach = DW_REACH_LINE});
    if (far != DW_OUTSIDE)
        dw_menu_offer(self, walls, _("Merge the Two Rooms"),
                      (DwEdit){DW_EDIT_MERGE, manor->rooms[dw_wall_near(manor, wall)].id,
                               .other = manor->rooms[far].id});
}

static void offer_things(DwCanvas *self, GMenu *menu, int room) {
    static const char *const labels[DW_THING_COUNT][2] = {
        {N_("Add Monster"), N_("Remove Monster")},
        {N_("Add Item"), N_("Remove Item")},
        {N_("Add Stinger"), N_("Remove Stinger")},
        {N_("Add Light"), N_("Remove Light")},
        {N_("Start Here"), NULL},
    };
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const int beat = dw_editor_get_single_beat(self->editor);
    for (DwThing thing = 0; thing < DW_THING_COUNT; thing++) {
        /* A beat's events have a menu of their own. */
        if (beat >= 0 && (thing == DW_THING_MONSTER || thing == DW_THING_STINGER))
            continue;
        for (int removes = 0; removes <= 1 && labels[thing][removes]; removes++)
            dw_menu_offer(self, menu, _(labels[thing][removes]),
                          (DwEdit){DW_EDIT_SET_THING, manor->rooms[room].id, .thing = thing,
                                   .amount = dw_manor_thing_count_at(manor, room, thing, beat) +
                                             (removes ? -1 : 1),
                                   .beat = beat});
    }
    if (room == manor->start)
        dw_menu_offer(self, menu, manor->start_locked ? _("Unlock Start") : _("Lock Start"),
                      (DwEdit){DW_EDIT_LOCK_START, .on = !manor->start_locked});
}

static void offer_tile(DwCanvas *self, GMenu *menu, DwPoint point) {
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const DwTile tile = dw_aim_tile(point);
    double distance = 0;
    dw_menu_offer(self, menu, _("Split Left from Right"),
                  (DwEdit){DW_EDIT_SPLIT, .wall = dw_aim_edge(point, true, &distance)});
    dw_menu_offer(self, menu, _("Split Top from Bottom"),
                  (DwEdit){DW_EDIT_SPLIT, .wall = dw_aim_edge(point, false, &distance)});
    dw_menu_offer(self, menu, _("New Room Here"),
                  (DwEdit){DW_EDIT_ADD_ROOM, .from = tile, .to = {tile.x + 2, tile.y + 1}});
    for (int way = 0; way < 4; way++) {
        static const char *const labels[] = {
            N_("Give Tile to the Room on the Right"), N_("Give Tile to the Room on the Left"),
            N_("Give Tile to the Room Below"), N_("Give Tile to the Room Above")};
        const int room = dw_manor_room_at(manor, tile.x + (way == 0) - (way == 1),
                                          tile.y + (way == 2) - (way == 3));
        if (room != DW_OUTSIDE)
            dw_menu_offer(self, menu, _(labels[way]),
                          (DwEdit){DW_EDIT_PAINT, manor->rooms[room].id, .from = tile, .to = tile});
    }
    dw_menu_offer(self, menu, _("Erase Tile"), (DwEdit){DW_EDIT_ERASE, .from = tile, .to = tile});
}

static void offer_room(DwCanvas *self, GMenu *menu, int room) {
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    bool among = false;
    for (guint i = 0; i < selected->len; i++)
        among |= g_array_index(selected, int, i) == room;
    /* Selecting it again would go back to its first beat. */
    if (room != dw_editor_get_selected(self->editor))
        dw_editor_select_places(self->editor, &room, 1, among ? DW_SELECT_ADD : DW_SELECT_ONLY);
    const bool several = among && selected->len > 1;
    GMenu *whole = dw_menu_add_section(menu);
    g_menu_append(
        whole, dw_editor_get_selection_locks(self->editor) == DW_LOCK_ALL ? _("Unlock") : _("Lock"),
        "level.lock");
    g_menu_append(whole, several ? _("Merge Rooms") : _("Rename"),
                  several ? "level.merge-rooms" : "level.rename");
    g_menu_append(whole, several ? _("Remove Rooms") : _("Remove Room"), "level.remove");
    if (several)
        return;
    GMenu *things = dw_menu_add_section(menu);
    offer_things(self, things, room);
    if (!dw_canvas_plan(self)->manor->paced) {
        offer_tile(self, dw_menu_add_section(menu), self->to);
        return;
    }
    dw_journey_menu_offer_room(self, things, room);
    g_autoptr(GMenu) building = g_menu_new();
    offer_tile(self, dw_menu_add_section(building), self->to);
    dw_journey_menu_offer_floors(self, dw_menu_add_section(building), room);
    g_menu_append_submenu(dw_menu_add_section(menu), _("Walls and Stairs"), G_MENU_MODEL(building));
}

void dw_manor_canvas_fill_menu(DwCanvas *self, GMenu *menu) {
    const DwPoint point = self->to;
    const int room = dw_aim_room(dw_canvas_plan(self), point);
    g_array_set_size(DW_MANOR_CANVAS(self)->menu_edits, 0);
    DwWallSpot wall;
    if (dw_aim_wall(dw_canvas_plan(self), point, self->by_keys ? 0.1 : 8 / self->view.scale, false,
                    &wall)) {
        offer_wall(self, menu, wall);
    } else if (dw_aim_stair(dw_canvas_plan(self), point) >= 0) {
        dw_journey_menu_offer_stair(self, menu, dw_aim_stair(dw_canvas_plan(self), point));
    } else if (room >= 0) {
        offer_room(self, menu, room);
    } else {
        offer_tile(self, dw_menu_add_section(menu), point);
        GMenu *level = dw_menu_add_section(menu);
        g_menu_append(level, _("Select All Rooms"), "level.select-all");
        g_menu_append(level, _("Lock Layout"), "level.lock-layout");
        g_menu_append(level, _("Resize Grid…"), "level.resize-grid");
    }
}

void dw_manor_canvas_choose(GtkWidget *canvas, const char *action, GVariant *index) {
    DwCanvas *self = DW_CANVAS(canvas);
    if (g_variant_get_uint32(index) < DW_MANOR_CANVAS(self)->menu_edits->len)
        dw_editor_edit(
            self->editor,
            &g_array_index(DW_MANOR_CANVAS(self)->menu_edits, DwEdit, g_variant_get_uint32(index)),
            1);
}
