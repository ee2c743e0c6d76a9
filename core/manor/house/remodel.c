#include "core/manor/house/remodel.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"
#include "core/manor/house/typing.h"
#include "core/manor/names.h"

enum {
    NARROWEST = 3,
    WIDEST = 6,
    WING_CORRIDOR = 2,
    WING_ROOMS = 4,
    WING_WIDTH = WING_CORRIDOR + 2 * WING_ROOMS,
    WING_ROOM_COUNT = 5,
    WING_TRIES = 300,
};

typedef struct {
    DwManor *manor;
    GArray *boxes; /* of DwBox, for each room: empty unless it may be cut anew */
    DwRandom *random;
} Works;

static void fill(DwManor *manor, DwBox box, int room) {
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            manor->tiles[y * manor->width + x] = (int16_t)room;
}

static int add_room(Works *works, DwBox box, const char *type) {
    DwManor *manor = works->manor;
    const int room = manor->room_count++;
    manor->rooms = g_renew(DwRoom, manor->rooms, (gsize)manor->room_count);
    manor->rooms[room] = (DwRoom){.id = manor->rooms[room - 1].id + 1};
    dw_text_set_shared(&manor->rooms[room].type, type);
    fill(manor, box, room);
    g_array_append_val(works->boxes, box);
    return room;
}

static bool has_spare_rooms(const DwManor *manor, int count) {
    return manor->room_count + count <= DW_MANOR_MAX_ROOMS &&
           manor->rooms[manor->room_count - 1].id < DW_ROOM_MAX_ID - count;
}

static void find_free_rooms(Works *works) {
    const DwManor *manor = works->manor;
    g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(manor);
    g_autofree DwRoomUse *uses = dw_manor_guess_uses(manor, adjacency);
    g_array_set_size(works->boxes, (guint)manor->room_count);
    DwBox *boxes = &g_array_index(works->boxes, DwBox, 0);
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomShape *shape = &adjacency->rooms[room];
        if (uses[room].role == DW_ROLE_ROOM && !manor->rooms[room].locks && room != manor->start &&
            shape->area == dw_box_area(shape->box) && !dw_room_has_own_name(&manor->rooms[room]))
            boxes[room] = shape->box;
    }
    for (int door = 0, a = 0, b = 0; door < manor->door_count; door++)
        if (manor->doors[door].locked && dw_manor_door_rooms(manor, &manor->doors[door], &a, &b))
            boxes[a] = boxes[b] = (DwBox){0};
    for (int stair = 0, a = 0, b = 0; stair < manor->stair_count; stair++)
        if (dw_manor_stair_rooms(manor, &manor->stairs[stair], &a, &b))
            boxes[a] = boxes[b] = (DwBox){0};
}

static bool is_free(const Works *works, int room) {
    return room != DW_OUTSIDE && dw_box_area(g_array_index(works->boxes, DwBox, room)) > 0;
}

static void clear_free_rooms(Works *works) {
    DwManor *manor = works->manor;
    int kept = 0;
    for (int index = 0; index < manor->door_count; index++) {
        DwDoor *door = &manor->doors[index];
        if (is_free(works, dw_manor_room_at(manor, door->a.x, door->a.y)) ||
            is_free(works, dw_manor_room_at(manor, door->b.x, door->b.y)))
            dw_text_set_shared(&door->unknown, NULL);
        else
            manor->doors[kept++] = *door;
    }
    manor->door_count = kept;
    for (int room = 0; room < manor->room_count; room++)
        if (is_free(works, room))
            dw_room_assign(&manor->rooms[room], &(DwRoom){.id = manor->rooms[room].id,
                                                          .unknown = manor->rooms[room].unknown});
    dw_manor_set_beats(manor, NULL, 0);
}

