#include "core/draw/panes.h"

#include <math.h>

/* In tiles. */
static const double RIM = 1.9;
static const double GAP = 4;
/* Floors are left in their places on the grid unless packing them enlarges them this much. */
static const double WORTHWHILE = 1.15;

static double width_of(DwRect rect) {
    return rect.x1 - rect.x0;
}

static double height_of(DwRect rect) {
    return rect.y1 - rect.y0;
}

/* Stacks the panes in columns, or else lines them up in rows; a bit of `breaks` begins a new one
 * after that pane. Returns the size of the whole. */
static DwPoint pack(DwPane *panes, int count, unsigned breaks, bool columns) {
    DwPoint whole = {0};
    DwPoint at = {0};
    for (int i = 0; i < count; i++) {
        const DwRect tiles = panes[i].tiles;
        panes[i].shift = (DwPoint){at.x - tiles.x0, at.y - tiles.y0};
        whole.x = MAX(whole.x, at.x + width_of(tiles));
        whole.y = MAX(whole.y, at.y + height_of(tiles));
        if (breaks & 1U << i)
            at = columns ? (DwPoint){whole.x + GAP, 0} : (DwPoint){0, whole.y + GAP};
        else if (columns)
            at.y += height_of(tiles) + GAP;
        else
            at.x += width_of(tiles) + GAP;
    }
    return whole;
}

/* The largest first, then the others from the top of the house down. */
static void list_built(const DwPicture *picture, DwPane *panes) {
    int largest = 0;
    for (int i = 0; i < picture->floor_count; i++) {
        const int floor = picture->floor_count - 1 - i;
        panes[i] = (DwPane){floor, picture->painter->floor_rect(picture, floor, true), {0, 0}};
        if (width_of(panes[i].tiles) * height_of(panes[i].tiles) >=
            width_of(panes[largest].tiles) * height_of(panes[largest].tiles))
            largest = i;
    }
    const DwPane first = panes[largest];
    memmove(panes + 1, panes, (size_t)largest * sizeof *panes);
    panes[0] = first;
}

void dw_panes_arrange(const DwPicture *picture, DwView *view, double width, double height) {
    const int count = picture->floor_count;
    g_assert(count <= DW_MAX_PANES);
    view->pane_count = 0;
    if (view->one_floor && count > 0) {
        const int floor = CLAMP(view->floor, 0, count - 1);
        view->panes[view->pane_count++] =
            (DwPane){floor, picture->painter->floor_rect(picture, floor, false), {0, 0}};
        return;
    }
    /* Two floors gain little, and are easier to compare as they lie. */
    if (count < 3)
        return;
    DwPane panes[DW_MAX_PANES] = {0};
    list_built(picture, panes);
    double best = WORTHWHILE * MIN(width / picture->width, height / picture->height);
    for (unsigned form = 0; form < 1U << count; form++) {
        const DwPoint whole = pack(panes, count, form >> 1, !(form & 1));
        const double scale = MIN(width / whole.x, height / whole.y);
        if (scale > best) {
            best = scale;
            memcpy(view->panes, panes, sizeof panes);
            view->pane_count = count;
        }
    }
}

DwView dw_pane_view(const DwView *view, int pane) {
    g_assert(pane >= 0 && pane < MAX(1, view->pane_count));
    DwView own = *view;
    if (view->pane_count == 0)
        return own;
    own.left += round(view->panes[pane].shift.x * view->scale);
    own.top += round(view->panes[pane].shift.y * view->scale);
    own.pane_count = 1;
    own.panes[0] = (DwPane){view->panes[pane].floor, view->panes[pane].tiles, {0, 0}};
    return own;
}

void dw_pane_clip(const DwView *view, cairo_t *cr) {
    g_assert(view->pane_count <= 1);
    if (view->pane_count == 0)
        return;
    const DwRect tiles = view->panes[0].tiles;
    const DwPoint from = dw_view_pixel(view, tiles.x0 - RIM, tiles.y0 - RIM);
    const DwPoint to = dw_view_pixel(view, tiles.x1 + RIM, tiles.y1 + RIM);
    cairo_rectangle(cr, round(from.x), round(from.y), round(to.x - from.x), round(to.y - from.y));
    cairo_clip(cr);
}

static int nearest_pane(const DwView *view, DwPoint at, bool shifted) {
    int nearest = 0;
    double least = INFINITY;
    for (int i = 0; i < view->pane_count; i++) {
        const DwRect tiles = view->panes[i].tiles;
        const double x = at.x - shifted * view->panes[i].shift.x;
        const double y = at.y - shifted * view->panes[i].shift.y;
        const double distance =
            hypot(x - CLAMP(x, tiles.x0, tiles.x1), y - CLAMP(y, tiles.y0, tiles.y1));
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

static DwPoint tile_at(const DwView *view, DwPoint pixel) {
    return (DwPoint){(pixel.x - view->left) / view->scale, (pixel.y - view->top) / view->scale};
}

int dw_pane_at_pixel(const DwView *view, DwPoint pixel) {
    return nearest_pane(view, tile_at(view, pixel), true);
}

int dw_pane_of_tile(const DwView *view, DwPoint at) {
    return nearest_pane(view, at, false);
}

DwPoint dw_pane_confine(const DwView *view, int pane, DwPoint at) {
    g_assert(pane >= 0 && pane < MAX(1, view->pane_count));
    if (view->pane_count == 0)
        return at;
    const DwRect tiles = view->panes[pane].tiles;
    return (DwPoint){CLAMP(at.x, tiles.x0 - RIM, tiles.x1 + RIM),
                     CLAMP(at.y, tiles.y0 - RIM, tiles.y1 + RIM)};
}

DwPoint dw_pane_tile_at(const DwView *view, int pane, DwPoint pixel) {
    const DwView own = dw_pane_view(view, pane);
    return dw_pane_confine(view, pane, tile_at(&own, pixel));
}

DwPoint dw_panes_pixel(const DwView *view, DwPoint at) {
    const DwView own = dw_pane_view(view, dw_pane_of_tile(view, at));
    return dw_view_pixel(&own, at.x, at.y);
}

bool dw_panes_equal(const DwView *a, const DwView *b) {
    bool equal = a->pane_count == b->pane_count;
    for (int i = 0; equal && i < a->pane_count; i++) {
        const DwPane p = a->panes[i];
        const DwPane q = b->panes[i];
        equal = p.floor == q.floor && p.tiles.x0 == q.tiles.x0 && p.tiles.y0 == q.tiles.y0 &&
                p.tiles.x1 == q.tiles.x1 && p.tiles.y1 == q.tiles.y1 && p.shift.x == q.shift.x &&
                p.shift.y == q.shift.y;
    }
    return equal;
}
