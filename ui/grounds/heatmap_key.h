#pragma once

#include "ui/grounds/canvas.h"

/* Says what the colours of the canvas's heatmap mean. It is hidden while there is none. */
GtkWidget *dw_heatmap_key_new(DwGroundsCanvas *canvas);
