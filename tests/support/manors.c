#include "tests/support/manors.h"

#include "core/manor/kind.h"
#include "core/manor/problems.h"
#include "core/manor/search/search.h"
#include "tests/support/evolve.h"

static void hang_door(DwManor *manor, int a, int b) {
    for (int tile = 0; tile < 2 * manor->width * manor->height; tile++) {
        const DwTile near = {tile / 2 % manor->width, tile / 2 / manor->width};
        const DwDoor door = {.a = near, .b = {near.x + tile % 2, near.y + 1 - tile % 2}};
        int first = 0;
        int second = 0;
        if (dw_manor_door_rooms(manor, &door, &first, &second) && MIN(first, second) == MIN(a, b) &&
            MAX(first, second) == MAX(a, b)) {
            dw_manor_add_door(manor, &door);
            return;
        }
    }
    g_assert_not_reached();
}

DwManor *manor_from_text(const char *rows, const char *doors) {
    g_auto(GStrv) lines = g_strsplit(rows, " ", -1);
    int room_count = 0;
    for (const char *at = rows; *at; at++)
        room_count = MAX(room_count, *at - 'a' + 1);
    DwManor *manor = dw_manor_new((int)strlen(lines[0]), (int)g_strv_length(lines), room_count);
    for (int y = 0; y < manor->height; y++)
        for (int x = 0; x < manor->width; x++)
            manor->tiles[y * manor->width + x] =
                (int16_t)(lines[y][x] == '.' ? DW_OUTSIDE : lines[y][x] - 'a');
    for (size_t at = 0; at < strlen(doors); at += 3)
        hang_door(manor, doors[at] - 'a', doors[at + 1] - 'a');
    return manor;
}

DwCurve random_curve(DwRandom *random, int count) {
    DwCurve curve = {.count = count};
    for (int i = 0; i < count; i++)
        curve.values[i] = dw_random_below(random, 31) / 10.0;
    return curve;
}

DwManor *evolve_manor(const DwCurve *curve, uint32_t seed, int width, int height) {
    const DwIntent intent = {.curve = *curve, .seed = seed};
    const DwRequest request = {intent, .width = width, .height = height, .threads = 1};
    g_autoptr(GError) error = NULL;
    g_autoptr(DwManor) manor = run_manor_search(&request, NULL, &error);
    g_assert_no_error(error);
    return dw_manor_copy(manor);
}

DwDocument *document_of(const DwManor *manor, const DwCurve *curve) {
    const DwIntent intent = {.curve = *curve, .seed = 1};
    return dw_document_new(&dw_manor_kind, dw_manor_ref(manor), &intent);
}

void assert_valid(const DwManor *manor, int path_length) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_problems(manor, analysis, path_length);
    if (problems->len > 0)
        g_error("%s", dw_problem_describe(g_array_index(problems, DwProblem, 0), manor, analysis,
                                          path_length));
}

static int id_at(const DwManor *manor, int x, int y) {
    const int room = dw_manor_room_at(manor, x, y);
    return room < 0 ? -1 : manor->rooms[room].id;
}

static void assert_room_kept(const DwManor *before, const DwRoom *old, const DwManor *after) {
    const int index = dw_manor_find_room(after, old->id);
    g_assert_cmpint(index, >=, 0);
    const DwRoom *room = &after->rooms[index];
    g_assert_cmpint(room->locks, ==, old->locks);
    for (int y = 0; (old->locks & DW_LOCK_SHAPE || before->layout_locked) && y < before->height;
         y++)
        for (int x = 0; x < before->width; x++)
            g_assert_true((id_at(before, x, y) == old->id) == (id_at(after, x, y) == old->id));
    if (old->locks & DW_LOCK_MONSTER)
        g_assert_true(room->scares.monster == old->scares.monster);
    if (old->locks & DW_LOCK_ITEM)
        g_assert_true(room->item == old->item);
    if (old->locks & DW_LOCK_PROPS)
        g_assert_true(room->scares.stingers == old->scares.stingers &&
                      room->scares.lights == old->scares.lights);
    if (old->locks & DW_LOCK_SOUND)
        g_assert_cmpstr(room->sound, ==, old->sound);
}

static bool has_door(const DwManor *manor, const DwDoor *door, const DwManor *owner) {
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *other = &manor->doors[i];
        if (other->a.x == door->a.x && other->a.y == door->a.y && other->b.x == door->b.x &&
            other->b.y == door->b.y && other->locked == door->locked)
            return id_at(manor, door->a.x, door->a.y) == id_at(owner, door->a.x, door->a.y) &&
                   id_at(manor, door->b.x, door->b.y) == id_at(owner, door->b.x, door->b.y);
    }
    return false;
}

void assert_locks_kept(const DwManor *before, const DwManor *after) {
    for (int room = 0; room < before->room_count; room++)
        if (before->rooms[room].locks || before->layout_locked)
            assert_room_kept(before, &before->rooms[room], after);
    for (int door = 0; door < before->door_count; door++)
        if (before->doors[door].locked || before->layout_locked)
            g_assert_true(has_door(after, &before->doors[door], before));
    if (before->layout_locked)
        g_assert_cmpint(after->door_count, ==, before->door_count);
    if (before->start_locked)
        g_assert_cmpint(after->rooms[after->start].id, ==, before->rooms[before->start].id);
    g_assert_true(after->start_locked == before->start_locked &&
                  after->layout_locked == before->layout_locked);
}

DwEdit random_edit(const DwManor *manor, DwRandom *random) {
    DwEdit edit = {.name = dw_random_chance(random, 0.5) ? "<Mine> & \"more\"" : ""};
    edit.kind = (DwEditKind)dw_random_below(random, DW_EDIT_LOCK_BEAT);
    edit.room = manor->rooms[dw_random_below(random, manor->room_count)].id;
    edit.other = dw_random_between(random, -1, manor->room_count);
    edit.amount = dw_random_between(random, -3, 3);
    edit.thing = (DwThing)dw_random_below(random, DW_THING_COUNT);
    edit.reach = (DwReach)dw_random_below(random, 3);
    edit.on = dw_random_chance(random, 0.6);
    edit.from.x = dw_random_between(random, -1, manor->width);
    edit.from.y = dw_random_between(random, -1, manor->height);
    edit.to.x = edit.from.x + dw_random_between(random, -4, 4);
    edit.to.y = edit.from.y + dw_random_between(random, -4, 4);
    const int way = dw_random_below(random, 4);
    edit.wall =
        (DwWallSpot){edit.from.x, edit.from.y, (way == 0) - (way == 1), (way == 2) - (way == 3)};
    if (edit.kind == DW_EDIT_RESIZE) {
        edit.to = (DwTile){manor->width + edit.amount, manor->height + edit.other % 3};
        edit.from = (DwTile){edit.wall.dx, edit.wall.dy};
    }
    return edit;
}
