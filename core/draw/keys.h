#pragma once

#include "core/draw/palette.h"

enum {
    DW_KEY_SHAPES = 32
};

/* What a key shares with the doors that it opens. The shape alone tells keys apart. */
typedef struct {
    DwColour colour;
    int shape;
} DwKeyLook;

/* Both are centred on (x, y), within a square of side `size`. */
void dw_key_draw(cairo_t *cr, DwKeyLook look, double x, double y, double size);
void dw_keyhole_draw(cairo_t *cr, DwKeyLook look, double x, double y, double size);
