#pragma once

#include "core/document/report.h"
#include "core/manor/analysis.h"

/* What a paced manor adds to its DwKind. */

/* Completes a report that has the manor's rooms and path. `scale` is dw_journey_scale(). */
void dw_journey_report(const DwManor *manor, const DwAnalysis *analysis, double scale,
                       DwReport *report);

/* "24 beats · 29 rooms · 3 keys", in the user's language. */
char *dw_journey_summarise(const DwReport *report);

/* Its figures, and what the intent's caps cost, as whole lines. */
char *dw_journey_explain(const DwManor *manor, const DwIntent *intent);

/* A copy with a sound for each beat of its journey; NULL is that of the beat's room. */
DwManor *dw_manor_with_beat_sounds(const DwManor *manor, const char *const *sounds);

/* The doors, stairs and keys that differ between two manors of one size, in tiles. */
int dw_journey_count_changes(const DwManor *a, const DwManor *b);
