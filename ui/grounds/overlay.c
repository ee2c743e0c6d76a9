#include "core/grounds/draw/terrain.h"
#include "core/play/review.h"
#include "ui/common/settings.h"
#include "ui/grounds/canvas.h"

enum {
    /* On a larger map the agents are too slow to send again for every step of a drag or a run. */
    LARGEST_LIVE_AREA = 64 * 64,
};

/* Of the time that a run takes. */
static const double COLLAPSE_SHARE = 0.6;

static gboolean advance_collapse(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(widget);
    const double seconds =
        COLLAPSE_SHARE * dw_evolution_seconds_at(g_settings_get_double(dw_settings(), "speed"));
    const double elapsed = (double)(g_get_monotonic_time() - self->collapse_began) / G_USEC_PER_SEC;
    self->collapsed = elapsed < seconds && !self->canvas.base ? elapsed / seconds : 1;
    gtk_widget_queue_draw(widget);
    if (self->collapsed == 1)
        self->collapse = 0;
    return self->collapse != 0;
}

void dw_grounds_canvas_play_collapse(DwGroundsCanvas *self) {
    self->collapse_began = g_get_monotonic_time();
    if (!self->collapse)
        self->collapse =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), advance_collapse, NULL, NULL);
    self->collapsed = 0;
}

static void draw_area(DwCanvas *canvas, cairo_t *cr, DwArea area) {
    if (area.width > 0)
        dw_canvas_draw_box(canvas, cr, (DwPoint){area.x, area.y},
                           (DwPoint){area.x + area.width, area.y + area.height});
}

static void draw_stamp(DwGroundsCanvas *self, cairo_t *cr, const DwGrounds *grounds) {
    const DwArea area = dw_grounds_canvas_stamp_area(self);
    if (area.width == 0)
        return;
    DwView view = self->canvas.view;
    view.left += area.x * view.scale;
    view.top += area.y * view.scale;
    const DwTerrain terrain = {grounds->tileset, area.width, area.height,
                               grounds->tileset->partials[self->partial].tiles};
    dw_terrain_draw(&terrain, cr, &view);
    draw_area(&self->canvas, cr, area);
}

static void draw_intention(DwGroundsCanvas *self, cairo_t *cr, const DwGrounds *grounds) {
    DwCanvas *canvas = &self->canvas;
    const DwTool *tool = canvas->tool;
    const int cell = dw_grounds_cell_at(grounds, canvas->to);
    if (!canvas->aiming || canvas->base || cell == DW_NO_CELL || dw_canvas_is_selecting(canvas) ||
        tool == &dw_listen_tool)
        return;
    if (tool == &dw_stamp_tool) {
        draw_stamp(self, cr, grounds);
        return;
    }
    const DwArea area = {cell % grounds->width, cell / grounds->width, 1, 1};
    const DwPoint corner = dw_view_pixel(&canvas->view, area.x, area.y);
    if (tool == &dw_tile_tool)
        dw_swatch_draw_tile(grounds->tileset, self->tile, cr, corner.x, corner.y,
                            canvas->view.scale);
    draw_area(canvas, cr, area);
    if (tool == &dw_cell_lock_tool)
        dw_canvas_draw_ghost(canvas, cr, DW_ICON_LOCK, grounds->locks[cell] ? -1 : 1);
    else if (tool == &dw_grounds_monster_tool)
        dw_canvas_draw_ghost(canvas, cr, DW_ICON_MONSTER,
                             dw_grounds_find_monster(grounds, cell) < 0 ? 1 : -1);
    else if (tool == &dw_grounds_start_tool || tool == &dw_goal_tool)
        dw_canvas_draw_ghost(canvas, cr, tool == &dw_goal_tool ? DW_ICON_MAIN_ITEM : DW_ICON_START,
                             0);
}

static void draw_fault(DwGroundsCanvas *self, cairo_t *cr, const DwGrounds *grounds) {
    const DwView *view = &self->canvas.view;
    const int row = self->fault / grounds->width;
    const DwPoint at = dw_view_pixel(view, self->fault % grounds->width + 0.5, row + 0.5);
    const double radius = MAX(14, 1.5 * view->scale);
    dw_circle(cr, at.x, at.y, radius);
    cairo_set_line_width(cr, 3);
    dw_set_colour(cr, dw_palette(true)->removal, 1);
    cairo_stroke(cr);
    dw_icon_draw(cr, DW_ICON_PROBLEM, view->palette, at.x + radius, at.y - radius, 22);
}

static void draw_findings(DwGroundsCanvas *self, cairo_t *cr, const DwGroundsPicture *picture) {
    const DwView *view = &self->canvas.view;
    if (self->heatmap != DW_HEATMAP_COUNT)
        dw_grounds_draw_heatmap(picture, self->heatmap, cr, view);
    if (dw_editor_is_busy(self->canvas.editor) &&
        dw_grounds_area(picture->grounds) > LARGEST_LIVE_AREA)
        return;
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++)
        if (self->agents & 1U << agent)
            dw_grounds_draw_agent(picture, agent, cr, view);
    if (self->shows_slips)
        dw_grounds_draw_slips(picture, cr, view);
}

void dw_grounds_canvas_draw_overlay(DwCanvas *canvas, cairo_t *cr) {
    DwGroundsCanvas *self = DW_GROUNDS_CANVAS(canvas);
    const DwGroundsPicture *picture = dw_grounds_picture(dw_editor_get_picture(canvas->editor));
    if (dw_editor_get_glimpse(canvas->editor))
        return;
    if (self->collapsed < 1) {
        dw_grounds_draw_veil(picture, self->collapsed, cr, &canvas->view);
        return;
    }
    draw_findings(self, cr, picture);
    if (self->area.width == 0 &&
        (dw_canvas_is_selecting(canvas) || canvas->tool == &dw_listen_tool))
        dw_canvas_draw_highlights(canvas, cr);
    if (dw_editor_get_review(canvas->editor))
        dw_review_draw_route(dw_editor_get_review(canvas->editor), cr, &canvas->view);
    const bool dragging_area = canvas->dragged && !canvas->previewing &&
                               (dw_canvas_is_selecting(canvas) || canvas->tool == &dw_area_tool);
    draw_area(canvas, cr, dragging_area ? dw_grounds_canvas_dragged_area(self) : self->area);
    draw_intention(self, cr, picture->grounds);
    if (self->fault != DW_NO_CELL)
        draw_fault(self, cr, picture->grounds);
}
