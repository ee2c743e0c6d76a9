/* Cuts a massing into rooms. An arm is laid out as if it ran east from x = 0, with its corridor on
 * rows 0 and 1, and is then put beside the hall. */
#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/house/massing.h"

enum {
    CORRIDOR = 2,
    LONGEST_CORRIDOR = 10,
    BAY = 3, /* the narrowest that a row of rooms is cut, and the width of a stairwell */
    FLIGHT = 3,
    WING_ROOMS = 4, /* the depth of the rooms on a wing's inner side and at its end */
    MIDDLE = -1,
};

typedef struct {
    DwBox box;
    int floor;
    DwRoomUse use;
    DwCompass rises; /* for a flight of stairs */
} Part;

typedef struct {
    const DwMassing *massing;
    GArray *rooms, *flights; /* of Part; NULL when only measuring */
    int count;
    DwBox bounds;
    int floor, side;
    bool service;
    DwRandom random;
} Layout;

static DwBox beside_hall(const Layout *layout, DwBox box) {
    if (layout->side == 0)
        return (DwBox){-box.x1, box.y0, -box.x0, box.y1};
    return dw_box_moved(box, layout->side == MIDDLE ? 0 : layout->massing->hall_width, 0);
}

static int level_of(const Layout *layout) {
    return layout->floor + layout->massing->lowest;
}

static void add_room(Layout *layout, DwBox box, DwRoomRole role) {
    g_assert(dw_box_narrow_side(box) >= 2);
    box = beside_hall(layout, box);
    const Part room = {box, layout->floor, {role, layout->service && level_of(layout) == 0}};
    layout->bounds =
        dw_box_with_tile(dw_box_with_tile(layout->bounds, box.x0, box.y0), box.x1 - 1, box.y1 - 1);
    layout->count++;
    if (layout->rooms)
        g_array_append_val(layout->rooms, room);
}

static void add_flight(Layout *layout, DwBox box, DwCompass rises) {
    const bool mirrored =
        layout->side == 0 && (rises == DW_COMPASS_EAST || rises == DW_COMPASS_WEST);
    const Part flight = {beside_hall(layout, box), layout->floor,
                         .rises = mirrored ? (rises + 2) % DW_COMPASS_COUNT : rises};
    if (layout->flights)
        g_array_append_val(layout->flights, flight);
}

/* The part of a row of rooms from `first` to `end` along it, and from `near` to `far` away from its
 * corridor. The row lies `outward` of that. */
static DwBox part_of_row(DwBox row, DwCompass outward, int first, int end, int near, int far) {
    switch (outward) {
    case DW_COMPASS_NORTH:
        return (DwBox){row.x0 + first, row.y1 - far, row.x0 + end, row.y1 - near};
    case DW_COMPASS_SOUTH:
        return (DwBox){row.x0 + first, row.y0 + near, row.x0 + end, row.y0 + far};
    case DW_COMPASS_EAST:
        return (DwBox){row.x0 + near, row.y1 - end, row.x0 + far, row.y1 - first};
    default:
        return (DwBox){row.x1 - far, row.y1 - end, row.x1 - near, row.y1 - first};
    }
}

/* Flights turn back on each other from floor to floor, with a landing at both ends. */
static void add_stairwell(Layout *layout, DwBox row, DwCompass outward, int first, bool goes_up) {
    add_room(layout, part_of_row(row, outward, first, first + BAY, 0, FLIGHT + 2), DW_ROLE_STAIR);
    const bool out = layout->floor % 2 == 0;
    const int column = first + (out ? 0 : BAY - 1);
    if (goes_up)
        add_flight(layout, part_of_row(row, outward, column, column + 1, 1, FLIGHT + 1),
                   out ? outward : (outward + 2) % DW_COMPASS_COUNT);
}

