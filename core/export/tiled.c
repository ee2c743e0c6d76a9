#include "core/export/tiled.h"

#include "core/base/text.h"
#include "core/export/encode.h"

#include <math.h>

static void set_text(xmlNode *node, const char *name, const char *text) {
    g_autofree char *clean = dw_encode_xml_text(text);
    xmlSetProp(node, BAD_CAST name, BAD_CAST clean);
}

static void append_number(GString *text, double number) {
    if (number == floor(number))
        g_string_append_printf(text, "%" G_GINT64_FORMAT, (gint64)number);
    else
        dw_text_append_number(text, number);
}

static void set_number(xmlNode *node, const char *name, double number) {
    g_autoptr(GString) text = g_string_new(NULL);
    append_number(text, number);
    set_text(node, name, text->str);
}

static xmlNode *add_child(xmlNode *parent, const char *name) {
    return xmlNewChild(parent, NULL, BAD_CAST name, NULL);
}

static void set_size(xmlNode *node, double width, double height) {
    set_number(node, "width", width);
    set_number(node, "height", height);
}

static void add_properties(xmlNode *owner, json_t *values) {
    xmlNode *list = json_object_size(values) > 0 ? add_child(owner, "properties") : NULL;
    for (void *at = json_object_iter(values); at; at = json_object_iter_next(values, at)) {
        const char *name = json_object_iter_key(at);
        const json_t *value = json_object_iter_value(at);
        xmlNode *property = add_child(list, "property");
        set_text(property, "name", name);
        if (json_is_number(value)) {
            set_text(property, "type", json_is_real(value) ? "float" : "int");
            set_number(property, "value", json_number_value(value));
        } else if (json_is_boolean(value)) {
            set_text(property, "type", "bool");
            set_text(property, "value", json_is_true(value) ? "true" : "false");
        } else {
            if (g_str_has_suffix(name, "_file"))
                set_text(property, "type", "file");
            set_text(property, "value", json_string_value(value));
        }
    }
    json_decref(values);
}

void dw_tiled_begin(DwTiledMap *map, json_t *properties) {
    g_assert(map->width > 0 && map->height > 0 && map->tile_width > 0 && map->tile_height > 0);
    xmlDoc *xml = xmlNewDoc(BAD_CAST "1.0");
    map->root = xmlNewDocNode(xml, NULL, BAD_CAST "map", NULL);
    xmlDocSetRootElement(xml, map->root);
    set_text(map->root, "version", "1.8");
    set_text(map->root, "orientation", "orthogonal");
    set_text(map->root, "renderorder", "right-down");
    set_size(map->root, map->width, map->height);
    set_number(map->root, "tilewidth", map->tile_width);
    set_number(map->root, "tileheight", map->tile_height);
    set_number(map->root, "infinite", 0);
    set_text(map->root, "backgroundcolor", "#141318");
    add_properties(map->root, properties);
}

GBytes *dw_tiled_finish(DwTiledMap *map) {
    set_number(map->root, "nextlayerid", map->layer_count + 1);
    set_number(map->root, "nextobjectid", map->object_count + 1);
    xmlChar *text = NULL;
    int size = 0;
    xmlDocDumpFormatMemoryEnc(map->root->doc, &text, &size, "UTF-8", true);
    xmlFreeDoc(map->root->doc);
    map->root = map->folder = NULL;
    return g_bytes_new_with_free_func(text, (gsize)size, xmlFree, text);
}

xmlNode *dw_tiled_add_tileset(DwTiledMap *map, const DwTiledImage *image, uint32_t *first_gid) {
    g_assert(map->root && map->layer_count == 0);
    g_assert(image->tile_width > 0 && image->tile_height > 0);
    const int spare = image->spacing - image->margin;
    const int columns = (image->width + spare) / (image->tile_width + image->spacing);
    const int rows = (image->height + spare) / (image->tile_height + image->spacing);
    *first_gid = map->last_gid + 1;
    map->last_gid += (uint32_t)(columns * rows);
    xmlNode *tileset = add_child(map->root, "tileset");
    set_number(tileset, "firstgid", *first_gid);
    set_text(tileset, "name", image->name);
    set_number(tileset, "tilewidth", image->tile_width);
    set_number(tileset, "tileheight", image->tile_height);
    if (image->spacing)
        set_number(tileset, "spacing", image->spacing);
    if (image->margin)
        set_number(tileset, "margin", image->margin);
    set_number(tileset, "tilecount", columns * rows);
    set_number(tileset, "columns", columns);
    xmlNode *picture = add_child(tileset, "image");
    set_text(picture, "source", image->source);
    g_autofree char *key = g_strdup_printf("%06x", image->colour_key & 0xffffff);
    if (image->colour_key)
        set_text(picture, "trans", key);
    set_size(picture, image->width, image->height);
    return tileset;
}

