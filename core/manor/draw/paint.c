#include "core/base/memory.h"
#include "core/draw/panes.h"
#include "core/manor/draw/journey/contents.h"
#include "core/manor/draw/journey/doors.h"
#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/journey/route.h"
#include "core/manor/draw/journey/stairs.h"
#include "core/manor/draw/journey/storeys.h"
#include "core/manor/draw/journey/writing.h"
#include "core/manor/draw/plan.h"

#include <math.h>

static DwBox visible_tiles(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    const double spare = 2 * plan->unit;
    const double width = plan->manor->width;
    const double height = plan->manor->height;
    return (DwBox){(int)CLAMP((left - view->left) / view->scale - spare, 0, width),
                   (int)CLAMP((top - view->top) / view->scale - spare, 0, height),
                   (int)CLAMP((right - view->left) / view->scale + spare + 1, 0, width),
                   (int)CLAMP((bottom - view->top) / view->scale + spare + 1, 0, height)};
}

static bool is_visible(const DwRoomFacts *room, DwBox visible) {
    return room->area > 0 && room->box.x0 < visible.x1 && room->box.x1 > visible.x0 &&
           room->box.y0 < visible.y1 && room->box.y1 > visible.y0;
}

static void add_tiles(cairo_t *cr, const DwView *view, DwBox box) {
    const DwPoint from = dw_view_pixel(view, box.x0, box.y0);
    const DwPoint to = dw_view_pixel(view, box.x1, box.y1);
    cairo_rectangle(cr, round(from.x), round(from.y), round(to.x) - round(from.x),
                    round(to.y) - round(from.y));
}

static void add_floor(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    const DwRoomFacts *facts = &plan->analysis->rooms[room];
    if (facts->area == dw_box_area(facts->box)) {
        add_tiles(cr, view, facts->box);
        return;
    }
    for (int y = facts->box.y0; y < facts->box.y1; y++) {
        for (int x = facts->box.x0; x < facts->box.x1; x++) {
            const int from = x;
            while (dw_manor_room_at(plan->manor, x, y) == room)
                x++;
            if (x > from)
                add_tiles(cr, view, (DwBox){from, y, x, y + 1});
        }
    }
}

static void draw_glow(cairo_t *cr, DwPoint centre, double radius, DwColour colour,
                      double strength) {
    cairo_pattern_t *glow =
        cairo_pattern_create_radial(centre.x, centre.y, 0, centre.x, centre.y, radius);
    dw_add_colour_stop(glow, 0, colour, strength);
    dw_add_colour_stop(glow, 0.45, colour, 0.4 * strength);
    dw_add_colour_stop(glow, 1, colour, 0);
    cairo_set_source(cr, glow);
    cairo_rectangle(cr, floor(centre.x - radius), floor(centre.y - radius), ceil(2 * radius),
                    ceil(2 * radius));
    cairo_fill(cr);
    cairo_pattern_destroy(glow);
}

/* A journey's lights fill their room, so that they show where a candle would be too small. */
static void draw_lamplight(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    const DwRect space = plan->rooms[room].space;
    const DwPoint centre = dw_rect_centre(space);
    const int lights = dw_moment_lights(plan, room, view);
    const bool dark = view->palette->dark;
    if (lights > 0 && view->scale >= 4)
        draw_glow(cr, dw_view_pixel(view, centre.x, centre.y),
                  MIN(0.62 * MAX(space.x1 - space.x0, space.y1 - space.y0), 5) * view->scale,
                  dw_colour_from_hex(dark ? 0xffc45e : 0xfffbe0),
                  (dark ? 0.15 : 0.45) * MIN(lights, DW_MAX_LIGHTS));
}

