#include "core/base/memory.h"
#include "core/manor/journey/replan.h"
#include "tests/journey/support.h"

/* The plan's events by their initials. */
static char *plan_of(const double *values, int count, const int *most, DwPacing *pacing) {
    DwBeatSlot slots[32];
    DwBeatChoice choices[32];
    for (int beat = 0; beat < count; beat++)
        slots[beat] = dw_beat_slot(values[beat]);
    g_autoptr(DwPlanner) planner = dw_planner_new();
    *pacing =
        dw_planner_plan(planner, slots, count,
                        &(DwPlanOptions){DW_WIDE_BEAM, .closest = true, .most = most}, choices);
    char *events = DW_NEW(char, count + 1);
    for (int beat = 0; beat < count; beat++)
        events[beat] = "-osmc"[choices[beat].event];
    return events;
}

static void a_sudden_peak_is_reached(void) {
    /* A dark room with the worst sound and a chase is 3; two lights leave a fifth of the 2. */
    DwPacing pacing;
    g_autofree char *events = plan_of((double[]){0, 0, 3, 0.4}, 4, NULL, &pacing);
    g_assert_cmpstr(events, ==, "--c-");
    g_assert_cmpfloat(pacing.error, <, 1e-9);
}

static void rules_come_before_the_error(void) {
    /* The omen's echo spoils the calm beat after it, but the chase must be foretold. */
    DwPacing pacing;
    g_autofree char *events = plan_of((double[]){0, 0.75, 0, 0, 3}, 5, NULL, &pacing);
    g_assert_cmpstr(events, ==, "-o--c");
    g_assert_cmpint(pacing.broken, ==, 0);
    g_assert_cmpfloat(pacing.error, >, 0);
}

static void a_cap_is_spent_on_the_highest_peak(void) {
    const int most[] = {DW_AS_SUITS, DW_AS_SUITS, 0, 0, 1};
    DwPacing pacing;
    g_autofree char *events = plan_of((double[]){0, 1, 2, 0, 0, 3, 0, 0, 2}, 9, most, &pacing);
    g_assert_true(strchr(events, 'c') == events + 5 && strrchr(events, 'c') == events + 5);
    g_assert_null(strpbrk(events, "sm"));
    g_assert_cmpint(pacing.broken, ==, 2);
}

static void a_monster_does_not_vanish_behind_the_player(void) {
    DwBeatSlot slots[] = {dw_beat_slot(1), dw_beat_slot(2), dw_beat_slot(1), dw_beat_slot(1.5)};
    DwBeatChoice choices[4];
    g_autoptr(DwPlanner) planner = dw_planner_new();
    for (int returns = 0; returns < 2; returns++) {
        slots[1].returns = returns;
        dw_planner_plan(planner, slots, 4, &(DwPlanOptions){DW_NARROW_BEAM}, choices);
        g_assert_cmpint(choices[1].event == DW_BEAT_MONSTER &&
                            !dw_event_is_danger(choices[3].event),
                        ==, !returns);
    }
}

/* The planner and the list of problems state the rules apart from each other. */
static void plans_keep_the_rules_on_any_curve(void) {
    const DwIntent first = paced_intent(freehand_curve(30, 1), 1);
    g_autoptr(DwManor) house = evolve_journey(&first, NULL, DW_APPROACH_AFRESH);
    int clean = 0;
    for (uint32_t seed = 0; seed < 150; seed++) {
        DwIntent intent = paced_intent(freehand_curve(30, seed), seed);
        for (int beat = 0; seed % 3 == 0 && beat < 30; beat++)
            intent.curve.values[beat] =
                (int)(intent.curve.values[beat] * 4) / (seed % 2 ? 4.0 : 2.0);
        g_autoptr(DwManor) manor = dw_manor_copy(house);
        for (int room = 0; seed % 5 && room < manor->room_count; room++)
            manor->rooms[room].safe = false;
        const DwPacing pacing = dw_manor_replan(manor, &intent, false);
        g_autofree char *problems = problems_of(manor, &intent.curve);
        g_assert_cmpint(pacing.broken == 0, ==, *problems == '\0');
        clean += pacing.broken == 0;
    }
    g_assert_cmpint(clean, >, 110);
}

void add_planner_tests(void) {
    g_test_add_func("/planner/peak", a_sudden_peak_is_reached);
    g_test_add_func("/planner/rules-first", rules_come_before_the_error);
    g_test_add_func("/planner/cap", a_cap_is_spent_on_the_highest_peak);
    g_test_add_func("/planner/returns", a_monster_does_not_vanish_behind_the_player);
    g_test_add_func("/planner/any-curve", plans_keep_the_rules_on_any_curve);
}
