#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* The curve editor, with its key and buttons. */
#define DW_TYPE_CURVE_PANEL (dw_curve_panel_get_type())
G_DECLARE_FINAL_TYPE(DwCurvePanel, dw_curve_panel, DW, CURVE_PANEL, AdwBin)

/* Where a kind's strip goes, under the curve. */
AdwBin *dw_curve_panel_get_strip(const DwCurvePanel *self);

void dw_curve_panel_set_editor(DwCurvePanel *self, DwEditor *editor);

/* Gives the curve the keyboard. */
void dw_curve_panel_focus(DwCurvePanel *self);
