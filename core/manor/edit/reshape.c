#include "core/manor/edit/reshape.h"

#include "core/base/memory.h"
#include "core/manor/edit/doors.h"
#include "core/manor/edit/settle.h"
#include "core/manor/edit/things.h"
#include "core/manor/floors.h"

int dw_manor_append_room(DwManor *manor) {
    const int id = manor->rooms[manor->room_count - 1].id + 1;
    if (manor->room_count == DW_MANOR_MAX_ROOMS || id > DW_ROOM_MAX_ID)
        return -1;
    manor->rooms = g_renew(DwRoom, manor->rooms, (gsize)manor->room_count + 1);
    manor->rooms[manor->room_count] = (DwRoom){.id = id};
    return manor->room_count++;
}

GArray *dw_manor_flood(const DwManor *manor, DwTile tile, DwBox bounds) {
    const int room = dw_manor_room_at(manor, tile.x, tile.y);
    g_autofree bool *seen = DW_NEW(bool, manor->width * manor->height);
    GArray *piece = g_array_new(FALSE, FALSE, sizeof(int));
    const int first = tile.y * manor->width + tile.x;
    seen[first] = true;
    g_array_append_val(piece, first);
    for (guint head = 0; head < piece->len; head++) {
        const int here = g_array_index(piece, int, head);
        for (int way = 0; way < 4; way++) {
            const int x = here % manor->width + (way == 0) - (way == 1);
            const int y = here / manor->width + (way == 2) - (way == 3);
            const int next = y * manor->width + x;
            if (x < bounds.x0 || x >= bounds.x1 || y < bounds.y0 || y >= bounds.y1 ||
                manor->tiles[next] != room || seen[next])
                continue;
            seen[next] = true;
            g_array_append_val(piece, next);
        }
    }
    return piece;
}

DwBox dw_manor_floor_at(const DwManor *manor, DwTile tile) {
    if (manor->floors.count == 1)
        return (DwBox){0, 0, manor->width, manor->height};
    return dw_floors_box(manor->floors, dw_floors_nearest(manor->floors, tile));
}

/* The floor that a room is on; an empty box if it has no tiles. */
static DwBox floor_of_room(const DwManor *manor, int room) {
    for (int tile = 0; tile < manor->width * manor->height; tile++)
        if (manor->tiles[tile] == room)
            return dw_manor_floor_at(manor, (DwTile){tile % manor->width, tile / manor->width});
    return manor->floors.count == 1 ? dw_manor_floor_at(manor, (DwTile){0}) : (DwBox){0};
}

/* One edit keeps to one floor. */
static void give(DwManor *manor, DwBox floor, int x, int y, int room) {
    if (dw_box_holds(floor, x, y))
        manor->tiles[y * manor->width + x] = (int16_t)room;
}

static void fill(DwManor *manor, DwTile from, DwTile to, int room) {
    const DwBox floor = dw_manor_floor_at(manor, from);
    for (int y = MAX(0, MIN(from.y, to.y)); y <= MIN(manor->height - 1, MAX(from.y, to.y)); y++)
        for (int x = MAX(0, MIN(from.x, to.x)); x <= MIN(manor->width - 1, MAX(from.x, to.x)); x++)
            give(manor, floor, x, y, room);
}

/* Never steps diagonally, so that what is painted is one piece. */
static void paint_line(DwManor *manor, DwTile from, DwTile to, int room) {
    const DwBox floor = floor_of_room(manor, room);
    const int across = abs(to.x - from.x);
    const int down = abs(to.y - from.y);
    give(manor, floor, from.x, from.y, room);
    for (int x = 0, y = 0; x < across || y < down;) {
        if ((2 * x + 1) * down < (2 * y + 1) * across)
            x++;
        else
            y++;
        give(manor, floor, from.x + (to.x > from.x ? x : -x), from.y + (to.y > from.y ? y : -y),
             room);
    }
}

static void shift_wall(DwManor *manor, const DwManor *before, const DwEdit *edit) {
    if (dw_wall_near(before, edit->wall) == dw_wall_far(before, edit->wall))
        return;
    int first = 0;
    int last = 0;
    dw_wall_extent(before->tiles, before->width, before->height, edit->wall, edit->reach, &first,
                   &last);
    const DwWallSpot wall = edit->amount < 0 ? dw_wall_reversed(edit->wall) : edit->wall;
    const DwBox floor = dw_manor_floor_at(manor, (DwTile){wall.x, wall.y});
    for (int offset = first; offset <= last; offset++) {
        const DwWallSpot spot = dw_wall_along(wall, offset);
        for (int step = 1; step <= MIN(abs(edit->amount), DW_MANOR_MAX_SIDE); step++)
            give(manor, floor, spot.x + step * spot.dx, spot.y + step * spot.dy,
                 dw_wall_near(before, spot));
    }
}

