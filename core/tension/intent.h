#pragma once

#include "core/tension/events.h"
#include "core/tension/frames/frame.h"
#include "core/tension/model.h"

#include <stdint.h>

typedef enum {
    DW_METHOD_DEFAULT,
    DW_METHOD_PAPER,
    DW_METHOD_COUNT,
} DwMethod;

extern const char *const dw_method_names[DW_METHOD_COUNT];

enum {
    DW_AS_SUITS = -1, /* a wish that is left to the curve */
    DW_MAX_FLOORS = 4,
    DW_MAX_WISHED_KEYS = 28,
};

/* What the designer asks of a journey, under the `paced` model. */
typedef struct {
    int floors, keys; /* or DW_AS_SUITS */
    bool escape;
    int most[DW_BEAT_EVENT_COUNT]; /* of each event, or DW_AS_SUITS; omens have no cap */
} DwJourneyWishes;

/* What the designer asks for. */
typedef struct {
    DwCurve curve;
    DwTensionModel model;
    DwMethod method;
    uint32_t seed;
    bool auto_size; /* the size may follow the curve's length */
    DwFrame frame;  /* what the curve came from, until it is redrawn */
    DwJourneyWishes journey;
} DwIntent;

/* How much of the present level a search may give up. Locks hold in every case. */
typedef enum {
    DW_APPROACH_AFRESH,  /* everything, even its outline */
    DW_APPROACH_REBUILD, /* everything inside its outline */
    DW_APPROACH_ADAPT,   /* what `edits` changes to the curve call for */
} DwApproach;

/* One run of a search. */
typedef struct {
    DwIntent intent;
    DwApproach approach;
    int edits;         /* points of the curve that changed since the level was made */
    int elapsed;       /* generations already spent, when a run is redirected */
    int width, height; /* in tiles; 0 keeps the level's size, or chooses one */
    int threads;       /* 0 uses every core */
    bool draft;        /* ends at the first level that meets the request, unpolished */
} DwRequest;

/* The default method and model, seed 1, and a curve that builds to a late peak. */
DwIntent dw_intent_defaults(void);
bool dw_intent_equal(const DwIntent *a, const DwIntent *b);

/* A request for a new level. */
DwRequest dw_request_defaults(const DwIntent *intent);

/* A request to bring a level that was made for `before` in line with `after`. */
DwRequest dw_request_for_change(const DwIntent *before, const DwIntent *after);
