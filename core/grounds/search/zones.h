#pragma once

#include "core/grounds/search/site.h"

/* A graveyard's zone is a role, at a level, in fog or not. Another tileset's is just a level. */
typedef enum {
    DW_ROLE_CLEAR,
    DW_ROLE_FLOWERBED,
    DW_ROLE_LAMP,
    DW_ROLE_LAWN,
    DW_ROLE_STONE,
    DW_ROLE_MOUND,
    DW_ROLE_OLD_YARD,
    DW_ROLE_WOOD,
    DW_ROLE_GLADE,
    DW_ROLE_MARSH,
    DW_ROLE_AMBUSH,
    DW_ROLE_OVERGROWN,
    DW_ROLE_OSSUARY,
    DW_ROLE_COUNT,
} DwSceneryRole;

enum {
    DW_TOP_LEVEL = DW_SCENERY_LEVELS - 1,
    DW_NATURAL_ZONE = DW_SCENERY_LEVELS, /* of another tileset: its own weights */
};

static inline int dw_scenery_zone(DwSceneryRole role, int level, bool foggy) {
    return ((int)role * DW_SCENERY_LEVELS + level) * 2 + foggy;
}
