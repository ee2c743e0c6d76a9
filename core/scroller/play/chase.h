#pragma once

#include "core/document/document.h"
#include "core/scroller/physics.h"

#include <cairo.h>

/* One attempt at a side-scroller, on the solver's physics. Its fields are for reading. */
typedef struct {
    DwDocument *document;
    DwReport *report;
    DwCourse *course;
    DwScroller *remains; /* the level without the wisps that have been gathered */
    bool watching;       /* the solver is at the controls */
    DwRunner runner, before;
    double spare; /* of a tick, from 0 to 1 */
    bool faces_left;
    int gathered, wisp_count;
    double camera_height; /* in tiles; it follows the runner softly */
} DwChase;

DwChase *dw_chase_new(const DwDocument *document, bool watching);
void dw_chase_free(DwChase *chase);

/* Plays on for `seconds` with DwButton bits held, and returns how many ticks passed. A pause of
 * more than a quarter of a second counts as that much. */
int dw_chase_advance(DwChase *chase, unsigned buttons, double seconds);

/* Whether the runner has won or died, or the solver has gone as far as it can. */
bool dw_chase_is_over(const DwChase *chase);

/* Where the runner's feet are between two ticks, in tiles from the bottom left corner. */
double dw_chase_x(const DwChase *chase);
double dw_chase_y(const DwChase *chase);

int dw_chase_stretch(const DwChase *chase);

/* Fills an area whose top left corner is the origin with the view round the runner. */
void dw_chase_draw(const DwChase *chase, cairo_t *cr, int width, int height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwChase, dw_chase_free)
