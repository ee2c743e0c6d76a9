#pragma once

#include "core/manor/analysis.h"
#include "core/manor/journey/planner.h"

/* A request for a journey, worked out into what the search must build. Read-only once made. */
typedef struct {
    DwRequest request;
    int length; /* in beats */
    double intended[DW_CURVE_MAX_POINTS];

    int floors, rooms;
    DwTile size; /* of each floor; zero lets each house have its own */
    int keys;
    bool keys_fixed; /* the designer asked for just that many */
    bool few_keys;   /* for its length, so that bolts and walls must do their work */
    int bolts, most_bolts, loops, safe_rooms;
    bool full; /* long enough to owe every feature of a journey */

    DwManor *source; /* paced, or NULL */
    DwAnalysis *facts;
    bool keeps_walls; /* houses are the source, or remodelled from it */
    bool remodels, converts;
    bool stays_close; /* what differs from the source counts against a house */
    bool has_locks;   /* on anything but beats */
    int kept_keys;    /* the source's journey must be kept until it has found this many */
    int goal;         /* the room that must be the goal, or -1 */
    const DwBeat *locked_beats[DW_CURVE_MAX_POINTS];
    DwBeatChoice locked_choices[DW_CURVE_MAX_POINTS];
    int unavoidable; /* pacing rules that the caps and those beats break in any house */
} DwBrief;

/* Or says why the request cannot be met. `source` may be NULL, or of any model. */
DwBrief *dw_brief_new(const DwRequest *request, const DwManor *source, GError **error);
void dw_brief_free(DwBrief *brief);

/* The number of keys that suits a journey of this length. */
int dw_journey_usual_keys(int length);

/* How much this seed likes a type of room, from 0 to 1. */
double dw_brief_taste(const DwBrief *brief, const DwRoomType *type);

/* How well a type of room suits the goal, from 0 to 1, by that taste too. */
double dw_brief_climax(const DwBrief *brief, const DwRoomType *type);

/* The beat of the source's journey that is this stay in one of its rooms, or NULL. */
const DwBeatFacts *dw_brief_source_beat(const DwBrief *brief, const DwRoom *room, int visit);

/* How a stay in one of the source's rooms was there. */
DwBeatChoice dw_brief_source_stay(const DwBrief *brief, const DwRoom *room, int visit);
