#pragma once

#include "ui/scroller/roll.h"

/* Other accompaniments of what the designer gave, to be used or bred from. */
#define DW_TYPE_OFFERS_PAGE (dw_offers_page_get_type())
G_DECLARE_FINAL_TYPE(DwOffersPage, dw_offers_page, DW, OFFERS_PAGE, AdwBin)

GtkWidget *dw_offers_page_new(const DwBenchContext *context, DwRoll *roll);
