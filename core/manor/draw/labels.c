#include "core/base/memory.h"
#include "core/manor/draw/plan.h"
#include "core/manor/names.h"

#include <math.h>

enum {
    SMALLEST_TEXT = 9, /* pixels */
    LARGEST_TEXT = 30,
};

typedef struct {
    const DwRoomLayout *layout;
    const DwView *view;
    DwLabel best; /* its text is borrowed */
    double best_cost;
} Fitting;

static DwExtent badge_extent(const DwLabel *label) {
    const int digits = label->number > 99 ? 3 : label->number > 9 ? 2 : 1;
    return label->number ? (DwExtent){label->size * (0.75 + 0.4 * digits), label->size * 1.15}
                         : (DwExtent){0};
}

/* In pixels, before any turning. */
static DwExtent label_extent(const DwLabel *label, DwLettering *lettering) {
    const DwExtent badge = badge_extent(label);
    if (!label->text)
        return badge;
    const DwExtent text = dw_lettering_measure(lettering, DW_FACE_BOOK, label->text, label->size);
    const double gap = label->number ? 0.28 * label->size : 0;
    if (label->stacked)
        return (DwExtent){MAX(badge.width, text.width), badge.height + gap / 2 + text.height};
    return (DwExtent){badge.width + gap + text.width, MAX(badge.height, text.height)};
}

static void consider(Fitting *fitting, DwLabel label, double cost) {
    if (cost >= fitting->best_cost)
        return;
    const DwRoomLayout *layout = fitting->layout;
    const DwExtent extent = label_extent(&label, fitting->view->lettering);
    const double width = (label.upright ? extent.height : extent.width) / fitting->view->scale;
    const double height = (label.upright ? extent.width : extent.height) / fitting->view->scale;
    DwPoint centre;
    cost += dw_room_layout_find_spot(layout, width, height, layout->label_centre, &centre);
    if (cost < fitting->best_cost) {
        label.rect = dw_rect_around(centre, width, height);
        fitting->best = label;
        fitting->best_cost = cost;
    }
}

/* The title broken at the space nearest its middle, or NULL if it has none. */
static char *in_two_lines(const char *title) {
    const char *middle = title + strlen(title) / 2;
    const char *best = NULL;
    for (const char *at = strchr(title, ' '); at; at = strchr(at + 1, ' '))
        if (!best || labs(at - middle) < labs(best - middle))
            best = at;
    if (!best)
        return NULL;
    char *lines = g_strdup(title);
    lines[best - title] = '\n';
    return lines;
}

static void consider_names(Fitting *fitting, DwLabel label, char *title, char *two_lines,
                           double cost) {
    for (int form = 0; form < 5; form++) {
        label.text = form & 2 ? two_lines : title;
        label.stacked = form & 1;
        label.upright = form == 4;
        if (label.text && (label.number || !label.stacked))
            consider(fitting, label, cost + (label.upright ? 0.9 : 0.12 * form));
    }
}

bool dw_floor_plan_fit_label_in(const DwFloorPlan *plan, int room, const DwRoomLayout *layout,
                                const DwView *view, DwLabel *label) {
    const double tile = view->scale * plan->unit;
    const double size = round(CLAMP(0.4 * tile, 11, LARGEST_TEXT));
    /* A journey's floors are seen from further off, and its numbers lie on its route. */
    const double least_tile = plan->route ? 10 : 15;
    Fitting fitting = {layout, view, .best_cost = INFINITY};
    const DwLabel number = {.number = plan->route ? 0 : plan->analysis->rooms[room].step + 1,
                            .size = size};
    g_autofree char *title = dw_room_title(&plan->manor->rooms[room]);
    g_autofree char *two_lines = in_two_lines(title);
    g_autofree char *shortened = NULL;
    for (int smaller = 0; tile >= least_tile && smaller < 3; smaller++) {
        DwLabel named = number;
        named.size = round(size * (1 - 0.13 * smaller));
        if (named.size >= SMALLEST_TEXT)
            consider_names(&fitting, named, title, two_lines, 0.5 * smaller);
    }
    if (tile >= least_tile && isinf(fitting.best_cost)) {
        const DwRect space = layout->space;
        DwLabel named = number;
        named.size = MAX(SMALLEST_TEXT, round(0.74 * size));
        shortened = dw_lettering_shorten(view->lettering, DW_FACE_BOOK, title, named.size,
                                         (space.x1 - space.x0) * view->scale);
        consider_names(&fitting, named, shortened, NULL, 0);
    }
    if (number.number && tile >= 7 && isinf(fitting.best_cost))
        consider(&fitting, number, 0);
    *label = fitting.best;
    label->text = g_strdup(label->text);
    return isfinite(fitting.best_cost);
}

bool dw_floor_plan_fit_label(const DwFloorPlan *plan, int room, const DwView *view,
                             DwLabel *label) {
    return dw_floor_plan_fit_label_in(plan, room, &plan->rooms[room], view, label);
}

static void draw_badge(const DwLabel *label, cairo_t *cr, const DwView *view, double x, double y) {
    const DwExtent badge = badge_extent(label);
    dw_rounded_rectangle(cr, x - badge.width / 2, y - badge.height / 2, badge.width, badge.height,
                         MIN(badge.width, badge.height) / 2);
    dw_set_colour(cr, view->palette->path, 1);
    cairo_fill(cr);
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", label->number);
    dw_set_colour(cr, view->palette->ground, 1);
    dw_lettering_draw(view->lettering, cr, DW_FACE_BOLD, digits, 0.78 * label->size, x,
                      y + 0.02 * label->size, 0.5);
}

void dw_label_draw(const DwLabel *label, cairo_t *cr, const DwView *view) {
    const DwExtent whole = label_extent(label, view->lettering);
    const DwExtent badge = badge_extent(label);
    const DwPoint centre = dw_rect_centre(label->rect);
    const DwPoint at = dw_view_pixel(view, centre.x, centre.y);
    cairo_save(cr);
    cairo_translate(cr, round(at.x), round(at.y));
    const double badge_x = label->stacked || label->upright ? 0 : (badge.width - whole.width) / 2;
    const double badge_y = label->stacked   ? (badge.height - whole.height) / 2
                           : label->upright ? (whole.width - badge.width) / 2
                                            : 0;
    if (label->number)
        draw_badge(label, cr, view, badge_x, badge_y);
    if (label->text) {
        const DwExtent text =
            dw_lettering_measure(view->lettering, DW_FACE_BOOK, label->text, label->size);
        if (label->upright)
            cairo_rotate(cr, -G_PI_2);
        dw_set_colour(cr, view->palette->ink, label->number ? 1 : 0.8);
        dw_lettering_draw(view->lettering, cr, DW_FACE_BOOK, label->text, label->size,
                          label->stacked ? 0 : (whole.width - text.width) / 2,
                          label->stacked ? (whole.height - text.height) / 2 : 0, 0.5);
    }
    cairo_restore(cr);
}

void dw_floor_plan_draw_label(const DwFloorPlan *plan, int room, cairo_t *cr, const DwView *view) {
    DwLabel label;
    if (dw_floor_plan_fit_label(plan, room, view, &label))
        dw_label_draw(&label, cr, view);
    g_free(label.text);
}
