#pragma once

#include "core/document/document.h"

/* Makes `curve` the level's own, keeping its pins and names if it is as long as the path. False if
 * the path is too short or too long to be a curve. */
bool dw_report_to_curve(const DwReport *report, DwCurve *curve);

/* The intended curve or, with `of_level` and a path that can be a curve, the level's own. Each
 * point is named after its room if the path has one for each. */
DwCurve dw_document_named_curve(const DwDocument *document, bool of_level);
