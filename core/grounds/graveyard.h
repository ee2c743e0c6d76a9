#pragma once

#include "core/grounds/tiles/tileset.h"

/* The families of the built-in tileset. Each comment gives the name in a document, then its
 * features: C creep, V low visibility, B blocked. A set of sides has bit `1 << DwSide`: east 1,
 * south 2, west 4, north 8. */
typedef enum {
    /* One tile each, standing on grass. */
    DW_GRAVE_GRASS,      /* grass */
    DW_GRAVE_FLOWERS,    /* flowers */
    DW_GRAVE_LEAVES,     /* leaves: fallen ones */
    DW_GRAVE_PAVING,     /* paving: flagstones from edge to edge */
    DW_GRAVE_REEDS,      /* reeds V: tall grass */
    DW_GRAVE_FOG,        /* fog V */
    DW_GRAVE_BONES,      /* bones C */
    DW_GRAVE_MOUND,      /* mound C: a filled grave, lying south of its stone */
    DW_GRAVE_OPEN_GRAVE, /* open-grave C B */
    DW_GRAVE_HEADSTONE,  /* headstone C B */
    DW_GRAVE_CROSS,      /* cross C B */
    DW_GRAVE_BROKEN,     /* broken-stone C B */
    DW_GRAVE_TOMB,       /* tomb C B: a stone chest */
    DW_GRAVE_OBELISK,    /* obelisk C V B */
    DW_GRAVE_STATUE,     /* statue C V B: a mourner */
    DW_GRAVE_DEAD_TREE,  /* dead-tree C V B */
    DW_GRAVE_YEW,        /* yew V B */
    DW_GRAVE_BRAMBLES,   /* brambles C B */
    DW_GRAVE_THICKET,    /* thicket B: low shrubs, which grow in belts */
    DW_GRAVE_BOULDER,    /* boulder B */
    DW_GRAVE_LANTERN,    /* lantern B: a lit lamp post */
    DW_GRAVE_WELL,       /* well B */
    /* Variants 0 to 15: the set of sides that it joins. Any barrier joins any other. */
    DW_GRAVE_PATH,     /* path */
    DW_GRAVE_FOG_PATH, /* fog-path V */
    DW_GRAVE_FENCE,    /* fence B: iron railings */
    DW_GRAVE_WALL,     /* wall B: low, of stone */
    DW_GRAVE_HEDGE,    /* hedge B: low and clipped */
    /* 0: the path runs north to south through a barrier; 1: east to west. It stands open. */
    DW_GRAVE_GATE, /* gate */
    /* Variants 0 to 14: the set of its corners that are dry, so plain "water" is open water. */
    DW_GRAVE_WATER, /* water B */
    /* 0 runs north to south over open water, 1 east to west. 2 to 5 are its ends, on a straight
     * shore with the water to the east, south, west and north. */
    DW_GRAVE_BRIDGE, /* bridge */
    /* Buildings: the variant counts their cells by rows. The door is in the middle of the south. */
    DW_GRAVE_CRYPT,     /* crypt C V B: 2x2 */
    DW_GRAVE_MAUSOLEUM, /* mausoleum C V B: 4x4 */
    DW_GRAVE_FAMILY_COUNT,
} DwGraveFamily;

typedef enum {
    DW_CORNER_NORTH_EAST = 1 << 0,
    DW_CORNER_SOUTH_EAST = 1 << 1,
    DW_CORNER_SOUTH_WEST = 1 << 2,
    DW_CORNER_NORTH_WEST = 1 << 3,
} DwCorner;

/* What a tile is made of. Two tiles may lie side by side when all three sets agree along their
 * common edge and no building is cut. */
typedef struct {
    DwGraveFamily family;
    int variant;
    unsigned paths, barriers; /* sets of sides */
    unsigned wet;             /* DwCorner bits; a shore meets an edge at its middle */
} DwGraveTile;

/* The partials, in the tileset's order. */
typedef enum {
    DW_GRAVE_PARTIAL_MAUSOLEUM,    /* 4x4 */
    DW_GRAVE_PARTIAL_BURIAL_PLOT,  /* 7x6, fenced, with a gate */
    DW_GRAVE_PARTIAL_CRYPT,        /* 2x2 */
    DW_GRAVE_PARTIAL_FAMILY_PLOT,  /* 5x4, hedged */
    DW_GRAVE_PARTIAL_MEMORIAL,     /* 3x3 */
    DW_GRAVE_PARTIAL_STONE_CIRCLE, /* 5x5 */
    DW_GRAVE_PARTIAL_POND,         /* 5x4 */
    DW_GRAVE_PARTIAL_COUNT,
} DwGravePartial;

/* The built-in tileset, which lives for ever. A level may hold a copy with other features and
 * weights; that has `built_in` set too, and the same tiles in the same order. */
const DwTileset *dw_graveyard(void);

/* What tile number `tile` of the graveyard is made of. */
const DwGraveTile *dw_graveyard_tile(int tile);

/* The number of a family's variant. */
int16_t dw_graveyard_find(DwGraveFamily family, int variant);

/* The gate or bridge that can stand in for a tile and carry a path to `sides`, or DW_NO_TILE. */
int16_t dw_graveyard_find_crossing(int tile, unsigned sides);

/* The side of a building in cells, or 0 for any other family. */
int dw_graveyard_building_side(DwGraveFamily family);

static inline bool dw_graveyard_is_path(DwGraveFamily family) {
    return family == DW_GRAVE_PATH || family == DW_GRAVE_FOG_PATH;
}

/* Whether a family is scenery, which comes and goes without changing the lie of the land. */
static inline bool dw_graveyard_is_scenery(DwGraveFamily family) {
    return family <= DW_GRAVE_LANTERN && family != DW_GRAVE_PAVING && family != DW_GRAVE_THICKET;
}

static inline bool dw_graveyard_is_barrier(DwGraveFamily family) {
    return family == DW_GRAVE_FENCE || family == DW_GRAVE_WALL || family == DW_GRAVE_HEDGE;
}

/* The name of a tile's family or of a partial, of any tileset, in the user's language. */
const char *dw_tile_title(const DwTileset *tileset, int tile);
const char *dw_partial_title(const DwTileset *tileset, int partial);
