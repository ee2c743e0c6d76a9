#include "core/document/format.h"
#include "core/draw/panes.h"
#include "core/manor/draw/journey/contents.h"
#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/journey/writing.h"
#include "core/manor/draw/keys.h"
#include "core/manor/floors.h"
#include "tests/support/manors.h"

#include <math.h>

static DwDocument *load_house(void) {
    g_autoptr(GError) error = NULL;
    DwDocument *document = dw_document_load(
        g_test_get_filename(G_TEST_DIST, "draw", "samples", "four-floors.dread", NULL), &error);
    g_assert_no_error(error);
    return document;
}

static void add_apart(GArray *taken, DwRect rect) {
    for (guint i = 0; i < taken->len; i++) {
        const DwRect other = g_array_index(taken, DwRect, i);
        g_assert_true(MIN(rect.x1, other.x1) - MAX(rect.x0, other.x0) < 1e-6 ||
                      MIN(rect.y1, other.y1) - MAX(rect.y0, other.y0) < 1e-6);
    }
    g_array_append_val(taken, rect);
}

static void nothing_written_overlaps(void) {
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    g_autoptr(DwDocument) document = load_house();
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    int unmarked = 0;
    for (int beat = 0; beat < plan->manor->beat_count; beat++)
        unmarked += plan->manor->beats[beat].event != DW_BEAT_NONE;
    for (int room = 0; room < plan->manor->room_count; room++)
        for (int i = 0; i < plan->rooms[room].icon_count; i++)
            unmarked -= plan->rooms[room].icons[i].number > 0;
    g_assert_cmpint(unmarked, ==, 0);
    for (int scale = 7; scale < 120; scale += scale / 2) {
        const DwView view = {.scale = scale, .lettering = lettering};
        g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(DwRect));
        int numbers = 0;
        int names = 0;
        for (int room = 0; room < plan->manor->room_count; room++) {
            g_auto(DwWriting) writing = dw_writing_fit(plan, room, &view);
            for (int i = 0; i < plan->rooms[room].icon_count; i++) {
                const DwPlacedIcon *icon = &plan->rooms[room].icons[i];
                const double size = dw_contents_icon_size(icon, &view) / scale;
                add_apart(taken, dw_rect_around(icon->centre, size, icon->key ? 0.7 * size : size));
            }
            if (writing.name.text)
                add_apart(taken, writing.name.rect);
            for (guint i = 0; i < writing.numbers->len; i++) {
                const DwBeatNumber number = g_array_index(writing.numbers, DwBeatNumber, i);
                const DwPoint centre = dw_rect_centre(number.rect);
                add_apart(taken, number.rect);
                g_assert_cmpint(dw_picture_place_at(picture, centre.x, centre.y), ==,
                                plan->manor->beats[number.step].room);
            }
            numbers += (int)writing.numbers->len;
            names += writing.name.text != NULL;
        }
        g_test_message("%d pixels a tile: %d numbers, %d names", scale, numbers, names);
        if (scale >= 22) {
            g_assert_cmpint(numbers, ==, 60);
            g_assert_cmpint(100 * names, >=, 95 * plan->manor->room_count);
        }
    }
}

static void the_route_keeps_to_its_rooms(void) {
    g_autoptr(DwDocument) document = load_house();
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    const DwView view = {.scale = 20};
    int climbs = 0;
    int breaks = 0;
    for (int step = 0; step < plan->analysis->path_length; step++)
        climbs += plan->analysis->journey->beats[step].stair >= 0;
    for (int i = 1; i < (int)plan->route->corners->len; i++) {
        const DwRouteCorner *from = dw_route_corner(plan->route, i - 1);
        const DwRouteCorner *to = dw_route_corner(plan->route, i);
        if (to->begins) {
            const int stair = dw_manor_stair_at(plan->manor, (int)from->at.x, (int)from->at.y);
            g_assert_cmpint(stair, >=, 0);
            g_assert_cmpint(stair, ==,
                            dw_manor_stair_at(plan->manor, (int)to->at.x, (int)to->at.y));
            breaks++;
            continue;
        }
        const DwPoint a = dw_route_position(plan->route, i - 1, &view);
        const DwPoint b = dw_route_position(plan->route, i, &view);
        for (int part = 1; part < 20; part++)
            g_assert_cmpint(dw_picture_place_at(picture, a.x + (b.x - a.x) * part / 20,
                                                a.y + (b.y - a.y) * part / 20),
                            ==, plan->manor->beats[from->step].room);
    }
    g_assert_cmpint(climbs, >, 0);
    g_assert_cmpint(breaks, ==, climbs);
}

/* The player passes a shut door, fetches its key from a dead end, and comes back. */
static DwDocument *fetch_quest(void) {
    g_autoptr(DwManor) manor = manor_from_text("cccaaabbbb cccaaabbbb cccaaabbbb", "ab ac");
    manor->paced = true;
    manor->goal = 2;
    manor->rooms[1].keys = manor->doors[1].needs = dw_manor_name_key(manor, "mine");
    const DwBeat beats[] = {{0, DW_BEAT_NONE, .lights = 2},
                            {1, DW_BEAT_OMEN, .lights = 1},
                            {0, DW_BEAT_MONSTER, .lights = 0},
                            {2, DW_BEAT_NONE, .lights = 0}};
    dw_manor_set_beats(manor, beats, 4);
    return document_of(manor, &(DwCurve){4, {0, 1, 2, 1}});
}

