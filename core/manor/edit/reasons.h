#pragma once

#include "core/manor/analysis.h"

/* Why a beat of a journey has its tension, in a few sentences in the user's language: what each
 * part adds, on the curve's scale; what the curve wants; and which rule forbids more. */
char *dw_journey_explain_beat(const DwManor *manor, const DwAnalysis *analysis,
                              const DwIntent *intent, int beat);
