#include "ui/sounds/tour.h"

#include "ui/common/widgets.h"

enum {
    STRIDE_MILLISECONDS = 33
};

struct _DwTour {
    GObject parent_instance;
    DwEditor *editor;
    DwPlayer *player;
    DwCanvas *canvas;
    bool present;
    DwListener listener;
    double step;        /* along the path; below 0 off it */
    int announced_step; /* the last that the walk selected */
    guint stride;
    gint64 began;
};

G_DEFINE_FINAL_TYPE(DwTour, dw_tour, G_TYPE_OBJECT)

static void show_listener(DwTour *self) {
    if (self->present)
        dw_player_update_scene(self->player, &self->listener, NULL, 0);
    if (self->canvas)
        dw_canvas_show_listener(self->canvas, self->present ? &self->listener : NULL);
    g_signal_emit_by_name(self->editor, "redraw-chart");
}

static void halt(DwTour *self) {
    if (!self->stride)
        return;
    g_clear_handle_id(&self->stride, g_source_remove);
    g_signal_emit_by_name(self, "changed");
}

static void leave(DwTour *self) {
    self->present = false;
    halt(self);
    show_listener(self);
}

static void enter(DwTour *self) {
    if (!self->present)
        dw_player_start_scene(self->player, dw_editor_get_document(self->editor));
    self->present = true;
}

static void stand_at(DwTour *self, DwSoundSpot at) {
    const int place = dw_picture_place_at(dw_editor_get_picture(self->editor), at.x, at.y);
    if (place < 0) {
        dw_player_stop(self->player);
        return;
    }
    self->listener = (DwListener){place, at, 0};
    /* The house sounds as it does at the selected step, or else when this place is first entered.
     */
    const DwReport *report = dw_editor_get_report(self->editor);
    const int selected = dw_editor_get_selected_step(self->editor);
    self->step =
        selected >= 0 && report->path[selected] == place ? selected : report->places[place].step;
    dw_player_set_scene_step(self->player, self->step >= 0 ? self->step : selected);
    show_listener(self);
}

/* Outside the house, the listener waits where it last was. */
static void put_listener(DwTour *self, const DwPoint *point) {
    if (dw_picture_place_at(dw_editor_get_picture(self->editor), point->x, point->y) < 0)
        return;
    halt(self);
    enter(self);
    stand_at(self, (DwSoundSpot){point->x, point->y});
}

static void tool_put_away(DwTour *self) {
    if (self->present && !self->stride)
        dw_player_stop(self->player);
}

/* Where rooms recur, the plan shows each as it is at the selected step. */
static void select_step(DwTour *self, int step) {
    const DwReport *report = dw_editor_get_report(self->editor);
    if (report->steps && step != self->announced_step && step < report->path_length) {
        self->announced_step = step;
        dw_editor_select_step(self->editor, step);
    }
}

static gboolean take_stride(gpointer tour) {
    DwTour *self = tour;
    const DwWalk *walk = dw_player_get_walk(self->player);
    const double seconds = (double)(g_get_monotonic_time() - self->began) / G_USEC_PER_SEC;
    if (seconds >= dw_walk_seconds(walk)) {
        dw_player_stop(self->player);
        return G_SOURCE_REMOVE;
    }
    self->listener = dw_walk_listener(walk, seconds, &self->step);
    dw_player_set_scene_step(self->player, self->step);
    show_listener(self);
    select_step(self, (int)(self->step + 0.5));
    return G_SOURCE_CONTINUE;
}

void dw_tour_walk(DwTour *self) {
    halt(self);
    enter(self);
    self->announced_step = -1;
    self->began = g_get_monotonic_time();
    self->stride = g_timeout_add(STRIDE_MILLISECONDS, take_stride, self);
    g_signal_emit_by_name(self, "changed");
    take_stride(self);
}

bool dw_tour_is_walking(const DwTour *self) {
    return self->stride != 0;
}

/* Rooms and sounds flicker past during a run, so the last settled house is heard until it ends. */
static void follow_document(DwTour *self) {
    if (!self->present || dw_editor_is_busy(self->editor))
        return;
    dw_player_revise_scene(self->player, dw_editor_get_document(self->editor));
    if (!self->stride)
        stand_at(self, self->listener.at);
}

static void draw_playhead(DwTour *self, const DwChartCanvas *canvas) {
    const DwChart *chart = canvas->chart;
    const int last = chart->report->path_length - 1;
    if (!self->present || self->step < 0 || last < 1)
        return;
    const double step = MIN(self->step, last);
    const int before = MIN((int)step, last - 1);
    const double *tension = &chart->report->tension[before];
    const double x = dw_chart_x(chart, step * (chart->intended->count - 1) / last);
    cairo_t *cr = canvas->cr;
    cairo_new_path(cr);
    cairo_move_to(cr, x, dw_chart_y(chart, 0));
    cairo_line_to(cr, x, dw_chart_y(chart, chart->top));
    cairo_set_line_width(cr, 2);
    dw_set_colour(cr, chart->palette->ink, 0.9);
    cairo_stroke(cr);
    dw_circle(cr, x, dw_chart_y(chart, tension[0] + (tension[1] - tension[0]) * (step - before)),
              5);
    cairo_fill(cr);
}

void dw_tour_set_canvas(DwTour *self, DwCanvas *canvas) {
    self->canvas = canvas;
    if (!canvas)
        return;
    DW_WATCH(canvas, "listener-put", put_listener, self);
    DW_WATCH(canvas, "listener-lifted", tool_put_away, self);
}

DwTour *dw_tour_new(DwCollection *collection, DwPlayer *player) {
    DwTour *self = g_object_new(DW_TYPE_TOUR, NULL);
    self->editor = dw_collection_get_editor(collection);
    self->player = player;

    DW_WATCH(player, "scene-ended", leave, self);
    DW_WATCH(collection, "changed", follow_document, self);
    DW_WATCH(self->editor, "changed", follow_document, self);
    DW_WATCH(self->editor, "decorate-chart", draw_playhead, self);
    return self;
}

static void finalize(GObject *object) {
    g_clear_handle_id(&DW_TOUR(object)->stride, g_source_remove);
    G_OBJECT_CLASS(dw_tour_parent_class)->finalize(object);
}

static void dw_tour_class_init(DwTourClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    dw_signal_new(class, "changed", G_TYPE_NONE);
}

static void dw_tour_init(DwTour *self) {
}
