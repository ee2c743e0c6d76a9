#include "core/manor/house/typing.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/manor/floors.h"

#include <math.h>

enum {
    SHARE_OF = 50,        /* rooms; see DwRoomType */
    MOST_LOOKED_AT = 512, /* rooms, for one that a type likes to be near */
};

typedef struct {
    const DwManor *manor;
    const DwSetting *setting;
    const DwAdjacency *adjacency;
    const DwRoomUse *uses;
    const DwRoomType **types;
    int *counts; /* of each type */
    int *doors;  /* of each room */
    DwRandom *random;
} Typing;

static int *count_doors(const DwManor *manor) {
    int *doors = DW_NEW(int, manor->room_count);
    for (int door = 0, a = 0, b = 0; door < manor->door_count; door++) {
        if (dw_manor_door_rooms(manor, &manor->doors[door], &a, &b)) {
            doors[a]++;
            doors[b]++;
        }
    }
    return doors;
}

DwRoomUse *dw_manor_guess_uses(const DwManor *manor, const DwAdjacency *adjacency) {
    DwRoomUse *uses = DW_NEW(DwRoomUse, manor->room_count);
    g_autofree int *doors = count_doors(manor);
    for (int room = 0; room < manor->room_count; room++) {
        const DwBox box = adjacency->rooms[room].box;
        if (dw_box_narrow_side(box) <= 2 && dw_box_long_side(box) >= 5 && doors[room] != 1)
            uses[room].role = DW_ROLE_CORRIDOR;
    }
    for (int stair = 0, ends[2]; stair < manor->stair_count; stair++) {
        for (int i = 0; i < 2 && dw_manor_stair_rooms(manor, &manor->stairs[stair], ends, ends + 1);
             i++) {
            const DwRoomShape *shape = &adjacency->rooms[ends[i]];
            uses[ends[i]].role =
                shape->level != 0 && shape->area > 20 ? DW_ROLE_LANDING : DW_ROLE_STAIR;
        }
    }
    if (adjacency->rooms[manor->start].level == 0)
        uses[manor->start].role =
            adjacency->rooms[manor->start].area < 9 ? DW_ROLE_PORCH : DW_ROLE_HALL;
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomType *type =
            dw_setting_find_type(dw_setting_builtin(), manor->rooms[room].type);
        if (type)
            uses[room] = (DwRoomUse){type->role, type->quarters == DW_QUARTER_SERVICE};
    }
    for (int room = 0; room < manor->room_count; room++)
        for (int i = adjacency->first[room];
             !manor->rooms[room].type && i < adjacency->first[room + 1]; i++) {
            const int other = dw_adjacency_neighbour(adjacency, room, i);
            uses[room].service |=
                manor->rooms[other].type && uses[other].service && uses[other].role == DW_ROLE_ROOM;
        }
    return uses;
}

static bool adjoins(const Typing *typing, int room, const char *list) {
    for (int i = typing->adjacency->first[room]; i < typing->adjacency->first[room + 1]; i++) {
        const DwRoomType *type = typing->types[dw_adjacency_neighbour(typing->adjacency, room, i)];
        if (type && dw_type_list_has(list, type))
            return true;
    }
    return false;
}

/* Whether it can be entered only through another room. */
static bool is_inner(const Typing *typing, int room) {
    for (int i = typing->adjacency->first[room]; i < typing->adjacency->first[room + 1]; i++)
        if (typing->uses[dw_adjacency_neighbour(typing->adjacency, room, i)].role != DW_ROLE_ROOM)
            return false;
    return typing->uses[room].role == DW_ROLE_ROOM;
}

/* 1 next to a room of the list, falling to 0 at a dozen tiles from the nearest on its floor. */
static double closeness(const Typing *typing, int room, const char *list) {
    const DwRoomShape *rooms = typing->adjacency->rooms;
    const DwBox box = rooms[room].box;
    double best = 0;
    for (int other = MAX(0, room - MOST_LOOKED_AT);
         other < MIN(typing->manor->room_count, room + MOST_LOOKED_AT); other++) {
        const DwBox there = rooms[other].box;
        const int gap = MAX(0, MAX(box.x0 - there.x1, there.x0 - box.x1)) +
                        MAX(0, MAX(box.y0 - there.y1, there.y0 - box.y1));
        if (gap < 12 && typing->types[other] && rooms[other].level == rooms[room].level &&
            dw_type_list_has(list, typing->types[other]))
            best = MAX(best, 1 - gap / 12.0);
    }
    return best;
}

static bool can_be(const Typing *typing, int room, const DwRoomType *type) {
    const DwRoomShape *shape = &typing->adjacency->rooms[room];
    const int highest = dw_floors_highest(typing->manor->floors);
    unsigned storeys = dw_storey_of(shape->level, highest);
    if (highest == 0 && shape->level == 0 && type->role == DW_ROLE_ROOM)
        storeys |= DW_STOREY_UPPER;
    return type->role == typing->uses[room].role && type->storeys & storeys &&
           shape->area >= type->least_area && shape->area <= type->most_area &&
           (shape->outer || !type->needs_window) &&
           (!type->is_private || typing->doors[room] < 2) &&
           (!type->opens_off || adjoins(typing, room, type->opens_off));
}

