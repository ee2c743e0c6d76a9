#pragma once

#include <glib.h>
#include <stdbool.h>

/* Feeds bytes to one reader and uses what it reads. Any fault aborts. */
typedef struct {
    const char *name;            /* also its folder in corpus/ */
    bool (*read)(GBytes *bytes); /* false if the reader refused them */
} DwHarness;

/* Every harness, then one with no name. */
extern const DwHarness dw_harnesses[];

/* Checks that a reader either read its input or said why not, and returns which. */
bool dw_fuzz_accepted(bool read, const GError *error);

/* The interned path of `name` in a folder that is removed at exit. */
const char *dw_fuzz_path(const char *name);

/* The same, with nothing there: a file that replaces another is flushed to the disk, slowly. */
const char *dw_fuzz_vacancy(const char *name);

/* The same, for readers that take a path, after writing `bytes` there. */
const char *dw_fuzz_file(const char *name, GBytes *bytes);

/* A copy of `text` as a reader takes it. */
GBytes *dw_fuzz_bytes(const char *text);

/* The harnesses. */
bool dw_fuzz_tileset(GBytes *bytes);
bool dw_fuzz_platformer(GBytes *bytes);
bool dw_fuzz_style(GBytes *bytes);
bool dw_fuzz_document(GBytes *bytes);
bool dw_fuzz_table(GBytes *bytes);
bool dw_fuzz_curve(GBytes *bytes);
bool dw_fuzz_words(GBytes *bytes);
bool dw_fuzz_answers(GBytes *bytes);
bool dw_fuzz_tags(GBytes *bytes);
bool dw_fuzz_model(GBytes *bytes);
