#include "core/manor/journey/shortest.h"

#include "core/base/memory.h"

enum {
    FIRST_SLOTS = 256,
    MAX_BOLT_ROOMS = 64,
    MAX_COMPARISONS = 50 * DW_MAX_WALK_STATES,
};

typedef struct {
    uint64_t where; /* the room, the keys held, and whether the goal has been reached */
    uint64_t bolts; /* rooms that have been entered, of those that unbolt a door */
    int parent;
    int rival; /* the last state with the same `where`, or -1 */
} State;

struct DwPathfinder {
    State *states;
    int count, capacity, comparisons;
    int *slots; /* a hash table from `where` to its newest state, plus one */
    int slot_count, slot_capacity;
    uint64_t *bolt_bits;
    int room_capacity;
};

static const uint64_t WON = (uint64_t)1 << 32;

static int room_of(uint64_t where) {
    return (int)(where >> 33);
}

DwPathfinder *dw_pathfinder_new(void) {
    return DW_NEW(DwPathfinder, 1);
}

void dw_pathfinder_free(DwPathfinder *finder) {
    g_free(finder->states);
    g_free(finder->slots);
    g_free(finder->bolt_bits);
    g_free(finder);
}

static int *slot_of(const DwPathfinder *finder, uint64_t where) {
    const int mask = finder->slot_count - 1;
    int slot = (int)((where ^ where >> 29) * 0x9e3779b97f4a7c15U >> 40) & mask;
    while (finder->slots[slot] && finder->states[finder->slots[slot] - 1].where != where)
        slot = (slot + 1) & mask;
    return &finder->slots[slot];
}

static void use_slots(DwPathfinder *finder, int count) {
    if (count > finder->slot_capacity)
        finder->slots = g_renew(int, finder->slots, (gsize)(finder->slot_capacity = count));
    finder->slot_count = count;
    DW_ZERO(finder->slots, count);
    for (int state = 0; state < finder->count; state++)
        *slot_of(finder, finder->states[state].where) = state + 1;
}

/* Adds the state unless one as early has drawn every bolt that it has. */
static void enter(DwPathfinder *finder, const DwWays *ways, int room, State from, int parent) {
    const uint64_t where = (uint64_t)room << 33 | (from.where & (2 * WON - 1)) | ways->keys[room] |
                           (room == ways->goal ? WON : 0);
    const uint64_t bolts = from.bolts | finder->bolt_bits[room];
    int *slot = slot_of(finder, where);
    for (int rival = *slot - 1; rival >= 0; rival = finder->states[rival].rival) {
        finder->comparisons++;
        if (!(bolts & ~finder->states[rival].bolts))
            return;
    }
    if (finder->count == finder->capacity) {
        finder->capacity = MAX(FIRST_SLOTS, 2 * finder->capacity);
        finder->states = g_renew(State, finder->states, (gsize)finder->capacity);
    }
    finder->states[finder->count] = (State){where, bolts, parent, *slot - 1};
    *slot = ++finder->count;
    if (2 * finder->count > finder->slot_count)
        use_slots(finder, 4 * finder->slot_count);
}

static bool number_bolts(DwPathfinder *finder, const DwWays *ways) {
    if (ways->room_count > finder->room_capacity) {
        finder->room_capacity = ways->room_count;
        finder->bolt_bits = g_renew(uint64_t, finder->bolt_bits, (gsize)ways->room_count);
    }
    DW_ZERO(finder->bolt_bits, ways->room_count);
    for (int way = 0, count = 0; way < ways->way_count; way++) {
        const int room = ways->ways[way].bolt;
        if (room < 0 || ways->ways[way].absent || finder->bolt_bits[room])
            continue;
        if (count == MAX_BOLT_ROOMS)
            return false;
        finder->bolt_bits[room] = (uint64_t)1 << count++;
    }
    return true;
}

int dw_pathfinder_shortest(DwPathfinder *finder, const DwWays *ways, int longest, int *rooms) {
    if (ways->goal < 0)
        return 0;
    if (!number_bolts(finder, ways))
        return DW_WALK_TOO_TANGLED;
    finder->count = finder->comparisons = 0;
    use_slots(finder, FIRST_SLOTS);
    enter(finder, ways, ways->start, (State){0}, -1);
    for (int head = 0, length = 1; length <= longest && head < finder->count; length++) {
        for (const int layer_end = finder->count; head < layer_end; head++) {
            const State state = finder->states[head];
            const int room = room_of(state.where);
            if (state.where & WON && (!ways->escape || room == ways->start)) {
                for (int at = head, i = length; rooms && at >= 0; at = finder->states[at].parent)
                    rooms[--i] = room_of(finder->states[at].where);
                return length;
            }
            if (finder->count > DW_MAX_WALK_STATES || finder->comparisons > MAX_COMPARISONS)
                return DW_WALK_TOO_TANGLED;
            for (int i = ways->first[room]; length < longest && i < ways->first[room + 1]; i++) {
                const DwHouseWay *way = &ways->ways[ways->exits[i].way];
                if (!way->absent && !(way->needs & ~(DwKeys)state.where) &&
                    (way->bolt < 0 || state.bolts & finder->bolt_bits[way->bolt]))
                    enter(finder, ways, ways->exits[i].to, state, head);
            }
        }
    }
    return 0;
}

static int open_way(const DwWays *ways, int from, int to, DwKeys held, const bool *entered) {
    for (int i = ways->first[from]; i < ways->first[from + 1]; i++) {
        const DwHouseWay *way = &ways->ways[ways->exits[i].way];
        if (ways->exits[i].to == to && !way->absent && !(way->needs & ~held) &&
            (way->bolt < 0 || entered[way->bolt]))
            return ways->exits[i].way;
    }
    return -1;
}

bool dw_ways_allow_walk(const DwWays *ways, const int *rooms, int length, int *taken) {
    if (length == 0 || ways->goal < 0 || rooms[0] != ways->start)
        return false;
    g_autofree bool *entered = DW_NEW(bool, ways->room_count);
    DwKeys held = 0;
    for (int step = 0; step < length; step++) {
        const int way = step ? open_way(ways, rooms[step - 1], rooms[step], held, entered) : -1;
        if (step && way < 0)
            return false;
        if (taken)
            taken[step] = way;
        held |= ways->keys[rooms[step]];
        entered[rooms[step]] = true;
    }
    return entered[ways->goal] && (!ways->escape || rooms[length - 1] == ways->start);
}
