#include "core/grounds/draw/terrain.h"

#include "core/grounds/draw/graveyard/yard.h"
#include "core/grounds/draw/images.h"

enum {
    FINEST_SCALE = 320,     /* pixels a tile; beyond it they are enlarged */
    MOST_PRINTED = 3 << 20, /* pixels, in a drawing that has none of its own */
};

DwTerrain dw_terrain_of(const DwGrounds *grounds) {
    return (DwTerrain){grounds->tileset, grounds->width, grounds->height, grounds->tiles, false};
}

void dw_terrain_paint(const DwTerrain *terrain, const DwTerrainPatch *patch) {
    if (terrain->tileset->built_in)
        dw_yard_paint(terrain, patch);
    else
        dw_images_paint(terrain, patch);
}

/* The pixels a tile at which to paint `area` tiles. */
static double choose_scale(cairo_t *cr, const DwView *view, double area) {
    cairo_surface_t *target = cairo_get_group_target(cr);
    const cairo_surface_type_t type = cairo_surface_get_type(target);
    if (type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_SVG)
        return MAX(1, floor(MIN(MIN(2 * view->scale, FINEST_SCALE), sqrt(MOST_PRINTED / area))));
    double across = view->scale;
    double down = 0;
    cairo_user_to_device_distance(cr, &across, &down);
    return CLAMP(hypot(across, down), 0.05, FINEST_SCALE);
}

void dw_terrain_draw(const DwTerrain *terrain, cairo_t *cr, const DwView *view) {
    cairo_save(cr);
    cairo_translate(cr, view->left, view->top);
    cairo_rectangle(cr, 0, 0, round(terrain->width * view->scale),
                    round(terrain->height * view->scale));
    cairo_clip(cr);
    double x0 = 0, y0 = 0, x1 = 0, y1 = 0;
    cairo_clip_extents(cr, &x0, &y0, &x1, &y1);
    if (x1 <= x0 || y1 <= y0) {
        cairo_restore(cr);
        return;
    }
    DwTerrainPatch patch = {
        .scale = choose_scale(cr, view, (x1 - x0) * (y1 - y0) / (view->scale * view->scale)),
        .pale = view->palette && !view->palette->dark};
    const double zoom = patch.scale / view->scale;
    patch.x = (int)MAX(0, floor(x0 * zoom));
    patch.y = (int)MAX(0, floor(y0 * zoom));
    const int width = MAX(1, (int)ceil(x1 * zoom) - patch.x);
    const int height = MAX(1, (int)ceil(y1 * zoom) - patch.y);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    patch.frame =
        (DwPixels){(uint32_t *)cairo_image_surface_get_data(surface), width, height, width};
    if (patch.frame.pixels)
        dw_terrain_paint(terrain, &patch);
    cairo_surface_mark_dirty(surface);
    cairo_scale(cr, 1 / zoom, 1 / zoom);
    cairo_set_source_surface(cr, surface, patch.x, patch.y);
    if (!terrain->tileset->built_in)
        cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_surface_destroy(surface);
    cairo_restore(cr);
}

static void draw_swatch(const DwTerrain *terrain, cairo_t *cr, double x, double y, double size) {
    const double scale = size / MAX(terrain->width, terrain->height);
    const DwView view = {.left = round(x + (size - terrain->width * scale) / 2),
                         .top = round(y + (size - terrain->height * scale) / 2),
                         .scale = scale};
    dw_terrain_draw(terrain, cr, &view);
}

void dw_swatch_draw_tile(const DwTileset *tileset, int tile, cairo_t *cr, double x, double y,
                         double size) {
    const int span = dw_images_span(tileset, tile);
    int16_t tiles[DW_IMAGES_MAX_SPAN * DW_IMAGES_MAX_SPAN];
    for (int cell = 0; cell < span * span; cell++)
        tiles[cell] = (int16_t)(cell == span * (span - 1) ? tile : DW_NO_TILE);
    draw_swatch(&(DwTerrain){tileset, span, span, tiles, true}, cr, x, y, size);
}

void dw_swatch_draw_partial(const DwTileset *tileset, int partial, cairo_t *cr, double x, double y,
                            double size) {
    const DwPartial *pattern = &tileset->partials[partial];
    draw_swatch(&(DwTerrain){tileset, pattern->width, pattern->height, pattern->tiles, false}, cr,
                x, y, size);
}
