#include "core/manor/journey/ways.h"

#include "core/base/memory.h"
#include "core/manor/floors.h"

DwWays *dw_ways_new(int room_count, DwHouseWay *list, int way_count) {
    DwWays *ways = DW_NEW(DwWays, 1);
    *ways = (DwWays){.room_count = room_count,
                     .way_count = way_count,
                     .ways = list,
                     .keys = DW_NEW(DwKeys, room_count),
                     .first = DW_NEW(int, room_count + 1),
                     .exits = DW_NEW(DwExit, 2 * way_count),
                     .goal = -1};
    for (int way = 0; way < way_count; way++) {
        g_assert(list[way].a != list[way].b && MAX(list[way].a, list[way].b) < room_count);
        ways->first[list[way].a]++;
        ways->first[list[way].b]++;
    }
    for (int room = 0; room < room_count; room++)
        ways->first[room + 1] += ways->first[room];
    for (int way = way_count - 1; way >= 0; way--) {
        ways->exits[--ways->first[list[way].a]] = (DwExit){list[way].b, way};
        ways->exits[--ways->first[list[way].b]] = (DwExit){list[way].a, way};
    }
    return ways;
}

DwWays *dw_ways_of_manor(const DwManor *manor) {
    DwHouseWay *list = DW_NEW(DwHouseWay, manor->door_count + manor->stair_count);
    int count = 0;
    int a = 0;
    int b = 0;
    for (int index = 0; index < manor->door_count; index++) {
        const DwDoor *door = &manor->doors[index];
        if (!dw_manor_door_rooms(manor, door, &a, &b))
            continue;
        const int bolts[] = {[DW_BOLT_NONE] = -1, [DW_BOLT_A] = a, [DW_BOLT_B] = b};
        list[count++] = (DwHouseWay){a, b, index, -1, door->needs, bolts[door->opens_from]};
    }
    for (int stair = 0; stair < manor->stair_count; stair++)
        if (dw_manor_stair_rooms(manor, &manor->stairs[stair], &a, &b))
            list[count++] = (DwHouseWay){a, b, -1, stair, 0, -1};
    DwWays *ways = dw_ways_new(manor->room_count, list, count);
    for (int room = 0; room < manor->room_count; room++)
        ways->keys[room] = manor->rooms[room].keys;
    ways->start = manor->start;
    ways->goal = manor->goal;
    ways->escape = manor->escape;
    return ways;
}

void dw_ways_free(DwWays *ways) {
    g_free(ways->ways);
    g_free(ways->keys);
    g_free(ways->first);
    g_free(ways->exits);
    g_free(ways);
}

DwKeys dw_ways_reach(const DwWays *ways, DwKeys withheld, bool *reached) {
    g_autofree int *queue = DW_NEW(int, ways->room_count);
    DW_ZERO(reached, ways->room_count);
    reached[queue[0] = ways->start] = true;
    DwKeys held = 0;
    /* Each round of new keys looks again at the doors of every room so far. */
    for (int tail = 1;;) {
        DwKeys found = 0;
        for (int head = 0; head < tail; head++) {
            const int room = queue[head];
            found |= ways->keys[room] & ~withheld;
            for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
                const DwExit exit = ways->exits[i];
                const DwHouseWay *way = &ways->ways[exit.way];
                if (!reached[exit.to] && !way->absent && way->bolt != exit.to &&
                    !(way->needs & ~(held | found)))
                    reached[queue[tail++] = exit.to] = true;
            }
        }
        if (found == held)
            return held;
        held = found;
    }
}

int dw_ways_count_loops(const DwWays *ways) {
    int present = 0;
    for (int way = 0; way < ways->way_count; way++)
        present += !ways->ways[way].absent;
    return MAX(0, present - ways->room_count + 1);
}