/* Moves the wall between a room and the next to the east or south, if the two make a rectangle. */
static void move_wall(Works *works, int room) {
    DwBox *boxes = &g_array_index(works->boxes, DwBox, 0);
    const bool east = dw_random_chance(works->random, 0.5);
    DwBox *first = &boxes[room];
    const int other = east ? dw_manor_room_at(works->manor, first->x1, first->y0)
                           : dw_manor_room_at(works->manor, first->x0, first->y1);
    if (!is_free(works, room) || !is_free(works, other))
        return;
    DwBox *second = &boxes[other];
    const DwBox both = {first->x0, first->y0, second->x1, second->y1};
    const int length = east ? dw_box_width(both) : dw_box_height(both);
    if (dw_box_area(both) != dw_box_area(*first) + dw_box_area(*second) || length < 2 * NARROWEST ||
        (east ? second->y0 != first->y0 || second->y1 != first->y1
              : second->x0 != first->x0 || second->x1 != first->x1))
        return;
    const int cut = dw_random_between(works->random, NARROWEST, length - NARROWEST);
    if (east)
        first->x1 = second->x0 = both.x0 + cut;
    else
        first->y1 = second->y0 = both.y0 + cut;
    fill(works->manor, *first, room);
    fill(works->manor, *second, other);
}

/* The part of a wing that grows out from `spot`, by its distances outward and along the wall. */
static DwBox part_of_wing(DwWallSpot spot, int near, int far, int first, int end) {
    const DwWallSpot ends[] = {dw_wall_along(spot, first), dw_wall_along(spot, end - 1)};
    const DwBox box = dw_box_with_tile((DwBox){0}, ends[0].x + (near + 1) * spot.dx,
                                       ends[0].y + (near + 1) * spot.dy);
    return dw_box_with_tile(box, ends[1].x + far * spot.dx, ends[1].y + far * spot.dy);
}

/* Whether a wing can stand here: on open ground or, upstairs, on the floor below. */
static bool can_build(const DwManor *manor, DwBox box, int level) {
    const DwBox floor = dw_floors_box(manor->floors, level);
    const DwBox below = dw_floors_box(manor->floors, level > 0 ? level - 1 : 0);
    const DwTile front = manor->entrance.b;
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (!dw_box_holds(floor, x, y) || dw_manor_room_at(manor, x, y) != DW_OUTSIDE ||
                (level != 0 && dw_manor_room_at(manor, x - floor.x0 + below.x0,
                                                y - floor.y0 + below.y0) == DW_OUTSIDE) ||
                (level == 0 && abs(x - front.x) < WIDEST && abs(y - front.y) < WIDEST))
                return false;
    return true;
}

static const char *corridor_type(const DwManor *manor, int level) {
    const DwSetting *setting = dw_setting_builtin();
    const DwStorey storey = dw_storey_of(level, dw_floors_highest(manor->floors));
    for (int type = 0; type < setting->type_count; type++)
        if (setting->types[type].role == DW_ROLE_CORRIDOR && setting->types[type].storeys & storey)
            return setting->types[type].id;
    return NULL;
}

/* A corridor out from a room that can be passed through, with a row of rooms on either side. */
static bool build_wing(Works *works, DwWallSpot spot, int level, int length) {
    DwManor *manor = works->manor;
    const DwSetting *setting = dw_setting_builtin();
    const int room = dw_wall_near(manor, spot);
    if (room == DW_OUTSIDE || manor->rooms[room].is_private ||
        dw_wall_near(manor, dw_wall_along(spot, 1)) != room ||
        !has_spare_rooms(manor, WING_ROOM_COUNT) ||
        !can_build(manor, part_of_wing(spot, 0, length, -WING_ROOMS, WING_CORRIDOR + WING_ROOMS),
                   level))
        return false;
    const int corridor = add_room(works, part_of_wing(spot, 0, length, 0, WING_CORRIDOR),
                                  corridor_type(manor, level));
    g_array_index(works->boxes, DwBox, corridor) = g_array_index(works->boxes, DwBox, room) =
        (DwBox){0};
    dw_manor_add_door(manor,
                      &(DwDoor){.a = {spot.x, spot.y}, .b = {spot.x + spot.dx, spot.y + spot.dy}});
    /* The room that leads to it is a way through, and must not be made private. */
    if (!manor->rooms[room].type)
        dw_text_set_shared(&manor->rooms[room].type, setting->types[setting->type_count - 1].id);
    for (int side = 0; side < 2; side++) {
        const int first = side ? WING_CORRIDOR : -WING_ROOMS;
        const int cut = dw_random_between(works->random, NARROWEST, length - NARROWEST);
        add_room(works, part_of_wing(spot, 0, cut, first, first + WING_ROOMS), NULL);
        add_room(works, part_of_wing(spot, cut, length, first, first + WING_ROOMS), NULL);
    }
    return true;
}

