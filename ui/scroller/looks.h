#pragma once

#include "core/draw/picture.h"
#include "core/scroller/level.h"

#include <gtk/gtk.h>

/* What the side-scroller's widgets share. */

/* In how many of the columns a voice is locked. */
int dw_voice_count_locked(const DwScroller *level, DwVoice voice, DwColumns columns);

/* The colour of a voice's notes in the present colour scheme. */
DwColour dw_voice_colour(DwVoice voice);

/* A small picture of a voice. */
GtkWidget *dw_voice_icon_new(DwVoice voice, int size);

/* Draws on pixels rather than on a recording, for the sake of the stamps, and paints those. */
typedef void (*DwPaintFunc)(void *data, cairo_t *cr, int width, int height);
void dw_paint_as_pixels(GtkWidget *widget, cairo_t *cr, int width, int height, DwPaintFunc paint,
                        void *data);

/* A button that shows a padlock, and stays down while something is locked. */
GtkWidget *dw_lock_button_new(const char *tooltip);

enum {
    DW_THUMBNAIL_TILE = 5, /* pixels */
    DW_THUMBNAIL_HEIGHT = 15 * DW_THUMBNAIL_TILE,
};

/* The foot of a side-scroller's picture, round column `middle`. */
typedef struct {
    const DwPicture *picture;
    double middle;
} DwThumbnail;

/* The DwPaintFunc for one. */
void dw_paint_thumbnail(void *thumbnail, cairo_t *cr, int width, int height);
