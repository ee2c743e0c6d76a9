#include "core/scroller/draw/stamps.h"

#include "core/base/memory.h"
#include "core/scroller/draw/pen.h"

#include <math.h>

enum {
    SIZES_KEPT = 3,
    /* Past this many pixels a tile, the distance is drawn at this size and enlarged. */
    LARGEST_DISTANCE = 96,
};

/* Shapes overlap by this much of a tile, or a viewer would show seams between them. */
static const double BLEED = 0.05;

typedef struct {
    double pixels; /* to a tile; 0 for shapes */
    GHashTable *made;
} Drawer;

static void free_drawers(gpointer data) {
    Drawer *drawers = data;
    for (int i = 0; i < SIZES_KEPT; i++)
        g_clear_pointer(&drawers[i].made, g_hash_table_unref);
    g_free(drawers);
}

static GHashTable *open_drawer(double pixels) {
    static GPrivate own = G_PRIVATE_INIT(free_drawers);
    if (!g_private_get(&own))
        g_private_set(&own, DW_NEW(Drawer, SIZES_KEPT));
    Drawer *drawers = g_private_get(&own);
    int index = 0;
    while (index < SIZES_KEPT - 1 && drawers[index].pixels != pixels)
        index++;
    Drawer drawer = drawers[index];
    if (drawer.pixels != pixels)
        g_clear_pointer(&drawer.made, g_hash_table_unref);
    if (!drawer.made)
        drawer = (Drawer){
            pixels, g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cairo_surface_destroy)};
    DW_MOVE(drawers + 1, drawers, index);
    drawers[0] = drawer;
    return drawer.made;
}

DwStamps dw_stamps_for(cairo_t *cr, double tile) {
    double density = 0;
    if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE) {
        double unused = 0;
        cairo_matrix_t matrix;
        cairo_get_matrix(cr, &matrix);
        cairo_surface_get_device_scale(cairo_get_target(cr), &density, &unused);
        density *= matrix.xx;
    }
    return (DwStamps){cr, tile, density, open_drawer(tile * density)};
}

cairo_surface_t *dw_piece_render(DwPiece piece, double pixels, bool as_shapes) {
    const DwPieceBox box = dw_piece_box(piece);
    const cairo_rectangle_t size = {0, 0, ceil(box.width * pixels), ceil(box.height * pixels)};
    const cairo_format_t format =
        piece.shape == DW_SHAPE_SKY ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32;
    cairo_surface_t *surface =
        as_shapes ? cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &size)
                  : cairo_image_surface_create(format, (int)size.width, (int)size.height);
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, size.width / box.width / DW_PEN_TILE, size.height / box.height / DW_PEN_TILE);
    cairo_translate(cr, -box.x * DW_PEN_TILE, -box.y * DW_PEN_TILE);
    dw_piece_draw(piece, cr);
    cairo_destroy(cr);
    return surface;
}

void dw_stamp(const DwStamps *stamps, DwPiece piece, double x, double y, double alpha) {
    if (piece.shape == DW_SHAPE_NONE)
        return;
    cairo_t *cr = stamps->cr;
    const DwPieceBox box = dw_piece_box(piece);
    const double density = stamps->density;
    double pixels = density > 0 ? stamps->tile * density : DW_PEN_TILE;
    if (box.width > 1)
        pixels = MIN(pixels, LARGEST_DISTANCE);
    gpointer key = GUINT_TO_POINTER(dw_piece_key(piece));
    cairo_surface_t *surface = g_hash_table_lookup(stamps->made, key);
    if (!surface) {
        surface = dw_piece_render(piece, pixels, density == 0);
        g_hash_table_insert(stamps->made, key, surface);
    }
    x += box.x * stamps->tile;
    y += box.y * stamps->tile;
    cairo_save(cr);
    if (density > 0)
        cairo_translate(cr, round(x * density) / density, round(y * density) / density);
    else
        cairo_translate(cr, x, y);
    const double bleed = density > 0 ? 0 : BLEED;
    cairo_scale(cr, stamps->tile / pixels * (1 + bleed / box.width),
                stamps->tile / pixels * (1 + bleed / box.height));
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_paint_with_alpha(cr, alpha);
    cairo_restore(cr);
}
