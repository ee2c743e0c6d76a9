/* Repairs of a journey's walls, stairs and doors. */
#include "core/manor/edit/contest.h"
#include "core/manor/edit/reshape.h"
#include "core/manor/edit/settle.h"
#include "core/manor/edit/stairs.h"
#include "core/manor/floors.h"
#include "core/manor/house/adjacency.h"
#include "core/manor/journey/convert.h"

enum {
    CORNERS = 4,
    PUBLIC_COST = 50, /* of a room giving up its privacy */
};

static DwTile corner_of(int corner) {
    return (DwTile){corner % 2 ? 1 : -1, corner / 2 ? 1 : -1};
}

/* Whether a tile, if it were the room's, would be in a 2x2 block of it. */
static bool is_wide(const DwManor *manor, int room, int x, int y) {
    for (int corner = 0; corner < CORNERS; corner++) {
        const DwTile to = corner_of(corner);
        if (dw_manor_room_at(manor, x + to.x, y) == room &&
            dw_manor_room_at(manor, x, y + to.y) == room &&
            dw_manor_room_at(manor, x + to.x, y + to.y) == room)
            return true;
    }
    return false;
}

static void enter_tiles(DwContest *contest, DwManor *manor) {
    const DwManor *before = contest->manor;
    int cost = 0;
    bool locked = false;
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const int loser = before->tiles[tile];
        cost += manor->tiles[tile] != loser;
        locked |=
            manor->tiles[tile] != loser && loser >= 0 && before->rooms[loser].locks & DW_LOCK_SHAPE;
    }
    dw_manor_settle(manor, before);
    dw_contest_enter(contest, manor,
                     cost + DW_COST_LOCK * locked +
                         DW_COST_LOSS * (manor->room_count < before->room_count));
}

static GArray *list_narrow_tiles(const DwManor *manor, int room) {
    GArray *tiles = g_array_new(FALSE, FALSE, sizeof(DwTile));
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const DwTile at = {tile % manor->width, tile / manor->width};
        if (manor->tiles[tile] == room && !is_wide(manor, room, at.x, at.y))
            g_array_append_val(tiles, at);
    }
    return tiles;
}

/* Hands the narrow tiles to whatever lies one way of them or, with no way, to the outside. */
static void give_up_tiles(DwContest *contest, const GArray *narrow, DwTile way) {
    DwManor *manor = dw_manor_copy(contest->manor);
    for (guint i = 0; i < narrow->len; i++) {
        const DwTile at = g_array_index(narrow, DwTile, i);
        const int beside = dw_manor_room_at(contest->manor, at.x + way.x, at.y + way.y);
        manor->tiles[at.y * manor->width + at.x] =
            (int16_t)(beside == contest->problem.room ? DW_OUTSIDE : beside);
    }
    enter_tiles(contest, manor);
}

static void take_tiles(DwContest *contest, const GArray *narrow, DwTile toward) {
    const int room = contest->problem.room;
    DwManor *manor = dw_manor_copy(contest->manor);
    for (guint i = 0; i < narrow->len; i++) {
        const DwTile at = g_array_index(narrow, DwTile, i);
        DwBox block = dw_box_with_tile((DwBox){at.x, at.y, at.x + 1, at.y + 1}, at.x + toward.x,
                                       at.y + toward.y);
        /* At the end of a strip, the block lies back along it. */
        if (dw_manor_room_at(manor, at.x + toward.x, at.y) != room &&
            dw_manor_room_at(manor, at.x - toward.x, at.y) == room)
            block = dw_box_moved(block, -toward.x, 0);
        if (dw_manor_room_at(manor, at.x, at.y + toward.y) != room &&
            dw_manor_room_at(manor, at.x, at.y - toward.y) == room)
            block = dw_box_moved(block, 0, -toward.y);
        if (is_wide(manor, room, at.x, at.y) ||
            !dw_box_keep_within(&block, dw_manor_floor_at(manor, at)))
            continue;
        for (int y = block.y0; y < block.y1; y++)
            for (int x = block.x0; x < block.x1; x++)
                manor->tiles[y * manor->width + x] = (int16_t)room;
    }
    enter_tiles(contest, manor);
}

static void widen_or_trim(DwContest *contest) {
    g_autoptr(GArray) narrow = list_narrow_tiles(contest->manor, contest->problem.room);
    give_up_tiles(contest, narrow, (DwTile){0});
    for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++)
        give_up_tiles(contest, narrow, dw_compass_step(way));
    for (int corner = 0; corner < CORNERS; corner++)
        take_tiles(contest, narrow, corner_of(corner));
}

