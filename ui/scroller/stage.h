#pragma once

#include "ui/bench/bench.h"

/* Plays a side-scroller with the keyboard, or shows the solver's run. It adds "level.watch".
 * Signals: "left", when the player asks to. */
#define DW_TYPE_CHASE_STAGE (dw_chase_stage_get_type())
G_DECLARE_FINAL_TYPE(DwChaseStage, dw_chase_stage, DW, CHASE_STAGE, GtkWidget)

GtkWidget *dw_chase_stage_new(const DwBenchContext *context);

/* For DwBench. */
bool dw_chase_stage_start(GtkWidget *stage, const DwDocument *document, GError **error);
void dw_chase_stage_stop(GtkWidget *stage);
