/* The roll's layout, scrolling and zooming. */
#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

#include <math.h>

enum {
    NARROWEST_LANE = 17,
    WIDEST_LANE = 30,
    SMALLEST_OPEN_LANE = 64,
    SMALLEST_VIEW = 200,
    SMALLEST_FITTED_TILE = 6,
    FEWEST_FITTED_ROWS = 10,
    MOST_FITTED_ROWS = 24,
    LARGEST_TILE = 96,
    REVEAL_MARGIN = 2, /* columns */
};

G_DEFINE_FINAL_TYPE(DwRoll, dw_roll, GTK_TYPE_WIDGET)

const DwScroller *dw_roll_level(const DwRoll *self) {
    const DwPanorama *glimpse = (const DwPanorama *)dw_editor_get_glimpse(self->editor);
    return glimpse ? glimpse->level : dw_as_scroller(dw_editor_get_document(self->editor)->level);
}

static double view_width(const DwRoll *self) {
    return MAX(gtk_widget_get_width(GTK_WIDGET(self)) - self->gutter, 1);
}

static double scale_of(const DwRoll *self) {
    const int fitted = (self->level_bottom - DW_ROLL_RIBBON) /
                       CLAMP(dw_roll_level(self)->height, FEWEST_FITTED_ROWS, MOST_FITTED_ROWS);
    if (self->zoom == 0)
        return MAX(fitted, SMALLEST_FITTED_TILE);
    /* Whole pixels for each tile keep the grid even. */
    return self->zoom >= SMALLEST_FITTED_TILE ? floor(self->zoom) : self->zoom;
}

DwView dw_roll_view(const DwRoll *self) {
    const double scale = scale_of(self);
    return (DwView){
        .left = self->gutter - round(gtk_adjustment_get_value(self->columns) * scale),
        .top = self->level_bottom - round((dw_roll_level(self)->height - self->lift) * scale),
        .scale = scale,
        .palette = dw_current_palette(),
        .lettering = dw_shared_lettering(),
    };
}

double dw_roll_get_middle(const DwRoll *self) {
    return gtk_adjustment_get_value(self->columns) +
           gtk_adjustment_get_page_size(self->columns) / 2;
}

