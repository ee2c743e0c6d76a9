#include "core/manor/draw/journey/contents.h"

#include "core/draw/legend.h"
#include "core/manor/draw/journey/doors.h"
#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/journey/stairs.h"
#include "core/manor/draw/keys.h"

#include <math.h>

enum {
    RINGS = 14,      /* of spots round a wish, a quarter of a tile apart */
    USUAL_TILE = 14, /* pixels: up to here, icons are as large as they were placed */
    CANDLE_TILE = 18,
};

static const double ROUTE_WEIGHT = 5;
static const double STAIR_WEIGHT = 30;
static const double NAME_WEIGHT = 3;

bool dw_contents_fit(const DwManor *manor, int room, DwRect rect) {
    const double wall = 0.1;
    for (int y = (int)floor(rect.y0 - wall); y < rect.y1 + wall; y++)
        for (int x = (int)floor(rect.x0 - wall); x < rect.x1 + wall; x++)
            if (dw_manor_room_at(manor, x, y) != room)
                return false;
    return true;
}

bool dw_contents_find_spot(const DwManor *manor, int room, const DwRoomLayout *layout,
                           DwExtent extent, DwPoint wish, DwPoint *centre) {
    const double pitch = 0.25;
    double best = INFINITY;
    for (int ring = 0; ring <= RINGS && ring * pitch < best; ring++) {
        for (int down = -ring; down <= ring; down++) {
            for (int across = -ring; across <= ring; across += abs(down) == ring ? 1 : 2 * ring) {
                const DwPoint spot = {wish.x + pitch * across, wish.y + pitch * down};
                const DwRect rect = dw_rect_around(spot, extent.width, extent.height);
                const double cost =
                    dw_contents_fit(manor, room, rect)
                        ? pitch * hypot(across, down) + dw_room_layout_crowding(layout, rect)
                        : INFINITY;
                if (cost < best) {
                    best = cost;
                    *centre = spot;
                }
            }
        }
    }
    return isfinite(best);
}

static void place(DwFloorPlan *plan, int room, DwPlacedIcon icon, DwPoint wish) {
    DwRoomLayout *layout = &plan->rooms[room];
    const double largest = icon.size * plan->unit;
    for (int shrunk = 0; shrunk < 4 && layout->icon_count < DW_MAX_ROOM_ICONS; shrunk++) {
        icon.size = largest * (1 - 0.17 * shrunk);
        const DwExtent extent = {icon.size * (1 + 0.5 * (icon.count - 1)), icon.size};
        if (dw_contents_find_spot(plan->manor, room, layout, extent, wish, &icon.centre)) {
            dw_room_layout_block(layout, dw_rect_around(icon.centre, extent.width, extent.height),
                                 DW_SOLID);
            layout->icons[layout->icon_count++] = icon;
            return;
        }
    }
}

static void block_at(DwFloorPlan *plan, DwTile tile, DwRect rect, double weight) {
    const int room = dw_manor_room_at(plan->manor, tile.x, tile.y);
    if (room != DW_OUTSIDE)
        dw_room_layout_block(&plan->rooms[room], rect, weight);
}

static unsigned block_ways(DwFloorPlan *plan) {
    const DwManor *manor = plan->manor;
    const DwView usual = {.scale = USUAL_TILE};
    unsigned icons = 0;
    if (manor->has_entrance)
        block_at(plan, manor->entrance.a, dw_doors_mark_rect(&manor->entrance, &usual),
                 STAIR_WEIGHT);
    for (int i = 0; i < 2 * manor->stair_count; i++) {
        const DwFlight flight = dw_flight_of(manor, i / 2, i % 2);
        const DwBox box = flight.box;
        if (dw_box_area(box) <= 0)
            continue;
        block_at(plan, (DwTile){box.x0, box.y0}, (DwRect){box.x0, box.y0, box.x1, box.y1},
                 STAIR_WEIGHT);
        block_at(plan, (DwTile){box.x0, box.y0}, dw_flight_tag_rect(flight, &usual), DW_SOLID);
    }
    for (int i = 0; i < manor->door_count; i++) {
        const DwDoor *door = &manor->doors[i];
        icons |= (door->needs ? 1U << DW_ICON_KEYHOLE : 0) |
                 (door->opens_from != DW_BOLT_NONE ? 1U << DW_ICON_BOLT : 0);
        for (int side = 0; (door->needs || door->opens_from != DW_BOLT_NONE) && side < 2; side++)
            block_at(plan, side ? door->b : door->a, dw_doors_mark_rect(door, &usual), DW_SOLID);
    }
    return icons;
}

