#pragma once

#include "ui/model/editor.h"
#include "ui/suggestions/worker.h"

#include <adwaita.h>

/* Other houses that keep the locks, laid out along two traits. Works only while it is on show. */
#define DW_TYPE_SUGGESTIONS_PAGE (dw_suggestions_page_get_type())
G_DECLARE_FINAL_TYPE(DwSuggestionsPage, dw_suggestions_page, DW, SUGGESTIONS_PAGE, AdwBin)

GtkWidget *dw_suggestions_page_new(DwEditor *editor, const DwOfferSource *source);