void dw_roll_redraw(DwRoll *self, bool scenery) {
    if (scenery)
        g_clear_pointer(&self->scenery, gsk_render_node_unref);
    g_clear_pointer(&self->notes, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void dw_roll_set_lift(DwRoll *self, double lift) {
    const double rows = (self->level_bottom - DW_ROLL_RIBBON) / scale_of(self);
    self->lift = MAX(0, MIN(lift, dw_roll_level(self)->height - rows));
    dw_roll_redraw(self, true);
}

static void scroll_to(DwRoll *self, double first) {
    const int width = dw_roll_level(self)->width;
    const double page = MIN(view_width(self) / scale_of(self), width);
    gtk_adjustment_configure(self->columns, first, 0, width, 2, 0.8 * page, page);
    dw_roll_set_lift(self, self->lift);
}

void dw_roll_zoom_about(DwRoll *self, double factor, double pixel) {
    const DwView before = dw_roll_view(self);
    const double whole = view_width(self) / dw_roll_level(self)->width;
    const double wanted = factor * (self->zoom > 0 ? self->zoom : before.scale);
    const double least = factor > 0 ? MIN(whole, SMALLEST_FITTED_TILE) : whole;
    self->zoom = MIN(MAX(wanted, MAX(least, 1)), LARGEST_TILE);
    scroll_to(self, (pixel - before.left) / before.scale - (pixel - self->gutter) / scale_of(self));
}

/* Asked for the whole level when it is already in view, it goes back to the usual size. */
void dw_roll_zoom(DwRoll *self, double factor) {
    g_return_if_fail(DW_IS_ROLL(self) && factor >= 0);
    const double before = self->zoom;
    dw_roll_zoom_about(self, factor, self->gutter + view_width(self) / 2);
    if (factor == 0 && self->zoom == before) {
        self->zoom = 0;
        scroll_to(self, self->cursor.x - view_width(self) / scale_of(self) / 2);
    }
}

void dw_roll_reveal(DwRoll *self, DwColumns columns) {
    gtk_adjustment_clamp_page(self->columns, columns.first - REVEAL_MARGIN,
                              columns.last + 1 + REVEAL_MARGIN);
}

static int least(GtkWidget *widget, GtkOrientation orientation) {
    int size = 0;
    gtk_widget_measure(widget, orientation, -1, &size, NULL, NULL, NULL);
    return size;
}

static int gutter_width(const DwRoll *self) {
    int width = least(self->controls, GTK_ORIENTATION_HORIZONTAL);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        width = MAX(width, least(self->lanes[voice].header, GTK_ORIENTATION_HORIZONTAL));
    return width;
}

static int narrowest_lane(const DwRoll *self) {
    const int header = least(self->lanes[0].header, GTK_ORIENTATION_VERTICAL);
    return MAX(header, NARROWEST_LANE);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int across, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline) {
    const DwRoll *self = DW_ROLL(widget);
    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                              ? gutter_width(self) + SMALLEST_VIEW
                              : least(self->controls, orientation) + SMALLEST_OPEN_LANE +
                                    (DW_VOICE_COUNT - 1) * narrowest_lane(self) +
                                    least(self->scrollbar, orientation);
}

static void place(GtkWidget *child, int x, int y, int width, int height) {
    gtk_widget_size_allocate(child, &(GtkAllocation){x, y, width, height}, -1);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline) {
    DwRoll *self = DW_ROLL(widget);
    int least_height = 0;
    measure(widget, GTK_ORIENTATION_VERTICAL, -1, &least_height, &(int){0}, NULL, NULL);
    const int spare = MAX(height - least_height, 0);
    const int narrow = narrowest_lane(self) + MIN(spare / 40, WIDEST_LANE - NARROWEST_LANE);
    const int open = SMALLEST_OPEN_LANE + spare / 4;
    self->gutter = gutter_width(self);
    self->lanes_bottom = height - least(self->scrollbar, GTK_ORIENTATION_VERTICAL);
    self->level_bottom = self->lanes_bottom - open - (DW_VOICE_COUNT - 1) * narrow;
    place(self->controls, 0, 0, self->gutter, self->level_bottom);
    for (int voice = 0, top = self->level_bottom; voice < DW_VOICE_COUNT; voice++) {
        DwLane *lane = &self->lanes[voice];
        lane->top = top;
        lane->height = voice == self->cursor.voice ? open : narrow;
        place(lane->header, 0, top, self->gutter, narrow);
        top += lane->height;
    }
    scroll_to(self, gtk_adjustment_get_value(self->columns));
    place(self->scrollbar, self->gutter, self->lanes_bottom, width - self->gutter,
          height - self->lanes_bottom);
}

static void document_changed(DwRoll *self) {
    /* Undo, for one, ends a preview from outside. */
    if (self->stroke && !dw_editor_is_previewing(self->editor))
        dw_roll_end_stroke(self, false);
    self->glimpse = NULL;
    dw_roll_set_cursor(self, self->cursor, true);
    scroll_to(self, gtk_adjustment_get_value(self->columns));
    dw_roll_update_controls(self);
}

static void document_replaced(DwRoll *self) {
    dw_roll_set_listening(self, false);
    dw_roll_set_cue(self, 0);
    self->zoom = self->lift = 0;
    dw_roll_set_cursor(self, (DwRollSpot){self->cursor.voice, 0, self->cursor.height}, false);
    scroll_to(self, 0);
    dw_editor_select(self->editor, 0);
}

static void selection_changed(DwRoll *self) {
    const int selected = dw_editor_get_selected(self->editor);
    /* The roll's own clicks and keys select what is already in view. */
    if (selected >= 0 && !gtk_widget_is_focus(GTK_WIDGET(self)))
        dw_roll_reveal(self, dw_scroller_stretch_columns(dw_roll_level(self), selected));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void hover_changed(DwRoll *self) {
    if (self->glimpse != dw_editor_get_glimpse(self->editor))
        dw_roll_redraw(self, true);
    self->glimpse = dw_editor_get_glimpse(self->editor);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void looks_changed(DwRoll *self) {
    dw_roll_redraw(self, true);
}

static void scrolled(DwRoll *self) {
    dw_roll_redraw(self, true);
    g_signal_emit_by_name(self, "scrolled");
}

DwRoll *dw_roll_new(const DwBenchContext *context) {
    g_return_val_if_fail(context && context->editor, NULL);
    DwRoll *self = g_object_new(DW_TYPE_ROLL, NULL);
    self->editor = context->editor;
    self->player = context->player;
    self->actions = g_object_ref(context->actions);
    dw_roll_add_controls(self);
    dw_roll_add_pointer(self);
    dw_roll_add_keys(self);
    dw_roll_watch_playback(self);
    DW_WATCH(self->editor, "changed", document_changed, self);
    DW_WATCH(self->editor, "replaced", document_replaced, self);
    DW_WATCH(self->editor, "selection-changed", selection_changed, self);
    DW_WATCH(self->editor, "hover-changed", hover_changed, self);
    DW_WATCH(adw_style_manager_get_default(), "notify::dark", looks_changed, self);
    DW_WATCH(adw_style_manager_get_default(), "notify::high-contrast", looks_changed, self);
    DW_WATCH(self, "notify::scale-factor", looks_changed, self);
    DW_WATCH(self->columns, "value-changed", scrolled, self);
    document_changed(self);
    document_replaced(self);
    return self;
}

static void dispose(GObject *object) {
    DwRoll *self = DW_ROLL(object);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
        gtk_widget_unparent(child);
    g_clear_object(&self->actions);
    g_clear_pointer(&self->scenery, gsk_render_node_unref);
    g_clear_pointer(&self->notes, gsk_render_node_unref);
    g_clear_pointer(&self->stroke, dw_voice_stroke_free);
    g_clear_pointer(&self->playback.orchestra, dw_orchestra_free);
    g_clear_pointer(&self->playback.level, dw_scroller_unref);
    G_OBJECT_CLASS(dw_roll_parent_class)->dispose(object);
}

/* Its buttons are for the pointer: the roll has a key for each. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction) {
    return !gtk_widget_is_focus(widget) && gtk_widget_grab_focus(widget);
}

static void dw_roll_class_init(DwRollClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->measure = measure;
    widget_class->size_allocate = size_allocate;
    widget_class->snapshot = dw_roll_snapshot;
    widget_class->focus = focus;
    gtk_widget_class_set_css_name(widget_class, "roll");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    dw_signal_new(class, "place-activated", G_TYPE_NONE);
    dw_signal_new(class, "scrolled", G_TYPE_NONE);
}

static void dw_roll_init(DwRoll *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    self->shows_route = self->accompanies = true;
    self->cursor = (DwRollSpot){DW_VOICE_GROUND, 0, 2};
    self->aim.voice = DW_VOICE_NONE;
    self->columns = gtk_adjustment_new(0, 0, 0, 0, 0, 0);
    self->scrollbar = gtk_scrollbar_new(GTK_ORIENTATION_HORIZONTAL, self->columns);
    dw_widget_set_accessible_name(self->scrollbar, _("Columns in view"));
    gtk_widget_set_parent(self->scrollbar, widget);
    /* A level runs left to right in every language. */
    gtk_widget_set_direction(self->scrollbar, GTK_TEXT_DIR_LTR);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_overflow(widget, GTK_OVERFLOW_HIDDEN);
    g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);
}
