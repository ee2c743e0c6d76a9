#pragma once

#include "ui/model/player.h"
#include "ui/sounds/collection.h"

#include <adwaita.h>

/* The selected room. */
#define DW_TYPE_ROOM_PAGE (dw_room_page_get_type())
G_DECLARE_FINAL_TYPE(DwRoomPage, dw_room_page, DW, ROOM_PAGE, AdwBin)

void dw_room_page_bind(DwRoomPage *self, DwCollection *collection, DwPlayer *player);

/* Puts the keyboard in the room's name. */
void dw_room_page_begin_rename(DwRoomPage *self);
