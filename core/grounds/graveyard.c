#include "core/grounds/graveyard.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    C = DW_FEATURE_CREEP,
    V = DW_FEATURE_LOW_VISIBILITY,
    B = DW_FEATURE_BLOCKED,
    NORTH_SOUTH = 1 << DW_NORTH | 1 << DW_SOUTH,
    EAST_WEST = 1 << DW_EAST | 1 << DW_WEST,
    ALL_CORNERS = 15,
    MAX_TILES = 160,
    MAX_PARTIAL_SIDE = 7,
};

static const struct {
    const char *name, *title;
    int variants;
    unsigned features;
    double weight;
} families[DW_GRAVE_FAMILY_COUNT] = {
    {"grass", N_("Grass"), 1, 0, 130},
    {"flowers", N_("Flowers"), 1, 0, 4},
    {"leaves", N_("Fallen Leaves"), 1, 0, 4},
    {"paving", N_("Paving"), 1, 0, 0.2},
    {"reeds", N_("Reeds"), 1, V, 4},
    {"fog", N_("Fog"), 1, V, 6},
    {"bones", N_("Bones"), 1, C, 3},
    {"mound", N_("Grave Mound"), 1, C, 1.5},
    {"open-grave", N_("Open Grave"), 1, C | B, 0.3},
    {"headstone", N_("Headstone"), 1, C | B, 2},
    {"cross", N_("Cross"), 1, C | B, 1},
    {"broken-stone", N_("Broken Stone"), 1, C | B, 0.7},
    {"tomb", N_("Tomb"), 1, C | B, 0.4},
    {"obelisk", N_("Obelisk"), 1, C | V | B, 0.3},
    {"statue", N_("Statue"), 1, C | V | B, 0.3},
    {"dead-tree", N_("Dead Tree"), 1, C | V | B, 4},
    {"yew", N_("Yew"), 1, V | B, 3},
    {"brambles", N_("Brambles"), 1, C | B, 0.5},
    {"thicket", N_("Thicket"), 1, B, 0.3},
    {"boulder", N_("Boulder"), 1, B, 0.3},
    {"lantern", N_("Lantern"), 1, B, 0.2},
    {"well", N_("Well"), 1, B, 0.05},
    {"path", N_("Path"), 16, 0, 3},
    {"fog-path", N_("Foggy Path"), 16, V, 0.2},
    {"fence", N_("Fence"), 16, B, 0.4},
    {"wall", N_("Wall"), 16, B, 0.04},
    {"hedge", N_("Hedge"), 16, B, 0.04},
    {"gate", N_("Gate"), 2, 0, 0.05},
    {"water", N_("Water"), 15, B, 0.1},
    {"bridge", N_("Footbridge"), 6, 0, 0.005},
    {"crypt", N_("Crypt"), 4, C | V | B, 0},
    {"mausoleum", N_("Mausoleum"), 16, C | V | B, 0},
};

/* Letters are looked up below. Barriers join each other, and water is drawn by its wet corners. */
static const struct {
    const char *name, *title;
    const char *rows[MAX_PARTIAL_SIDE];
} partials[DW_GRAVE_PARTIAL_COUNT] = {
    {"mausoleum", N_("Mausoleum"), {"MMMM", "MMMM", "MMMM", "MMMM"}},
    {"burial-plot",
     N_("Burial Plot"),
     {"FFFFFFF", "FhxoxhF", "Fmm:mmF", "Fxh:bhF", "Fmm|umF", "FFFGFFF"}},
    {"crypt", N_("Crypt"), {"KK", "KK"}},
    {"family-plot", N_("Family Plot"), {"HHHHH", "HhshH", "Hm:mH", "HH:HH"}},
    {"memorial", N_("Memorial"), {"f:f", ":s:", "f:f"}},
    {"stone-circle", N_("Stone Circle"), {" r,r ", "r,,,r", ",,t,,", "r,,,r", " r,r "}},
    {"pond", N_("Pond"), {"~~~~ ", "~~~~~", "~~~~~", " ~~~~"}},
};

static const char letters[DW_GRAVE_FAMILY_COUNT + 1] = ".f,:???muhxbtos????r??|?F?HG~?KM";

static DwGraveTile tiles[MAX_TILES];
static int firsts[DW_GRAVE_FAMILY_COUNT];

