#pragma once

#include "core/scroller/level.h"

enum {
    DW_LEVEL_TEXT_MAX_BYTES = 4 << 20
};

/* For files and the command line; never translated. */
extern const char *const dw_level_text_names[DW_LEVEL_TEXT_COUNT];

/* Reads either text format, locking nothing. `name` begins every error message. */
DwScroller *dw_scroller_parse_text(GBytes *bytes, const char *name, GError **error);
DwScroller *dw_scroller_load_text(const char *path, GError **error);

/* The level as a text file. In `level->form.format`, an untouched level is its file, byte for byte.
 * The VGLC's format has fewer characters: each of the others becomes its nearest. */
GBytes *dw_scroller_print_text(const DwScroller *level, DwLevelTextFormat format);

/* The levels in `paths`, a NULL-terminated list of text files and of folders, whose .txt files are
 * read in order of name, passing over prose such as a README. Fails if there are none. `names`, if
 * not NULL, gains each one's path. */
GPtrArray *dw_scroller_load_corpus(const char *const *paths, GPtrArray *names, GError **error);

/* The levels that the built-in styles were learnt from. */
GPtrArray *dw_scroller_builtin_corpus(void);
