#pragma once

#include <cairo.h>

/* Adds a path written as in SVG: M, L, Q and C, each followed by its absolute points, and Z. */
void dw_add_path(cairo_t *cr, const char *path);
