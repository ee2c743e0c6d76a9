/* The voices as notes. Given notes are solid, on a tinted ground; accompanied ones are hollow. */
#include "core/scroller/solver.h"
#include "core/scroller/voices.h"
#include "ui/common/widgets.h"
#include "ui/scroller/private.h"

#include <math.h>

enum {
    THINNEST_NOTE = 5
};

typedef struct {
    int height;
    bool given;
} Note;

double dw_lane_note_thickness(const DwLane *lane) {
    const double row = (double)lane->height / dw_roll_level(lane->roll)->height;
    const int narrow = MAX(lane->height / 3 - 1, THINNEST_NOTE);
    return lane->voice == lane->roll->cursor.voice ? MAX(floor(row), THINNEST_NOTE) : narrow;
}

double dw_lane_note_top(const DwLane *lane, int height) {
    const int rows = dw_roll_level(lane->roll)->height;
    const double travel = lane->height - dw_lane_note_thickness(lane);
    return lane->top + round(travel * (rows - height) / (rows - 1));
}

/* A stroke shows at once, ahead of its accompaniment. */
static Note note_at(const DwLane *lane, int x) {
    const DwScroller *level = dw_roll_level(lane->roll);
    const DwVoiceStroke *stroke = lane->roll->stroke;
    Note note = {dw_scroller_note(level, lane->voice, x),
                 dw_scroller_is_locked(level, lane->voice, x)};
    if (stroke && stroke->voice == lane->voice && stroke->values[x] != DW_UNTOUCHED) {
        note.given = stroke->kind != DW_VOICE_EDIT_UNLOCK;
        note.height = stroke->kind == DW_VOICE_EDIT_DRAW ? stroke->values[x] : note.height;
    }
    return note;
}

static void add_columns(cairo_t *cr, const DwView *view, DwColumns columns, double top,
                        double height) {
    const double left = round(view->left + columns.first * view->scale);
    cairo_rectangle(cr, left, top, round(view->left + (columns.last + 1) * view->scale) - left,
                    height);
}

static void fill(cairo_t *cr, DwColour colour, double alpha) {
    dw_set_colour(cr, colour, alpha);
    cairo_fill(cr);
}

static void draw_run(const DwLane *lane, cairo_t *cr, const DwView *view, DwColumns run,
                     Note note) {
    const double strength = lane->roll->playback.muted >> lane->voice & 1 ? 0.4 : 1;
    const DwColour colour =
        dw_colour_mix(view->palette->ground, dw_voice_colour(lane->voice), strength);
    if (note.given) {
        add_columns(cr, view, run, lane->top + 1, lane->height - 1);
        fill(cr, view->palette->selection, 0.15);
        add_columns(cr, view, run, lane->top + 1, 1);
        fill(cr, view->palette->selection, 0.7);
    }
    if (note.height == 0)
        return;
    const double top = dw_lane_note_top(lane, note.height);
    const double thickness = dw_lane_note_thickness(lane);
    const double left = round(view->left + run.first * view->scale);
    const double width = round(view->left + (run.last + 1) * view->scale) - left;
    if (dw_voice_fills(lane->voice)) {
        add_columns(cr, view, run, top, lane->top + lane->height - top);
        fill(cr, colour, 0.13);
    }
    cairo_rectangle(cr, left, top, MAX(width - 1, 1), thickness);
    fill(cr, colour, 1);
    if (!note.given && width > 3) {
        cairo_rectangle(cr, left + 1, top + 1, width - 3, thickness - 2);
        fill(cr, view->palette->ground, 0.82);
    }
}

/* The open lane has a line for each height, and the level's footing to draw against. */
static void draw_staff(const DwLane *lane, cairo_t *cr, const DwView *view, DwColumns visible) {
    const DwScroller *level = dw_roll_level(lane->roll);
    const double thickness = dw_lane_note_thickness(lane);
    for (int height = 2; lane->height >= 3 * level->height && height <= level->height; height += 2)
        add_columns(cr, view, visible, dw_lane_note_top(lane, height),
                    floor((double)lane->height / level->height));
    fill(cr, view->palette->ink, 0.035);
    for (int height = 1; height <= level->height; height++) {
        for (int x = visible.first; x <= visible.last; x++) {
            const int first = x;
            while (x <= visible.last && dw_scroller_cell_is(level, x, height, DW_CELL_FOOTING))
                x++;
            if (x > first)
                add_columns(cr, view, (DwColumns){first, x - 1}, dw_lane_note_top(lane, height),
                            thickness);
        }
    }
    fill(cr, view->palette->ink, 0.08);
}

static void draw_lane(const DwLane *lane, cairo_t *cr, const DwView *view, DwColumns visible) {
    if (lane->voice == lane->roll->cursor.voice)
        draw_staff(lane, cr, view, visible);
    add_columns(cr, view, visible, lane->top, 1);
    fill(cr, view->palette->ink, 0.12);
    for (int x = visible.first; x <= visible.last; x++) {
        const Note note = note_at(lane, x);
        const int first = x;
        while (x < visible.last && note_at(lane, x + 1).height == note.height &&
               note_at(lane, x + 1).given == note.given)
            x++;
        draw_run(lane, cr, view, (DwColumns){first, x}, note);
    }
}

static void draw_bar_lines(const DwRoll *self, cairo_t *cr, const DwView *view, DwColumns visible) {
    const DwScroller *level = dw_roll_level(self);
    for (int x = visible.first; x <= visible.last; x++) {
        const bool stretch =
            x > 0 && dw_scroller_stretch_at(level, x) != dw_scroller_stretch_at(level, x - 1);
        if (!stretch && view->scale < 8)
            continue;
        cairo_rectangle(cr, round(view->left + x * view->scale) - 1, self->level_bottom, 1,
                        self->lanes_bottom - self->level_bottom);
        fill(cr, view->palette->ink, stretch ? 0.22 : 0.04);
    }
}

void dw_roll_paint_lanes(void *roll, cairo_t *cr, int width, int height) {
    const DwRoll *self = roll;
    const DwScroller *level = dw_roll_level(self);
    const DwView view = dw_roll_view(self);
    dw_set_colour(cr, view.palette->ground, 1);
    cairo_paint(cr);
    cairo_translate(cr, -self->gutter, -self->level_bottom);
    const DwColumns visible = dw_scenery_visible(level, cr, &view, 1);
    draw_bar_lines(self, cr, &view, visible);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        draw_lane(&self->lanes[voice], cr, &view, visible);
    if (!dw_scroller_proof(level)->beatable) {
        add_columns(cr, &view, dw_scroller_proof(level)->blocked, self->level_bottom, height);
        fill(cr, view.palette->removal, 0.16);
    }
}
