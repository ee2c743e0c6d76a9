#pragma once

#include "ui/scroller/roll.h"

/* The voices in the selected stretch, each with its lock. It adds "level.regenerate". */
#define DW_TYPE_VOICE_LIST (dw_voice_list_get_type())
G_DECLARE_FINAL_TYPE(DwVoiceList, dw_voice_list, DW, VOICE_LIST, AdwBin)

GtkWidget *dw_voice_list_new(const DwBenchContext *context, DwRoll *roll);
