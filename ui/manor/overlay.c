#include "core/play/review.h"
#include "ui/manor/canvas.h"

static void draw_held_wall(DwCanvas *self, cairo_t *cr) {
    const DwEdit *edit = &DW_MANOR_CANVAS(self)->edit;
    const DwManor *manor =
        self->base ? dw_as_manor(self->base->level) : dw_canvas_plan(self)->manor;
    int first = 0;
    int last = 0;
    dw_wall_extent(manor->tiles, manor->width, manor->height, edit->wall, edit->reach, &first,
                   &last);
    DwWallSpot wall = edit->wall;
    wall.x += edit->amount * wall.dx;
    wall.y += edit->amount * wall.dy;
    dw_trace_wall(cr, &self->view, wall, first, last + 1);
    cairo_set_line_width(cr, CLAMP(0.16 * self->view.scale, 3, 8));
    dw_set_colour(cr, self->view.palette->selection, 0.9);
    cairo_stroke(cr);
}

static void draw_journey_ghost(DwCanvas *self, cairo_t *cr, DwEditKind kind) {
    static const struct {
        DwEditKind kind;
        DwIcon icon;
        int sign;
    } ghosts[] = {
        {DW_EDIT_PUT_KEY, DW_ICON_KEY, 1},          {DW_EDIT_REMOVE_KEY, DW_ICON_KEY, -1},
        {DW_EDIT_KEY_DOOR, DW_ICON_KEYHOLE, 1},     {DW_EDIT_PLAIN_DOOR, DW_ICON_KEYHOLE, -1},
        {DW_EDIT_BOLT_DOOR, DW_ICON_BOLT, 1},       {DW_EDIT_ADD_STAIR, DW_ICON_STAIRS, 1},
        {DW_EDIT_ADD_FLOOR, DW_ICON_STAIRS, 1},     {DW_EDIT_REMOVE_STAIR, DW_ICON_STAIRS, -1},
        {DW_EDIT_PUT_FRONT_DOOR, DW_ICON_START, 0},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(ghosts); i++)
        if (ghosts[i].kind == kind)
            dw_canvas_draw_ghost(self, cr, ghosts[i].icon, self->dragged ? 0 : ghosts[i].sign);
}

static void draw_intention(DwCanvas *self, cairo_t *cr) {
    const DwEdit *edit = &DW_MANOR_CANVAS(self)->edit;
    const DwManor *manor = dw_canvas_plan(self)->manor;
    const DwManor *outcome = DW_MANOR_CANVAS(self)->outcome;
    const int room = dw_manor_find_room(manor, edit->room);
    if (outcome && outcome->width == manor->width && outcome->height == manor->height)
        dw_manor_draw_difference(manor, outcome, cr, &self->view);
    if (edit->kind == DW_EDIT_SHIFT_WALL)
        draw_held_wall(self, cr);
    else if (edit->kind == DW_EDIT_MOVE_THING && self->previewing)
        dw_canvas_draw_ghost(self, cr, dw_thing_icon(edit->thing), 0);
    else if (edit->kind == DW_EDIT_SET_THING && outcome && room >= 0 &&
             !dw_manor_equal(manor, outcome))
        dw_canvas_draw_ghost(self, cr, dw_thing_icon(edit->thing),
                             edit->amount -
                                 dw_manor_thing_count_at(manor, room, edit->thing, edit->beat));
    else if (dw_edit_is_lock(edit))
        dw_canvas_draw_ghost(self, cr, DW_ICON_LOCK, edit->on ? 1 : -1);
    else if (outcome || self->previewing)
        draw_journey_ghost(self, cr, edit->kind);
}

void dw_manor_canvas_draw_overlay(DwCanvas *self, cairo_t *cr) {
    const DwFloorPlan *plan = dw_canvas_plan(self);
    const DwFloorPlan *glimpse = (const DwFloorPlan *)dw_editor_get_glimpse(self->editor);
    if (glimpse) {
        dw_manor_draw_difference(plan->manor, glimpse->manor, cr, &self->view);
        dw_floor_plan_mark_new_monsters(glimpse, plan->manor, cr, &self->view);
        return;
    }
    const DwTool *tool = self->tool;
    if (tool == &dw_wall_tool.tool || tool == &dw_room_tool.tool || tool == &dw_paint_tool.tool ||
        tool == &dw_erase_tool.tool ||
        (self->previewing && DW_MANOR_CANVAS(self)->edit.kind == DW_EDIT_SHIFT_WALL))
        dw_manor_draw_grid(plan->manor, cr, &self->view);
    if (tool == &dw_wall_tool.tool)
        dw_canvas_draw_knob(self, cr, dw_grid_handle(plan), true);
    dw_canvas_draw_highlights(self, cr);
    if (dw_editor_get_review(self->editor))
        dw_review_draw_route(dw_editor_get_review(self->editor), cr, &self->view);
    draw_intention(self, cr);
    if (tool == &dw_select_tool.tool && self->dragged && !self->previewing)
        dw_canvas_draw_box(self, cr, self->from, self->to);
}
