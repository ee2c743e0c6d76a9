#pragma once

#include "ui/scroller/roll.h"

/* The level's style and length, and the actions that load, save and train styles. */
#define DW_TYPE_STYLE_OPTIONS (dw_style_options_get_type())
G_DECLARE_FINAL_TYPE(DwStyleOptions, dw_style_options, DW, STYLE_OPTIONS, AdwBin)

GtkWidget *dw_style_options_new(const DwBenchContext *context, DwRoll *roll);
