#pragma once

#include "core/scroller/level.h"

/* The levels in `paths`, a NULL-terminated list of text files and of folders. The .txt files in a
 * folder and its subfolders are read in order of name; prose such as a README is passed over with a
 * note. Fails if there are none. `names`, if not NULL, gains each one's path. */
GPtrArray *dw_scroller_load_corpus(const char *const *paths, GPtrArray *names, GError **error);

/* The levels that the built-in styles were learnt from. */
GPtrArray *dw_scroller_builtin_corpus(void);
