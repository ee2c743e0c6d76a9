#include "core/grounds/draw/graveyard/yard.h"

#include "core/base/memory.h"

enum {
    KNOTS = 64 /* of the noise, each way */
};

static DwLight knots[KNOTS * KNOTS];

static void tie_knots(void) {
    static gsize tied;
    if (!g_once_init_enter(&tied))
        return;
    DwRandom random = dw_random_stream(0, 0, 0);
    for (int knot = 0; knot < KNOTS * KNOTS; knot++)
        for (int channel = 0; channel < 4; channel++)
            knots[knot][channel] = (float)(2 * dw_random_unit(&random) - 1);
    g_once_init_leave(&tied, 1);
}

static inline DwLight blend(const DwLight corners[4], float across, float down) {
    across *= across * (3 - 2 * across);
    down *= down * (3 - 2 * down);
    const DwLight upper = corners[0] + (corners[1] - corners[0]) * across;
    return upper + (corners[2] + (corners[3] - corners[2]) * across - upper) * down;
}

DwLight dw_yard_noise(const DwYard *yard, float x, float y, float frequency) {
    const bool repeats = yard->terrain->repeats;
    if (repeats && frequency < 2)
        return (DwLight){0};
    const int wrap = (repeats ? (int)frequency : KNOTS) - 1;
    x = x * frequency + KNOTS;
    y = y * frequency + KNOTS;
    const int left = (int)x & wrap;
    const int right = (left + 1) & wrap;
    const int top = ((int)y & wrap) * KNOTS;
    const int bottom = (((int)y + 1) & wrap) * KNOTS;
    const DwLight corners[4] = {knots[top + left], knots[top + right], knots[bottom + left],
                                knots[bottom + right]};
    return blend(corners, x - (float)(int)x, y - (float)(int)y);
}

DwLight dw_yard_traits(const DwYard *yard, float x, float y, float sharpness) {
    const int left = (int)(x + 1.5F) - 2;
    const int top = (int)(y + 1.5F) - 2;
    const DwLight corners[4] = {yard->traits[dw_yard_tile(yard, left, top)],
                                yard->traits[dw_yard_tile(yard, left + 1, top)],
                                yard->traits[dw_yard_tile(yard, left, top + 1)],
                                yard->traits[dw_yard_tile(yard, left + 1, top + 1)]};
    const float across = (x - (float)left - 1) * sharpness + 0.5F;
    const float down = (y - (float)top - 1) * sharpness + 0.5F;
    return blend(corners, CLAMP(across, 0, 1), CLAMP(down, 0, 1));
}

void dw_yard_paint(const DwTerrain *terrain, const DwTerrainPatch *patch) {
    static const float of_family[DW_GRAVE_FAMILY_COUNT][4] = {
        [DW_GRAVE_FOG] = {[DW_SPREAD_FOG] = 1},
        [DW_GRAVE_FOG_PATH] = {[DW_SPREAD_FOG] = 1},
        [DW_GRAVE_PAVING] = {[DW_SPREAD_PAVING] = 1},
        [DW_GRAVE_YEW] = {[DW_SPREAD_SHADE] = 1},
        [DW_GRAVE_THICKET] = {[DW_SPREAD_SHADE] = 0.6F},
        [DW_GRAVE_REEDS] = {[DW_SPREAD_SHADE] = 0.3F},
        [DW_GRAVE_BRAMBLES] = {[DW_SPREAD_SHADE] = 0.4F, [DW_SPREAD_BLIGHT] = 0.8F},
        [DW_GRAVE_DEAD_TREE] = {[DW_SPREAD_BLIGHT] = 1},
        [DW_GRAVE_BONES] = {[DW_SPREAD_BLIGHT] = 0.8F},
        [DW_GRAVE_OPEN_GRAVE] = {[DW_SPREAD_BLIGHT] = 0.8F},
        [DW_GRAVE_LEAVES] = {[DW_SPREAD_BLIGHT] = 0.5F},
    };
    static const DwGraveTile bare = {.family = DW_GRAVE_GRASS};
    tie_knots();
    const int count = terrain->tileset->count;
    g_autofree const DwGraveTile **tiles = DW_NEW(const DwGraveTile *, count + 1);
    g_autofree DwLight *traits = DW_NEW(DwLight, count + 1);
    for (int tile = DW_NO_TILE; tile < count; tile++) {
        tiles[tile + 1] = tile == DW_NO_TILE ? &bare : dw_graveyard_tile(tile);
        memcpy(&traits[tile + 1], of_family[tiles[tile + 1]->family], sizeof *traits);
        /* With no neighbours to fade into, these would show as squares. */
        if (terrain->repeats)
            traits[tile + 1][DW_SPREAD_SHADE] = traits[tile + 1][DW_SPREAD_BLIGHT] = 0;
    }
    g_autoptr(DwKit) kit = dw_kit_get(patch->scale, terrain->repeats);
    const DwYard yard = {terrain, patch, kit, tiles + 1, traits + 1};
    dw_yard_paint_land(&yard);
    dw_yard_paint_scenery(&yard);
    dw_yard_paint_air(&yard);
}
