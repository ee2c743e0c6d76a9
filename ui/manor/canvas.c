#include "ui/manor/canvas.h"

#include "core/base/i18n.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/journey/stairs.h"
#include "core/manor/floors.h"
#include "core/manor/house/setting.h"

#include <math.h>

enum {
    REACH = 7, /* pixels */
};

G_DEFINE_FINAL_TYPE(DwManorCanvas, dw_manor_canvas, DW_TYPE_CANVAS)

static const char *cursor_for(DwCanvas *canvas, const DwEdit *edit) {
    switch (edit->kind) {
    case DW_EDIT_SHIFT_WALL:
        return edit->wall.dx ? "ew-resize" : "ns-resize";
    case DW_EDIT_RESIZE:
        return "nwse-resize";
    case DW_EDIT_MOVE_THING:
    case DW_EDIT_MOVE_STAIR:
        return canvas->base ? "grabbing" : "grab";
    default:
        return !dw_canvas_is_selecting(canvas)                                   ? "crosshair"
               : edit->kind == DW_EDIT_PUT_DOOR || edit->kind == DW_EDIT_PUT_KEY ? "grab"
                                                                                 : "default";
    }
}

static void interpret(DwCanvas *canvas) {
    DwManorCanvas *self = DW_MANOR_CANVAS(canvas);
    const DwToolDrag gesture = {
        .plan = canvas->base ? (const DwFloorPlan *)canvas->base_picture : dw_canvas_plan(canvas),
        .from = canvas->from,
        .to = canvas->to,
        .dragged = canvas->dragged,
        .reach = canvas->by_keys ? 0.1 : REACH / canvas->view.scale,
        .keys = canvas->keys,
        .selected = self->selected,
        .beat = dw_editor_get_selected_step(canvas->editor),
    };
    self->edit = (DwEdit){DW_EDIT_NONE};
    if (canvas->aiming && canvas->tool != &dw_listen_tool) {
        const DwManorTool *tool = (const DwManorTool *)canvas->tool;
        self->edit = tool->edit(tool, &gesture);
    }
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), cursor_for(canvas, &self->edit));
}

static void foresee(DwCanvas *canvas) {
    DwManorCanvas *self = DW_MANOR_CANVAS(canvas);
    const int place = dw_editor_get_selected(canvas->editor);
    self->selected = place < 0 ? -1 : dw_editor_get_report(canvas->editor)->places[place].id;
    interpret(canvas);
    g_clear_pointer(&self->outcome, dw_manor_unref);
    if (self->edit.kind == DW_EDIT_NONE || dw_canvas_is_selecting(canvas))
        return;
    self->outcome = dw_manor_copy(dw_canvas_plan(canvas)->manor);
    dw_manor_edit(self->outcome, &self->edit, false);
}

static void preview(DwCanvas *canvas) {
    DwManorCanvas *self = DW_MANOR_CANVAS(canvas);
    const bool adds_up = canvas->tool->brushes && canvas->previewing;
    g_autoptr(DwDocument) edited = dw_editor_try_edits(
        adds_up ? dw_editor_get_document(canvas->editor) : canvas->base, &self->edit, 1);
    g_clear_pointer(&self->outcome, dw_manor_unref);
    dw_canvas_preview(canvas, edited);
}

static void press(DwCanvas *canvas) {
    DwManorCanvas *self = DW_MANOR_CANVAS(canvas);
    if (self->edit.kind == DW_EDIT_PAINT)
        self->selected = self->edit.room;
}

static void drag(DwCanvas *canvas) {
    interpret(canvas);
    const DwEditKind kind = DW_MANOR_CANVAS(canvas)->edit.kind;
    canvas->carries |= kind == DW_EDIT_MOVE_THING || kind == DW_EDIT_PUT_KEY;
    if (canvas->previewing || DW_MANOR_CANVAS(canvas)->edit.kind != DW_EDIT_NONE)
        preview(canvas);
}

