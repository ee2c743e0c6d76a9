#pragma once

#include "core/document/kind.h"
#include "core/experiment/study.h"

enum {
    DW_RANGE_TRAITS = 4
};

/* What an expressive range shows of one kind of level: two plots, each of two traits. */
typedef struct {
    const char *title; /* of the plots */
    const DwKind *kind;
    int width, height;                   /* of its levels; 0 leaves it to the generator */
    const char *traits[DW_RANGE_TRAITS]; /* pass through gettext */
    /* Leaves a trait that the level lacks as NAN. */
    void (*measure)(const void *level, double traits[DW_RANGE_TRAITS]);
} DwRange;

/* Generates levels by both methods for the same random frames, and shows where they fall. */
bool dw_range_run(DwStudy *study, const DwRange *range, GError **error);
