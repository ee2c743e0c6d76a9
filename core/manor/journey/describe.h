#pragma once

#include "core/base/json.h"
#include "core/manor/analysis.h"

/* A journey in figures. */
typedef struct {
    int floors, keys, bolts, safe_rooms, loops;
    int known; /* beats in rooms that the player has been in before */
    int events[DW_BEAT_EVENT_COUNT];
} DwJourneyCounts;

DwJourneyCounts dw_journey_count(const DwManor *manor, const DwAnalysis *analysis);

/* Adds "journey" and "beats" to the output of `info --json`. */
void dw_journey_describe(const DwManor *manor, const DwAnalysis *analysis, json_t *info);
