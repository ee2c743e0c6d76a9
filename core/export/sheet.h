#pragma once

#include "core/draw/picture.h"
#include "core/export/export.h"

/* The printable sheet that the picture formats share: title, plan, legend, curve, beats and key. It
 * is laid out DW_SHEET_WIDTH units wide, and is the same in every locale. */

enum {
    DW_SHEET_WIDTH = 1000,
    DW_SHEET_MARGIN = 36,
    DW_SHEET_INNER = DW_SHEET_WIDTH - 2 * DW_SHEET_MARGIN,
    DW_SHEET_KEY_ROW = 24,
};

typedef struct {
    DwDocument *document; /* for players, a copy without its secrets */
    DwReport *report;
    DwPicture *picture;
    DwLettering *lettering;
    const DwPalette *palette;
    bool players;
    int strip_count; /* into which the overview cuts a long level */
    int beat_count;  /* rows of the beat chart; 0 unless the report has steps */
    int key_count;   /* 0 for players */
    int *key;        /* places, in the key's order */
    char **contents; /* of each place, in words */
} DwSheet;

DwSheet *dw_sheet_new(const DwDocument *document, bool players, bool dark);
void dw_sheet_free(DwSheet *sheet);

/* Whether the plan names its places. */
static inline bool dw_sheet_has_labels(const DwSheet *sheet) {
    return sheet->picture->painter->label_scale != NULL;
}

/* The height of everything above the key. */
double dw_sheet_overview_height(const DwSheet *sheet);

/* Draws everything above the key, at `zoom` device units to one of the sheet's. */
void dw_sheet_draw_overview(const DwSheet *sheet, cairo_t *cr, double zoom);

/* How the sheet shows its level, yet to be placed. */
DwView dw_sheet_view(const DwSheet *sheet);

/* Some of the pieces into which a long level is cut, one under another. */
typedef struct {
    int first, count;
    double width;            /* of each, in tiles */
    double left, top, scale; /* in device units */
} DwStrips;

void dw_sheet_draw_strips(const DwSheet *sheet, cairo_t *cr, DwStrips strips);

/* How many strips fit in `height` at `scale`. */
int dw_sheet_strips_in(const DwSheet *sheet, double height, double scale);

/* The size of a tile on the overview, and the size at which its labels fit. */
double dw_sheet_plan_scale(const DwSheet *sheet);
double dw_sheet_legible_scale(const DwSheet *sheet);

/* Draws a row of headings and `count` rows of the key under it, from `top` down. */
void dw_sheet_draw_key(const DwSheet *sheet, cairo_t *cr, double top, int first, int count);

/* The same for the beat chart; in sheet_beats.c. */
void dw_sheet_draw_beats(const DwSheet *sheet, cairo_t *cr, double top, int first, int count);

/* Parts of a row of either: a text, which may be NULL, `left` from the margin; and the line under
 * the row, which is heavier for bold headings. */
void dw_sheet_draw_cell(const DwSheet *sheet, cairo_t *cr, DwFace face, const char *text,
                        double left, double top, double width);
void dw_sheet_draw_rule(const DwSheet *sheet, cairo_t *cr, DwFace face, double top);

typedef struct {
    int width, height;
} DwSheetSize;

/* The whole sheet as one picture `asked_width` pixels wide, or with 0, as wide as suits it. */
DwSheetSize dw_sheet_size(const DwSheet *sheet, int asked_width);

/* Draws that picture, and returns Cairo's status. */
cairo_status_t dw_sheet_draw(const DwSheet *sheet, cairo_surface_t *surface, int width);

/* Every place: the critical path in order, then the others. Free it with g_free(). */
int *dw_sheet_order_places(const DwReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSheet, dw_sheet_free)
