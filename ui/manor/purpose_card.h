#pragma once

#include "ui/model/editor.h"

#include <adwaita.h>

/* What the selected room is for in a journey, on the Room page: its type, its keys, and whether it
 * is safe, private or the goal. It hides in any other manor. */
#define DW_TYPE_PURPOSE_CARD (dw_purpose_card_get_type())
G_DECLARE_FINAL_TYPE(DwPurposeCard, dw_purpose_card, DW, PURPOSE_CARD, AdwBin)

void dw_purpose_card_set_editor(DwPurposeCard *self, DwEditor *editor);
