#include "core/grounds/tiles/reading.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

char *dw_reading_resolve(const char *from, const char *reference) {
    g_autofree char *plain = g_strdelimit(g_strstrip(g_strdup(reference)), "\\", '/');
    if (g_path_is_absolute(plain) || !strchr(from, '/'))
        return g_steal_pointer(&plain);
    g_autofree char *folder = g_path_get_dirname(from);
    return g_build_filename(folder, plain, NULL);
}

DwTileImage *dw_reading_add_image(DwTilesetReading *reading, const xmlNode *node, const char *path,
                                  GBytes *bytes) {
    g_autofree char *name = g_filename_display_basename(path);
    const DwTileImage added = {.name = dw_text_as_name(name), .bytes = bytes};
    g_array_append_val(reading->images, added);
    DwTileImage *image = &g_array_index(reading->images, DwTileImage, reading->images->len - 1);
    if (!dw_tile_image_measure(image, &reading->total, reading->error)) {
        dw_xml_blame(node, reading->error);
        return NULL;
    }
    image->tile_width = image->width;
    image->tile_height = image->height;
    return image;
}

bool dw_reading_mark_feature(const xmlNode *node, const char *name, const char *value,
                             DwFeatureMarks *marks, GError **error) {
    static const struct {
        const char *word;
        DwFeature feature;
        bool denies;
    } words[] = {
        {"creep", DW_FEATURE_CREEP},
        {"ambient-creep", DW_FEATURE_CREEP},
        {"low-visibility", DW_FEATURE_LOW_VISIBILITY},
        {"blocked", DW_FEATURE_BLOCKED},
        {"solid", DW_FEATURE_BLOCKED},
        {"collides", DW_FEATURE_BLOCKED},
        {"traversable", DW_FEATURE_BLOCKED, true},
        {"walkable", DW_FEATURE_BLOCKED, true},
    };
    for (int i = 0; i < DW_COUNT(words); i++) {
        if (dw_text_choose(name, &words[i].word, 1, NULL) < 0 || !dw_xml_text(node, value))
            continue;
        bool said = false;
        if (!dw_xml_get_bool(node, value, &said, NULL))
            return DW_XML_FAIL(node, error, _("“%s” must be true or false"), name);
        *(said == words[i].denies ? &marks->lacks : &marks->has) |= words[i].feature;
    }
    return true;
}

/* Files from Windows and macOS name each other in any letter case. */
static char *find_in_any_case(const char *path) {
    g_autofree char *parent = g_path_get_dirname(path);
    if (g_file_test(path, G_FILE_TEST_EXISTS) || strcmp(parent, path) == 0)
        return g_strdup(path);
    g_autofree char *folder = find_in_any_case(parent);
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *found = NULL;
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *entry; entries && (entry = g_dir_read_name(entries));)
        if (g_ascii_strcasecmp(entry, name) == 0 &&
            (!found || strcmp(entry, name) == 0 ||
             (strcmp(found, name) != 0 && strcmp(entry, found) < 0))) {
            g_free(found);
            found = g_strdup(entry);
        }
    return found ? g_build_filename(folder, found, NULL) : g_strdup(path);
}

static GBytes *fetch_from_disk(const char *path, gsize limit, void *data, GError **error) {
    g_autofree char *found = strlen(path) < PATH_MAX ? find_in_any_case(path) : g_strdup(path);
    if (!g_file_test(found, G_FILE_TEST_EXISTS) || g_file_test(found, G_FILE_TEST_IS_REGULAR))
        return dw_file_read(found, limit, error);
    g_autofree char *name = g_filename_display_name(found);
    g_set_error(error, DW_ERROR, DW_ERROR_FILE, _("%s is not an ordinary file"), name);
    return NULL;
}

static DwTileset *read_root(DwTilesetReading *reading, const xmlNode *root, const char *subset) {
    if (dw_xml_is(root, "set"))
        return dw_reading_wfc_set(reading, root, subset);
    if (dw_xml_is(root, "map") && !subset)
        return dw_reading_tiled_map(reading, root);
    if (dw_xml_is(root, "map"))
        dw_xml_report(root, reading->error, DW_ERROR_INPUT, _("a Tiled map has no subsets"));
    else if (dw_xml_is(root, "tileset"))
        dw_xml_report(root, reading->error, DW_ERROR_INPUT,
                      _("a Tiled tileset does not say which tiles meet; choose a map (.tmx) that "
                        "is painted with it"));
    else
        dw_xml_report(root, reading->error, DW_ERROR_INPUT,
                      _("<%s> is neither a WaveFunctionCollapse <set> nor a Tiled <map>"),
                      (const char *)root->name);
    return NULL;
}

static char *name_from_path(const char *path, const char *subset) {
    g_autofree char *stem = g_filename_display_basename(path);
    char *dot = strrchr(stem, '.');
    if (dot && dot != stem)
        *dot = '\0';
    g_autofree char *whole = g_strjoin("/", stem, subset, NULL);
    return dw_text_as_name(whole);
}

DwTileset *dw_tileset_parse(GBytes *bytes, const char *path, const char *subset,
                            DwTilesetFetch fetch, void *data, GError **error) {
    g_autoptr(xmlDoc) document = dw_xml_parse(bytes, path, error);
    if (!document)
        return NULL;
    g_autoptr(GArray) images = g_array_new(FALSE, FALSE, sizeof(DwTileImage));
    g_array_set_clear_func(images, dw_tile_image_clear);
    DwTilesetReading reading = {path, fetch, data, images, .error = error};
    DwTileset *tileset = read_root(&reading, xmlDocGetRootElement(document), subset);
    if (!tileset)
        return NULL;
    /* The reader leaves the subset's name, as the file spells it, in the tileset's. */
    g_autofree char *chosen = tileset->name;
    tileset->name = name_from_path(path, chosen);
    tileset->image_count = (int)images->len;
    tileset->images = g_array_steal(images, NULL);
    return tileset;
}

DwTileset *dw_tileset_load(const char *path, const char *subset, GError **error) {
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_XML_MAX_BYTES, error);
    return bytes ? dw_tileset_parse(bytes, path, subset, fetch_from_disk, NULL, error) : NULL;
}

GStrv dw_tileset_list_subsets(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_XML_MAX_BYTES, error);
    g_autoptr(xmlDoc) document = bytes ? dw_xml_parse(bytes, path, error) : NULL;
    return document ? dw_reading_wfc_subsets(xmlDocGetRootElement(document)) : NULL;
}
