#pragma once

#include "core/draw/pixels.h"
#include "core/play/game.h"

/* Draws a game in software. It draws no text: the window adds prompts and the stamina bar. */
typedef struct DwRenderer DwRenderer;

typedef enum {
    DW_CAMERA_EYES,
    DW_CAMERA_OVERHEAD, /* north up, showing only what is in the line of sight */
} DwCamera;

/* A world that lacks the camera asked for is seen from above. */
bool dw_world_has_camera(const DwWorld *world, DwCamera camera);

/* Paints every texture, which takes a few tenths of a second: make one ahead of time, on any
 * thread, and keep it for every game. One thread at a time may use it. */
DwRenderer *dw_renderer_new(void);
void dw_renderer_free(DwRenderer *renderer);

/* With `steady`, nothing flickers, flashes or bobs: for those who turn animations off. */
void dw_renderer_set_steady(DwRenderer *renderer, bool steady);

/* Fills a frame of any size. The same game gives the same pixels. */
void dw_renderer_draw(DwRenderer *renderer, const DwGame *game, DwCamera camera,
                      const DwPixels *frame);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwRenderer, dw_renderer_free)
