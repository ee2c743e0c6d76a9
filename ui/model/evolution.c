#include "ui/model/evolution.h"

#include "core/base/i18n.h"
#include "core/document/run.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"

#include <math.h>

/* Early generations change the most, so they get the most time. */
static const double EASE = 1.7;
static const double INSTANT_SPEED = 6;

struct _DwEvolution {
    GObject parent_instance;
    GtkWidget *clock;
    guint tick;
    gint64 last_frame;
    DwRun *run;
    DwEvolutionState state;
    GArray *figures;
    int length;
    int elapsed; /* generations that came before the search in hand */
    int allowed;
    double played; /* the share of the run's time that has passed */
    bool hurried;
};

enum {
    IMPROVED,
    ENDED,
    PROGRESSED,
    STATE_CHANGED,
    SIGNAL_COUNT,
};
static guint signals[SIGNAL_COUNT];

G_DEFINE_FINAL_TYPE(DwEvolution, dw_evolution, G_TYPE_OBJECT)

double dw_evolution_seconds_at(double speed) {
    return speed >= INSTANT_SPEED ? 0 : 16 / exp2(speed);
}

static void set_state(DwEvolution *self, DwEvolutionState state) {
    if (self->state == state)
        return;
    self->state = state;
    g_signal_emit(self, signals[STATE_CHANGED], 0);
}

static void allow(DwEvolution *self, int generation) {
    self->allowed = generation;
    dw_run_allow(self->run, MAX(0, generation - self->elapsed));
}

static void pace(DwEvolution *self, double elapsed) {
    const double seconds = dw_evolution_seconds_at(g_settings_get_double(dw_settings(), "speed"));
    if (self->hurried || seconds == 0) {
        allow(self, G_MAXINT);
        return;
    }
    /* The clock waits for the first generation, and for a search that is slower than the pace. */
    if ((int)self->figures->len + 8 > self->allowed && self->figures->len > 0)
        self->played += elapsed / seconds;
    allow(self, (int)(self->length * pow(self->played, EASE)));
}

static gboolean look(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    DwEvolution *self = data;
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double elapsed = self->last_frame ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;
    self->last_frame = now;
    const guint seen = self->figures->len;
    const DwRunNews news = dw_run_take_news(self->run, self->figures);
    g_autoptr(DwDocument) document = news.document;
    g_autoptr(GError) error = news.error;
    if (self->figures->len != seen)
        self->length = self->elapsed + news.length;
    if (self->state == DW_EVOLUTION_RUNNING)
        pace(self, MIN(elapsed, 0.1));
    const bool resting = news.finished || (news.idle && self->state == DW_EVOLUTION_PAUSED);
    if (resting)
        self->tick = 0;
    if (document)
        g_signal_emit(self, signals[IMPROVED], 0, document);
    if (self->figures->len != seen)
        g_signal_emit(self, signals[PROGRESSED], 0);
    if (news.finished) {
        g_clear_pointer(&self->run, dw_run_cancel);
        self->state = DW_EVOLUTION_IDLE;
        g_signal_emit(self, signals[ENDED], 0, error);
        g_signal_emit(self, signals[STATE_CHANGED], 0);
    }
    return resting ? G_SOURCE_REMOVE : G_SOURCE_CONTINUE;
}

static void keep_looking(DwEvolution *self) {
    if (self->tick)
        return;
    self->last_frame = 0;
    self->tick = gtk_widget_add_tick_callback(self->clock, look, self, NULL);
}

void dw_evolution_suspend(DwEvolution *self) {
    g_clear_pointer(&self->run, dw_run_cancel);
    if (self->tick)
        gtk_widget_remove_tick_callback(self->clock, self->tick);
    self->tick = 0;
}

void dw_evolution_start(DwEvolution *self, const DwRequest *request, const DwDocument *source) {
    g_return_if_fail(DW_IS_EVOLUTION(self) && request && source);
    g_return_if_fail(request->elapsed >= 0);
    dw_evolution_suspend(self);
    self->run = dw_run_start(request, source);
    self->allowed = self->elapsed = request->elapsed;
    self->length = request->elapsed ? self->length : 0;
    self->played = request->elapsed ? self->played : 0;
    self->hurried &= request->elapsed > 0;
    g_array_set_size(self->figures, (guint)request->elapsed);
    keep_looking(self);
    if (self->state == DW_EVOLUTION_IDLE)
        set_state(self, DW_EVOLUTION_RUNNING);
}

void dw_evolution_cancel(DwEvolution *self) {
    dw_evolution_suspend(self);
    set_state(self, DW_EVOLUTION_IDLE);
}

void dw_evolution_set_paused(DwEvolution *self, bool paused) {
    if (!self->run)
        return;
    const int reached = MAX(self->elapsed, (int)self->figures->len - 1);
    self->hurried = false;
    self->played = pow((double)reached / MAX(1, self->length), 1 / EASE);
    allow(self, reached);
    keep_looking(self);
    set_state(self, paused ? DW_EVOLUTION_PAUSED : DW_EVOLUTION_RUNNING);
}

void dw_evolution_step(DwEvolution *self) {
    if (!self->run)
        return;
    if (self->state == DW_EVOLUTION_RUNNING)
        dw_evolution_set_paused(self, true);
    allow(self, MAX(self->allowed + 1, (int)self->figures->len));
    keep_looking(self);
}

void dw_evolution_hurry(DwEvolution *self) {
    dw_evolution_set_paused(self, false);
    self->hurried = true;
}

DwEvolutionState dw_evolution_get_state(const DwEvolution *self) {
    return self->state;
}

const GArray *dw_evolution_get_figures(const DwEvolution *self) {
    return self->figures;
}

int dw_evolution_get_length(const DwEvolution *self) {
    return self->length;
}

char *dw_evolution_describe_progress(const DwEvolution *self) {
    if (self->figures->len == 0)
        return g_strdup(self->run ? _("Starting…") : _("No run yet"));
    if (self->length == 0)
        return g_strdup(_("The layout needed no change"));
    return g_strdup_printf(_("Generation %d of %d"), (int)self->figures->len - 1, self->length);
}

const char *dw_evolution_next_verb(const DwEvolution *self) {
    const char *const verbs[] = {_("Evolve"), _("Pause"), _("Resume")};
    return verbs[self->state];
}

DwEvolution *dw_evolution_new(GtkWidget *clock) {
    DwEvolution *self = g_object_new(DW_TYPE_EVOLUTION, NULL);
    self->clock = clock;
    return self;
}

static void finalize(GObject *object) {
    DwEvolution *self = DW_EVOLUTION(object);
    dw_evolution_suspend(self);
    g_array_unref(self->figures);
    G_OBJECT_CLASS(dw_evolution_parent_class)->finalize(object);
}

static void dw_evolution_class_init(DwEvolutionClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[IMPROVED] = dw_signal_new(class, "improved", G_TYPE_POINTER);
    signals[ENDED] = dw_signal_new(class, "ended", G_TYPE_POINTER);
    signals[PROGRESSED] = dw_signal_new(class, "progressed", G_TYPE_NONE);
    signals[STATE_CHANGED] = dw_signal_new(class, "state-changed", G_TYPE_NONE);
}

static void dw_evolution_init(DwEvolution *self) {
    self->figures = g_array_new(FALSE, FALSE, sizeof(DwGeneration));
}
