#pragma once

#include "core/tension/frames/frame.h"

/* How well a curve shows a motif, 0 to 1, and the peak or valley responsible, or -1. */
typedef struct {
    DwMotif motif;
    int point;
    double score;
} DwMotifScore;

DwMotifScore dw_motif_score(DwMotif motif, const double *values, int count);

/* The score at which a journey of `count` beats shows a motif in full. */
double dw_motif_enough(DwMotif motif, int count);

/* 0 to 1, or to 2 with Or. */
double dw_frame_score(DwFrame frame, const double *values, int count);

/* Fills `shown` with the motifs that a curve plainly shows, the plainest first; returns how many.
 */
int dw_curve_read(const DwCurve *curve, DwMotifScore shown[DW_MOTIF_COUNT]);

/* The same for a journey, whose waves each take several beats. */
int dw_curve_read_beats(const DwCurve *curve, DwMotifScore shown[DW_MOTIF_COUNT]);

/* "Reads as a cliffhanger, a point of rest", in the user's language; NULL for no motifs. */
char *dw_reading_describe(const DwMotifScore *shown, int count);
