#pragma once

#include "ui/canvas/canvas.h"

/* Buttons, as in a lift, that show one floor of a house or all. Hidden for a house of one floor.
 * The floor on show follows the hovered beat and the selection. */
#define DW_TYPE_FLOOR_SWITCH (dw_floor_switch_get_type())
G_DECLARE_FINAL_TYPE(DwFloorSwitch, dw_floor_switch, DW, FLOOR_SWITCH, GtkBox)

/* The canvas must have its editor. */
GtkWidget *dw_floor_switch_new(DwCanvas *canvas);
