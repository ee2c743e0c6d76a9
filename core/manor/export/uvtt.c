/* A manor for a virtual tabletop, with a border of one square. */
#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/engine_level.h"
#include "core/export/vtt.h"
#include "core/manor/export/formats.h"
#include "core/play/art/art.h"

enum {
    BORDER = 1,
};

static const double SHADOW_REACH = 0.3;

static void add_cells(cairo_t *cr, const DwWorld *world, DwCellKind kind, double spread) {
    for (int row = 0; row < world->rows; row++) {
        for (int column = 0; column < world->columns; column++) {
            const int first = column;
            while (dw_world_cell(world, column, row).kind == kind)
                column++;
            if (column > first)
                cairo_rectangle(cr, dw_cell_edge(first) - spread, dw_cell_edge(row) - spread,
                                dw_cell_edge(column) - dw_cell_edge(first) + 2 * spread,
                                dw_cell_edge(row + 1) - dw_cell_edge(row) + 2 * spread);
        }
    }
}

/* Shrinking the texture once is far quicker than filtering it under every room. */
static cairo_pattern_t *floor_pattern(DwDecor decor, int grid) {
    g_autoptr(cairo_surface_t) texture = dw_art_floor(decor);
    g_autoptr(cairo_surface_t) small =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, 2 * grid, 2 * grid);
    cairo_t *cr = cairo_create(small);
    cairo_scale(cr, (double)grid / DW_TEXELS, (double)grid / DW_TEXELS);
    cairo_set_source_surface(cr, texture, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_REPEAT);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_pattern_t *pattern = cairo_pattern_create_for_surface(small);
    cairo_matrix_t to_pixels;
    cairo_matrix_init_scale(&to_pixels, grid, grid);
    cairo_pattern_set_matrix(pattern, &to_pixels);
    cairo_pattern_set_extend(pattern, CAIRO_EXTEND_REPEAT);
    return pattern;
}

static void draw_floors(cairo_t *cr, const DwWorld *world, int grid) {
    g_autoptr(GArray) patches = dw_world_patches(world);
    for (DwDecor decor = 0; decor < DW_DECOR_COUNT; decor++) {
        for (guint i = 0; i < patches->len; i++) {
            const DwPatch patch = g_array_index(patches, DwPatch, i);
            if (world->places[patch.place].decor == decor)
                cairo_rectangle(cr, patch.x, patch.y, patch.width, patch.height);
        }
        cairo_pattern_t *pattern = floor_pattern(decor, grid);
        cairo_set_source(cr, pattern);
        cairo_fill(cr);
        cairo_pattern_destroy(pattern);
    }
}

static void draw_lamps(cairo_t *cr, const DwWorld *world) {
    for (int i = 0; i < world->thing_count; i++) {
        const DwFixture *thing = &world->things[i];
        if (thing->kind != DW_FIXTURE_LIGHT)
            continue;
        dw_circle(cr, thing->at.x, thing->at.y, 0.2);
        cairo_set_line_width(cr, 0.05);
        dw_set_colour(cr, dw_colour_from_hex(0x2a1d0c), 1);
        cairo_stroke(cr);
        for (int candle = 0; candle < 6; candle++) {
            const DwVec at = dw_vec_ahead(thing->at, candle * G_PI / 3, 0.2);
            dw_circle(cr, at.x, at.y, 0.045);
        }
        dw_set_colour(cr, dw_colour_from_hex(0xffe2a0), 1);
        cairo_fill(cr);
    }
}