static bool shows(const DwFloorPlan *plan, int room, DwIcon icon, const DwView *view) {
    bool shown = false;
    for (int i = 0; i < plan->rooms[room].icon_count; i++)
        shown |= plan->rooms[room].icons[i].icon == icon &&
                 dw_moment_has_icon(plan, &plan->rooms[room].icons[i], view);
    return shown;
}

static void a_beat_is_shown_as_it_is(void) {
    g_autoptr(DwDocument) document = fetch_quest();
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    DwKeyLook held[DW_KEY_SHAPES];
    for (int step = 0; step <= 2; step += 2) {
        const DwView view = {.at_step = true, .step = step};
        const bool back = step == 2;
        g_assert_cmpint(dw_moment_is_shut(plan, 1, &view), ==, !back);
        g_assert_cmpint(shows(plan, 1, DW_ICON_KEY, &view), ==, !back);
        g_assert_cmpint(shows(plan, 0, DW_ICON_MONSTER, &view), ==, back);
        g_assert_cmpint(dw_moment_lights(plan, 0, &view), ==, back ? 0 : 2);
        g_assert_cmpint(dw_moment_list_keys(picture, step, held), ==, back);
    }
    /* There and back, the door is passed in two lanes. */
    const DwView view = {.scale = 20};
    const DwPoint there = dw_route_position(plan->route, plan->route->firsts[1], &view);
    const DwPoint back = dw_route_position(plan->route, plan->route->firsts[2], &view);
    g_assert_cmpfloat(there.x, ==, 6);
    g_assert_cmpfloat(back.x, ==, 6);
    g_assert_cmpfloat(there.y - back.y, >, 0.2);
}

static void no_two_keys_look_alike(void) {
    g_autoptr(DwManor) manor = dw_manor_new(3, 3, 1);
    static const char *const known[] = {"ruby", "brass", "ivy"};
    bool seen[DW_KEY_SHAPES] = {false};
    for (int i = 0; i < DW_MAX_KEYS; i++) {
        g_autofree char *own = g_strdup_printf("mine %d", i);
        dw_manor_name_key(manor, i % 12 == 5 ? known[i / 12] : own);
    }
    for (int i = 0; i < DW_MAX_KEYS; i++) {
        const int shape = dw_manor_key_look(manor, dw_key(i)).shape;
        g_assert_false(seen[shape]);
        seen[shape] = true;
    }
}

static void panes_show_each_room_where_it_is_hit(void) {
    g_autoptr(DwDocument) document = load_house();
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    const DwFloorPlan *plan = dw_as_floor_plan(picture);
    for (int floor = -1; floor < 4; floor++) {
        DwView view = {.one_floor = floor >= 0, .floor = floor};
        dw_picture_fit(picture, &view, 0, 0, 740, 480);
        g_assert_cmpint(view.pane_count, ==, floor < 0 ? 4 : 1);
        for (int room = 0; room < plan->manor->room_count; room++) {
            const DwPoint pixel = dw_panes_pixel(&view, dw_rect_centre(plan->rooms[room].space));
            const DwPoint at = dw_pane_tile_at(&view, dw_pane_at_pixel(&view, pixel), pixel);
            const bool shown = floor < 0 || plan->analysis->rooms[room].level == floor - 1;
            g_assert_cmpint(dw_picture_place_at(picture, at.x, at.y), ==, shown ? room : -1);
            g_assert_true(!shown || (pixel.x > 0 && pixel.x < 740 && pixel.y > 0 && pixel.y < 480));
        }
    }
}

/* Rooms in pieces, doors astray and stairs through walls, as an edit may leave them. */
static void a_broken_house_can_be_drawn(void) {
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    g_autoptr(DwDocument) document = load_house();
    DwRandom random = {4};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 700, 500);
    cairo_t *cr = cairo_create(surface);
    for (int trial = 0; trial < 12; trial++) {
        g_autoptr(DwManor) manor = dw_manor_copy(dw_as_manor(document->level));
        for (int i = 0; i < 4 * trial * trial; i++) {
            int16_t *tile = &manor->tiles[dw_random_below(&random, manor->width * manor->height)];
            if (*tile != DW_OUTSIDE)
                *tile = (int16_t)dw_random_between(&random, -1, manor->room_count - 1);
        }
        manor->stairs[trial % manor->stair_count].rises = (DwCompass)(trial % DW_COMPASS_COUNT);
        manor->escape = trial % 2;
        manor->goal = trial % 3 ? trial : manor->start;
        g_autoptr(DwDocument) broken = document_of(manor, &document->intent.curve);
        g_autoptr(DwPicture) picture = dw_picture_new(broken);
        DwView view = {.palette = dw_palette(trial % 2),
                       .lettering = lettering,
                       .at_step = trial % 4 == 0,
                       .step = trial / 2};
        dw_picture_fit(picture, &view, 0, 0, 700, 500);
        dw_picture_draw(picture, cr, &view);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/journey/writing", nothing_written_overlaps);
    g_test_add_func("/journey/route", the_route_keeps_to_its_rooms);
    g_test_add_func("/journey/beat", a_beat_is_shown_as_it_is);
    g_test_add_func("/journey/keys", no_two_keys_look_alike);
    g_test_add_func("/journey/panes", panes_show_each_room_where_it_is_hit);
    g_test_add_func("/journey/broken", a_broken_house_can_be_drawn);
    return g_test_run();
}
