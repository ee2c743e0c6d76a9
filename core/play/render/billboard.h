#pragma once

#include "core/play/render/scene.h"

/* Pictures and glows that face the player, hidden by the walls and lintels in front of them. */

/* A rectangle of the frame at some depth; a depth of 0 is in front of everything. */
typedef struct {
    float left, top, width, height;
    float depth;
} DwBillboard;

/* Draws a premultiplied texture under `light`, and under the fog for its depth. */
void dw_billboard_draw(const DwScene *scene, DwBillboard board, const DwTexture *texture,
                       DwLight light, float opacity, bool mirrored);

/* Adds a round glow that fills the rectangle. */
void dw_billboard_glow(const DwScene *scene, DwBillboard board, DwLight colour);

/* A square of `size` board widths, centred on a point given in fractions of the board. */
DwBillboard dw_billboard_spot(DwBillboard board, double across, double down, float size);
