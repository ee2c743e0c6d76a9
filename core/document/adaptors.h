#pragma once

/* A DwKind's functions take untyped pointers, and C may not call a typed function through them.
 * These macros define the adaptors for a kind whose functions are called PREFIX_ref() and so on,
 * and list them in its row. */

#define DW_DEFINE_KIND_ADAPTORS(prefix)                                                            \
    static void *level_ref(const void *level) {                                                    \
        return prefix##_ref(level);                                                                \
    }                                                                                              \
    static void level_unref(void *level) {                                                         \
        prefix##_unref(level);                                                                     \
    }                                                                                              \
    static bool level_equal(const void *a, const void *b) {                                        \
        return prefix##_equal(a, b);                                                               \
    }                                                                                              \
    static json_t *level_write(const void *level) {                                                \
        return prefix##_to_json(level);                                                            \
    }                                                                                              \
    static void *search_new(const DwRequest *request, const void *source, GError **error) {        \
        return prefix##_search_new(request, source, error);                                        \
    }                                                                                              \
    static void search_free(void *search) {                                                        \
        prefix##_search_free(search);                                                              \
    }                                                                                              \
    static bool search_step(void *search) {                                                        \
        return prefix##_search_step(search);                                                       \
    }                                                                                              \
    static int search_length(const void *search) {                                                 \
        return prefix##_search_length(search);                                                     \
    }                                                                                              \
    static DwGeneration search_figures(const void *search) {                                       \
        return prefix##_search_figures(search);                                                    \
    }                                                                                              \
    static void *search_best(void *search) {                                                       \
        return prefix##_search_best(search);                                                       \
    }

#define DW_KIND_ADAPTORS                                                                           \
    .ref = level_ref, .unref = level_unref, .equal = level_equal, .write = level_write,            \
    .search_new = search_new, .search_free = search_free, .search_step = search_step,              \
    .search_length = search_length, .search_figures = search_figures, .search_best = search_best
