#pragma once

#include "core/draw/keys.h"
#include "core/manor/manor.h"

/* How one of a manor's keys is drawn. No two of its keys look alike, and a key of the setting's
 * looks the same in every house. */
DwKeyLook dw_manor_key_look(const DwManor *manor, DwKeys key);
