#pragma once

/* All that a manor needs to know of the analysis that it keeps. */
struct DwAnalysis;
void dw_analysis_unref(struct DwAnalysis *analysis);