static void draw_floor(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    const DwRoomFacts *facts = &plan->analysis->rooms[room];
    const DwPalette *palette = view->palette;
    const DwColour colour = plan->route ? dw_moment_floor_colour(plan, room, view)
                            : facts->depth < 0
                                ? dw_colour_mix(palette->ground, palette->faint_ink, 0.22)
                                : dw_palette_tension(palette, facts->tension, plan->top_tension);
    add_floor(plan, room, cr, view);
    dw_set_colour(cr, colour, 1);
    cairo_fill_preserve(cr);
    cairo_save(cr);
    cairo_clip(cr);
    if (view->scale >= 9) {
        const DwPoint from = dw_view_pixel(view, facts->box.x0, facts->box.y0);
        const DwPoint to = dw_view_pixel(view, facts->box.x1, facts->box.y1);
        for (int x = facts->box.x0 + 1; x < facts->box.x1; x++)
            cairo_rectangle(cr, round(view->left + x * view->scale), round(from.y), 1,
                            ceil(to.y - from.y));
        for (int y = facts->box.y0 + 1; y < facts->box.y1; y++)
            cairo_rectangle(cr, round(from.x), round(view->top + y * view->scale),
                            ceil(to.x - from.x), 1);
        dw_set_colour(cr, dw_colour_mix(colour, (DwColour){0}, palette->dark ? 0.17 : 0.08), 1);
        cairo_fill(cr);
    }
    const DwRoomLayout *layout = &plan->rooms[room];
    if (plan->route)
        draw_lamplight(plan, room, cr, view);
    for (int i = 0; !plan->route && view->scale * plan->unit >= 16 && i < layout->icon_count; i++) {
        const DwPlacedIcon *icon = &layout->icons[i];
        const DwPoint centre = dw_view_pixel(view, icon->centre.x, icon->centre.y);
        if (icon->icon == DW_ICON_LIGHT || icon->icon == DW_ICON_MAIN_ITEM)
            draw_glow(cr, centre, (0.9 + 0.35 * icon->count) * plan->unit * view->scale,
                      dw_colour_from_hex(palette->dark ? 0xffd98a : 0xfffbe0),
                      palette->dark ? 0.36 : 0.85);
    }
    cairo_restore(cr);
}

static void draw_icons(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    const DwRoomLayout *layout = &plan->rooms[room];
    for (int i = 0; i < layout->icon_count; i++) {
        const DwPlacedIcon *icon = &layout->icons[i];
        const DwPoint centre = dw_view_pixel(view, icon->centre.x, icon->centre.y);
        const double size = icon->size * view->scale;
        const bool landmark = icon->icon <= DW_ICON_MAIN_ITEM || icon->icon == DW_ICON_PROBLEM;
        if (size < (landmark ? 3 : 6) || (icon->icon == DW_ICON_PROBLEM && view->hides_problems))
            continue;
        const double spread = 0.25 * size * (icon->count - 1);
        for (int copy = 0; copy < icon->count; copy++)
            dw_icon_draw(cr, icon->icon, view->palette, centre.x - spread + 0.5 * size * copy,
                         centre.y, landmark ? MAX(size, view->lettering ? 7 : 6) : size);
        const double badge = 0.3 * plan->unit * view->scale;
        const bool implied =
            plan->manor->rooms[room].locks == DW_LOCK_ALL && icon->icon != DW_ICON_START;
        if (icon->locked && !implied && badge >= 6)
            dw_icon_draw(cr, DW_ICON_LOCK, view->palette, centre.x + spread + 0.38 * size,
                         centre.y + 0.36 * size, badge);
    }
}

static void draw_door_marks(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    for (int i = 0; i < plan->manor->door_count; i++) {
        const DwDoor *door = &plan->manor->doors[i];
        const bool faulty =
            !view->hides_problems && plan->analysis->doors[i].state != DW_DOOR_VALID;
        /* Beside a keyhole or a bolt, not over it. */
        const double aside = door->needs || door->opens_from != DW_BOLT_NONE ? 0.45 : 0;
        const DwPoint at = dw_view_pixel(view, (door->a.x + door->b.x + 1) / 2.0 + aside,
                                         (door->a.y + door->b.y + 1) / 2.0 + aside);
        if (faulty || door->locked)
            dw_icon_draw(cr, faulty ? DW_ICON_PROBLEM : DW_ICON_LOCK, view->palette, at.x, at.y,
                         MAX(7, (faulty ? 0.55 : 0.38) * view->scale));
    }
}

static void trace_room(const DwPicture *picture, int room, cairo_t *cr, const DwView *view);

