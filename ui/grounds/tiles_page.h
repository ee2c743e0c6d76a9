#pragma once

#include "ui/grounds/canvas.h"

#include <adwaita.h>

/* The tileset's tiles and partials to paint with, and the chosen tile's features and weight. */
#define DW_TYPE_TILES_PAGE (dw_tiles_page_get_type())
G_DECLARE_FINAL_TYPE(DwTilesPage, dw_tiles_page, DW, TILES_PAGE, AdwBin)

GtkWidget *dw_tiles_page_new(DwGroundsCanvas *canvas);
