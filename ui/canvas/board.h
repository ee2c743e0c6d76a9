#pragma once

#include "ui/bench/bench.h"
#include "ui/canvas/canvas.h"

/* A canvas with its palette, its buttons for sound and zoom, and its legend. */
#define DW_TYPE_BOARD (dw_board_get_type())
G_DECLARE_FINAL_TYPE(DwBoard, dw_board, DW, BOARD, GtkBox)

/* Takes over `canvas`, and adds the action "level.tool". */
GtkWidget *dw_board_new(const DwBenchContext *context, DwCanvas *canvas);

/* Lays a widget over the canvas. */
void dw_board_float(DwBoard *self, GtkWidget *widget);

/* A DwBench's `zoom` for a canvas. */
void dw_board_zoom(GtkWidget *canvas, double factor);
