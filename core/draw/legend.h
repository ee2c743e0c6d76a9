#pragma once

#include "core/draw/icons.h"
#include "core/draw/lettering.h"

enum {
    DW_LEGEND_HEIGHT = 24,
    DW_LEGEND_STRETCHES = 1 << DW_ICON_COUNT, /* in `icons`: words for a route, not for rooms */
    DW_LEGEND_JOURNEY = 2 << DW_ICON_COUNT,   /* in `icons`: words for a walk that doubles back */
};

/* Draws the key to a plan as one centred row, with its top left corner at the origin. What does not
 * fit in `width` is left off its end. `icons` has a bit for each DwIcon to explain. */
void dw_legend_draw(cairo_t *cr, DwLettering *lettering, const DwPalette *palette, unsigned icons,
                    double width);
