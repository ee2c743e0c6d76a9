#include "core/base/memory.h"
#include "core/document/format.h"
#include "core/document/search.h"
#include "core/document/sounds.h"
#include "core/manor/edit/document.h"
#include "core/manor/edit/placing.h"
#include "core/manor/edit/reasons.h"
#include "core/manor/floors.h"
#include "core/manor/journey/convert.h"
#include "core/manor/kind.h"
#include "core/manor/problems.h"
#include "tests/support/manors.h"

static DwDocument *generate(DwTensionModel model, int points, uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.model = model;
    intent.seed = seed;
    intent.curve = dw_curve_resample(&intent.curve, points);
    DwRequest request = dw_request_defaults(&intent);
    request.threads = 1;
    request.draft = true;
    DwDocument *document = dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
    g_assert_nonnull(document);
    return document;
}

/* The journey goes a, b, a, c, d: the key to the door between a and c lies in b. */
static DwDocument *small_journey(void) {
    g_autoptr(DwManor) manor = manor_from_text(
        "aaaabbbb aaaabbbb aaaabbbb aaaabbbb ccccdddd ccccdddd ccccdddd ccccdddd", "ab ac cd");
    manor->paced = true;
    manor->goal = 3;
    manor->rooms[1].keys = manor->doors[1].needs = dw_manor_name_key(manor, "brass");
    for (int room = 0; room < manor->room_count; room++)
        manor->rooms[room].scares.lights = 1;
    dw_manor_hang_front_door(manor);
    g_autoptr(DwDocument) empty = dw_document_new_empty();
    empty->intent.curve = (DwCurve){5, .values = {0, 0.5, 1, 1.25, 1.5}};
    return dw_document_with_manor(empty, manor);
}

static void apply(DwDocument **document, DwEdit edit) {
    g_autoptr(DwDocument) before = *document;
    *document = dw_document_edit(before, &edit, 1, false);
}

static GArray *problems_of(const DwDocument *document) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(document->level);
    return dw_manor_list_problems(document->level, analysis, &document->intent.curve);
}

static void assert_no_problems(const DwDocument *document) {
    g_autoptr(DwReport) report = dw_report_new(document);
    g_assert_cmpstr(report->problems->len ? g_array_index(report->problems, DwReportProblem, 0).text
                                          : NULL,
                    ==, NULL);
}

/* Each beat's room as a letter, then the first letter of its event as a capital, then "*" for each
 * key that is found. */