static void select_box(DwCanvas *canvas, DwSelectMode mode) {
    const DwFloorPlan *plan = dw_canvas_plan(canvas);
    const DwTile from = dw_aim_tile(canvas->from);
    const DwTile to = dw_aim_tile(canvas->to);
    g_autoptr(GArray) rooms = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree bool *listed = g_new0(bool, (gsize)plan->manor->room_count);
    for (int y = MIN(from.y, to.y); y <= MAX(from.y, to.y); y++) {
        for (int x = MIN(from.x, to.x); x <= MAX(from.x, to.x); x++) {
            const int room = dw_manor_room_at(plan->manor, x, y);
            if (room != DW_OUTSIDE && !listed[room]) {
                listed[room] = true;
                g_array_append_val(rooms, room);
            }
        }
    }
    dw_editor_select_places(canvas->editor, (const int *)rooms->data, (int)rooms->len, mode);
}

static void finish_selecting(DwCanvas *canvas) {
    const bool extends = canvas->keys & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    const bool clicked = !canvas->dragged;
    if (clicked)
        canvas->to = canvas->from;
    select_box(canvas, !extends ? DW_SELECT_ONLY : clicked ? DW_SELECT_TOGGLE : DW_SELECT_ADD);
    dw_canvas_end_gesture(canvas);
    foresee(canvas);
    if (clicked && !extends)
        g_signal_emit_by_name(canvas, "place-activated");
}

static void release(DwCanvas *canvas) {
    if (dw_canvas_is_selecting(canvas) && !canvas->previewing) {
        finish_selecting(canvas);
        return;
    }
    if (!canvas->previewing)
        preview(canvas);
    const DwEdit edit = DW_MANOR_CANVAS(canvas)->edit;
    dw_canvas_end_gesture(canvas);
    const DwManor *manor = dw_as_manor(dw_editor_get_document(canvas->editor)->level);
    const bool on_room = edit.kind == DW_EDIT_SET_THING || edit.kind == DW_EDIT_LOCK_ROOM ||
                         edit.kind == DW_EDIT_ADD_ROOM || edit.kind == DW_EDIT_MERGE ||
                         edit.kind == DW_EDIT_PUT_KEY;
    const int place = dw_canvas_place_at(canvas, canvas->to);
    if (edit.kind == DW_EDIT_PAINT)
        dw_editor_select(canvas->editor, dw_manor_find_room(manor, edit.room));
    else if (on_room && (place != dw_editor_get_selected(canvas->editor) ||
                         dw_editor_get_single_beat(canvas->editor) < 0))
        dw_editor_select(canvas->editor, place);
    dw_editor_commit_preview(canvas->editor);
}

static DwPoint find_home(DwCanvas *canvas) {
    const DwFloorPlan *plan = dw_canvas_plan(canvas);
    const int selected = dw_editor_get_selected(canvas->editor);
    const DwPoint home =
        dw_rect_centre(plan->rooms[selected < 0 ? plan->manor->start : selected].space);
    const DwRect shown = dw_picture_shown(&plan->picture, &canvas->view);
    const bool hidden = canvas->view.pane_count == 1 && (home.x < shown.x0 || home.x > shown.x1 ||
                                                         home.y < shown.y0 || home.y > shown.y1);
    return hidden ? dw_rect_centre(shown) : home;
}

static void draw_step(DwCanvas *canvas, cairo_t *cr) {
    const DwFloorPlan *plan = dw_canvas_plan(canvas);
    const DwPoint at = dw_route_corner(plan->route, plan->route->stops[canvas->view.step])->at;
    const int pane = dw_pane_of_tile(&canvas->view, at);
    const DwPoint shown = dw_pane_confine(&canvas->view, pane, at);
    const DwView view = dw_pane_view(&canvas->view, pane);
    if (shown.x == at.x && shown.y == at.y)
        dw_route_draw_player(plan, cr, &view);
}

