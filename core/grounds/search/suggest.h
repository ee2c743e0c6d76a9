#pragma once

#include "core/grounds/grounds.h"
#include "core/tension/intent.h"

typedef enum {
    DW_IDEA_SLASHER,
    DW_IDEA_PSYCHOLOGICAL,
    DW_IDEA_FEWER_MONSTERS,
    DW_IDEA_MORE_MONSTERS,
    DW_IDEA_NO_WAY_ROUND,
    DW_IDEA_NEW_SCENERY,
    DW_IDEA_LONGER_ROUTE,
    DW_IDEA_SHORTER_ROUTE,
    DW_IDEA_NEW_LAYOUT,
    DW_IDEA_COUNT,
} DwGroundsIdea;

/* An alternative to `source` that keeps its locks and follows the curve, or NULL if none was found
 * that lives up to the idea's title. One or a few searches: call it off the main thread. */
DwGrounds *dw_grounds_suggest(const DwGrounds *source, const DwIntent *intent, DwGroundsIdea idea);

/* "More slasher", in the user's language. */
const char *dw_grounds_idea_title(DwGroundsIdea idea);
