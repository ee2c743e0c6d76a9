#include "core/manor/edit/repair.h"

#include "core/base/memory.h"
#include "core/manor/edit/edit.h"
#include "core/manor/edit/reshape.h"
#include "core/manor/edit/settle.h"
#include "core/manor/edit/stairs.h"

/* Tries one edit after another and keeps the one that leaves the least wrong. */
typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    int curve_length;
    int tries_left;
    DwManor *best;
    int best_cost;
} Trial;

enum {
    MAX_TRIES = 48,
    PRIVATE_COST = 500,
    PROBLEM_COST = 1000,
    LOCK_COST = 5000,
};

static void try_edit(Trial *trial, DwEdit edit, int cost) {
    if (trial->tries_left-- <= 0)
        return;
    g_autoptr(DwManor) manor = dw_manor_copy(trial->manor);
    dw_manor_edit(manor, &edit, false);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) problems = dw_manor_problems(manor, analysis, trial->curve_length);
    cost +=
        PROBLEM_COST * (int)problems->len + 10 * abs(analysis->path_length - trial->curve_length);
    if (cost < trial->best_cost && !dw_manor_equal(manor, trial->manor)) {
        g_clear_pointer(&trial->best, dw_manor_unref);
        trial->best = g_steal_pointer(&manor);
        trial->best_cost = cost;
    }
}

static int id_of(const Trial *trial, int room) {
    return trial->manor->rooms[room].id;
}

static bool find_doorway(const Trial *trial, int room, int other, DwWallSpot *spot) {
    const DwBox a = trial->analysis->rooms[room].box;
    const DwBox b = trial->analysis->rooms[other].box;
    const DwTile middle = {(MAX(a.x0, b.x0) + MIN(a.x1, b.x1)) / 2,
                           (MAX(a.y0, b.y0) + MIN(a.y1, b.y1)) / 2};
    return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1 &&
           dw_manor_find_doorway(trial->manor, room, other, middle, spot);
}

static void absorb_small_room(Trial *trial, int room) {
    DwWallSpot spot;
    const DwBox box = trial->analysis->rooms[room].box;
    for (int other = 0; other < trial->manor->room_count; other++) {
        if (!find_doorway(trial, room, other, &spot))
            continue;
        const DwRoomFacts *facts = &trial->analysis->rooms[other];
        const DwBox both =
            dw_box_with_tile(dw_box_with_tile(facts->box, box.x0, box.y0), box.x1 - 1, box.y1 - 1);
        try_edit(trial, (DwEdit){DW_EDIT_MERGE, id_of(trial, other), .other = id_of(trial, room)},
                 MIN(dw_box_area(both) - facts->area, PROBLEM_COST / 2));
    }
    if (!trial->best)
        try_edit(trial, (DwEdit){DW_EDIT_REMOVE_ROOM, .room = id_of(trial, room)}, 0);
}

static int neighbour_of_piece(const DwManor *manor, const GArray *piece, int room) {
    for (guint i = 0; i < 4 * piece->len; i++) {
        const int tile = g_array_index(piece, int, i / 4);
        const int other = dw_manor_room_at(manor, tile % manor->width + (i % 4 == 0) - (i % 4 == 1),
                                           tile / manor->width + (i % 4 == 2) - (i % 4 == 3));
        if (other != room && other != DW_OUTSIDE)
            return other;
    }
    return DW_OUTSIDE;
}

/* The largest piece stays the room; each other becomes a room, or joins one if it is too small. */
static DwManor *part_pieces(const DwManor *before, int room) {
    const int tiles = before->width * before->height;
    g_autoptr(GPtrArray) pieces = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree bool *seen = DW_NEW(bool, tiles);
    const GArray *largest = NULL;
    for (int tile = 0; tile < tiles; tile++) {
        if (before->tiles[tile] != room || seen[tile])
            continue;
        GArray *piece = dw_manor_flood(before, (DwTile){tile % before->width, tile / before->width},
                                       (DwBox){0, 0, before->width, before->height});
        for (guint i = 0; i < piece->len; i++)
            seen[g_array_index(piece, int, i)] = true;
        largest = !largest || piece->len > largest->len ? piece : largest;
        g_ptr_array_add(pieces, piece);
    }
    DwManor *manor = dw_manor_copy(before);
    for (guint k = 0; k < pieces->len; k++) {
        const GArray *piece = g_ptr_array_index(pieces, k);
        if (piece == largest)
            continue;
        const int owner = piece->len >= DW_ROOM_MIN_TILES ? dw_manor_append_room(manor)
                                                          : neighbour_of_piece(before, piece, room);
        for (guint i = 0; i < piece->len; i++)
            manor->tiles[g_array_index(piece, int, i)] = (int16_t)owner;
    }
    dw_manor_settle(manor, before);
    return manor;
}

