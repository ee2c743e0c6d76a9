#include "core/base/memory.h"
#include "core/manor/draw/journey/moment.h"
#include "core/manor/draw/plan.h"

#include <math.h>

typedef enum {
    EDGE_NONE,
    EDGE_INNER,
    EDGE_OUTER,
} Edge;

/* A straight stretch of wall on grid line `line`, from tile `from` up to tile `to`. */
typedef struct {
    bool vertical;
    int line, from, to;
    int inside; /* of an outer wall: the room behind it */
} Wall;

/* Rectangles on whole pixels are both sharp and the fastest thing that Cairo fills. */
static void add_box(cairo_t *cr, const DwView *view, const Wall *wall, double from, double to,
                    double half) {
    const double thickness = MAX(1, round(2 * half * view->scale));
    const double across =
        round((wall->vertical ? view->left : view->top) + wall->line * view->scale - thickness / 2);
    const double origin = wall->vertical ? view->top : view->left;
    const double start = round(origin + from * view->scale);
    const double length = round(origin + to * view->scale) - start;
    if (wall->vertical)
        cairo_rectangle(cr, across, start, thickness, length);
    else
        cairo_rectangle(cr, start, across, length, thickness);
}

/* The same, lengthened at both ends to meet its neighbours in square corners. */
static void add_wall(cairo_t *cr, const DwView *view, const Wall *wall, double half) {
    const double overrun = MAX(1, round(2 * half * view->scale)) / 2 / view->scale;
    add_box(cr, view, wall, wall->from - overrun, wall->to + overrun, half);
}

static Edge edge_at(const DwManor *manor, bool vertical, int line, int along, int *inside) {
    const int a = vertical ? dw_manor_room_at(manor, line - 1, along)
                           : dw_manor_room_at(manor, along, line - 1);
    const int b =
        vertical ? dw_manor_room_at(manor, line, along) : dw_manor_room_at(manor, along, line);
    *inside = MAX(a, b);
    return a == b ? EDGE_NONE : MIN(a, b) == DW_OUTSIDE ? EDGE_OUTER : EDGE_INNER;
}

/* The walls of one kind in view. Outer ones end where the room behind them does. */
static GArray *find_walls(const DwManor *manor, DwBox visible, Edge kind) {
    GArray *walls = g_array_new(FALSE, FALSE, sizeof(Wall));
    for (int vertical = 0; vertical <= 1; vertical++) {
        const int length = vertical ? manor->height : manor->width;
        const int last_line = vertical ? visible.x1 : visible.y1;
        for (int line = vertical ? visible.x0 : visible.y0; line <= last_line; line++) {
            for (int along = 0; along < length;) {
                Wall wall = {vertical, line, along, along + 1, 0};
                int inside = 0;
                if (edge_at(manor, vertical, line, along, &wall.inside) == kind) {
                    while (wall.to < length &&
                           edge_at(manor, vertical, line, wall.to, &inside) == kind &&
                           (kind == EDGE_INNER || inside == wall.inside))
                        wall.to++;
                    g_array_append_val(walls, wall);
                }
                along = wall.to;
            }
        }
    }
    return walls;
}

static void fill_walls(cairo_t *cr, const DwView *view, const GArray *walls, double half,
                       DwColour colour, double alpha) {
    for (guint i = 0; i < walls->len; i++)
        add_wall(cr, view, &g_array_index(walls, Wall, i), half);
    dw_set_colour(cr, colour, alpha);
    cairo_fill(cr);
}