static void assert_walk(const DwDocument *document, const char *expected) {
    const DwManor *manor = dw_as_manor(document->level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int step = 0; step < analysis->journey->length; step++) {
        const DwBeatFacts *beat = &analysis->journey->beats[step];
        g_string_append_c(text, (char)('a' + manor->rooms[beat->room].id));
        if (beat->event)
            g_string_append_c(text, g_ascii_toupper(dw_event_names[beat->event][0]));
        for (int key = dw_keys_count(beat->found); key > 0; key--)
            g_string_append_c(text, '*');
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static void each_edit_changes_the_walk_as_it_says(void) {
    static const struct {
        DwEdit edits[3];
        const char *walk;
    } cases[] = {
        {{{DW_EDIT_NONE}}, "ab*acd"},
        {{{DW_EDIT_SET_THING, 0, .amount = 1, .thing = DW_THING_MONSTER, .beat = 2}}, "ab*aMcd"},
        {{{DW_EDIT_SET_THING, 0, .amount = 1, .thing = DW_THING_STINGER, .beat = 3}}, "aSb*acd"},
        {{{DW_EDIT_SET_EVENT, .beat = 3, .event = DW_BEAT_CHASE},
          {DW_EDIT_MOVE_THING, 2, 3, .thing = DW_THING_MONSTER}},
         "ab*acdC"},
        {{{DW_EDIT_SET_EVENT, .beat = 1, .event = DW_BEAT_OMEN},
          {DW_EDIT_MOVE_EVENT, .beat = 1, .other = 2}},
         "ab*aOcd"},
        {{{DW_EDIT_REMOVE_KEY, .name = "brass"}}, "acd"},
        {{{DW_EDIT_PLAIN_DOOR, .other = 1}}, "acd"},
        {{{DW_EDIT_PUT_KEY, 3, .name = "brass"}}, ""},
        {{{DW_EDIT_KEY_DOOR, .other = 2}, {DW_EDIT_PUT_KEY, 1}}, "ab**acd"},
        {{{DW_EDIT_MERGE, 0, 1}}, "a*cd"},
        {{{DW_EDIT_REMOVE_ROOM, 1}}, "a*cd"},
        {{{DW_EDIT_REMOVE_ROOM, 3}}, "ab*ac"},
        {{{DW_EDIT_SET_EVENT, .beat = 4, .event = DW_BEAT_CHASE}, {DW_EDIT_MERGE, 2, 3}}, "ab*acC"},
        {{{DW_EDIT_SET_GOAL, 1}}, "ab*"},
        {{{DW_EDIT_MOVE_THING, 3, 2, .thing = DW_THING_ITEM}}, "ab*ac"},
        {{{DW_EDIT_SET_THING, 1, .amount = 1, .thing = DW_THING_START}}, "b*acd"},
        {{{DW_EDIT_BOLT_DOOR, 3, 2}}, ""},
        /* Rehung from its other side, and then moved with its wall, it still opens from c. */
        {{{DW_EDIT_BOLT_DOOR, 2, 2},
          {DW_EDIT_PUT_DOOR, .other = 2, .wall = {4, 7, -1, 0}},
          {DW_EDIT_SHIFT_WALL, .amount = 1, .wall = {3, 6, 1, 0}, .reach = DW_REACH_PAIR}},
         "ab*acd"},
        {{{DW_EDIT_SHIFT_WALL, .amount = 1, .wall = {1, 3, 0, 1}, .reach = DW_REACH_LINE}},
         "ab*acd"},
        {{{DW_EDIT_ADD_FLOOR, 3, .on = true}, {DW_EDIT_SET_GOAL, 4}}, "ab*acde"},
        {{{DW_EDIT_ADD_FLOOR, 2},
          {DW_EDIT_SET_GOAL, 4},
          {DW_EDIT_RESIZE, .from = {2, 1}, .to = {12, 9}}},
         "ab*ace"},
        {{{DW_EDIT_ADD_FLOOR, 2}, {DW_EDIT_SET_GOAL, 4}, {DW_EDIT_REMOVE_FLOOR}}, "ab*ac"},
        {{{DW_EDIT_ADD_FLOOR, 2}, {DW_EDIT_SET_GOAL, 4}, {DW_EDIT_REMOVE_STAIR}}, ""},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwDocument) document = small_journey();
        for (int k = 0; k < DW_COUNT(cases[i].edits); k++)
            apply(&document, cases[i].edits[k]);
        g_test_message("case %d", i);
        assert_walk(document, cases[i].walk);
        g_assert_true(dw_manor_has_front_door(document->level));
    }
}

static void a_name_follows_the_type_unless_it_is_the_designers(void) {
    g_autoptr(DwDocument) document = small_journey();
    apply(&document, (DwEdit){DW_EDIT_SET_TYPE, 1, .name = "closet"});
    apply(&document, (DwEdit){DW_EDIT_RENAME, 2, .name = "Mine"});
    apply(&document, (DwEdit){DW_EDIT_SET_TYPE, 2, .name = "crypt"});
    const DwRoom *rooms = dw_as_manor(document->level)->rooms;
    g_assert_cmpstr(rooms[1].name, ==, "Closet");
    g_assert_true(rooms[1].is_private);
    g_assert_cmpstr(rooms[2].name, ==, "Mine");
    g_assert_cmpstr(rooms[2].type, ==, "crypt");
}

static void assert_reasons(const DwDocument *document, int beat, const char *expected) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(document->level);
    g_autofree char *text =
        dw_journey_explain_beat(document->level, analysis, &document->intent, beat);
    g_assert_cmpstr(text, ==, expected);
}

