#pragma once

#include "core/document/report.h"
#include "core/document/words.h"

/* For kinds whose places are the stretches of one route. */

extern const DwPlaceWords dw_stretch_words;

/* Once `places` is filled in: joins each to the next, and makes the path of those with a step. */
void dw_report_join_stretches(DwReport *report);

/* What a stretch holds, as "start, 2 monsters". */
char *dw_stretch_contents(const DwReport *report, int place, int monsters);
