#include "core/base/memory.h"
#include "core/manor/draw/plan.h"

#include <math.h>

static DwPoint centre_of(DwTile tile) {
    return (DwPoint){tile.x + 0.5, tile.y + 0.5};
}

static DwTile tile_under(DwPoint point) {
    return (DwTile){(int)floor(point.x), (int)floor(point.y)};
}

/* Whether a straight walk between two points keeps clear of the room's walls. */
static bool is_clear(const DwManor *manor, int room, DwPoint from, DwPoint to) {
    const int steps = 1 + (int)(4 * hypot(to.x - from.x, to.y - from.y));
    for (int i = 0; i <= steps; i++) {
        for (int corner = 0; corner < 4; corner++) {
            const DwTile tile = tile_under(
                (DwPoint){from.x + (to.x - from.x) * i / steps + (corner & 1 ? 0.3 : -0.3),
                          from.y + (to.y - from.y) * i / steps + (corner & 2 ? 0.3 : -0.3)});
            if (dw_manor_room_at(manor, tile.x, tile.y) != room)
                return false;
        }
    }
    return true;
}

static int index_in(DwBox box, DwTile tile) {
    return (tile.y - box.y0) * dw_box_width(box) + tile.x - box.x0;
}

/* Adds the corners of a shortest walk round the room's bends, pulled taut. */
static void walk_round(DwFloorPlan *plan, int room, DwPoint from, DwPoint to) {
    static const DwTile steps[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    const DwBox box = plan->analysis->rooms[room].box;
    g_autofree DwTile *queue = DW_NEW(DwTile, dw_box_area(box));
    g_autofree DwTile *onward = DW_NEW(DwTile, dw_box_area(box));
    g_autofree bool *seen = DW_NEW(bool, dw_box_area(box));
    queue[0] = tile_under(to);
    seen[index_in(box, queue[0])] = true;
    for (int head = 0, tail = 1; head < tail; head++) {
        for (int i = 0; i < DW_COUNT(steps); i++) {
            const DwTile tile = {queue[head].x + steps[i].x, queue[head].y + steps[i].y};
            if (dw_manor_room_at(plan->manor, tile.x, tile.y) != room || seen[index_in(box, tile)])
                continue;
            seen[index_in(box, tile)] = true;
            onward[index_in(box, tile)] = queue[head];
            queue[tail++] = tile;
        }
    }
    DwTile tile = tile_under(from);
    while (seen[index_in(box, tile)] && index_in(box, tile) != index_in(box, queue[0])) {
        const DwTile next = onward[index_in(box, tile)];
        if (!is_clear(plan->manor, room, from, centre_of(next))) {
            from = centre_of(tile);
            g_array_append_val(plan->trail, from);
        }
        tile = next;
    }
}

static void block_leg(DwRoomLayout *room, DwPoint from, DwPoint to, double unit) {
    const int pieces = MIN(16, 1 + (int)(2 * hypot(to.x - from.x, to.y - from.y) / unit));
    const double width = MAX(0.3 * unit, fabs(to.x - from.x) / pieces);
    const double height = MAX(0.3 * unit, fabs(to.y - from.y) / pieces);
    for (int i = 0; i < pieces; i++) {
        const double along = (i + 0.5) / pieces;
        const DwPoint centre = {from.x + (to.x - from.x) * along, from.y + (to.y - from.y) * along};
        dw_room_layout_block(room, dw_rect_around(centre, width, height), 6);
    }
}

static DwPoint end_point(const DwFloorPlan *plan, int room, DwIcon icon) {
    const DwRoomLayout *layout = &plan->rooms[room];
    for (int i = 0; i < layout->icon_count; i++)
        if (layout->icons[i].icon == icon)
            return layout->icons[i].centre;
    return dw_rect_centre(layout->space);
}

static DwPoint doorstep(const DwFloorPlan *plan, int door, int room) {
    const DwDoor *tiles = &plan->manor->doors[door];
    return centre_of(plan->analysis->doors[door].a == room ? tiles->a : tiles->b);
}

void dw_floor_plan_lay_trail(DwFloorPlan *plan) {
    const DwAnalysis *analysis = plan->analysis;
    const int length = analysis->path_length;
    plan->trail = g_array_new(FALSE, FALSE, sizeof(DwPoint));
    for (int step = 0; length > 1 && step < length; step++) {
        const int room = analysis->path[step];
        const DwPoint from = step > 0 ? doorstep(plan, analysis->path_doors[step], room)
                                      : end_point(plan, room, DW_ICON_START);
        const DwPoint to = step + 1 < length ? doorstep(plan, analysis->path_doors[step + 1], room)
                                             : end_point(plan, room, DW_ICON_MAIN_ITEM);
        const guint first = plan->trail->len;
        g_array_append_val(plan->trail, from);
        if (analysis->rooms[room].area != dw_box_area(analysis->rooms[room].box) &&
            !is_clear(plan->manor, room, from, to))
            walk_round(plan, room, from, to);
        g_array_append_val(plan->trail, to);
        for (guint i = first; i + 1 < plan->trail->len; i++)
            block_leg(&plan->rooms[room], g_array_index(plan->trail, DwPoint, i),
                      g_array_index(plan->trail, DwPoint, i + 1), plan->unit);
    }
}

static DwPoint toward(DwPoint from, DwPoint to, double reach) {
    const double share = MIN(0.5, reach / MAX(1e-9, hypot(to.x - from.x, to.y - from.y)));
    return (DwPoint){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

void dw_floor_plan_draw_trail(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const DwPoint *points = (const DwPoint *)plan->trail->data;
    const int count = (int)plan->trail->len;
    cairo_save(cr);
    cairo_translate(cr, view->left, view->top);
    cairo_scale(cr, view->scale, view->scale);
    for (int i = 0; i < count; i++) {
        const DwPoint before = toward(points[i], points[MAX(i - 1, 0)], 0.7);
        const DwPoint after = toward(points[i], points[MIN(i + 1, count - 1)], 0.7);
        cairo_line_to(cr, before.x, before.y);
        cairo_curve_to(cr, points[i].x, points[i].y, points[i].x, points[i].y, after.x, after.y);
    }
    /* Dots need pixels; from afar a plain line reads better. */
    const bool dotted = view->scale * plan->unit >= 16;
    const double dashes[] = {0, 0.21 * plan->unit};
    cairo_set_dash(cr, dashes, dotted ? 2 : 0, 0);
    cairo_set_line_cap(cr, dotted ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_line_width(cr, MAX(0.085 * plan->unit, (dotted ? 2 : 1.1) / view->scale));
    dw_set_colour(cr, view->palette->path, view->lettering ? 0.95 : 0.55);
    cairo_stroke(cr);
    cairo_restore(cr);
}