/* A room whose walls will not move has a rim in the colour of the lock. */
static void draw_shape_locks(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                             DwBox visible) {
    const double dashes[] = {2, 4};
    for (int room = 0; view->scale * plan->unit >= 8 && room < plan->manor->room_count; room++)
        if ((plan->manor->layout_locked || plan->manor->rooms[room].locks & DW_LOCK_SHAPE) &&
            is_visible(&plan->analysis->rooms[room], visible))
            trace_room(&plan->picture, room, cr, view);
    cairo_set_dash(cr, dashes, 2, 0);
    cairo_set_line_width(cr, 2);
    dw_set_colour(cr, view->palette->selection, 0.85);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void draw_house(const DwFloorPlan *plan, cairo_t *cr, const DwView *view, DwBox visible) {
    const int count = plan->manor->room_count;
    dw_floor_plan_draw_surroundings(plan, cr, view, visible);
    for (int room = 0; room < count; room++)
        if (is_visible(&plan->analysis->rooms[room], visible))
            draw_floor(plan, room, cr, view);
    dw_floor_plan_draw_walls(plan, cr, view, visible);
    draw_shape_locks(plan, cr, view, visible);
}

static void draw_journey(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    dw_storeys_draw_captions(plan, cr, view);
    dw_pane_clip(view, cr);
    const DwBox visible = visible_tiles(plan, cr, view);
    dw_storeys_draw_footprints(plan, cr, view);
    draw_house(plan, cr, view, visible);
    dw_doors_draw_front(plan, cr, view);
    dw_stairs_draw(plan, cr, view);
    dw_route_draw(plan, cr, view);
    dw_stairs_draw_tags(plan, cr, view);
    dw_doors_draw_marks(plan, cr, view);
    for (int room = 0; room < plan->manor->room_count; room++) {
        if (!is_visible(&plan->analysis->rooms[room], visible))
            continue;
        dw_contents_draw(plan, room, cr, view);
        if (view->lettering)
            dw_writing_draw(plan, room, cr, view);
    }
    draw_door_marks(plan, cr, view);
}

static void draw_plan(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    const DwFloorPlan *plan = (const DwFloorPlan *)picture;
    if (plan->route) {
        draw_journey(plan, cr, view);
        return;
    }
    const DwBox visible = visible_tiles(plan, cr, view);
    const int count = plan->manor->room_count;
    draw_house(plan, cr, view, visible);
    dw_floor_plan_draw_trail(plan, cr, view);
    for (int room = 0; room < count; room++) {
        if (!is_visible(&plan->analysis->rooms[room], visible))
            continue;
        draw_icons(plan, room, cr, view);
        if (view->lettering)
            dw_floor_plan_draw_label(plan, room, cr, view);
    }
    draw_door_marks(plan, cr, view);
}

static int room_at(const DwPicture *picture, double x, double y) {
    if (x < 0 || y < 0 || x >= picture->width || y >= picture->height)
        return -1;
    return dw_manor_room_at(((const DwFloorPlan *)picture)->manor, (int)x, (int)y);
}

/* Follows one boundary of a room with the room on the right hand, from the top edge of `start`. */
static void trace_boundary(const DwFloorPlan *plan, int room, DwTile start, bool *traced,
                           cairo_t *cr, const DwView *view) {
    const DwManor *manor = plan->manor;
    const double inset = MIN(0.45, dw_floor_plan_outer_wall(plan) + 1 / view->scale);
    DwTile tile = start;
    DwTile way = {1, 0};
    cairo_new_sub_path(cr);
    do {
        if (way.x == 1)
            traced[tile.y * manor->width + tile.x] = true;
        const DwTile left = {way.y, -way.x};
        const DwTile ahead = {tile.x + way.x, tile.y + way.y};
        const bool blocked = dw_manor_room_at(manor, ahead.x, ahead.y) != room;
        if (!blocked && dw_manor_room_at(manor, ahead.x + left.x, ahead.y + left.y) != room) {
            tile = ahead;
            continue;
        }
        const double forward = blocked ? 0.5 - inset : 0.5 + inset;
        const DwPoint corner =
            dw_view_pixel(view, tile.x + 0.5 + way.x * forward + left.x * (0.5 - inset),
                          tile.y + 0.5 + way.y * forward + left.y * (0.5 - inset));
        cairo_line_to(cr, round(corner.x), round(corner.y));
        tile = blocked ? tile : (DwTile){ahead.x + left.x, ahead.y + left.y};
        way = blocked ? (DwTile){-left.x, -left.y} : left;
    } while (tile.x != start.x || tile.y != start.y || way.x != 1);
    cairo_close_path(cr);
}

static void trace_room(const DwPicture *picture, int room, cairo_t *cr, const DwView *view) {
    const DwFloorPlan *plan = (const DwFloorPlan *)picture;
    const DwManor *manor = plan->manor;
    const DwBox box = plan->analysis->rooms[room].box;
    g_autofree bool *traced = DW_NEW(bool, manor->width * manor->height);
    for (int y = box.y0; y < box.y1; y++)
        for (int x = box.x0; x < box.x1; x++)
            if (dw_manor_room_at(manor, x, y) == room &&
                dw_manor_room_at(manor, x, y - 1) != room && !traced[y * manor->width + x])
                trace_boundary(plan, room, (DwTile){x, y}, traced, cr, view);
}

static double label_scale(const DwPicture *picture) {
    return (dw_as_floor_plan(picture)->route ? 15 : 22) / picture->margin;
}

const DwPainter dw_manor_painter = {
    .lay_out = dw_floor_plan_new,
    .free = dw_floor_plan_free,
    .draw = draw_plan,
    .place_at = room_at,
    .trace_place = trace_room,
    .label_scale = label_scale,
    .players_icons = 1U << DW_ICON_START | 1U << DW_ICON_LIGHT,
    .floor_rect = dw_storeys_rect,
    .list_keys = dw_moment_list_keys,
};