static double suitability(const Typing *typing, int room, const DwRoomType *type) {
    const bool service = typing->uses[room].service;
    const double quota = MAX(1, type->share * typing->manor->room_count / SHARE_OF);
    const int count = typing->counts[type - typing->setting->types];
    double worth = 1.5 * dw_random_unit(typing->random) + 0.25 * MIN(type->share, 6);
    if (type->role == DW_ROLE_ROOM)
        worth -= 2 * count / quota + (count + 0.5 > quota ? 3 : 0) + (type->share == 0 ? 7 : 0);
    if (typing->adjacency->rooms[room].level == 0 &&
        !(type->quarters & (service ? DW_QUARTER_SERVICE : ~(unsigned)DW_QUARTER_SERVICE)))
        worth -= 4;
    if (type->opens_off)
        worth += is_inner(typing, room) ? 5 : 1.5;
    else if (type->is_private && type->needs_window && is_inner(typing, room))
        worth -= 4;
    return worth + (type->near ? closeness(typing, room, type->near) : 0);
}

static void give(Typing *typing, int room, const DwRoomType *type) {
    typing->types[room] = type;
    typing->counts[type - typing->setting->types]++;
}

static void choose_type(Typing *typing, int room) {
    const DwRoomType *best = &typing->setting->types[typing->setting->type_count - 1];
    double most = -INFINITY;
    for (int i = 0; i < typing->setting->type_count; i++) {
        const DwRoomType *type = &typing->setting->types[i];
        const double worth =
            can_be(typing, room, type) ? suitability(typing, room, type) : -INFINITY;
        best = worth > most ? type : best;
        most = MAX(most, worth);
    }
    give(typing, room, best);
}

static void place_essential(Typing *typing, const DwRoomType *type) {
    int best = -1;
    double most = -INFINITY;
    for (int room = 0; room < typing->manor->room_count; room++) {
        if (typing->types[room] || !can_be(typing, room, type))
            continue;
        const double worth =
            suitability(typing, room, type) - 2 * is_inner(typing, room) +
            0.06 * typing->adjacency->rooms[room].area +
            (type->near ? 8 * closeness(typing, room, type->near) : 0) -
            (type->quarters & DW_QUARTER_RECEPTION ? typing->uses[room].service : 0);
        best = worth > most ? room : best;
        most = MAX(most, worth);
    }
    if (best >= 0)
        give(typing, best, type);
}

static int compare_ranks(const void *left, const void *right) {
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

void dw_manor_choose_types(const DwManor *manor, const DwAdjacency *adjacency,
                           const DwRoomUse *uses, DwRandom *random, const DwRoomType **types) {
    const DwSetting *setting = dw_setting_builtin();
    g_autofree int *counts = DW_NEW(int, setting->type_count);
    g_autofree int *doors = count_doors(manor);
    Typing typing = {manor, setting, adjacency, uses, types, counts, doors, random};
    DW_ZERO(types, manor->room_count);
    int untyped = 0;
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomType *own = dw_setting_find_type(setting, manor->rooms[room].type);
        untyped += !own;
        if (own)
            give(&typing, room, own);
    }
    for (int type = 0; untyped > 0 && type < setting->type_count; type++)
        if (setting->types[type].essential && counts[type] == 0)
            place_essential(&typing, &setting->types[type]);
    /* The largest choose first, and rooms that open off others last. */
    g_autofree int64_t *order = DW_NEW(int64_t, manor->room_count);
    for (int room = 0; room < manor->room_count; room++)
        order[room] =
            ((int64_t)(1 + is_inner(&typing, room)) * G_MAXINT32 - adjacency->rooms[room].area) *
                DW_MANOR_MAX_ROOMS +
            room;
    qsort(order, (size_t)manor->room_count, sizeof *order, compare_ranks);
    for (int i = 0; i < manor->room_count; i++)
        if (!types[order[i] % DW_MANOR_MAX_ROOMS])
            choose_type(&typing, (int)(order[i] % DW_MANOR_MAX_ROOMS));
}

void dw_manor_type_rooms(DwManor *manor, uint64_t seed) {
    g_assert(manor->paced);
    bool complete = true;
    for (int room = 0; room < manor->room_count; room++)
        complete &= manor->rooms[room].type != NULL;
    if (complete)
        return;
    g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(manor);
    g_autofree DwRoomUse *uses = dw_manor_guess_uses(manor, adjacency);
    g_autofree const DwRoomType **types = DW_NEW(const DwRoomType *, manor->room_count);
    DwRandom random = dw_random_stream(seed, (uint64_t)manor->room_count, 0);
    dw_manor_choose_types(manor, adjacency, uses, &random, types);
    for (int room = 0; room < manor->room_count; room++) {
        if (manor->rooms[room].type)
            continue;
        g_assert(types[room]);
        dw_text_set_shared(&manor->rooms[room].type, types[room]->id);
        manor->rooms[room].is_private |= types[room]->is_private;
    }
}
