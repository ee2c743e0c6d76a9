#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* All that the widgets need of a window system and GTK does not make portable. */

/* Keys that go by their place on the keyboard, so that they stay together in every layout. They are
 * named for what is there in the US layout. */
typedef enum {
    DW_KEY_NONE,
    DW_KEY_W,
    DW_KEY_A,
    DW_KEY_S,
    DW_KEY_D,
    DW_KEY_LEFT_SHIFT,
    DW_KEY_RIGHT_SHIFT,
} DwKeyPosition;

/* Which of those a key event's hardware code is. */
DwKeyPosition dw_key_position(guint code);

/* Moves the pointer by so many of the widget's pixels. False where that cannot be done. */
bool dw_pointer_warp_by(GtkWidget *widget, double dx, double dy);
