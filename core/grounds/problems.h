#pragma once

#include "core/grounds/analysis.h"

typedef struct {
    char *text; /* a sentence in the user's language */
    int cell;
} DwGroundsProblem;

/* Every rule that the level breaks, as an array of DwGroundsProblem that frees their text. The
 * order is that of the document's report. */
GArray *dw_grounds_problems(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);
