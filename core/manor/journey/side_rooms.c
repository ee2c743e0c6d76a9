#include "core/manor/journey/side_rooms.h"

#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/manor/journey/journey.h"

static const double REWARD_CHANCE = 0.45;

/* For each room, the first beat of the nearest room on the journey, or -1. */
static int *find_nearest_beats(const DwJourney *journey) {
    const DwWays *ways = journey->ways;
    int *nearest = g_memdup2(journey->first_beats, (gsize)ways->room_count * sizeof(int));
    g_autofree int *queue = DW_NEW(int, ways->room_count);
    int tail = 0;
    for (int beat = 0; beat < journey->length; beat++)
        if (journey->beats[beat].visit == 0)
            queue[tail++] = journey->beats[beat].room;
    for (int head = 0; head < tail; head++)
        for (int i = ways->first[queue[head]]; i < ways->first[queue[head] + 1]; i++)
            if (nearest[ways->exits[i].to] < 0)
                nearest[queue[tail++] = ways->exits[i].to] = nearest[queue[head]];
    return nearest;
}

void dw_manor_stock_side_rooms(DwManor *manor, const DwIntent *intent) {
    g_assert(manor->paced && !manor->analysis);
    g_autoptr(DwJourney) journey = dw_journey_new(manor);
    g_autofree int *nearest = find_nearest_beats(journey);
    const DwWays *ways = journey->ways;
    for (int index = 0, dead_ends = 0; index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        if (journey->first_beats[index] >= 0 || nearest[index] < 0)
            continue;
        const DwBeatFacts *beat = &journey->beats[nearest[index]];
        DwRandom random = dw_random_stream(intent->seed, (uint64_t)room->id, 3);
        const int dimmer = dw_random_below(&random, 2);
        if (!(room->locks & DW_LOCK_PROPS))
            room->scares.lights = room->safe ? DW_MAX_LIGHTS : MAX(0, beat->lights - dimmer);
        if (!(room->locks & DW_LOCK_SOUND))
            room->ambience = room->safe ? 0 : beat->ambience;
        const bool dead_end = ways->first[index + 1] - ways->first[index] == 1;
        const bool shut = dead_end && ways->ways[ways->exits[ways->first[index]].way].needs;
        if (!(room->locks & DW_LOCK_ITEM))
            room->item =
                shut || room->safe ||
                (dead_end && (dead_ends++ == 0 || dw_random_chance(&random, REWARD_CHANCE)));
    }
}
