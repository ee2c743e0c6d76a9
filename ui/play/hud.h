#pragma once

#include "core/draw/lettering.h"
#include "core/play/game.h"

#include <cairo.h>

/* What is written over the playtest. Times are the game's own. */
typedef struct {
    double room_since, notice_since, ended;
    const char *notice; /* a passing message, or NULL */
    bool has_key;
    int key; /* the last that was found */
    double key_since;
    bool warned; /* has been told how to get past a monster */
} DwHud;

void dw_hud_hear(DwHud *hud, const DwGame *game, const DwEvent *event);
void dw_hud_draw(const DwHud *hud, const DwGame *game, bool paused, cairo_t *cr, double width,
                 double height);

/* The banner across the middle, in the user's language, or NULL while there is none. */
const char *dw_hud_banner(const DwGame *game, bool paused);

/* Shadowed text centred on (x, y), shortened to fit a view that is 2x wide. */
void dw_hud_write_line(cairo_t *cr, DwFace face, const char *text, double size, double x, double y,
                       double alpha);
