#pragma once

#include "core/sound/allocation.h"
#include "core/tension/intent.h"

struct DwKind;

/* A part of a level with a tension and a sound, such as a room or a stretch of a route. */
typedef struct {
    int id;
    char *title;
    char *sound; /* shared; NULL for none */
    bool sound_locked;
    double tension;
    int step; /* its place on the critical path, or -1 */
    /* For a stretch: a spot on the route in its middle, and its extent, in tiles. */
    double x, y;
    int area;
} DwReportPlace;

typedef struct {
    char *text;
    int place; /* -1 if it is about no one place */
} DwReportProblem;

/* A document measured, in terms that hold for every kind of level. */
typedef struct {
    const struct DwKind *kind;
    int width, height, monster_count;
    bool has_locks;
    int place_count, opening_count, path_length;
    DwReportPlace *places;
    DwOpening *openings;
    int *path;       /* places */
    double *tension; /* along the path */
    double error;    /* 0 without a path */
    DwScareLock locks[DW_CURVE_MAX_POINTS];
    DwCurve closest; /* the closest reachable curve under those locks */
    double lowest_error;
    GArray *problems; /* of DwReportProblem */
} DwReport;

/* dw_report_new() makes one. */
void dw_report_free(DwReport *report);

/* The place with this id, or -1. */
int dw_report_find_place(const DwReport *report, int id);

/* Whether the path is as long as the curve and as close to it as any could be. */
bool dw_report_fits_best(const DwReport *report);

/* "closest possible fit", in the user's language. */
char *dw_report_describe_fit(const DwReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwReport, dw_report_free)
