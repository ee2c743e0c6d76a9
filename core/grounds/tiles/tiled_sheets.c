/* The tilesets of a Tiled map, called sheets here to tell them from ours. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/tiles/tiled.h"

enum {
    MAX_SHEETS = 256,
    MAX_NAME_LETTERS = 32,
};

typedef struct {
    int first_gid;
    const xmlNode *node; /* in the map, and once it is open, wherever it is defined */
    xmlDoc *document;    /* if that is another file */
    char *path, *name;
    GHashTable *tiles;  /* id to <tile>; NULL until it is open */
    int image;          /* the one that it is cut from, or -1 for a collection of images */
    GHashTable *images; /* of a collection: id to image */
} Sheet;

struct DwTiledSheets {
    DwTilesetReading *reading;
    int count;
    gsize bytes; /* of the other files together */
    Sheet sheets[MAX_SHEETS];
};

DwTiledSheets *dw_tiled_sheets_new(DwTilesetReading *reading, const xmlNode *map) {
    g_autoptr(DwTiledSheets) sheets = DW_NEW(DwTiledSheets, 1);
    sheets->reading = reading;
    DW_XML_EACH(node, map, "tileset") {
        if (sheets->count == MAX_SHEETS) {
            dw_xml_report(node, reading->error, DW_ERROR_LIMIT,
                          _("the map is past the limit of %d tilesets"), MAX_SHEETS);
            return NULL;
        }
        Sheet *sheet = &sheets->sheets[sheets->count++];
        *sheet = (Sheet){.node = node, .image = -1};
        if (!dw_xml_require_int(node, "firstgid", 1, DW_TILED_ID_MASK, &sheet->first_gid,
                                reading->error))
            return NULL;
    }
    return g_steal_pointer(&sheets);
}

void dw_tiled_sheets_free(DwTiledSheets *sheets) {
    for (Sheet *sheet = sheets->sheets; sheet < sheets->sheets + sheets->count; sheet++) {
        g_clear_pointer(&sheet->tiles, g_hash_table_unref);
        g_clear_pointer(&sheet->images, g_hash_table_unref);
        xmlFreeDoc(sheet->document);
        g_free(sheet->path);
        g_free(sheet->name);
    }
    g_free(sheets);
}

static bool open_file(DwTiledSheets *sheets, Sheet *sheet) {
    const DwTilesetReading *reading = sheets->reading;
    const char *source = dw_xml_text(sheet->node, "source");
    sheet->path = source ? dw_reading_resolve(reading->path, source) : g_strdup(reading->path);
    if (!source)
        return true;
    g_autoptr(GBytes) bytes =
        reading->fetch(sheet->path, DW_XML_MAX_BYTES, reading->data, reading->error);
    if (!bytes)
        return dw_xml_blame(sheet->node, reading->error);
    sheets->bytes += g_bytes_get_size(bytes);
    if (sheets->bytes > DW_XML_MAX_BYTES)
        return DW_XML_PAST_LIMIT(sheet->node, reading->error,
                                 _("the tileset files are past the limit of %d MiB in all"),
                                 DW_XML_MAX_BYTES >> 20);
    sheet->document = dw_xml_parse(bytes, sheet->path, reading->error);
    if (!sheet->document)
        return false;
    sheet->node = xmlDocGetRootElement(sheet->document);
    return dw_xml_is(sheet->node, "tileset") ||
           DW_XML_FAIL(sheet->node, reading->error, _("this is not a Tiled tileset"));
}

/* Short, since every cell of a document repeats it, and free of what joins a tile's name. */
static char *unique_name(const DwTiledSheets *sheets, const Sheet *sheet) {
    const char *given = dw_xml_text(sheet->node, "name");
    g_autofree char *whole = g_strdelimit(dw_text_as_name(given ? given : "tiles"), " +:#", '_');
    g_autofree char *name =
        g_utf8_substring(whole, 0, MIN(MAX_NAME_LETTERS, g_utf8_strlen(whole, -1)));
    for (int i = 0; i < sheets->count; i++)
        if (g_strcmp0(sheets->sheets[i].name, name) == 0)
            return g_strdup_printf("%s#%d", name, (int)(sheet - sheets->sheets) + 1);
    return g_steal_pointer(&name);
}

