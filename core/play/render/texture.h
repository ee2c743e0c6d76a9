#pragma once

#include "core/draw/pixels.h"

#include <cairo.h>

enum {
    DW_TEXTURE_LEVELS = 6
};

/* A picture at its full size and at each half of that. Texels go column by column, the order in
 * which a ray-caster reads them. */
typedef struct {
    int width, height; /* of level 0; powers of two */
    uint32_t *levels[DW_TEXTURE_LEVELS];
} DwTexture;

/* Makes a texture of a surface, and destroys the surface. */
DwTexture dw_texture_take(cairo_surface_t *surface);
void dw_texture_clear(DwTexture *texture);

/* The level at which a pixel that spans this many of level 0's texels does not shimmer. */
static inline int dw_texture_level(float texels) {
    return MIN((int)g_bit_storage((gulong)(texels * 1.3F)) - 1, DW_TEXTURE_LEVELS - 1);
}
