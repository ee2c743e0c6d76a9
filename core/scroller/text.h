#pragma once

#include "core/scroller/level.h"

enum {
    DW_LEVEL_TEXT_MAX_BYTES = 4 << 20
};

/* For files and the command line; never translated. */
extern const char *const dw_level_text_names[DW_LEVEL_TEXT_COUNT];

/* Reads either text format, locking nothing. `name` begins every error message, and every note
 * (see notes.h) about what was passed over or read as something else. */
DwScroller *dw_scroller_parse_text(GBytes *bytes, const char *name, GError **error);
DwScroller *dw_scroller_load_text(const char *path, GError **error);

/* The level as a text file. In `level->form.format`, an untouched level is its file, byte for byte.
 * The VGLC's format has fewer characters: each of the others becomes its nearest. */
GBytes *dw_scroller_print_text(const DwScroller *level, DwLevelTextFormat format);

/* Whether most of a text's characters are a level's, as those of prose are not. */
bool dw_text_looks_like_level(const char *text);
