#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/edit/repair.h"
#include "core/manor/search/search.h"
#include "tests/support/evolve.h"
#include "tests/support/manors.h"

static const char HOUSE[] = "aaabbb. aaabbb. aaabbb. cccddd. cccddd.";

/* The tiles as manor_from_text() takes them, by id; then the doors; then the locked shapes. */
static char *describe(const DwManor *manor) {
    GString *text = g_string_new(NULL);
    for (int tile = 0; tile < manor->width * manor->height; tile++)
        g_string_append_printf(
            text, "%c%s", manor->tiles[tile] < 0 ? '.' : 'a' + manor->rooms[manor->tiles[tile]].id,
            (tile + 1) % manor->width ? "" : " ");
    g_string_append_c(text, '|');
    for (int door = 0; door < manor->door_count; door++) {
        int a = 0;
        int b = 0;
        g_assert_true(dw_manor_door_rooms(manor, &manor->doors[door], &a, &b));
        g_string_append_printf(text, " %c%c", 'a' + manor->rooms[MIN(a, b)].id,
                               'a' + manor->rooms[MAX(a, b)].id);
    }
    g_string_append(text, " | ");
    for (int room = 0; room < manor->room_count; room++)
        if (manor->rooms[room].locks & DW_LOCK_SHAPE)
            g_string_append_c(text, (char)('a' + manor->rooms[room].id));
    return g_string_free(text, FALSE);
}

static void each_edit_does_what_it_says(void) {
    static const struct {
        DwEdit edit;
        const char *result;
    } cases[] = {
        {{DW_EDIT_SHIFT_WALL, .wall = {2, 1, 1, 0}, .reach = DW_REACH_LINE, .amount = 1},
         "aaaabb. aaaabb. aaaabb. ccccdd. ccccdd. | ab bd ac | abcd"},
        {{DW_EDIT_SHIFT_WALL, .wall = {2, 1, 1, 0}, .reach = DW_REACH_PAIR, .amount = -1},
         "aabbbb. aabbbb. aabbbb. cccddd. cccddd. | ab bd ac | ab"},
        {{DW_EDIT_SHIFT_WALL, .wall = {5, 4, 1, 0}, .reach = DW_REACH_PAIR, .amount = 5},
         "aaabbb. aaabbb. aaabbb. cccdddd cccdddd | ab bd ac | d"},
        {{DW_EDIT_PAINT, 1, .from = {5, 2}, .to = {6, 4}},
         "aaabbb. aaabbb. aaabbb. cccddbb cccdddb | ab bd ac | b"},
        {{DW_EDIT_ERASE, .from = {3, 3}, .to = {2, 2}},
         "aaabbb. aaabbb. aa..bb. cc..dd. cccddd. | ab bd ac | abcd"},
        {{DW_EDIT_ERASE, .from = {0, 0}, .to = {9, 9}},
         "aaabbb. aaabbb. aaabbb. cccddd. cccddd. | ab bd ac | "},
        {{DW_EDIT_ADD_ROOM, .from = {5, 0}, .to = {9, 2}},
         "aaabbee aaabbee aaabbee cccddd. cccddd. | ab bd ac | e"},
        {{DW_EDIT_SPLIT, .wall = {4, 1, 1, 0}},
         "aaabbe. aaabbe. aaabbe. cccddd. cccddd. | ab bd ac be | be"},
        {{DW_EDIT_MERGE, 3, .other = 1}, "aaaddd. aaaddd. aaaddd. cccddd. cccddd. | ad ac | d"},
        {{DW_EDIT_REMOVE_ROOM, .room = 0}, "...bbb. ...bbb. ...bbb. cccddd. cccddd. | bd | "},
        {{DW_EDIT_RESIZE, .from = {-1, 1}, .to = {4, 4}}, ".... aabb aabb aabb | ab | "},
        {{DW_EDIT_PUT_DOOR, .other = -1, .wall = {2, 4, 1, 0}},
         "aaabbb. aaabbb. aaabbb. cccddd. cccddd. | ab bd ac cd | "},
        {{DW_EDIT_PUT_DOOR, .other = -1, .wall = {2, 2, 1, 0}},
         "aaabbb. aaabbb. aaabbb. cccddd. cccddd. | ab bd ac | "},
        {{DW_EDIT_PUT_DOOR, .other = 2, .wall = {2, 2, 1, 0}},
         "aaabbb. aaabbb. aaabbb. cccddd. cccddd. | bd ab | "},
        {{DW_EDIT_REMOVE_DOOR, .other = 1}, "aaabbb. aaabbb. aaabbb. cccddd. cccddd. | ab ac | "},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwManor) manor = manor_from_text(HOUSE, "ab bd ac");
        g_autoptr(DwManor) unlocked = dw_manor_copy(manor);
        dw_manor_edit(manor, &cases[i].edit, true);
        dw_manor_edit(unlocked, &cases[i].edit, false);
        g_autofree char *result = describe(manor);
        g_assert_cmpstr(result, ==, cases[i].result);
        g_assert_false(dw_manor_has_locks(unlocked));
    }
}

