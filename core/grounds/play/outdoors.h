#pragma once

#include "core/play/render/scene.h"

/* The `draw_overhead` of the world of grounds. */
void dw_grounds_draw_outdoors(const DwScene *scene);
