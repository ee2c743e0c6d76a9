#include "core/manor/draw/plan.h"
#include "core/base/text.h"
#include "tests/support/manors.h"

#include <math.h>

static void assert_inside_walls(const DwManor *manor, int room, DwRect rect) {
    for (int y = (int)floor(rect.y0 - 0.1); y < rect.y1 + 0.1; y++)
        for (int x = (int)floor(rect.x0 - 0.1); x < rect.x1 + 0.1; x++)
            g_assert_cmpint(dw_manor_room_at(manor, x, y), ==, room);
}

static void labels_touch_no_wall_or_icon(void) {
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    DwRandom random = {8};
    int rooms = 0;
    int named = 0;
    for (uint32_t seed = 0; seed < 8; seed++) {
        const DwCurve curve = random_curve(&random, 11);
        g_autoptr(DwManor) manor = evolve_manor(&curve, seed, seed % 2 ? 14 : 0, seed % 2 ? 14 : 0);
        dw_text_set_shared(&manor->rooms[3].name,
                           "The Unspeakably Long Antechamber of the Seventh Earl");
        g_autoptr(DwDocument) document = document_of(manor, &curve);
        g_autoptr(DwPicture) picture = dw_picture_new(document);
        const DwFloorPlan *plan = (const DwFloorPlan *)picture;
        for (int scale = 8; scale < 200; scale += scale / 2) {
            for (int room = 0; room < manor->room_count; room++) {
                DwLabel label;
                const bool fits = dw_floor_plan_fit_label(
                    plan, room, &(DwView){.scale = scale, .lettering = lettering}, &label);
                rooms += scale >= 27;
                named += scale >= 27 && label.text;
                g_free(label.text);
                if (fits)
                    assert_inside_walls(manor, room, label.rect);
                for (int i = 0; fits && i < plan->rooms[room].icon_count; i++) {
                    const DwPlacedIcon icon = plan->rooms[room].icons[i];
                    const DwRect box =
                        dw_rect_around(icon.centre, icon.size - 1e-6, icon.size - 1e-6);
                    g_assert_true(box.x1 <= label.rect.x0 || box.x0 >= label.rect.x1 ||
                                  box.y1 <= label.rect.y0 || box.y0 >= label.rect.y1);
                }
            }
        }
    }
    g_assert_cmpint(100 * named, >=, 97 * rooms);
}

static void the_trail_goes_round_corners(void) {
    g_autoptr(DwManor) manor =
        manor_from_text("aaa.ccc aaa.ccc bb...bb bb...bb bbbbbbb bbbbbbb", "ab bc");
    manor->rooms[2].item = true;
    g_autoptr(DwDocument) document = document_of(manor, &(DwCurve){3, {0}});
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const GArray *trail = ((const DwFloorPlan *)picture)->trail;
    int room = 0;
    for (guint i = 1; i < trail->len; i++) {
        const DwPoint from = g_array_index(trail, DwPoint, i - 1);
        const DwPoint to = g_array_index(trail, DwPoint, i);
        for (int step = 0; step <= 50; step++) {
            const int here = dw_picture_place_at(picture, from.x + (to.x - from.x) * step / 50,
                                                 from.y + (to.y - from.y) * step / 50);
            g_assert_true(here == room || here == room + 1);
            room = here;
        }
    }
    g_assert_cmpint(room, ==, 2);
}

static void noise_can_be_drawn(void) {
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    DwRandom random = {9};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 300, 300);
    cairo_t *cr = cairo_create(surface);
    for (int trial = 0; trial < 60; trial++) {
        g_autoptr(DwManor) manor = dw_manor_new(1 + trial % 9, 1 + trial % 7, 4);
        for (int tile = 0; tile < manor->width * manor->height; tile++)
            manor->tiles[tile] = (int16_t)dw_random_between(&random, -1, 2);
        for (int door = 0; door < 8; door++) {
            const DwTile a = {dw_random_below(&random, manor->width),
                              dw_random_below(&random, manor->height)};
            dw_manor_add_door(
                manor,
                &(DwDoor){.a = a, .b = {MAX(0, a.x - door % 2), MAX(0, a.y - 1 + door % 2)}});
        }
        manor->rooms[trial % 4] = (DwRoom){trial % 4, {true, 9, 9}, true, .locks = DW_LOCK_ITEM};
        g_autoptr(DwDocument) document = document_of(manor, &(DwCurve){2, {0}});
        g_autoptr(DwPicture) picture = dw_picture_new(document);
        DwView view = {.palette = dw_palette(trial % 2), .lettering = lettering};
        dw_picture_fit(picture, &view, 0, 0, 300, 300);
        dw_picture_draw(picture, cr, &view);
        for (int room = 0; room < 4; room++)
            dw_picture_highlight(picture, room, cr, &view, view.palette->ink, 0.1, 1);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/labels", labels_touch_no_wall_or_icon);
    g_test_add_func("/plan/trail", the_trail_goes_round_corners);
    g_test_add_func("/plan/noise", noise_can_be_drawn);
    return g_test_run();
}