static void a_beat_says_why_it_is_tense(void) {
    g_autoptr(DwDocument) document = small_journey();
    apply(&document, (DwEdit){DW_EDIT_SET_THING, 0, .amount = 2, .thing = DW_THING_LIGHT});
    apply(&document, (DwEdit){DW_EDIT_SET_AMBIENCE, 0, .amount = 4, .beat = 2});
    apply(&document, (DwEdit){DW_EDIT_SET_EVENT, .beat = 2, .event = DW_BEAT_CHASE});
    apply(&document, (DwEdit){DW_EDIT_SET_SAFE, 2, .on = true});
    assert_reasons(document, 0,
                   "It is lit and quiet, and nothing happens. The curve wants 0. Below 0.75, "
                   "nothing may happen.");
    assert_reasons(
        document, 2,
        "Darkness adds 0.25. Uneasy sound adds 0.5. The chase adds 2. The curve wants 1.");
    assert_reasons(document, 3,
                   "Darkness adds 0.25. The curve wants 1.25. Nothing may happen in a safe room.");
}

static void a_key_behind_its_own_door_comes_back(void) {
    g_autoptr(DwDocument) document = small_journey();
    apply(&document, (DwEdit){DW_EDIT_PUT_KEY, 3, .name = "brass"});
    g_autoptr(DwDocument) repaired = dw_document_repair(document, 0);
    assert_walk(repaired, "ab*acd");
}

static DwEdit any_edit(const DwManor *manor, DwRandom *random) {
    static const char *const names[] = {NULL, "brass", "iron", "<my key>", "bedroom", "library"};
    DwEdit edit = random_edit(manor, random);
    if (!manor->paced)
        return edit;
    if (edit.kind == DW_EDIT_RESIZE)
        edit.to =
            (DwTile){manor->floors.width + edit.amount, manor->floors.height + edit.other % 3};
    if (dw_random_chance(random, 0.55)) {
        edit.kind =
            (DwEditKind)dw_random_between(random, DW_EDIT_LOCK_BEAT, DW_EDIT_KIND_COUNT - 1);
        edit.name = names[dw_random_below(random, DW_COUNT(names))];
    }
    edit.beat = dw_random_between(random, -1, manor->beat_count);
    edit.event = (DwBeatEvent)dw_random_below(random, DW_BEAT_EVENT_COUNT);
    if (edit.kind == DW_EDIT_LOCK_STAIR ||
        (edit.kind >= DW_EDIT_MOVE_STAIR && edit.kind <= DW_EDIT_REMOVE_STAIR))
        edit.other = dw_random_between(random, 0, manor->stair_count);
    if (edit.kind == DW_EDIT_BOLT_DOOR && edit.other >= 0 && edit.other < manor->door_count) {
        const DwTile side = edit.on ? manor->doors[edit.other].a : manor->doors[edit.other].b;
        edit.room = manor->rooms[dw_manor_room_at(manor, side.x, side.y)].id;
    }
    return edit;
}

