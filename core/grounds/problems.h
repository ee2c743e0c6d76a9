#pragma once

#include "core/grounds/analysis.h"

typedef enum {
    DW_GROUNDS_NO_ROUTE, /* or nobody can stand at an end of it */
    DW_GROUNDS_SHORT_ROUTE,
    DW_GROUNDS_CLASH,
    DW_GROUNDS_BURIED_MONSTER,
} DwGroundsProblemKind;

typedef struct {
    char *text; /* a sentence in the user's language */
    int cell;
    DwGroundsProblemKind kind;
} DwGroundsProblem;

/* Whether a route of `length` cells is too short to carry the level's curve: it lacks a cell for
 * each stretch, or it crowds them into a corner of the map. */
bool dw_grounds_route_is_short(const DwGrounds *grounds, int length);

/* Every rule that the level breaks, as an array of DwGroundsProblem that frees their text. The
 * order is that of the document's report. */
GArray *dw_grounds_problems(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);
