#include "core/manor/play/journey_walk.h"

#include "core/base/memory.h"
#include "core/manor/analysis.h"
#include "core/manor/floors.h"

typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    const DwSoundScene *scene;
    GArray *corners; /* of DwWaypoint */
} Walker;

/* A door or a stair, from one of its rooms. */
typedef struct {
    DwTile tile;        /* from which it is taken */
    DwSoundSpot middle; /* where the other room begins */
} Threshold;

static DwSoundSpot centre_of(DwTile tile) {
    return (DwSoundSpot){tile.x + 0.5, tile.y + 0.5};
}

static void add_corner(const Walker *walker, int room, DwSoundSpot at) {
    const DwSoundSpot origin = walker->scene->places[room].origin;
    const DwWaypoint corner = {
        .at = {at.x - origin.x, at.y - origin.y}, .place = room, .origin = origin};
    g_array_append_val(walker->corners, corner);
}

/* The way by which `beat` is entered, as it lies in `room`. */
static Threshold threshold_of(const DwManor *manor, const DwBeatFacts *beat, int room) {
    if (beat->door >= 0) {
        const DwTile a = manor->doors[beat->door].a, b = manor->doors[beat->door].b;
        return (Threshold){dw_manor_room_at(manor, a.x, a.y) == room ? a : b,
                           {(a.x + b.x + 1) / 2.0, (a.y + b.y + 1) / 2.0}};
    }
    const DwStair *stair = &manor->stairs[beat->stair];
    const bool below = dw_manor_room_at(manor, stair->box.x0, stair->box.y0) == room;
    const DwBox box = below ? stair->box : dw_stair_upper_box(manor, stair);
    const DwTile up = dw_compass_step(stair->rises);
    const bool far_end = (up.x + up.y > 0) != below;
    return (Threshold){far_end ? (DwTile){box.x1 - 1, box.y1 - 1} : (DwTile){box.x0, box.y0},
                       {(box.x0 + box.x1) / 2.0, (box.y0 + box.y1) / 2.0}};
}

static int index_in(DwBox box, DwTile tile) {
    return (tile.y - box.y0) * dw_box_width(box) + tile.x - box.x0;
}

/* Goes from `from` to `to`: straight across a rectangle, and tile by tile round a room's bends. */
static void cross(const Walker *walker, int room, DwTile from, DwTile to) {
    const DwRoomFacts *facts = &walker->analysis->rooms[room];
    if (facts->area < dw_box_area(facts->box) && dw_box_holds(facts->box, from.x, from.y) &&
        dw_manor_room_at(walker->manor, to.x, to.y) == room) {
        g_autofree DwTile *queue = DW_NEW(DwTile, facts->area);
        /* For each tile, 1 more than the place in the queue of the next toward `to`; or 0. */
        g_autofree int *onward = DW_NEW(int, dw_box_area(facts->box));
        queue[0] = to;
        onward[index_in(facts->box, to)] = 1;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (DwCompass way = 0; way < DW_COMPASS_COUNT; way++) {
                const DwTile step = dw_compass_step(way);
                const DwTile tile = {queue[head].x + step.x, queue[head].y + step.y};
                if (dw_manor_room_at(walker->manor, tile.x, tile.y) == room &&
                    !onward[index_in(facts->box, tile)]) {
                    onward[index_in(facts->box, tile)] = head + 1;
                    queue[tail++] = tile;
                }
            }
        }
        for (int next = onward[index_in(facts->box, from)]; next > 1;
             next = onward[index_in(facts->box, queue[next - 1])])
            add_corner(walker, room, centre_of(queue[next - 1]));
    }
    add_corner(walker, room, centre_of(to));
}

static void walk_beat(const Walker *walker, int index) {
    const DwJourney *journey = walker->analysis->journey;
    const DwBeatFacts *beat = &journey->beats[index];
    const int room = beat->room;
    const DwSoundSpot centre = walker->scene->places[room].centre;
    const DwTile middle = {(int)centre.x, (int)centre.y};
    DwTile at = middle;
    if (index > 0) {
        const Threshold in = threshold_of(walker->manor, beat, room);
        add_corner(walker, room, in.middle);
        at = in.tile;
    }
    add_corner(walker, room, centre_of(at));
    const bool last = index == journey->length - 1;
    /* Whoever has come for something goes right in, rather than turning in the doorway. */
    if (last || (index > 0 && (beat->stage != beat[-1].stage || beat[1].room == beat[-1].room))) {
        cross(walker, room, at, middle);
        at = middle;
    }
    if (!last)
        cross(walker, room, at, threshold_of(walker->manor, beat + 1, room).tile);
}

DwWalk *dw_journey_walk(const DwManor *manor, const DwSoundScene *scene) {
    g_assert(manor->paced && scene->place_count == manor->room_count);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(DwWaypoint));
    const Walker walker = {manor, analysis, scene, corners};
    for (int beat = 0; beat < analysis->journey->length; beat++)
        walk_beat(&walker, beat);
    return dw_walk_new_through((const DwWaypoint *)(void *)corners->data, (int)corners->len,
                               DW_WALK_SPEED);
}