static void locks_change_nothing_else(gconstpointer model) {
    static const DwEditKind kinds[] = {DW_EDIT_LOCK_ROOM,   DW_EDIT_LOCK_DOOR, DW_EDIT_LOCK_START,
                                       DW_EDIT_LOCK_LAYOUT, DW_EDIT_LOCK_BEAT, DW_EDIT_LOCK_STAIR};
    g_autoptr(DwDocument) made = generate((DwTensionModel)GPOINTER_TO_INT(model), 16, 2);
    g_autoptr(DwReport) report = dw_report_new(made);
    /* The calmest room gets the sound of the tensest, which only its lock would keep there. */
    int peak = 0;
    for (int place = 0; place < report->place_count; place++)
        peak = report->places[place].tension > report->places[peak].tension ? place : peak;
    g_assert_nonnull(report->places[peak].sound);
    g_assert_cmpstr(report->places[peak].sound, !=, report->places[report->path[0]].sound);
    g_autoptr(DwDocument) document =
        dw_document_give_sound(made, &report->path[0], 1, report->places[peak].sound, true);
    g_autoptr(DwDocument) unlocked =
        dw_document_give_sound(made, &report->path[0], 1, report->places[peak].sound, false);
    g_autofree char *expected = dw_document_print(unlocked);
    DwRandom random = {21};
    for (int trial = 0; trial < 20; trial++) {
        for (int i = 0; i < 10; i++) {
            DwEdit edit = any_edit(document->level, &random);
            edit.kind = kinds[dw_random_below(&random, DW_COUNT(kinds))];
            edit.amount = dw_random_below(&random, DW_LOCK_ALL + 1);
            apply(&document, edit);
        }
        g_assert_true(dw_manor_has_locks(document->level));
        apply(&document, (DwEdit){DW_EDIT_UNLOCK_ALL});
        g_autofree char *text = dw_document_print(document);
        g_assert_cmpstr(text, ==, expected);
    }
}

static int id_at(const DwManor *manor, int x, int y) {
    const int room = dw_manor_room_at(manor, x, y);
    return room < 0 ? -1 : manor->rooms[room].id;
}

static void assert_only_near_changed(const DwManor *before, const DwManor *after, DwTile at) {
    for (int y = 0; y < before->height; y++)
        for (int x = 0; x < before->width; x++)
            g_assert_true((x == at.x && y == at.y) || id_at(before, x, y) == id_at(after, x, y));
    for (int i = 0; i < before->door_count; i++) {
        const DwDoor *door = &before->doors[i];
        const int same =
            dw_manor_door_at(after, (DwWallSpot){door->a.x, door->a.y, door->b.x - door->a.x,
                                                 door->b.y - door->a.y});
        if ((door->a.x == at.x && door->a.y == at.y) || (door->b.x == at.x && door->b.y == at.y))
            continue;
        g_assert_cmpint(same, >=, 0);
        g_assert_true(after->doors[same].needs == door->needs &&
                      after->doors[same].opens_from == door->opens_from);
    }
    g_assert_cmpint(after->room_count, ==, before->room_count);
    for (int i = 0; i < before->room_count; i++) {
        const DwRoom *a = &before->rooms[i];
        const DwRoom *b = &after->rooms[i];
        g_assert_cmpstr(a->name, ==, b->name);
        g_assert_true(a->keys == b->keys && a->item == b->item &&
                      a->scares.lights == b->scares.lights);
    }
    /* Unless the tile was the only place for a door, the walk and all that it holds stay. */
    if (after->door_count != before->door_count ||
        before->analysis->path_length != after->analysis->path_length)
        return;
    for (int step = 0; step < before->analysis->path_length; step++) {
        const int room = before->analysis->path[step];
        if (after->analysis->path[step] != room)
            return;
        g_assert_cmpfloat(before->analysis->tension[step], ==, after->analysis->tension[step]);
    }
}

static void one_tile_changes_only_its_neighbourhood(gconstpointer model) {
    g_autoptr(DwDocument) document = generate((DwTensionModel)GPOINTER_TO_INT(model), 24, 3);
    const DwManor *before = dw_as_manor(document->level);
    DwRandom random = {22};
    int changed = 0;
    for (int trial = 0; trial < 300; trial++) {
        const DwEdit aim = random_edit(before, &random);
        const DwEdit edit = {aim.on ? DW_EDIT_PAINT : DW_EDIT_ERASE,
                             id_at(before, aim.from.x + aim.wall.dx, aim.from.y + aim.wall.dy),
                             .from = aim.from, .to = aim.from};
        g_autoptr(DwDocument) edited = dw_document_edit(document, &edit, 1, false);
        assert_only_near_changed(before, edited->level, aim.from);
        changed += !dw_manor_equal(before, edited->level);
    }
    g_assert_cmpint(changed, >, 50);
}