int dw_graveyard_building_side(DwGraveFamily family) {
    return family == DW_GRAVE_MAUSOLEUM ? 4 : family == DW_GRAVE_CRYPT ? 2 : 0;
}

/* The corner at the clockwise end of a side, or at the other. */
static unsigned corner(DwSide side, bool clockwise) {
    return 1U << (side + clockwise) % DW_SIDE_COUNT;
}

static DwGraveTile describe(DwGraveFamily family, int variant) {
    DwGraveTile tile = {family, variant};
    const unsigned bits = (unsigned)variant;
    if (dw_graveyard_is_path(family)) {
        tile.paths = bits;
    } else if (dw_graveyard_is_barrier(family)) {
        tile.barriers = bits;
    } else if (family == DW_GRAVE_GATE) {
        tile.paths = variant ? EAST_WEST : NORTH_SOUTH;
        tile.barriers = variant ? NORTH_SOUTH : EAST_WEST;
    } else if (family == DW_GRAVE_WATER) {
        tile.wet = ALL_CORNERS ^ bits;
    } else if (family == DW_GRAVE_BRIDGE && variant < 2) {
        tile.paths = variant ? EAST_WEST : NORTH_SOUTH;
        tile.wet = ALL_CORNERS;
    } else if (family == DW_GRAVE_BRIDGE) {
        const DwSide water = (DwSide)(variant - 2);
        tile.paths = water == DW_EAST || water == DW_WEST ? EAST_WEST : NORTH_SOUTH;
        tile.wet = corner(water, false) | corner(water, true);
    }
    return tile;
}

/* The variant of the same building that must lie on one side of a tile, or -1. */
static int next_piece(const DwGraveTile *tile, DwSide side) {
    const int size = dw_graveyard_building_side(tile->family);
    if (size == 0)
        return -1;
    const int x = tile->variant % size + (side == DW_EAST) - (side == DW_WEST);
    const int y = tile->variant / size + (side == DW_SOUTH) - (side == DW_NORTH);
    return x < 0 || y < 0 || x >= size || y >= size ? -1 : y * size + x;
}

static bool fit(const DwGraveTile *a, DwSide side, const DwGraveTile *b) {
    const DwSide back = dw_side_opposite(side);
    if (next_piece(a, side) >= 0 || next_piece(b, back) >= 0)
        return a->family == b->family && next_piece(a, side) == b->variant;
    return (a->paths >> side & 1) == (b->paths >> back & 1) &&
           (a->barriers >> side & 1) == (b->barriers >> back & 1) &&
           !(a->wet & corner(side, false)) == !(b->wet & corner(back, true)) &&
           !(a->wet & corner(side, true)) == !(b->wet & corner(back, false));
}

/* Straight pieces are common, so that lines run on; ends and crossings are rare. */
static double shape_weight(const DwGraveTile *tile) {
    static const double by_arms[] = {0.01, 0.15, 0.25, 0.05, 0.02};
    const unsigned arms = tile->paths | tile->barriers;
    if (tile->family == DW_GRAVE_WATER)
        return tile->variant == 5 || tile->variant == 10 ? 0.02 : 1;
    if (families[tile->family].variants != 16 || arms == NORTH_SOUTH || arms == EAST_WEST)
        return 1;
    return by_arms[__builtin_popcount(arms)];
}

static char letter_at(int partial, int x, int y) {
    const char *row = y >= 0 && y < MAX_PARTIAL_SIDE ? partials[partial].rows[y] : NULL;
    return (char)(row && x >= 0 && x < (int)strlen(row) ? row[x] : ' ');
}

static int partial_variant(int partial, DwGraveFamily family, int x, int y) {
    static const int dx[] = {1, 0, -1, 0, 1};
    static const int dy[] = {0, 1, 0, -1, 0};
    const int size = dw_graveyard_building_side(family);
    if (size > 0)
        return y * size + x;
    int bits = 0;
    for (int side = 0; side < DW_SIDE_COUNT; side++) {
        const char next = letter_at(partial, x + dx[side], y + dy[side]);
        const int last = (side + 3) % DW_SIDE_COUNT;
        if (family == DW_GRAVE_WATER)
            bits |= (next != '~' || letter_at(partial, x + dx[last], y + dy[last]) != '~' ||
                     letter_at(partial, x + dx[side] + dx[last], y + dy[side] + dy[last]) != '~')
                    << side;
        else if (dw_graveyard_is_barrier(family) || family == DW_GRAVE_PATH)
            bits |= (next == 'G' || next == letters[family]) << side;
    }
    return bits;
}

