#include "ui/manor/beat_strip.h"

#include "core/base/i18n.h"
#include "ui/bench/bench.h"
#include "ui/common/widgets.h"
#include "ui/manor/beat_drawing.h"
#include "ui/manor/beat_words.h"
#include "ui/manor/edits.h"

#include <math.h>

enum {
    DRAG_THRESHOLD = 4, /* pixels */
};

struct _DwBeatStrip {
    GtkWidget parent_instance;
    DwEditor *editor;
    DwAnalysis *analysis;
    GtkWidget *menu;
    GSimpleActionGroup *actions;
    int pressed;         /* the beat on which a button is down, or -1 */
    int dragged, target; /* as in DwBeatDrawing */
    double pointer_x, pointer_y;
    bool over_events;
};

G_DEFINE_FINAL_TYPE(DwBeatStrip, dw_beat_strip, GTK_TYPE_WIDGET)

static int length_of(const DwBeatStrip *self) {
    return self->analysis->journey ? self->analysis->journey->length : 0;
}

static const DwBeatFacts *facts_of(const DwBeatStrip *self, int beat) {
    g_assert(beat >= 0 && beat < length_of(self));
    return &self->analysis->journey->beats[beat];
}

/* The one that the keys and the menu act on, or -1. */
static int current_beat(const DwBeatStrip *self) {
    return length_of(self) ? dw_editor_get_selected_step(self->editor) : -1;
}

static DwBeatDrawing drawing_of(DwBeatStrip *self) {
    const DwDocument *document = dw_editor_get_document(self->editor);
    DwChart chart = dw_chart_defaults(&document->intent.curve, dw_editor_get_report(self->editor),
                                      gtk_widget_get_width(GTK_WIDGET(self)), DW_BEAT_STRIP_HEIGHT);
    chart.palette = dw_current_palette();
    chart.lettering = dw_shared_lettering();
    return (DwBeatDrawing){.manor = dw_as_manor(document->level),
                           .analysis = self->analysis,
                           .journey = self->analysis->journey,
                           .chart = chart,
                           .selected = current_beat(self),
                           .hovered = dw_editor_get_hovered_step(self->editor),
                           .dragged = self->dragged,
                           .target = self->target,
                           .offers_event = self->over_events};
}

/* -1 if there are none. */
static int beat_at(DwBeatStrip *self, double x) {
    const DwBeatDrawing drawing = drawing_of(self);
    return length_of(self) ? dw_beat_drawing_beat_at(&drawing, x) : -1;
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    DwBeatStrip *self = DW_BEAT_STRIP(widget);
    if (length_of(self) == 0)
        return;
    const DwBeatDrawing drawing = drawing_of(self);
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    dw_beat_drawing_draw(&drawing, cr);
    cairo_destroy(cr);
}

static void go_to(DwBeatStrip *self, int beat) {
    beat = CLAMP(beat, 0, length_of(self) - 1);
    dw_editor_select_step(self->editor, beat);
    dw_editor_hover_step(self->editor, beat);
}

static void edit_current(DwBeatStrip *self, DwEdit edit) {
    edit.beat = current_beat(self);
    if (edit.beat >= 0)
        dw_editor_edit(self->editor, &edit, 1);
}

static void set_event(DwBeatStrip *self, DwBeatEvent event) {
    edit_current(self, (DwEdit){.kind = DW_EDIT_SET_EVENT, .event = event});
}

static void event_chosen(DwBeatStrip *self, GVariant *event) {
    set_event(self, (DwBeatEvent)CLAMP(g_variant_get_int32(event), 0, DW_BEAT_EVENT_COUNT - 1));
}

static void toggle_lock(DwBeatStrip *self) {
    const int beat = current_beat(self);
    edit_current(self, (DwEdit){.kind = DW_EDIT_LOCK_BEAT,
                                .on = beat >= 0 && !facts_of(self, beat)->locked});
}

static void move_event(DwBeatStrip *self, int from, int to) {
    if (from < 0 || to < 0 || to >= length_of(self))
        return;
    dw_editor_edit(self->editor, &(DwEdit){.kind = DW_EDIT_MOVE_EVENT, .beat = from, .other = to},
                   1);
    go_to(self, to);
}