static void assert_floors_apart(const DwManor *manor) {
    for (int y = 0; y < manor->height; y++) {
        for (int x = 0; x < manor->width; x++) {
            const int room = dw_manor_room_at(manor, x, y);
            g_assert_true(
                room < 0 ||
                dw_box_holds(dw_floors_box(manor->floors, manor->analysis->rooms[room].level), x,
                             y));
        }
    }
}

static DwKeys keys_lying(const DwManor *manor) {
    DwKeys keys = 0;
    for (int room = 0; room < manor->room_count; room++)
        keys |= manor->rooms[room].keys;
    return keys;
}

static void random_edits_save_and_lose_no_key(void) {
    g_autoptr(DwDocument) first = generate(DW_MODEL_PACED, 24, 4);
    DwRandom random = {23};
    for (int trial = 0; trial < 10; trial++) {
        g_autoptr(DwDocument) document = dw_document_ref(first);
        for (int i = 0; i < 50; i++) {
            g_autoptr(DwDocument) before = document;
            const DwEdit edit = any_edit(before->level, &random);
            document = dw_document_edit(before, &edit, 1, trial % 2);
            assert_floors_apart(document->level);
            g_assert_true(edit.kind == DW_EDIT_REMOVE_KEY ||
                          !(keys_lying(before->level) & ~keys_lying(document->level)));
            g_autofree char *text = dw_document_print(document);
            g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
            g_autoptr(GError) error = NULL;
            g_autoptr(DwDocument) reopened = dw_document_parse(bytes, "f", &error);
            g_assert_no_error(error);
            g_assert_true(dw_manor_equal(reopened->level, document->level));
        }
    }
}

static int count_text(const DwDocument *document, const char *text) {
    g_autoptr(DwReport) report = dw_report_new(document);
    int count = 0;
    for (guint i = 0; i < report->problems->len; i++)
        count += g_str_equal(g_array_index(report->problems, DwReportProblem, i).text, text);
    return count;
}

static void each_repair_removes_its_problem(void) {
    g_autoptr(DwDocument) first = generate(DW_MODEL_PACED, 24, 5);
    DwRandom random = {24};
    int found[DW_PROBLEM_EMPTY_PEAK + 1] = {0};
    int mended[DW_COUNT(found)] = {0};
    for (int trial = 0; trial < 400; trial++) {
        g_autoptr(DwDocument) broken = dw_document_ref(first);
        for (int i = 0; i < 4; i++) {
            g_autoptr(DwDocument) before = broken;
            DwEdit edit = any_edit(before->level, &random);
            /* Pacing is judged only while the walk has the curve's length. */
            edit.kind = trial % 4 ? edit.kind : DW_EDIT_SET_EVENT;
            broken = dw_document_edit(before, &edit, 1, trial % 3);
        }
        g_autoptr(GArray) problems = problems_of(broken);
        g_autoptr(DwReport) report = dw_report_new(broken);
        for (guint i = 0; i < problems->len; i++) {
            const DwProblemKind kind = g_array_index(problems, DwProblem, i).kind;
            const char *text = g_array_index(report->problems, DwReportProblem, i).text;
            if (found[kind] == 15)
                continue;
            g_autoptr(DwDocument) repaired = dw_document_repair(broken, (int)i);
            found[kind]++;
            mended[kind] += repaired != NULL;
            if (!repaired)
                continue;
            assert_floors_apart(repaired->level);
            if (count_text(repaired, text) >= count_text(broken, text))
                g_error("still there in trial %d: %s", trial, text);
        }
    }
    /* Now and then there is no small repair, as for idle beats under a calm curve. */
    int kinds = 0;
    int missed = 0;
    for (DwProblemKind kind = 0; kind < DW_COUNT(found); kind++) {
        kinds += mended[kind] > 0;
        missed += kind == DW_PROBLEM_JOURNEY_LENGTH ? 0 : found[kind] - mended[kind];
    }
    g_test_message("%d kinds were mended, and %d problems were not", kinds, missed);
    g_assert_cmpint(kinds, >=, 16);
    g_assert_cmpint(missed, <=, 10);
}

