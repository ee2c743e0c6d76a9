#pragma once

#include "ui/bench/bench.h"

/* The selected stretch's tension and sound, round what its kind of level has to add. */
#define DW_TYPE_STRETCH_PAGE (dw_stretch_page_get_type())
G_DECLARE_FINAL_TYPE(DwStretchPage, dw_stretch_page, DW, STRETCH_PAGE, AdwBin)

/* `details` may be NULL. */
GtkWidget *dw_stretch_page_new(const DwBenchContext *context, GtkWidget *details);
