#pragma once

#include "core/tension/frames/frame.h"

/* A journey's curve as a row of swells, each a climb and a release. Motifs set their heights and
 * their timing, so a longer journey has more and longer swells rather than finer teeth. */

/* How many swells suit a journey of `count` beats. */
int dw_swells_count(int count);

/* Fills `values` with one of the many curves that aim at all of the frame's motifs. */
void dw_swells_draw(DwFrame frame, int count, DwRandom *random, double *values);
