/* Reads the XML of WaveFunctionCollapse's simple tiled model. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/tiles/reading.h"

enum {
    VARIANTS = 8
};

/* What a quarter turn anticlockwise and a left-right mirror make of each variant. */
typedef struct {
    char letter;
    int count;
    int turned[VARIANTS], mirrored[VARIANTS];
} Symmetry;

static const Symmetry symmetries[] = {
    {'X', 1, {0}, {0}},
    {'I', 2, {1, 0}, {0, 1}},
    {'\\', 2, {1, 0}, {1, 0}},
    {'L', 4, {1, 2, 3, 0}, {1, 0, 3, 2}},
    {'T', 4, {1, 2, 3, 0}, {0, 3, 2, 1}},
    {'F', 8, {1, 2, 3, 0, 7, 4, 5, 6}, {4, 5, 6, 7, 0, 1, 2, 3}},
};

/* One <tile>. */
typedef struct {
    const xmlNode *node;
    const char *name;
    const Symmetry *symmetry;
    bool wanted;
    int first; /* its variant 0 in the tileset */
} Family;

typedef struct {
    const Family *family;
    int variant;
} Variant;

static Variant transform(Variant tile, int motion) {
    for (int turn = 0; turn < motion % 4; turn++)
        tile.variant = tile.family->symmetry->turned[tile.variant];
    if (motion >= 4)
        tile.variant = tile.family->symmetry->mirrored[tile.variant];
    return tile;
}

static const Symmetry *read_symmetry(const xmlNode *node, GError **error) {
    const char *text = dw_xml_text(node, "symmetry");
    g_autofree char *letter = dw_text_as_name(text ? text : "X");
    for (int i = 0; i < DW_COUNT(symmetries); i++)
        if (g_ascii_toupper(letter[0]) == symmetries[i].letter && !letter[1])
            return &symmetries[i];
    dw_xml_report(node, error, DW_ERROR_INPUT,
                  _("the symmetry “%s” is not one of X, I, L, T, \\ and F"), letter);
    return NULL;
}

static bool read_families(const xmlNode *set, GHashTable *by_name, GPtrArray *families,
                          GError **error) {
    DW_XML_EACH(node, dw_xml_child(set, "tiles"), "tile") {
        g_autofree char *name = dw_xml_require_name(node, "name", error);
        const Symmetry *symmetry = name ? read_symmetry(node, error) : NULL;
        if (!symmetry)
            return false;
        if (g_hash_table_contains(by_name, name))
            return DW_XML_FAIL(node, error, _("there are two tiles named “%s”"), name);
        Family *family = DW_NEW(Family, 1);
        *family = (Family){.node = node, .name = name, .symmetry = symmetry};
        g_hash_table_insert(by_name, g_steal_pointer(&name), family);
        g_ptr_array_add(families, family);
    }
    return true;
}

GStrv dw_reading_wfc_subsets(const xmlNode *set) {
    GPtrArray *names = g_ptr_array_new();
    DW_XML_EACH(node, dw_xml_child(set, "subsets"), "subset") {
        if (dw_xml_text(node, "name"))
            g_ptr_array_add(names, dw_xml_require_name(node, "name", NULL));
    }
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, FALSE);
}

static const xmlNode *find_subset(const xmlNode *set, const char *wanted, GError **error) {
    const xmlNode *alike = NULL;
    DW_XML_EACH(node, dw_xml_child(set, "subsets"), "subset") {
        const char *name = dw_xml_text(node, "name");
        if (g_strcmp0(name, wanted) == 0)
            return node;
        if (!alike && name && dw_text_choose(wanted, &name, 1, NULL) == 0)
            alike = node;
    }
    if (alike)
        return alike;
    g_auto(GStrv) names = dw_reading_wfc_subsets(set);
    g_autofree char *list = g_strjoinv(", ", names);
    if (names[0])
        dw_xml_report(dw_xml_child(set, "subsets"), error, DW_ERROR_INPUT,
                      _("there is no subset “%s”, only: %s"), wanted, list);
    else
        dw_xml_report(set, error, DW_ERROR_INPUT, _("there is no subset “%s”, nor any other"),
                      wanted);
    return NULL;
}

