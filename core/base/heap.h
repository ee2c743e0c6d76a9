#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* A binary heap of items by rising key. The order among equal keys depends only on the calls made.
 * All zeros is an empty heap. */

typedef struct {
    uint64_t key;
    int item;
} DwHeapEntry;

typedef struct {
    DwHeapEntry *entries; /* the first has the lowest key */
    int count, capacity;
    bool ties_rise; /* a new entry goes above those of equal key that it meets */
    int *places;    /* after dw_heap_track(): where each item is in `entries`, or -1 */
    int item_count;
} DwHeap;

/* Frees the heap's memory and leaves it empty. */
void dw_heap_clear(DwHeap *heap);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwHeap, dw_heap_clear)

/* Adds an entry; in a tracked heap, an item that is already there gets the new key. O(log n). */
void dw_heap_push(DwHeap *heap, int item, uint64_t key);

/* Takes the item of lowest key from a heap that is not empty. O(log n). */
int dw_heap_pop(DwHeap *heap);

/* Empties the heap, and from now on holds each item from 0 to `item_count` - 1 at most once. */
void dw_heap_track(DwHeap *heap, int item_count);

/* Takes `item` out of a tracked heap, if it is there. O(log n). */
void dw_heap_remove(DwHeap *heap, int item);

/* A key that sorts as `score` does, which may be negative but not NaN. */
static inline uint64_t dw_heap_key(double score) {
    const double one_zero = score + 0.0; /* -0 becomes 0 */
    uint64_t bits = 0;
    memcpy(&bits, &one_zero, sizeof bits);
    return bits >> 63 ? ~bits : bits | UINT64_C(1) << 63;
}
