#pragma once

#include "core/draw/palette.h"
#include "core/tension/events.h"

typedef enum {
    DW_ICON_START,
    DW_ICON_MONSTER,
    DW_ICON_MAIN_ITEM,
    DW_ICON_SIDE_ITEM,
    DW_ICON_STINGER,
    DW_ICON_LIGHT,
    DW_ICON_LOCK,
    DW_ICON_PROBLEM,
    /* For levels with keys, where a side item must not look like one: */
    DW_ICON_CASKET,
    DW_ICON_OMEN,
    DW_ICON_CHASE,
    DW_ICON_SAFE,
    DW_ICON_KEY, /* any key; keys.h draws a particular one */
    DW_ICON_KEYHOLE,
    DW_ICON_BOLT, /* it opens from below */
    DW_ICON_STAIRS,
    DW_ICON_COUNT,
} DwIcon;

/* For any event but DW_BEAT_NONE. */
DwIcon dw_event_icon(DwBeatEvent event);

/* Draws an icon centred on (x, y), within a square of side `size`. */
void dw_icon_draw(cairo_t *cr, DwIcon icon, const DwPalette *palette, double x, double y,
                  double size);

/* What the icon stands for, in the user's language. */
const char *dw_icon_title(DwIcon icon);