static DwTileImage *read_image(DwTilesetReading *reading, const Sheet *sheet, const xmlNode *node) {
    const char *source = dw_xml_text(node, "source"), *key = dw_xml_text(node, "trans");
    guint64 colour = 0;
    if (!source) {
        dw_xml_report(node, reading->error, DW_ERROR_INPUT,
                      _("the image names no file, and embedded images are not supported"));
        return NULL;
    }
    if (key && !g_ascii_string_to_unsigned(key + (*key == '#'), 16, 0, 0xffffff, &colour, NULL)) {
        dw_xml_report(node, reading->error, DW_ERROR_INPUT,
                      _("“trans” must be a colour such as ff00ff"));
        return NULL;
    }
    g_autofree char *path = dw_reading_resolve(sheet->path, source);
    GBytes *bytes = reading->fetch(path, DW_TILESET_MAX_IMAGE_BYTES, reading->data, reading->error);
    if (!bytes) {
        dw_xml_blame(node, reading->error);
        return NULL;
    }
    DwTileImage *image = dw_reading_add_image(reading, node, path, bytes);
    if (image && key)
        image->colour_key = 0xff000000U | (uint32_t)colour;
    return image;
}

static bool open_sheet(DwTiledSheets *sheets, Sheet *sheet) {
    DwTilesetReading *reading = sheets->reading;
    GError **error = reading->error;
    if (!open_file(sheets, sheet))
        return false;
    sheet->name = unique_name(sheets, sheet);
    sheet->tiles = g_hash_table_new(NULL, NULL);
    sheet->images = g_hash_table_new(NULL, NULL);
    const xmlNode *node = sheet->node;
    DW_XML_EACH(tile, node, "tile") {
        int id = 0;
        if (!dw_xml_require_int(tile, "id", 0, DW_TILED_ID_MASK, &id, error))
            return false;
        g_hash_table_insert(sheet->tiles, GINT_TO_POINTER(id), tile);
    }
    if (!dw_xml_child(node, "image"))
        return true;
    sheet->image = (int)reading->images->len;
    DwTileImage *image = read_image(reading, sheet, dw_xml_child(node, "image"));
    const int most = DW_TILESET_MAX_TILE_SIDE;
    return image && dw_xml_require_int(node, "tilewidth", 1, most, &image->tile_width, error) &&
           dw_xml_require_int(node, "tileheight", 1, most, &image->tile_height, error) &&
           dw_xml_get_int(node, "margin", 0, most, &image->margin, error) &&
           dw_xml_get_int(node, "spacing", 0, most, &image->spacing, error);
}

/* The image of a tile in a collection. */
static bool find_own_image(DwTilesetReading *reading, Sheet *sheet, const xmlNode *node,
                           DwTiledTile *tile) {
    void *known = NULL;
    if (g_hash_table_lookup_extended(sheet->images, GINT_TO_POINTER(tile->id), NULL, &known)) {
        tile->piece.image = GPOINTER_TO_INT(known);
        return true;
    }
    tile->piece.image = (int)reading->images->len;
    g_hash_table_insert(sheet->images, GINT_TO_POINTER(tile->id),
                        GINT_TO_POINTER(tile->piece.image));
    const DwTileImage *image = read_image(reading, sheet, dw_xml_child(node, "image"));
    if (!image)
        return false;
    if (MAX(image->width, image->height) > DW_TILESET_MAX_TILE_SIDE)
        return DW_XML_PAST_LIMIT(node, reading->error,
                                 _("%s is past the limit of %d pixels a side"), image->name,
                                 DW_TILESET_MAX_TILE_SIDE);
    int width = image->width, height = image->height;
    if (!dw_xml_get_int(node, "width", 1, DW_TILESET_MAX_IMAGE_SIDE, &width, reading->error) ||
        !dw_xml_get_int(node, "height", 1, DW_TILESET_MAX_IMAGE_SIDE, &height, reading->error))
        return false;
    return (width == image->width && height == image->height) ||
           DW_XML_FAIL(node, reading->error,
                       _("a tile that is only part of its own image is not supported"));
}

bool dw_tiled_sheets_find(DwTiledSheets *sheets, int gid, const xmlNode *layer, DwTiledTile *tile) {
    DwTilesetReading *reading = sheets->reading;
    Sheet *sheet = NULL;
    for (Sheet *other = sheets->sheets; other < sheets->sheets + sheets->count; other++)
        if (other->first_gid <= gid && (!sheet || other->first_gid > sheet->first_gid))
            sheet = other;
    if (sheet) {
        if (!sheet->tiles && !open_sheet(sheets, sheet))
            return false;
        const int id = gid - sheet->first_gid;
        *tile = (DwTiledTile){.sheet = sheet->name, .id = id};
        const xmlNode *node = g_hash_table_lookup(sheet->tiles, GINT_TO_POINTER(id));
        if (!dw_tiled_read_features(node, &tile->features, reading->error))
            return false;
        if (sheet->image < 0 && dw_xml_child(node, "image"))
            return find_own_image(reading, sheet, node, tile);
        tile->piece = (DwTilePiece){.image = sheet->image, .index = id};
        if (sheet->image >= 0 &&
            id < dw_tile_image_count(&g_array_index(reading->images, DwTileImage, sheet->image)))
            return true;
    }
    return DW_XML_FAIL(layer, reading->error, _("the layer uses tile %d, which is in no tileset"),
                       gid);
}
