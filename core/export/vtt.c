#include "core/export/vtt.h"

enum {
    FINEST_GRID = 100,   /* pixels a square */
    LONGEST_SIDE = 4096, /* pixels: the largest texture that every browser takes */
    LIGHT_RANGE = 4,
};

DwVtt dw_vtt_new(int width, int height, int border) {
    g_assert(width > 0 && height > 0 && border >= 0);
    return (DwVtt){.width = width + 2 * border,
                   .height = height + 2 * border,
                   .border = border,
                   .grid = MIN(FINEST_GRID, LONGEST_SIDE / (MAX(width, height) + 2 * border)),
                   .walls = json_array(),
                   .doors = json_array(),
                   .lights = json_array()};
}

void dw_vtt_clear(DwVtt *map) {
    json_decref(map->walls);
    json_decref(map->doors);
    json_decref(map->lights);
}

json_t *dw_vtt_point(const DwVtt *map, double x, double y) {
    return json_pack("{so so}", "x", dw_json_number(x + map->border), "y",
                     dw_json_number(y + map->border));
}

void dw_vtt_add_light(DwVtt *map, double x, double y) {
    json_array_append_new(
        map->lights, json_pack("{so si si ss sb}", "position", dw_vtt_point(map, x, y), "range",
                               LIGHT_RANGE, "intensity", 1, "color", "ffffc47a", "shadows", true));
}

GBytes *dw_vtt_print(const DwVtt *map, GBytes *png, const char *ambient, json_t *extras) {
    g_autofree char *image = g_base64_encode(g_bytes_get_data(png, NULL), g_bytes_get_size(png));
    json_t *resolution =
        json_pack("{s{si si} s{si si} si}", "map_origin", "x", 0, "y", 0, "map_size", "x",
                  map->width, "y", map->height, "pixels_per_grid", map->grid);
    g_autoptr(json_t) root = json_pack(
        "{sf so sO s[] sO s{sb ss} sO}", "format", 0.3, "resolution", resolution, "line_of_sight",
        map->walls, "objects_line_of_sight", "portals", map->doors, "environment", "baked_lighting",
        false, "ambient_light", ambient, "lights", map->lights);
    if (extras)
        json_object_update(root, extras);
    json_object_set_new(root, "image", json_string(image));
    char *text = dw_json_print(root);
    return g_bytes_new_take(text, strlen(text));
}