/* At an outer wall of the ground floor, and then on the floor above and the floor below. */
static void try_wing(Works *works) {
    const DwManor *manor = works->manor;
    const DwFloors floors = manor->floors;
    const DwTile step =
        dw_compass_step((DwCompass)dw_random_below(works->random, DW_COMPASS_COUNT));
    const int length = dw_random_between(works->random, 2 * NARROWEST, 2 * WIDEST - 2);
    const int tile = dw_random_below(works->random, floors.width * floors.height);
    DwTile at = dw_floors_place(floors, 0, (DwTile){tile % floors.width, tile / floors.width});
    while (dw_manor_room_at(manor, at.x, at.y) != DW_OUTSIDE &&
           dw_manor_room_at(manor, at.x + step.x, at.y + step.y) != DW_OUTSIDE)
        at = (DwTile){at.x + step.x, at.y + step.y};
    if (!build_wing(works, (DwWallSpot){at.x, at.y, step.x, step.y}, 0, length))
        return;
    for (int level = 1; level >= -1; level -= 2) {
        if (!dw_floors_have(floors, level))
            continue;
        const DwTile there = dw_floors_place(floors, level, dw_floors_local(floors, 0, at));
        build_wing(works, (DwWallSpot){there.x, there.y, step.x, step.y}, level, length);
    }
}

/* Takes away the open ground to the east and south beyond `least`. */
static void trim(DwManor *manor, DwFloors least) {
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        const DwTile at = {tile % manor->width, tile / manor->width};
        if (manor->tiles[tile] == DW_OUTSIDE)
            continue;
        const DwTile local =
            dw_floors_local(manor->floors, dw_floors_nearest(manor->floors, at), at);
        least.width = MAX(least.width, local.x + 1);
        least.height = MAX(least.height, local.y + 1);
    }
    dw_manor_set_floors(manor, least, (DwTile){0});
}

void dw_manor_remodel(DwManor *manor, const DwRemodelling *remodelling, DwRandom *random) {
    g_assert(manor->paced && !manor->analysis && !manor->layout_locked);
    const DwFloors floors = manor->floors;
    const int missing = remodelling->rooms - manor->room_count;
    const bool grows = 5 * missing > manor->room_count;
    if (grows && remodelling->may_widen) {
        DwFloors wider = floors;
        wider.width = MIN(DW_MANOR_MAX_SIDE, floors.width + WING_WIDTH + missing / 2);
        wider.height = MIN(DW_MANOR_MAX_SIDE, floors.height + WING_WIDTH + missing / 4);
        dw_manor_set_floors(manor, wider, (DwTile){0});
    }
    g_autoptr(GArray) boxes = g_array_new(FALSE, TRUE, sizeof(DwBox));
    Works works = {manor, boxes, random};
    find_free_rooms(&works);
    clear_free_rooms(&works);
    for (int change = 0; change < remodelling->changes; change++)
        move_wall(&works, dw_random_below(random, manor->room_count));
    for (int try = 0;
         grows && try < WING_TRIES * (1 + missing / 5) && manor->room_count < remodelling->rooms;
         try++)
        try_wing(&works);
    if (grows && remodelling->may_widen)
        trim(manor, floors);
}