static GArray *flood_side(const DwManor *manor, DwWallSpot wall) {
    const DwBox side = {wall.dx < 0 ? wall.x : 0, wall.dy < 0 ? wall.y : 0,
                        wall.dx > 0 ? wall.x + 1 : manor->width,
                        wall.dy > 0 ? wall.y + 1 : manor->height};
    return dw_manor_flood(manor, (DwTile){wall.x, wall.y}, side);
}

/* The smaller side becomes the new room. */
static void split(DwManor *manor, DwWallSpot wall) {
    if (dw_wall_near(manor, wall) < 0 || dw_wall_near(manor, wall) != dw_wall_far(manor, wall))
        return;
    g_autoptr(GArray) near = flood_side(manor, wall);
    g_autoptr(GArray) far = flood_side(manor, dw_wall_reversed(wall));
    const GArray *piece = near->len < far->len ? near : far;
    const int room = dw_manor_append_room(manor);
    if (room >= 0 && manor->paced) {
        const DwRoom *whole = &manor->rooms[dw_wall_near(manor, wall)];
        manor->rooms[room].scares.lights = whole->scares.lights;
        manor->rooms[room].ambience = whole->ambience;
    }
    for (guint i = 0; room >= 0 && i < piece->len; i++)
        manor->tiles[g_array_index(piece, int, i)] = (int16_t)room;
}

static void join_halves(DwManor *manor, DwWallSpot wall) {
    DwWallSpot doorway;
    if (dw_manor_find_doorway(manor, dw_wall_near(manor, wall), dw_wall_far(manor, wall),
                              (DwTile){wall.x, wall.y}, &doorway))
        dw_manor_put_door(manor, doorway, -1, false);
}

static void hand_over(DwManor *manor, int from, int to) {
    for (int tile = 0; tile < manor->width * manor->height; tile++)
        if (manor->tiles[tile] == from)
            manor->tiles[tile] = (int16_t)to;
}

/* In a journey the room keeps its own lights and events; dw_manor_settle() hands on the other's
 * keys and beats. */
static void merge(DwManor *manor, int room, int other) {
    DwRoom *heir = &manor->rooms[room];
    if (!dw_boxes_overlap(floor_of_room(manor, room), floor_of_room(manor, other)))
        return;
    for (DwThing thing = 0; !manor->paced && thing < DW_THING_COUNT; thing++) {
        const int amount =
            dw_manor_thing_count(manor, room, thing) + dw_manor_thing_count(manor, other, thing);
        dw_manor_set_thing(manor, room, &(DwEdit){.amount = amount, .thing = thing}, false);
    }
    heir->item |= manor->rooms[other].item;
    heir->is_private &= manor->rooms[other].is_private;
    heir->locks |= manor->rooms[other].locks & ~DW_LOCK_SOUND;
    hand_over(manor, other, room);
}

/* A room that is painted over has not been shaped; one whose wall was moved or cut has. */
static void lock_shapes(DwManor *manor, const DwManor *before, bool losers_too) {
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const int winner = manor->tiles[tile];
        const int loser = before->tiles[tile];
        if (winner != loser && winner >= 0)
            manor->rooms[winner].locks |= DW_LOCK_SHAPE;
        if (winner != loser && loser >= 0 && losers_too)
            manor->rooms[loser].locks |= DW_LOCK_SHAPE;
    }
}

void dw_manor_reshape(DwManor *manor, const DwEdit *edit, bool lock) {
    g_autoptr(DwManor) before = dw_manor_copy(manor);
    const int room = dw_manor_find_room(manor, edit->room);
    const int other = dw_manor_find_room(manor, edit->other);
    if (edit->kind == DW_EDIT_SHIFT_WALL)
        shift_wall(manor, before, edit);
    else if (edit->kind == DW_EDIT_PAINT && room >= 0)
        paint_line(manor, edit->from, edit->to, room);
    else if (edit->kind == DW_EDIT_ADD_ROOM && dw_manor_append_room(manor) >= 0)
        fill(manor, edit->from, edit->to, manor->room_count - 1);
    else if (edit->kind == DW_EDIT_ERASE)
        fill(manor, edit->from, edit->to, DW_OUTSIDE);
    else if (edit->kind == DW_EDIT_SPLIT)
        split(manor, edit->wall);
    else if (edit->kind == DW_EDIT_MERGE && room >= 0 && other >= 0 && room != other)
        merge(manor, room, other);
    else if (edit->kind == DW_EDIT_REMOVE_ROOM && room >= 0)
        hand_over(manor, room, DW_OUTSIDE);
    const bool divided = edit->kind == DW_EDIT_SPLIT && manor->room_count > before->room_count;
    if (lock)
        lock_shapes(manor, before, edit->kind != DW_EDIT_PAINT && edit->kind != DW_EDIT_ADD_ROOM);
    dw_manor_settle(manor, before);
    if (divided)
        join_halves(manor, edit->wall);
}
