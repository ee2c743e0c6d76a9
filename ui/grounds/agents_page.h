#pragma once

#include "ui/grounds/canvas.h"

#include <adwaita.h>

/* The heatmaps, the agents' table and routes, and where the scaredy-cat slips past. */
#define DW_TYPE_AGENTS_PAGE (dw_agents_page_get_type())
G_DECLARE_FINAL_TYPE(DwAgentsPage, dw_agents_page, DW, AGENTS_PAGE, AdwBin)

GtkWidget *dw_agents_page_new(DwGroundsCanvas *canvas);
