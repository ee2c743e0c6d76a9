#include "core/base/memory.h"
#include "core/manor/draw/journey/contents.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/plan.h"
#include "core/manor/house/windows.h"
#include "core/manor/names.h"
#include "core/manor/problems.h"

#include <math.h>

enum {
    SPOTS = 9 /* positions tried along each side of a room */
};

double dw_floor_plan_outer_wall(const DwFloorPlan *plan) {
    return 0.15 * pow(plan->unit, 0.8);
}

double dw_floor_plan_inner_wall(const DwFloorPlan *plan) {
    return 0.06 * pow(plan->unit, 0.8);
}

void dw_floor_plan_door_tiles(const DwFloorPlan *plan, int door, DwTile *swing, DwTile *back) {
    const DwDoorFacts facts = plan->analysis->doors[door];
    const DwDoor *tiles = &plan->manor->doors[door];
    /* Into the larger room, where the leaf is least in the way. */
    const bool into_a = plan->analysis->rooms[facts.a].area > plan->analysis->rooms[facts.b].area;
    *swing = into_a ? tiles->a : tiles->b;
    *back = into_a ? tiles->b : tiles->a;
}

void dw_room_layout_block(DwRoomLayout *room, DwRect rect, double weight) {
    const DwObstacle obstacle = {rect, weight};
    g_array_append_val(room->obstacles, obstacle);
}

double dw_room_layout_crowding(const DwRoomLayout *room, DwRect rect) {
    double cost = 0;
    for (guint i = 0; i < room->obstacles->len; i++) {
        const DwObstacle *other = &g_array_index(room->obstacles, DwObstacle, i);
        const double across = MIN(rect.x1, other->rect.x1) - MAX(rect.x0, other->rect.x0);
        const double down = MIN(rect.y1, other->rect.y1) - MAX(rect.y0, other->rect.y0);
        if (across > 1e-9 && down > 1e-9)
            cost += other->weight >= DW_SOLID ? INFINITY : other->weight * across * down;
    }
    return cost / ((rect.x1 - rect.x0) * (rect.y1 - rect.y0));
}

double dw_room_layout_find_spot(const DwRoomLayout *room, double width, double height, DwPoint wish,
                                DwPoint *centre) {
    const DwRect space = room->space;
    const double slack_x = space.x1 - space.x0 - width;
    const double slack_y = space.y1 - space.y0 - height;
    const double reach = MAX(space.x1 - space.x0, space.y1 - space.y0);
    double best = INFINITY;
    for (int i = 0; slack_x >= 0 && slack_y >= 0 && i < SPOTS * SPOTS; i++) {
        const int column = i % SPOTS;
        const int row = i / SPOTS;
        const DwPoint spot = {space.x0 + width / 2 + slack_x * column / (SPOTS - 1),
                              space.y0 + height / 2 + slack_y * row / (SPOTS - 1)};
        const double detour = 0.6 * (1.3 * fabs(spot.x - wish.x) + fabs(spot.y - wish.y)) / reach;
        const double cost =
            detour < best
                ? detour + dw_room_layout_crowding(room, dw_rect_around(spot, width, height))
                : INFINITY;
        if (cost < best) {
            best = cost;
            *centre = spot;
        }
    }
    return best;
}

static DwBox largest_inner_box(const DwManor *manor, int room, const DwRoomFacts *facts) {
    if (facts->area == dw_box_area(facts->box))
        return facts->box;
    const DwBox box = facts->box;
    g_autofree int *heights = DW_NEW(int, box.x1);
    DwBox best = {0};
    for (int y = box.y0; y < box.y1; y++) {
        for (int x = box.x0; x < box.x1; x++) {
            heights[x] = dw_manor_room_at(manor, x, y) == room ? heights[x] + 1 : 0;
            for (int left = x, height = heights[x]; left >= box.x0 && heights[left] > 0; left--) {
                height = MIN(height, heights[left]);
                if (height * (x + 1 - left) > dw_box_area(best))
                    best = (DwBox){left, y + 1 - height, x + 1, y + 1};
            }
        }
    }
    return best;
}

static void block_doors(DwFloorPlan *plan) {
    for (int door = 0; door < plan->manor->door_count; door++) {
        if (plan->analysis->doors[door].state == DW_DOOR_ASTRAY)
            continue;
        DwTile swing;
        DwTile back;
        dw_floor_plan_door_tiles(plan, door, &swing, &back);
        const DwPoint leaf = {swing.x + 0.5 + 0.1 * (back.x - swing.x),
                              swing.y + 0.5 + 0.1 * (back.y - swing.y)};
        dw_room_layout_block(&plan->rooms[dw_manor_room_at(plan->manor, swing.x, swing.y)],
                             dw_rect_around(leaf, 0.8, 0.8), 8);
    }
}

