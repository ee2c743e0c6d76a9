#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* A journey's floors, keys, escape and caps, folded into one row. */
#define DW_TYPE_JOURNEY_ROW (dw_journey_row_get_type())
G_DECLARE_FINAL_TYPE(DwJourneyRow, dw_journey_row, DW, JOURNEY_ROW, AdwExpanderRow)

void dw_journey_row_set_editor(DwJourneyRow *self, DwEditor *editor);