/* Reads an attribute such as "bridge" or "bridge 1". */
static bool read_variant(const xmlNode *node, const char *attribute, GHashTable *by_name,
                         Variant *out, GError **error) {
    g_autofree char *name = dw_xml_require_name(node, attribute, error);
    if (!name)
        return false;
    int motion = 0;
    char *space = strrchr(name, ' ');
    if (!g_hash_table_contains(by_name, name) && space && space[1] >= '0' && space[1] <= '7' &&
        !space[2]) {
        motion = space[1] - '0';
        *space = '\0';
    }
    const Family *family = g_hash_table_lookup(by_name, g_strchomp(name));
    if (!family)
        return DW_XML_FAIL(node, error, _("there is no tile named “%s”"), name);
    *out = transform((Variant){family, 0}, motion);
    return true;
}

static bool choose_subset(const xmlNode *subset, GHashTable *by_name, GError **error) {
    DW_XML_EACH(node, subset, "tile") {
        Variant tile;
        if (!read_variant(node, "name", by_name, &tile, error))
            return false;
        ((Family *)tile.family)->wanted = true;
    }
    return true;
}

/* A rule holds however the pair is turned or mirrored. */
static bool read_rules(const xmlNode *set, GHashTable *by_name, DwTileset *tileset,
                       GError **error) {
    static const DwSide right_side[VARIANTS] = {DW_EAST, DW_NORTH, DW_WEST, DW_SOUTH,
                                                DW_WEST, DW_NORTH, DW_EAST, DW_SOUTH};
    int count = 0;
    for (const xmlNode *list = set->children; list; list = list->next) {
        if (!dw_xml_is(list, "neighbors") && !dw_xml_is(list, "neighbours"))
            continue;
        for (const xmlNode *node = list->children; node; node = node->next) {
            Variant left, right;
            if (node->type != XML_ELEMENT_NODE)
                continue;
            if (!read_variant(node, "left", by_name, &left, error) ||
                !read_variant(node, "right", by_name, &right, error))
                return false;
            count++;
            for (int i = 0; i < VARIANTS && left.family->wanted && right.family->wanted; i++)
                dw_tileset_allow(tileset, left.family->first + transform(left, i).variant,
                                 right_side[i], right.family->first + transform(right, i).variant);
        }
    }
    return count || DW_XML_FAIL(set, error, _("no <neighbor> says which tiles may meet"));
}

/* Images lie in a folder named after the file or, in older sets, beside it. */
static bool add_picture(DwTilesetReading *reading, DwTileset *tileset, const xmlNode *node,
                        const char *name) {
    const char *dot = strrchr(reading->path, '.');
    g_autofree char *folder =
        g_strndup(reading->path,
                  dot && !strchr(dot, '/') ? (gsize)(dot - reading->path) : strlen(reading->path));
    g_autofree char *file = g_strconcat(name, ".png", NULL);
    g_autofree char *path = g_build_filename(folder, file, NULL);
    g_autofree char *beside = dw_reading_resolve(reading->path, file);
    g_autoptr(GError) error = NULL;
    GBytes *bytes = reading->fetch(path, DW_TILESET_MAX_IMAGE_BYTES, reading->data, &error);
    if (!bytes && error->code == DW_ERROR_FILE)
        bytes = reading->fetch(beside, DW_TILESET_MAX_IMAGE_BYTES, reading->data, NULL);
    if (!bytes) {
        g_propagate_error(reading->error, g_steal_pointer(&error));
        return dw_xml_blame(node, reading->error);
    }
    const DwTileImage *image = dw_reading_add_image(reading, node, path, bytes);
    if (!image)
        return false;
    if (!tileset->tile_width) {
        tileset->tile_width = image->width;
        tileset->tile_height = image->height;
    }
    if (MAX(image->width, image->height) > DW_TILESET_MAX_TILE_SIDE)
        return DW_XML_PAST_LIMIT(node, reading->error,
                                 _("%s is past the limit of %d pixels a side"), image->name,
                                 DW_TILESET_MAX_TILE_SIDE);
    if (image->width != tileset->tile_width || image->height != tileset->tile_height)
        return DW_XML_FAIL(node, reading->error, _("%s is %d×%d, but the first tile is %d×%d"),
                           image->name, image->width, image->height, tileset->tile_width,
                           tileset->tile_height);
    return true;
}

