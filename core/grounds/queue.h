#pragma once

#include <glib.h>

/* Cells by rising score; the order among equal scores depends only on the calls made. */
typedef struct {
    struct DwQueued {
        double score;
        int cell;
    } * items;
    int count, room;
} DwCellQueue;

static inline void dw_cell_queue_push(DwCellQueue *queue, int cell, double score) {
    if (queue->count == queue->room) {
        queue->room = MAX(256, 2 * queue->room);
        queue->items = g_renew(struct DwQueued, queue->items, (gsize)queue->room);
    }
    int at = queue->count++;
    for (; at > 0 && queue->items[(at - 1) / 2].score >= score; at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = (struct DwQueued){score, cell};
}

/* Takes the cell of lowest score from a queue that is not empty. */
static inline int dw_cell_queue_pop(DwCellQueue *queue) {
    struct DwQueued *items = queue->items;
    const int cell = items[0].cell;
    const struct DwQueued last = items[--queue->count];
    int at = 0;
    for (int child = 1; child < queue->count; at = child, child = 2 * child + 1) {
        child += child + 1 < queue->count && items[child + 1].score < items[child].score;
        if (last.score <= items[child].score)
            break;
        items[at] = items[child];
    }
    items[at] = last;
    return cell;
}

static inline void dw_cell_queue_clear(DwCellQueue *queue) {
    g_free(queue->items);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwCellQueue, dw_cell_queue_clear)
