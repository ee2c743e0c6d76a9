#pragma once

#include "core/grounds/analysis.h"

/* A tense stretch that can be passed while feeling less than three quarters of it. */
typedef struct {
    int stretch;
    int first, length; /* the part of `way` that passes it */
    int cell;          /* where that part is farthest from the route */
    double felt;       /* the share of the stretch's tension that is felt there */
} DwSlip;

/* Where a scaredy-cat who knows the map can slip past the scares. */
typedef struct {
    DwRoute way; /* from start to goal with the least fright */
    int count;
    DwSlip slips[DW_CURVE_MAX_POINTS];
} DwSlips;

DwSlips *dw_grounds_find_slips(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);
void dw_slips_free(DwSlips *slips);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSlips, dw_slips_free)
