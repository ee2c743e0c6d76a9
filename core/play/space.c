#include "core/play/space.h"

#include "core/base/memory.h"
#include "core/play/stairs.h"

enum {
    DETOUR_REACH = 8, /* tiles */
    DETOUR_SIDE = 2 * DETOUR_REACH + 1,
};

static const int ways[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

double dw_world_clearance(const DwWorld *world, DwVec from, DwVec direction, double limit) {
    DwRay ray = dw_ray_start(from, direction);
    double mist_left =
        DW_MIST_SIGHT / sqrt(direction.x * direction.x + direction.y * direction.y + 1e-18);
    DwCell cell = dw_world_cell(world, ray.column, ray.row);
    do {
        const double entered = ray.distance;
        const bool misty = cell.kind == DW_CELL_MIST;
        cell = dw_ray_advance(&ray, world);
        if (misty && ray.distance - entered >= mist_left)
            return MIN(entered + mist_left, limit);
        mist_left -= misty ? ray.distance - entered : 0;
    } while (cell.kind >= DW_CELL_OBSTACLE && ray.distance < limit);
    return MIN(ray.distance, limit);
}

bool dw_world_sees(const DwWorld *world, DwVec from, DwVec to) {
    return dw_world_clearance(world, from, (DwVec){to.x - from.x, to.y - from.y}, 1) >= 1;
}

DwVec dw_world_slide(const DwWorld *world, DwVec to, double radius) {
    g_assert(radius > 0);
    /* The nearest wall goes first, so that the seams between a wall's cells catch nothing. */
    for (int pass = 0; pass < 3; pass++) {
        DwVec nearest = to;
        double gap = radius;
        const int last_column = dw_cell_index(to.x + radius);
        const int last_row = dw_cell_index(to.y + radius);
        for (int row = dw_cell_index(to.y - radius); row <= last_row; row++) {
            for (int column = dw_cell_index(to.x - radius); column <= last_column; column++) {
                if (dw_cell_is_open(dw_world_cell(world, column, row)))
                    continue;
                const DwVec touch = {CLAMP(to.x, dw_cell_edge(column), dw_cell_edge(column + 1)),
                                     CLAMP(to.y, dw_cell_edge(row), dw_cell_edge(row + 1))};
                const double distance = dw_vec_distance(to, touch);
                if (distance < gap) {
                    gap = distance;
                    nearest = touch;
                }
            }
        }
        if (gap >= radius || gap <= 0)
            break;
        to = (DwVec){nearest.x + (to.x - nearest.x) * radius / gap,
                     nearest.y + (to.y - nearest.y) * radius / gap};
    }
    return to;
}

/* The tile that lies one way from `tile`, or -1 if a wall does. */
static int neighbour(const DwWorld *world, int tile, int way) {
    const DwVec centre = dw_world_tile_centre(world, tile);
    const DwScriptFlight *flight = world->script ? dw_world_flight_at(world, centre) : NULL;
    if (flight) {
        const int beyond = (int)dw_flight_along(flight, centre) - flight->turn;
        const int onward = ways[way][0] * flight->dx + ways[way][1] * flight->dy;
        if (beyond == 0 && onward > 0)
            return dw_world_tile_at(world, dw_flight_across(world, flight, centre));
        if (beyond == 1 && onward < 0)
            return -1;
    }
    for (int cells = 1; cells <= 2; cells++)
        if (!dw_cell_is_open(dw_world_cell(world,
                                           2 * (tile % world->width) + 1 + cells * ways[way][0],
                                           2 * (tile / world->width) + 1 + cells * ways[way][1])))
            return -1;
    return tile + ways[way][0] + ways[way][1] * world->width;
}

int *dw_world_count_steps(const DwWorld *world, DwVec from) {
    g_assert(from.x >= 0 && from.x < world->width && from.y >= 0 && from.y < world->height);
    const int count = world->width * world->height;
    int *steps = DW_NEW(int, count);
    g_autofree int *queue = DW_NEW(int, count);
    for (int tile = 0; tile < count; tile++)
        steps[tile] = -1;
    queue[0] = dw_world_tile_at(world, from);
    steps[queue[0]] = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
        for (int way = 0; way < DW_COUNT(ways); way++) {
            const int next = neighbour(world, queue[head], way);
            if (next >= 0 && steps[next] < 0) {
                steps[next] = steps[queue[head]] + 1;
                queue[tail++] = next;
            }
        }
    }
    return steps;
}

DwVec dw_world_step_back(const DwWorld *world, const int *steps, DwVec at) {
    const int tile = dw_world_tile_at(world, at);
    for (int way = 0; way < DW_COUNT(ways); way++) {
        const int next = neighbour(world, tile, way);
        if (next >= 0 && steps[next] >= 0 && steps[next] < steps[tile])
            return (DwVec){floor(at.x) + 0.5 + ways[way][0], floor(at.y) + 0.5 + ways[way][1]};
    }
    return at;
}

bool dw_world_is_clear(const DwWorld *world, DwVec from, DwVec to, double radius) {
    for (int side = -1; side <= 1; side += 2) {
        const DwVec flank = dw_vec_ahead(from, dw_vec_bearing(from, to) + side * G_PI_2, radius);
        DwRay ray = dw_ray_start(flank, (DwVec){to.x - from.x, to.y - from.y});
        while (dw_cell_is_open(dw_ray_advance(&ray, world)) && ray.distance < 1)
            continue;
        if (ray.distance < 1)
            return false;
    }
    return true;
}

bool dw_world_find_detour(const DwWorld *world, DwVec from, DwVec to, double radius, DwVec *next) {
    const int here = dw_world_tile_at(world, from);
    int queue[DETOUR_SIDE * DETOUR_SIDE] = {dw_world_tile_at(world, to)};
    bool seen[DETOUR_SIDE * DETOUR_SIDE] = {[DETOUR_SIDE * DETOUR_SIDE / 2] = true};
    *next = to;
    if (queue[0] == here || dw_world_is_clear(world, from, to, 0.9 * radius))
        return true;
    for (int head = 0, tail = 1; head < tail; head++) {
        for (int way = 0; way < DW_COUNT(ways); way++) {
            const int tile = neighbour(world, queue[head], way);
            const int east = tile % world->width - queue[0] % world->width;
            const int south = tile / world->width - queue[0] / world->width;
            const int slot = DETOUR_SIDE * DETOUR_SIDE / 2 + south * DETOUR_SIDE + east;
            if (tile == here) {
                *next = dw_world_tile_centre(world, queue[head]);
                return true;
            }
            if (tile < 0 || abs(east) > DETOUR_REACH || abs(south) > DETOUR_REACH || seen[slot])
                continue;
            seen[slot] = true;
            queue[tail++] = tile;
        }
    }
    return false;
}
