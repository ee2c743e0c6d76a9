#include "core/scroller/draw/scenery.h"
#include "core/scroller/play/chase.h"

#include <math.h>

enum {
    ROWS_IN_VIEW = 16,
    FEWEST_COLUMNS = 20,
    TICKS_A_STEP = 8,
};

static const double LEAD = 0.4; /* the share of the width that is behind the runner */

static DwView follow(const DwChase *chase, int width, int height) {
    const DwScroller *level = chase->remains;
    const double scale = ceil(MIN((double)height / ROWS_IN_VIEW, (double)width / FEWEST_COLUMNS));
    const double rows = height / scale;
    const double behind = dw_chase_x(chase) * scale - LEAD * width;
    const double below = MIN(chase->camera_height - 0.55 * rows, level->height - rows);
    const double overhang = level->width * scale - width;
    return (DwView){.left = -round(overhang < 0 ? overhang / 2 : CLAMP(behind, 0, overhang)),
                    .top = round(height - (level->height - MAX(below, 0)) * scale),
                    .scale = scale,
                    .palette = dw_palette(true)};
}

/* Places a piece with the middle of its feet at (x, y). */
static void stand(const DwChase *chase, const DwStamps *stamps, const DwView *view, DwPiece piece,
                  double x, double y, double alpha) {
    dw_stamp(stamps, piece, view->left + (x - 0.5) * view->scale,
             view->top + (chase->remains->height - y - 1) * view->scale, alpha);
}

static void draw_enemies(const DwChase *chase, const DwStamps *stamps, const DwView *view) {
    const DwColumns visible = dw_scenery_visible(chase->remains, stamps->cr, view, 1);
    for (int i = 0; i < dw_course_enemy_count(chase->course); i++) {
        const DwEnemyPose pose = dw_course_enemy(chase->course, i, &chase->runner);
        const double x = (double)pose.x / DW_TILE_UNITS;
        if (x < visible.first || x > visible.last + 1)
            continue;
        DwPiece piece = dw_piece_for(pose.cell);
        piece.flags |= pose.faces_left ? 0 : DW_POSE_TURNED;
        piece.variant = (uint8_t)((chase->runner.tick / TICKS_A_STEP + i) % DW_GAIT_STEPS);
        stand(chase, stamps, view, pose.down ? (DwPiece){.shape = DW_SHAPE_REMAINS} : piece, x,
              (double)pose.y / DW_TILE_UNITS, 1);
    }
}

static void draw_runner(const DwChase *chase, const DwStamps *stamps, const DwView *view) {
    const DwRunner *runner = &chase->runner;
    const double x = dw_chase_x(chase);
    const double y = dw_chase_y(chase);
    const int step = !runner->grounded ? 1 : runner->vx ? (int)(2.5 * x) % DW_GAIT_STEPS : 0;
    stand(chase, stamps, view, (DwPiece){DW_SHAPE_WARM_HALO, 0, 1}, x, y, 0.6);
    stand(chase, stamps, view,
          (DwPiece){DW_SHAPE_WANDERER, chase->faces_left ? DW_POSE_TURNED : 0, (uint8_t)step}, x, y,
          runner->fate == DW_RUNNER_CAUGHT ? 0.45 : 1);
}

void dw_chase_draw(const DwChase *chase, cairo_t *cr, int width, int height) {
    const DwView view = follow(chase, width, height);
    const DwScroller *level = chase->remains;
    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, width, height);
    cairo_clip(cr);
    dw_scenery_draw_distance(level, chase->report, cr, &view, true);
    dw_scenery_draw_cells(level, cr, &view, 0);
    const DwStamps stamps = dw_stamps_for(cr, view.scale);
    const int exit = dw_course_exit(chase->course);
    cairo_rectangle(cr, view.left + exit * view.scale, 0, view.scale, height);
    dw_set_colour(cr, view.palette->path, 0.12);
    cairo_fill(cr);
    draw_enemies(chase, &stamps, &view);
    draw_runner(chase, &stamps, &view);
    cairo_restore(cr);
}
