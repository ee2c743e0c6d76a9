#pragma once

#include "core/sound/library.h"

enum {
    DW_CLIP_STORE_BYTES = 256 << 20
};

typedef enum {
    DW_LOAD_IN_BACKGROUND, /* for live play: a clip is NULL until the store's thread has made it */
    DW_LOAD_AT_ONCE,       /* for rendering: asking for a clip waits for it */
} DwLoading;

/* A library's clips and the synthesised effects, loaded on demand. Past its budget it forgets those
 * that have gone longest without being asked for. Use it from one thread. */
typedef struct DwClipStore DwClipStore;

/* Takes a reference to `library`. `budget` is in bytes, usually DW_CLIP_STORE_BYTES. */
DwClipStore *dw_clip_store_new(const DwLibrary *library, DwLoading loading, gsize budget);

/* Waits for the one clip that may be loading. A mixer keeps its own references. */
void dw_clip_store_free(DwClipStore *store);

/* Each is a borrowed clip, valid until the next dw_clip_store_trim(). It is NULL while loading,
 * after a failure, or for an index such as -1. Cheap enough to call every frame. */
DwClip *dw_clip_store_sound(DwClipStore *store, int index);
DwClip *dw_clip_store_effect(DwClipStore *store, int effect);

/* Loads sounds on every core, in the order given, until the budget is met. Blocks. */
void dw_clip_store_preload(DwClipStore *store, const int *indices, int count);

/* Comes back within the budget, sparing whatever was asked for since the last call.
 * dw_mixer_set_scene() calls it. */
void dw_clip_store_trim(DwClipStore *store);

/* False, once, after a clip has failed to load. That clip is not tried again. */
bool dw_clip_store_check(DwClipStore *store, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwClipStore, dw_clip_store_free)
