#include "ui/play/stage.h"

#include "core/base/i18n.h"
#include "ui/common/widgets.h"
#include "ui/play/controls.h"
#include "ui/play/hud.h"

enum {
    FRAME_PIXELS = 720 * 450, /* whatever the window's size; the frame is scaled to it */
    WARM_UP_SECONDS = 2,
};

struct _DwPlayStage {
    GtkWidget parent_instance;
    DwRenderer *renderer; /* NULL until its textures are painted */
    guint warm_up;
    bool warming;
    DwGame *game;
    DwRecord *earlier; /* the attempt before a restart, in case the new one is left untried */
    DwCamera camera;
    DwControls controls;
    DwHud hud;
    bool paused;
    guint tick;
    gint64 last_frame;
};

G_DEFINE_FINAL_TYPE(DwPlayStage, dw_play_stage, GTK_TYPE_WIDGET)

static void paint_textures(GTask *task, gpointer stage, gpointer data, GCancellable *cancellable) {
    g_task_return_pointer(task, dw_renderer_new(), (GDestroyNotify)dw_renderer_free);
}

static void textures_painted(GObject *stage, GAsyncResult *result, gpointer data) {
    DW_PLAY_STAGE(stage)->renderer = g_task_propagate_pointer(G_TASK(result), NULL);
}

/* Done ahead of time, so that Play starts at once. */
static gboolean warm_up(gpointer data) {
    DwPlayStage *self = data;
    g_clear_handle_id(&self->warm_up, g_source_remove);
    if (!self->warming) {
        self->warming = true;
        g_autoptr(GTask) task = g_task_new(self, NULL, textures_painted, NULL);
        g_task_run_in_thread(task, paint_textures);
    }
    return G_SOURCE_REMOVE;
}

static void show_state(DwPlayStage *self) {
    const DwGame *game = self->game;
    const char *banner = dw_hud_banner(game, self->paused);
    g_autofree char *name = g_strdup_printf(
        _("Playtest: %s"), banner ? banner : game->world->report->places[game->player.place].title);
    dw_widget_set_accessible_name(GTK_WIDGET(self), name);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), banner ? "default" : "none");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean advance(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwPlayStage *self = DW_PLAY_STAGE(widget);
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds =
        self->last_frame && self->renderer ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
    self->last_frame = now;
    const DwInput input =
        dw_controls_take(&self->controls, &self->game->player, self->camera, MIN(seconds, 0.25));
    dw_game_advance(self->game, &input, seconds);
    for (DwEvent event; dw_game_next_event(self->game, &event);) {
        dw_hud_hear(&self->hud, self->game, &event);
        show_state(self);
    }
    g_signal_emit_by_name(self, "advanced", self->game);
    gtk_widget_queue_draw(widget);
    return G_SOURCE_CONTINUE;
}

static void set_running(DwPlayStage *self, bool running) {
    if (self->tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
    self->tick = running ? gtk_widget_add_tick_callback(GTK_WIDGET(self), advance, NULL, NULL) : 0;
    self->paused = !running;
    self->last_frame = 0;
    dw_controls_release_all(&self->controls);
    if (self->game)
        show_state(self);
}

static void restart(DwPlayStage *self) {
    g_clear_pointer(&self->earlier, dw_record_free);
    self->earlier = dw_record_copy(self->game->record);
    dw_game_restart(self->game);
    self->hud = (DwHud){0};
    set_running(self, true);
}

bool dw_play_stage_start(DwPlayStage *self, const DwDocument *document, GError **error) {
    g_return_val_if_fail(!self->game, false);
    self->game = dw_game_new(document, document->intent.seed, error);
    if (!self->game)
        return false;
    self->hud = (DwHud){.notice = self->game->world->goal < 0
                                      ? _("This level has no item, so it cannot be won.")
                                      : NULL};
    self->camera = dw_world_has_camera(self->game->world, DW_CAMERA_EYES) ? DW_CAMERA_EYES
                                                                          : DW_CAMERA_OVERHEAD;
    warm_up(self);
    set_running(self, true);
    return true;
}

DwRecord *dw_play_stage_stop(DwPlayStage *self) {
    g_autoptr(DwGame) game = g_steal_pointer(&self->game);
    g_autoptr(DwRecord) earlier = g_steal_pointer(&self->earlier);
    set_running(self, false);
    if (earlier && game->record->route->len == 1)
        return g_steal_pointer(&earlier);
    return game ? dw_record_copy(game->record) : NULL;
}

static void draw_view(DwPlayStage *self, cairo_t *cr, int width, int height) {
    const double zoom = MAX(1, sqrt((double)width * height / FRAME_PIXELS));
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(width / zoom) + 2, (int)ceil(height / zoom) + 2);
    const DwPixels frame = {
        (uint32_t *)cairo_image_surface_get_data(surface), cairo_image_surface_get_width(surface),
        cairo_image_surface_get_height(surface), cairo_image_surface_get_stride(surface) / 4};
    gboolean animated = TRUE;
    g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-enable-animations", &animated,
                 NULL);
    dw_renderer_set_steady(self->renderer, !animated);
    dw_renderer_draw(self->renderer, self->game, self->camera, &frame);
    cairo_surface_mark_dirty(surface);
    cairo_save(cr);
    cairo_scale(cr, zoom, zoom);
    /* The spare pixel all round keeps the scaling on its fast path. */
    cairo_set_source_surface(cr, surface, -1, -1);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_BILINEAR);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(surface);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
    DwPlayStage *self = DW_PLAY_STAGE(widget);
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    if (!self->game || width < 1 || height < 1)
        return;
    cairo_t *cr = dw_snapshot_cairo(snapshot, widget);
    if (self->renderer)
        draw_view(self, cr, width, height);
    else
        cairo_paint(cr);
    dw_hud_draw(&self->hud, self->game, self->paused, cr, width, height);
    cairo_destroy(cr);
}

