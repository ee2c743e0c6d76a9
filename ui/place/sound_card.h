#pragma once

#include "ui/model/player.h"
#include "ui/sounds/collection.h"

#include <adwaita.h>

/* The selected room's sound: its waveform, Listen, Replace, mute and volume. */
#define DW_TYPE_SOUND_CARD (dw_sound_card_get_type())
G_DECLARE_FINAL_TYPE(DwSoundCard, dw_sound_card, DW, SOUND_CARD, AdwBin)

void dw_sound_card_bind(DwSoundCard *self, DwCollection *collection, DwPlayer *player);

/* The name of the selected room's sound, or NULL. */
const char *dw_selected_sound(const DwEditor *editor);
