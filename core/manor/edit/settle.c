#include "core/manor/edit/settle.h"

#include "core/base/memory.h"
#include "core/manor/analysis.h"
#include "core/manor/edit/doors.h"
#include "core/manor/journey/convert.h"

static gpointer pair_key(int a, int b) {
    return GINT_TO_POINTER(MIN(a, b) * DW_MANOR_MAX_ROOMS + MAX(a, b));
}

/* A door stays between its two rooms if they still meet. Failing that it stays where it is, if that
 * is still a wall that has no door. */
static bool rehang(const DwManor *manor, DwDoor *door, const DwManor *before, GHashTable *pairs) {
    int a = 0;
    int b = 0;
    DwWallSpot spot;
    if (dw_manor_door_rooms(before, door, &a, &b) &&
        !g_hash_table_contains(pairs, pair_key(a, b)) &&
        dw_manor_find_doorway(manor, a, b, door->a, &spot)) {
        door->a = (DwTile){spot.x, spot.y};
        door->b = (DwTile){spot.x + spot.dx, spot.y + spot.dy};
    }
    return dw_manor_door_rooms(manor, door, &a, &b) && g_hash_table_add(pairs, pair_key(a, b));
}

static bool is_undisturbed(const DwManor *manor, const DwDoor *door, const DwManor *before, int *a,
                           int *b) {
    return dw_manor_door_rooms(manor, door, a, b) &&
           *a == dw_manor_room_at(before, door->a.x, door->a.y) &&
           *b == dw_manor_room_at(before, door->b.x, door->b.y);
}

static void settle_doors(DwManor *manor, const DwManor *before) {
    g_autoptr(GHashTable) pairs = g_hash_table_new(NULL, NULL);
    int a = 0;
    int b = 0;
    for (int door = 0; door < manor->door_count; door++)
        if (is_undisturbed(manor, &manor->doors[door], before, &a, &b))
            g_hash_table_add(pairs, pair_key(a, b));
    for (int door = manor->door_count - 1; door >= 0; door--)
        if (!is_undisturbed(manor, &manor->doors[door], before, &a, &b) &&
            !rehang(manor, &manor->doors[door], before, pairs))
            dw_manor_remove_door(manor, door);
}

/* The room that has taken the start room's floor, or else any room. */
static int find_heir(const DwManor *manor, const DwManor *before) {
    int any = -1;
    for (int tile = 0; tile < manor->width * manor->height; tile++) {
        if (manor->tiles[tile] != DW_OUTSIDE && before->tiles[tile] == manor->start)
            return manor->tiles[tile];
        any = any < 0 ? manor->tiles[tile] : any;
    }
    return any;
}

/* For each room that has gone, the one that took its tiles, or DW_OUTSIDE; any other has itself. */
static int *list_successors(const DwManor *manor, const DwManor *before, const int *remains) {
    int *successors = DW_NEW(int, manor->room_count);
    for (int room = 0; room < manor->room_count; room++)
        successors[room] = remains[room] ? room : DW_OUTSIDE;
    for (int tile = 0; tile < manor->width * manor->height; tile++)
        if (before->tiles[tile] != DW_OUTSIDE && successors[before->tiles[tile]] == DW_OUTSIDE)
            successors[before->tiles[tile]] = manor->tiles[tile];
    return successors;
}

static void hand_on_keys_and_goal(DwManor *manor, const DwManor *before, const int *successors) {
    g_autoptr(DwAnalysis) analysis = NULL;
    for (int room = 0; room < before->room_count; room++) {
        if (successors[room] == room || (!manor->rooms[room].keys && room != manor->goal))
            continue;
        analysis = analysis ? analysis : dw_manor_analyse(before);
        int from = room;
        while (from >= 0 && successors[from] == DW_OUTSIDE)
            from = analysis->rooms[from].entry;
        const int heir = from < 0 ? manor->start : successors[from];
        manor->rooms[heir].keys |= manor->rooms[room].keys;
        manor->rooms[heir].item |= room == manor->goal;
        manor->goal = room == manor->goal ? heir : manor->goal;
    }
}

/* Two stays running in what is now one room become the one that has more to lose. */
static void hand_on_beats(DwManor *manor, const int *successors, const int *index) {
    g_autofree DwBeat *beats = DW_NEW(DwBeat, manor->beat_count);
    int count = 0;
    for (int i = 0; i < manor->beat_count; i++) {
        DwBeat beat = manor->beats[i];
        if (successors[beat.room] == DW_OUTSIDE)
            continue;
        beat.room = index[successors[beat.room]];
        DwBeat *last = count > 0 ? &beats[count - 1] : NULL;
        if (!last || last->room != beat.room)
            beats[count++] = beat;
        else if (beat.locked != last->locked ? beat.locked : beat.event > last->event)
            *last = beat;
    }
    dw_manor_set_beats(manor, beats, count);
}

static void settle_front_door(DwManor *manor) {
    DwWallSpot spot;
    if (!manor->has_entrance || dw_manor_has_front_door(manor))
        return;
    manor->has_entrance =
        dw_manor_find_doorway(manor, manor->start, DW_OUTSIDE, manor->entrance.a, &spot) &&
        dw_manor_put_front_door(manor, spot, false);
    manor->entrance.locked &= manor->has_entrance;
}

static void drop_empty_rooms(DwManor *manor, const DwManor *before) {
    const int tiles = manor->width * manor->height;
    g_autofree int *index = DW_NEW(int, manor->room_count);
    for (int tile = 0; tile < tiles; tile++)
        if (manor->tiles[tile] != DW_OUTSIDE)
            index[manor->tiles[tile]] = 1;
    if (!index[manor->start])
        manor->start = find_heir(manor, before);
    g_autofree int *successors = manor->paced ? list_successors(manor, before, index) : NULL;
    if (successors)
        hand_on_keys_and_goal(manor, before, successors);
    int kept = 0;
    for (int room = 0; room < manor->room_count; room++) {
        if (!index[room]) {
            dw_room_assign(&manor->rooms[room], &(DwRoom){0});
            continue;
        }
        index[room] = kept;
        manor->rooms[kept++] = manor->rooms[room];
    }
    if (successors && kept < manor->room_count)
        hand_on_beats(manor, successors, index);
    manor->room_count = kept;
    manor->goal = manor->goal < 0 ? -1 : index[manor->goal];
    manor->start = index[manor->start];
    for (int tile = 0; tile < tiles; tile++)
        if (manor->tiles[tile] != DW_OUTSIDE)
            manor->tiles[tile] = (int16_t)index[manor->tiles[tile]];
}

bool dw_manor_settle(DwManor *manor, const DwManor *before) {
    if (find_heir(manor, before) >= 0) {
        settle_doors(manor, before);
        drop_empty_rooms(manor, before);
        settle_front_door(manor);
        return true;
    }
    DW_COPY(manor->tiles, before->tiles, manor->width * manor->height);
    manor->room_count = before->room_count;
    for (int room = 0; room < manor->room_count; room++)
        manor->rooms[room].locks = before->rooms[room].locks;
    return false;
}
