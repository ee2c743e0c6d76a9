#include "core/manor/house/massing.h"

enum {
    STAIR_DEPTH = 5,
    SHORTEST_ARM = 3,
    SHORTEST_WING = 5,
    SHORTEST_CLOISTER = 10,
    MOST_REFUSALS = 40,
};

static int ground_of(const DwMassing *massing) {
    return -massing->lowest;
}

static bool has_upper(const DwMassing *massing) {
    return ground_of(massing) + 1 < massing->floor_count;
}

static DwMassing smallest_house(int rooms, int floors, DwRandom *random) {
    DwMassing massing = {.floor_count = floors};
    massing.lowest = floors == 4 || (floors == 3 && dw_random_chance(random, 0.65)) ? -1 : 0;
    massing.hall_width =
        floors == 1 ? dw_random_between(random, 3, 5) : dw_random_between(random, 5, 6);
    massing.front = dw_random_between(random, 4, 5);
    const bool back_stair =
        floors > 2 || (floors == 2 && rooms >= 20 && dw_random_chance(random, 0.85));
    massing.back = back_stair ? STAIR_DEPTH : dw_random_between(random, 4, 5);
    massing.hall_bay = dw_random_between(random, floors > 1 && massing.front == 4, 2);
    massing.rear_bay = dw_random_below(random, 3);
    massing.porch = massing.hall_width > 4 && dw_random_chance(random, 0.3);
    massing.service = dw_random_below(random, 2);
    massing.seed = dw_random_next(random);
    for (int side = 0; side < 2; side++) {
        DwArm *arm = &massing.arms[side];
        arm->end = dw_random_between(random, 3, 5);
        arm->pavilion = dw_random_chance(random, 0.5) ? dw_random_between(random, 1, 2) : 0;
        arm->capped_wing = dw_random_chance(random, 0.6);
        arm->long_end_room = side != massing.service && rooms > 14 && dw_random_chance(random, 0.3);
        arm->stair = back_stair && side == massing.service;
        arm->length = arm->stair ? SHORTEST_ARM : 0;
    }
    for (int floor = 0; floor < floors; floor++) {
        const int level = floor + massing.lowest;
        massing.centre[floor] = level == 0 || level == 1;
        for (int side = 0; side < 2; side++)
            if (level == 0 || side == massing.service ||
                (level == 1 && (floors == 2 || rooms > 24)))
                massing.arms[side].built[floor] = DW_BUILT_ARM;
    }
    return massing;
}

/* Builds one more part of one floor, if the floor nearer the ground has it. */
static void extend_floor(DwMassing *massing, DwArm *arm, DwRandom *random) {
    const int ground = ground_of(massing);
    const bool upper_first = has_upper(massing) && arm->built[ground + 1] < arm->built[ground];
    const int floor = upper_first ? ground + 1 : dw_random_below(random, massing->floor_count);
    if (floor == ground)
        return;
    if (!massing->centre[floor])
        massing->centre[floor] = true;
    else if (arm->built[floor] < arm->built[floor + (floor < ground ? 1 : -1)])
        arm->built[floor]++;
}

static void grow_arm(DwMassing *massing, DwArm *arm, int rooms, DwRandom random) {
    const int per_floor = rooms / massing->floor_count;
    const int longest = per_floor < 10 ? 6 : 5 + per_floor / 4;
    const int step = dw_random_between(&random, 3, 4);
    const double roll = dw_random_unit(&random);
    if (roll < 0.15 * massing->floor_count - 0.15) {
        extend_floor(massing, arm, &random);
    } else if (arm->length == 0) {
        arm->length = step == 3 ? SHORTEST_ARM : SHORTEST_ARM + 2;
    } else if (roll < 0.75 && arm->length + step <= longest + 1) {
        arm->length += step;
    } else if (arm->wing == 0 && (per_floor >= 10 || roll > 0.9)) {
        arm->wing = SHORTEST_WING + step - 3;
        const int ground = ground_of(massing);
        arm->built[ground] = DW_BUILT_WING;
        if (has_upper(massing) && arm->built[ground + 1] &&
            dw_random_chance(&random, rooms > 30 ? 0.9 : 0.4))
            arm->built[ground + 1] = DW_BUILT_WING;
    } else if (arm->wing > 0 && (arm->wing < 2 * arm->length || roll > 0.9)) {
        arm->wing += step;
    }
}

/* Larger houses have more stairs, so that no wing is one long dead end. */
static void add_stairs(DwMassing *massing, int rooms) {
    for (int side = 0; has_upper(massing) && side < 2; side++) {
        DwArm *arm = &massing->arms[side];
        const DwBuilt upper = arm->built[ground_of(massing) + 1];
        arm->stair |= rooms >= 45 && arm->length > SHORTEST_ARM && massing->back == STAIR_DEPTH &&
                      upper != DW_BUILT_NONE;
        arm->wing_stair = arm->wing >= 11 && upper == DW_BUILT_WING;
        arm->end = arm->wing_stair ? STAIR_DEPTH : arm->end;
    }
}

DwMassing dw_massing_choose(int rooms, int floors, DwTile limit, DwRandom *random) {
    g_assert(rooms > 0 && floors >= 1 && floors <= DW_MAX_FLOORS);
    DwMassing massing = smallest_house(rooms, floors, random);
    const bool mirrored = dw_random_chance(random, rooms > 80 ? 0.7 : 0.35);
    const bool cloistered = dw_random_chance(random, 0.7);
    if (mirrored) {
        massing.arms[1].end = massing.arms[0].end;
        massing.arms[1].pavilion = massing.arms[0].pavilion;
        massing.arms[1].capped_wing = massing.arms[0].capped_wing;
        massing.arms[!massing.service].length = massing.arms[massing.service].length;
    }
    DwTile size;
    int count = dw_massing_measure(&massing, &size);
    for (int refusals = 0; count < rooms && refusals < MOST_REFUSALS;) {
        DwMassing grown = massing;
        const int chosen = dw_random_below(random, 2);
        const DwRandom step = {dw_random_next(random)};
        for (int side = 0; side < 2; side++)
            if (mirrored || side == chosen)
                grow_arm(&grown, &grown.arms[side], rooms, step);
        add_stairs(&grown, rooms);
        grown.cloister = cloistered && grown.arms[0].wing == grown.arms[1].wing &&
                         grown.arms[0].wing >= SHORTEST_CLOISTER;
        const int now = dw_massing_measure(&grown, &size);
        const bool fits =
            size.x <= limit.x && size.y <= limit.y && now - rooms <= rooms - count + 1;
        refusals = fits && now != count ? 0 : refusals + 1;
        massing = fits ? grown : massing;
        count = fits ? now : count;
    }
    return massing;
}
