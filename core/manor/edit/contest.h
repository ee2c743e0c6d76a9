#pragma once

#include "core/manor/edit/edit_types.h"
#include "core/manor/problems.h"

/* Compares repairs of one problem of a journey. Of those that remove it, it keeps the one that
 * leaves the least wrong and changes the least. */
typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    const DwIntent *intent;
    DwProblem problem;
    int alike; /* problems that cannot be told from it, itself included */
    int tries_left;
    DwManor *best;
    int best_cost;
} DwContest;

/* What counts against a repair. Each tile or beat that it changes counts 1. */
enum {
    DW_COST_PACING = 10,  /* a pacing problem that it leaves */
    DW_COST_LOCK = 30,    /* changing something locked */
    DW_COST_LENGTH = 300, /* a journey that does not have the curve's length */
    DW_COST_LOSS = 500,   /* removing what it might have kept */
    DW_COST_PROBLEM = 1000,
};

DwContest dw_contest_begin(const DwManor *manor, const DwAnalysis *analysis, const DwIntent *intent,
                           DwProblem problem);

/* Takes over an unshared manor. */
void dw_contest_enter(DwContest *contest, DwManor *repaired, int cost);
void dw_contest_enter_edit(DwContest *contest, DwEdit edit, int cost);

static inline int dw_contest_id(const DwContest *contest, int room) {
    return contest->manor->rooms[room].id;
}

/* The entries for each family of problems: house_repair.c, progress_repair.c, pacing_repair.c. */
void dw_contest_mend_house(DwContest *contest);
void dw_contest_mend_progress(DwContest *contest);
void dw_contest_mend_pacing(DwContest *contest);
