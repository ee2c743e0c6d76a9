#include "core/manor/search/blueprint.h"

#include "core/base/memory.h"
#include "core/base/text.h"

typedef struct {
    int id, slot;
} Numbered;

static int compare_ids(const void *a, const void *b) {
    return ((const Numbered *)a)->id - ((const Numbered *)b)->id;
}

static void build_rooms(DwManor *manor, const DwFloor *floor, const int *order, int next_id,
                        int *room_of) {
    const DwSite *site = floor->site;
    g_autofree Numbered *rooms = DW_NEW(Numbered, floor->room_count);
    for (int i = 0; i < floor->room_count; i++) {
        if (site->source && order[i] < site->source_slots) {
            rooms[i] = (Numbered){site->source->rooms[order[i]].id, order[i]};
            continue;
        }
        for (; site->source; next_id++) {
            const int holder = dw_manor_find_room(site->source, next_id);
            if (holder < 0 || floor->plots[holder].area == 0)
                break;
        }
        rooms[i] = (Numbered){next_id++, order[i]};
    }
    qsort(rooms, (size_t)floor->room_count, sizeof *rooms, compare_ids);
    for (int room = 0; room < floor->room_count; room++) {
        room_of[rooms[room].slot] = room;
        if (site->source && rooms[room].slot < site->source_slots)
            dw_room_assign(&manor->rooms[room], &site->source->rooms[rooms[room].slot]);
        manor->rooms[room].id = rooms[room].id;
    }
    for (int tile = 0; tile < floor->width * floor->height; tile++)
        if (floor->tiles[tile] != DW_OUTSIDE)
            manor->tiles[tile] = (int16_t)room_of[floor->tiles[tile]];
}

/* How many of the four tiles that flank a doorway are not of its rooms: 0 is clear of corners. */
static int count_corners(const DwFloor *floor, const DwDoor *door) {
    const int along_x = door->a.x == door->b.x;
    const DwTile tiles[] = {door->a, door->b};
    int corners = 0;
    for (int i = 0; i < 2; i++)
        for (int way = -1; way <= 1; way += 2)
            corners +=
                dw_floor_at(floor, tiles[i].x + way * along_x, tiles[i].y + way * !along_x) !=
                dw_floor_at(floor, tiles[i].x, tiles[i].y);
    return corners;
}

static void hang_door(DwManor *manor, const DwDoor *door, bool *used) {
    used[door->a.y * manor->width + door->a.x] = used[door->b.y * manor->width + door->b.x] = true;
    dw_manor_add_door(manor, door);
}

static void keep_source_doors(DwManor *manor, const DwFloor *floor, const DwContacts *contacts,
                              bool *done, bool *used) {
    const DwSite *site = floor->site;
    for (int i = 0; site->source && i < site->source->door_count; i++) {
        const DwDoor *door = &site->source->doors[i];
        const DwDoorFacts *facts = &site->source_facts->doors[i];
        if (facts->state != DW_DOOR_VALID || dw_floor_at(floor, door->a.x, door->a.y) != facts->a ||
            dw_floor_at(floor, door->b.x, door->b.y) != facts->b)
            continue;
        const DwContact *wall = dw_contacts_between(contacts, facts->a, facts->b);
        if (!wall || !wall->open)
            continue;
        if (door->locked || site->frozen || wall->run < 3 || count_corners(floor, door) == 0) {
            done[wall - contacts->walls] = true;
            hang_door(manor, door, used);
        }
    }
}

static DwDoor place_door(const DwFloor *floor, const DwContact *wall, const bool *used) {
    const DwWallSpot spot = wall->spot;
    DwRandom random =
        dw_random_stream(floor->site->request.intent.seed, (uint64_t)spot.x, (uint64_t)spot.y);
    const int favoured = dw_random_between(&random, wall->run / 4, wall->run - 1 - wall->run / 4);
    DwDoor best = {0};
    int best_cost = G_MAXINT;
    for (int offset = 0; offset < wall->run; offset++) {
        const DwTile near = {spot.x + offset * spot.dy, spot.y + offset * spot.dx};
        const DwDoor door = {.a = near, .b = {near.x + spot.dx, near.y + spot.dy}};
        const int crowding =
            used[door.a.y * floor->width + door.a.x] + used[door.b.y * floor->width + door.b.x];
        const int cost =
            4096 * count_corners(floor, &door) + 512 * crowding + abs(offset - favoured);
        if (cost < best_cost) {
            best = door;
            best_cost = cost;
        }
    }
    return best;
}

DwManor *dw_blueprint_build(const DwFloor *floor, const DwContacts *contacts, const int *order,
                            int first_id, int *room_of) {
    const DwManor *source = floor->site->source;
    DwManor *manor = dw_manor_new(floor->width, floor->height, floor->room_count);
    if (source) {
        manor->start_locked = source->start_locked;
        manor->layout_locked = source->layout_locked;
        manor->unknown = dw_text_share(source->unknown);
    }
    build_rooms(manor, floor, order, first_id, room_of);

    g_autofree bool *done = DW_NEW(bool, contacts->wall_count);
    g_autofree bool *used = DW_NEW(bool, floor->width * floor->height);
    keep_source_doors(manor, floor, contacts, done, used);
    for (int wall = 0; wall < contacts->wall_count; wall++) {
        if (contacts->walls[wall].open && !done[wall]) {
            const DwDoor door = place_door(floor, &contacts->walls[wall], used);
            hang_door(manor, &door, used);
        }
    }
    return manor;
}