/* `stair` is the part of the arm that a stairwell at the row's far end belongs to, if any. */
static void add_row(Layout *layout, DwBox row, DwCompass outward, DwBuilt stair) {
    const bool level = outward == DW_COMPASS_NORTH || outward == DW_COMPASS_SOUTH;
    const int depth = level ? dw_box_height(row) : dw_box_width(row);
    int length = level ? dw_box_width(row) : dw_box_height(row);
    if (stair) {
        const DwBuilt *built = layout->massing->arms[layout->side].built;
        const bool up =
            layout->floor + 1 < layout->massing->floor_count && built[layout->floor + 1] >= stair;
        if (up || (layout->floor > 0 && built[layout->floor - 1] >= stair))
            add_stairwell(layout, row, outward, length -= BAY, up);
    }
    const bool grand = level_of(layout) == 0 && !layout->service;
    for (int first = 0; first < length;) {
        const int left = length - first;
        int width = BAY + grand + dw_random_below(&layout->random, grand ? 3 : 2);
        if (left - width < BAY)
            width = left >= 2 * BAY + grand ? left / 2 : left;
        const bool closets =
            width == BAY && depth > 4 && length > 2 * BAY && dw_random_chance(&layout->random, 0.3);
        if (closets)
            add_room(layout, part_of_row(row, outward, first, first + width, 0, 2), DW_ROLE_ROOM);
        add_room(layout, part_of_row(row, outward, first, first + width, closets ? 2 : 0, depth),
                 DW_ROLE_ROOM);
        first += width;
    }
}

/* Doors divide a long one. */
static void add_corridor(Layout *layout, DwBox box, DwCompass outward) {
    const int length = outward == DW_COMPASS_NORTH ? dw_box_width(box) : dw_box_height(box);
    const int pieces = (length + LONGEST_CORRIDOR - 1) / LONGEST_CORRIDOR;
    for (int piece = 0; piece < pieces; piece++)
        add_room(layout,
                 part_of_row(box, outward, length * piece / pieces, length * (piece + 1) / pieces,
                             0, CORRIDOR),
                 DW_ROLE_CORRIDOR);
}

static bool has_cloister(const Layout *layout) {
    const DwArm *arms = layout->massing->arms;
    return layout->massing->cloister && arms[0].built[layout->floor] == DW_BUILT_WING &&
           arms[1].built[layout->floor] == DW_BUILT_WING;
}

static void add_wing(Layout *layout, const DwArm *arm) {
    const DwMassing *massing = layout->massing;
    const int turn = arm->length;
    const int outer = turn + CORRIDOR + arm->end;
    const int inner = turn >= WING_ROOMS + 2 ? turn - WING_ROOMS : turn;
    const int top = -massing->back - arm->wing;
    const bool capped = arm->capped_wing && !massing->cloister && arm->wing > WING_ROOMS + BAY;
    const int end = capped ? top + WING_ROOMS : top;
    add_corridor(layout, (DwBox){turn, end, turn + CORRIDOR, 0}, DW_COMPASS_EAST);
    add_row(layout, (DwBox){turn + CORRIDOR, end, outer, CORRIDOR}, DW_COMPASS_EAST,
            arm->wing_stair ? DW_BUILT_WING : DW_BUILT_NONE);
    if (inner < turn)
        add_row(layout,
                (DwBox){inner, end + (has_cloister(layout) ? CORRIDOR : 0), turn, -massing->back},
                DW_COMPASS_WEST, DW_BUILT_NONE);
    if (capped)
        add_room(layout, (DwBox){inner, top, outer, end}, DW_ROLE_ROOM);
}

static void add_arm(Layout *layout, const DwArm *arm) {
    const DwMassing *massing = layout->massing;
    const bool winged = arm->built[layout->floor] == DW_BUILT_WING;
    const int front = CORRIDOR + massing->front;
    const DwBox end = {arm->length, -massing->back,
                       arm->length + arm->end + (arm->wing ? CORRIDOR : 0), front + arm->pavilion};
    const bool one_end_room =
        arm->long_end_room && !arm->wing && arm->end > 3 && level_of(layout) == 0;
    /* Without a wing, both end rooms open off the corridor's end. */
    const int divide = one_end_room ? end.y0 : winged || arm->length == 0 ? CORRIDOR : 1;
    layout->service = false;
    add_corridor(layout, (DwBox){0, 0, arm->length + (winged ? CORRIDOR : 0), CORRIDOR},
                 DW_COMPASS_NORTH);
    add_row(layout, (DwBox){0, CORRIDOR, arm->length, front}, DW_COMPASS_SOUTH, DW_BUILT_NONE);
    add_room(layout, (DwBox){end.x0, divide, end.x1, end.y1}, DW_ROLE_ROOM);
    layout->service = layout->side == massing->service;
    add_row(layout, (DwBox){0, -massing->back, arm->length, 0}, DW_COMPASS_NORTH,
            arm->stair ? DW_BUILT_ARM : DW_BUILT_NONE);
    if (winged)
        add_wing(layout, arm);
    else if (!one_end_room)
        add_room(layout, (DwBox){end.x0, end.y0, end.x1, divide}, DW_ROLE_ROOM);
}

