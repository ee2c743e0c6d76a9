#pragma once

#include "core/grounds/ways.h"

enum {
    DW_FEATURE_REACH = 3, /* steps from the route within which features add tension */
    DW_MONSTER_REACH = 5, /* the same for monsters */
};

/* TileTerror's annotation of one cell. */
typedef struct {
    uint8_t features;  /* DwFeature bits */
    uint8_t jumpscare; /* hiding places on it and beside it, 0 to 5 */
    uint8_t isolation; /* 1 if isolated, 2 if a cell beside it is too */
    bool enclosed;     /* isolated by low visibility, rather than by emptiness */
} DwCellHorror;

typedef enum {
    DW_HEATMAP_LOW_LEVEL,
    DW_HEATMAP_JUMPSCARE,
    DW_HEATMAP_ISOLATION,
    DW_HEATMAP_COUNT,
} DwHeatmap;

typedef struct {
    int first, length; /* its part of the route */
    int middle;        /* a cell of that part */
    int area, monsters;
    int weight;     /* the sum of its cells' dw_scenery_weight() */
    double scenery; /* the part of `tension` that is not due to monsters */
    double tension;
} DwStretchFigures;

/* A level measured. Arrays without a count have one element for each cell. */
typedef struct {
    int width, height;
    DwCellHorror *cells;
    int *steps;    /* moves from the start, or -1 where nobody can walk */
    DwRoute route; /* the shortest; of several, the one that keeps most to the paths */
    /* The level's number, or fewer if the route has fewer cells; 0 without a route. */
    int stretch_count;
    DwStretchFigures stretches[DW_CURVE_MAX_POINTS];
    int16_t *stretch_of; /* that of the nearest cell of the route, or -1 without one */
    int16_t *distance;   /* steps to that cell, through anything */
} DwGroundsAnalysis;

DwGroundsAnalysis *dw_grounds_analyse(const DwGrounds *grounds);
void dw_grounds_analysis_free(DwGroundsAnalysis *analysis);

/* The tension that one cell's features would give a stretch made of such cells alone. */
double dw_grounds_dread(const DwGrounds *grounds, int cell);

/* How much a cell counts in its stretch's scenery, `distance` steps from the route. */
static inline int dw_scenery_weight(int distance) {
    return MAX(0, DW_FEATURE_REACH + 1 - distance);
}

/* What a monster adds to its stretch, `distance` steps from the route. */
static inline double dw_monster_tension(int distance) {
    return 0.25 * MAX(0, DW_MONSTER_REACH + 1 - distance);
}

/* A cell's value in a heatmap, from 0 to 1. */
double dw_grounds_heat(const DwGroundsAnalysis *analysis, DwHeatmap heatmap, int cell);

/* Its values are whole grades from 0 to this one, divided by it. */
int dw_heatmap_top_grade(DwHeatmap heatmap);

/* In the user's language: a heatmap's name, and for its key what it counts and what a grade means.
 */
const char *dw_heatmap_title(DwHeatmap heatmap);
const char *dw_heatmap_quantity(DwHeatmap heatmap);
const char *dw_heatmap_grade_title(DwHeatmap heatmap, int grade);

/* The mean distance of the stretches' tensions from a curve. */
double dw_grounds_error(const DwGroundsAnalysis *analysis, const DwCurve *curve);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwGroundsAnalysis, dw_grounds_analysis_free)
