#pragma once

#include "core/document/words.h"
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
    double ambience; /* in a report with steps, how uneasy its sound should be, from 0 to 1 */
    bool is_refuge;  /* its sound is among the calmest */
    int step;        /* its first place on the critical path, or -1 */
    /* For a stretch: a spot on the route in its middle, and its extent, in tiles. */
    double x, y;
    int area;
} DwReportPlace;

/* One stay in a place, on a path that can come back to it. Texts are in the user's language. */
typedef struct {
    char *sound;       /* what is heard; shared, or NULL */
    bool own_sound;    /* it names its sound, rather than taking its place's */
    bool sound_locked; /* by itself or with its place */
    double ambience;   /* how uneasy its sound should be, from 0 to 1 */
    DwBeatEvent event;
    char *floor; /* "Cellar"; NULL if there is only one */
    char *keys;  /* those that are found in it, as "brass key"; or NULL */
} DwReportStep;

typedef struct {
    char *text;
    int place; /* -1 if it is about no one place */
} DwReportProblem;

/* A document measured, in terms that hold for every kind of level. */
typedef struct {
    const struct DwKind *kind;
    const DwPlaceWords *words; /* the kind's, unless this level has its own */
    /* Its tension is built up step by step by one of the papers' models, which limits what each
     * place can be. */
    bool follows_model;
    int width, height, monster_count, key_count;
    bool has_locks;
    int place_count, opening_count, path_length;
    DwReportPlace *places;
    DwOpening *openings;
    int *path;           /* places */
    double *tension;     /* along the path */
    DwReportStep *steps; /* along the path; NULL unless a step can differ from its place */
    double error;        /* 0 without a path */
    /* An error up to this is as good as can be asked; 0 where the lowest is known exactly. */
    double tolerance;
    DwScareLock locks[DW_CURVE_MAX_POINTS];
    DwCurve closest; /* the closest reachable curve under those locks */
    double lowest_error;
    GArray *problems; /* of DwReportProblem */
} DwReport;

/* dw_report_new() makes one. */
void dw_report_free(DwReport *report);

/* The place with this id, or -1. */
int dw_report_find_place(const DwReport *report, int id);

/* The name of the sound at a step of the path, or NULL. */
const char *dw_report_step_sound(const DwReport *report, int step);

/* Whether the path is as long as the curve and as close to it as any could be. */
bool dw_report_fits_best(const DwReport *report);

/* "closest possible fit" or "fits to 0.05", in the user's language. */
char *dw_report_describe_fit(const DwReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwReport, dw_report_free)
