#include "core/export/gltf.h"

#include "core/base/memory.h"

#include <stddef.h>

enum {
    GL_UNSIGNED_INT = 5125,
    GL_FLOAT = 5126,
    GL_ARRAY_BUFFER = 34962,
    GL_ELEMENT_ARRAY_BUFFER = 34963,
    GLB_MAGIC = 0x46546c67,
    GLB_JSON = 0x4e4f534a,
    GLB_BINARY = 0x004e4942,
};

DwGltf dw_gltf_new(void) {
    return (DwGltf){json_pack("{s{ss ss}}", "asset", "version", "2.0", "generator", "Dreadwright"),
                    g_byte_array_new()};
}

void dw_gltf_clear(DwGltf *gltf) {
    json_decref(gltf->root);
    g_byte_array_unref(gltf->buffer);
}

int dw_gltf_append(json_t *owner, const char *key, json_t *value) {
    if (!json_object_get(owner, key))
        json_object_set_new(owner, key, json_array());
    json_t *list = json_object_get(owner, key);
    json_array_append_new(list, value);
    return (int)json_array_size(list) - 1;
}

static void append_word(GByteArray *bytes, guint32 word) {
    word = GUINT32_TO_LE(word);
    g_byte_array_append(bytes, (const guint8 *)&word, sizeof word);
}

static void pad(GByteArray *bytes, guint8 filler) {
    while (bytes->len % 4)
        g_byte_array_append(bytes, &filler, 1);
}

/* A view of the buffer from `start` to its present end. */
static int add_view(DwGltf *gltf, guint start, int target) {
    json_t *view = json_pack("{si sI sI}", "buffer", 0, "byteOffset", (json_int_t)start,
                             "byteLength", (json_int_t)(gltf->buffer->len - start));
    if (target)
        json_object_set_new(view, "target", json_integer(target));
    if (target == GL_ARRAY_BUFFER)
        json_object_set_new(view, "byteStride", json_integer(sizeof(DwVertex)));
    pad(gltf->buffer, 0);
    return dw_gltf_append(gltf->root, "bufferViews", view);
}

int dw_gltf_add_material(DwGltf *gltf, const char *name, GBytes *png) {
    json_t *surface = json_pack("{si sf}", "metallicFactor", 0, "roughnessFactor", 0.85);
    if (png) {
        const guint start = gltf->buffer->len;
        g_byte_array_append(gltf->buffer, g_bytes_get_data(png, NULL),
                            (guint)g_bytes_get_size(png));
        const int image =
            dw_gltf_append(gltf->root, "images",
                           json_pack("{ss ss si}", "name", name, "mimeType", "image/png",
                                     "bufferView", add_view(gltf, start, 0)));
        const int texture =
            dw_gltf_append(gltf->root, "textures", json_pack("{si}", "source", image));
        json_object_set_new(surface, "baseColorTexture", json_pack("{si}", "index", texture));
    } else {
        json_object_set_new(surface, "baseColorFactor", json_pack("[fffi]", 0.2, 0.19, 0.17, 1));
    }
    return dw_gltf_append(gltf->root, "materials",
                          json_pack("{ss so}", "name", name, "pbrMetallicRoughness", surface));
}

static json_t *accessor(int view, size_t offset, int component, guint count, const char *type) {
    return json_pack("{si sI si sI ss}", "bufferView", view, "byteOffset", (json_int_t)offset,
                     "componentType", component, "count", (json_int_t)count, "type", type);
}

static void set_bounds(json_t *positions, const GArray *quads) {
    double low[3] = {INFINITY, INFINITY, INFINITY};
    double high[3] = {-INFINITY, -INFINITY, -INFINITY};
    for (guint i = 0; i < quads->len; i++) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = fmin(low[axis], g_array_index(quads, DwVertex, i).position[axis]);
            high[axis] = fmax(high[axis], g_array_index(quads, DwVertex, i).position[axis]);
        }
    }
    json_object_set_new(positions, "min", dw_json_numbers(low, 3));
    json_object_set_new(positions, "max", dw_json_numbers(high, 3));
}

static int add_vertices(DwGltf *gltf, const GArray *quads) {
    const guint start = gltf->buffer->len;
    for (gsize at = 0; at < quads->len * sizeof(DwVertex); at += sizeof(float)) {
        guint32 word = 0;
        memcpy(&word, quads->data + at, sizeof word);
        append_word(gltf->buffer, word);
    }
    return add_view(gltf, start, GL_ARRAY_BUFFER);
}

static int add_indices(DwGltf *gltf, guint vertex_count) {
    static const guint32 triangles[] = {0, 1, 2, 0, 2, 3};
    const guint start = gltf->buffer->len;
    for (guint first = 0; first < vertex_count; first += 4)
        for (int i = 0; i < DW_COUNT(triangles); i++)
            append_word(gltf->buffer, first + triangles[i]);
    const int view = add_view(gltf, start, GL_ELEMENT_ARRAY_BUFFER);
    return dw_gltf_append(gltf->root, "accessors",
                          accessor(view, 0, GL_UNSIGNED_INT, vertex_count / 4 * 6, "SCALAR"));
}

void dw_gltf_add_quads(DwGltf *gltf, json_t *mesh, const GArray *quads, int material) {
    g_assert(quads->len % 4 == 0);
    static const struct {
        const char *name, *type;
        size_t offset;
    } parts[] = {{"POSITION", "VEC3", offsetof(DwVertex, position)},
                 {"NORMAL", "VEC3", offsetof(DwVertex, normal)},
                 {"TEXCOORD_0", "VEC2", offsetof(DwVertex, uv)}};
    if (quads->len == 0)
        return;
    const int view = add_vertices(gltf, quads);
    json_t *attributes = json_object();
    for (int i = 0; i < DW_COUNT(parts); i++) {
        json_t *part = accessor(view, parts[i].offset, GL_FLOAT, quads->len, parts[i].type);
        if (i == 0)
            set_bounds(part, quads);
        json_object_set_new(attributes, parts[i].name,
                            json_integer(dw_gltf_append(gltf->root, "accessors", part)));
    }
    dw_gltf_append(mesh, "primitives",
                   json_pack("{so si si}", "attributes", attributes, "indices",
                             add_indices(gltf, quads->len), "material", material));
}

static void append_chunk(GByteArray *file, guint32 type, const GByteArray *content) {
    append_word(file, content->len);
    append_word(file, type);
    g_byte_array_append(file, content->data, content->len);
}

GBytes *dw_gltf_finish(DwGltf *gltf) {
    const guint size = gltf->buffer->len;
    if (size > 0)
        dw_gltf_append(gltf->root, "buffers", json_pack("{sI}", "byteLength", (json_int_t)size));
    char *text = dw_json_print(gltf->root);
    g_autoptr(GByteArray) json = g_byte_array_new_take((guint8 *)text, strlen(text));
    pad(json, ' ');
    GByteArray *file = g_byte_array_new();
    append_word(file, GLB_MAGIC);
    append_word(file, 2);
    append_word(file, 12 + 8 + json->len + (size > 0 ? 8 + size : 0));
    append_chunk(file, GLB_JSON, json);
    if (size > 0)
        append_chunk(file, GLB_BINARY, gltf->buffer);
    return g_byte_array_free_to_bytes(file);
}
