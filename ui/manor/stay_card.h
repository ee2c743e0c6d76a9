#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* The selected beat of a journey, on the Room page: its event, its mood, and why it is as tense as
 * it is. It hides when there is none. */
#define DW_TYPE_STAY_CARD (dw_stay_card_get_type())
G_DECLARE_FINAL_TYPE(DwStayCard, dw_stay_card, DW, STAY_CARD, AdwBin)

void dw_stay_card_set_editor(DwStayCard *self, DwEditor *editor);
