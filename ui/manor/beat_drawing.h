#pragma once

#include "core/draw/chart.h"
#include "core/manor/analysis.h"

enum {
    DW_BEAT_EVENT_LANE = 26, /* pixels from the top in which events are shown */
    DW_BEAT_STRIP_HEIGHT = 79,
};

/* A journey in three lanes under its chart: events, rooms and keys. */
typedef struct {
    const DwManor *manor;
    const DwAnalysis *analysis;
    const DwJourney *journey; /* the analysis's, of one beat or more */
    DwChart chart;            /* which gives the width, the places, the palette and the lettering */
    int selected, hovered;    /* beats, or -1 */
    int dragged, target;      /* the beat whose event is in hand, and where it would land; or -1 */
    bool offers_event;        /* the hovered beat, if empty, shows that it can be given one */
} DwBeatDrawing;

double dw_beat_drawing_x(const DwBeatDrawing *drawing, int beat);

/* The nearest beat. */
int dw_beat_drawing_beat_at(const DwBeatDrawing *drawing, double x);

void dw_beat_drawing_draw(const DwBeatDrawing *drawing, cairo_t *cr);
