#include "core/base/memory.h"
#include "core/manor/kind.h"
#include "core/play/renderer.h"
#include "core/play/review.h"
#include "tests/play/houses.h"

enum {
    WIDTH = 160,
    HEIGHT = 100,
    PIXELS = WIDTH * HEIGHT,
};

static DwRenderer *renderer;

static DwGame *game_at(const DwDocument *document, DwVec at, double facing) {
    DwGame *game = dw_game_new(document, 1, NULL);
    game->player.at = at;
    game->player.facing = facing;
    return game;
}

static uint32_t *draw(const DwGame *game, DwCamera camera) {
    uint32_t *pixels = DW_NEW(uint32_t, PIXELS);
    dw_renderer_draw(renderer, game, camera, &(DwPixels){pixels, WIDTH, HEIGHT, WIDTH});
    return pixels;
}

/* Takes over both pictures. */
static int count_differences(uint32_t *first, uint32_t *second) {
    int count = 0;
    for (int i = 0; i < PIXELS; i++)
        count += first[i] != second[i];
    g_free(first);
    g_free(second);
    return count;
}

static double brightness(const DwDocument *document) {
    g_autoptr(DwGame) game = game_at(document, (DwVec){0.5, 1.5}, 0);
    g_autofree uint32_t *pixels = draw(game, DW_CAMERA_EYES);
    double sum = 0;
    for (int i = 0; i < PIXELS; i++)
        sum += pixels[i] >> 8 & 255;
    return sum / PIXELS;
}

static void test_tension_darkens_and_lights_brighten(void) {
    g_autoptr(DwDocument) document = house_from_text("aaaaa aaaaa aaaaa", "", "", "");
    DwScares *scares = &house_manor(document)->rooms[0].scares;
    const double calm = brightness(document);
    scares->stingers = 12;
    g_assert_cmpfloat(brightness(document), <, 0.8 * calm);
    *scares = (DwScares){.lights = 2};
    g_assert_cmpfloat(brightness(document), >, 1.3 * calm);
}

static void test_walls_hide_monsters(void) {
    g_autoptr(DwDocument) document = house_from_text("aaabbb aaabbb aaabbb", "ab", "b", "");
    for (DwCamera camera = DW_CAMERA_EYES; camera <= DW_CAMERA_OVERHEAD; camera++) {
        for (int row = 0; row <= 2; row += 2) {
            g_autoptr(DwGame) game = game_at(document, (DwVec){1.5, row + 0.5}, 0);
            game->monsters[0].at = (DwVec){4.5, row + 0.5};
            uint32_t *haunted = draw(game, camera);
            game->monster_count = 0;
            const int changed = count_differences(haunted, draw(game, camera));
            if (row == 0)
                g_assert_cmpint(changed, >, 50);
            else
                g_assert_cmpint(changed, ==, 0);
        }
    }
}

static void test_each_stinger_shows(void) {
    g_autoptr(DwDocument) document = house_from_text("aaaaa", "", "", "");
    g_autoptr(DwGame) game = game_at(document, (DwVec){0.5, 0.5}, 0);
    game->apparition = (DwVec){2.5, 0.5};
    game->stung = -0.3;
    for (game->stinger_count = 1; game->stinger_count <= 3;) {
        uint32_t *one = draw(game, DW_CAMERA_EYES);
        game->stinger_count++;
        g_assert_cmpint(count_differences(one, draw(game, DW_CAMERA_EYES)), >, 200);
    }
}

static void test_flicker_can_be_stilled(void) {
    g_autoptr(DwDocument) document = house_from_text("aaa aaa", "", "", "a");
    for (int steady = 1; steady >= 0; steady--) {
        g_autoptr(DwGame) game = game_at(document, (DwVec){0.5, 0.5}, 0.5);
        dw_renderer_set_steady(renderer, steady);
        uint32_t *before = draw(game, DW_CAMERA_EYES);
        game->seconds = 9.1;
        g_assert_cmpint(count_differences(before, draw(game, DW_CAMERA_EYES)) == 0, ==, steady);
    }
}

static void assert_fills_only_its_frame(const DwGame *game, DwCamera camera, int width,
                                        int height) {
    const int stride = width + 3;
    g_autofree uint32_t *pixels = DW_NEW(uint32_t, stride * height);
    dw_renderer_draw(renderer, game, camera, &(DwPixels){pixels, width, height, stride});
    for (int i = 0; i < stride * height; i++)
        if (pixels[i] >> 24 != (i % stride < width ? 255 : 0))
            g_error("pixel %d, %d of %dx%d is %08x", i % stride, i / stride, width, height,
                    pixels[i]);
}

