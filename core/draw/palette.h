#pragma once

#include <cairo.h>
#include <stdbool.h>

typedef struct {
    double red, green, blue;
} DwColour;

typedef struct {
    bool dark;
    DwColour ground, wall, ink, faint_ink, path, intent, selection, removal, side_item;
    DwColour ramp[5]; /* floors, from calm to dreadful */
} DwPalette;

const DwPalette *dw_palette(bool dark);

/* For high contrast: lettering stands at 7 to 1 or more against every floor. */
const DwPalette *dw_stark_palette(bool dark);

/* The floor colour for a tension on a scale that ends at `top`. It gets steadily brighter in the
 * dark palette and steadily deeper in the light one, so it reads without colour too. */
DwColour dw_palette_tension(const DwPalette *palette, double tension, double top);

DwColour dw_colour_from_hex(unsigned hex);
DwColour dw_colour_mix(DwColour from, DwColour to, double amount);
void dw_set_colour(cairo_t *cr, DwColour colour, double alpha);
void dw_add_colour_stop(cairo_pattern_t *pattern, double offset, DwColour colour, double alpha);

/* Adds a rectangle with round corners to the path. */
void dw_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius);

/* Adds a circle to the path. */
void dw_circle(cairo_t *cr, double x, double y, double radius);
