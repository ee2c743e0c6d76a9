#include "core/manor/search/floor.h"

#include "core/base/memory.h"

void dw_floor_init(DwFloor *floor, const DwSite *site) {
    *floor = (DwFloor){
        .site = site,
        .width = site->width,
        .height = site->height,
        .tiles = DW_NEW(int16_t, site->width * site->height),
        .plots = g_malloc_n((gsize)site->slot_capacity, sizeof(DwSlotGround)),
    };
}

void dw_floor_clear(DwFloor *floor) {
    g_free(floor->tiles);
    g_free(floor->plots);
}

void dw_floor_copy(DwFloor *to, const DwFloor *from) {
    to->slots = from->slots;
    to->room_count = from->room_count;
    DW_COPY(to->tiles, from->tiles, from->width * from->height);
    DW_COPY(to->plots, from->plots, from->slots);
}

void dw_floor_lay_ground(DwFloor *floor) {
    floor->slots = floor->site->source_slots + 1;
    floor->room_count = 0;
    DW_COPY(floor->tiles, floor->site->ground, floor->width * floor->height);
    DW_ZERO(floor->plots, floor->slots);
    for (int y = 0; y < floor->height; y++) {
        for (int x = 0; x < floor->width; x++) {
            const int slot = floor->tiles[y * floor->width + x];
            if (slot == DW_OUTSIDE)
                continue;
            DwSlotGround *plot = &floor->plots[slot];
            floor->room_count += plot->area++ == 0;
            plot->box = dw_box_with_tile(plot->box, x, y);
        }
    }
    for (int slot = 0; slot < floor->slots; slot++)
        floor->plots[slot].slivers = dw_floor_count_slivers(floor, slot);
}

static bool in_square(const DwFloor *floor, int slot, int x, int y) {
    for (int dy = -1; dy <= 1; dy += 2)
        for (int dx = -1; dx <= 1; dx += 2)
            if (dw_floor_at(floor, x + dx, y) == slot && dw_floor_at(floor, x, y + dy) == slot &&
                dw_floor_at(floor, x + dx, y + dy) == slot)
                return true;
    return false;
}

int dw_floor_count_slivers(const DwFloor *floor, int slot) {
    const DwSlotGround *plot = &floor->plots[slot];
    if (dw_plot_is_box(plot))
        return dw_box_narrow_side(plot->box) < 2 ? plot->area : 0;
    int slivers = 0;
    for (int y = plot->box.y0; y < plot->box.y1; y++)
        for (int x = plot->box.x0; x < plot->box.x1; x++)
            slivers += floor->tiles[y * floor->width + x] == slot && !in_square(floor, slot, x, y);
    return slivers;
}

int dw_floor_free_slot(DwFloor *floor, int above) {
    int slot = MAX(above + 1, floor->site->source_slots);
    while (slot < floor->slots && floor->plots[slot].area > 0)
        slot++;
    if (slot >= floor->site->slot_capacity)
        return -1;
    floor->slots = MAX(floor->slots, slot + 1);
    floor->plots[slot] = (DwSlotGround){0};
    return slot;
}

int dw_floor_random_room(const DwFloor *floor, DwRandom *random) {
    for (;;) {
        const int slot = dw_random_below(random, floor->slots);
        if (floor->plots[slot].area > 0)
            return slot;
    }
}

bool dw_floor_random_wall(const DwFloor *floor, int slot, DwRandom *random, DwWallSpot *spot) {
    static const int steps[4][2] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    const DwBox box = floor->plots[slot].box;
    const int *step = steps[dw_random_below(random, 4)];
    int x = 0;
    int y = 0;
    do {
        x = dw_random_between(random, box.x0, box.x1 - 1);
        y = dw_random_between(random, box.y0, box.y1 - 1);
    } while (floor->tiles[y * floor->width + x] != slot);
    while (dw_floor_at(floor, x + step[0], y + step[1]) == slot) {
        x += step[0];
        y += step[1];
    }
    *spot = (DwWallSpot){x, y, step[0], step[1]};
    return dw_floor_at(floor, x + step[0], y + step[1]) != DW_OUTSIDE;
}

static bool borders_within(const DwFloor *floor, DwBox box, int slot, int other) {
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (floor->tiles[y * floor->width + x] == slot &&
                (dw_floor_at(floor, x + 1, y) == other || dw_floor_at(floor, x - 1, y) == other ||
                 dw_floor_at(floor, x, y + 1) == other || dw_floor_at(floor, x, y - 1) == other))
                return true;
    return false;
}

bool dw_floor_touching(const DwFloor *floor, int a, int b) {
    const DwBox mine = floor->plots[a].box;
    const DwBox theirs = floor->plots[b].box;
    const DwBox near = {MAX(mine.x0, theirs.x0 - 1), MAX(mine.y0, theirs.y0 - 1),
                        MIN(mine.x1, theirs.x1 + 1), MIN(mine.y1, theirs.y1 + 1)};
    return a != b && floor->plots[a].area > 0 && floor->plots[b].area > 0 &&
           borders_within(floor, near, a, b);
}

bool dw_floor_touches_outside(const DwFloor *floor, int slot) {
    const DwBox box = floor->plots[slot].box;
    if (!dw_plot_is_box(&floor->plots[slot]))
        return borders_within(floor, box, slot, DW_OUTSIDE);
    const DwBox edges[] = {{box.x0, box.y0, box.x1, box.y0 + 1},
                           {box.x0, box.y1 - 1, box.x1, box.y1},
                           {box.x0, box.y0, box.x0 + 1, box.y1},
                           {box.x1 - 1, box.y0, box.x1, box.y1}};
    for (int i = 0; i < DW_COUNT(edges); i++)
        if (borders_within(floor, edges[i], slot, DW_OUTSIDE))
            return true;
    return false;
}
