#pragma once

#include "core/play/render/scene.h"

/* What the views from above share. */

enum {
    DW_OVERHEAD_RAYS = 2048
};

typedef struct {
    const DwScene *scene;
    double scale, left, top;           /* a point is at pixel (left + x * scale, top + y * scale) */
    float reach[DW_OVERHEAD_RAYS + 1]; /* how far each ray gets, as |x| + |y| */
} DwOverhead;

/* Centres a view whose scene and scale are set on the player, and finds what is in sight. */
void dw_overhead_look(DwOverhead *view);

/* How far inside the player's sight a point is, given from the player; negative outside it. Rays
 * are spread evenly around a diamond, whose side is found with one division. */
static inline float dw_overhead_sight(const DwOverhead *view, float east, float south) {
    const float distance = fabsf(east) + fabsf(south);
    const float lean = east / (distance + 1e-6F);
    return view->reach[(int)((south >= 0 ? 1 - lean : 3 + lean) * (DW_OVERHEAD_RAYS / 4.0F))] -
           distance;
}

/* Whether the player can see what stands at a point. */
bool dw_overhead_shows(const DwOverhead *view, DwVec at);

/* Shows where a monster would see the player, as the player is moving now. */
void dw_overhead_draw_gaze(const DwOverhead *view, cairo_t *cr, const DwMonster *monster);

/* A context that draws on the scene's frame. */
cairo_t *dw_overhead_begin_drawing(const DwOverhead *view);