static void try_doors(Trial *trial, int room) {
    DwEdit edit = {DW_EDIT_PUT_DOOR, .other = -1};
    for (int other = 0; other < trial->manor->room_count && trial->tries_left > 0; other++) {
        if (trial->analysis->rooms[other].depth < 0 ||
            !find_doorway(trial, room, other, &edit.wall))
            continue;
        int first = 0;
        int last = 0;
        dw_wall_extent(trial->manor->tiles, trial->manor->width, trial->manor->height, edit.wall,
                       DW_REACH_PAIR, &first, &last);
        try_edit(trial, edit,
                 3 - MIN(3, last - first + 1) +
                     PRIVATE_COST * trial->manor->rooms[other].is_private);
    }
}

/* For a floor that no door can reach. */
static void try_stair(Trial *trial) {
    const DwRoomFacts *rooms = trial->analysis->rooms;
    const int count = trial->manor->room_count;
    DwStair stair;
    for (int cut_off = 0; trial->manor->stair_count < DW_MAX_STAIRS && cut_off < count; cut_off++) {
        for (int other = 0; rooms[cut_off].depth < 0 && other < count; other++) {
            const int rise = rooms[cut_off].level - rooms[other].level;
            if (rooms[other].depth < 0 || abs(rise) != 1 ||
                !dw_manor_find_stairway(trial->manor, rise > 0 ? other : cut_off,
                                        rise > 0 ? cut_off : other, NULL, &stair))
                continue;
            trial->best = dw_manor_copy(trial->manor);
            dw_manor_add_stair(trial->best, &stair);
            return;
        }
    }
}

/* For a room that touches no part of the house: stretches it across the ground to the nearest. */
static void bridge(Trial *trial) {
    const DwManor *before = trial->manor;
    const int tiles = before->width * before->height;
    g_autofree int *queue = DW_NEW(int, tiles);
    g_autofree int *came_from = DW_NEW(int, tiles); /* plus one, so that 0 is unvisited */
    int tail = 0;
    for (int tile = 0; tile < tiles; tile++)
        if (before->tiles[tile] >= 0 && trial->analysis->rooms[before->tiles[tile]].depth < 0)
            came_from[queue[tail++] = tile] = tile + 1;
    for (int step = 0; step < 4 * tail; step++) {
        const int tile = queue[step / 4];
        const DwWallSpot way = {tile % before->width, tile / before->width,
                                (step % 4 == 0) - (step % 4 == 1),
                                (step % 4 == 2) - (step % 4 == 3)};
        const DwWallSpot next = dw_wall_reversed(way);
        if (!dw_box_holds(dw_manor_floor_at(before, (DwTile){way.x, way.y}), next.x, next.y) ||
            came_from[next.y * before->width + next.x])
            continue;
        if (dw_wall_far(before, way) == DW_OUTSIDE) {
            came_from[queue[tail++] = next.y * before->width + next.x] = tile + 1;
            continue;
        }
        int origin = tile;
        while (before->tiles[origin] == DW_OUTSIDE)
            origin = came_from[origin] - 1;
        trial->best = dw_manor_copy(before);
        for (int at = tile; at != origin; at = came_from[at] - 1)
            trial->best->tiles[at] = before->tiles[origin];
        dw_manor_edit(trial->best, &(DwEdit){DW_EDIT_PUT_DOOR, .other = -1, .wall = way}, false);
        return;
    }
}

static void connect_once(Trial *trial, int room) {
    try_doors(trial, room);
    for (int other = 0; !trial->best && other < trial->manor->room_count; other++)
        if (trial->analysis->rooms[other].depth < 0)
            try_doors(trial, other);
    if (!trial->best)
        try_stair(trial);
    if (!trial->best)
        bridge(trial);
}

