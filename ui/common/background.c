#include "ui/common/background.h"

typedef struct {
    void *owner;
    DwWorkInBackground work;
    DwWorkDone done;
    void *job;
    GDestroyNotify free_job;
} Errand;

static void run(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    const Errand *errand = data;
    errand->work(errand->job);
    g_task_return_boolean(task, TRUE);
}

static void finish(GObject *source, GAsyncResult *result, gpointer data) {
    g_autofree Errand *errand = data;
    if (errand->done)
        errand->done(errand->owner, errand->job);
    if (errand->free_job)
        errand->free_job(errand->job);
    g_clear_object(&errand->owner);
}

/* The task has no source object, which it might be the last to release, on the other thread. */
void dw_in_background(void *owner, DwWorkInBackground work, DwWorkDone done, void *job,
                      GDestroyNotify free_job) {
    g_return_if_fail(work);
    Errand *errand = g_new(Errand, 1);
    *errand = (Errand){owner ? g_object_ref(owner) : NULL, work, done, job, free_job};
    g_autoptr(GTask) task = g_task_new(NULL, NULL, finish, errand);
    g_task_set_task_data(task, errand, NULL);
    g_task_run_in_thread(task, run);
}
