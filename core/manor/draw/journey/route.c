#include "core/manor/draw/journey/route.h"

#include "core/base/memory.h"
#include "core/manor/draw/journey/crossing.h"
#include "core/manor/draw/journey/stairs.h"

#include <math.h>

enum {
    LANES = 2, /* each way; no more fit through a door */
};

/* A door or a stair as one of its rooms has it, in half tiles. */
typedef struct {
    DwTile end;    /* on the threshold, or far along the stair */
    DwTile inside; /* the first spot on the room's floor */
    DwTile inward;
} Opening;

/* Every half tile of the walk, before its straight runs are joined up. */
typedef struct {
    DwTile spot;
    int step;
    bool begins, is_stop;
    DwTile way;  /* to the next; zero if none follows */
    double lane; /* how far it keeps to the right on that way */
} Pace;

static DwTile spot_near(DwPoint point) {
    return (DwTile){(int)lround(2 * point.x), (int)lround(2 * point.y)};
}

static DwTile reversed(DwTile way) {
    return (DwTile){-way.x, -way.y};
}

static bool same(DwTile a, DwTile b) {
    return a.x == b.x && a.y == b.y;
}

/* The way into a beat, as `room` has it. */
static Opening opening_of(const DwManor *manor, const DwBeatFacts *beat, int room) {
    if (beat->door >= 0) {
        const DwDoor *door = &manor->doors[beat->door];
        const bool on_a = dw_manor_room_at(manor, door->a.x, door->a.y) == room;
        const DwTile near = on_a ? door->a : door->b;
        const DwTile far = on_a ? door->b : door->a;
        return (Opening){{near.x + far.x + 1, near.y + far.y + 1},
                         {2 * near.x + 1, 2 * near.y + 1},
                         {near.x - far.x, near.y - far.y}};
    }
    const DwBox lower = manor->stairs[beat->stair].box;
    const DwFlight flight =
        dw_flight_of(manor, beat->stair, dw_manor_room_at(manor, lower.x0, lower.y0) != room);
    const DwTile edge = spot_near(flight.mouth);
    const DwTile beyond = {edge.x + flight.out.x, edge.y + flight.out.y};
    const DwTile within = {edge.x - flight.out.x, edge.y - flight.out.y};
    return (Opening){spot_near(flight.tag),
                     dw_crossing_is_clear(manor, room, beyond) ? beyond : within, flight.out};
}

static DwTile icon_spot(const DwFloorPlan *plan, int room, DwIcon icon) {
    const DwRoomLayout *layout = &plan->rooms[room];
    DwPoint at = dw_rect_centre(layout->space);
    for (int i = layout->icon_count - 1; i >= 0; i--)
        if (layout->icons[i].icon == icon)
            at = layout->icons[i].centre;
    return spot_near(at);
}

/* What the player goes up to in a beat, or DW_ICON_COUNT. */
static DwIcon errand_of(const DwJourney *journey, int step) {
    const DwBeatFacts *beat = &journey->beats[step];
    if (step == 0)
        return DW_ICON_START;
    if (beat->has_prize && !journey->beats[step - 1].has_prize)
        return DW_ICON_MAIN_ITEM;
    return step + 1 == journey->length ? DW_ICON_START : beat->found ? DW_ICON_KEY : DW_ICON_COUNT;
}

/* Fills `spots` with one beat's walk, and returns the index of the one where the player stands. */
static int walk_beat(const DwFloorPlan *plan, int step, GArray *spots) {
    const DwManor *manor = plan->manor;
    const DwJourney *journey = plan->analysis->journey;
    const int room = journey->beats[step].room;
    const DwIcon errand = errand_of(journey, step);
    const DwTile call = icon_spot(plan, room, errand);
    const Opening in =
        step > 0 ? opening_of(manor, &journey->beats[step], room) : (Opening){call, call, {0, 0}};
    g_array_append_val(spots, in.end);
    dw_crossing_go_straight(in.inside, spots);
    const int entered = (int)spots->len - 1;
    const bool last = step + 1 == journey->length;
    const Opening out = last ? in : opening_of(manor, &journey->beats[step + 1], room);
    const bool returns = step > 0 && same(in.end, out.end);
    const bool calls = returns || errand != DW_ICON_COUNT;
    if (calls)
        dw_crossing_find(manor, plan->analysis, room, in.inward, call, (DwTile){0}, spots);
    const int called = (int)spots->len - 1;
    if (last)
        return called;
    for (int back = called - 1; returns && back >= entered; back--) {
        const DwTile spot = g_array_index(spots, DwTile, back);
        g_array_append_val(spots, spot);
    }
    if (!returns)
        dw_crossing_find(manor, plan->analysis, room, calls ? (DwTile){0} : in.inward, out.inside,
                         reversed(out.inward), spots);
    const int stop = calls ? called : (entered + (int)spots->len - 1) / 2;
    dw_crossing_go_straight(out.end, spots);
    return stop;
}

