#pragma once

#include "core/scroller/draw/scenery.h"
#include "core/scroller/play/music.h"
#include "ui/scroller/looks.h"
#include "ui/scroller/roll.h"
#include "ui/scroller/stroke.h"

enum {
    DW_ROLL_RIBBON = 20, /* pixels */
};

typedef enum {
    DW_ROLL_DRAW,
    DW_ROLL_ERASE,
    DW_ROLL_LOCK,
    DW_ROLL_TOOL_COUNT,
} DwRollTool;

typedef struct {
    DwRoll *roll;
    DwVoice voice;
    GtkWidget *header, *lock, *mute;
    int top, height; /* in the roll */
} DwLane;

/* A cell in a lane. */
typedef struct {
    DwVoice voice;
    int x, height;
} DwRollSpot;

typedef enum {
    DW_DRAG_NONE,
    DW_DRAG_HELD, /* on the ribbon, or to select; not yet moved */
    DW_DRAG_PAN,
    DW_DRAG_STROKE, /* in a lane */
    DW_DRAG_LEVEL_STROKE,
} DwRollDrag;

/* The level's music. One passage at a time is rendered, and the player loops it. */
typedef struct {
    DwOrchestra *orchestra; /* NULL until needed, and while a passage is being rendered */
    DwScroller *level;      /* that the latest passage is of */
    DwColumns beats;        /* of the passage that plays */
    unsigned muted;
    bool on, sounding, rendering, stale;
    double cue;  /* where it starts */
    double seek; /* where it is to go on from, or -1 */
    double playhead;
    guint tick;
} DwPlayback;

struct _DwRoll {
    GtkWidget parent_instance;
    DwEditor *editor;
    DwPlayer *player;
    GActionMap *actions;
    GtkWidget *controls, *scrollbar;
    GtkButton *listen, *verdict;
    GtkLabel *verdict_text;
    DwLane lanes[DW_VOICE_COUNT];

    GtkAdjustment *columns; /* those in view */
    double zoom;            /* pixels to a tile; 0 fits the level's height */
    double lift;            /* rows hidden below the view */
    int gutter, level_bottom, lanes_bottom;
    bool shows_route, accompanies;
    GskRenderNode *scenery, *notes; /* NULL when out of date */
    const DwPicture *glimpse;

    DwRollTool tool;
    DwRollSpot cursor; /* the keyboard's; its lane is the open one */
    int anchor;        /* the other end of its range */
    DwRollSpot aim;    /* the pointer's; DW_VOICE_NONE where a press would draw nothing */
    double pointer_x, pointer_y;
    bool pointed_at;
    DwRollDrag drag;
    double drag_column, drag_lift;
    int drag_height;

    DwVoiceStroke *stroke;
    /* Changes to strokes are counted: the latest, this stroke's first, and the one on show. */
    unsigned revision, first_revision, shown_revision;
    bool shown_reaches_far;
    bool accompanying; /* a thread is at work on one */
    DwPlayback playback;
};

/* roll.c */

/* The level on show, which may be a glimpse of another. */
const DwScroller *dw_roll_level(const DwRoll *self);

/* Where the level is, in the roll's pixels. */
DwView dw_roll_view(const DwRoll *self);
void dw_roll_zoom_about(DwRoll *self, double factor, double pixel);
void dw_roll_set_lift(DwRoll *self, double lift);

/* Scrolls as little as brings columns into view. */
void dw_roll_reveal(DwRoll *self, DwColumns columns);

/* Forgets what was drawn of the lanes and, with `scenery`, of the level. */
void dw_roll_redraw(DwRoll *self, bool scenery);

/* roll_draw.c */
void dw_roll_snapshot(GtkWidget *widget, GtkSnapshot *snapshot);

/* lanes.c */
void dw_roll_paint_lanes(void *roll, cairo_t *cr, int width, int height);

/* The top of a note in the roll's pixels, and how thick it is. */
double dw_lane_note_top(const DwLane *lane, int height);
double dw_lane_note_thickness(const DwLane *lane);

/* controls.c */
void dw_roll_add_controls(DwRoll *self);
void dw_roll_update_controls(DwRoll *self);

/* pointer.c */
void dw_roll_add_pointer(DwRoll *self);

/* keys.c */
void dw_roll_add_keys(DwRoll *self);

/* Moves the cursor, opens its lane and tells assistive technology. */
void dw_roll_set_cursor(DwRoll *self, DwRollSpot spot, bool extends);
DwColumns dw_roll_range(const DwRoll *self);

/* "Bricks, column 12: height 6, given". */
char *dw_roll_describe(const DwRoll *self, DwVoice voice, int x);

/* editing.c */
void dw_roll_begin_stroke(DwRoll *self, DwVoiceEditKind kind, DwRollSpot spot);
void dw_roll_move_stroke(DwRoll *self, int x, int height);
void dw_roll_end_stroke(DwRoll *self, bool keep);

/* Moves the start or the exit to the keyboard's cursor. */
void dw_roll_move_end(DwRoll *self, DwVoiceEditKind kind);

/* painting.c: the pointer on the level itself. Positions are in the roll's pixels. */

bool dw_roll_is_on_level(const DwRoll *self, double y);

/* The cell there, brought within the view, in the open lane's voice. */
DwRollSpot dw_roll_cell_at(const DwRoll *self, double x, double y);

/* Whether the start or the exit is there; if so, `move` is the edit that moves it. */
bool dw_roll_end_at(const DwRoll *self, double x, double y, DwVoiceEditKind *move);

void dw_roll_begin_level_stroke(DwRoll *self, double x, double y, DwRollTool tool);

/* A tooltip for what is there, or NULL. */
char *dw_roll_explain_cell(const DwRoll *self, double x, double y);

/* playback.c */
void dw_roll_set_listening(DwRoll *self, bool on);
void dw_roll_set_muted(DwRoll *self, unsigned voices);
void dw_roll_set_cue(DwRoll *self, int x);
void dw_roll_watch_playback(DwRoll *self);
