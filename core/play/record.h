#pragma once

#include "core/play/world.h"
#include "core/tension/events.h"

/* What one attempt at a level was like. */

typedef struct {
    DwVec at;
    bool hunted;
} DwFootprint;

/* A stay in one place, from one doorway to the next. */
typedef struct {
    int place;
    int step;       /* the place's on the critical path; off it, that of the last one on it */
    double entered; /* seconds into the attempt */
    DwScares met;   /* what was new to the player here */
    int chases;     /* that began here */
    double dread;   /* in a stretch: the tension of its scenery, and of the monsters met */
    double tension; /* what follows from the above; see docs/internals/playtest.md */
    /* In a record by step: */
    bool on_path;      /* it is that step, rather than a detour from it */
    DwBeatEvent event; /* the worst that was met */
    double threat;     /* the part of its tension that echoes in the next visit */
} DwVisit;

typedef enum {
    DW_OUTCOME_PLAYING,
    DW_OUTCOME_WON,
    DW_OUTCOME_CAUGHT,
} DwOutcome;

/* Plain data that may outlive its game. */
typedef struct {
    GArray *route;  /* of DwFootprint; never empty */
    GArray *visits; /* of DwVisit; never empty */
    DwOutcome outcome;
    double seconds;
    int path_length;
    bool follows_model; /* tension is the tension model's, rather than a sum of dread */
    bool by_step;       /* places recur on the path, and the game works out each visit's tension */
} DwRecord;

/* An empty record, for a level whose critical path has this many places. */
DwRecord *dw_record_new(int path_length);
DwRecord *dw_record_copy(const DwRecord *record);
void dw_record_free(DwRecord *record);

/* Extends the route, if the player has moved far enough to show. */
void dw_record_tread(DwRecord *record, DwFootprint footprint);

/* Begins a visit. `step` is -1 off the critical path. */
void dw_record_enter(DwRecord *record, int place, int step);

static inline DwVisit *dw_record_present(DwRecord *record) {
    g_assert(record->visits->len > 0);
    return &g_array_index(record->visits, DwVisit, record->visits->len - 1);
}

/* Adds to what the present visit has held. */
void dw_record_meet(DwRecord *record, DwScares scares, int chases);

/* Adds to the present visit's dread. */
void dw_record_feel(DwRecord *record, double dread);

/* The highest tension met at `step` of the critical path; NAN if never entered. */
double dw_record_tension_at(const DwRecord *record, const DwReport *report, int step);

/* The highest tension met anywhere. */
double dw_record_highest(const DwRecord *record);

/* "Caught after 1:05 · 2 chases", in the user's language. */
char *dw_record_summary(const DwRecord *record);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwRecord, dw_record_free)
