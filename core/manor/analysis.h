#pragma once

#include "core/manor/analysis_ref.h"
#include "core/manor/journey/journey.h"
#include "core/manor/manor.h"

typedef struct {
    int area;
    DwBox box;
    int pieces; /* 4-connected parts */
    int door_count;
    int depth;      /* doors from the start; -1 if it cannot be reached */
    int entry;      /* the room through which it is reached, or -1 */
    int step;       /* its first place on the critical path, or -1 */
    int level;      /* its floor */
    double tension; /* when it is first entered */
} DwRoomFacts;

typedef enum {
    DW_DOOR_VALID,
    DW_DOOR_ASTRAY, /* not in a wall between two rooms */
    DW_DOOR_SECOND, /* its rooms already share a door */
} DwDoorState;

typedef struct {
    DwDoorState state;
    int a, b; /* rooms */
} DwDoorFacts;

/* What follows from a manor by the rules. Any manor can be analysed, however broken. Read-only
 * and reference-counted. The critical path of a paced manor is its journey, in which rooms recur.
 */
typedef struct DwAnalysis {
    DwRoomFacts *rooms;
    DwDoorFacts *doors;
    int path_length;    /* 0 when no item can be reached */
    int *path;          /* rooms, from the start to the main item */
    int *path_doors;    /* the door into each room of the path; -1 for the first, and for a stair */
    double *tension;    /* along the path */
    int route_tie;      /* the first room of the path with two equally short ways in, or -1 */
    int item_tie;       /* a room whose item is as far away as the main one, or -1 */
    DwJourney *journey; /* NULL unless the manor is paced */
} DwAnalysis;

/* A reference to the analysis that the manor keeps, or else a new one. */
DwAnalysis *dw_manor_analyse(const DwManor *manor);

/* Analyses a finished manor once, for all who ask later. After this only its names and sounds may
 * change. Returns what it keeps. */
const DwAnalysis *dw_manor_keep_analysis(DwManor *manor);

/* A copy that shares the analysis, in which only names, sounds and their locks may change. */
DwManor *dw_manor_copy_analysed(const DwManor *manor);

/* The room of the main item, or -1. */
int dw_analysis_goal(const DwAnalysis *analysis);

/* Fills `locks` for a curve of `count` points. They bind only a path of that length; for any other
 * nothing is locked. */
void dw_analysis_path_locks(const DwAnalysis *analysis, const DwManor *manor, int count,
                            DwScareLock *locks);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwAnalysis, dw_analysis_unref)
