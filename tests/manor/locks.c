#include "core/base/memory.h"
#include "core/manor/search/search.h"
#include "tests/support/evolve.h"
#include "tests/support/manors.h"

static DwManor *lock_at_random(const DwManor *house, DwRandom *random) {
    DwManor *manor = dw_manor_copy(house);
    const double density = 0.5 * dw_random_unit(random);
    for (int room = 0; room < manor->room_count; room++)
        if (dw_random_chance(random, density))
            manor->rooms[room].locks = dw_random_between(random, 1, DW_LOCK_ALL);
    for (int door = 0; door < manor->door_count; door++)
        manor->doors[door].locked = dw_random_chance(random, density / 2);
    manor->start_locked = dw_random_chance(random, 0.3);
    manor->layout_locked = dw_random_chance(random, 0.05);
    return manor;
}

static void assert_same_outline(const DwManor *a, const DwManor *b) {
    g_assert_true(a->width == b->width && a->height == b->height);
    for (int tile = 0; tile < a->width * a->height; tile++)
        g_assert_true((a->tiles[tile] == DW_OUTSIDE) == (b->tiles[tile] == DW_OUTSIDE));
}

/* The house itself shows that each request can be met, so none may be refused. */
static void random_locks_survive_evolution(gconstpointer part) {
    DwRandom random = dw_random_stream(5, GPOINTER_TO_UINT(part), 0);
    const int length = dw_random_between(&random, 4, 9);
    const DwCurve first = random_curve(&random, length);
    g_autoptr(DwManor) house = evolve_manor(&first, GPOINTER_TO_UINT(part), 0, 0);
    for (uint32_t trial = 0; trial < 50; trial++) {
        g_autoptr(DwManor) before = lock_at_random(house, &random);
        const bool paper = trial % 3 == 0;
        const DwRequest request = {
            {random_curve(&random, length), paper ? DW_MODEL_CLASSIC : DW_MODEL_FINE,
             paper ? DW_METHOD_PAPER : DW_METHOD_DEFAULT, .seed = trial},
            trial % 2 ? DW_APPROACH_REBUILD : DW_APPROACH_ADAPT,
            .edits = dw_random_between(&random, 1, length),
            .threads = 1,
        };
        g_autoptr(GError) error = NULL;
        g_autoptr(DwManor) after = run_manor_search(&request, before, &error);
        g_assert_no_error(error);
        assert_locks_kept(before, after);
        assert_same_outline(before, after);
        if (paper)
            continue;
        assert_valid(after, length);
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(after);
        DwScareLock locks[DW_CURVE_MAX_POINTS];
        dw_analysis_path_locks(analysis, after, length, locks);
        const DwCurve *curve = &request.intent.curve;
        g_assert_cmpfloat_with_epsilon(
            dw_curve_error(curve, analysis->tension, length),
            dw_curve_closest_reachable(curve, DW_MODEL_FINE, locks, NULL, NULL), 1e-9);
    }
}

static int count_changed_rooms(const DwManor *before, const DwManor *after) {
    g_autofree bool *changed = DW_NEW(bool, before->room_count);
    for (int tile = 0; tile < before->width * before->height; tile++) {
        if (before->tiles[tile] == DW_OUTSIDE)
            continue;
        const int id = after->rooms[after->tiles[tile]].id;
        const int taker = dw_manor_find_room(before, id);
        if (id != before->rooms[before->tiles[tile]].id)
            changed[before->tiles[tile]] = changed[taker < 0 ? before->tiles[tile] : taker] = true;
    }
    int count = 0;
    for (int room = 0; room < before->room_count; room++)
        count += changed[room];
    return count;
}

static void small_edits_change_little(void) {
    DwRandom random = {6};
    for (uint32_t seed = 0; seed < 12; seed++) {
        const DwIntent before = {random_curve(&random, dw_random_between(&random, 6, 16)),
                                 .seed = seed};
        g_autoptr(DwManor) house = evolve_manor(&before.curve, seed, 0, 0);
        for (int edit = 0; edit < 3; edit++) {
            DwIntent intent = before;
            const int point = dw_random_below(&random, intent.curve.count);
            if (edit == 0)
                intent.curve.values[point] += 1;
            else
                (edit == 1 ? dw_curve_insert : dw_curve_remove)(&intent.curve, point);
            const DwRequest request = dw_request_for_change(&before, &intent);
            g_autoptr(DwManor) after = run_manor_search(&request, house, NULL);
            assert_valid(after, intent.curve.count);
            g_assert_cmpint(count_changed_rooms(house, after), <=, edit == 0 ? 0 : 3);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (guint part = 0; part < 10; part++) {
        g_autofree char *name = g_strdup_printf("/locks/fifty-random-sets/house-%u", part);
        g_test_add_data_func(name, GUINT_TO_POINTER(part), random_locks_survive_evolution);
    }
    g_test_add_func("/locks/small-edits", small_edits_change_little);
    return g_test_run();
}
