#pragma once

#include <glib.h>

/* The first member of every level: the name of its kind, at an address that only that kind uses.
 * It lets a level that has passed as `void *` be checked. */
typedef const char *DwLevelTag;

static inline DwLevelTag dw_level_tag(const void *level) {
    g_assert(level);
    return *(const DwLevelTag *)level;
}