/* What a journey's plan shows only by a colour, a shape or a letter; or NULL. */
static char *describe_mark(const DwFloorPlan *plan, int room, DwPoint at) {
    const DwManor *manor = plan->manor;
    const int door = dw_aim_door(plan, at, 0.45);
    const int stair = dw_manor_stair_at(manor, (int)at.x, (int)at.y);
    if (door >= 0 && manor->doors[door].needs) {
        g_autofree char *key = dw_key_title(dw_manor_key_name(manor, manor->doors[door].needs));
        return g_strdup_printf(_("Needs: %s"), key);
    }
    if (door >= 0 && manor->doors[door].opens_from != DW_BOLT_NONE)
        return g_strdup(_("Bolted; it opens from the arrow’s side"));
    for (int i = 0; i < plan->rooms[room].icon_count; i++) {
        const DwPlacedIcon *icon = &plan->rooms[room].icons[i];
        if (MAX(fabs(at.x - icon->centre.x), fabs(at.y - icon->centre.y)) > icon->size / 2)
            continue;
        if (icon->key)
            return dw_key_title(dw_manor_key_name(manor, icon->key));
        if (icon->number)
            return g_strdup_printf(_("%s in beat %d"), dw_icon_title(icon->icon), icon->number);
    }
    if (stair < 0)
        return NULL;
    const bool rises = dw_box_holds(manor->stairs[stair].box, (int)at.x, (int)at.y);
    const int level = plan->analysis->rooms[room].level + (rises ? 1 : -1);
    if (!dw_floors_have(manor->floors, level))
        return NULL;
    g_autofree char *letter = dw_stair_letter(stair);
    g_autofree char *floor = dw_floors_title(manor->floors, level);
    return g_strdup_printf(rises ? _("Stair %s, up: %s") : _("Stair %s, down: %s"), letter, floor);
}

static char *describe(DwCanvas *canvas, DwPoint at, bool for_tooltip) {
    const int index = dw_canvas_place_at(canvas, at);
    char *mark = index >= 0 && dw_canvas_plan(canvas)->route
                     ? describe_mark(dw_canvas_plan(canvas), index, at)
                     : NULL;
    if (mark)
        return mark;
    /* Near enough for names to be written on the plan, a tooltip would only be in the way. */
    if (index < 0 || (for_tooltip && canvas->view.scale * dw_canvas_plan(canvas)->unit >= 24))
        return NULL;
    const DwReportPlace *place = &dw_editor_get_report(canvas->editor)->places[index];
    return g_strdup_printf(_("%s · tension %g"), place->title, round(100 * place->tension) / 100);
}

static void finalize(GObject *object) {
    DwManorCanvas *self = DW_MANOR_CANVAS(object);
    g_clear_pointer(&self->menu_edits, g_array_unref);
    g_clear_pointer(&self->outcome, dw_manor_unref);
    G_OBJECT_CLASS(dw_manor_canvas_parent_class)->finalize(object);
}

static void dw_manor_canvas_class_init(DwManorCanvasClass *class) {
    DwCanvasClass *canvas_class = &class->parent_class;
    G_OBJECT_CLASS(class)->finalize = finalize;
    canvas_class->tools = dw_manor_tools;
    canvas_class->foresee = foresee;
    canvas_class->press = press;
    canvas_class->drag = drag;
    canvas_class->release = release;
    canvas_class->draw_overlay = dw_manor_canvas_draw_overlay;
    canvas_class->draw_step = draw_step;
    canvas_class->fill_menu = dw_manor_canvas_fill_menu;
    canvas_class->find_home = find_home;
    canvas_class->describe = describe;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "canvas.choose", "u",
                                    dw_manor_canvas_choose);
}

static void dw_manor_canvas_init(DwManorCanvas *self) {
    self->menu_edits = g_array_new(FALSE, FALSE, sizeof(DwEdit));
}