/* Players see this picture, so it shows no names, monsters, items or tension. */
static GBytes *draw_map(const DwWorld *world, int grid, GError **error) {
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (world->width + 2 * BORDER) * grid,
                                   (world->height + 2 * BORDER) * grid);
    cairo_t *cr = cairo_create(surface);
    dw_set_colour(cr, dw_colour_from_hex(0x11140f), 1);
    cairo_paint(cr);
    cairo_scale(cr, grid, grid);
    cairo_translate(cr, BORDER, BORDER);
    draw_floors(cr, world, grid);
    for (int band = 1; band <= 6; band++) {
        add_cells(cr, world, DW_CELL_WALL, SHADOW_REACH * band * band / 36);
        cairo_set_source_rgba(cr, 0, 0, 0, 0.11);
        cairo_fill(cr);
    }
    static const struct {
        DwCellKind kind;
        unsigned colour;
        double spread;
    } coats[] = {{DW_CELL_DOOR, 0x1a0f08, -0.02},
                 {DW_CELL_DOOR, 0x9a6232, -0.045},
                 {DW_CELL_WALL, 0x0c0b0a, 0.02},
                 {DW_CELL_WALL, 0x8a8376, 0}};
    for (gsize coat = 0; coat < G_N_ELEMENTS(coats); coat++) {
        add_cells(cr, world, coats[coat].kind, coats[coat].spread);
        dw_set_colour(cr, dw_colour_from_hex(coats[coat].colour), 1);
        cairo_fill(cr);
    }
    draw_lamps(cr, world);
    cairo_destroy(cr);
    return dw_encode_png(surface, error);
}

/* A point on the `line`th grid line that runs north to south if `upright`, else west to east. */
static json_t *point_on(const DwVtt *map, bool upright, int line, double along) {
    return upright ? dw_vtt_point(map, line, along) : dw_vtt_point(map, along, line);
}

static DwCellKind edge_kind(const DwWorld *world, bool upright, int line, int tile) {
    return (upright ? dw_world_cell(world, 2 * line, 2 * tile + 1)
                    : dw_world_cell(world, 2 * tile + 1, 2 * line))
        .kind;
}

static void trace_line(DwVtt *map, const DwWorld *world, bool upright, int line) {
    for (int tile = 0; tile < (upright ? world->height : world->width); tile++) {
        const int first = tile;
        while (edge_kind(world, upright, line, tile) == DW_CELL_WALL)
            tile++;
        if (tile > first)
            json_array_append_new(map->walls, json_pack("[oo]", point_on(map, upright, line, first),
                                                        point_on(map, upright, line, tile)));
        if (edge_kind(world, upright, line, tile) == DW_CELL_DOOR)
            json_array_append_new(map->doors,
                                  json_pack("{so s[oo] sf sb sb}", "position",
                                            point_on(map, upright, line, tile + 0.5), "bounds",
                                            point_on(map, upright, line, tile),
                                            point_on(map, upright, line, tile + 1), "rotation",
                                            upright ? G_PI_2 : 0.0, "closed", true, "freestanding",
                                            false));
    }
}

static void add_lights(DwVtt *map, const DwWorld *world) {
    for (int i = 0; i < world->thing_count; i++)
        if (world->things[i].kind == DW_FIXTURE_LIGHT)
            dw_vtt_add_light(map, world->things[i].at.x, world->things[i].at.y);
}

/* Not part of the format: importers pass over it, and scripts can make map notes of it. */
static json_t *list_rooms(const DwVtt *map, const DwWorld *world) {
    json_t *rooms = json_array();
    for (int place = 0; place < world->report->place_count; place++)
        if (world->places[place].area > 0)
            json_array_append_new(rooms, json_pack("{ss so}", "name",
                                                   world->report->places[place].title, "position",
                                                   dw_vtt_point(map, world->places[place].centre.x,
                                                                world->places[place].centre.y)));
    return rooms;
}

static GBytes *render_uvtt(const DwDocument *document, const DwExportOptions *options,
                           GError **error) {
    g_autoptr(DwWorld) world = dw_engine_level_world(document, error);
    if (!world)
        return NULL;
    g_auto(DwVtt) map = dw_vtt_new(world->width, world->height, BORDER);
    g_autoptr(GBytes) png = draw_map(world, map.grid, error);
    if (!png || !dw_export_proceed(options, 0.9, error))
        return NULL;
    for (int line = 0; line <= world->height; line++)
        trace_line(&map, world, false, line);
    for (int line = 0; line <= world->width; line++)
        trace_line(&map, world, true, line);
    add_lights(&map, world);
    g_autoptr(json_t) rooms = json_pack("{so}", "dreadwright_rooms", list_rooms(&map, world));
    return dw_vtt_print(&map, png, "ff30343f", rooms);
}

const DwExportFormat dw_manor_uvtt_format = {
    .extension = "dd2vtt", .title = N_("Universal VTT map"), .render = render_uvtt};
