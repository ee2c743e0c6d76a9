#include "core/base/memory.h"
#include "core/draw/icons.h"
#include "core/draw/legend.h"
#include "core/grounds/draw/lines.h"
#include "core/grounds/draw/marks.h"
#include "core/grounds/draw/terrain.h"
#include "core/grounds/problems.h"

#include <math.h>

static DwPicture *lay_out(const DwDocument *document) {
    DwGroundsPicture *picture = DW_NEW(DwGroundsPicture, 1);
    const DwGrounds *grounds = picture->grounds = dw_grounds_ref(dw_as_grounds(document->level));
    picture->analysis = dw_grounds_analyse(grounds);
    picture->problems = dw_grounds_problems(grounds, picture->analysis);
    picture->top_tension = DW_CURVE_USUAL_TOP;
    for (int stretch = 0; stretch < picture->analysis->stretch_count; stretch++)
        picture->top_tension =
            MAX(picture->top_tension, picture->analysis->stretches[stretch].tension);
    picture->picture =
        (DwPicture){.width = grounds->width,
                    .height = grounds->height,
                    .margin = MAX(0.4, 0.0125 * MAX(grounds->width, grounds->height)),
                    .icons = DW_LEGEND_STRETCHES | 1U << DW_ICON_START | 1U << DW_ICON_MAIN_ITEM |
                             (unsigned)(grounds->monster_count > 0) << DW_ICON_MONSTER |
                             (unsigned)dw_grounds_has_locks(grounds) << DW_ICON_LOCK |
                             (unsigned)(picture->problems->len > 0) << DW_ICON_PROBLEM};
    return &picture->picture;
}

static void free_picture(DwPicture *base) {
    DwGroundsPicture *picture = (DwGroundsPicture *)base;
    g_clear_pointer(&picture->agents, dw_agents_free);
    g_clear_pointer(&picture->slips, dw_slips_free);
    g_array_unref(picture->problems);
    dw_grounds_analysis_free(picture->analysis);
    dw_grounds_unref(picture->grounds);
    g_free(picture);
}

const DwGroundsPicture *dw_grounds_picture(const DwPicture *picture) {
    return picture->painter == &dw_grounds_painter ? (const DwGroundsPicture *)picture : NULL;
}

const DwAgents *dw_grounds_picture_agents(const DwGroundsPicture *picture) {
    DwGroundsPicture *shared = (DwGroundsPicture *)picture;
    if (g_once_init_enter(&shared->agents))
        g_once_init_leave(&shared->agents,
                          dw_grounds_send_agents(picture->grounds, picture->analysis));
    return picture->agents;
}

const DwSlips *dw_grounds_picture_slips(const DwGroundsPicture *picture) {
    DwGroundsPicture *shared = (DwGroundsPicture *)picture;
    if (g_once_init_enter(&shared->slips))
        g_once_init_leave(&shared->slips,
                          dw_grounds_find_slips(picture->grounds, picture->analysis));
    return picture->slips;
}

/* Two rules, as round a plate in a book. */
static void draw_frame(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    const double gap = MIN(6, floor(0.6 * picture->margin * view->scale));
    for (int outer = 0; outer < (gap >= 3 ? 2 : 1); outer++) {
        const double out = 0.5 + outer * gap;
        cairo_rectangle(cr, view->left - out, view->top - out,
                        round(picture->width * view->scale) + 2 * out,
                        round(picture->height * view->scale) + 2 * out);
        cairo_set_line_width(cr, 1);
        dw_set_colour(cr, view->palette->wall, outer ? 0.3 : 0.65);
        cairo_stroke(cr);
    }
}

static void draw(const DwPicture *base, cairo_t *cr, const DwView *view) {
    const DwGroundsPicture *picture = (const DwGroundsPicture *)base;
    const DwTerrain terrain = dw_terrain_of(picture->grounds);
    dw_terrain_draw(&terrain, cr, view);
    draw_frame(base, cr, view);
    dw_grounds_draw_marks(picture, cr, view);
}

static int stretch_at(const DwPicture *base, double x, double y) {
    const DwGroundsPicture *picture = (const DwGroundsPicture *)base;
    if (x < 0 || y < 0 || x >= base->width || y >= base->height)
        return -1;
    return picture->analysis->stretch_of[dw_grounds_cell(picture->grounds, (int)x, (int)y)];
}

/* The outline is of the cells near enough to the route to add to the stretch's tension. */
static void trace_stretch(const DwPicture *base, int stretch, cairo_t *cr, const DwView *view) {
    const DwGroundsPicture *picture = (const DwGroundsPicture *)base;
    const int area = dw_grounds_area(picture->grounds);
    g_autofree bool *inside = DW_NEW(bool, area);
    for (int cell = 0; stretch >= 0 && cell < area; cell++)
        inside[cell] = picture->analysis->stretch_of[cell] == stretch &&
                       picture->analysis->distance[cell] <= DW_MONSTER_REACH;
    dw_trace_region(picture->grounds, inside, cr, view);
}

const DwPainter dw_grounds_painter = {
    .lay_out = lay_out,
    .free = free_picture,
    .draw = draw,
    .place_at = stretch_at,
    .trace_place = trace_stretch,
};
