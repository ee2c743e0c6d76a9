#include "core/base/workers.h"

#include "core/base/memory.h"

#include <stdatomic.h>

struct DwWorkers {
    int thread_count;
    GThreadPool *pool;
    GMutex mutex;
    GCond finished;
    int busy;
    atomic_int next;
    int count;
    DwWorkFunc work;
    void *data;
};

static void take_share(DwWorkers *workers, int worker) {
    /* Chunks keep neighbouring results on one core's cache lines. */
    const int chunk = MAX(1, workers->count / (workers->thread_count * 8));
    for (;;) {
        const int first = atomic_fetch_add(&workers->next, chunk);
        if (first >= workers->count)
            return;
        for (int index = first; index < MIN(first + chunk, workers->count); index++)
            workers->work(index, worker, workers->data);
    }
}

static void help(gpointer worker, gpointer data) {
    DwWorkers *workers = data;
    take_share(workers, GPOINTER_TO_INT(worker));
    g_mutex_lock(&workers->mutex);
    if (--workers->busy == 0)
        g_cond_signal(&workers->finished);
    g_mutex_unlock(&workers->mutex);
}

DwWorkers *dw_workers_new(int threads) {
    DwWorkers *workers = DW_NEW(DwWorkers, 1);
    workers->thread_count =
        MIN(threads > 0 ? threads : (int)g_get_num_processors(), DW_MAX_THREADS);
    g_mutex_init(&workers->mutex);
    g_cond_init(&workers->finished);
    if (workers->thread_count > 1)
        workers->pool = g_thread_pool_new(help, workers, workers->thread_count - 1, TRUE, NULL);
    return workers;
}

void dw_workers_free(DwWorkers *workers) {
    if (workers->pool)
        g_thread_pool_free(workers->pool, FALSE, TRUE);
    g_mutex_clear(&workers->mutex);
    g_cond_clear(&workers->finished);
    g_free(workers);
}

int dw_workers_count(const DwWorkers *workers) {
    return workers->thread_count;
}

void dw_workers_run(DwWorkers *workers, int count, DwWorkFunc work, void *data) {
    g_assert(workers && count >= 0 && work);
    const int helpers = MAX(0, MIN(workers->thread_count, count) - 1);
    workers->count = count;
    workers->work = work;
    workers->data = data;
    workers->busy = helpers;
    atomic_store(&workers->next, 0);
    for (int worker = 1; worker <= helpers; worker++)
        g_thread_pool_push(workers->pool, GINT_TO_POINTER(worker), NULL);
    take_share(workers, 0);
    g_mutex_lock(&workers->mutex);
    while (workers->busy > 0)
        g_cond_wait(&workers->finished, &workers->mutex);
    g_mutex_unlock(&workers->mutex);
}
