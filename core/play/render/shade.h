#pragma once

#include "core/play/render/scene.h"

/* From 0 in the middle of the frame to 1 at its corners, with the square of the distance. */
static inline float dw_scene_off_centre(const DwScene *scene, float x, float y) {
    const float across = x / (float)scene->frame.width - 0.5F;
    const float down = y / (float)scene->frame.height - 0.5F;
    return 2.4F * across * across + 1.6F * down * down;
}

/* The lantern throws most of its light where the player looks. */
static inline float dw_beam(float off_centre) {
    return 0.3F + 1.0F / (1 + 7 * off_centre);
}