static DwPartial draw_partial(int index) {
    DwPartial partial = {g_strdup(partials[index].name), (int)strlen(partials[index].rows[0])};
    while (partial.height < MAX_PARTIAL_SIDE && partials[index].rows[partial.height])
        partial.height++;
    partial.tiles = DW_NEW(int16_t, partial.width * partial.height);
    for (int y = 0; y < partial.height; y++)
        for (int x = 0; x < partial.width; x++) {
            const char *found = strchr(letters, letter_at(index, x, y));
            const DwGraveFamily family = found ? (DwGraveFamily)(found - letters) : 0;
            partial.tiles[y * partial.width + x] =
                (int16_t)(found ? firsts[family] + partial_variant(index, family, x, y)
                                : DW_NO_TILE);
        }
    return partial;
}

static DwTileset *build(void) {
    int count = 0;
    for (DwGraveFamily family = 0; family < DW_GRAVE_FAMILY_COUNT; family++) {
        firsts[family] = count;
        for (int variant = 0; variant < families[family].variants; variant++)
            tiles[count++] = describe(family, variant);
    }
    DwTileset *tileset = dw_tileset_new("graveyard", count);
    tileset->built_in = true;
    tileset->tile_width = tileset->tile_height = 32;
    for (int tile = 0; tile < count; tile++) {
        const DwGraveFamily family = tiles[tile].family;
        const int variant = tiles[tile].variant;
        const char *name = families[family].name;
        tileset->tiles[tile] = (DwTileType){
            .name = variant ? g_strdup_printf("%s %d", name, variant) : g_strdup(name),
            .family = firsts[family],
            .variant = variant,
            .weight = families[family].weight * shape_weight(&tiles[tile]),
            .features = families[family].features,
        };
        for (DwSide side = DW_EAST; side <= DW_SOUTH; side++)
            for (int other = 0; other < count; other++)
                if (fit(&tiles[tile], side, &tiles[other]))
                    dw_tileset_allow(tileset, tile, side, other);
    }
    tileset->partial_count = DW_GRAVE_PARTIAL_COUNT;
    tileset->partials = DW_NEW(DwPartial, DW_GRAVE_PARTIAL_COUNT);
    for (int partial = 0; partial < DW_GRAVE_PARTIAL_COUNT; partial++)
        tileset->partials[partial] = draw_partial(partial);
    return tileset;
}

const DwTileset *dw_graveyard(void) {
    static gsize tileset;
    if (g_once_init_enter(&tileset))
        g_once_init_leave(&tileset, (gsize)build());
    return (const DwTileset *)tileset;
}

const DwGraveTile *dw_graveyard_tile(int tile) {
    dw_graveyard();
    return &tiles[tile];
}

int16_t dw_graveyard_find(DwGraveFamily family, int variant) {
    g_assert(family < DW_GRAVE_FAMILY_COUNT);
    g_assert(variant >= 0 && variant < families[family].variants);
    dw_graveyard();
    return (int16_t)(firsts[family] + variant);
}

int16_t dw_graveyard_find_crossing(int tile, unsigned sides) {
    const DwGraveTile *old = dw_graveyard_tile(tile);
    for (int other = firsts[DW_GRAVE_GATE]; other < firsts[DW_GRAVE_CRYPT]; other++)
        if ((tiles[other].paths & sides) == sides && tiles[other].barriers == old->barriers &&
            tiles[other].wet == old->wet)
            return (int16_t)other;
    return DW_NO_TILE;
}

const char *dw_tile_title(const DwTileset *tileset, int tile) {
    g_assert(tile >= 0 && tile < tileset->count);
    return tileset->built_in ? _(families[dw_graveyard_tile(tile)->family].title)
                             : tileset->tiles[tileset->tiles[tile].family].name;
}

const char *dw_partial_title(const DwTileset *tileset, int partial) {
    g_assert(partial >= 0 && partial < tileset->partial_count);
    return tileset->built_in ? _(partials[partial].title) : tileset->partials[partial].name;
}
