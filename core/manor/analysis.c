#include "core/manor/analysis.h"

#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/journey/tension.h"

/* One side of a door. */
typedef struct {
    int from, to, door;
    bool locked;
} Link;

static int find_piece(int *leader, int tile) {
    while (leader[tile] != tile)
        tile = leader[tile] = leader[leader[tile]];
    return tile;
}

/* Joins the run of tiles from `first` up to `end` with the pieces of its room that lie above it,
 * and returns how many those were. */
static int join_above(const DwManor *manor, int *leader, int first, int end) {
    const int room = manor->tiles[first];
    int joined = 0;
    bool touched = false;
    for (int above = first - manor->width; above < end - manor->width; above++) {
        const bool touches = manor->tiles[above] == room;
        if (touches && !touched) {
            const int here = find_piece(leader, first);
            const int there = find_piece(leader, above);
            leader[here] = there;
            joined += here != there;
        }
        touched = touches;
    }
    return joined;
}

static void measure_rooms(const DwManor *manor, DwRoomFacts *rooms) {
    g_autofree int *leader = DW_NEW(int, manor->width * manor->height);
    for (int y = 0, tile = 0; y < manor->height; y++) {
        /* A run of tiles at a time, which is several times faster in a large house. */
        for (int x = 0; x < manor->width;) {
            const int room = manor->tiles[tile];
            const int first = tile;
            const int left = x;
            for (; x < manor->width && manor->tiles[tile] == room; x++)
                leader[tile++] = first;
            if (room == DW_OUTSIDE)
                continue;
            DwRoomFacts *facts = &rooms[room];
            facts->area += x - left;
            facts->box = dw_box_with_tile(dw_box_with_tile(facts->box, left, y), x - 1, y);
            facts->pieces += 1 - (y > 0 ? join_above(manor, leader, first, tile) : 0);
        }
    }
}

/* Of two doors between the same rooms, a locked one counts as the first. */
static int compare_links(const void *left, const void *right) {
    const Link *a = left;
    const Link *b = right;
    if (a->from != b->from)
        return a->from - b->from;
    if (a->to != b->to)
        return a->to - b->to;
    return a->locked != b->locked ? b->locked - a->locked : a->door - b->door;
}

/* The valid doors' links, sorted, so that a room's are `door_count` in a row. */
static Link *link_rooms(const DwManor *manor, DwAnalysis *analysis) {
    Link *links = DW_NEW(Link, 2 * manor->door_count);
    int count = 0;
    for (int door = 0; door < manor->door_count; door++) {
        DwDoorFacts *facts = &analysis->doors[door];
        if (!dw_manor_door_rooms(manor, &manor->doors[door], &facts->a, &facts->b)) {
            facts->state = DW_DOOR_ASTRAY;
            continue;
        }
        links[count++] = (Link){facts->a, facts->b, door, manor->doors[door].locked};
        links[count++] = (Link){facts->b, facts->a, door, manor->doors[door].locked};
    }
    qsort(links, (size_t)count, sizeof *links, compare_links);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (kept > 0 && links[kept - 1].from == links[i].from &&
            links[kept - 1].to == links[i].to) {
            analysis->doors[links[i].door].state = DW_DOOR_SECOND;
            continue;
        }
        analysis->rooms[links[i].from].door_count++;
        links[kept++] = links[i];
    }
    return links;
}

typedef struct {
    int first_link, entry_door;
    bool tied;
} Visit;

/* Breadth first, lowest id first, which finds the lexicographically smallest shortest routes. */
static void walk_rooms(const DwManor *manor, DwAnalysis *analysis, Visit *visits) {
    g_autofree Link *links = link_rooms(manor, analysis);
    g_autofree int *queue = DW_NEW(int, manor->room_count);
    DwRoomFacts *rooms = analysis->rooms;
    for (int room = 0, first = 0; room < manor->room_count; room++) {
        visits[room].first_link = first;
        first += rooms[room].door_count;
        rooms[room].depth = rooms[room].entry = rooms[room].step = -1;
        rooms[room].tension = dw_tension_after(0, manor->rooms[room].scares);
    }
    rooms[manor->start].depth = 0;
    queue[0] = manor->start;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int room = queue[head];
        for (int i = 0; i < rooms[room].door_count; i++) {
            const Link link = links[visits[room].first_link + i];
            DwRoomFacts *next = &rooms[link.to];
            if (next->depth >= 0) {
                visits[link.to].tied |= next->depth == rooms[room].depth + 1;
                continue;
            }
            next->depth = rooms[room].depth + 1;
            next->entry = room;
            next->tension = dw_tension_after(rooms[room].tension, manor->rooms[link.to].scares);
            visits[link.to].entry_door = link.door;
            queue[tail++] = link.to;
        }
    }
}

static int find_goal(const DwManor *manor, DwAnalysis *analysis) {
    int goal = -1;
    for (int room = 0; room < manor->room_count; room++) {
        const int depth = analysis->rooms[room].depth;
        if (!manor->rooms[room].item || depth < 0)
            continue;
        if (goal < 0 || depth > analysis->rooms[goal].depth) {
            goal = room;
            analysis->item_tie = -1;
        } else if (depth == analysis->rooms[goal].depth) {
            analysis->item_tie = room;
        }
    }
    return goal;
}