static void test_any_house_at_any_size(void) {
    static const int sizes[][2] = {{1, 1}, {64, 40}, {3, 1300}, {900, 2}, {97, 131}};
    for (uint64_t seed = 0; seed < 40; seed++) {
        g_autoptr(DwDocument) document = house_at_random(seed);
        g_autoptr(DwGame) game = dw_game_new(document, seed, NULL);
        for (int shot = 0; game && shot < 2 * DW_COUNT(sizes); shot++) {
            dw_game_advance(game, &(DwInput){1, 0, 0.7, shot % 4 < 2 ? 0.4 : -0.5, .sprint = true},
                            0.25);
            assert_fills_only_its_frame(game, (DwCamera)(shot % 2), sizes[shot / 2][0],
                                        sizes[shot / 2][1]);
        }
    }
}

static void test_largest_houses(void) {
    const DwIntent intent = dw_intent_defaults();
    const int side = DW_MANOR_MAX_SIDE;
    for (int cut = 2; cut <= side; cut *= side / 2) {
        DwManor *manor = dw_manor_new(side, side, side / cut * (side / cut));
        for (int tile = 0; tile < side * side; tile++) {
            const DwTile at = {tile % side, tile / side};
            const int room = at.y / cut * (side / cut) + at.x / cut;
            manor->tiles[tile] = (int16_t)room;
            manor->rooms[room].scares = (DwScares){true, 3, 2};
            if (at.x > 0 && at.x % cut == 0 && at.y == 0)
                dw_manor_add_door(manor, &(DwDoor){.a = at, .b = {at.x - 1, at.y}});
        }
        g_autoptr(DwDocument) document = dw_document_new(&dw_manor_kind, manor, &intent);
        g_autoptr(DwGame) game = game_at(document, (DwVec){0.5, 0.5}, 0.05);
        dw_game_advance(game, &(DwInput){.forward = 1}, 0.1);
        assert_fills_only_its_frame(game, DW_CAMERA_EYES, WIDTH, HEIGHT);
        assert_fills_only_its_frame(game, DW_CAMERA_OVERHEAD, WIDTH, HEIGHT);
    }
}

static bool is_inked(cairo_surface_t *surface, double x, double y) {
    cairo_surface_flush(surface);
    return ((const uint32_t *)cairo_image_surface_get_data(surface))[(int)y * WIDTH + (int)x] != 0;
}

static void test_review(void) {
    g_autoptr(DwDocument) document = house_from_text("aabbcc", "ab bc", "b", "c");
    g_autoptr(DwReport) report = dw_report_new(document);
    g_autoptr(DwRecord) record = dw_record_new(report->path_length);
    dw_record_tread(record, (DwFootprint){{0.5, 0.5}, false});
    dw_record_tread(record, (DwFootprint){{3.5, 0.5}, true});
    dw_record_enter(record, 0, 0);
    dw_record_enter(record, 1, 1);
    dw_record_meet(record, (DwScares){true, 0, 0}, 7);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    dw_review_draw_route(record, cr, &(DwView){10, 30, 20, dw_palette(true), NULL});
    g_assert_true(is_inked(surface, 50, 40));
    g_assert_false(is_inked(surface, 50, 50) || is_inked(surface, 110, 40));

    DwChart chart = dw_chart_defaults(&document->intent.curve, report, WIDTH, HEIGHT);
    chart.palette = dw_palette(true);
    dw_review_fit_chart(record, &chart);
    g_assert_cmpfloat(chart.top, ==, 5);
    const double last = document->intent.curve.count - 1;
    dw_review_draw_tension(record, cr, &chart);
    g_assert_true(is_inked(surface, dw_chart_x(&chart, last / 2), dw_chart_y(&chart, 4.5)));
    g_assert_false(is_inked(surface, dw_chart_x(&chart, last), dw_chart_y(&chart, 0)));
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/renderer/tension-and-lights", test_tension_darkens_and_lights_brighten);
    g_test_add_func("/renderer/walls-hide-monsters", test_walls_hide_monsters);
    g_test_add_func("/renderer/each-stinger-shows", test_each_stinger_shows);
    g_test_add_func("/renderer/flicker-can-be-stilled", test_flicker_can_be_stilled);
    g_test_add_func("/renderer/any-house-at-any-size", test_any_house_at_any_size);
    g_test_add_func("/renderer/largest-houses", test_largest_houses);
    g_test_add_func("/renderer/review", test_review);
    renderer = dw_renderer_new();
    const int status = g_test_run();
    dw_renderer_free(renderer);
    return status;
}
