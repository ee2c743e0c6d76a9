#pragma once

#include "ui/model/editor.h"

/* A manor's journey beat by beat, where events are moved, added, removed and locked. It is hidden
 * while the manor has no journey. */
#define DW_TYPE_BEAT_STRIP (dw_beat_strip_get_type())
G_DECLARE_FINAL_TYPE(DwBeatStrip, dw_beat_strip, DW, BEAT_STRIP, GtkWidget)

GtkWidget *dw_beat_strip_new(DwEditor *editor);
