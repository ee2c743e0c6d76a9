#include "core/sound/clip-store.h"

#include "core/base/memory.h"
#include "core/base/workers.h"
#include "core/sound/effects.h"

enum {
    /* Each may take the budget past its limit by one clip. */
    MOST_PRELOADERS = 8
};

typedef struct {
    DwClip *clip;
    bool waiting, failed;
    gint64 round; /* in which it was last asked for */
} Slot;

struct DwClipStore {
    DwLibrary *library;
    gsize budget;
    GThread *loader; /* NULL when loading at once */
    int slot_count;  /* the effects, then the library's sounds */

    GMutex lock; /* guards the rest */
    GCond wanted;
    Slot *slots;
    GArray *queue; /* of slot numbers, in the order of asking */
    gint64 round;
    gsize bytes;
    bool closing;
    GError *error;
};

static gsize size_of(const DwClip *clip) {
    return 2 * sizeof(float) * (gsize)clip->frames;
}

static bool is_missing(const Slot *slot) {
    return !slot->clip && !slot->waiting && !slot->failed;
}

/* Called with the lock, which it gives up while it works. */
static void load(DwClipStore *store, int number) {
    g_autoptr(GError) error = NULL;
    g_mutex_unlock(&store->lock);
    DwClip *clip = number < DW_EFFECT_COUNT
                       ? dw_effect_render(number)
                       : dw_library_load(store->library, number - DW_EFFECT_COUNT, &error);
    g_mutex_lock(&store->lock);
    store->slots[number] = (Slot){.clip = clip, .failed = !clip, .round = store->round};
    store->bytes += clip ? size_of(clip) : 0;
    if (!store->error)
        store->error = g_steal_pointer(&error);
}

/* What was asked for most lately, so that a listener who has moved on is not kept waiting. */
static guint most_urgent(const DwClipStore *store) {
    guint best = 0;
    for (guint i = 1; i < store->queue->len; i++)
        if (store->slots[g_array_index(store->queue, int, i)].round >
            store->slots[g_array_index(store->queue, int, best)].round)
            best = i;
    return best;
}

static void *run_loader(void *data) {
    DwClipStore *store = data;
    g_mutex_lock(&store->lock);
    while (!store->closing) {
        if (store->queue->len == 0) {
            g_cond_wait(&store->wanted, &store->lock);
            continue;
        }
        const guint next = most_urgent(store);
        const int number = g_array_index(store->queue, int, next);
        /* The round before may still be the latest whole one. */
        if (store->slots[number].round + 1 >= store->round)
            load(store, number);
        store->slots[number].waiting = false;
        g_array_remove_index(store->queue, next);
    }
    g_mutex_unlock(&store->lock);
    return NULL;
}

DwClipStore *dw_clip_store_new(const DwLibrary *library, DwLoading loading, gsize budget) {
    DwClipStore *store = DW_NEW(DwClipStore, 1);
    store->library = dw_library_ref(library);
    store->budget = budget;
    store->slot_count = DW_EFFECT_COUNT + dw_library_count(library);
    store->slots = DW_NEW(Slot, store->slot_count);
    store->queue = g_array_new(FALSE, FALSE, sizeof(int));
    g_mutex_init(&store->lock);
    g_cond_init(&store->wanted);
    if (loading == DW_LOAD_IN_BACKGROUND)
        store->loader = g_thread_new("clips", run_loader, store);
    return store;
}

void dw_clip_store_free(DwClipStore *store) {
    if (!store)
        return;
    g_mutex_lock(&store->lock);
    store->closing = true;
    g_cond_signal(&store->wanted);
    g_mutex_unlock(&store->lock);
    if (store->loader)
        g_thread_join(store->loader);
    for (int i = 0; i < store->slot_count; i++)
        dw_clip_unref(store->slots[i].clip);
    g_free(store->slots);
    g_array_unref(store->queue);
    g_clear_error(&store->error);
    g_mutex_clear(&store->lock);
    g_cond_clear(&store->wanted);
    dw_library_unref(store->library);
    g_free(store);
}

static DwClip *ask_for(DwClipStore *store, int number) {
    g_mutex_lock(&store->lock);
    Slot *slot = &store->slots[number];
    slot->round = store->round;
    const bool missing = is_missing(slot);
    if (missing && store->loader) {
        slot->waiting = true;
        g_array_append_val(store->queue, number);
        g_cond_signal(&store->wanted);
    } else if (missing) {
        load(store, number);
    }
    DwClip *clip = slot->clip;
    g_mutex_unlock(&store->lock);
    return clip;
}

DwClip *dw_clip_store_sound(DwClipStore *store, int index) {
    return dw_library_sound(store->library, index) ? ask_for(store, DW_EFFECT_COUNT + index) : NULL;
}

DwClip *dw_clip_store_effect(DwClipStore *store, int effect) {
    return effect >= 0 && effect < DW_EFFECT_COUNT ? ask_for(store, effect) : NULL;
}

typedef struct {
    DwClipStore *store;
    const int *indices;
} Preload;

static void preload_one(int turn, int worker, void *data) {
    const Preload *preload = data;
    DwClipStore *store = preload->store;
    if (!dw_library_sound(store->library, preload->indices[turn]))
        return;
    const int number = DW_EFFECT_COUNT + preload->indices[turn];
    g_mutex_lock(&store->lock);
    if (store->bytes < store->budget && is_missing(&store->slots[number])) {
        store->slots[number].waiting = true;
        load(store, number);
    }
    g_mutex_unlock(&store->lock);
}

void dw_clip_store_preload(DwClipStore *store, const int *indices, int count) {
    g_assert(store && count >= 0);
    g_autoptr(DwWorkers) workers =
        dw_workers_new(MIN((int)g_get_num_processors(), MOST_PRELOADERS));
    dw_workers_run(workers, count, preload_one, &(Preload){store, indices});
}

static Slot *stalest(const DwClipStore *store) {
    Slot *found = NULL;
    for (Slot *slot = store->slots; slot < store->slots + store->slot_count; slot++)
        if (slot->clip && slot->round < (found ? found->round : store->round))
            found = slot;
    return found;
}

void dw_clip_store_trim(DwClipStore *store) {
    g_mutex_lock(&store->lock);
    for (Slot *slot = NULL; store->bytes > store->budget && (slot = stalest(store));) {
        store->bytes -= size_of(slot->clip);
        g_clear_pointer(&slot->clip, dw_clip_unref);
    }
    store->round++;
    g_mutex_unlock(&store->lock);
}

bool dw_clip_store_check(DwClipStore *store, GError **error) {
    g_mutex_lock(&store->lock);
    GError *failure = g_steal_pointer(&store->error);
    g_mutex_unlock(&store->lock);
    const bool fine = !failure;
    if (failure)
        g_propagate_error(error, failure);
    return fine;
}
