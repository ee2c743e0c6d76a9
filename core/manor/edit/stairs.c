#include "core/manor/edit/stairs.h"

#include "core/manor/edit/reshape.h"
#include "core/manor/floors.h"

enum {
    FLIGHT = 3, /* tiles in the shortest stair */
    /* What counts against a place, in tiles of distance: */
    FREE_STANDING_COST = 3,
    BLIND_END_COST = 12,
};

bool dw_box_keep_within(DwBox *box, DwBox bounds) {
    if (dw_box_width(*box) > dw_box_width(bounds) || dw_box_height(*box) > dw_box_height(bounds))
        return false;
    *box = dw_box_moved(*box, MAX(0, bounds.x0 - box->x0) + MIN(0, bounds.x1 - box->x1),
                        MAX(0, bounds.y0 - box->y0) + MIN(0, bounds.y1 - box->y1));
    return true;
}

static DwBox floor_of(const DwManor *manor, DwBox box) {
    return dw_manor_floor_at(manor, (DwTile){box.x0, box.y0});
}

/* How far a tile of a floor is from the same tile `rise` floors up. */
static DwTile shift_between(const DwManor *manor, int level, int rise) {
    const DwBox from = dw_floors_box(manor->floors, level);
    const DwBox to = dw_floors_box(manor->floors, level + rise);
    return (DwTile){to.x0 - from.x0, to.y0 - from.y0};
}

static DwBox flight_from(DwTile foot, DwCompass rises, int length) {
    const DwTile step = dw_compass_step(rises);
    return dw_box_with_tile(dw_box_with_tile((DwBox){0}, foot.x, foot.y),
                            foot.x + (length - 1) * step.x, foot.y + (length - 1) * step.y);
}

int dw_manor_repeat_room(DwManor *manor, int room, int rise) {
    int built = -1;
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const DwTile at = {tile % manor->width, tile / manor->width};
        if (manor->tiles[tile] != room)
            continue;
        const int level = dw_floors_nearest(manor->floors, at);
        if (!dw_floors_have(manor->floors, level + rise))
            continue;
        const DwTile shift = shift_between(manor, level, rise);
        int16_t *there = &manor->tiles[tile + shift.y * manor->width + shift.x];
        if (*there != DW_OUTSIDE)
            continue;
        built = built < 0 ? dw_manor_append_room(manor) : built;
        *there = (int16_t)built;
    }
    return built;
}

static bool is_on_a_stair(const DwManor *manor, DwBox box) {
    for (int stair = 0; stair < manor->stair_count; stair++)
        if (dw_boxes_overlap(box, manor->stairs[stair].box) ||
            dw_boxes_overlap(box, dw_stair_upper_box(manor, &manor->stairs[stair])))
            return true;
    return false;
}

void dw_manor_draw_stair(DwManor *manor, DwTile foot, DwTile head, bool lock) {
    g_assert(manor->paced);
    const int room = dw_manor_room_at(manor, foot.x, foot.y);
    if (room == DW_OUTSIDE || manor->floors.count == 1 || manor->stair_count == DW_MAX_STAIRS)
        return;
    const int level = dw_floors_nearest(manor->floors, foot);
    const int rise = level < dw_floors_highest(manor->floors) ? 1 : -1;
    const DwTile run = {head.x - foot.x, head.y - foot.y};
    DwStair stair = {.rises = abs(run.x) > abs(run.y)
                                  ? (run.x > 0 ? DW_COMPASS_EAST : DW_COMPASS_WEST)
                              : run.y > 0 ? DW_COMPASS_SOUTH
                                          : DW_COMPASS_NORTH,
                     .locked = lock};
    stair.box = flight_from(foot, stair.rises, MAX(FLIGHT, MAX(abs(run.x), abs(run.y)) + 1));
    if (!dw_box_keep_within(&stair.box, dw_floors_box(manor->floors, level)))
        return;
    const DwTile shift = shift_between(manor, level, rise);
    const DwBox other_end = dw_box_moved(stair.box, shift.x, shift.y);
    if (is_on_a_stair(manor, stair.box) || is_on_a_stair(manor, other_end))
        return;
    const int landing = dw_manor_room_at(manor, foot.x + shift.x, foot.y + shift.y) == DW_OUTSIDE
                            ? dw_manor_repeat_room(manor, room, rise)
                            : -1;
    if (landing >= 0 && lock)
        manor->rooms[landing].locks |= DW_LOCK_SHAPE;
    stair.box = rise > 0 ? stair.box : other_end;
    dw_manor_add_stair(manor, &stair);
}

