/* A manor for a virtual tabletop, with a border of one square. The format has one floor, so the
 * file that was asked for is the ground floor, and the others go in its folder. */
#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/vtt.h"
#include "core/manor/export/floor_plans.h"
#include "core/manor/export/formats.h"
#include "core/play/art/art.h"

enum {
    BORDER = 1,
    TREADS_A_TILE = 4,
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

/* Treads grow lighter as they rise; those seen down a stairwell start in the dark. */
static void draw_stair(cairo_t *cr, const DwPlanFeature *stair, bool from_above) {
    const bool turned = dw_plan_feature_faces_across(stair);
    const double length = (turned ? stair->size.x : stair->size.y) - 2 * DW_WALL_HALF;
    const double width = (turned ? stair->size.y : stair->size.x) - 2 * DW_WALL_HALF;
    const int treads = (int)ceil(length) * TREADS_A_TILE;
    cairo_save(cr);
    cairo_translate(cr, stair->at.x, stair->at.y);
    cairo_rotate(cr, stair->facing);
    cairo_set_line_width(cr, 0.03);
    for (int tread = 0; tread < treads; tread++) {
        const double light = (from_above ? 0.08 : 0.55) + 0.6 * tread / treads;
        cairo_rectangle(cr, length * tread / treads - length / 2, -width / 2, length / treads,
                        width);
        cairo_set_source_rgb(cr, 0.62 * light, 0.45 * light, 0.29 * light);
        cairo_fill_preserve(cr);
        dw_set_colour(cr, dw_colour_from_hex(0x1a0f08), 1);
        cairo_stroke(cr);
    }
    cairo_restore(cr);
}

static void draw_stairs(cairo_t *cr, const GArray *features) {
    for (guint i = 0; i < features->len; i++) {
        const DwPlanFeature *feature = &g_array_index(features, DwPlanFeature, i);
        if (g_str_equal(feature->layer, "stairs"))
            draw_stair(cr, feature, g_str_equal(feature->type, "stairwell"));
    }
}

/* Players see this picture, so it shows no names, monsters, items, keys or tension. */
static GBytes *draw_map(const DwExportedFloor *floor, int grid, GError **error) {
    const DwWorld *world = floor->world;
    g_autoptr(cairo_surface_t) surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (world->width + 2 * BORDER) * grid,
                                   (world->height + 2 * BORDER) * grid);
    cairo_t *cr = cairo_create(surface);
    dw_set_colour(cr, dw_colour_from_hex(0x11140f), 1);
    cairo_paint(cr);
    cairo_scale(cr, grid, grid);
    cairo_translate(cr, BORDER, BORDER);
    draw_floors(cr, world, grid);
    draw_stairs(cr, floor->features);
    for (int band = 1; band <= 6; band++) {
        add_cells(cr, world, DW_CELL_WALL, SHADOW_REACH * band * band / 36);
        cairo_set_source_rgba(cr, 0, 0, 0, 0.11);
        cairo_fill(cr);
    }
    static const struct {
        DwCellKind kind;
        unsigned colour;
        double spread;
    } coats[] = {{DW_CELL_DOOR, 0x1a0f08, -0.02},     {DW_CELL_DOOR, 0x9a6232, -0.045},
                 {DW_CELL_OBSTACLE, 0x0c0b0a, 0.02},  {DW_CELL_OBSTACLE, 0x8a8376, 0},
                 {DW_CELL_OBSTACLE, 0x9cc4dc, -0.05}, {DW_CELL_WALL, 0x0c0b0a, 0.02},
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
        /* To importers, a portal that is not closed is a window. */
        const DwCellKind kind = edge_kind(world, upright, line, tile);
        if (kind == DW_CELL_DOOR || kind == DW_CELL_OBSTACLE)
            json_array_append_new(map->doors,
                                  json_pack("{so s[oo] sf sb sb}", "position",
                                            point_on(map, upright, line, tile + 0.5), "bounds",
                                            point_on(map, upright, line, tile),
                                            point_on(map, upright, line, tile + 1), "rotation",
                                            upright ? G_PI_2 : 0.0, "closed", kind == DW_CELL_DOOR,
                                            "freestanding", false));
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

/* Nor are these, for which it has no place: which door needs which key, the stairs, the beats. */
static json_t *list_features(const DwVtt *map, const GArray *features) {
    json_t *list = json_array();
    for (guint i = 0; i < features->len; i++) {
        const DwPlanFeature *feature = &g_array_index(features, DwPlanFeature, i);
        json_t *object = json_pack("{ss ss so}", "name", feature->name, "type", feature->type,
                                   "position", dw_vtt_point(map, feature->at.x, feature->at.y));
        if (g_str_equal(feature->layer, "stairs"))
            json_object_set_new(object, "size",
                                json_pack("{so so}", "x", dw_json_number(feature->size.x), "y",
                                          dw_json_number(feature->size.y)));
        json_object_update(object, feature->properties);
        json_array_append_new(list, object);
    }
    return list;
}

/* `others` lists the files of the other floors, or is NULL. */
static GBytes *print_floor(const DwFloorPlans *plans, const DwExportedFloor *floor, json_t *others,
                           GError **error) {
    const DwWorld *world = floor->world;
    g_auto(DwVtt) map = dw_vtt_new(world->width, world->height, BORDER);
    g_autoptr(GBytes) png = draw_map(floor, map.grid, error);
    if (!png)
        return NULL;
    for (int line = 0; line <= world->height; line++)
        trace_line(&map, world, false, line);
    for (int line = 0; line <= world->width; line++)
        trace_line(&map, world, true, line);
    add_lights(&map, world);
    g_autoptr(json_t) extras = json_pack("{so}", "dreadwright_rooms", list_rooms(&map, world));
    if (plans->manor->paced)
        json_object_update_new(extras, json_pack("{si so sO*}", "dreadwright_floor", floor->level,
                                                 "dreadwright_features",
                                                 list_features(&map, floor->features),
                                                 "dreadwright_other_floors", others));
    return dw_vtt_print(&map, png, "ff30343f", extras);
}

static GBytes *render_uvtt(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwFloorPlans) plans = dw_floor_plans_new(document, NULL, error);
    if (!plans)
        return NULL;
    g_autoptr(json_t) others = json_array();
    for (int i = 0; i < plans->count; i++) {
        const DwExportedFloor *floor = &plans->floors[i];
        if (floor->level == 0)
            continue;
        const double done = (double)json_array_size(others) / plans->count;
        g_autoptr(GBytes) bytes = dw_export_proceed(dw_bundle_options(bundle), done, error)
                                      ? print_floor(plans, floor, NULL, error)
                                      : NULL;
        const char *file =
            bytes ? dw_bundle_add(bundle, floor->name, "dd2vtt", bytes, error) : NULL;
        if (!file)
            return NULL;
        json_array_append_new(others, json_pack("{si ss ss}", "floor", floor->level, "title",
                                                floor->title, "file", file));
    }
    return print_floor(plans, &plans->floors[-plans->manor->floors.lowest], others, error);
}

const DwExportFormat dw_manor_uvtt_format = {
    .extension = "dd2vtt", .title = N_("Universal VTT map"), .render_bundled = render_uvtt};
