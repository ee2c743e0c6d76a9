#include "core/manor/search/masonry.h"

#include "core/base/memory.h"

void dw_mason_init(DwMason *mason, const DwSite *site) {
    *mason = (DwMason){
        .touched = DW_NEW(int, site->slot_capacity),
        .is_touched = DW_NEW(bool, site->slot_capacity),
        .is_pending = DW_NEW(bool, site->slot_capacity),
        .heir = DW_NEW(int, site->slot_capacity),
        .piece = DW_NEW(int, site->width * site->height),
        .seen = DW_NEW(unsigned, site->width * site->height),
    };
}

void dw_mason_clear(DwMason *mason) {
    g_free(mason->touched);
    g_free(mason->is_touched);
    g_free(mason->is_pending);
    g_free(mason->heir);
    g_free(mason->piece);
    g_free(mason->seen);
}

void dw_mason_begin(DwMason *mason, DwFloor *floor) {
    for (int i = 0; i < mason->touched_count; i++)
        mason->is_touched[mason->touched[i]] = mason->is_pending[mason->touched[i]] = false;
    mason->floor = floor;
    mason->touched_count = 0;
    mason->trespassed = false;
}

void dw_mason_touch(DwMason *mason, int slot) {
    if (!mason->is_touched[slot])
        mason->touched[mason->touched_count++] = slot;
    mason->is_touched[slot] = mason->is_pending[slot] = true;
}

/* Boxes only grow here; tighten_box() shrinks them when the job ends. */
static void give(DwMason *mason, int x, int y, int slot) {
    DwFloor *floor = mason->floor;
    const int old = dw_floor_at(floor, x, y);
    if (old == slot)
        return;
    const int tile = y * floor->width + x;
    if (old == DW_OUTSIDE || floor->site->pinned[tile] ||
        floor->site->locks[slot] & DW_LOCK_SHAPE) {
        mason->trespassed = true;
        return;
    }
    floor->tiles[tile] = (int16_t)slot;
    floor->room_count -= --floor->plots[old].area == 0;
    floor->room_count += floor->plots[slot].area++ == 0;
    floor->plots[slot].box = dw_box_with_tile(floor->plots[slot].box, x, y);
    mason->heir[old] = slot;
    dw_mason_touch(mason, old);
    dw_mason_touch(mason, slot);
}

static bool holds_any(const DwFloor *floor, int slot, DwBox box) {
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (floor->tiles[y * floor->width + x] == slot)
                return true;
    return false;
}

static void tighten_box(DwFloor *floor, int slot) {
    DwBox *box = &floor->plots[slot].box;
    if (floor->plots[slot].area == 0) {
        floor->plots[slot] = (DwSlotGround){0};
        return;
    }
    while (!holds_any(floor, slot, (DwBox){box->x0, box->y0, box->x1, box->y0 + 1}))
        box->y0++;
    while (!holds_any(floor, slot, (DwBox){box->x0, box->y1 - 1, box->x1, box->y1}))
        box->y1--;
    while (!holds_any(floor, slot, (DwBox){box->x0, box->y0, box->x0 + 1, box->y1}))
        box->x0++;
    while (!holds_any(floor, slot, (DwBox){box->x1 - 1, box->y0, box->x1, box->y1}))
        box->x1--;
}

/* Lists in `piece` the tiles of one room that are joined to (x, y) within `bounds` and not yet seen
 * under the present stamp. Each is packed as y << 16 | x. Returns how many. */
static int flood(DwMason *mason, int x, int y, DwBox bounds) {
    const DwFloor *floor = mason->floor;
    const int slot = floor->tiles[y * floor->width + x];
    int count = 0;
    mason->piece[count++] = y << 16 | x;
    mason->seen[y * floor->width + x] = mason->stamp;
    for (int head = 0; head < count; head++) {
        const int here = mason->piece[head];
        const int tile = (here >> 16) * floor->width + (here & 0xffff);
        const struct {
            bool open;
            int tile, packed;
        } ways[] = {
            {(here & 0xffff) + 1 < bounds.x1, tile + 1, here + 1},
            {(here & 0xffff) > bounds.x0, tile - 1, here - 1},
            {(here >> 16) + 1 < bounds.y1, tile + floor->width, here + (1 << 16)},
            {(here >> 16) > bounds.y0, tile - floor->width, here - (1 << 16)},
        };
        for (int i = 0; i < DW_COUNT(ways); i++) {
            if (ways[i].open && floor->tiles[ways[i].tile] == slot &&
                mason->seen[ways[i].tile] != mason->stamp) {
                mason->seen[ways[i].tile] = mason->stamp;
                mason->piece[count++] = ways[i].packed;
            }
        }
    }
    return count;
}

static void give_piece(DwMason *mason, int count, int slot) {
    for (int i = 0; i < count; i++)
        give(mason, mason->piece[i] & 0xffff, mason->piece[i] >> 16, slot);
}

/* Floods the piece that has the first tile of the room's top row. */
static int flood_first_piece(DwMason *mason, int slot) {
    const DwBox box = mason->floor->plots[slot].box;
    int x = box.x0;
    while (dw_floor_at(mason->floor, x, box.y0) != slot)
        x++;
    mason->stamp++;
    return flood(mason, x, box.y0, box);
}

static bool is_whole(DwMason *mason, int slot) {
    const DwSlotGround *plot = &mason->floor->plots[slot];
    return dw_plot_is_box(plot) || flood_first_piece(mason, slot) == plot->area;
}

