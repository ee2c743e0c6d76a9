#pragma once

/* What a plot shows, and how. */

/* Hues that colour-blind readers can tell apart. */
typedef enum {
    DW_INK_DEFAULT = 0xd55e00, /* the default method */
    DW_INK_PAPER = 0x0072b2,   /* the paper's */
    DW_INK_GREEN = 0x009e73,
    DW_INK_SAND = 0xe69f00,
    DW_INK_GREY = 0x8f8a85,
    DW_INK_BLACK = 0x2d2622,
} DwInk;

typedef enum {
    DW_MARK_LINE,
    DW_MARK_DASHES,
    DW_MARK_BARS,    /* point n stands over category n, beside those of the panel's other bars */
    DW_MARK_DENSITY, /* a grid of squares, deeper where more points fall */
} DwMark;

typedef struct {
    double x, y;
    double error; /* shown either side of y, unless 0 or NAN */
} DwPlotPoint;

typedef struct {
    DwMark mark;
    DwInk ink;
    const char *label; /* for the sheet's key, which lists each once; may be NULL */
} DwSeries;
