/* Opens the real window and measures it. Usage: bench-frames start, or bench-frames
 * evolve|play|watch DOC start    prints the monotonic clock, in microseconds, once the level is on
 * the screen evolve   prints frames a second, the longest frame in ms, and drawings of the level a
 * second play     the same, for the playtest watch    the same, for as long as someone else holds a
 * drag */
#include "app/application.h"
#include "core/document/format.h"
#include "core/draw/picture.h"
#include "ui/window/window.h"

enum {
    RUNS = 4,
    STEP_MS = 700,
};

typedef struct {
    const char *mode, *path;
    DwWindow *window;
    int runs, frames, drawings, drawings_before;
    gint64 last, total, longest;
} Bench;

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier) */
void __real_dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view);
void __wrap_dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view);
/* NOLINTEND(clang-diagnostic-reserved-identifier) */

static int drawings; /* atomic */

/* The linker sends the window's calls here. Only thumbnails have no lettering. */
void __wrap_dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    __real_dw_picture_draw(picture, cr, view);
    if (view->lettering)
        g_atomic_int_inc(&drawings);
}

static bool is_mode(const Bench *bench, const char *mode) {
    return g_str_equal(bench->mode, mode);
}

static bool is_evolving(const Bench *bench) {
    DwEvolution *evolution = dw_editor_get_evolution(dw_window_get_editor(bench->window));
    return dw_evolution_get_state(evolution) == DW_EVOLUTION_RUNNING;
}

static bool is_moving(const Bench *bench) {
    if (is_mode(bench, "watch"))
        return dw_editor_is_previewing(dw_window_get_editor(bench->window));
    return is_mode(bench, "play") ? bench->runs > 2 : is_evolving(bench);
}

static void count_frame(GdkFrameClock *clock, Bench *bench) {
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const int drawn = g_atomic_int_get(&drawings);
    if (bench->last) {
        bench->frames++;
        bench->drawings += drawn - bench->drawings_before;
        bench->total += now - bench->last;
        bench->longest = MAX(bench->longest, now - bench->last);
    }
    bench->drawings_before = drawn;
    bench->last = is_moving(bench) ? now : 0;
}

/* A drawing that was finished before one frame ended has been delivered by the next. */
static void await_level(GdkFrameClock *clock, Bench *bench) {
    if (bench->drawings > 0) {
        printf("%" G_GINT64_FORMAT "\n", g_get_monotonic_time());
        g_signal_handlers_disconnect_by_data(clock, bench);
        g_application_quit(g_application_get_default());
    }
    bench->drawings = g_atomic_int_get(&drawings);
    if (bench->drawings > 0)
        gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
}

static gboolean step(gpointer data) {
    Bench *bench = data;
    const bool plays = is_mode(bench, "play");
    const bool watches = is_mode(bench, "watch");
    if (watches ? is_moving(bench) || bench->frames == 0 : is_evolving(bench))
        return G_SOURCE_CONTINUE;
    if (!watches && bench->runs++ < (plays ? 3 * RUNS : RUNS)) {
        if (!plays || bench->runs == 1)
            g_action_group_activate_action(G_ACTION_GROUP(bench->window),
                                           plays ? "play" : "new-variation", NULL);
        return G_SOURCE_CONTINUE;
    }
    const double seconds = (double)bench->total / G_USEC_PER_SEC;
    printf("%.1f %.1f %.1f\n", bench->frames / seconds, (double)bench->longest / 1e3,
           bench->drawings / seconds);
    g_application_quit(g_application_get_default());
    return G_SOURCE_REMOVE;
}

static void watch_window(GtkApplication *application, Bench *bench) {
    bench->window = DW_WINDOW(gtk_application_get_active_window(application));
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(bench->window));
    if (is_mode(bench, "start")) {
        g_signal_connect(clock, "after-paint", G_CALLBACK(await_level), bench);
        return;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document = dw_document_load(bench->path, &error);
    g_assert_no_error(error);
    dw_editor_open(dw_window_get_editor(bench->window), document, NULL, NULL);
    g_signal_connect(clock, "after-paint", G_CALLBACK(count_frame), bench);
    /* Otherwise the pointer's pace, not the window's, would be measured. */
    if (is_mode(bench, "watch"))
        gdk_frame_clock_begin_updating(clock);
    else
        g_action_group_activate_action(G_ACTION_GROUP(bench->window), "page",
                                       g_variant_new_string("evolution"));
    g_timeout_add(STEP_MS, step, bench);
}

int main(int argc, char **argv) {
    Bench bench = {.mode = argc > 1 ? argv[1] : "start", .path = argc > 2 ? argv[2] : ""};
    g_autoptr(AdwApplication) application = dw_application_new();
    g_signal_connect_after(application, "activate", G_CALLBACK(watch_window), &bench);
    return g_application_run(G_APPLICATION(application), 1, argv);
}