void dw_mason_shift(DwMason *mason, DwWallSpot spot, DwReach reach, int distance) {
    int first = 0;
    int last = 0;
    const DwFloor *floor = mason->floor;
    dw_wall_extent(floor->tiles, floor->width, floor->height, spot, reach, &first, &last);
    if (distance < 0)
        spot = dw_wall_reversed(spot);
    for (int offset = first; offset <= last; offset++) {
        const DwWallSpot here = dw_wall_along(spot, offset);
        const int slot = dw_floor_at(floor, here.x, here.y);
        for (int step = 1; step <= abs(distance); step++)
            give(mason, here.x + step * here.dx, here.y + step * here.dy, slot);
    }
}

static void give_within(DwMason *mason, DwBox box, int from, int to) {
    const DwFloor *floor = mason->floor;
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (floor->tiles[y * floor->width + x] == from)
                give(mason, x, y, to);
}

void dw_mason_split(DwMason *mason, DwWallSpot spot, int new_slot) {
    const int slot = dw_floor_at(mason->floor, spot.x, spot.y);
    const DwSlotGround *plot = &mason->floor->plots[slot];
    DwBox side = plot->box;
    if (spot.dx > 0)
        side.x1 = spot.x + 1;
    else if (spot.dx < 0)
        side.x0 = spot.x;
    else if (spot.dy > 0)
        side.y1 = spot.y + 1;
    else
        side.y0 = spot.y;
    if (dw_plot_is_box(plot)) {
        give_within(mason, side, slot, new_slot);
        return;
    }
    mason->stamp++;
    give_piece(mason, flood(mason, spot.x, spot.y, side), new_slot);
}

void dw_mason_merge(DwMason *mason, int slot, int gone) {
    give_within(mason, mason->floor->plots[gone].box, gone, slot);
}

bool dw_mason_inspect(DwMason *mason) {
    DwFloor *floor = mason->floor;
    if (mason->trespassed)
        return false;
    for (int i = 0; i < mason->touched_count; i++) {
        const int slot = mason->touched[i];
        DwSlotGround *plot = &floor->plots[slot];
        if (plot->area < DW_ROOM_MIN_TILES && (plot->area > 0 || floor->site->kept[slot]))
            return false;
        tighten_box(floor, slot);
        const int slivers = dw_floor_count_slivers(floor, slot);
        if (slivers > plot->slivers || !is_whole(mason, slot))
            return false;
        plot->slivers = slivers;
    }
    return mason->touched_count > 0;
}

/* Hands the last flood's tiles to a neighbour, or makes a room of them if they stand alone. */
static bool assimilate_piece(DwMason *mason, int count, int slot) {
    DwFloor *floor = mason->floor;
    int heir = -1;
    for (int i = 0; i < count && heir < 0; i++) {
        const int x = mason->piece[i] & 0xffff;
        const int y = mason->piece[i] >> 16;
        const int around[] = {dw_floor_at(floor, x + 1, y), dw_floor_at(floor, x - 1, y),
                              dw_floor_at(floor, x, y + 1), dw_floor_at(floor, x, y - 1)};
        for (int k = 0; k < DW_COUNT(around); k++)
            if (around[k] != DW_OUTSIDE && around[k] != slot &&
                !(floor->site->locks[around[k]] & DW_LOCK_SHAPE))
                heir = around[k];
    }
    if (heir < 0 && count >= DW_ROOM_MIN_TILES && floor->plots[floor->site->source_slots].area == 0)
        heir = floor->site->source_slots;
    if (heir >= 0)
        give_piece(mason, count, heir);
    return heir >= 0 && !mason->trespassed;
}

/* Floods the piece that a split room can best spare: its smallest, sparing one with a pin. */
static int flood_least_piece(DwMason *mason, int slot) {
    const DwFloor *floor = mason->floor;
    const DwBox box = floor->plots[slot].box;
    DwTile least = {0};
    int least_worth = G_MAXINT;
    mason->stamp++;
    for (int y = box.y0; y < box.y1; y++) {
        for (int x = box.x0; x < box.x1; x++) {
            const int tile = y * floor->width + x;
            if (floor->tiles[tile] != slot || mason->seen[tile] == mason->stamp)
                continue;
            const int count = flood(mason, x, y, box);
            bool pinned = false;
            for (int i = 0; floor->site->forced_count && i < count; i++)
                pinned |= floor->site->pinned[(mason->piece[i] >> 16) * floor->width +
                                              (mason->piece[i] & 0xffff)];
            const int worth = count + (pinned ? floor->plots[slot].area : 0);
            if (worth < least_worth) {
                least_worth = worth;
                least = (DwTile){x, y};
            }
        }
    }
    mason->stamp++;
    return flood(mason, least.x, least.y, box);
}

static bool repair_room(DwMason *mason, int slot) {
    const DwSlotGround *plot = &mason->floor->plots[slot];
    tighten_box(mason->floor, slot);
    if (plot->area > 0 && !is_whole(mason, slot))
        return assimilate_piece(mason, flood_least_piece(mason, slot), slot);
    if (plot->area >= DW_ROOM_MIN_TILES)
        return true;
    if (mason->floor->site->kept[slot])
        return false;
    return plot->area == 0 || assimilate_piece(mason, flood_first_piece(mason, slot), slot);
}

bool dw_mason_repair(DwMason *mason) {
    for (int i = 0; i < mason->touched_count && !mason->trespassed; i++) {
        const int slot = mason->touched[i];
        if (!mason->is_pending[slot])
            continue;
        mason->is_pending[slot] = false;
        if (!repair_room(mason, slot))
            return false;
        /* Mending one room changes others; each mend leaves fewer pieces, so this ends. */
        if (mason->is_pending[slot])
            i = -1;
    }
    return !mason->trespassed;
}
