#include "core/manor/search/paced/scratch.h"

#include "core/base/memory.h"

DwPacedScratch *dw_paced_scratch_new(const DwBrief *brief) {
    DwPacedScratch *scratch = DW_NEW(DwPacedScratch, 1);
    scratch->brief = brief;
    scratch->planner = dw_planner_new();
    scratch->pathfinder = dw_pathfinder_new();
    return scratch;
}

void dw_paced_scratch_free(DwPacedScratch *scratch) {
    dw_planner_free(scratch->planner);
    dw_pathfinder_free(scratch->pathfinder);
    g_free(scratch->queue);
    g_free(scratch->marks);
    g_free(scratch);
}

void dw_paced_scratch_reserve(DwPacedScratch *scratch, int rooms) {
    if (rooms <= scratch->capacity)
        return;
    const gsize count = (gsize)(scratch->capacity = rooms);
    scratch->marks = g_renew(bool, scratch->marks, count);
    scratch->queue = g_renew(int, scratch->queue, 5 * count);
    scratch->approach = (DwRoomFlood){scratch->queue + count, scratch->queue + 2 * count};
    scratch->probe = (DwRoomFlood){scratch->queue + 3 * count, scratch->queue + 4 * count};
}

void dw_paced_flood(DwPacedScratch *scratch, DwRoomFlood *flood, const DwItinerary *itinerary,
                    DwFloodOptions options) {
    const DwWays *ways = &itinerary->ways;
    g_assert(ways->room_count <= scratch->capacity);
    memset(flood->distances, -1, (size_t)ways->room_count * sizeof *flood->distances);
    flood->distances[scratch->queue[0] = options.from] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
        const int room = scratch->queue[head];
        if (flood->distances[room] >= options.longest)
            return;
        for (int i = ways->first[room]; i < ways->first[room + 1]; i++) {
            const DwExit exit = ways->exits[i];
            const DwHouseWay *way = &ways->ways[exit.way];
            if (flood->distances[exit.to] >= 0 || way->absent || way->needs & ~options.held ||
                (way->bolt == exit.to && (itinerary->first_beats[exit.to] < 0 ||
                                          itinerary->first_beats[exit.to] >= options.beats)))
                continue;
            flood->distances[exit.to] = flood->distances[room] + 1;
            flood->entries[exit.to] = exit.way;
            scratch->queue[tail++] = exit.to;
            if (exit.to == options.to)
                return;
        }
    }
}
