/* GLib locks with futexes and counts references in code that ThreadSanitizer has not instrumented.
 * These stand in front of its functions and report the order that each one guarantees. */
#include <dlfcn.h>
#include <glib.h>

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier, bugprone-macro-parentheses) */
void __tsan_acquire(void *address);
void __tsan_release(void *address);

/* GLib's own function of that name. */
#define REAL(name)                                                                                 \
    ({                                                                                             \
        static _Thread_local __typeof__(&name) real;                                               \
        real ? real : (real = (__typeof__(&name))dlsym(RTLD_NEXT, #name));                         \
    })
/* NOLINTEND(clang-diagnostic-reserved-identifier, bugprone-macro-parentheses) */

void g_mutex_lock(GMutex *mutex) {
    REAL(g_mutex_lock)(mutex);
    __tsan_acquire(mutex);
}

void g_mutex_unlock(GMutex *mutex) {
    __tsan_release(mutex);
    REAL(g_mutex_unlock)(mutex);
}

void g_cond_wait(GCond *cond, GMutex *mutex) {
    __tsan_release(mutex);
    REAL(g_cond_wait)(cond, mutex);
    __tsan_acquire(mutex);
}

gboolean g_cond_wait_until(GCond *cond, GMutex *mutex, gint64 end_time) {
    __tsan_release(mutex);
    const gboolean signalled = REAL(g_cond_wait_until)(cond, mutex, end_time);
    __tsan_acquire(mutex);
    return signalled;
}

gboolean(g_once_init_enter)(volatile void *location) {
    const gboolean first = REAL(g_once_init_enter)(location);
    __tsan_acquire((void *)location);
    return first;
}

void(g_once_init_leave)(volatile void *location, gsize result) {
    __tsan_release((void *)location);
    REAL(g_once_init_leave)(location, result);
}

gboolean g_atomic_ref_count_dec(gatomicrefcount *arc) {
    __tsan_release(arc);
    const gboolean last = REAL(g_atomic_ref_count_dec)(arc);
    if (last)
        __tsan_acquire(arc);
    return last;
}

static _Thread_local GDestroyNotify clear_box;

static void clear_last_reference(gpointer box) {
    __tsan_acquire(box);
    if (clear_box)
        clear_box(box);
}

void g_atomic_rc_box_release_full(gpointer mem_block, GDestroyNotify clear_func) {
    __tsan_release(mem_block);
    clear_box = clear_func;
    REAL(g_atomic_rc_box_release_full)(mem_block, clear_last_reference);
}

void g_atomic_rc_box_release(gpointer mem_block) {
    g_atomic_rc_box_release_full(mem_block, NULL);
}

/* What a pool was asked to run. Its address orders each push before the work. */
typedef struct {
    GFunc work;
    gpointer data;
} Pooled;

static void run_pooled(gpointer task, gpointer data) {
    __tsan_acquire(data);
    const Pooled *pooled = data;
    pooled->work(task, pooled->data);
    __tsan_release(&((Pooled *)data)->data);
}

GThreadPool *g_thread_pool_new(GFunc func, gpointer user_data, gint max_threads, gboolean exclusive,
                               GError **error) {
    Pooled *pooled = g_memdup2(&(Pooled){func, user_data}, sizeof(Pooled));
    return REAL(g_thread_pool_new)(run_pooled, pooled, max_threads, exclusive, error);
}

gboolean g_thread_pool_push(GThreadPool *pool, gpointer data, GError **error) {
    __tsan_release(pool->user_data);
    return REAL(g_thread_pool_push)(pool, data, error);
}

void g_thread_pool_free(GThreadPool *pool, gboolean immediate, gboolean wait_) {
    Pooled *pooled = pool->user_data;
    REAL(g_thread_pool_free)(pool, immediate, wait_);
    if (!wait_)
        return;
    __tsan_acquire(&pooled->data);
    g_free(pooled);
}
