#include "ui/scroller/stage.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/scroller/play/chase.h"
#include "ui/common/system.h"
#include "ui/common/widgets.h"
#include "ui/scroller/hud.h"
#include "ui/scroller/looks.h"

/* Letters go by their place on the keyboard, so that they stay together in every layout. */
static const struct {
    guint key;
    DwKeyPosition position;
    DwButton button;
} BINDINGS[] = {
    {GDK_KEY_Left, DW_KEY_NONE, DW_BUTTON_LEFT},
    {0, DW_KEY_A, DW_BUTTON_LEFT},
    {GDK_KEY_Right, DW_KEY_NONE, DW_BUTTON_RIGHT},
    {0, DW_KEY_D, DW_BUTTON_RIGHT},
    {GDK_KEY_Up, DW_KEY_NONE, DW_BUTTON_JUMP},
    {0, DW_KEY_W, DW_BUTTON_JUMP},
    {GDK_KEY_space, DW_KEY_NONE, DW_BUTTON_JUMP},
    {GDK_KEY_Shift_L, DW_KEY_LEFT_SHIFT, DW_BUTTON_RUN},
    {GDK_KEY_Shift_R, DW_KEY_RIGHT_SHIFT, DW_BUTTON_RUN},
};

struct _DwChaseStage {
    GtkWidget parent_instance;
    DwPlayer *player;
    DwChase *chase;
    bool will_watch, paused;
    unsigned held;   /* a bit for each binding */
    unsigned tapped; /* the same, kept until a tick has seen it, so that no tap is lost */
    int stretch;
    guint tick;
    gint64 last_frame;
};

G_DEFINE_FINAL_TYPE(DwChaseStage, dw_chase_stage, GTK_TYPE_WIDGET)

static void show_state(DwChaseStage *self) {
    const char *banner = dw_chase_banner(self->chase, self->paused);
    self->stretch = dw_chase_stretch(self->chase);
    g_autofree char *name = g_strdup_printf(
        _("Playtest: %s"), banner ? banner : self->chase->report->places[self->stretch].title);
    dw_widget_set_accessible_name(GTK_WIDGET(self), name);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), banner ? NULL : "none");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void follow_with_ears(DwChaseStage *self) {
    const DwListener listener = {
        self->stretch, {dw_chase_x(self->chase), self->chase->report->places[self->stretch].y}, 0};
    dw_player_update_scene(self->player, &listener, NULL, 0);
}

static gboolean advance(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwChaseStage *self = DW_CHASE_STAGE(widget);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    unsigned buttons = 0;
    for (int i = 0; i < DW_COUNT(BINDINGS); i++)
        buttons |= (self->held | self->tapped) >> i & 1 ? BINDINGS[i].button : 0;
    const double seconds = self->last_frame ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
    if (dw_chase_advance(self->chase, buttons, seconds) > 0)
        self->tapped = 0;
    self->last_frame = now;
    const bool over = dw_chase_is_over(self->chase);
    if (over || self->stretch != dw_chase_stretch(self->chase))
        show_state(self);
    follow_with_ears(self);
    gtk_widget_queue_draw(widget);
    self->tick = over ? 0 : self->tick;
    return !over;
}

static void set_running(DwChaseStage *self, bool running) {
    if (self->tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = running ? gtk_widget_add_tick_callback(GTK_WIDGET(self), advance, NULL, NULL) : 0;
    self->paused = !running;
    self->last_frame = 0;
    self->tapped = 0;
    if (self->chase)
        show_state(self);
}

static void begin(DwChaseStage *self, const DwDocument *document, bool watching) {
    G_GNUC_UNUSED g_autoptr(DwChase) earlier = self->chase;
    self->chase = dw_chase_new(document, watching);
    set_running(self, true);
}

bool dw_chase_stage_start(GtkWidget *stage, const DwDocument *document, GError **error) {
    DwChaseStage *self = DW_CHASE_STAGE(stage);
    begin(self, document, self->will_watch);
    self->will_watch = false;
    return true;
}

void dw_chase_stage_stop(GtkWidget *stage) {
    DwChaseStage *self = DW_CHASE_STAGE(stage);
    g_clear_pointer(&self->chase, dw_chase_free);
    set_running(self, false);
}

static void watch(DwChaseStage *self) {
    self->will_watch = !self->chase;
    if (self->chase)
        begin(self, self->chase->document, true);
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.play", NULL);
}

static void paint(void *stage, cairo_t *cr, int width, int height) {
    const DwChaseStage *self = stage;
    dw_chase_draw(self->chase, cr, width, height);
    dw_chase_draw_hud(self->chase, self->paused, cr, width, height);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    if (!DW_CHASE_STAGE(widget)->chase || width < 1 || height < 1)
        return;
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    dw_paint_as_pixels(widget, cr, width, height, paint, widget);
    cairo_destroy(cr);
}

static unsigned bindings_of(guint key, guint code) {
    const DwKeyPosition position = dw_key_position(code);
    unsigned found = 0;
    for (int i = 0; i < DW_COUNT(BINDINGS); i++)
        if ((key && key == BINDINGS[i].key) ||
            (position != DW_KEY_NONE && position == BINDINGS[i].position))
            found |= 1U << i;
    return found;
}

static gboolean key_pressed(DwChaseStage *self, guint key, guint code, GdkModifierType keys) {
    if (!self->chase || keys & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    const unsigned bindings = bindings_of(key, code);
    const bool over = dw_chase_is_over(self->chase);
    key = gdk_keyval_to_lower(key);
    self->held |= bindings;
    self->tapped |= bindings;
    if (key == GDK_KEY_Escape)
        g_signal_emit_by_name(self, "left");
    else if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
        begin(self, self->chase->document, !self->chase->watching);
    else if (!bindings && (key == GDK_KEY_r || (over && key == GDK_KEY_Return)))
        begin(self, self->chase->document, self->chase->watching);
    else if (!bindings && (key == GDK_KEY_p || key == GDK_KEY_Return))
        set_running(self, self->paused);
    return TRUE;
}

static void key_released(DwChaseStage *self, guint key, guint code) {
    self->held &= ~bindings_of(key, code);
}

static void clicked(DwChaseStage *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (self->chase && self->paused)
        set_running(self, true);
}

static void focus_left(DwChaseStage *self) {
    self->held = 0;
    set_running(self, false);
}

GtkWidget *dw_chase_stage_new(const DwBenchContext *context) {
    DwChaseStage *self = g_object_new(DW_TYPE_CHASE_STAGE, NULL);
    self->player = context->player;
    dw_bench_add_action(context->actions, "watch", NULL, NULL, G_CALLBACK(watch), self);
    return GTK_WIDGET(self);
}

static void finalize(GObject *object) {
    g_clear_pointer(&DW_CHASE_STAGE(object)->chase, dw_chase_free);
    G_OBJECT_CLASS(dw_chase_stage_parent_class)->finalize(object);
}

static void dw_chase_stage_class_init(DwChaseStageClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
    dw_signal_new(class, "left", G_TYPE_NONE);
}

static void dw_chase_stage_init(DwChaseStage *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    gtk_widget_set_focusable(widget, TRUE);
    dw_widget_set_accessible_name(widget, _("Side-scroller playtest"));
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    DW_WATCH(keys, "key-released", key_released, self);
    DW_WATCH(focus, "leave", focus_left, self);
    DW_WATCH(click, "pressed", clicked, self);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, focus);
    gtk_widget_add_controller(widget, click);
}
