#pragma once

#include "core/scroller/edit/document.h"
#include "ui/bench/bench.h"

/* A side-scroller above a lane for each of its voices, scrolling and zooming together. It adds the
 * actions that work on it.
 *
 * Signals: "place-activated", a stretch was clicked; "scrolled", other columns are in view. */
#define DW_TYPE_ROLL (dw_roll_get_type())
G_DECLARE_FINAL_TYPE(DwRoll, dw_roll, DW, ROLL, GtkWidget)

DwRoll *dw_roll_new(const DwBenchContext *context);

/* Zooms about the middle of the view; a factor of 0 shows the whole level. */
void dw_roll_zoom(DwRoll *self, double factor);

/* The column in the middle of the view, with a fraction. */
double dw_roll_get_middle(const DwRoll *self);

/* Makes one edit as an undo step, accompanied unless that is switched off. It asks first if cells
 * far from the edit would change. */
void dw_roll_edit(DwRoll *self, DwVoiceEdit edit);

/* Locks a voice over the columns or, if it is locked in all of them, unlocks it. */
void dw_roll_toggle_lock(DwRoll *self, DwVoice voice, DwColumns columns);