static bool read_traits(const xmlNode *node, DwTileType *traits, GError **error) {
    const char *weight = dw_xml_text(node, "weight");
    if (weight && (!dw_text_to_number(weight, &traits->weight) || traits->weight < 0 ||
                   traits->weight > DW_TILESET_MAX_WEIGHT))
        return DW_XML_FAIL(node, error, _("“weight” must be a number from 0 to %d"),
                           DW_TILESET_MAX_WEIGHT);
    const char *comma = weight ? strchr(weight, ',') : NULL;
    if (comma && traits->weight >= 1 && strspn(comma + 1, "0123456789") == 3)
        return DW_XML_FAIL(node, error,
                           _("the comma in “%s” could mark thousands or decimals; leave it out or "
                             "use a point"),
                           weight);
    DwFeatureMarks marks = {0};
    for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next) {
        const char *name = (const char *)attribute->name;
        if (!dw_reading_mark_feature(node, name, name, &marks, error))
            return false;
    }
    traits->features = marks.has;
    return true;
}

static bool add_variants(DwTilesetReading *reading, DwTileset *tileset, const Family *family,
                         bool unique) {
    DwTileType traits = {.family = family->first, .weight = 1, .piece_count = 1};
    if (!read_traits(family->node, &traits, reading->error) ||
        !dw_xml_get_bool(family->node, "unique", &unique, reading->error))
        return false;
    for (int variant = 0; variant < family->symmetry->count; variant++) {
        g_autofree char *numbered = g_strdup_printf("%s %d", family->name, variant);
        const char *name = variant ? numbered : family->name;
        if (dw_tileset_find(tileset, name) != DW_NO_TILE)
            return DW_XML_FAIL(family->node, reading->error, _("there are two tiles named “%s”"),
                               name);
        if ((unique || !variant) &&
            !add_picture(reading, tileset, family->node, unique ? numbered : name))
            return false;
        DwTileType *tile = &tileset->tiles[family->first + variant];
        *tile = traits;
        tile->name = g_strdup(name);
        tile->variant = variant;
        tile->pieces = DW_NEW(DwTilePiece, 1);
        tile->pieces->image = (int)reading->images->len - 1;
        tile->pieces->flips = unique ? 0 : dw_tile_variant_flips(variant);
    }
    return true;
}

/* Gives each wanted family its place in the tileset; returns the number of tiles. */
static int number_tiles(GPtrArray *families, bool all) {
    int count = 0;
    for (guint i = 0; i < families->len; i++) {
        Family *family = families->pdata[i];
        family->wanted |= all;
        family->first = count;
        count += family->wanted ? family->symmetry->count : 0;
    }
    return count;
}

DwTileset *dw_reading_wfc_set(DwTilesetReading *reading, const xmlNode *set, const char *subset) {
    GError **error = reading->error;
    g_autoptr(GHashTable) by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) families = g_ptr_array_new_with_free_func(g_free);
    bool unique = false;
    if (!dw_xml_get_bool(set, "unique", &unique, error) ||
        !read_families(set, by_name, families, error))
        return NULL;
    const xmlNode *chosen = subset ? find_subset(set, subset, error) : NULL;
    if (subset && (!chosen || !choose_subset(chosen, by_name, error)))
        return NULL;
    const int count = number_tiles(families, !subset);
    if (count < 1 || count > DW_TILESET_MAX_TILES) {
        dw_xml_report(chosen ? chosen : set, error, count ? DW_ERROR_LIMIT : DW_ERROR_INPUT,
                      _("a tileset has from 1 to %d tiles, counting each variant; this has %d"),
                      DW_TILESET_MAX_TILES, count);
        return NULL;
    }
    g_autoptr(DwTileset) tileset =
        dw_tileset_new(chosen ? dw_xml_text(chosen, "name") : NULL, count);
    if (!read_rules(set, by_name, tileset, error))
        return NULL;
    for (guint i = 0; i < families->len; i++) {
        const Family *family = families->pdata[i];
        if (family->wanted && !add_variants(reading, tileset, family, unique))
            return NULL;
    }
    return g_steal_pointer(&tileset);
}