static int find_problem(const DwDocument *document, DwProblemKind kind) {
    g_autoptr(GArray) problems = problems_of(document);
    for (guint i = 0; i < problems->len; i++)
        if (g_array_index(problems, DwProblem, i).kind == kind)
            return (int)i;
    return -1;
}

static void repair(DwDocument **document, DwProblemKind kind) {
    g_autoptr(DwDocument) broken = *document;
    g_assert_cmpint(find_problem(broken, kind), >=, 0);
    *document = dw_document_repair(broken, find_problem(broken, kind));
    g_assert_nonnull(*document);
    g_assert_cmpint(find_problem(*document, kind), ==, -1);
}

/* Those that random edits seldom cause. */
static void rarer_problems_are_repaired(void) {
    g_autoptr(DwDocument) document = small_journey();
    apply(&document, (DwEdit){DW_EDIT_SET_THING, 3, .thing = DW_THING_ITEM});
    repair(&document, DW_PROBLEM_NO_GOAL);
    assert_walk(document, "ab*acd");

    apply(&document, (DwEdit){DW_EDIT_SET_THING, 0, .thing = DW_THING_LIGHT});
    repair(&document, DW_PROBLEM_TOO_DARK);
    assert_walk(document, "ab*acd");

    DwManor *astray = dw_manor_copy(document->level);
    astray->beats[1].room = 3;
    dw_document_take_level(document, astray);
    repair(&document, DW_PROBLEM_BEATS_ASTRAY);

    document->intent.curve = (DwCurve){5, .values = {0, 0.5, 0.5, 1, 1.5}};
    apply(&document, (DwEdit){DW_EDIT_SET_EVENT, .beat = 4, .event = DW_BEAT_MONSTER});
    apply(&document, (DwEdit){DW_EDIT_LOCK_BEAT, .beat = 4, .on = true});
    repair(&document, DW_PROBLEM_NO_OMEN);
    assert_walk(document, "ab*acOdM");
}

static void a_long_way_back_gets_one_event(void) {
    g_autoptr(DwManor) manor = manor_from_text("aabbccddeeff aabbccddeeff", "ab bc cd de ef");
    manor->paced = manor->escape = true;
    manor->goal = 5;
    g_autoptr(DwDocument) empty = dw_document_new_empty();
    empty->intent.curve = (DwCurve){11, .values = {[8] = 1}};
    g_autoptr(DwDocument) document = dw_document_with_manor(empty, manor);
    repair(&document, DW_PROBLEM_IDLE);
    for (int beat = 0; beat < 11; beat++)
        g_assert_cmpint(dw_as_manor(document->level)->beats[beat].event != DW_BEAT_NONE, ==,
                        beat == 8);
}

static void assert_same_walls(const DwManor *a, const DwManor *b) {
    g_assert_cmpmem(a->tiles, sizeof *a->tiles * (size_t)(a->width * a->height), b->tiles,
                    sizeof *b->tiles * (size_t)(b->width * b->height));
}