static void show_menu(DwBeatStrip *self) {
    const int beat = current_beat(self);
    if (beat < 0)
        return;
    const DwBeatDrawing drawing = drawing_of(self);
    const DwBeatFacts *facts = facts_of(self, beat);
    GActionMap *actions = G_ACTION_MAP(self->actions);
    dw_bench_set_state(actions, "event", g_variant_new_int32((gint32)facts->event));
    dw_bench_set_state(actions, "lock", g_variant_new_boolean(facts->locked));
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                                &(GdkRectangle){(int)dw_beat_drawing_x(&drawing, beat), 2, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void pointer_moved(DwBeatStrip *self, double x, double y) {
    /* GTK repeats the last motion whenever the layout changes. */
    if (x == self->pointer_x && y == self->pointer_y)
        return;
    self->pointer_x = x;
    self->pointer_y = y;
    const int beat = beat_at(self, x);
    self->over_events = y < DW_BEAT_EVENT_LANE;
    const bool grips = beat >= 0 && self->over_events && facts_of(self, beat)->event;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), self->dragged >= 0 ? "grabbing"
                                                      : grips            ? "grab"
                                                                         : NULL);
    dw_editor_hover_step(self->editor, beat);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void stop_hovering(DwBeatStrip *self) {
    self->over_events = false;
    /* The focus also leaves as the strip is taken out for another kind of level. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        dw_editor_hover_step(self->editor, -1);
}

static void let_go(DwBeatStrip *self) {
    self->pressed = self->dragged = self->target = -1;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drag_began(DwBeatStrip *self, double x) {
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->pressed = beat_at(self, x);
    if (self->pressed >= 0)
        go_to(self, self->pressed);
}

static void drag_moved(DwBeatStrip *self, double dx, double dy, GtkGestureDrag *gesture) {
    double x = 0;
    double y = 0;
    if (self->pressed < 0 || !gtk_gesture_drag_get_start_point(gesture, &x, &y) ||
        (self->dragged < 0 && fabs(dx) < DRAG_THRESHOLD) || y >= DW_BEAT_EVENT_LANE ||
        facts_of(self, self->pressed)->event == DW_BEAT_NONE)
        return;
    self->dragged = self->pressed;
    self->target = beat_at(self, x + dx);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drag_ended(DwBeatStrip *self, double dx, double dy, GtkGestureDrag *gesture) {
    double x = 0;
    double y = 0;
    drag_moved(self, dx, dy, gesture);
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    const bool clicked = self->pressed >= 0 && hypot(dx, dy) < DRAG_THRESHOLD;
    const int from = self->dragged;
    const int to = self->target;
    let_go(self);
    if (from >= 0)
        move_event(self, from, to);
    else if (clicked && y < DW_BEAT_EVENT_LANE)
        show_menu(self);
    else if (clicked)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.visit-selected", NULL);
}

static void right_clicked(DwBeatStrip *self, int presses, double x) {
    if (self->pressed >= 0 || length_of(self) == 0)
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    go_to(self, beat_at(self, x));
    show_menu(self);
}

static const guint event_keys[DW_BEAT_EVENT_COUNT] = {GDK_KEY_Delete, GDK_KEY_o, GDK_KEY_s,
                                                      GDK_KEY_m, GDK_KEY_c};

static gboolean key_pressed(DwBeatStrip *self, guint key, guint code, GdkModifierType state) {
    if (length_of(self) == 0 || state & (GDK_CONTROL_MASK | GDK_ALT_MASK) ||
        gtk_widget_get_visible(self->menu))
        return FALSE;
    key = key == GDK_KEY_BackSpace ? GDK_KEY_Delete : gdk_keyval_to_lower(key);
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++) {
        if (key == event_keys[event]) {
            set_event(self, event);
            return TRUE;
        }
    }
    const int beat = current_beat(self);
    const int next = beat + (key == GDK_KEY_Right ? 1 : -1);
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        if (state & GDK_SHIFT_MASK)
            move_event(self, beat, next);
        else
            go_to(self, next);
        return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_End:
        go_to(self, key == GDK_KEY_End ? DW_MAX_BEATS : 0);
        return TRUE;
    case GDK_KEY_l:
        toggle_lock(self);
        return TRUE;
    case GDK_KEY_Return:
    case GDK_KEY_Menu:
        show_menu(self);
        return TRUE;
    case GDK_KEY_Escape:
        let_go(self);
        stop_hovering(self);
        return FALSE;
    default:
        return FALSE;
    }
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                              GtkTooltip *tooltip) {
    DwBeatStrip *self = DW_BEAT_STRIP(widget);
    const int beat = keyboard ? current_beat(self) : beat_at(self, x);
    if (beat < 0 || self->pressed >= 0 || gtk_widget_get_visible(self->menu))
        return FALSE;
    g_autofree char *about = dw_beat_describe(dw_editor_get_document(self->editor), beat);
    g_autofree char *text = g_strjoin("\n", about,
                                      keyboard || y >= DW_BEAT_EVENT_LANE ? NULL
                                      : facts_of(self, beat)->event
                                          ? _("Drag to move the event; click to change or lock it")
                                          : _("Click to add an event"),
                                      NULL);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void show_selection(DwBeatStrip *self) {
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (dw_editor_is_busy(self->editor))
        return;
    const int beat = current_beat(self);
    g_autofree char *text =
        beat < 0 ? g_strdup("") : dw_beat_describe(dw_editor_get_document(self->editor), beat);
    dw_widget_set_accessible_description(GTK_WIDGET(self), text);
}

static void show_document(DwBeatStrip *self) {
    const DwManor *manor = dw_as_manor(dw_editor_get_document(self->editor)->level);
    g_clear_pointer(&self->analysis, dw_analysis_unref);
    self->analysis = dw_manor_analyse(manor);
    if (MAX(self->pressed, self->target) >= length_of(self))
        let_go(self);
    gtk_widget_set_visible(GTK_WIDGET(self), manor->paced);
    show_selection(self);
}

GtkWidget *dw_beat_strip_new(DwEditor *editor) {
    g_return_val_if_fail(DW_IS_EDITOR(editor), NULL);
    DwBeatStrip *self = g_object_new(DW_TYPE_BEAT_STRIP, NULL);
    self->editor = editor;
    show_document(self);
    DW_WATCH(editor, "changed", show_document, self);
    DW_WATCH(editor, "selection-changed", show_selection, self);
    DW_WATCH(editor, "hover-changed", gtk_widget_queue_draw, self);
    return GTK_WIDGET(self);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline) {
    gtk_popover_present(GTK_POPOVER(DW_BEAT_STRIP(widget)->menu));
}

static void dispose(GObject *object) {
    DwBeatStrip *self = DW_BEAT_STRIP(object);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_object(&self->actions);
    g_clear_pointer(&self->analysis, dw_analysis_unref);
    G_OBJECT_CLASS(dw_beat_strip_parent_class)->dispose(object);
}

static void dw_beat_strip_class_init(DwBeatStripClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->snapshot = snapshot;
    widget_class->size_allocate = size_allocate;
    widget_class->query_tooltip = query_tooltip;
    gtk_widget_class_set_css_name(widget_class, "beats");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static GMenuItem *new_item(const char *label, const char *action, guint key) {
    GMenuItem *item = g_menu_item_new(label, action);
    g_menu_item_set_attribute(item, "accel", "s", gdk_keyval_name(key));
    return item;
}

static void add_menu(DwBeatStrip *self) {
    self->actions = g_simple_action_group_new();
    dw_bench_add_action(G_ACTION_MAP(self->actions), "event", G_VARIANT_TYPE_INT32,
                        g_variant_new_int32(0), G_CALLBACK(event_chosen), self);
    dw_bench_add_action(G_ACTION_MAP(self->actions), "lock", NULL, g_variant_new_boolean(FALSE),
                        G_CALLBACK(toggle_lock), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "beat", G_ACTION_GROUP(self->actions));
    g_autoptr(GMenu) events = g_menu_new();
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++) {
        g_autofree char *action = g_strdup_printf("beat.event(%d)", event);
        g_autoptr(GMenuItem) item = new_item(dw_event_title(event), action, event_keys[event]);
        g_menu_append_item(events, item);
    }
    g_autoptr(GMenuItem) lock = new_item(_("Lock Beat"), "beat.lock", GDK_KEY_l);
    g_autoptr(GMenu) locks = g_menu_new();
    g_menu_append_item(locks, lock);
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(events));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(locks));
    self->menu = g_object_new(GTK_TYPE_POPOVER_MENU, "menu-model", menu, "has-arrow", FALSE,
                              "position", GTK_POS_TOP, NULL);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    DW_WATCH(self->menu, "closed", gtk_widget_grab_focus, self);
}

static void add_controllers(DwBeatStrip *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    DW_WATCH(motion, "motion", pointer_moved, self);
    DW_WATCH(motion, "leave", stop_hovering, self);
    gtk_widget_add_controller(widget, motion);
    GtkEventController *focus = gtk_event_controller_focus_new();
    DW_WATCH(focus, "leave", stop_hovering, self);
    gtk_widget_add_controller(widget, focus);
    GtkGesture *drag = gtk_gesture_drag_new();
    DW_WATCH(drag, "drag-begin", drag_began, self);
    DW_WATCH(drag, "drag-update", drag_moved, self);
    DW_WATCH(drag, "drag-end", drag_ended, self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    DW_WATCH(click, "pressed", right_clicked, self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    GtkEventController *keys = gtk_event_controller_key_new();
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    gtk_widget_add_controller(widget, keys);
}

static void dw_beat_strip_init(DwBeatStrip *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    self->pressed = self->dragged = self->target = -1;
    gtk_widget_set_size_request(widget, -1, DW_BEAT_STRIP_HEIGHT);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_has_tooltip(widget, TRUE);
    dw_widget_set_accessible_name(widget, _("Beat strip"));
    dw_widget_follow_theme(widget);
    add_menu(self);
    add_controllers(self);
}
