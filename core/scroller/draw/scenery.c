#include "core/scroller/draw/scenery.h"

#include "core/scroller/ends.h"
#include "core/scroller/solver.h"

#include <math.h>

enum {
    EMBER_SPACING = 14, /* columns */
    MOON_SPACING = 134,
};

typedef struct {
    double left, top, right, bottom;
} Clip;

static Clip clip_of(cairo_t *cr) {
    Clip clip = {0};
    cairo_clip_extents(cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
    return clip;
}

DwColumns dw_scenery_visible(const DwScroller *level, cairo_t *cr, const DwView *view, int spare) {
    const Clip clip = clip_of(cr);
    const double first = floor((clip.left - view->left) / view->scale) - spare;
    const double last = floor((clip.right - view->left) / view->scale) + spare;
    return (DwColumns){(int)CLAMP(first, 0, level->width), (int)CLAMP(last, -1, level->width - 1)};
}

/* Stamps a piece every `period` tiles from `origin`, wherever it reaches the clip. */
static void repeat(const DwStamps *stamps, DwPiece piece, double origin, int period, double y) {
    const Clip clip = clip_of(stamps->cr);
    const DwPieceBox box = dw_piece_box(piece);
    const double step = period * stamps->tile;
    const double reach = (box.x + box.width) * stamps->tile;
    for (int i = (int)ceil((clip.left - reach - origin) / step);
         origin + i * step + box.x * stamps->tile < clip.right; i++)
        dw_stamp(stamps, piece, origin + i * step, y, 1);
}

static void draw_embers(const DwScroller *level, const DwReport *report, const DwStamps *stamps,
                        const DwView *view, DwPiece piece) {
    const DwColumns columns = dw_scenery_visible(level, stamps->cr, view, EMBER_SPACING);
    for (int x = columns.first; x <= columns.last; x++) {
        const int stretch = dw_scroller_stretch_at(level, x);
        if (x % EMBER_SPACING != EMBER_SPACING / 2 || stretch >= report->place_count)
            continue;
        const double heat = MIN(report->places[stretch].tension / 3, 1);
        if (heat > 0.15)
            dw_stamp(stamps, piece, view->left + x * view->scale,
                     view->top + level->height * view->scale, heat * heat);
    }
}

void dw_scenery_draw_distance(const DwScroller *level, const DwReport *report, cairo_t *cr,
                              const DwView *view, bool parallax) {
    /* In high contrast, nothing competes with the tiles. */
    if (view->palette == dw_stark_palette(view->palette->dark)) {
        dw_set_colour(cr, view->palette->ground, 1);
        cairo_paint(cr);
        return;
    }
    const DwStamps stamps = dw_stamps_for(cr, view->scale);
    const Clip clip = clip_of(cr);
    const uint8_t light = view->palette->dark ? 0 : DW_POSE_DAYLIGHT;
    const double base = view->top + level->height * view->scale;
    const double moon = base - MIN(12.6, 0.8 * level->height) * view->scale;
    const DwPiece sky = {DW_SHAPE_SKY, light, 0};
    const DwPiece hills = {DW_SHAPE_HILLS, light, 0};
    const DwPiece woods = {DW_SHAPE_WOODS, light, 0};
    const double zenith = base - dw_piece_box(sky).height * view->scale;
    dw_set_colour(cr, dw_zenith_colour(sky), 1);
    cairo_rectangle(cr, clip.left, clip.top, clip.right - clip.left,
                    MAX(ceil(zenith - clip.top) + 1, 0));
    cairo_fill(cr);
    repeat(&stamps, sky, parallax ? 0 : view->left, dw_piece_box(sky).width, base);
    repeat(&stamps, (DwPiece){DW_SHAPE_MOON, light, 0},
           (parallax ? 0 : view->left) + 7 * view->scale, MOON_SPACING, moon);
    draw_embers(level, report, &stamps, view, (DwPiece){DW_SHAPE_EMBERS, light, 0});
    repeat(&stamps, hills, view->left * (parallax ? 0.25 : 1) + 12 * view->scale,
           dw_piece_box(hills).width, base);
    repeat(&stamps, woods, view->left * (parallax ? 0.55 : 1), dw_piece_box(woods).width, base);
}

static DwPiece halo_of(DwPiece piece) {
    if (piece.shape == DW_SHAPE_BEACON || piece.shape == DW_SHAPE_CASKET)
        return (DwPiece){DW_SHAPE_WARM_HALO, 0, piece.shape == DW_SHAPE_BEACON};
    return (DwPiece){.shape = piece.shape == DW_SHAPE_WISP ? DW_SHAPE_COLD_HALO : DW_SHAPE_NONE};
}

static DwPiece as_shown(DwPiece piece, unsigned shows) {
    if (piece.shape == DW_SHAPE_WANDERER)
        return shows & DW_SCENERY_WANDERER ? piece : (DwPiece){0};
    if (shows & DW_SCENERY_SECRETS)
        return piece;
    if (piece.shape == DW_SHAPE_HOARD)
        return dw_piece_for('S');
    return dw_piece_is_figure(piece) || piece.shape == DW_SHAPE_HIDDEN ? (DwPiece){0} : piece;
}

void dw_scenery_draw_cells(const DwScroller *level, cairo_t *cr, const DwView *view,
                           unsigned shows) {
    const DwStamps stamps = dw_stamps_for(cr, view->scale);
    const DwColumns columns = dw_scenery_visible(level, cr, view, 2);
    const Clip clip = clip_of(cr);
    const int first_row = (int)CLAMP((clip.top - view->top) / view->scale - 2, 0, level->height);
    const int end_row = (int)CLAMP((clip.bottom - view->top) / view->scale + 3, 0, level->height);
    for (int pass = 0; pass < 2; pass++) {
        for (int row = first_row; row < end_row; row++) {
            for (int x = columns.first; x <= columns.last; x++) {
                const DwPiece piece = dw_piece_at(level, x, level->height - row);
                const double left = view->left + x * view->scale;
                const double top = view->top + row * view->scale;
                if (pass == 0)
                    dw_stamp(&stamps, dw_dressing_at(level, x, level->height - row), left, top, 1);
                dw_stamp(&stamps, pass ? as_shown(piece, shows) : halo_of(piece), left, top, 1);
            }
        }
    }
    if (shows & DW_SCENERY_WANDERER && !strchr(level->cells, 'M')) {
        const DwRoutePoint start = dw_scroller_proof(level)->route[0];
        dw_stamp(&stamps, dw_piece_for('M'), view->left + (start.x - 0.5) * view->scale,
                 view->top + (level->height - 1.0 - start.y) * view->scale, 1);
    }
    if (shows & DW_SCENERY_UNMARKED_EXIT && !strchr(level->cells, 'F')) {
        const DwScrollerSpot exit = dw_scroller_exit(level);
        dw_stamp(&stamps, dw_piece_for('F'), view->left + exit.x * view->scale,
                 view->top + (level->height - exit.height) * view->scale, 1);
    }
}
