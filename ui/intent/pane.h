#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* What the designer asks for: a shape, and the house's measures. */
#define DW_TYPE_INTENT_PANE (dw_intent_pane_get_type())
G_DECLARE_FINAL_TYPE(DwIntentPane, dw_intent_pane, DW, INTENT_PANE, AdwBin)

void dw_intent_pane_set_editor(DwIntentPane *self, DwEditor *editor);

/* Where the options of the document's kind go. */
AdwBin *dw_intent_pane_get_options(const DwIntentPane *self);
