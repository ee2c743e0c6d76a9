#include "core/grounds/draw/lines.h"

#include "core/base/memory.h"

#include <math.h>

enum {
    CURVED_SCALE = 12 /* below which a corner is a straight cut */
};

DwPoint dw_cell_pixel(const DwGrounds *grounds, int cell, const DwView *view) {
    const int row = cell / grounds->width;
    return dw_view_pixel(view, cell % grounds->width + 0.5, row + 0.5);
}

cairo_rectangle_int_t dw_visible_cells(const DwGrounds *grounds, cairo_t *cr, const DwView *view) {
    double x0 = 0, y0 = 0, x1 = 0, y1 = 0;
    cairo_clip_extents(cr, &x0, &y0, &x1, &y1);
    const int left = (int)CLAMP((x0 - view->left) / view->scale - 1, 0, grounds->width);
    const int top = (int)CLAMP((y0 - view->top) / view->scale - 1, 0, grounds->height);
    const int right = (int)CLAMP((x1 - view->left) / view->scale + 2, left, grounds->width);
    const int bottom = (int)CLAMP((y1 - view->top) / view->scale + 2, top, grounds->height);
    return (cairo_rectangle_int_t){left, top, right - left, bottom - top};
}

bool dw_cells_hold(const DwGrounds *grounds, cairo_rectangle_int_t cells, int cell) {
    const int x = cell % grounds->width - cells.x;
    const int y = cell / grounds->width - cells.y;
    return x >= 0 && y >= 0 && x < cells.width && y < cells.height;
}

static DwPoint midway(const DwGrounds *grounds, int a, int b, const DwView *view) {
    const DwPoint from = dw_cell_pixel(grounds, a, view);
    const DwPoint to = dw_cell_pixel(grounds, b, view);
    return (DwPoint){(from.x + to.x) / 2, (from.y + to.y) / 2};
}

void dw_trace_route(const DwGrounds *grounds, const DwRoute *route, int first, int count,
                    cairo_t *cr, const DwView *view) {
    const cairo_rectangle_int_t visible = dw_visible_cells(grounds, cr, view);
    bool drawing = false;
    for (int step = first; step < first + count; step++) {
        const int cell = route->cells[step];
        const int before = route->cells[MAX(step - 1, 0)];
        const int after = route->cells[MIN(step + 1, route->length - 1)];
        const bool joined = drawing;
        drawing = dw_cells_hold(grounds, visible, cell);
        if (!drawing)
            continue;
        const DwPoint entry = midway(grounds, before, cell, view);
        const DwPoint middle = dw_cell_pixel(grounds, cell, view);
        const DwPoint exit = midway(grounds, cell, after, view);
        if (!joined)
            cairo_move_to(cr, entry.x, entry.y);
        if (cell - before == after - cell || (view->scale < CURVED_SCALE && before != after))
            cairo_line_to(cr, exit.x, exit.y);
        else
            cairo_curve_to(cr, (entry.x + 2 * middle.x) / 3, (entry.y + 2 * middle.y) / 3,
                           (exit.x + 2 * middle.x) / 3, (exit.y + 2 * middle.y) / 3, exit.x,
                           exit.y);
    }
}

static bool holds(const DwGrounds *grounds, const bool *inside, int x, int y) {
    const int cell = dw_grounds_cell(grounds, x, y);
    return cell != DW_NO_CELL && inside[cell];
}

/* Follows one boundary with the region on the right hand, from the top edge of a cell. */
static void trace_boundary(const DwGrounds *grounds, const bool *inside, int start, bool *traced,
                           cairo_t *cr, const DwView *view) {
    int x = start % grounds->width, y = start / grounds->width, east = 1, south = 0;
    cairo_new_sub_path(cr);
    do {
        traced[y * grounds->width + x] |= east == 1;
        const bool blocked = !holds(grounds, inside, x + east, y + south);
        const bool opens = !blocked && holds(grounds, inside, x + east + south, y + south - east);
        if (blocked || opens) {
            const DwPoint corner =
                dw_view_pixel(view, x + (1 + east + south) / 2.0, y + (1 + south - east) / 2.0);
            cairo_line_to(cr, round(corner.x), round(corner.y));
        }
        x += blocked ? 0 : east + opens * south;
        y += blocked ? 0 : south - opens * east;
        const int turn = blocked ? 1 : -opens;
        const int was_east = east;
        east = turn ? -turn * south : east;
        south = turn ? turn * was_east : south;
    } while (y * grounds->width + x != start || east != 1);
    cairo_close_path(cr);
}

void dw_trace_region(const DwGrounds *grounds, const bool *inside, cairo_t *cr,
                     const DwView *view) {
    g_autofree bool *traced = DW_NEW(bool, dw_grounds_area(grounds));
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        if (inside[cell] && !traced[cell] &&
            (cell < grounds->width || !inside[cell - grounds->width]))
            trace_boundary(grounds, inside, cell, traced, cr, view);
}
