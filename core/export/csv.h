#pragma once

#include "core/export/cues.h"

/* A cue sheet with a row for each of `rows`, which describe places or steps as cues.h does. After
 * the usual columns comes one for each key in `more`, which ends in NULL. */
GBytes *dw_cue_sheet_print(const DwCues *cues, const json_t *rows, const char *const *more);
