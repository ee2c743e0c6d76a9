/* Grounds for a virtual tabletop. Players see it, so it has only the tiles. */
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/encode.h"
#include "core/export/vtt.h"
#include "core/grounds/draw/lines.h"
#include "core/grounds/draw/terrain.h"
#include "core/grounds/export/formats.h"
#include "core/grounds/graveyard.h"

enum {
    HIDING_PLACE = DW_FEATURE_LOW_VISIBILITY | DW_FEATURE_BLOCKED,
    FINEST_GRID = 70, /* a painting packs far worse than a floor plan */
};

/* A wall stops both sight and movement, so only the tiles that do both get one. */
static void add_walls(DwVtt *map, const DwGrounds *grounds, cairo_t *cr) {
    g_autofree bool *solid = DW_NEW(bool, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        solid[cell] = (dw_grounds_features(grounds, cell) & HIDING_PLACE) == HIDING_PLACE;
    dw_trace_region(grounds, solid, cr, &(DwView){.scale = 1});
    cairo_path_t *path = cairo_copy_path(cr);
    g_autoptr(json_t) wall = json_array();
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        if (step->header.type == CAIRO_PATH_CLOSE_PATH) {
            json_array_append(wall, json_array_get(wall, 0));
            json_array_append_new(map->walls, json_copy(wall));
            continue;
        }
        if (step->header.type == CAIRO_PATH_MOVE_TO)
            json_array_clear(wall);
        json_array_append_new(wall, dw_vtt_point(map, step[1].point.x, step[1].point.y));
    }
    cairo_path_destroy(path);
}

static void add_lanterns(DwVtt *map, const DwGrounds *grounds) {
    for (int cell = 0; grounds->tileset->built_in && cell < dw_grounds_area(grounds); cell++) {
        const DwPoint at = dw_cell_pixel(grounds, cell, &(DwView){.scale = 1});
        if (dw_graveyard_tile(grounds->tiles[cell])->family == DW_GRAVE_LANTERN)
            dw_vtt_add_light(map, at.x, at.y);
    }
}

static GBytes *render_uvtt(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    const DwGrounds *grounds = dw_as_grounds(document->level);
    const DwTerrain terrain = dw_terrain_of(grounds);
    g_auto(DwVtt) map = dw_vtt_new(grounds->width, grounds->height, 0);
    map.grid = MIN(map.grid, FINEST_GRID);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, map.width * map.grid, map.height * map.grid);
    cairo_t *cr = cairo_create(surface);
    dw_terrain_draw(&terrain, cr, &(DwView){.scale = map.grid});
    add_walls(&map, grounds, cr);
    add_lanterns(&map, grounds);
    cairo_destroy(cr);
    g_autoptr(GBytes) png =
        dw_export_proceed(options, 0.2, error) ? dw_encode_png(surface, error) : NULL;
    cairo_surface_destroy(surface);
    return png ? dw_vtt_print(&map, png, "ffa8b4cc", NULL) : NULL;
}

const DwExportFormat dw_grounds_uvtt_format = {
    .extension = "dd2vtt", .title = N_("Universal VTT map"), .render = render_uvtt};