static GArray *walk_journey(const DwFloorPlan *plan) {
    const DwJourney *journey = plan->analysis->journey;
    GArray *paces = g_array_new(FALSE, FALSE, sizeof(Pace));
    for (int step = 0; step < journey->length; step++) {
        g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(DwTile));
        const int stop = walk_beat(plan, step, found);
        const DwTile *spots = (const DwTile *)found->data;
        const int count = (int)found->len;
        /* A threshold belongs to the beat that it leads into. */
        const bool by_door = step + 1 < journey->length && journey->beats[step + 1].door >= 0;
        for (int i = 0; i < count - by_door; i++) {
            const DwTile next = spots[MIN(i + 1, count - 1)];
            const Pace pace = {spots[i], step, i == 0 && journey->beats[step].door < 0, i == stop,
                               .way = {next.x - spots[i].x, next.y - spots[i].y}};
            g_array_append_val(paces, pace);
        }
    }
    return paces;
}

/* Names the half tile that a pace covers, whichever way it is walked. */
static gpointer stretch_of(const DwManor *manor, const Pace *pace) {
    return GINT_TO_POINTER((2 * pace->spot.y + pace->way.y) * (4 * manor->width + 2) +
                           2 * pace->spot.x + pace->way.x);
}

static int count_at(GHashTable *counts, gpointer stretch) {
    return GPOINTER_TO_INT(g_hash_table_lookup(counts, stretch));
}

/* A straight run that shares its line keeps to the right, outside those that went its way before.
 */
static void choose_lanes(const DwManor *manor, Pace *paces, int count) {
    g_autoptr(GHashTable) traffic = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) rising = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) falling = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < count; i++) {
        gpointer stretch = stretch_of(manor, &paces[i]);
        g_hash_table_insert(traffic, stretch, GINT_TO_POINTER(count_at(traffic, stretch) + 1));
    }
    for (int first = 0, end = 0; first < count; first = end) {
        GHashTable *taken = paces[first].way.x + paces[first].way.y > 0 ? rising : falling;
        bool shared = false;
        int lane = 0;
        for (; end < count && same(paces[end].way, paces[first].way); end++) {
            shared |= count_at(traffic, stretch_of(manor, &paces[end])) > 1;
            lane = MAX(lane, count_at(taken, stretch_of(manor, &paces[end])));
        }
        for (int i = first; i < end; i++) {
            g_hash_table_insert(taken, stretch_of(manor, &paces[i]), GINT_TO_POINTER(lane + 1));
            paces[i].lane = shared ? 0.5 + lane % LANES : 0;
        }
    }
}

static DwPoint shift_of(const Pace *pace) {
    return (DwPoint){-pace->way.y * pace->lane, pace->way.x * pace->lane};
}

/* Adds the corner at a pace, two where it turns right round, or none where it goes straight on. */
static void add_corners(DwDrawnRoute *route, const Pace *before, const Pace *pace) {
    const bool straight = !pace->begins && same(before->way, pace->way);
    const bool first = pace->begins || before->step != pace->step;
    if (straight && !first && !pace->is_stop)
        return;
    if (first)
        route->firsts[pace->step] = (int)route->corners->len;
    DwRouteCorner corner = {
        {pace->spot.x / 2.0, pace->spot.y / 2.0}, shift_of(pace), pace->step, pace->begins};
    const DwPoint arriving = shift_of(before);
    if (!pace->begins && same(before->way, reversed(pace->way))) {
        const DwRouteCorner turn = {corner.at, arriving, pace->step, false};
        g_array_append_val(route->corners, turn);
    } else if (!pace->begins && !straight) {
        corner.shift = (DwPoint){corner.shift.x + arriving.x, corner.shift.y + arriving.y};
    }
    if (pace->is_stop)
        route->stops[pace->step] = (int)route->corners->len;
    g_array_append_val(route->corners, corner);
}

DwDrawnRoute *dw_route_new(const DwFloorPlan *plan) {
    g_assert(plan->analysis->journey);
    const int length = plan->analysis->journey->length;
    g_autoptr(GArray) walked = walk_journey(plan);
    Pace *paces = (Pace *)walked->data;
    choose_lanes(plan->manor, paces, (int)walked->len);
    DwDrawnRoute *route = DW_NEW(DwDrawnRoute, 1);
    route->corners = g_array_new(FALSE, FALSE, sizeof(DwRouteCorner));
    route->firsts = DW_NEW(int, length + 1);
    route->stops = DW_NEW(int, length);
    for (int i = 0; i < (int)walked->len; i++)
        add_corners(route, &paces[MAX(i - 1, 0)], &paces[i]);
    route->firsts[length] = (int)route->corners->len;
    return route;
}

void dw_route_free(DwDrawnRoute *route) {
    g_array_unref(route->corners);
    g_free(route->firsts);
    g_free(route->stops);
    g_free(route);
}