/* Cuts off what overhangs or, `builds`, extends the rooms below to stand under it. */
static void ground_room(DwContest *contest, bool builds) {
    const DwRoomFacts *facts = &contest->analysis->rooms[contest->problem.room];
    DwManor *manor = dw_manor_copy(contest->manor);
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < dw_box_area(facts->box); i++) {
            const DwTile at = {facts->box.x0 + i % dw_box_width(facts->box),
                               facts->box.y0 + i / dw_box_width(facts->box)};
            const DwTile under = dw_floors_place(manor->floors, facts->level - 1,
                                                 dw_floors_local(manor->floors, facts->level, at));
            if (dw_manor_room_at(manor, at.x, at.y) != contest->problem.room ||
                dw_manor_room_at(manor, under.x, under.y) != DW_OUTSIDE)
                continue;
            if (!builds)
                manor->tiles[at.y * manor->width + at.x] = DW_OUTSIDE;
            int16_t *support = &manor->tiles[under.y * manor->width + under.x];
            for (DwCompass way = 0; builds && *support == DW_OUTSIDE && way < DW_COMPASS_COUNT;
                 way++) {
                const DwTile step = dw_compass_step(way);
                *support = (int16_t)dw_manor_room_at(manor, under.x + step.x, under.y + step.y);
                changed |= *support != DW_OUTSIDE;
            }
        }
    }
    enter_tiles(contest, manor);
}

static void hang_front_door(DwContest *contest) {
    DwManor *manor = dw_manor_copy(contest->manor);
    dw_manor_hang_front_door(manor);
    dw_contest_enter(contest, manor, 0);
    if (contest->best)
        return;
    g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(contest->manor);
    for (int room = 0; room < contest->manor->room_count; room++)
        if (adjacency->rooms[room].outer && adjacency->rooms[room].level == 0)
            dw_contest_enter_edit(contest,
                                  (DwEdit){DW_EDIT_SET_THING, dw_contest_id(contest, room),
                                           .amount = 1, .thing = DW_THING_START},
                                  MAX(0, contest->analysis->rooms[room].depth));
}

/* Tries it in each room that it touches. */
static void shift_stair(DwContest *contest, int index) {
    const DwStair *stair = &contest->manor->stairs[index];
    g_autoptr(DwManor) without = dw_manor_copy(contest->manor);
    dw_manor_remove_stair(without, index);
    for (int room = 0; room < without->room_count; room++) {
        const DwBox reach = {stair->box.x0 - 1, stair->box.y0 - 1, stair->box.x1 + 1,
                             stair->box.y1 + 1};
        DwStair found;
        if (!dw_boxes_overlap(contest->analysis->rooms[room].box, reach) ||
            !dw_manor_find_stairway(without, room, -1, stair, &found))
            continue;
        DwManor *manor = dw_manor_copy(contest->manor);
        manor->stairs[index].box = found.box;
        manor->stairs[index].rises = found.rises;
        dw_contest_enter(contest, manor,
                         dw_box_area(found.box) + abs(found.box.x0 - stair->box.x0) +
                             abs(found.box.y0 - stair->box.y0) + DW_COST_LOCK * stair->locked);
    }
    dw_contest_enter_edit(contest, (DwEdit){DW_EDIT_REMOVE_STAIR, .other = index},
                          DW_COST_LOSS + DW_COST_LOCK * stair->locked);
}

static void clear_doorway(DwContest *contest) {
    const int index = contest->problem.door;
    const DwDoor *door = &contest->manor->doors[index];
    const DwDoorFacts facts = contest->analysis->doors[index];
    DwEdit slide = {DW_EDIT_PUT_DOOR, .other = index};
    if (dw_manor_find_doorway(contest->manor, facts.a, facts.b, door->a, &slide.wall))
        dw_contest_enter_edit(contest, slide, DW_COST_LOCK * door->locked);
    const int on_a = dw_manor_stair_at(contest->manor, door->a.x, door->a.y);
    shift_stair(contest,
                on_a >= 0 ? on_a : dw_manor_stair_at(contest->manor, door->b.x, door->b.y));
    dw_contest_enter_edit(contest, (DwEdit){DW_EDIT_REMOVE_DOOR, .other = index},
                          DW_COST_LOSS + DW_COST_LOCK * door->locked);
}

static void go_round(DwContest *contest) {
    const DwProblem problem = contest->problem;
    g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(contest->manor);
    for (int i = adjacency->first[problem.other]; i < adjacency->first[problem.other + 1]; i++)
        dw_contest_enter_edit(contest,
                              (DwEdit){DW_EDIT_PUT_DOOR, .other = -1,
                                       .wall = adjacency->borders[adjacency->of_rooms[i]].spot},
                              1);
    /* There may be several private rooms on the way. */
    DwManor *manor = dw_manor_copy(contest->manor);
    for (int room = problem.room; room >= 0 && manor->rooms[room].is_private;
         room = contest->analysis->rooms[room].entry)
        manor->rooms[room].is_private = false;
    dw_contest_enter(contest, manor, PUBLIC_COST);
}

void dw_contest_mend_house(DwContest *contest) {
    switch (contest->problem.kind) {
    case DW_PROBLEM_ROOM_NARROW:
        widen_or_trim(contest);
        break;
    case DW_PROBLEM_ROOM_FLOATS:
        ground_room(contest, false);
        ground_room(contest, true);
        break;
    case DW_PROBLEM_NO_FRONT_DOOR:
        hang_front_door(contest);
        break;
    case DW_PROBLEM_STAIR_ASTRAY:
        shift_stair(contest, contest->problem.stair);
        break;
    case DW_PROBLEM_DOOR_ON_STAIR:
        clear_doorway(contest);
        break;
    default:
        g_assert(contest->problem.kind == DW_PROBLEM_THROUGH_PRIVATE);
        go_round(contest);
    }
}