static void a_drawn_house_gets_a_journey(void) {
    static const DwWallSpot cuts[] = {{5, 8, 0, 1},  {5, 10, 0, 1}, {6, 4, 1, 0},  {11, 4, 1, 0},
                                      {16, 4, 1, 0}, {8, 13, 1, 0}, {14, 13, 1, 0}};
    g_autoptr(DwDocument) drawn = dw_document_new_empty();
    for (int i = 0; i < DW_COUNT(cuts); i++) {
        g_autoptr(DwDocument) before = drawn;
        drawn = dw_document_edit(before, &(DwEdit){DW_EDIT_SPLIT, .wall = cuts[i]}, 1, true);
    }
    const DwManor *house = dw_as_manor(drawn->level);
    for (int door = 0; door < house->door_count; door++, house = dw_as_manor(drawn->level))
        apply(&drawn, (DwEdit){DW_EDIT_LOCK_DOOR, .other = door, .on = true});
    const DwCurve curve = drawn->intent.curve;
    /* Eight rooms cannot hold the second. */
    for (int points = 9; points <= 45; points *= 5) {
        drawn->intent.curve = dw_curve_resample(&curve, points);
        g_autoptr(GError) error = NULL;
        g_autoptr(DwDocument) placed = dw_document_place_journey(drawn, &error);
        g_assert_no_error(error);
        const DwManor *manor = dw_as_manor(placed->level);
        g_test_message("%d points became %d", points, placed->intent.curve.count);
        assert_no_problems(placed);
        assert_same_walls(house, manor);
        g_assert_cmpint(placed->intent.curve.count, <, 45);
        g_assert_true(keys_lying(manor) && !manor->layout_locked);
        g_assert_cmpint(manor->door_count, ==, house->door_count);
        for (int door = 0; door < house->door_count; door++) {
            g_assert_cmpmem(&manor->doors[door].a, sizeof(DwTile), &house->doors[door].a,
                            sizeof(DwTile));
            g_assert_true(manor->doors[door].locked);
        }
    }
}

static void an_old_document_converts_in_its_walls(void) {
    for (uint32_t seed = 1; seed <= 2; seed++) {
        g_autoptr(DwDocument) old = generate(DW_MODEL_FINE, 9, seed);
        apply(&old, (DwEdit){DW_EDIT_LOCK_ROOM, dw_as_manor(old->level)->rooms[2].id,
                             .amount = DW_LOCK_SHAPE | DW_LOCK_SOUND, .on = seed == 2});
        g_autoptr(GError) error = NULL;
        g_autoptr(DwDocument) converted = dw_document_place_journey(old, &error);
        g_assert_no_error(error);
        const DwManor *manor = dw_as_manor(converted->level);
        g_assert_true(manor->paced && converted->intent.model == DW_MODEL_PACED);
        g_assert_cmpint(manor->beat_count, ==, 9);
        assert_same_walls(old->level, manor);
        g_assert_cmpint(manor->rooms[2].locks, ==, dw_as_manor(old->level)->rooms[2].locks);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/journey-edits/each", each_edit_changes_the_walk_as_it_says);
    g_test_add_func("/journey-edits/type", a_name_follows_the_type_unless_it_is_the_designers);
    g_test_add_func("/journey-edits/reasons", a_beat_says_why_it_is_tense);
    g_test_add_func("/journey-edits/key-repair", a_key_behind_its_own_door_comes_back);
    g_test_add_data_func("/journey-edits/locks/fine", GINT_TO_POINTER(DW_MODEL_FINE),
                         locks_change_nothing_else);
    g_test_add_data_func("/journey-edits/locks/paced", GINT_TO_POINTER(DW_MODEL_PACED),
                         locks_change_nothing_else);
    g_test_add_data_func("/journey-edits/local/fine", GINT_TO_POINTER(DW_MODEL_FINE),
                         one_tile_changes_only_its_neighbourhood);
    g_test_add_data_func("/journey-edits/local/paced", GINT_TO_POINTER(DW_MODEL_PACED),
                         one_tile_changes_only_its_neighbourhood);
    g_test_add_func("/journey-edits/random", random_edits_save_and_lose_no_key);
    g_test_add_func("/journey-edits/repairs", each_repair_removes_its_problem);
    g_test_add_func("/journey-edits/rarer-repairs", rarer_problems_are_repaired);
    g_test_add_func("/journey-edits/idle-repair", a_long_way_back_gets_one_event);
    g_test_add_func("/journey-edits/drawn", a_drawn_house_gets_a_journey);
    g_test_add_func("/journey-edits/convert", an_old_document_converts_in_its_walls);
    return g_test_run();
}
