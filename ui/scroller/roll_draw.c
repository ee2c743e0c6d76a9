/* The level and the lanes are drawn only when they change. What follows the pointer, the keys or
 * the music is plain rectangles over them, so that GTK repaints only those. */
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

#include <math.h>

static void paint_scenery(void *roll, cairo_t *cr, int width, int height) {
    const DwRoll *self = roll;
    const DwScroller *level = dw_roll_level(self);
    const DwPanorama *glimpse = (const DwPanorama *)dw_editor_get_glimpse(self->editor);
    const DwReport *report = glimpse ? glimpse->report : dw_editor_get_report(self->editor);
    DwView view = dw_roll_view(self);
    view.left -= self->gutter;
    dw_set_colour(cr, view.palette->ground, 1);
    cairo_paint(cr);
    dw_scenery_draw_ribbon(level, report, cr, &view, 0, DW_ROLL_RIBBON);
    cairo_rectangle(cr, 0, DW_ROLL_RIBBON, round(view.left + level->width * view.scale), height);
    cairo_clip(cr);
    dw_scenery_draw_distance(level, report, cr, &view, true);
    dw_scenery_draw_cells(level, cr, &view,
                          DW_SCENERY_SECRETS | DW_SCENERY_WANDERER | DW_SCENERY_UNMARKED_EXIT);
    if (self->shows_route)
        dw_scenery_draw_route(level, cr, &view);
    dw_scenery_draw_blockage(level, cr, &view);
}

static GskRenderNode *render(DwRoll *self, int top, int bottom, DwPaintFunc paint) {
    const int width = gtk_widget_get_width(GTK_WIDGET(self)) - self->gutter;
    GskRenderNode *node = gsk_cairo_node_new(
        &GRAPHENE_RECT_INIT((float)self->gutter, (float)top, (float)width, (float)(bottom - top)));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);
    cairo_translate(cr, self->gutter, top);
    dw_paint_as_pixels(GTK_WIDGET(self), cr, width, bottom - top, paint, self);
    cairo_destroy(cr);
    return node;
}

typedef struct {
    double left, top, right, bottom;
} Area;

static void tint(GtkSnapshot *snapshot, Area area, DwColour colour, double alpha) {
    gtk_snapshot_append_color(
        snapshot,
        &(GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue, (float)alpha},
        &GRAPHENE_RECT_INIT((float)round(area.left), (float)round(area.top),
                            (float)(round(area.right) - round(area.left)),
                            (float)(round(area.bottom) - round(area.top))));
}

static void outline(GtkSnapshot *snapshot, Area a, DwColour colour, double alpha, double width) {
    tint(snapshot, (Area){a.left, a.top, a.right, a.top + width}, colour, alpha);
    tint(snapshot, (Area){a.left, a.bottom - width, a.right, a.bottom}, colour, alpha);
    tint(snapshot, (Area){a.left, a.top + width, a.left + width, a.bottom - width}, colour, alpha);
    tint(snapshot, (Area){a.right - width, a.top + width, a.right, a.bottom - width}, colour,
         alpha);
}

static Area span(const DwView *view, DwColumns columns, double top, double bottom) {
    return (Area){view->left + columns.first * view->scale, top,
                  view->left + (columns.last + 1) * view->scale, bottom};
}

static void mark_stretches(const DwRoll *self, GtkSnapshot *snapshot, const DwView *view) {
    const DwScroller *level = dw_roll_level(self);
    const int hovered = dw_editor_get_hovered(self->editor);
    if (hovered >= 0 && hovered < level->stretch_count)
        tint(snapshot,
             span(view, dw_scroller_stretch_columns(level, hovered), 0, self->level_bottom),
             view->palette->selection, 0.11);
    g_autoptr(GArray) selected = dw_editor_list_selected(self->editor);
    for (guint i = 0; i < selected->len; i++) {
        const DwColumns columns =
            dw_scroller_stretch_columns(level, g_array_index(selected, int, i));
        outline(snapshot, span(view, columns, 0, DW_ROLL_RIBBON), view->palette->selection, 1, 2);
        outline(snapshot, span(view, columns, DW_ROLL_RIBBON - 1, self->level_bottom),
                view->palette->selection, 0.5, 1);
    }
}

/* Shows where a note would go, both in its lane and in the level. */
static void mark_spot(const DwRoll *self, GtkSnapshot *snapshot, const DwView *view,
                      DwRollSpot spot, DwColumns columns, bool with_height) {
    const DwLane *lane = &self->lanes[spot.voice];
    const DwScroller *level = dw_roll_level(self);
    const DwColour ink = view->palette->ink;
    tint(snapshot, span(view, columns, DW_ROLL_RIBBON, self->lanes_bottom), ink, 0.07);
    outline(snapshot, span(view, columns, lane->top, lane->top + lane->height), ink, 0.4, 1);
    const int height = with_height ? dw_voice_settle(level, spot.voice, spot.x, spot.height) : 0;
    if (height == 0)
        return;
    const double note = dw_lane_note_top(lane, height);
    const double cell = view->top + (level->height - height) * view->scale;
    tint(snapshot, span(view, columns, note, note + dw_lane_note_thickness(lane)), ink, 0.45);
    if (cell >= DW_ROLL_RIBBON && cell + view->scale <= self->level_bottom)
        outline(snapshot, span(view, columns, cell, cell + view->scale), ink, 0.9, 1);
}