static void place_icon(DwRoomLayout *room, DwPlacedIcon icon, DwPoint wish) {
    const double largest = icon.size;
    for (int shrunk = 0; shrunk < 5; shrunk++) {
        icon.size = largest * (1 - 0.15 * shrunk);
        const double width = icon.size * (1 + 0.5 * (icon.count - 1));
        if (isfinite(
                dw_room_layout_find_spot(room, width + 0.1, icon.size + 0.1, wish, &icon.centre))) {
            dw_room_layout_block(room, dw_rect_around(icon.centre, width, icon.size), DW_SOLID);
            room->icons[room->icon_count++] = icon;
            return;
        }
    }
}

/* Pencils in a label of about the right size, so that the icons leave it space at every zoom. */
static void reserve_label(const DwFloorPlan *plan, int index, bool has_icons) {
    DwRoomLayout *room = &plan->rooms[index];
    g_autofree char *title = dw_room_title(&plan->manor->rooms[index]);
    const DwRect space = room->space;
    const double length = (0.19 * (double)g_utf8_strlen(title, -1) + 0.6) * plan->unit;
    const double width = MIN(length, space.x1 - space.x0);
    const double height = MIN(0.5 * plan->unit * ceil(length / width), 0.6 * (space.y1 - space.y0));
    DwPoint wish = dw_rect_centre(space);
    wish.y -= has_icons ? 0.5 * plan->unit : 0;
    room->label_centre = wish;
    dw_room_layout_find_spot(room, width, height, wish, &room->label_centre);
    dw_room_layout_block(room, dw_rect_around(room->label_centre, width, height), 12);
}

static void place_ends(DwFloorPlan *plan, int index) {
    const DwRoom *room = &plan->manor->rooms[index];
    DwRoomLayout *layout = &plan->rooms[index];
    DwPoint wish = dw_rect_centre(layout->space);
    wish.y += 0.35 * plan->unit;
    if (index == plan->manor->start)
        place_icon(
            layout,
            (DwPlacedIcon){DW_ICON_START, 1, plan->manor->start_locked, .size = 0.75 * plan->unit},
            wish);
    if (index == dw_analysis_goal(plan->analysis))
        place_icon(layout,
                   (DwPlacedIcon){DW_ICON_MAIN_ITEM, 1, room->locks & DW_LOCK_ITEM,
                                  .size = 0.9 * plan->unit},
                   wish);
}

static void place_contents(DwFloorPlan *plan, int index, bool troubled) {
    const DwRoom *room = &plan->manor->rooms[index];
    const DwScares scares = room->scares;
    DwRoomLayout *layout = &plan->rooms[index];
    const double unit = plan->unit;
    const bool side_item = room->item && index != dw_analysis_goal(plan->analysis);
    const guint pencilled = layout->obstacles->len;
    reserve_label(plan, index, scares.monster || side_item || scares.stingers || scares.lights);
    const DwPoint wish = {layout->label_centre.x, layout->label_centre.y + unit};
    const bool props_locked = room->locks & DW_LOCK_PROPS;
    if (scares.monster)
        place_icon(
            layout,
            (DwPlacedIcon){DW_ICON_MONSTER, 1, room->locks & DW_LOCK_MONSTER, .size = 0.98 * unit},
            wish);
    if (side_item)
        place_icon(
            layout,
            (DwPlacedIcon){DW_ICON_SIDE_ITEM, 1, room->locks & DW_LOCK_ITEM, .size = 0.72 * unit},
            wish);
    if (scares.stingers)
        place_icon(layout,
                   (DwPlacedIcon){DW_ICON_STINGER, MIN(scares.stingers, DW_MAX_STINGERS + 1),
                                  props_locked, .size = 0.56 * unit},
                   wish);
    if (scares.lights)
        place_icon(layout,
                   (DwPlacedIcon){DW_ICON_LIGHT, MIN(scares.lights, DW_MAX_LIGHTS + 1),
                                  props_locked, .size = 0.62 * unit},
                   wish);
    if (room->locks)
        place_icon(layout, (DwPlacedIcon){DW_ICON_LOCK, 1, .size = 0.46 * unit},
                   (DwPoint){layout->space.x1, layout->space.y0});
    if (troubled)
        place_icon(layout, (DwPlacedIcon){DW_ICON_PROBLEM, 1, .size = 0.6 * unit},
                   (DwPoint){layout->space.x0, layout->space.y0});
    g_array_remove_index(layout->obstacles, pencilled);
}

