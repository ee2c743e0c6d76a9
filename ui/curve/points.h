#pragma once

#include "ui/model/editor.h"

/* What the curve's points stand for in the level. */

/* A point's step of the path, and the reverse; -1 if there is none. A path of another length than
 * the curve is stretched to fit. */
int dw_curve_step_of_point(const DwReport *report, int point);
int dw_curve_point_of_step(const DwReport *report, int step);

/* A shallow copy of the editor's report, for a chart. A journey's closest curve always differs a
 * little from the intended one, so here it differs only where that is worth showing. */
DwReport dw_curve_charted_report(const DwEditor *editor);

/* What a point asks for, what was built, and why the two differ. */
char *dw_curve_describe_point(const DwEditor *editor, int point, bool for_pointer);
