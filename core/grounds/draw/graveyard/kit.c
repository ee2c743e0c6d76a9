#include "core/grounds/draw/graveyard/kit.h"

#include "core/base/memory.h"

enum {
    SHAPES = 16,
    GROUND_CELLS = 4,
    MOST_KITS = 12,
    MOST_AREA = 100000, /* of one cell of every kit that is kept, in pixels */
};

struct DwKit {
    double scale;
    bool repeats;
    DwSprite *grounds[DW_GROUND_COUNT];
    DwSprite *props[DW_PROP_COUNT * SHAPES * DW_PROP_MAX_LOOKS];
};

static void clear_kit(void *data) {
    DwKit *kit = data;
    for (int i = 0; i < DW_COUNT(kit->grounds); i++)
        g_free(kit->grounds[i]);
    for (int i = 0; i < DW_COUNT(kit->props); i++)
        g_free(kit->props[i]);
}

void dw_kit_unref(DwKit *kit) {
    g_atomic_rc_box_release_full(kit, clear_kit);
}

DwKit *dw_kit_get(double scale, bool repeats) {
    static GMutex lock;
    static GQueue kept; /* the last used first */
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    DwKit *kit = NULL;
    double area = 0;
    for (const GList *link = kept.head; link; link = link->next) {
        DwKit *other = link->data;
        if (other->scale == scale && other->repeats == repeats)
            kit = other;
        else
            area += other->scale * other->scale;
    }
    if (kit) {
        g_queue_remove(&kept, kit);
    } else {
        kit = g_atomic_rc_box_new0(DwKit);
        kit->scale = scale;
        kit->repeats = repeats;
    }
    while (kept.length >= MOST_KITS || (kept.length > 0 && area + scale * scale > MOST_AREA)) {
        DwKit *oldest = g_queue_pop_tail(&kept);
        area -= oldest->scale * oldest->scale;
        dw_kit_unref(oldest);
    }
    g_queue_push_head(&kept, kit);
    return g_atomic_rc_box_acquire(kit);
}

static DwBrush begin_painting(int width, int height, DwRandom random) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    const DwBrush brush = {.cr = cairo_create(surface), .random = random};
    cairo_surface_destroy(surface);
    cairo_set_line_join(brush.cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_tolerance(brush.cr, 0.25);
    return brush;
}

/* Keeps only the rectangle that was painted on. */
static DwSprite *end_painting(DwBrush *brush, int left, int top) {
    cairo_surface_t *surface = cairo_get_target(brush->cr);
    cairo_surface_flush(surface);
    const uint32_t *pixels = (const uint32_t *)cairo_image_surface_get_data(surface);
    const int stride = cairo_image_surface_get_width(surface);
    const int rows = cairo_image_surface_get_height(surface);
    int x0 = stride, y0 = rows, x1 = 0, y1 = 0;
    for (int y = 0; y < rows; y++) {
        for (int x = 0; x < stride; x++) {
            if (!pixels[y * stride + x])
                continue;
            x0 = MIN(x0, x);
            y0 = MIN(y0, y);
            x1 = MAX(x1, x + 1);
            y1 = y + 1;
        }
    }
    const int width = MAX(0, x1 - x0);
    const int height = MAX(0, y1 - y0);
    DwSprite *sprite = g_malloc(sizeof *sprite + sizeof *pixels * (size_t)width * (size_t)height);
    *sprite = (DwSprite){left + x0, top + y0, width, height};
    for (int y = 0; y < height; y++)
        DW_COPY(&sprite->pixels[y * width], &pixels[(y0 + y) * stride + x0], width);
    cairo_destroy(brush->cr);
    return sprite;
}

