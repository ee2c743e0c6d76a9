#pragma once

#include "core/draw/picture.h"
#include "core/scroller/draw/stamps.h"

/* A side-scroller's world, back to front. Each fills only what is inside the clip. */

/* The columns that the clip touches, and `spare` more on each side, within the level. */
DwColumns dw_scenery_visible(const DwScroller *level, cairo_t *cr, const DwView *view, int spare);

/* Sky, hills and woods, reddened by the tension of `report`'s stretches. With `parallax` they lag
 * behind the level as `view->left` moves, and the moon holds still. */
void dw_scenery_draw_distance(const DwScroller *level, const DwReport *report, cairo_t *cr,
                              const DwView *view, bool parallax);

typedef enum {
    DW_SCENERY_SECRETS = 1 << 0, /* creatures, hidden blocks and what bricks hold */
    DW_SCENERY_WANDERER = 1 << 1,
    DW_SCENERY_UNMARKED_EXIT = 1 << 2,
} DwSceneryShows;

/* The level's cells. `shows` has DwSceneryShows bits. */
void dw_scenery_draw_cells(const DwScroller *level, cairo_t *cr, const DwView *view,
                           unsigned shows);

/* The solver's route. */
void dw_scenery_draw_route(const DwScroller *level, cairo_t *cr, const DwView *view);

/* Marks the columns at which the way is blocked, if it is. */
void dw_scenery_draw_blockage(const DwScroller *level, cairo_t *cr, const DwView *view);

/* A band, from `top` down, of the stretches' names on the colours of their tensions. */
void dw_scenery_draw_ribbon(const DwScroller *level, const DwReport *report, cairo_t *cr,
                            const DwView *view, double top, double height);

extern const DwPainter dw_scroller_painter;

/* What it lays out. */
typedef struct {
    DwPicture picture;
    DwScroller *level;
    DwReport *report;
} DwPanorama;