static void block_route(DwFloorPlan *plan) {
    const DwDrawnRoute *route = plan->route;
    for (int i = 1; i < (int)route->corners->len; i++) {
        const DwRouteCorner *from = dw_route_corner(route, i - 1);
        const DwRouteCorner *to = dw_route_corner(route, i);
        const DwRect run = {MIN(from->at.x, to->at.x) - 0.2, MIN(from->at.y, to->at.y) - 0.2,
                            MAX(from->at.x, to->at.x) + 0.2, MAX(from->at.y, to->at.y) + 0.2};
        if (!to->begins)
            dw_room_layout_block(&plan->rooms[plan->analysis->path[from->step]], run, ROUTE_WEIGHT);
    }
}

/* Below the middle, which leaves the top of the room to its name; on a spot that the route has. */
static DwPoint usual_wish(const DwRoomLayout *layout) {
    const DwPoint centre = dw_rect_centre(layout->space);
    return (DwPoint){floor(2 * centre.x + 0.25) / 2, floor(2 * centre.y + 1.25) / 2};
}

/* What the route calls at. */
static void place_errands(DwFloorPlan *plan, int index) {
    const DwManor *manor = plan->manor;
    const DwRoom *room = &manor->rooms[index];
    const DwPoint wish = usual_wish(&plan->rooms[index]);
    const DwDoor *front = &manor->entrance;
    const bool at_door =
        manor->has_entrance && dw_manor_room_at(manor, front->a.x, front->a.y) == index;
    const DwPoint mat = {front->a.x + 0.5 + 0.5 * (front->a.x - front->b.x),
                         front->a.y + 0.5 + 0.5 * (front->a.y - front->b.y)};
    const bool locked = room->locks & DW_LOCK_ITEM;
    if (index == manor->start)
        place(plan, index, (DwPlacedIcon){DW_ICON_START, 1, manor->start_locked, .size = 1},
              at_door ? mat : wish);
    if (index == manor->goal)
        place(plan, index, (DwPlacedIcon){DW_ICON_MAIN_ITEM, 1, locked, .size = 1.45}, wish);
    for (DwKeys left = room->keys; left; left &= left - 1)
        place(plan, index,
              (DwPlacedIcon){DW_ICON_KEY, 1, locked, .size = 1.55,
                             .key = dw_key(dw_keys_first(left))},
              wish);
}

static DwPlacedIcon event_icon(DwBeatEvent event, bool locked, int number) {
    return (DwPlacedIcon){dw_event_icon(event), 1, locked,
                          .size = dw_event_is_danger(event) ? 1.35 : 1.1, .number = number};
}

static int most_lights(const DwFloorPlan *plan, int room) {
    const DwJourney *journey = plan->analysis->journey;
    int lights = plan->manor->rooms[room].scares.lights;
    for (int step = journey->first_beats[room]; step >= 0 && step < journey->length; step++)
        if (journey->beats[step].room == room)
            lights = MAX(lights, journey->beats[step].lights);
    return MIN(lights, DW_MAX_LIGHTS + 1);
}

static void place_rest(DwFloorPlan *plan, int index, bool troubled) {
    const DwRoom *room = &plan->manor->rooms[index];
    const DwRect space = plan->rooms[index].space;
    const DwPoint wish = usual_wish(&plan->rooms[index]);
    const bool props_locked = room->locks & DW_LOCK_PROPS;
    const DwBeatEvent event = dw_side_room_event(room);
    const int lights = most_lights(plan, index);
    if (troubled)
        place(plan, index, (DwPlacedIcon){DW_ICON_PROBLEM, 1, .size = 0.85},
              (DwPoint){space.x0 + 0.45, space.y0 + 0.45});
    if (event && plan->analysis->journey->first_beats[index] < 0)
        place(plan, index,
              event_icon(event, room->scares.monster ? room->locks & DW_LOCK_MONSTER : props_locked,
                         0),
              wish);
    if (room->safe)
        place(plan, index, (DwPlacedIcon){DW_ICON_SAFE, 1, .size = 1.1}, wish);
    if (room->item && index != plan->manor->goal)
        place(plan, index,
              (DwPlacedIcon){DW_ICON_CASKET, 1, room->locks & DW_LOCK_ITEM, .size = 0.8}, wish);
    if (room->locks)
        place(plan, index, (DwPlacedIcon){DW_ICON_LOCK, 1, .size = 0.62},
              (DwPoint){space.x1 - 0.35, space.y0 + 0.35});
    if (lights)
        place(plan, index, (DwPlacedIcon){DW_ICON_LIGHT, lights, props_locked, .size = 0.66},
              (DwPoint){space.x1 - 0.5, space.y1 - 0.4});
}

