#pragma once

#include "ui/grounds/canvas.h"

#include <adwaita.h>

/* The tileset, and the lean between slasher and psychological horror. */
#define DW_TYPE_GROUNDS_OPTIONS (dw_grounds_options_get_type())
G_DECLARE_FINAL_TYPE(DwGroundsOptions, dw_grounds_options, DW, GROUNDS_OPTIONS, AdwBin)

GtkWidget *dw_grounds_options_new(DwGroundsCanvas *canvas);

/* Reads the tileset at a path, given as a byte string, and grows the map from it. */
void dw_grounds_options_load(DwGroundsOptions *self, GVariant *path);