static void copy_attribute(xmlNode *to, const char *name, const xmlNode *from, const char *source) {
    xmlChar *value = xmlGetProp(from, BAD_CAST source);
    xmlSetProp(to, BAD_CAST name, value);
    xmlFree(value);
}

void dw_tiled_describe_tile(xmlNode *tileset, int tile, json_t *properties, bool collides) {
    xmlNode *node = add_child(tileset, "tile");
    set_number(node, "id", tile);
    if (!collides) {
        add_properties(node, properties);
        return;
    }
    /* Importers make a collider of either the property or the shape. */
    properties = properties ? properties : json_object();
    json_object_set_new(properties, "collides", json_true());
    add_properties(node, properties);
    xmlNode *shape = add_child(add_child(node, "objectgroup"), "object");
    set_number(shape, "id", 1);
    set_number(shape, "x", 0);
    set_number(shape, "y", 0);
    copy_attribute(shape, "width", tileset, "tilewidth");
    copy_attribute(shape, "height", tileset, "tileheight");
}

static xmlNode *add_layer(DwTiledMap *map, const char *element, const char *name) {
    xmlNode *layer = add_child(map->folder ? map->folder : map->root, element);
    set_number(layer, "id", ++map->layer_count);
    set_text(layer, "name", name);
    return layer;
}

void dw_tiled_begin_folder(DwTiledMap *map, const char *name, bool visible, json_t *properties) {
    map->folder = NULL;
    map->folder = add_layer(map, "group", name);
    if (!visible)
        set_number(map->folder, "visible", 0);
    add_properties(map->folder, properties);
}

void dw_tiled_add_tiles(DwTiledMap *map, const char *name, const uint32_t *gids) {
    g_assert(map->root && gids);
    xmlNode *layer = add_layer(map, "layer", name);
    set_size(layer, map->width, map->height);
    g_autoptr(GString) text = g_string_new("\n");
    for (int y = 0; y < map->height; y++) {
        for (int x = 0; x < map->width; x++)
            g_string_append_printf(text, "%u,", gids[y * map->width + x]);
        if (y == map->height - 1)
            g_string_truncate(text, text->len - 1);
        g_string_append_c(text, '\n');
    }
    set_text(xmlNewTextChild(layer, NULL, BAD_CAST "data", BAD_CAST text->str), "encoding", "csv");
}

xmlNode *dw_tiled_add_group(DwTiledMap *map, const char *name) {
    return add_layer(map, "objectgroup", name);
}

static xmlNode *place_object(DwTiledMap *map, xmlNode *group, DwTiledObject object,
                             json_t *properties) {
    xmlNode *node = add_child(group, "object");
    set_number(node, "id", ++map->object_count);
    if (object.name)
        set_text(node, "name", object.name);
    set_text(node, "type", object.type);
    set_number(node, "x", object.x * map->tile_width);
    /* Tiled places a tile by its bottom left corner. */
    set_number(node, "y", (object.y + (object.gid ? object.height : 0)) * map->tile_height);
    add_properties(node, properties);
    return node;
}

void dw_tiled_add_object(DwTiledMap *map, xmlNode *group, DwTiledObject object,
                         json_t *properties) {
    xmlNode *node = place_object(map, group, object, properties);
    if (object.width > 0)
        set_size(node, object.width * map->tile_width, object.height * map->tile_height);
    else
        add_child(node, "point");
    if (object.gid)
        set_number(node, "gid", object.gid);
}

void dw_tiled_add_line(DwTiledMap *map, xmlNode *group, DwTiledObject object, const double *points,
                       int count, json_t *properties) {
    g_assert(points && count > 0);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 2 * count; i += 2) {
        g_string_append(text, i ? " " : "");
        append_number(text, (points[i] - object.x) * map->tile_width);
        g_string_append_c(text, ',');
        append_number(text, (points[i + 1] - object.y) * map->tile_height);
    }
    set_text(add_child(place_object(map, group, object, properties), "polyline"), "points",
             text->str);
}