/* Keeps a line for the room's name, so that icons go elsewhere if they can. */
static void reserve_name(DwRoomLayout *layout, double unit) {
    const double width = MIN(4 * unit, layout->space.x1 - layout->space.x0);
    const double height = MIN(1.1 * unit, layout->space.y1 - layout->space.y0);
    DwPoint wish = dw_rect_centre(layout->space);
    wish.y -= 0.4 * unit;
    layout->label_centre = wish;
    dw_room_layout_find_spot(layout, width, height, wish, &layout->label_centre);
    dw_room_layout_block(layout, dw_rect_around(layout->label_centre, width, height), NAME_WEIGHT);
}

/* What is solid has a size that depends on the zoom, so the writing measures it again. */
static void keep_floor_obstacles(DwRoomLayout *layout) {
    for (guint i = layout->obstacles->len; i-- > 0;) {
        const double weight = g_array_index(layout->obstacles, DwObstacle, i).weight;
        if (weight >= DW_SOLID || weight <= NAME_WEIGHT)
            g_array_remove_index(layout->obstacles, i);
    }
}

unsigned dw_contents_lay_out(DwFloorPlan *plan, const bool *troubled) {
    const DwJourney *journey = plan->analysis->journey;
    const int count = plan->manor->room_count;
    g_assert(journey && !plan->route);
    unsigned icons = DW_LEGEND_JOURNEY | block_ways(plan);
    for (int room = 0; room < count; room++)
        if (plan->analysis->rooms[room].area > 0)
            place_errands(plan, room);
    plan->route = dw_route_new(plan);
    block_route(plan);
    for (int room = 0; room < count; room++)
        if (plan->analysis->rooms[room].area > 0)
            reserve_name(&plan->rooms[room], plan->unit);
    for (int step = 0; step < journey->length; step++) {
        const DwBeatFacts *beat = &journey->beats[step];
        if (beat->event)
            place(plan, beat->room, event_icon(beat->event, beat->locked, step + 1),
                  dw_route_corner(plan->route, plan->route->stops[step])->at);
    }
    for (int room = 0; room < count; room++) {
        DwRoomLayout *layout = &plan->rooms[room];
        if (plan->analysis->rooms[room].area > 0)
            place_rest(plan, room, troubled[room]);
        keep_floor_obstacles(layout);
        for (int i = 0; i < layout->icon_count; i++)
            icons |= 1U << layout->icons[i].icon;
    }
    return icons;
}

double dw_contents_icon_size(const DwPlacedIcon *icon, const DwView *view) {
    const double size = icon->size * MIN(view->scale, (view->scale + USUAL_TILE) / 2);
    if (icon->icon == DW_ICON_LIGHT)
        return view->scale >= CANDLE_TILE ? size : 0;
    const bool landmark = icon->icon == DW_ICON_MAIN_ITEM || icon->icon == DW_ICON_KEY ||
                          icon->icon == DW_ICON_MONSTER || icon->icon == DW_ICON_CHASE ||
                          icon->icon == DW_ICON_START || icon->icon == DW_ICON_PROBLEM;
    /* From so far off nothing is written, so there is space to spare. */
    if (view->scale < 7)
        return landmark && size >= 1.5 ? CLAMP(1.8 * size, 5, 11) : size >= 4.5 ? size : 0;
    return size;
}

void dw_contents_draw(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    const DwRoomLayout *layout = &plan->rooms[room];
    for (int i = 0; i < layout->icon_count; i++) {
        const DwPlacedIcon *icon = &layout->icons[i];
        const double size = dw_contents_icon_size(icon, view);
        if (size <= 0 || !dw_moment_has_icon(plan, icon, view))
            continue;
        const DwPoint at = dw_view_pixel(view, icon->centre.x, icon->centre.y);
        const int count = icon->icon == DW_ICON_LIGHT ? dw_moment_lights(plan, room, view) : 1;
        const double spread = 0.25 * size * (count - 1);
        if (icon->key)
            dw_key_draw(cr, dw_manor_key_look(plan->manor, icon->key), at.x, at.y, size);
        for (int copy = 0; !icon->key && copy < count; copy++)
            dw_icon_draw(cr, icon->icon, view->palette, at.x - spread + 0.5 * size * copy, at.y,
                         size);
        const bool implied = plan->manor->rooms[room].locks == DW_LOCK_ALL &&
                             icon->icon != DW_ICON_START && !icon->number;
        if (icon->locked && !implied && count > 0 && size >= 10)
            dw_icon_draw(cr, DW_ICON_LOCK, view->palette, at.x + spread + 0.32 * size,
                         at.y + 0.3 * size, MAX(7, 0.42 * size));
    }
}
