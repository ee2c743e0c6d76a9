#pragma once

#include "core/grounds/draw/picture.h"

/* Draws what is marked on the tiles: locks, the route, monsters, its ends and any problems. */
void dw_grounds_draw_marks(const DwGroundsPicture *picture, cairo_t *cr, const DwView *view);
