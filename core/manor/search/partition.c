#include "core/manor/search/partition.h"

#include "core/manor/proportions.h"

static bool cut_at_inside_corner(const DwFloor *floor, int slot, DwRandom *random,
                                 DwWallSpot *cut) {
    const DwBox box = floor->plots[slot].box;
    int found = 0;
    for (int y = box.y0; y + 1 < box.y1; y++) {
        for (int x = box.x0; x + 1 < box.x1; x++) {
            const int16_t *tile = &floor->tiles[y * floor->width + x];
            const bool mine[] = {tile[0] == slot, tile[1] == slot, tile[floor->width] == slot,
                                 tile[floor->width + 1] == slot};
            if (mine[0] + mine[1] + mine[2] + mine[3] != 3 || dw_random_below(random, ++found) > 0)
                continue;
            const int gap_x = !mine[1] || !mine[3];
            const int gap_y = !mine[2] || !mine[3];
            if (dw_random_chance(random, 0.5))
                *cut = (DwWallSpot){x + gap_x, y + !gap_y, gap_x ? -1 : 1, 0};
            else
                *cut = (DwWallSpot){x + !gap_x, y + gap_y, 0, gap_y ? -1 : 1};
        }
    }
    return found > 0;
}

static double mean_area(const DwSite *site) {
    return (double)site->house_area / site->wanted_rooms;
}

bool dw_partition_choose_cut(const DwFloor *floor, int slot, DwRandom *random, DwWallSpot *cut) {
    const DwSlotGround *plot = &floor->plots[slot];
    if (plot->area < 2 * DW_ROOM_MIN_TILES || floor->site->locks[slot] & DW_LOCK_SHAPE)
        return false;
    if (!dw_plot_is_box(plot) && dw_random_chance(random, 0.8))
        return cut_at_inside_corner(floor, slot, random, cut);

    const DwBox box = plot->box;
    const double mean = mean_area(floor->site);
    const int passage = dw_passage_width(mean);
    const bool strip =
        dw_box_narrow_side(box) >= 2 * passage && dw_box_long_side(box) >= 3 * passage &&
        dw_box_long_side(box) * passage <= 1.6 * mean && dw_random_chance(random, 0.45);
    const bool wide =
        4 * dw_box_width(box) + dw_random_between(random, -5, 5) > 4 * dw_box_height(box);
    const bool vertical = wide != strip;
    const int span = vertical ? dw_box_width(box) : dw_box_height(box);
    const int breadth = vertical ? dw_box_height(box) : dw_box_width(box);
    const int least = MAX(MAX(passage, span / 4), (DW_ROOM_MIN_TILES + breadth - 1) / breadth);
    if (span < 2 * least)
        return false;
    const int depth = strip ? passage : dw_random_between(random, least, span - least);
    const int along = dw_random_below(random, breadth);
    const bool from_start = dw_random_chance(random, 0.5);
    const int offset = from_start ? depth - 1 : span - depth;
    const int direction = from_start ? 1 : -1;
    *cut = vertical ? (DwWallSpot){box.x0 + offset, box.y0 + along, direction, 0}
                    : (DwWallSpot){box.x0 + along, box.y0 + offset, 0, direction};
    return dw_floor_at(floor, cut->x, cut->y) == slot;
}

/* Joins every room that no lock keeps with its like, leaving a few large regions to divide. */
static void clear_unlocked(DwFloor *floor, DwMason *mason) {
    const DwSite *site = floor->site;
    for (int slot = 0; slot < site->source_slots; slot++) {
        if (site->kept[slot] || floor->plots[slot].area == 0)
            continue;
        const int region = dw_floor_free_slot(floor, -1);
        if (region < 0)
            return;
        dw_mason_begin(mason, floor);
        dw_mason_merge(mason, region, slot);
        for (bool grew = true; grew;) {
            grew = false;
            for (int other = 0; other <= site->source_slots; other++) {
                if (!site->kept[other] && dw_floor_touching(floor, other, region)) {
                    dw_mason_merge(mason, region, other);
                    grew = true;
                }
            }
        }
        dw_mason_repair(mason);
        floor->plots[region].slivers = dw_floor_count_slivers(floor, region);
    }
}

/* How readily a room is divided again. Some are spared, to become halls and passages. */
static double draw_weight(const DwFloor *floor, int slot, DwRandom *random) {
    const DwSlotGround *plot = &floor->plots[slot];
    const double mean = mean_area(floor->site);
    if (plot->area == 0 || floor->site->kept[slot])
        return 0;
    if (!dw_plot_is_box(plot))
        return 4.0 * plot->area;
    const double stretch = (double)dw_box_long_side(plot->box) / dw_box_narrow_side(plot->box);
    if (dw_passage_likeness(plot->box, mean) >= 1 && stretch <= 6)
        return 0.5 * plot->area;
    if (stretch <= 2 && plot->area < 3.2 * mean && dw_random_chance(random, 0.25))
        return 0.3 * plot->area;
    return plot->area * (0.6 + 0.8 * dw_random_unit(random)) * MAX(1, stretch / 2);
}

/* Returns the new room's slot, or -1 with the floor as it was. */
static int divide(DwFloor *floor, DwMason *mason, int slot, DwRandom *random) {
    DwWallSpot cut = {0};
    const int new_slot = dw_floor_free_slot(floor, -1);
    if (new_slot < 0 || !dw_partition_choose_cut(floor, slot, random, &cut))
        return -1;
    const DwSlotGround before = floor->plots[slot];
    /* Slivers that the region has already may end up in either half. */
    floor->plots[new_slot].slivers = before.slivers;
    dw_mason_begin(mason, floor);
    dw_mason_split(mason, cut, new_slot);
    if (dw_mason_inspect(mason) && floor->plots[slot].area > 0 &&
        floor->plots[slot].slivers + floor->plots[new_slot].slivers <= before.slivers)
        return new_slot;
    dw_mason_merge(mason, slot, new_slot);
    floor->plots[slot] = before;
    floor->plots[new_slot] = (DwSlotGround){0};
    return -1;
}

void dw_partition_site(DwFloor *floor, DwMason *mason, int room_count, double *weights,
                       DwRandom *random) {
    dw_floor_lay_ground(floor);
    clear_unlocked(floor, mason);
    for (int slot = 0; slot < floor->site->slot_capacity; slot++)
        weights[slot] = slot < floor->slots ? draw_weight(floor, slot, random) : 0;
    while (floor->room_count < room_count) {
        int slot = 0;
        for (int other = 1; other < floor->slots; other++)
            slot = weights[other] > weights[slot] ? other : slot;
        if (weights[slot] < 0.5)
            return;
        const int new_slot = divide(floor, mason, slot, random);
        if (new_slot < 0) {
            weights[slot] *= floor->plots[slot].area < 2 * DW_ROOM_MIN_TILES ? 0 : 0.8;
            continue;
        }
        weights[slot] = draw_weight(floor, slot, random);
        weights[new_slot] = draw_weight(floor, new_slot, random);
    }
}
