#include "core/base/i18n.h"
#include "ui/manor/canvas.h"

static GMenu *add_section(GMenu *menu) {
    g_autoptr(GMenu) section = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    return section;
}

/* Lists an edit, unless it would do nothing here. */
static void offer(DwCanvas *self, GMenu *menu, const char *label, DwEdit edit) {
    const DwManor *manor = dw_canvas_plan(self)->manor;
    g_autoptr(DwManor) outcome = dw_manor_copy(manor);
    dw_manor_edit(outcome, &edit, false);
    if (dw_manor_equal(outcome, manor))
        return;
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "canvas.choose", "u",
                                      DW_MANOR_CANVAS(self)->menu_edits->len);
    g_menu_append_item(menu, item);
    g_array_append_val(DW_MANOR_CANVAS(self)->menu_edits, edit);
}

static void offer_wall(DwCanvas *self, GMenu *menu, DwWallSpot wall) {
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const int door = dw_manor_door_at(manor, wall);
    const int far = dw_wall_far(manor, wall);
    const int forward = wall.dx + wall.dy;
    GMenu *doors = add_section(menu);
    if (door >= 0) {
        const bool locked = manor->doors[door].locked;
        offer(self, doors, locked ? _("Unlock Door") : _("Lock Door"),
              (DwEdit){DW_EDIT_LOCK_DOOR, .other = door, .on = !locked});
        offer(self, doors, wall.dx ? _("Slide Door Up") : _("Slide Door Left"),
              (DwEdit){DW_EDIT_PUT_DOOR, .other = door, .wall = dw_wall_along(wall, -1)});
        offer(self, doors, wall.dx ? _("Slide Door Down") : _("Slide Door Right"),
              (DwEdit){DW_EDIT_PUT_DOOR, .other = door, .wall = dw_wall_along(wall, 1)});
        offer(self, doors, _("Remove Door"), (DwEdit){DW_EDIT_REMOVE_DOOR, .other = door});
    }
    offer(self, doors, _("Put a Door Here"), (DwEdit){DW_EDIT_PUT_DOOR, .other = -1, .wall = wall});
    GMenu *walls = add_section(menu);
    offer(self, walls, wall.dx ? _("Move Wall Left") : _("Move Wall Up"),
          (DwEdit){DW_EDIT_SHIFT_WALL, .amount = -forward, .wall = wall, .reach = DW_REACH_LINE});
    offer(self, walls, wall.dx ? _("Move Wall Right") : _("Move Wall Down"),
          (DwEdit){DW_EDIT_SHIFT_WALL, .amount = forward, .wall = wall, .reach = DW_REACH_LINE});
    if (far != DW_OUTSIDE)
        offer(self, walls, _("Merge the Two Rooms"),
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
    for (DwThing thing = 0; thing < DW_THING_COUNT; thing++)
        for (int removes = 0; removes <= 1 && labels[thing][removes]; removes++)
            offer(
                self, menu, _(labels[thing][removes]),
                (DwEdit){DW_EDIT_SET_THING, manor->rooms[room].id, .thing = thing,
                         .amount = dw_manor_thing_count(manor, room, thing) + (removes ? -1 : 1)});
    if (room == manor->start)
        offer(self, menu, manor->start_locked ? _("Unlock Start") : _("Lock Start"),
              (DwEdit){DW_EDIT_LOCK_START, .on = !manor->start_locked});
}

static void offer_tile(DwCanvas *self, GMenu *menu, DwPoint point) {
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const DwTile tile = dw_aim_tile(point);
    double distance = 0;
    offer(self, menu, _("Split Left from Right"),
          (DwEdit){DW_EDIT_SPLIT, .wall = dw_aim_edge(point, true, &distance)});
    offer(self, menu, _("Split Top from Bottom"),
          (DwEdit){DW_EDIT_SPLIT, .wall = dw_aim_edge(point, false, &distance)});
    offer(self, menu, _("New Room Here"),
          (DwEdit){DW_EDIT_ADD_ROOM, .from = tile, .to = {tile.x + 2, tile.y + 1}});
    for (int way = 0; way < 4; way++) {
        static const char *const labels[] = {
            N_("Give Tile to the Room on the Right"), N_("Give Tile to the Room on the Left"),
            N_("Give Tile to the Room Below"), N_("Give Tile to the Room Above")};
        const int room = dw_manor_room_at(manor, tile.x + (way == 0) - (way == 1),
                                          tile.y + (way == 2) - (way == 3));
        if (room != DW_OUTSIDE)
            offer(self, menu, _(labels[way]),
                  (DwEdit){DW_EDIT_PAINT, manor->rooms[room].id, .from = tile, .to = tile});
    }
    offer(self, menu, _("Erase Tile"), (DwEdit){DW_EDIT_ERASE, .from = tile, .to = tile});
}

static void offer_room(DwCanvas *self, GMenu *menu, int room) {
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    bool among = false;
    for (guint i = 0; i < selected->len; i++)
        among |= g_array_index(selected, int, i) == room;
    dw_editor_select_places(self->editor, &room, 1, among ? DW_SELECT_ADD : DW_SELECT_ONLY);
    const bool several = among && selected->len > 1;
    GMenu *whole = add_section(menu);
    g_menu_append(
        whole, dw_editor_get_selection_locks(self->editor) == DW_LOCK_ALL ? _("Unlock") : _("Lock"),
        "level.lock");
    g_menu_append(whole, several ? _("Merge Rooms") : _("Rename"),
                  several ? "level.merge-rooms" : "level.rename");
    g_menu_append(whole, several ? _("Remove Rooms") : _("Remove Room"), "level.remove");
    if (several)
        return;
    offer_things(self, add_section(menu), room);
    offer_tile(self, add_section(menu), self->to);
}

void dw_manor_canvas_fill_menu(DwCanvas *self, GMenu *menu) {
    const DwPoint point = self->to;
    const int room = dw_aim_room(dw_canvas_plan(self), point);
    g_array_set_size(DW_MANOR_CANVAS(self)->menu_edits, 0);
    DwWallSpot wall;
    if (dw_aim_wall(dw_canvas_plan(self), point, self->by_keys ? 0.1 : 8 / self->view.scale, false,
                    &wall)) {
        offer_wall(self, menu, wall);
    } else if (room >= 0) {
        offer_room(self, menu, room);
    } else {
        offer_tile(self, add_section(menu), point);
        GMenu *level = add_section(menu);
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
