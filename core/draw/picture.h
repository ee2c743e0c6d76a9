#pragma once

#include "core/document/document.h"
#include "core/draw/keys.h"
#include "core/draw/lettering.h"
#include "core/draw/palette.h"

enum {
    DW_MAX_PANES = 4
};

typedef struct {
    double x, y;
} DwPoint;

typedef struct {
    double x0, y0, x1, y1;
} DwRect;

/* Tiles of one floor that are shown `shift` tiles from where they lie; see panes.h. */
typedef struct {
    int floor;
    DwRect tiles;
    DwPoint shift;
} DwPane;

/* How a level is shown: tile (x, y) is at pixel (left + x * scale, top + y * scale). */
typedef struct {
    double left, top, scale;
    const DwPalette *palette;
    DwLettering *lettering; /* NULL leaves out the labels, for a thumbnail */
    bool hides_problems;
    bool hides_secrets; /* for players: no monsters, route, tension or locks */
    bool at_step;       /* the level as it is at `step` of its path, if it changes on the way */
    bool one_floor;     /* only `floor`, counted from the lowest, if it has several */
    int step, floor;
    int pane_count; /* dw_picture_fit() chooses them */
    DwPane panes[DW_MAX_PANES];
} DwView;

static inline DwPoint dw_view_pixel(const DwView *view, double x, double y) {
    return (DwPoint){view->left + x * view->scale, view->top + y * view->scale};
}

/* A level of any kind, laid out once so that it can be drawn at any zoom. Reference-counted, and
 * safe to draw from several threads. */
typedef struct DwPicture DwPicture;

/* What a kind of level provides in order to be drawn. Its picture begins with a DwPicture. */
typedef struct DwPainter {
    DwPicture *(*lay_out)(const DwDocument *document);
    void (*free)(DwPicture *picture);
    void (*draw)(const DwPicture *picture, cairo_t *cr, const DwView *view);
    int (*place_at)(const DwPicture *picture, double x, double y);
    void (*trace_place)(const DwPicture *picture, int place, cairo_t *cr, const DwView *view);

    /* Optional: the pixels a tile at which what is written on it can be read. Without it, nothing
     * is written there, so a long level may be cut into strips anywhere. */
    double (*label_scale)(const DwPicture *picture);
    /* The DwIcon bits that a players' legend always has, besides the start if it is drawn. */
    unsigned players_icons;

    /* For a picture with a `floor_count`: where one of them lies, or what is built on it. */
    DwRect (*floor_rect)(const DwPicture *picture, int floor, bool built);
    /* For a level whose report has steps: fills `held` with the keys held at one, the latest
     * first, and returns how many there are. */
    int (*list_keys)(const DwPicture *picture, int step, DwKeyLook held[DW_KEY_SHAPES]);
} DwPainter;

struct DwPicture {
    const DwPainter *painter;
    gatomicrefcount references;
    double width, height; /* in tiles */
    double margin;        /* how far the drawing reaches beyond them */
    unsigned icons;       /* a bit for each DwIcon that its legend needs */
    int floor_count;      /* if there are several, side by side under captions; or 0 */
};

DwPicture *dw_picture_new(const DwDocument *document);
DwPicture *dw_picture_ref(const DwPicture *picture);
void dw_picture_unref(DwPicture *picture);

/* The bounds of what a view shows, in tiles from its `left` and `top`. */
DwRect dw_picture_shown(const DwPicture *picture, const DwView *view);

/* Centres the view on what it shows, as large as fits in the given pixels. */
void dw_picture_fit(const DwPicture *picture, DwView *view, double x, double y, double width,
                    double height);

/* Draws the level, but not the ground behind it. Only what is inside the clip costs time. */
void dw_picture_draw(const DwPicture *picture, cairo_t *cr, const DwView *view);

/* The report's place at a position in tiles, or -1. */
int dw_picture_place_at(const DwPicture *picture, double x, double y);

/* Tints a place and draws a line just inside its walls. */
void dw_picture_highlight(const DwPicture *picture, int place, cairo_t *cr, const DwView *view,
                          DwColour colour, double tint, double line_width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPicture, dw_picture_unref)
