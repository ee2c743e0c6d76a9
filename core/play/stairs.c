#include "core/play/stairs.h"

#include "core/base/memory.h"

/* How far past the middle the floors change, so that a body which wavers there stays on one. */
static const double OVERSHOOT = 0.04;
static const double CLEARANCE = 0.3;
static const double FADE_LENGTH = 0.6;

static const int ways[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

DwVec dw_flight_across(const DwWorld *world, const DwScriptFlight *flight, DwVec at) {
    const DwScriptFlight *other = &world->script->flights[flight->other];
    return (DwVec){at.x + other->x0 - flight->x0, at.y + other->y0 - flight->y0};
}

DwVec dw_world_carry(const DwWorld *world, DwVec from, DwVec to) {
    const DwScriptFlight *flight = dw_world_flight_at(world, to);
    if (!flight)
        return to;
    const double along = dw_flight_along(flight, to);
    const bool crosses = along > flight->turn + 0.5 + OVERSHOOT && along < flight->turn + 1 &&
                         along > dw_flight_along(flight, from);
    if (!crosses)
        return to;
    /* The other floor may have a wall or a rail beside the flight where this one has none. */
    const DwVec within = {CLAMP(to.x, flight->x0 + CLEARANCE, flight->x1 - CLEARANCE),
                          CLAMP(to.y, flight->y0 + CLEARANCE, flight->y1 - CLEARANCE)};
    return dw_flight_across(world, flight, within);
}

double dw_world_ground(const DwWorld *world, DwVec at) {
    const DwScriptFlight *flight = dw_world_flight_at(world, at);
    if (!flight || dw_flight_along(flight, at) >= flight->turn + 1)
        return 0;
    return flight->climb * DW_WALL_HEIGHT * dw_flight_along(flight, at) / dw_flight_length(flight);
}

double dw_world_between_floors(const DwWorld *world, DwVec at) {
    const DwScriptFlight *flight = dw_world_flight_at(world, at);
    return flight ? MAX(0, 1 - fabs(flight->turn + 0.5 - dw_flight_along(flight, at)) / FADE_LENGTH)
                  : 0;
}

/* Rails along a flight from `first` tiles on, and across its far end; with INFINITY, none. */
static void set_rails(DwWorld *world, int index, double first) {
    const DwScriptFlight *flight = &world->script->flights[index];
    const DwFitting rail = {DW_FITTING_RAIL, index};
    for (int row = 2 * flight->y0; row <= 2 * flight->y1; row++) {
        for (int column = 2 * flight->x0; column <= 2 * flight->x1; column++) {
            DwCell *cell = &world->cells[row * world->columns + column];
            DwFitting *fitting = &world->script->fittings[row * world->columns + column];
            if (fitting->kind == rail.kind && fitting->index == rail.index) {
                cell->kind = DW_CELL_FLOOR;
                *fitting = (DwFitting){0};
            }
            if (cell->kind == DW_CELL_FLOOR && fitting->kind == DW_FITTING_NONE &&
                dw_flight_along(flight, (DwVec){column / 2.0, row / 2.0}) > first) {
                cell->kind = DW_CELL_OBSTACLE;
                *fitting = rail;
            }
        }
    }
}

static DwCell cell_beside(const DwWorld *world, int tile, int way, int cells) {
    return dw_world_cell(world, 2 * (tile % world->width) + 1 + cells * ways[way][0],
                         2 * (tile / world->width) + 1 + cells * ways[way][1]);
}

/* Whether a tile is on a flight, beyond its first tile. */
static bool is_raised(const DwWorld *world, int tile) {
    const DwVec at = dw_world_tile_centre(world, tile);
    const DwScriptFlight *flight = dw_world_flight_at(world, at);
    return flight && dw_flight_along(flight, at) > 1;
}

static bool must_be_reached(const DwWorld *world, int tile) {
    for (int way = 0; way < DW_COUNT(ways); way++)
        if (cell_beside(world, tile, way, 1).kind == DW_CELL_DOOR)
            return true;
    return tile == dw_world_tile_at(world, world->things[world->start].at) ||
           (world->goal >= 0 && tile == dw_world_tile_at(world, world->things[world->goal].at)) ||
           (dw_world_flight_at(world, dw_world_tile_centre(world, tile)) &&
            !is_raised(world, tile));
}

/* Whether the doors and stairs of a place can all be walked between on its own floor. */
static bool hangs_together(const DwWorld *world, const DwScriptFlight *flight) {
    const int count = world->width * world->height;
    g_autofree bool *seen = DW_NEW(bool, count);
    g_autofree int *queue = DW_NEW(int, count);
    queue[0] = (flight->dy < 0 ? flight->y1 - 1 : flight->y0) * world->width +
               (flight->dx < 0 ? flight->x1 - 1 : flight->x0);
    seen[queue[0]] = true;
    for (int head = 0, tail = 1; head < tail; head++) {
        for (int way = 0; way < DW_COUNT(ways); way++) {
            const int next = queue[head] + ways[way][0] + ways[way][1] * world->width;
            if (cell_beside(world, queue[head], way, 1).kind != DW_CELL_FLOOR || seen[next] ||
                is_raised(world, next))
                continue;
            seen[next] = true;
            queue[tail++] = next;
        }
    }
    for (int tile = 0; tile < count; tile++)
        if (!seen[tile] && cell_beside(world, tile, 0, 0).place == flight->place &&
            must_be_reached(world, tile))
            return false;
    return true;
}

void dw_world_fence_stairs(DwWorld *world) {
    g_assert(world->script && world->start >= 0);
    static const double firsts[] = {0, 1, INFINITY};
    for (int index = 0; index < world->script->flight_count; index++) {
        for (int i = 0; i < DW_COUNT(firsts); i++) {
            set_rails(world, index, firsts[i]);
            if (hangs_together(world, &world->script->flights[index]))
                break;
        }
    }
    world->has_obstacles = true;
}