static void add_cloister(Layout *layout) {
    const DwMassing *massing = layout->massing;
    const DwArm *arms = massing->arms;
    const int top = -massing->back - arms[0].wing;
    const int east = massing->hall_width + arms[1].length;
    add_corridor(layout, (DwBox){-arms[0].length, top, east, top + CORRIDOR}, DW_COMPASS_NORTH);
    add_row(layout, (DwBox){-arms[0].length - CORRIDOR, top - WING_ROOMS, east + CORRIDOR, top},
            DW_COMPASS_NORTH, DW_BUILT_NONE);
}

static void add_centre(Layout *layout) {
    const DwMassing *massing = layout->massing;
    const int level = level_of(layout);
    const int width = massing->hall_width;
    const int front =
        CORRIDOR + massing->front + (level == 0 || level == 1 ? massing->hall_bay : 0);
    if (level == 0 && massing->porch)
        add_room(layout, (DwBox){1, front, width - 1, front + 2}, DW_ROLE_PORCH);
    add_room(layout, (DwBox){0, 0, width, front}, level == 0 ? DW_ROLE_HALL : DW_ROLE_LANDING);
    add_room(layout, (DwBox){0, -massing->back - massing->rear_bay, width, 0}, DW_ROLE_ROOM);
    if (level == 0 && layout->floor + 1 < massing->floor_count)
        add_flight(layout, (DwBox){2, CORRIDOR, width - 2, CORRIDOR + FLIGHT}, DW_COMPASS_NORTH);
}

/* The ground floor comes first, so that the start is room 0. */
static void lay_out(Layout *layout) {
    const DwMassing *massing = layout->massing;
    for (int i = 0; i < massing->floor_count; i++) {
        layout->floor = (i - massing->lowest) % massing->floor_count;
        layout->random = dw_random_stream(massing->seed, (uint64_t)layout->floor, 0);
        layout->side = MIDDLE;
        layout->service = false;
        if (massing->centre[layout->floor])
            add_centre(layout);
        if (has_cloister(layout))
            add_cloister(layout);
        for (layout->side = 0; layout->side < 2; layout->side++)
            if (massing->arms[layout->side].built[layout->floor])
                add_arm(layout, &massing->arms[layout->side]);
    }
}

int dw_massing_measure(const DwMassing *massing, DwTile *size) {
    Layout layout = {massing};
    lay_out(&layout);
    *size = (DwTile){dw_box_width(layout.bounds), dw_box_height(layout.bounds)};
    return layout.count;
}

static DwBox on_grid(const Layout *layout, DwFloors floors, const Part *part) {
    const DwBox floor = dw_floors_box(floors, part->floor + floors.lowest);
    return dw_box_moved(
        part->box, floor.x0 + (floors.width - dw_box_width(layout->bounds)) / 2 - layout->bounds.x0,
        floor.y0 + (floors.height - dw_box_height(layout->bounds)) / 2 - layout->bounds.y0);
}

DwManor *dw_massing_build(const DwMassing *massing, DwTile size, DwRoomUse **uses) {
    g_autoptr(GArray) rooms = g_array_new(FALSE, FALSE, sizeof(Part));
    g_autoptr(GArray) flights = g_array_new(FALSE, FALSE, sizeof(Part));
    Layout layout = {massing, rooms, flights};
    lay_out(&layout);
    g_assert(dw_box_width(layout.bounds) <= size.x && dw_box_height(layout.bounds) <= size.y);
    const DwFloors floors = {massing->lowest, massing->floor_count, size.x, size.y};
    DwManor *manor = dw_manor_new_with_floors(floors, layout.count);
    manor->paced = true;
    *uses = DW_NEW(DwRoomUse, layout.count);
    for (int room = 0; room < layout.count; room++) {
        const Part *part = &g_array_index(rooms, Part, room);
        const DwBox box = on_grid(&layout, floors, part);
        (*uses)[room] = part->use;
        for (int y = box.y0; y < box.y1; y++)
            for (int x = box.x0; x < box.x1; x++)
                manor->tiles[y * manor->width + x] = (int16_t)room;
    }
    for (guint i = 0; i < flights->len; i++) {
        const Part *flight = &g_array_index(flights, Part, i);
        dw_manor_add_stair(manor, &(DwStair){on_grid(&layout, floors, flight), flight->rises});
    }
    const DwBox start = on_grid(&layout, floors, &g_array_index(rooms, Part, 0));
    const int middle = (start.x0 + start.x1) / 2;
    manor->has_entrance = true;
    manor->entrance = (DwDoor){.a = {middle, start.y1 - 1}, .b = {middle, start.y1}};
    return manor;
}