/* Short slanting strokes outside the walls, as an engraver shades a plan. */
static void draw_hatching(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                          const GArray *walls) {
    const double pitch = plan->route ? MAX(0.17 * plan->unit, 4 / view->scale) : 0.17 * plan->unit;
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    const double spare = plan->unit * view->scale;
    for (guint i = 0; i < walls->len; i++) {
        const Wall *wall = &g_array_index(walls, Wall, i);
        const int outward =
            (wall->vertical ? dw_manor_room_at(plan->manor, wall->line, wall->from)
                            : dw_manor_room_at(plan->manor, wall->from, wall->line)) == DW_OUTSIDE
                ? 1
                : -1;
        for (int stroke = (int)ceil(wall->from / pitch); stroke * pitch < wall->to; stroke++) {
            const double reach = outward * plan->unit *
                                 (0.4 + 0.045 * ((stroke * 7 + wall->line * 3) % 5)) * view->scale;
            const DwPoint at = wall->vertical ? dw_view_pixel(view, wall->line, stroke * pitch)
                                              : dw_view_pixel(view, stroke * pitch, wall->line);
            if (at.x < left - spare || at.x > right + spare || at.y < top - spare ||
                at.y > bottom + spare)
                continue;
            cairo_move_to(cr, at.x, at.y);
            cairo_rel_line_to(cr, wall->vertical ? reach : -reach, wall->vertical ? -reach : reach);
        }
    }
    cairo_set_line_width(cr, MAX(0.8, 0.022 * plan->unit * view->scale));
    dw_set_colour(cr, view->palette->wall, 0.24);
    cairo_stroke(cr);
}

void dw_floor_plan_draw_surroundings(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                                     DwBox visible) {
    g_autoptr(GArray) outer = find_walls(plan->manor, visible, EDGE_OUTER);
    if (view->scale * plan->unit >= (plan->route ? 12 : 18))
        draw_hatching(plan, cr, view, outer);
    else
        fill_walls(cr, view, outer, 0.5 * plan->unit, view->palette->wall, 0.1);
}

/* Evenly spaced along each room's outer walls: a slot with a line of glass. */
static void draw_windows(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                         const GArray *outer) {
    const double half = dw_floor_plan_outer_wall(plan);
    for (int glass = 0; glass <= 1; glass++) {
        for (guint i = 0; i < outer->len; i++) {
            const Wall *wall = &g_array_index(outer, Wall, i);
            const double length = wall->to - wall->from;
            const int count = (int)(length / plan->unit / 2.4);
            for (int window = 0; window < count; window++) {
                const double middle = wall->from + length * (window + 0.5) / count;
                add_box(cr, view, wall, middle - 0.36 * plan->unit, middle + 0.36 * plan->unit,
                        half * (glass ? 0.1 : 0.56));
            }
        }
        dw_set_colour(cr, glass ? view->palette->wall : view->palette->ground, 1);
        cairo_fill(cr);
    }
}

/* A journey's windows are those that its world has. */
static void draw_real_windows(const DwFloorPlan *plan, cairo_t *cr, const DwView *view) {
    const double half = dw_floor_plan_outer_wall(plan);
    for (guint i = 0; i < plan->windows->len; i++) {
        const DwWallSpot spot = g_array_index(plan->windows, DwWallSpot, i);
        const int along = spot.dx ? spot.y : spot.x;
        const int line = spot.dx ? spot.x + (spot.dx > 0) : spot.y + (spot.dy > 0);
        add_box(cr, view, &(Wall){spot.dx != 0, line, along, along + 1, 0}, along + 0.1,
                along + 0.9, 0.55 * half);
    }
    dw_set_colour(cr, dw_colour_from_hex(view->palette->dark ? 0x3d5a78 : 0xcfe4f2), 1);
    cairo_fill(cr);
}

/* A pier stands at each outward corner of the house. */
static void draw_piers(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                       const GArray *outer) {
    for (guint i = 0; i < outer->len; i++) {
        const Wall *wall = &g_array_index(outer, Wall, i);
        const int ends[] = {wall->from, wall->to};
        for (int end = 0; !wall->vertical && end < 2; end++) {
            int inside = 0;
            for (int tile = 0; tile < 4; tile++)
                inside += dw_manor_room_at(plan->manor, ends[end] - tile % 2,
                                           wall->line - tile / 2) != DW_OUTSIDE;
            const Wall pier = {false, wall->line, ends[end], ends[end], 0};
            if (inside == 1)
                add_wall(cr, view, &pier, 1.75 * dw_floor_plan_outer_wall(plan));
        }
    }
    dw_set_colour(cr, view->palette->wall, 1);
    cairo_fill(cr);
}