static gboolean key_pressed(DwPlayStage *self, guint key, guint code, GdkModifierType keys) {
    if (!self->game || keys & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return FALSE;
    key = gdk_keyval_to_lower(key);
    const bool over = self->game->outcome != DW_OUTCOME_PLAYING;
    if (key == GDK_KEY_Escape)
        g_signal_emit_by_name(self, "left");
    else if (dw_controls_key(&self->controls, key, code, true))
        return TRUE;
    else if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
        self->camera = self->camera == DW_CAMERA_OVERHEAD &&
                               dw_world_has_camera(self->game->world, DW_CAMERA_EYES)
                           ? DW_CAMERA_EYES
                           : DW_CAMERA_OVERHEAD;
    else if (key == GDK_KEY_r || (over && key == GDK_KEY_Return))
        restart(self);
    else if (key == GDK_KEY_p || key == GDK_KEY_Return)
        set_running(self, self->paused);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return TRUE;
}

static void key_released(DwPlayStage *self, guint key, guint code) {
    dw_controls_key(&self->controls, key, code, false);
}

static void pointer_moved(DwPlayStage *self, double x, double y) {
    if (self->game && !dw_hud_banner(self->game, self->paused) && self->camera == DW_CAMERA_EYES)
        dw_controls_point(&self->controls, x, y);
    else
        self->controls.tracking = false;
}

static void pointer_left(DwPlayStage *self) {
    self->controls.tracking = self->controls.warping = false;
}

static void clicked(DwPlayStage *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (self->game && self->paused)
        set_running(self, true);
}

static void focus_left(DwPlayStage *self) {
    set_running(self, false);
}

static void finalize(GObject *object) {
    DwPlayStage *self = DW_PLAY_STAGE(object);
    g_clear_handle_id(&self->warm_up, g_source_remove);
    g_clear_pointer(&self->renderer, dw_renderer_free);
    g_clear_pointer(&self->game, dw_game_free);
    g_clear_pointer(&self->earlier, dw_record_free);
    G_OBJECT_CLASS(dw_play_stage_parent_class)->finalize(object);
}

static void dw_play_stage_class_init(DwPlayStageClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
    dw_signal_new(class, "advanced", G_TYPE_POINTER);
    dw_signal_new(class, "left", G_TYPE_NONE);
}

static void dw_play_stage_init(DwPlayStage *self) {
    GtkWidget *widget = GTK_WIDGET(self);
    self->controls.widget = widget;
    self->warm_up = g_timeout_add_seconds(WARM_UP_SECONDS, warm_up, self);
    gtk_widget_set_focusable(widget, TRUE);
    dw_widget_set_accessible_name(widget, _("Playtest"));
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    DW_WATCH(keys, "key-pressed", key_pressed, self);
    DW_WATCH(keys, "key-released", key_released, self);
    DW_WATCH(motion, "motion", pointer_moved, self);
    DW_WATCH(motion, "leave", pointer_left, self);
    DW_WATCH(focus, "leave", focus_left, self);
    DW_WATCH(click, "pressed", clicked, self);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, focus);
    gtk_widget_add_controller(widget, click);
}
