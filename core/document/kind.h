#pragma once

#include "core/base/json.h"
#include "core/base/population.h"
#include "core/document/report.h"
#include "core/document/words.h"

struct DwDocument;
struct DwExportFormat;
struct DwPainter;
struct DwSoundscape;
struct DwWorld;

/* What the window, the command line and the exports need from a kind of level. Levels are
 * reference-counted and never change once shared; functions that return one return a reference. */
typedef struct DwKind {
    /* A document's "kind" and the key that holds its level. It is the DwLevelTag of its levels. */
    const char *name;
    const DwPlaceWords *words;
    /* It heeds the intent's tension model. A report says whether its level follows a paper's. */
    bool follows_model;
    /* Rebuilding an untitled level afresh leaves it untitled. */
    bool stays_untitled;

    void *(*ref)(const void *level);
    void (*unref)(void *level);
    bool (*equal)(const void *a, const void *b);
    /* Gives absent optional values their defaults, sounds aside. */
    void *(*read)(DwJsonReader *reader, json_t *object, const DwIntent *intent);
    json_t *(*write)(const void *level);
    /* Optional: the oldest version of the format that can hold the level; 1 without it. */
    int (*version)(const void *level);

    /* Fills in the report's size, places, openings, path, steps and locks. Its words and
     * `follows_model` are the kind's unless this changes them. */
    void (*measure)(const void *level, const DwIntent *intent, DwReport *report);
    /* Optional: fills in the closest curve that the level could have, and its error. Without it,
     * any curve is within reach. */
    void (*find_closest)(const void *level, const DwIntent *intent, DwReport *report);
    /* Appends a DwReportProblem for each broken rule. */
    void (*list_problems)(const void *level, const DwIntent *intent, GArray *problems);
    /* Adds the keys that only this kind has to the output of `info --json`. */
    void (*describe)(const void *level, json_t *info);
    /* A copy with one sound for each place, in the report's order. */
    void *(*with_sounds)(const void *level, const char *const *sounds);
    /* For a level whose report has steps: a copy with one sound for each, NULL being its place's.
     */
    void *(*with_step_sounds)(const void *level, const char *const *sounds);
    char *(*invent_title)(uint64_t seed);

    /* The generator; `source` is the level to start from, or NULL. A search begins with its first
     * generation made, and `search_step` makes the next, until it returns false. `search_length` is
     * the generations planned, and `search_verdict` whether the best level will do. */
    void *(*search_new)(const DwRequest *request, const void *source, GError **error);
    void (*search_free)(void *search);
    bool (*search_step)(void *search);
    int (*search_length)(const void *search);
    DwGeneration (*search_figures)(const void *search);
    void *(*search_best)(void *search);
    bool (*search_verdict)(const void *search, GError **error);

    /* "11 rooms · 3 monsters", in the user's language. */
    char *(*summarise)(const DwReport *report);
    /* Optional: what else `info` prints for a reader, as whole lines. */
    char *(*explain)(const void *level, const DwIntent *intent);
    /* Optional: what the intent's caps cost this level, as a sentence; NULL if nothing. It may
     * take a few milliseconds. */
    char *(*explain_caps)(const void *level, const DwIntent *intent);
    /* A copy in which one of the report's places has its sound locked or not. */
    void *(*with_sound_lock)(const void *level, int place, bool locked);
    void *(*without_locks)(const void *level);
    /* The size, in tiles, that suits an intent. */
    void (*suggest_size)(const DwIntent *intent, int *width, int *height);
    /* Optional: mends the report's problem of this number; NULL if that takes a search. */
    struct DwDocument *(*repair)(const struct DwDocument *document, int problem);
    /* The tiles that differ between two levels, or hold something that does; all of them if their
     * sizes do. */
    int (*count_changed_tiles)(const void *a, const void *b);

    const struct DwPainter *painter;
    /* Optional: the space in which it is played, and from which engines get it. */
    struct DwWorld *(*build_world)(const struct DwDocument *document);
    /* Fills in the scene and the walk of a soundscape that has its library. */
    void (*build_soundscape)(const struct DwDocument *document, struct DwSoundscape *soundscape);

    /* What it can be exported as, then NULL. */
    const struct DwExportFormat *const *formats;
    /* A copy that players may see, once the painter has left out what a DwView hides. */
    void *(*without_secrets)(const void *level);
    /* For each place, what it holds, as "monster, 2 stingers"; then NULL. */
    char **(*list_contents)(const void *level, const DwReport *report);
} DwKind;

/* Every kind, then NULL; in core/kinds.c. The first is the one that the window opens on. */
extern const DwKind *const dw_kinds[];

/* The kind that a document names, or NULL and an error that lists the kinds. */
const DwKind *dw_kind_find(const char *name, GError **error);
