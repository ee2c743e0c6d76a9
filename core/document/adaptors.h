#pragma once

#include "core/base/level_tag.h"

/* A search as it passes through shared code: tagged like a level, so that it can be checked. */
typedef struct {
    DwLevelTag tag;
    void *search;
} DwTaggedSearch;

/* A DwKind's functions take untyped pointers, and C may not call a typed function through them.
 * These macros define the adaptors for a kind whose functions are called PREFIX_ref() and so on,
 * and list them in its table. `as_level` checks that a level is of that kind. */

#define DW_DEFINE_KIND_ADAPTORS(prefix, as_level)                                                  \
    static void *level_ref(const void *level) {                                                    \
        return prefix##_ref(as_level(level));                                                      \
    }                                                                                              \
    static void level_unref(void *level) {                                                         \
        as_level(level);                                                                           \
        prefix##_unref(level);                                                                     \
    }                                                                                              \
    static bool level_equal(const void *a, const void *b) {                                        \
        return prefix##_equal(as_level(a), as_level(b));                                           \
    }                                                                                              \
    static json_t *level_write(const void *level) {                                                \
        return prefix##_to_json(as_level(level));                                                  \
    }                                                                                              \
    static void *own_search(const void *search) {                                                  \
        g_assert(dw_level_tag(search) == prefix##_tag);                                            \
        return ((const DwTaggedSearch *)search)->search;                                           \
    }                                                                                              \
    static void *search_new(const DwRequest *request, const void *source, GError **error) {        \
        const DwTaggedSearch tagged = {                                                            \
            prefix##_tag, prefix##_search_new(request, source ? as_level(source) : NULL, error)};  \
        return tagged.search ? g_memdup2(&tagged, sizeof tagged) : NULL;                           \
    }                                                                                              \
    static void search_free(void *search) {                                                        \
        prefix##_search_free(own_search(search));                                                  \
        g_free(search);                                                                            \
    }                                                                                              \
    static bool search_step(void *search) {                                                        \
        return prefix##_search_step(own_search(search));                                           \
    }                                                                                              \
    static int search_length(const void *search) {                                                 \
        return prefix##_search_length(own_search(search));                                         \
    }                                                                                              \
    static DwGeneration search_figures(const void *search) {                                       \
        return prefix##_search_figures(own_search(search));                                        \
    }                                                                                              \
    static void *search_best(void *search) {                                                       \
        return prefix##_search_best(own_search(search));                                           \
    }

#define DW_KIND_ADAPTORS                                                                           \
    .ref = level_ref, .unref = level_unref, .equal = level_equal, .write = level_write,            \
    .search_new = search_new, .search_free = search_free, .search_step = search_step,              \
    .search_length = search_length, .search_figures = search_figures, .search_best = search_best
