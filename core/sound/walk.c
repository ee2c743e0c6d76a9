#include "core/sound/walk.h"

#include "core/base/memory.h"

#include <math.h>

static const double LINGER_SECONDS = 2;
static const double LEAST_SECONDS_A_PLACE = 3;
/* The listener faces along the line from where it was this long ago to where it will be. */
static const double TURN_SECONDS = 0.6;

static DwSoundSpot between(DwSoundSpot a, DwSoundSpot b, double share) {
    return (DwSoundSpot){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static DwSoundSpot doorway(const DwSoundScene *scene, int from, int to) {
    for (int i = 0; i < scene->opening_count; i++) {
        const DwSceneOpening *opening = &scene->openings[i];
        if ((opening->a == from && opening->b == to) || (opening->a == to && opening->b == from))
            return opening->at;
    }
    return between(scene->places[from].centre, scene->places[to].centre, 0.5);
}

static void go_to(DwWalk *walk, DwSoundSpot at, int place, double step, double speed) {
    const DwWaypoint *last = &walk->waypoints[walk->count - 1];
    walk->waypoints[walk->count++] =
        (DwWaypoint){last->seconds + dw_sound_spot_distance(last->at, at) / speed, at, place, step};
}

static void linger(DwWalk *walk) {
    walk->waypoints[walk->count] = walk->waypoints[walk->count - 1];
    walk->waypoints[walk->count++].seconds += LINGER_SECONDS;
}

DwWalk *dw_walk_new(const DwSoundScene *scene, const int *path, int path_length, double speed) {
    g_assert(scene && path_length >= 0);
    DwWalk *walk = DW_NEW(DwWalk, 1);
    walk->waypoints = DW_NEW(DwWaypoint, 2 * path_length + 1);
    if (path_length < 1)
        return walk;
    walk->waypoints[walk->count++] = (DwWaypoint){0, scene->places[path[0]].centre, path[0], 0};
    linger(walk);
    for (int step = 1; step < path_length; step++) {
        go_to(walk, doorway(scene, path[step - 1], path[step]), path[step], step - 0.5, speed);
        go_to(walk, scene->places[path[step]].centre, path[step], step, speed);
    }
    linger(walk);
    return walk;
}

/* Goes from corner `first` to corner `last`, while the step runs on to `end_step`. */
static void cross_place(DwWalk *walk, const DwWaypoint *corners, int first, int last,
                        double end_step, double speed) {
    const double start_step = walk->waypoints[walk->count - 1].step;
    double length = 0;
    for (int i = first; i < last; i++)
        length += dw_sound_spot_distance(corners[i].at, corners[i + 1].at);
    length = MAX(length, 1e-9);
    double gone = 0;
    for (int i = first + 1; i <= last; i++) {
        gone += dw_sound_spot_distance(corners[i - 1].at, corners[i].at);
        go_to(walk, corners[i].at, corners[i].place,
              start_step + (end_step - start_step) * gone / length,
              MIN(speed, length / LEAST_SECONDS_A_PLACE));
        walk->waypoints[walk->count - 1].origin = corners[i].origin;
    }
}

DwWalk *dw_walk_new_through(const DwWaypoint *corners, int count, double speed) {
    g_assert(count >= 0 && (corners || count == 0));
    DwWalk *walk = DW_NEW(DwWalk, 1);
    walk->waypoints = DW_NEW(DwWaypoint, count + 2);
    if (count < 1)
        return walk;
    walk->waypoints[walk->count++] =
        (DwWaypoint){0, corners[0].at, corners[0].place, 0, corners[0].origin};
    linger(walk);
    for (int first = 0, last = 1, step = 0; last < count; last++) {
        const bool at_door = corners[last].place != corners[first].place;
        if (!at_door && last < count - 1)
            continue;
        cross_place(walk, corners, first, last, step++ + (at_door ? 0.5 : 0), speed);
        first = last;
    }
    linger(walk);
    return walk;
}

void dw_walk_free(DwWalk *walk) {
    if (walk)
        g_free(walk->waypoints);
    g_free(walk);
}

double dw_walk_seconds(const DwWalk *walk) {
    return walk->count > 0 ? walk->waypoints[walk->count - 1].seconds : 0;
}

/* The last waypoint that has been reached, or the first. */
static int leg_at(const DwWalk *walk, double seconds) {
    int low = 0, high = walk->count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        if (walk->waypoints[middle].seconds <= seconds)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static DwWaypoint point_at(const DwWalk *walk, double seconds) {
    const int leg = leg_at(walk, seconds);
    const DwWaypoint *from = &walk->waypoints[leg];
    if (leg == walk->count - 1 || seconds <= from->seconds)
        return *from;
    const DwWaypoint *to = from + 1;
    const double share = (seconds - from->seconds) / (to->seconds - from->seconds);
    return (DwWaypoint){seconds, between(from->at, to->at, share), from->place,
                        from->step + (to->step - from->step) * share, from->origin};
}

static double bearing(DwSoundSpot from, DwSoundSpot to) {
    return atan2(to.x - from.x, from.y - to.y);
}

static double facing_at(const DwWalk *walk, double seconds) {
    const DwSoundSpot behind = point_at(walk, seconds - TURN_SECONDS).at;
    const DwSoundSpot ahead = point_at(walk, seconds + TURN_SECONDS).at;
    if (dw_sound_spot_distance(behind, ahead) > 1e-6)
        return bearing(behind, ahead);
    /* Standing still, it faces the way that it came, or else the way that it will go. */
    for (int i = leg_at(walk, seconds); i >= 0; i--)
        if (dw_sound_spot_distance(walk->waypoints[i].at, ahead) > 1e-6)
            return bearing(walk->waypoints[i].at, ahead);
    for (int i = 0; i < walk->count; i++)
        if (dw_sound_spot_distance(ahead, walk->waypoints[i].at) > 1e-6)
            return bearing(ahead, walk->waypoints[i].at);
    return 0;
}

DwListener dw_walk_listener(const DwWalk *walk, double seconds, double *step) {
    const DwWaypoint point = walk->count > 0 ? point_at(walk, seconds) : (DwWaypoint){.place = -1};
    if (step)
        *step = point.step;
    const DwSoundSpot at = {point.origin.x + point.at.x, point.origin.y + point.at.y};
    return (DwListener){point.place, at, walk->count > 0 ? facing_at(walk, seconds) : 0};
}