static void measure_house(DwFloorPlan *plan, const DwCurve *curve) {
    int area = 0;
    for (int room = 0; room < plan->manor->room_count; room++)
        area += plan->analysis->rooms[room].area;
    plan->unit = MAX(1, sqrt((double)area / MAX(6, plan->manor->room_count)) / 4.6);
    plan->top_tension = MAX(DW_CURVE_USUAL_TOP, dw_curve_highest(curve));
    for (int step = 0; step < plan->analysis->path_length; step++)
        plan->top_tension = MAX(plan->top_tension, plan->analysis->tension[step]);
    plan->top_tension = ceil(plan->top_tension);
}

/* These three return the icons that the legend needs. */

static unsigned find_troubles(const DwFloorPlan *plan, const DwCurve *curve, bool *troubled) {
    g_autoptr(GArray) problems = dw_manor_list_problems(plan->manor, plan->analysis, curve);
    unsigned icons = 0;
    for (guint i = 0; i < problems->len; i++) {
        const DwProblem problem = g_array_index(problems, DwProblem, i);
        if (problem.room >= 0)
            troubled[problem.room] = true;
        icons |= problem.room >= 0 || problem.door >= 0 ? 1U << DW_ICON_PROBLEM : 0;
    }
    return icons;
}

static unsigned lay_out_path(DwFloorPlan *plan, const bool *troubled) {
    block_doors(plan);
    for (int room = 0; room < plan->manor->room_count; room++)
        place_ends(plan, room);
    dw_floor_plan_lay_trail(plan);
    for (int room = 0; room < plan->manor->room_count; room++)
        if (plan->analysis->rooms[room].area > 0)
            place_contents(plan, room, troubled[room]);
    return (1U << DW_ICON_LOCK) - 1;
}

static unsigned lay_out_journey(DwFloorPlan *plan, const bool *troubled) {
    plan->trail = g_array_new(FALSE, FALSE, sizeof(DwPoint));
    plan->windows = dw_manor_windows(plan->manor, plan->analysis);
    return dw_contents_lay_out(plan, troubled);
}

DwPicture *dw_floor_plan_new(const DwDocument *document) {
    const DwManor *manor = dw_as_manor(document->level);
    DwFloorPlan *plan = DW_NEW(DwFloorPlan, 1);
    plan->manor = dw_manor_ref(manor);
    plan->analysis = dw_manor_analyse(manor);
    plan->rooms = DW_NEW(DwRoomLayout, manor->room_count);
    measure_house(plan, &document->intent.curve);
    const double inset = dw_floor_plan_outer_wall(plan) + 0.02;
    for (int room = 0; room < manor->room_count; room++) {
        const DwBox box = largest_inner_box(manor, room, &plan->analysis->rooms[room]);
        plan->rooms[room].space =
            (DwRect){box.x0 + inset, box.y0 + inset, box.x1 - inset, box.y1 - inset};
        plan->rooms[room].obstacles = g_array_new(FALSE, FALSE, sizeof(DwObstacle));
    }
    g_autofree bool *troubled = DW_NEW(bool, manor->room_count);
    unsigned icons = find_troubles(plan, &document->intent.curve, troubled);
    icons |= manor->paced ? lay_out_journey(plan, troubled) : lay_out_path(plan, troubled);
    icons |= dw_manor_has_locks(manor) ? 1U << DW_ICON_LOCK : 0;
    plan->picture = (DwPicture){.width = manor->width,
                                .height = manor->height,
                                .margin = 0.6 * plan->unit,
                                .icons = icons,
                                .floor_count = manor->floors.count > 1 ? manor->floors.count : 0};
    return &plan->picture;
}

void dw_floor_plan_free(DwPicture *picture) {
    DwFloorPlan *plan = (DwFloorPlan *)picture;
    for (int room = 0; room < plan->manor->room_count; room++)
        g_array_unref(plan->rooms[room].obstacles);
    g_array_unref(plan->trail);
    g_clear_pointer(&plan->route, dw_route_free);
    g_clear_pointer(&plan->windows, g_array_unref);
    g_free(plan->rooms);
    dw_analysis_unref(plan->analysis);
    dw_manor_unref(plan->manor);
    g_free(plan);
}
