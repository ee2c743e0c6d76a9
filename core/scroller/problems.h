#pragma once

#include "core/scroller/level.h"

typedef enum {
    DW_FLAW_BLOCKED,
    DW_FLAW_FLOATING_ENEMY,
    DW_FLAW_BURIED_ENEMY,
    DW_FLAW_FLOATING_PIPE,
    DW_FLAW_NARROW_PIPE,
    DW_FLAW_UNKNOWN_CELL, /* once for each such character */
    DW_FLAW_END_IN_SHAFT,
    DW_FLAW_UNPLAYED_COLUMNS, /* whole stretches before the start or past the exit */
} DwFlawKind;

/* Something wrong with a level, and where. */
typedef struct {
    DwFlawKind kind;
    DwColumns columns;
    int height;
    char cell; /* the unknown one */
} DwFlaw;

/* An array of DwFlaw: those of the way from start to exit first, then from left to right. */
GArray *dw_scroller_flaws(const DwScroller *level);

/* A sentence in the user's language, which counts columns from 1. */
char *dw_flaw_describe(const DwFlaw *flaw);
