#include "core/scroller/play/chase.h"

#include "core/base/memory.h"
#include "core/scroller/solver.h"

static const double LONGEST_STEP = 0.25; /* seconds */
static const double CAMERA_PULL = 0.08;  /* of the way, each tick */

DwChase *dw_chase_new(const DwDocument *document, bool watching) {
    const DwScroller *level = dw_as_scroller(document->level);
    DwChase *chase = DW_NEW(DwChase, 1);
    *chase = (DwChase){.document = dw_document_ref(document),
                       .report = dw_report_new(document),
                       .course = dw_course_new(level),
                       .remains = dw_scroller_copy(level),
                       .watching = watching};
    chase->runner = chase->before = dw_course_start(chase->course);
    chase->camera_height = dw_chase_y(chase);
    for (int cell = 0; cell < level->width * level->height; cell++)
        chase->wisp_count += (dw_cell_traits(level->cells[cell]) & DW_CELL_COIN) != 0;
    return chase;
}

void dw_chase_free(DwChase *chase) {
    dw_document_unref(chase->document);
    dw_report_free(chase->report);
    dw_course_free(chase->course);
    dw_scroller_unref(chase->remains);
    g_free(chase);
}

bool dw_chase_is_over(const DwChase *chase) {
    return chase->runner.fate != DW_RUNNER_PLAYING ||
           (chase->watching &&
            chase->runner.tick >=
                dw_scroller_proof(dw_as_scroller(chase->document->level))->tick_count);
}

static void gather(DwChase *chase) {
    const DwRunner *runner = &chase->runner;
    for (int corner = 0; corner < 4; corner++) {
        const int32_t x = runner->x + (corner & 1 ? DW_RUNNER_HALF_WIDTH : -DW_RUNNER_HALF_WIDTH);
        const int32_t y = runner->y + (corner & 2 ? DW_RUNNER_HEIGHT : 0);
        const int column = x / DW_TILE_UNITS;
        const int height = y / DW_TILE_UNITS + 1;
        if (dw_scroller_cell_is(chase->remains, column, height, DW_CELL_COIN)) {
            dw_scroller_set_cell(chase->remains, column, height, DW_EMPTY_CELL);
            chase->gathered++;
        }
    }
}

static void tick(DwChase *chase, unsigned buttons) {
    if (chase->watching)
        buttons =
            dw_scroller_proof(dw_as_scroller(chase->document->level))->buttons[chase->runner.tick];
    chase->before = chase->runner;
    chase->runner = dw_course_step(chase->course, chase->runner, buttons);
    if (!(buttons & DW_BUTTON_LEFT) != !(buttons & DW_BUTTON_RIGHT))
        chase->faces_left = buttons & DW_BUTTON_LEFT;
    chase->camera_height +=
        CAMERA_PULL * ((double)chase->runner.y / DW_TILE_UNITS - chase->camera_height);
    gather(chase);
}

int dw_chase_advance(DwChase *chase, unsigned buttons, double seconds) {
    int ticks = 0;
    chase->spare += MIN(seconds, LONGEST_STEP) * DW_TICKS_PER_SECOND;
    for (; chase->spare >= 1 && !dw_chase_is_over(chase); chase->spare--, ticks++)
        tick(chase, buttons);
    chase->spare = dw_chase_is_over(chase) ? 1 : chase->spare;
    return ticks;
}

static double between(const DwChase *chase, int32_t before, int32_t now) {
    return (before + (now - before) * chase->spare) / DW_TILE_UNITS;
}

double dw_chase_x(const DwChase *chase) {
    return between(chase, chase->before.x, chase->runner.x);
}

double dw_chase_y(const DwChase *chase) {
    return between(chase, chase->before.y, chase->runner.y);
}

int dw_chase_stretch(const DwChase *chase) {
    const DwScroller *level = dw_as_scroller(chase->document->level);
    return dw_scroller_stretch_at(level, CLAMP((int)dw_chase_x(chase), 0, level->width - 1));
}
