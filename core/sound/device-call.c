#include "core/sound/device-call.h"

typedef struct {
    DwDeviceCall call;
    bool done, abandoned;
} Job;

static GMutex lock;
static GCond changed;
static const Job *turn;
static _Thread_local const Job *own_job;

static void clear_job(void *data) {
    const Job *job = data;
    job->call.release(job->call.data);
}

void dw_device_call_regain_turn(void) {
    g_mutex_lock(&lock);
    while (turn && turn != own_job)
        g_cond_wait(&changed, &lock);
    turn = own_job;
    g_mutex_unlock(&lock);
}

static void *run_job(void *data) {
    Job *job = data;
    own_job = job;
    dw_device_call_regain_turn();
    job->call.work(job->call.data);
    g_mutex_lock(&lock);
    if (job->abandoned && job->call.undo) {
        g_mutex_unlock(&lock);
        job->call.undo(job->call.data);
        g_mutex_lock(&lock);
    }
    job->done = true;
    if (turn == job)
        turn = NULL;
    g_cond_broadcast(&changed);
    g_mutex_unlock(&lock);
    g_atomic_rc_box_release_full(job, clear_job);
    return NULL;
}

bool dw_device_call_run(DwDeviceCall call) {
    g_assert(call.work && call.release && call.patience_ms > 0);
    const gint64 deadline = g_get_monotonic_time() + call.patience_ms * G_TIME_SPAN_MILLISECOND;
    Job *job = g_atomic_rc_box_new0(Job);
    job->call = call;
    GThread *thread = NULL;
    g_mutex_lock(&lock);
    while (turn && g_cond_wait_until(&changed, &lock, deadline))
        continue;
    if (!turn || call.is_closing) {
        turn = turn ? turn : job;
        thread = g_thread_new("sound-device", run_job, g_atomic_rc_box_acquire(job));
        while (!job->done && g_cond_wait_until(&changed, &lock, deadline))
            continue;
    }
    const bool done = job->done;
    job->abandoned = !done;
    if (turn == job && call.is_closing) {
        turn = NULL;
        g_cond_broadcast(&changed);
    }
    g_mutex_unlock(&lock);
    if (done)
        g_thread_join(thread);
    else if (thread)
        g_thread_unref(thread);
    g_atomic_rc_box_release_full(job, clear_job);
    return done;
}
