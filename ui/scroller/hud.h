#pragma once

#include "core/scroller/play/chase.h"

/* What is written across a game that has ended or is paused, or NULL. */
const char *dw_chase_banner(const DwChase *chase, bool paused);

/* The stretch, the score, the keys and any banner, over the view. */
void dw_chase_draw_hud(const DwChase *chase, bool paused, cairo_t *cr, double width, double height);