/* The thing is painted apart, so that its own outline can be laid on the ground as its shadow. */
static void paint_standing(DwBrush *brush, const DwProp *prop, bool fitted) {
    cairo_t *cr = brush->cr;
    const double size = fitted ? MIN(1, 84 / prop->height) : 1;
    cairo_translate(cr, 0, fitted ? MIN(38, prop->height * size / 2 - 4) : DW_PROP_FOOT);
    cairo_scale(cr, size, size);
    cairo_push_group(cr);
    prop->paint(brush);
    cairo_pattern_t *thing = cairo_pop_group(cr);
    cairo_save(cr);
    const double reach = fitted ? 0.35 : 1;
    cairo_transform(
        cr, &(cairo_matrix_t){1, 0, -DW_SHADOW_EAST * reach, -DW_SHADOW_SOUTH * reach, 2, 2});
    cairo_pattern_set_filter(thing, CAIRO_FILTER_BILINEAR);
    dw_set_colour(cr, dw_colour_from_hex(DW_INK), DW_SHADOW_DEPTH);
    cairo_mask(cr, thing);
    cairo_restore(cr);
    cairo_set_source(cr, thing);
    cairo_paint(cr);
    cairo_pattern_destroy(thing);
}

static DwSprite *paint_prop(const DwKit *kit, int index, int look, const DwGraveTile *tile) {
    const DwProp *prop = &dw_props[index];
    const bool building = prop->stance == DW_STANCE_BUILDING;
    const double side = building ? dw_graveyard_building_side((DwGraveFamily)index) : 1;
    const double tall = prop->height / 100;
    const int left = -(int)ceil((0.3 + 0.4 * tall) * kit->scale);
    const int top = -(int)ceil(MAX(0.7, tall - 0.6) * kit->scale);
    DwBrush brush = begin_painting((int)ceil((side + 0.6 + 0.5 * tall) * kit->scale) - left,
                                   (int)ceil((side + 0.5) * kit->scale) - top,
                                   dw_random_stream((uint64_t)index, (uint64_t)look, 0));
    brush.look = look;
    brush.tile = *tile;
    /* A tile by itself shows the ends of its neighbours too. */
    brush.arm = kit->repeats ? 100 : 50;
    cairo_translate(brush.cr, -left, -top);
    cairo_scale(brush.cr, kit->scale / 100, kit->scale / 100);
    if (!building)
        cairo_translate(brush.cr, 50, 50);
    if (kit->repeats && index == DW_GRAVE_GATE && tile->variant == 0)
        cairo_transform(brush.cr, &(cairo_matrix_t){1, 0, 0, 0.62, 0, 14});
    if (prop->stance == DW_STANCE_STANDING)
        paint_standing(&brush, prop, kit->repeats);
    else
        prop->paint(&brush);
    return end_painting(&brush, left, top);
}

/* Two threads may paint the same sprite at once; the first to finish is kept. */
static const DwSprite *keep(DwSprite **slot, DwSprite *sprite) {
    if (!g_atomic_pointer_compare_and_exchange(slot, NULL, sprite))
        g_free(sprite);
    return g_atomic_pointer_get(slot);
}

const DwSprite *dw_kit_prop(DwKit *kit, int prop, int look, const DwGraveTile *tile) {
    const int shape = dw_props[prop].stance == DW_STANCE_JOINING ? tile->variant : 0;
    DwSprite **slot = &kit->props[(prop * SHAPES + shape) * DW_PROP_MAX_LOOKS + look];
    const DwSprite *sprite = g_atomic_pointer_get(slot);
    return sprite ? sprite : keep(slot, paint_prop(kit, prop, look, tile));
}

const DwSprite *dw_kit_ground(DwKit *kit, DwGround ground) {
    const DwSprite *sprite = g_atomic_pointer_get(&kit->grounds[ground]);
    if (sprite)
        return sprite;
    const int cells = kit->repeats ? 1 : GROUND_CELLS;
    const int side = MAX(1, (int)lround(cells * kit->scale));
    DwBrush brush = begin_painting(side, side, dw_random_stream(ground, 0, 1));
    cairo_scale(brush.cr, side / (100.0 * cells), side / (100.0 * cells));
    dw_paint_ground(&brush, ground, cells);
    return keep(&kit->grounds[ground], end_painting(&brush, 0, 0));
}