static void moving_a_thing_locks_both_ends(void) {
    g_autoptr(DwManor) manor = manor_from_text(HOUSE, "ab bd ac");
    manor->rooms[1].scares = (DwScares){true, 2, 0};
    manor->rooms[3].scares.stingers = 3;
    dw_manor_edit(manor, &(DwEdit){DW_EDIT_MOVE_THING, 1, 2, .thing = DW_THING_MONSTER}, true);
    dw_manor_edit(manor, &(DwEdit){DW_EDIT_MOVE_THING, 1, 3, .thing = DW_THING_STINGER}, true);
    dw_manor_edit(manor, &(DwEdit){DW_EDIT_MOVE_THING, 0, 3, .thing = DW_THING_START}, true);
    g_assert_true(!manor->rooms[1].scares.monster && manor->rooms[2].scares.monster);
    g_assert_true(manor->rooms[1].locks == DW_LOCK_MONSTER &&
                  manor->rooms[2].locks == DW_LOCK_MONSTER);
    g_assert_cmpint(manor->rooms[1].scares.stingers, ==, 2);
    g_assert_true(manor->start == 3 && manor->start_locked);
}

static void repairs_mend_any_wreck(void) {
    DwRandom random = {11};
    const DwCurve curve = random_curve(&random, 7);
    g_autoptr(DwManor) house = evolve_manor(&curve, 1, 0, 0);
    int repairs = 0;
    for (int trial = 0; trial < 300; trial++) {
        g_autoptr(DwManor) manor = dw_manor_copy(house);
        for (int i = 0; i < 15; i++) {
            const DwEdit edit = random_edit(manor, &random);
            dw_manor_edit(manor, &edit, true);
        }
        for (int step = 0;; step++, repairs++) {
            g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
            g_autoptr(GArray) problems = dw_manor_problems(manor, analysis, curve.count);
            if (problems->len == 0 ||
                g_array_index(problems, DwProblem, 0).kind == DW_PROBLEM_PATH_LENGTH)
                break;
            g_autoptr(DwManor) wreck = manor;
            manor = dw_manor_repair(wreck, g_array_index(problems, DwProblem, 0), curve.count);
            g_assert_nonnull(manor);
            g_assert_cmpint(step, <, 40);
        }
    }
    g_assert_cmpint(repairs, >, 600);
}

static void a_wreck_evolves_or_is_refused(void) {
    DwRandom random = {12};
    const DwCurve curve = random_curve(&random, 5);
    g_autoptr(DwManor) house = evolve_manor(&curve, 1, 0, 0);
    int evolved = 0;
    for (uint32_t trial = 0; trial < 40; trial++) {
        g_autoptr(DwManor) manor = dw_manor_copy(house);
        for (int i = 0; i < 8; i++) {
            const DwEdit edit = random_edit(manor, &random);
            dw_manor_edit(manor, &edit, trial % 2);
        }
        const DwRequest request = {{curve, .method = trial % 5 == 0, .seed = trial},
                                   (DwApproach)(1 + trial / 2 % 2),
                                   .threads = 1,
                                   .draft = true};
        g_autoptr(GError) error = NULL;
        g_autoptr(DwManor) after = run_manor_search(&request, manor, &error);
        g_assert_true(!after != !error);
        if (after)
            assert_locks_kept(manor, after);
        if (after && request.intent.method == DW_METHOD_DEFAULT)
            assert_valid(after, curve.count);
        evolved += after != NULL;
    }
    g_assert_cmpint(evolved, >=, 20);
}

static void only_the_locks_in_the_way_are_named(void) {
    g_autoptr(DwManor) manor =
        manor_from_text("aaaabbbb aaaabbbb aaaabbbb ccccdddd ccccdddd ccccdddd", "ab bd ac");
    static const char *const names[] = {"Porch", "Study", "Pantry", "Crypt"};
    for (int room = 0; room < 4; room++) {
        dw_text_set_shared(&manor->rooms[room].name, names[room]);
        manor->rooms[room].locks = DW_LOCK_SOUND;
    }
    /* The path must leave the Porch by one of two doors, and the other then is a short cut. */
    manor->start_locked = manor->doors[0].locked = manor->doors[2].locked = true;
    manor->rooms[1].locks = manor->rooms[2].locks = DW_LOCK_ALL;
    manor->rooms[0].locks = manor->rooms[3].locks = DW_LOCK_SHAPE;
    const DwRequest request = {{.curve = {4, {0, 1, 2, 3}}}, DW_APPROACH_REBUILD, .threads = 1};
    g_autoptr(GError) error = NULL;
    g_assert_null(run_manor_search(&request, manor, &error));
    g_assert_error(error, DW_ERROR, DW_ERROR_LOCKED);
    g_assert_nonnull(strstr(error->message, "the start, the door between the Porch and the Pantry, "
                                            "the door between the Porch and the Study"));
    g_assert_null(strstr(error->message, "contents"));
    g_assert_null(strstr(error->message, "item"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edits/each", each_edit_does_what_it_says);
    g_test_add_func("/edits/things", moving_a_thing_locks_both_ends);
    g_test_add_func("/edits/repairs", repairs_mend_any_wreck);
    g_test_add_func("/edits/evolve-wreck", a_wreck_evolves_or_is_refused);
    g_test_add_func("/edits/blame", only_the_locks_in_the_way_are_named);
    return g_test_run();
}
