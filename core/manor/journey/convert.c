#include "core/manor/journey/convert.h"

#include "core/base/text.h"
#include "core/manor/analysis.h"
#include "core/manor/floors.h"
#include "core/manor/house/typing.h"
#include "core/manor/names.h"

bool dw_manor_has_front_door(const DwManor *manor) {
    const DwDoor *door = &manor->entrance;
    return manor->has_entrance && abs(door->a.x - door->b.x) + abs(door->a.y - door->b.y) == 1 &&
           dw_box_holds(dw_floors_box(manor->floors, 0), door->a.x, door->a.y) &&
           dw_manor_room_at(manor, door->a.x, door->a.y) == manor->start &&
           dw_manor_room_at(manor, door->b.x, door->b.y) == DW_OUTSIDE;
}

/* Tiles of outer wall on the nearer side of a spot. */
static int clearance(const DwManor *manor, DwWallSpot spot) {
    int first = 0;
    int last = 0;
    dw_wall_extent(manor->tiles, manor->width, manor->height, spot, DW_REACH_PAIR, &first, &last);
    return MIN(-first, last);
}

bool dw_manor_hang_front_door(DwManor *manor) {
    g_assert(manor->paced);
    if (dw_manor_has_front_door(manor))
        return true;
    const DwBox ground = dw_floors_box(manor->floors, 0);
    int most = -1;
    for (int y = ground.y0; y < ground.y1; y++) {
        for (int x = ground.x0; x < ground.x1; x++) {
            for (DwCompass way = 0;
                 dw_manor_room_at(manor, x, y) == manor->start && way < DW_COMPASS_COUNT; way++) {
                const DwTile step = dw_compass_step(way);
                const DwWallSpot spot = {x, y, step.x, step.y};
                if (dw_wall_far(manor, spot) != DW_OUTSIDE || dw_manor_stair_at(manor, x, y) >= 0)
                    continue;
                const int worth = 2 * clearance(manor, spot) + 3 * (way == DW_COMPASS_SOUTH);
                if (worth <= most)
                    continue;
                most = worth;
                manor->entrance.a = (DwTile){x, y};
                manor->entrance.b = (DwTile){x + step.x, y + step.y};
            }
        }
    }
    return manor->has_entrance = most >= 0;
}

/* The room with an outer wall that is fewest doors from the start. */
static int nearest_outer_room(const DwManor *manor, const DwAnalysis *analysis) {
    g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(manor);
    int best = manor->start;
    for (int room = 0; room < manor->room_count; room++) {
        const int depth = analysis->rooms[room].depth;
        if (adjacency->rooms[room].outer && depth >= 0 &&
            (!adjacency->rooms[best].outer || depth < analysis->rooms[best].depth))
            best = room;
    }
    return best;
}

DwManor *dw_manor_to_journey(const DwManor *manor, const DwIntent *intent) {
    g_assert(!manor->paced);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    DwManor *journey = dw_manor_copy(manor);
    journey->paced = true;
    journey->goal = dw_analysis_goal(analysis);
    if (!manor->start_locked)
        journey->start = nearest_outer_room(manor, analysis);
    dw_manor_hang_front_door(journey);
    for (int index = 0; index < journey->room_count; index++) {
        DwRoom *room = &journey->rooms[index];
        room->scares.monster &= (room->locks & DW_LOCK_MONSTER) != 0;
        room->scares.stingers = room->locks & DW_LOCK_PROPS ? room->scares.stingers : 0;
        if (!room->locks && !dw_room_has_own_name(room))
            dw_text_set_shared(&room->name, NULL);
    }
    dw_manor_type_rooms(journey, intent->seed);
    dw_manor_retrace(journey);
    return journey;
}
