/* The layers, groups and chunks of a Tiled map. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/tiles/tiled.h"

enum {
    FARTHEST = 1 << 29
};

bool dw_tiled_read_features(const xmlNode *owner, DwFeatureMarks *marks, GError **error) {
    DW_XML_EACH(property, dw_xml_child(owner, "properties"), "property") {
        const char *name = dw_xml_text(property, "name");
        if (name && !dw_reading_mark_feature(property, name, "value", marks, error))
            return false;
    }
    return true;
}

/* `area` gives the size and `holder` the cells: a layer and its data, or a chunk twice. */
static bool read_block(const xmlNode *area, const xmlNode *data, const xmlNode *holder,
                       DwTiledLayers *layers, GError **error) {
    int left = 0, top = 0, width = 0, height = 0;
    if (!dw_xml_get_int(area, "x", -FARTHEST, FARTHEST, &left, error) ||
        !dw_xml_get_int(area, "y", -FARTHEST, FARTHEST, &top, error) ||
        !dw_xml_require_int(area, "width", 1, FARTHEST, &width, error) ||
        !dw_xml_require_int(area, "height", 1, FARTHEST, &height, error))
        return false;
    if ((int64_t)width * height > DW_TILED_MAX_CELLS - layers->cells)
        return DW_XML_PAST_LIMIT(area, error, _("the layers are past the limit of %d cells in all"),
                                 DW_TILED_MAX_CELLS);
    layers->cells += width * height;
    g_autofree uint32_t *gids = DW_NEW(uint32_t, width * height);
    if (!dw_tiled_decode(data, holder, gids, width * height, error))
        return false;
    for (int i = 0; i < width * height; i++) {
        /* The lowest of the four flags only turns hexagons. */
        const DwTiledMark mark = {left + i % width, top + i / width, layers->count,
                                  gids[i] & ~(1U << DW_TILED_ID_BITS)};
        if (mark.gid & DW_TILED_ID_MASK)
            g_array_append_val(layers->marks, mark);
    }
    return true;
}

static bool read_layer(const xmlNode *layer, DwFeatureMarks features, bool infinite,
                       DwTiledLayers *layers, GError **error) {
    if (layers->count == DW_TILESET_MAX_LAYERS)
        return DW_XML_PAST_LIMIT(layer, error, _("the map is past the limit of %d tile layers"),
                                 DW_TILESET_MAX_LAYERS);
    const xmlNode *data = dw_xml_child(layer, "data");
    if (!data)
        return DW_XML_FAIL(layer, error, _("the layer has no <data>"));
    if (!infinite && !dw_xml_child(data, "chunk") && !read_block(layer, data, data, layers, error))
        return false;
    DW_XML_EACH(chunk, data, "chunk") {
        if (!read_block(chunk, data, chunk, layers, error))
            return false;
    }
    layers->nodes[layers->count] = layer;
    layers->features[layers->count++] = features;
    return true;
}

static bool read_group(const xmlNode *group, DwFeatureMarks inherited, bool infinite,
                       DwTiledLayers *layers, GError **error) {
    for (const xmlNode *node = group->children; node; node = node->next) {
        if (!dw_xml_is(node, "layer") && !dw_xml_is(node, "group"))
            continue;
        bool visible = true;
        DwFeatureMarks own = {0};
        if (!dw_xml_get_bool(node, "visible", &visible, error) ||
            !dw_tiled_read_features(node, &own, error))
            return false;
        const DwFeatureMarks features = {(inherited.has & ~own.lacks) | own.has,
                                         (inherited.lacks & ~own.has) | own.lacks};
        if (visible && !(dw_xml_is(node, "layer") ? read_layer : read_group)(
                           node, features, infinite, layers, error))
            return false;
    }
    return true;
}

bool dw_tiled_read_layers(const xmlNode *map, DwTiledLayers *layers, GError **error) {
    bool infinite = false;
    return dw_xml_get_bool(map, "infinite", &infinite, error) &&
           read_group(map, (DwFeatureMarks){0}, infinite, layers, error);
}