static void mark_playback(const DwRoll *self, GtkSnapshot *snapshot, const DwView *view) {
    const DwPlayback *playback = &self->playback;
    const double x = view->left + (playback->on ? playback->playhead : playback->cue) * view->scale;
    if (playback->on)
        tint(snapshot, (Area){x - 1, 0, x + 1, self->lanes_bottom}, view->palette->path, 1);
    else if (playback->cue > 0)
        tint(snapshot, (Area){x, DW_ROLL_RIBBON, x + 1, self->lanes_bottom}, view->palette->path,
             0.45);
}

/* Faint text that is centred on `y`, with its left edge at `x` or, if that is negative, its right
 * edge that far inside the gutter. */
static void write_in_gutter(DwRoll *self, GtkSnapshot *snapshot, const char *text, int x,
                            double y) {
    const DwColour ink = dw_current_palette()->faint_ink;
    PangoLayout *layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    PangoAttrList *small = pango_attr_list_new();
    pango_attr_list_insert(small, pango_attr_scale_new(0.72));
    pango_layout_set_attributes(layout, small);
    pango_attr_list_unref(small);
    int width = 0;
    int height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot,
                           &GRAPHENE_POINT_INIT((float)(x < 0 ? self->gutter + x - width : x),
                                                (float)round(y - height / 2.0)));
    gtk_snapshot_append_layout(snapshot, layout,
                               &(GdkRGBA){(float)ink.red, (float)ink.green, (float)ink.blue, 1});
    gtk_snapshot_restore(snapshot);
    g_object_unref(layout);
}

/* Beside the open lane: its instrument, and a scale of heights. */
static void draw_gutter(DwRoll *self, GtkSnapshot *snapshot, const DwPalette *palette) {
    for (const DwLane *lane = self->lanes; lane < self->lanes + DW_VOICE_COUNT; lane++)
        tint(snapshot, (Area){0, lane->top, self->gutter, lane->top + 1}, palette->ink, 0.12);
    const DwLane *open = &self->lanes[self->cursor.voice];
    const int bottom = open->top + open->height;
    const int below_header = open->top + gtk_widget_get_allocated_height(open->header) + 7;
    tint(snapshot, (Area){0, open->top, self->gutter, bottom}, dw_voice_colour(open->voice), 0.1);
    tint(snapshot, (Area){0, open->top, 2, bottom}, dw_voice_colour(open->voice), 1);
    write_in_gutter(self, snapshot, dw_music_instrument(open->voice), 25, below_header);
    const int rows = dw_roll_level(self)->height;
    for (int step = 2 * (8 * rows / open->height + 1), height = step; height <= rows;
         height += step) {
        const double y = dw_lane_note_top(open, height) + dw_lane_note_thickness(open) / 2;
        g_autofree char *text = g_strdup_printf("%d", height);
        if (y >= below_header)
            write_in_gutter(self, snapshot, text, -5, y);
    }
}

void dw_roll_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    DwRoll *self = DW_ROLL(widget);
    const DwView view = dw_roll_view(self);
    const int width = gtk_widget_get_width(widget);
    if (width <= self->gutter || self->level_bottom <= 0)
        return;
    if (!self->scenery)
        self->scenery = render(self, 0, self->level_bottom, paint_scenery);
    if (!self->notes)
        self->notes = render(self, self->level_bottom, self->lanes_bottom, dw_roll_paint_lanes);
    gtk_snapshot_append_node(snapshot, self->scenery);
    gtk_snapshot_append_node(snapshot, self->notes);
    gtk_snapshot_push_clip(snapshot, &GRAPHENE_RECT_INIT((float)self->gutter, 0, (float)width,
                                                         (float)self->lanes_bottom));
    mark_stretches(self, snapshot, &view);
    if (gtk_widget_has_visible_focus(widget) || self->anchor != self->cursor.x)
        mark_spot(self, snapshot, &view, self->cursor, dw_roll_range(self), true);
    if (self->aim.voice != DW_VOICE_NONE)
        mark_spot(self, snapshot, &view, self->aim, (DwColumns){self->aim.x, self->aim.x},
                  self->tool == DW_ROLL_DRAW);
    if (self->aim.voice != DW_VOICE_NONE && self->tool != DW_ROLL_DRAW &&
        dw_roll_is_on_level(self, self->pointer_y)) {
        const double top = view.top + (dw_roll_level(self)->height - self->aim.height) * view.scale;
        outline(snapshot, span(&view, (DwColumns){self->aim.x, self->aim.x}, top, top + view.scale),
                view.palette->ink, 0.9, 1);
    }
    mark_playback(self, snapshot, &view);
    gtk_snapshot_pop(snapshot);
    draw_gutter(self, snapshot, view.palette);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        gtk_widget_snapshot_child(widget, child, snapshot);
}
