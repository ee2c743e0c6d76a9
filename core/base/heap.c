#include "core/base/heap.h"

enum {
    FIRST_CAPACITY = 256
};

void dw_heap_clear(DwHeap *heap) {
    g_free(heap->entries);
    g_free(heap->places);
    *heap = (DwHeap){.ties_rise = heap->ties_rise};
}

static inline void put(DwHeapEntry *entries, int *places, int index, DwHeapEntry entry) {
    entries[index] = entry;
    if (places)
        places[entry.item] = index;
}

/* Moves the hole at `index` up or down to where `entry` belongs, and fills it. */
static inline void settle(const DwHeap *heap, int index, DwHeapEntry entry) {
    DwHeapEntry *entries = heap->entries;
    int *places = heap->places;
    const int count = heap->count;
    const bool ties_rise = heap->ties_rise;
    for (; index > 0; index = (index - 1) / 2) {
        const DwHeapEntry parent = entries[(index - 1) / 2];
        if (ties_rise ? parent.key < entry.key : parent.key <= entry.key)
            break;
        put(entries, places, index, parent);
    }
    for (int child = 2 * index + 1; child < count; index = child, child = 2 * index + 1) {
        child += child + 1 < count && entries[child + 1].key < entries[child].key;
        if (entry.key <= entries[child].key)
            break;
        put(entries, places, index, entries[child]);
    }
    put(entries, places, index, entry);
}

void dw_heap_push(DwHeap *heap, int item, uint64_t key) {
    g_assert(!heap->places || (item >= 0 && item < heap->item_count));
    const int index = heap->places && heap->places[item] >= 0 ? heap->places[item] : heap->count++;
    if (heap->count > heap->capacity) {
        heap->capacity = MAX(FIRST_CAPACITY, 2 * heap->capacity);
        heap->entries = g_renew(DwHeapEntry, heap->entries, (gsize)heap->capacity);
    }
    settle(heap, index, (DwHeapEntry){key, item});
}

static inline int take(DwHeap *heap, int index) {
    const int item = heap->entries[index].item;
    if (heap->places)
        heap->places[item] = -1;
    if (index < --heap->count)
        settle(heap, index, heap->entries[heap->count]);
    return item;
}

int dw_heap_pop(DwHeap *heap) {
    g_assert(heap->count > 0);
    return take(heap, 0);
}

void dw_heap_track(DwHeap *heap, int item_count) {
    g_assert(item_count >= 0);
    if (!heap->places || item_count != heap->item_count)
        heap->places = g_renew(int, heap->places, (gsize)MAX(item_count, 1));
    heap->item_count = item_count;
    heap->count = 0;
    memset(heap->places, -1, (size_t)item_count * sizeof *heap->places);
}

void dw_heap_remove(DwHeap *heap, int item) {
    g_assert(heap->places && item >= 0 && item < heap->item_count);
    if (heap->places[item] >= 0)
        take(heap, heap->places[item]);
}
