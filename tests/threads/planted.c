/* Two workers add to one total, with a lock or, given any argument, without. ThreadSanitizer must
 * pass the one and catch the other, or its silence about the rest means nothing. */
#include "core/base/workers.h"

#include <stdatomic.h>

static GMutex lock;
static atomic_int arrived;
static int total;

static void add(int index, int worker, void *locked) {
    atomic_fetch_add_explicit(&arrived, 1, memory_order_relaxed);
    while (atomic_load_explicit(&arrived, memory_order_relaxed) < 2)
        g_thread_yield();
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = locked ? g_mutex_locker_new(locked) : NULL;
    total++;
}

int main(int argc, char **argv) {
    DwWorkers *workers = dw_workers_new(2);
    dw_workers_run(workers, 2, add, argc > 1 ? NULL : &lock);
    dw_workers_free(workers);
    return total == 2 ? 0 : 1;
}
