/* Repairs of a journey's goal, keys and bolts. */
#include "core/base/memory.h"
#include "core/manor/edit/contest.h"
#include "core/manor/edit/edit.h"

enum {
    PASSAGE_COST = 4, /* of a key or the prize in a room that is only passed through */
    MOST_ROOMS = 128,
};

/* The rooms in which something could be put: those of the planned walk from its end, then the
 * rest. The contest has only so many tries. */
static GArray *list_rooms(const DwManor *manor, const bool *reached) {
    GArray *rooms = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree bool *listed = DW_NEW(bool, manor->room_count);
    for (int i = -manor->beat_count; i < manor->room_count && rooms->len < MOST_ROOMS; i++) {
        const int room = i < 0 ? manor->beats[-i - 1].room : i;
        if (reached[room] && !listed[room])
            g_array_append_val(rooms, room);
        listed[room] = true;
    }
    return rooms;
}

static void try_rooms(DwContest *contest, DwEdit edit, DwKeys withheld) {
    const DwManor *manor = contest->manor;
    g_autofree bool *reached = DW_NEW(bool, manor->room_count);
    dw_ways_reach(contest->analysis->journey->ways, withheld, reached);
    g_autoptr(GArray) rooms = list_rooms(manor, reached);
    for (guint i = 0; i < rooms->len; i++) {
        const int room = g_array_index(rooms, int, i);
        const DwRoomType *type =
            dw_setting_find_type(dw_setting_builtin(), manor->rooms[room].type);
        edit.room = manor->rooms[room].id;
        dw_contest_enter_edit(contest, edit,
                              PASSAGE_COST * (type && type->role != DW_ROLE_ROOM) +
                                  (manor->rooms[room].locks & DW_LOCK_ITEM ? DW_COST_LOCK : 0));
    }
}

static void try_doors(DwContest *contest, const char *key) {
    const DwJourney *journey = contest->analysis->journey;
    for (int beat = journey->length - 1; beat > 0 && contest->tries_left > 1; beat--) {
        const int index = journey->beats[beat].door;
        const DwDoor *door = index < 0 ? NULL : &contest->manor->doors[index];
        if (door && !door->needs && !door->opens_from && journey->beats[beat].visit == 0)
            dw_contest_enter_edit(contest, (DwEdit){DW_EDIT_KEY_DOOR, .other = index, .name = key},
                                  DW_COST_LOCK * door->locked);
    }
}

static void mend_key(DwContest *contest) {
    const DwProblem problem = contest->problem;
    const char *key = dw_manor_key_name(contest->manor, problem.key);
    dw_contest_enter_edit(contest, (DwEdit){DW_EDIT_REMOVE_KEY, .name = key}, DW_COST_LOSS);
    if (problem.kind == DW_PROBLEM_KEY_UNNEEDED)
        try_doors(contest, key);
    else
        try_rooms(contest, (DwEdit){DW_EDIT_PUT_KEY, .name = key}, problem.key);
}

/* Each bolt or key fewer halves the work of finding the way. Bolts go first. */
static void untangle(DwContest *contest) {
    g_autoptr(DwManor) manor = dw_manor_copy(contest->manor);
    const int doors = manor->door_count;
    for (int i = 0; i < doors + DW_MAX_KEYS && !contest->best; i++) {
        const bool is_bolt = i < doors;
        if (is_bolt ? !manor->doors[i].opens_from : !manor->key_names[i - doors])
            continue;
        const DwEdit edit = is_bolt
                                ? (DwEdit){DW_EDIT_PLAIN_DOOR, .other = i}
                                : (DwEdit){DW_EDIT_REMOVE_KEY, .name = manor->key_names[i - doors]};
        dw_manor_edit(manor, &edit, false);
        dw_contest_enter(contest, dw_manor_copy(manor), 0);
    }
}

static void retrace(DwContest *contest) {
    DwManor *manor = dw_manor_copy(contest->manor);
    dw_manor_retrace(manor);
    dw_contest_enter(contest, manor, 0);
}

void dw_contest_mend_progress(DwContest *contest) {
    const DwProblem problem = contest->problem;
    if (problem.key)
        mend_key(contest);
    else if (problem.kind == DW_PROBLEM_NO_GOAL)
        try_rooms(contest, (DwEdit){DW_EDIT_SET_GOAL}, 0);
    else if (problem.kind == DW_PROBLEM_TOO_TANGLED)
        untangle(contest);
    else if (problem.kind == DW_PROBLEM_BOLTED_IN)
        dw_contest_enter_edit(contest, (DwEdit){DW_EDIT_PLAIN_DOOR, .other = problem.door}, 0);
    else if (problem.kind == DW_PROBLEM_BEATS_ASTRAY)
        retrace(contest);
}
