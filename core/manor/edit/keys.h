#pragma once

#include "core/manor/manor.h"

/* Edits to the keys of an unshared paced manor. Without a name they mean the next key: the one that
 * has a door and no place, or the reverse, or else the setting's first that is not in use. */

/* The key leaves wherever it lay. */
void dw_manor_put_key(DwManor *manor, int room, const char *name, bool lock);
void dw_manor_key_door(DwManor *manor, int door, const char *name, bool lock);

/* Its doors become plain. */
void dw_manor_remove_key(DwManor *manor, const char *name);

/* The name of the setting's first key that the manor does not have, or NULL. */
const char *dw_manor_unused_key(const DwManor *manor);