/* The way to a room may lead through others that are cut off too. */
static DwManor *connect_room(const DwManor *before, int room, int curve_length) {
    DwManor *manor = dw_manor_ref(before);
    for (;;) {
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
        if (analysis->rooms[room].depth >= 0)
            return manor;
        Trial trial = {manor, analysis, curve_length, MAX_TRIES, NULL, G_MAXINT};
        connect_once(&trial, room);
        dw_manor_unref(manor);
        manor = trial.best;
        if (!manor)
            return NULL;
    }
}

static void place_goal(Trial *trial) {
    int deepest = 0;
    for (int room = 0; room < trial->manor->room_count; room++)
        deepest = MAX(deepest, trial->analysis->rooms[room].depth);
    for (int room = 0; room < trial->manor->room_count; room++)
        if (trial->analysis->rooms[room].depth == MIN(deepest, trial->curve_length - 1))
            try_edit(trial,
                     (DwEdit){DW_EDIT_SET_THING, id_of(trial, room), .amount = 1,
                              .thing = DW_THING_ITEM},
                     trial->manor->rooms[room].locks & DW_LOCK_ITEM ? LOCK_COST : 0);
}

static void shut_rival_door(Trial *trial, int room) {
    const DwRoomFacts *rooms = trial->analysis->rooms;
    for (int door = 0; door < trial->manor->door_count; door++) {
        const DwDoorFacts facts = trial->analysis->doors[door];
        const int other = facts.a == room ? facts.b : facts.a;
        if (facts.state == DW_DOOR_VALID && (facts.a == room || facts.b == room) &&
            rooms[other].depth == rooms[room].depth - 1)
            try_edit(trial, (DwEdit){DW_EDIT_REMOVE_DOOR, .other = door},
                     LOCK_COST * trial->manor->doors[door].locked + (rooms[other].step >= 0));
    }
}

static void draw_item_back(Trial *trial, int room) {
    const int rivals[] = {room, dw_analysis_goal(trial->analysis)};
    for (int i = 0; i < 2; i++) {
        const int cost = i + (trial->manor->rooms[rivals[i]].locks & DW_LOCK_ITEM ? LOCK_COST : 0);
        const int entry = trial->analysis->rooms[rivals[i]].entry;
        if (!(trial->manor->rooms[entry].locks & DW_LOCK_ITEM))
            try_edit(trial,
                     (DwEdit){DW_EDIT_MOVE_THING, id_of(trial, rivals[i]), id_of(trial, entry),
                              .thing = DW_THING_ITEM},
                     cost);
        try_edit(trial,
                 (DwEdit){DW_EDIT_SET_THING, id_of(trial, rivals[i]), .thing = DW_THING_ITEM},
                 cost + 2);
    }
}

static DwManor *clear_extra_props(const DwManor *before, int room) {
    DwManor *manor = dw_manor_copy(before);
    DwScares *scares = &manor->rooms[room].scares;
    scares->stingers = MIN(scares->stingers, DW_MAX_STINGERS);
    scares->lights = MIN(scares->lights, DW_MAX_LIGHTS);
    return manor;
}

DwManor *dw_manor_repair(const DwManor *manor, DwProblem problem, int curve_length) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    Trial trial = {manor, analysis, curve_length, MAX_TRIES, NULL, G_MAXINT};
    switch (problem.kind) {
    case DW_PROBLEM_ROOM_SMALL:
        absorb_small_room(&trial, problem.room);
        break;
    case DW_PROBLEM_ROOM_SPLIT:
        return part_pieces(manor, problem.room);
    case DW_PROBLEM_TOO_MANY_PROPS:
        return clear_extra_props(manor, problem.room);
    case DW_PROBLEM_DOOR_ASTRAY:
    case DW_PROBLEM_DOOR_SECOND:
        try_edit(&trial, (DwEdit){DW_EDIT_REMOVE_DOOR, .other = problem.door}, 0);
        break;
    case DW_PROBLEM_NO_DOOR:
    case DW_PROBLEM_UNREACHABLE:
        return connect_room(manor, problem.room, curve_length);
    case DW_PROBLEM_NO_ITEM:
        place_goal(&trial);
        break;
    case DW_PROBLEM_ROUTE_TIE:
        shut_rival_door(&trial, problem.room);
        break;
    case DW_PROBLEM_ITEM_TIE:
        draw_item_back(&trial, problem.room);
        break;
    default:
        break;
    }
    return trial.best;
}
