#include "core/manor/furnish.h"

#include "core/base/memory.h"
#include "core/base/random.h"

bool dw_manor_furnish_path(DwManor *manor, const DwCurve *curve, DwTensionModel model) {
    g_assert(!manor->analysis);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const int length = analysis->path_length;
    if (length == 0 || length > DW_CURVE_MAX_POINTS)
        return false;
    const DwCurve fitted = dw_curve_resample(curve, length);
    DwScareLock locks[DW_CURVE_MAX_POINTS];
    DwScares scares[DW_CURVE_MAX_POINTS];
    dw_analysis_path_locks(analysis, manor, length, locks);
    dw_curve_closest_reachable(&fitted, model, locks, NULL, scares);
    for (int step = 0; step < length; step++)
        manor->rooms[analysis->path[step]].scares = scares[step];
    return true;
}

/* The side room that best rewards a search: a dead end, and nearer than the goal. -1 if none. */
static int find_hiding_place(const DwManor *manor, const DwAnalysis *analysis, uint64_t seed) {
    int best = -1;
    double best_worth = -1;
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomFacts *facts = &analysis->rooms[room];
        if (facts->step >= 0 || facts->depth < 0 || facts->depth >= analysis->path_length - 1 ||
            manor->rooms[room].item || manor->rooms[room].locks & DW_LOCK_ITEM)
            continue;
        DwRandom random = dw_random_stream(seed, (uint64_t)manor->rooms[room].id, 0);
        const double worth = (facts->door_count == 1) + dw_random_unit(&random);
        if (worth > best_worth) {
            best = room;
            best_worth = worth;
        }
    }
    return best;
}

void dw_manor_furnish_side_rooms(DwManor *manor, const DwIntent *intent, bool fully) {
    g_assert(!manor->analysis);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    int missing_items = 1 + (fully ? (manor->room_count - analysis->path_length) / 5 : 0);
    for (int room = 0; room < manor->room_count; room++)
        missing_items -= analysis->rooms[room].step < 0 && manor->rooms[room].item;
    for (; missing_items > 0; missing_items--) {
        const int room = find_hiding_place(manor, analysis, intent->seed);
        if (room < 0)
            break;
        manor->rooms[room].item = true;
    }
    const double ceiling = MAX(1, dw_curve_highest(&intent->curve)) + 0.25;
    for (int index = 0; fully && index < manor->room_count; index++) {
        DwRoom *room = &manor->rooms[index];
        const DwRoomFacts *facts = &analysis->rooms[index];
        if (facts->step >= 0 || facts->entry < 0 || room->locks & DW_LOCK_MONSTER)
            continue;
        const DwRoomFacts *entry = &analysis->rooms[facts->entry];
        DwRandom random = dw_random_stream(intent->seed, (uint64_t)room->id, 1);
        room->scares.monster = entry->step >= 0 && entry->tension + 1 <= ceiling &&
                               facts->area > DW_ROOM_MIN_TILES &&
                               dw_random_chance(&random, room->item ? 0.55 : 0.25);
    }
}

int dw_manor_set_side_monsters(DwManor *manor, int count, uint64_t seed) {
    g_assert(!manor->analysis);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    int present = 0;
    for (int room = 0; room < manor->room_count; room++)
        present += analysis->rooms[room].step < 0 && manor->rooms[room].scares.monster;
    for (int i = 0; i < manor->room_count && present != count; i++) {
        const int index = (int)((seed + (uint64_t)i) % (uint64_t)manor->room_count);
        DwRoom *room = &manor->rooms[index];
        if (analysis->rooms[index].step >= 0 || room->locks & DW_LOCK_MONSTER ||
            room->scares.monster == (present < count))
            continue;
        room->scares.monster = present < count;
        present += room->scares.monster ? 1 : -1;
    }
    return present;
}