static void draw_door(const DwFloorPlan *plan, int door, cairo_t *cr, const DwView *view) {
    DwTile swing;
    DwTile back;
    dw_floor_plan_door_tiles(plan, door, &swing, &back);
    const bool vertical = swing.y == back.y;
    const int along = vertical ? swing.y : swing.x;
    const Wall wall = {vertical, vertical ? MAX(swing.x, back.x) : MAX(swing.y, back.y), along,
                       along + 1, 0};
    const double half = dw_floor_plan_inner_wall(plan);
    const DwRoomFacts *rooms = plan->analysis->rooms;
    const DwDoorFacts facts = plan->analysis->doors[door];
    const DwColour sill =
        plan->route ? dw_colour_mix(dw_moment_floor_colour(plan, facts.a, view),
                                    dw_moment_floor_colour(plan, facts.b, view), 0.5)
                    : dw_palette_tension(view->palette,
                                         (rooms[facts.a].tension + rooms[facts.b].tension) / 2,
                                         plan->top_tension);
    add_box(cr, view, &wall, along + 0.14, along + 0.86, half);
    dw_set_colour(cr, sill, 1);
    cairo_fill(cr);
    if (view->scale < 12)
        return;

    add_box(cr, view, &wall, along + 0.04, along + 0.14, half + 0.04);
    add_box(cr, view, &wall, along + 0.86, along + 0.96, half + 0.04);
    dw_set_colour(cr, view->palette->wall, 1);
    cairo_fill(cr);
    /* A journey's route and marks need the space that a leaf would take. */
    if (plan->route && (view->scale < 34 || dw_moment_is_shut(plan, door, view)))
        return;
    /* From here x runs along the wall from the hinge, and y into the room. */
    const DwPoint hinge = vertical ? dw_view_pixel(view, wall.line, along + 0.15)
                                   : dw_view_pixel(view, along + 0.15, wall.line);
    cairo_matrix_t frame;
    cairo_matrix_init(&frame, !vertical * view->scale, vertical * view->scale,
                      (swing.x - back.x) * view->scale, (swing.y - back.y) * view->scale, hinge.x,
                      hinge.y);
    cairo_save(cr);
    cairo_transform(cr, &frame);
    cairo_rectangle(cr, -0.02, 0, 0.06, 0.7);
    cairo_fill(cr);
    cairo_arc(cr, 0, 0, 0.7, 0, G_PI_2);
    cairo_set_line_width(cr, MAX(0.02, 0.8 / view->scale));
    dw_set_colour(cr, view->palette->wall, 0.5);
    cairo_stroke(cr);
    cairo_restore(cr);
}

void dw_floor_plan_draw_walls(const DwFloorPlan *plan, cairo_t *cr, const DwView *view,
                              DwBox visible) {
    const DwManor *manor = plan->manor;
    const DwPalette *palette = view->palette;
    g_autoptr(GArray) inner = find_walls(manor, visible, EDGE_INNER);
    g_autoptr(GArray) outer = find_walls(manor, visible, EDGE_OUTER);
    const bool detailed = view->scale * plan->unit >= 12;
    const double thin = dw_floor_plan_inner_wall(plan);
    const double thick = dw_floor_plan_outer_wall(plan);
    for (int band = 1; detailed && band <= 3; band++) {
        const double spread = 0.075 * band * plan->unit;
        for (guint i = 0; i < outer->len; i++)
            add_wall(cr, view, &g_array_index(outer, Wall, i), thick + spread);
        fill_walls(cr, view, inner, thin + spread, (DwColour){0}, palette->dark ? 0.1 : 0.035);
    }
    fill_walls(cr, view, inner, thin, palette->wall, view->scale >= 6 ? 1 : 0.6);
    for (int door = 0; door < manor->door_count; door++) {
        const DwTile tile = manor->doors[door].a;
        if (plan->analysis->doors[door].state != DW_DOOR_ASTRAY && tile.x >= visible.x0 &&
            tile.x < visible.x1 && tile.y >= visible.y0 && tile.y < visible.y1)
            draw_door(plan, door, cr, view);
    }
    fill_walls(cr, view, outer, thick, palette->wall, 1);
    if (plan->windows && view->scale >= 9)
        draw_real_windows(plan, cr, view);
    else if (detailed && !plan->windows)
        draw_windows(plan, cr, view, outer);
    if (detailed)
        draw_piers(plan, cr, view, outer);
}
