#pragma once

#include "core/base/error.h"
#include "core/experiment/tally.h"

/* A sheet of plots in a grid. It is a file, so its words are never translated. Panels collect what
 * they are to show, and find their scales when the sheet is drawn. */
typedef struct DwPlot DwPlot;
typedef struct DwPanel DwPanel;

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

/* Sizes are those of one panel, in points. */
DwPlot *dw_plot_new(const char *title, const char *caption, int columns, int width, int height);
void dw_plot_free(DwPlot *plot);

/* Adds the next panel along the rows. Panels with the same label on an axis share its scale; a
 * label may be NULL. */
DwPanel *dw_plot_add_panel(DwPlot *plot, const char *title, const char *x_label,
                           const char *y_label);

/* Starts a series, to which points are then added. A point whose y is NAN is left out. */
void dw_panel_add_series(DwPanel *panel, DwSeries series);
void dw_panel_add_point(DwPanel *panel, DwPlotPoint point);

/* Adds a mean and its standard error as a point. */
void dw_panel_add_tally(DwPanel *panel, double x, DwTally tally);

/* Names the next category of a panel of bars. */
void dw_panel_add_category(DwPanel *panel, const char *name);

/* The sheet as a PNG file. */
GBytes *dw_plot_render(const DwPlot *plot, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPlot, dw_plot_free)
