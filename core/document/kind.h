#pragma once

#include "core/base/json.h"
#include "core/base/population.h"
#include "core/document/report.h"

/* What the window, the command line and the exports need from a kind of level. Levels are
 * reference-counted and never change once shared; functions that return one return a reference. */
typedef struct DwKind {
    const char *name; /* a document's "kind", and the key that holds its level */

    void *(*ref)(const void *level);
    void (*unref)(void *level);
    bool (*equal)(const void *a, const void *b);
    /* Gives absent optional values their defaults, sounds aside. */
    void *(*read)(DwJsonReader *reader, json_t *object, const DwIntent *intent);
    json_t *(*write)(const void *level);

    /* Fills in the report's size, places, openings, path and locks. */
    void (*measure)(const void *level, const DwIntent *intent, DwReport *report);
    /* Appends a DwReportProblem for each broken rule. */
    void (*list_problems)(const void *level, const DwIntent *intent, GArray *problems);
    /* Adds the keys that only this kind has to the output of `info --json`. */
    void (*describe)(const void *level, json_t *info);
    /* A copy with one sound for each place, in the report's order. */
    void *(*with_sounds)(const void *level, const char *const *sounds);
    char *(*invent_title)(uint64_t seed);

    /* The generator; see core/manor/search/search.h for what each step does. */
    void *(*search_new)(const DwRequest *request, const void *source, GError **error);
    void (*search_free)(void *search);
    bool (*search_step)(void *search);
    int (*search_length)(const void *search);
    DwGeneration (*search_figures)(const void *search);
    void *(*search_best)(void *search);
    bool (*search_verdict)(const void *search, GError **error);

    /* Its places are stretches of one route, each free to have any tension, rather than rooms under
     * the tension model. */
    bool has_stretches;
    /* "11 rooms · 3 monsters", in the user's language. */
    char *(*summarise)(const DwReport *report);
    /* Optional: what else `info` prints for a reader, as whole lines. */
    char *(*explain)(const void *level, const DwIntent *intent);
    /* A copy in which one of the report's places has its sound locked or not. */
    void *(*with_sound_lock)(const void *level, int place, bool locked);
    void *(*without_locks)(const void *level);
    /* The size, in tiles, that suits an intent. */
    void (*suggest_size)(const DwIntent *intent, int *width, int *height);
} DwKind;

extern const DwKind dw_manor_kind, dw_grounds_kind, dw_scroller_kind;

/* The kind that a document names, or NULL and an error that lists the kinds. */
const DwKind *dw_kind_find(const char *name, GError **error);