static void place(DwManor *manor, int index, DwBox box, DwCompass rises, bool lock) {
    DwStair *stair = &manor->stairs[index];
    if (!dw_box_keep_within(&box, floor_of(manor, stair->box)))
        return;
    stair->locked |= lock && (rises != stair->rises || memcmp(&box, &stair->box, sizeof box) != 0);
    stair->box = box;
    stair->rises = rises;
}

void dw_manor_move_stair(DwManor *manor, int stair, DwTile by, bool lock) {
    g_assert(stair >= 0 && stair < manor->stair_count);
    const DwStair *moved = &manor->stairs[stair];
    place(manor, stair, dw_box_moved(moved->box, by.x, by.y), moved->rises, lock);
}

void dw_manor_turn_stair(DwManor *manor, int stair, int quarters, bool lock) {
    g_assert(stair >= 0 && stair < manor->stair_count);
    DwBox box = manor->stairs[stair].box;
    const int width = dw_box_width(box);
    const int height = dw_box_height(box);
    quarters = (quarters % DW_COMPASS_COUNT + DW_COMPASS_COUNT) % DW_COMPASS_COUNT;
    if (quarters % 2)
        box = dw_box_moved((DwBox){0, 0, height, width}, box.x0 + (width - height) / 2,
                           box.y0 + (height - width) / 2);
    place(manor, stair, box,
          (DwCompass)(((int)manor->stairs[stair].rises + quarters) % DW_COMPASS_COUNT), lock);
}

static bool holds_door(DwBox box, const DwDoor *door) {
    return dw_box_holds(box, door->a.x, door->a.y) || dw_box_holds(box, door->b.x, door->b.y);
}

static bool is_clear(const DwManor *manor, DwBox box) {
    for (int door = 0; door < manor->door_count; door++)
        if (holds_door(box, &manor->doors[door]))
            return false;
    return !is_on_a_stair(manor, box) &&
           !(manor->has_entrance && holds_door(box, &manor->entrance));
}

/* A good flight stands against a wall, with floor before its foot and beyond its head. */
static int cost_of(const DwManor *manor, const DwStair *stair, DwTile foot, int below, int above) {
    const DwTile step = dw_compass_step(stair->rises);
    const DwBox upper = dw_stair_upper_box(manor, stair);
    const DwTile beyond = {foot.x + FLIGHT * step.x + upper.x0 - stair->box.x0,
                           foot.y + FLIGHT * step.y + upper.y0 - stair->box.y0};
    const bool free_standing = dw_manor_room_at(manor, foot.x + step.y, foot.y + step.x) == below &&
                               dw_manor_room_at(manor, foot.x - step.y, foot.y - step.x) == below;
    return FREE_STANDING_COST * free_standing +
           BLIND_END_COST * ((dw_manor_room_at(manor, foot.x - step.x, foot.y - step.y) != below) +
                             (dw_manor_room_at(manor, beyond.x, beyond.y) != above));
}

bool dw_manor_find_stairway(const DwManor *manor, int below, int above, const DwStair *like,
                            DwStair *found) {
    int least = G_MAXINT;
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const DwTile foot = {tile % manor->width, tile / manor->width};
        for (DwCompass way = 0; manor->tiles[tile] == below && way < DW_COMPASS_COUNT; way++) {
            const DwStair stair = {flight_from(foot, way, FLIGHT), way};
            int lower = 0;
            int upper = 0;
            if (!dw_manor_stair_rooms(manor, &stair, &lower, &upper) ||
                (above >= 0 && upper != above))
                continue;
            int cost = cost_of(manor, &stair, foot, below, upper);
            if (like)
                cost += abs(stair.box.x0 - like->box.x0) + abs(stair.box.y0 - like->box.y0) +
                        (way != like->rises);
            if (cost < least && is_clear(manor, stair.box) &&
                is_clear(manor, dw_stair_upper_box(manor, &stair))) {
                least = cost;
                *found = stair;
            }
        }
    }
    return least < G_MAXINT;
}