static void make_path(DwAnalysis *analysis, int length) {
    analysis->path_length = length;
    analysis->path = DW_NEW(int, length);
    analysis->path_doors = DW_NEW(int, length);
    analysis->tension = DW_NEW(double, length);
}

static void follow_items(const DwManor *manor, DwAnalysis *analysis) {
    g_autofree Visit *visits = DW_NEW(Visit, manor->room_count);
    walk_rooms(manor, analysis, visits);
    int room = find_goal(manor, analysis);
    make_path(analysis, room < 0 ? 0 : analysis->rooms[room].depth + 1);
    for (int step = analysis->path_length - 1; step >= 0; step--) {
        analysis->path[step] = room;
        analysis->path_doors[step] = step > 0 ? visits[room].entry_door : -1;
        analysis->tension[step] = analysis->rooms[room].tension;
        analysis->rooms[room].step = step;
        if (visits[room].tied)
            analysis->route_tie = room;
        room = analysis->rooms[room].entry;
    }
}

/* Depth takes no notice of keys and bolts: it says how the house hangs together. */
static void find_depths(const DwManor *manor, const DwWays *ways, DwRoomFacts *rooms) {
    g_autofree int *queue = DW_NEW(int, manor->room_count);
    rooms[manor->start].depth = 0;
    queue[0] = manor->start;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int room = queue[head];
        for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
            DwRoomFacts *next = &rooms[ways->exits[i].to];
            if (next->depth >= 0)
                continue;
            next->depth = rooms[room].depth + 1;
            next->entry = room;
            queue[tail++] = ways->exits[i].to;
        }
    }
}

static void follow_journey(const DwManor *manor, DwAnalysis *analysis) {
    g_free(link_rooms(manor, analysis));
    const DwJourney *journey = analysis->journey = dw_journey_new(manor);
    for (int room = 0; room < manor->room_count; room++) {
        DwRoomFacts *facts = &analysis->rooms[room];
        facts->depth = facts->entry = facts->step = -1;
        facts->tension = dw_side_room_tension(&manor->rooms[room]);
    }
    find_depths(manor, journey->ways, analysis->rooms);
    make_path(analysis, journey->length);
    for (int step = journey->length - 1; step >= 0; step--) {
        const DwBeatFacts *beat = &journey->beats[step];
        analysis->path[step] = beat->room;
        analysis->path_doors[step] = beat->door;
        analysis->tension[step] = analysis->rooms[beat->room].tension = beat->tension.total;
        analysis->rooms[beat->room].step = step;
    }
}

DwAnalysis *dw_manor_analyse(const DwManor *manor) {
    g_assert(manor->start >= 0 && manor->start < manor->room_count);
    if (manor->analysis)
        return g_atomic_rc_box_acquire(manor->analysis);
    DwAnalysis *analysis = g_atomic_rc_box_new0(DwAnalysis);
    analysis->rooms = DW_NEW(DwRoomFacts, manor->room_count);
    analysis->doors = DW_NEW(DwDoorFacts, manor->door_count);
    analysis->route_tie = analysis->item_tie = -1;
    measure_rooms(manor, analysis->rooms);
    for (int room = 0; manor->floors.count > 1 && room < manor->room_count; room++) {
        DwRoomFacts *facts = &analysis->rooms[room];
        facts->level = dw_floors_nearest(manor->floors, (DwTile){facts->box.x0, facts->box.y0});
    }
    if (manor->paced)
        follow_journey(manor, analysis);
    else
        follow_items(manor, analysis);
    return analysis;
}

static void clear_analysis(gpointer data) {
    DwAnalysis *analysis = data;
    g_clear_pointer(&analysis->journey, dw_journey_free);
    g_free(analysis->rooms);
    g_free(analysis->doors);
    g_free(analysis->path);
    g_free(analysis->path_doors);
    g_free(analysis->tension);
}

void dw_analysis_unref(DwAnalysis *analysis) {
    g_atomic_rc_box_release_full(analysis, clear_analysis);
}

const DwAnalysis *dw_manor_keep_analysis(DwManor *manor) {
    if (!manor->analysis)
        manor->analysis = dw_manor_analyse(manor);
    return manor->analysis;
}

DwManor *dw_manor_copy_analysed(const DwManor *manor) {
    DwManor *copy = dw_manor_copy(manor);
    copy->analysis = dw_manor_analyse(manor);
    return copy;
}

int dw_analysis_goal(const DwAnalysis *analysis) {
    if (analysis->journey)
        return analysis->journey->goal;
    return analysis->path_length > 0 ? analysis->path[analysis->path_length - 1] : -1;
}

void dw_analysis_path_locks(const DwAnalysis *analysis, const DwManor *manor, int count,
                            DwScareLock *locks) {
    DW_ZERO(locks, count);
    for (int step = 0; !manor->paced && analysis->path_length == count && step < count; step++)
        locks[step] = dw_room_scare_lock(&manor->rooms[analysis->path[step]]);
}
