#include "core/base/memory.h"
#include "core/draw/legend.h"
#include "core/scroller/draw/scenery.h"
#include "core/scroller/solver.h"

#include <math.h>

static const double RIBBON = 1.4; /* tiles */

static DwPicture *lay_out(const DwDocument *document) {
    DwPanorama *panorama = DW_NEW(DwPanorama, 1);
    panorama->level = dw_scroller_ref(dw_as_scroller(document->level));
    panorama->report = dw_report_new(document);
    panorama->picture = (DwPicture){
        .width = panorama->level->width,
        .height = panorama->level->height,
        .margin = RIBBON,
        .icons = DW_LEGEND_STRETCHES |
                 (dw_scroller_proof(panorama->level)->beatable ? 0 : 1U << DW_ICON_PROBLEM),
    };
    return &panorama->picture;
}

static void free_panorama(DwPicture *picture) {
    DwPanorama *panorama = (DwPanorama *)picture;
    dw_scroller_unref(panorama->level);
    dw_report_free(panorama->report);
    g_free(panorama);
}

static void add_columns(const DwScroller *level, DwColumns columns, cairo_t *cr,
                        const DwView *view) {
    const double left = round(view->left + columns.first * view->scale);
    cairo_rectangle(cr, left, round(view->top),
                    round(view->left + (columns.last + 1) * view->scale) - left,
                    round(level->height * view->scale));
}

static void draw(const DwPicture *picture, cairo_t *cr, const DwView *view) {
    const DwPanorama *panorama = (const DwPanorama *)picture;
    const DwScroller *level = panorama->level;
    const DwReport nothing = {0};
    const bool secrets = !view->hides_secrets;
    const double ribbon = floor(RIBBON * view->scale);
    if (secrets)
        dw_scenery_draw_ribbon(level, panorama->report, cr, view, round(view->top) - ribbon,
                               ribbon);
    add_columns(level, dw_scroller_columns(level), cr, view);
    cairo_clip(cr);
    dw_scenery_draw_distance(level, secrets ? panorama->report : &nothing, cr, view, false);
    dw_scenery_draw_cells(level, cr, view,
                          DW_SCENERY_WANDERER | (secrets ? DW_SCENERY_SECRETS : 0));
    if (secrets && view->lettering)
        dw_scenery_draw_route(level, cr, view);
    if (!view->hides_problems)
        dw_scenery_draw_blockage(level, cr, view);
}

static int stretch_at(const DwPicture *picture, double x, double y) {
    if (x < 0 || y < -RIBBON || x >= picture->width || y >= picture->height)
        return -1;
    return dw_scroller_stretch_at(((const DwPanorama *)picture)->level, (int)x);
}

static void trace_stretch(const DwPicture *picture, int place, cairo_t *cr, const DwView *view) {
    const DwScroller *level = ((const DwPanorama *)picture)->level;
    add_columns(level, dw_scroller_stretch_columns(level, place), cr, view);
}

const DwPainter dw_scroller_painter = {
    .lay_out = lay_out,
    .free = free_panorama,
    .draw = draw,
    .place_at = stretch_at,
    .trace_place = trace_stretch,
};
