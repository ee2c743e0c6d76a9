#pragma once

#include "core/draw/keys.h"
#include "core/play/world.h"
#include "core/tension/events.h"

/* What a world has beyond walls and things when its critical path doubles back: keys, doors that
 * start shut, stairs, and what happens at each step of the path. Its floors lie side by side on the
 * world's grid. It says what is there; progress.h says how it stands in a game. */

enum {
    DW_SCRIPT_MAX_KEYS = 32
};

typedef struct {
    char *title; /* NULL if there is no such key */
    DwKeyLook look;
} DwScriptKey;

/* A key where it lies. It is taken on entering the place. */
typedef struct {
    int key, place;
    DwVec at;
} DwPickup;

/* A door that starts shut. In the world as it is built, its cell is an open doorway, or for the
 * front door a wall. */
typedef struct {
    int cell;
    DwVec at;
    int places[2]; /* the second is -1 for the front door */
    int key;       /* that it needs, or -1 */
    int bolt;      /* the place from which it is unbolted, or -1 */
} DwGate;

/* A straight stair as one of its two floors has it. Both lie on the same tiles of their floors. */
typedef struct {
    int place;
    int x0, y0, x1, y1; /* its tiles, up to but not including (x1, y1) */
    int dx, dy;         /* the way that leads off this floor */
    int climb;          /* 1 if that is up, and -1 if it is down */
    int turn;           /* which of its tiles, counted that way, joins the floors at its middle */
    int other;          /* the same stair on the other floor */
} DwScriptFlight;

/* Something that happens in a place. */
typedef struct {
    DwBeatEvent event;
    int place;
    int step;      /* in whose stage it is armed; -1 off the path, where it always is */
    DwVec at;      /* where it stands */
    DwVec trigger; /* a stinger or a chase starts when the player comes near this */
} DwScriptCue;

typedef struct {
    int lights, ambience;
} DwMood;

/* One stay of the critical path. */
typedef struct {
    int place;
    int stage;     /* rises with each find of keys or the prize */
    uint32_t keys; /* held, a bit for each; its own place's included */
    bool has_prize;
    DwMood mood;
} DwScriptStep;

typedef struct {
    int floor;
    bool safe;
    DwMood mood;    /* where no step says otherwise */
    int lamp_count; /* the most that are ever lit; they are lit from the first */
    DwVec lamps[DW_MAX_LIGHTS];
} DwScriptPlace;

typedef enum {
    DW_FITTING_NONE,
    DW_FITTING_WINDOW,
    DW_FITTING_GATE,
    DW_FITTING_FLIGHT,
    DW_FITTING_RAIL, /* beside a flight; a game adds these */
} DwFittingKind;

typedef struct {
    uint8_t kind; /* a DwFittingKind */
    int index;    /* of the gate or the flight */
} DwFitting;

typedef struct DwScript {
    DwFitting *fittings;   /* for each cell */
    DwScriptPlace *places; /* in the report's order */
    DwScriptStep *steps;   /* as many as the report's path has */
    DwScriptKey keys[DW_SCRIPT_MAX_KEYS];
    int pickup_count, gate_count, flight_count, cue_count;
    DwPickup *pickups;
    DwGate *gates;
    DwScriptFlight *flights;
    DwScriptCue *cues;
    int front_door; /* a gate, or -1 */
    bool escape;    /* the prize must be carried back to the start */
    double scale;   /* from the model's tension to the report's */

    /* The step that says how a place is during step `now`; -1 for a place off the path. */
    int (*step_of_place)(const DwWorld *world, int place, int now);
    /* The model's tension for a stay. `threat` is the last stay's, and becomes this one's. */
    double (*tension)(DwBeatEvent event, DwMood mood, bool safe, double *threat);
    void *source; /* for those two */
    GDestroyNotify free_source;
} DwScript;

/* What a cell has; nothing beyond the grid, or in a world without a script. */
static inline DwFitting dw_world_fitting(const DwWorld *world, int column, int row) {
    if (!world->script || column < 0 || row < 0 || column >= world->columns || row >= world->rows)
        return (DwFitting){0};
    return world->script->fittings[row * world->columns + column];
}

static inline bool dw_world_is_safe(const DwWorld *world, int place) {
    return world->script && place >= 0 && world->script->places[place].safe;
}

static inline bool dw_gate_adjoins(const DwGate *gate, int place) {
    return gate->places[0] == place || gate->places[1] == place;
}

/* Omens take turns, as stingers do. */
typedef enum {
    DW_OMEN_FIGURE,  /* it stands in the room, and is gone */
    DW_OMEN_MARKS,   /* on the walls */
    DW_OMEN_DRAUGHT, /* the flames gutter */
    DW_OMEN_COUNT,
} DwOmen;

static inline DwOmen dw_omen_of_cue(int cue) {
    return (DwOmen)(cue % DW_OMEN_COUNT);
}

/* Whether a step is the one at which keys or the prize are found. */
static inline bool dw_script_begins_stage(const DwScript *script, int step) {
    return step > 0 && script->steps[step].stage != script->steps[step - 1].stage;
}
