#include "core/document/run.h"

#include "core/document/search.h"

struct DwRun {
    DwRequest request;
    DwDocument *source;
    GMutex mutex; /* guards all that follows */
    GCond changed;
    int allowed, reached;
    bool cancelled;
    GArray *figures;
    DwRunNews news;
};

static void clear_run(gpointer data) {
    DwRun *run = data;
    dw_document_unref(run->source);
    g_clear_pointer(&run->news.document, dw_document_unref);
    g_clear_error(&run->news.error);
    g_array_unref(run->figures);
    g_mutex_clear(&run->mutex);
    g_cond_clear(&run->changed);
}

static void publish(DwRun *run, void *search, bool improved) {
    const DwKind *kind = run->source->kind;
    const DwGeneration figures = kind->search_figures(search);
    g_autoptr(DwDocument) document =
        improved
            ? dw_document_from_search(kind, kind->search_best(search), &run->request, run->source)
            : NULL;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->mutex);
    if (document) {
        g_clear_pointer(&run->news.document, dw_document_unref);
        run->news.document = g_steal_pointer(&document);
    }
    run->news.length = kind->search_length(search);
    run->reached = figures.generation;
    g_array_append_val(run->figures, figures);
}

/* Waits for leave to go on, which ending does not need. False if cancelled. */
static bool await_leave(DwRun *run) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->mutex);
    while (!run->cancelled && run->reached >= run->allowed && run->reached < run->news.length)
        g_cond_wait(&run->changed, &run->mutex);
    return !run->cancelled;
}

static void evolve(DwRun *run, void *search, GError **error) {
    const DwKind *kind = run->source->kind;
    DwFitness shown = {.faults = -1};
    do {
        const DwFitness best = kind->search_figures(search).best;
        publish(run, search,
                best.faults != shown.faults || best.structure != shown.structure ||
                    best.tension != shown.tension);
        shown = best;
        if (!await_leave(run))
            return;
    } while (kind->search_step(search));
    kind->search_verdict(search, error);
}

static gpointer work(gpointer data) {
    DwRun *run = data;
    const DwKind *kind = run->source->kind;
    GError *error = NULL;
    void *search = kind->search_new(&run->request, run->source->level, &error);
    if (search) {
        evolve(run, search, &error);
        kind->search_free(search);
    }
    g_mutex_lock(&run->mutex);
    run->news.finished = true;
    run->news.error = error;
    g_mutex_unlock(&run->mutex);
    g_atomic_rc_box_release_full(run, clear_run);
    return NULL;
}

DwRun *dw_run_start(const DwRequest *request, const DwDocument *source) {
    g_assert(request && source);
    DwRun *run = g_atomic_rc_box_new0(DwRun);
    run->request = *request;
    run->source = dw_document_ref(source);
    run->reached = -1;
    run->figures = g_array_new(FALSE, FALSE, sizeof(DwGeneration));
    g_mutex_init(&run->mutex);
    g_cond_init(&run->changed);
    g_thread_unref(g_thread_new("search", work, g_atomic_rc_box_acquire(run)));
    return run;
}

void dw_run_allow(DwRun *run, int generation) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->mutex);
    run->allowed = generation;
    g_cond_signal(&run->changed);
}

DwRunNews dw_run_take_news(DwRun *run, GArray *figures) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&run->mutex);
    DwRunNews news = run->news;
    news.idle = run->reached >= run->allowed && run->reached < news.length;
    run->news.document = NULL;
    run->news.error = NULL;
    g_array_append_vals(figures, run->figures->data, run->figures->len);
    g_array_set_size(run->figures, 0);
    return news;
}

void dw_run_cancel(DwRun *run) {
    g_mutex_lock(&run->mutex);
    run->cancelled = true;
    g_cond_signal(&run->changed);
    g_mutex_unlock(&run->mutex);
    g_atomic_rc_box_release_full(run, clear_run);
}
