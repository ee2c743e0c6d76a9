#pragma once

#include "ui/model/player.h"
#include "ui/sounds/collection.h"
#include "ui/sounds/tour.h"

#include <adwaita.h>

/* What the window lends to the widgets of one kind of level. All of it outlives them. */
typedef struct {
    GtkWindow *window;
    DwEditor *editor;
    DwPlayer *player;
    DwCollection *collection;
    DwTour *tour;
    /* Empty at first; the whole window knows its actions as "level.NAME". */
    GActionMap *actions;
} DwBenchContext;

/* A kind's widgets, floating. Any but the first two may be NULL. */
typedef struct {
    GtkWidget *view;        /* the centre; a signal "place-activated" on `focus` plays a sound */
    GtkWidget *focus;       /* the part of it that takes the keyboard */
    GtkWidget *options;     /* in the intent pane, above the name and size */
    GtkWidget *page;        /* the first page; without one, it is the selected stretch's */
    GtkWidget *details;     /* goes on the selected stretch's page */
    GtkWidget *suggestions; /* the second page */
    GtkWidget *stage;       /* its own playtest, with a signal "left" for Escape */
    GMenuModel *menu;       /* its items in the main menu; the window takes this reference */
} DwBenchParts;

/* What the window needs of a kind whose levels can be journeys. */
typedef struct {
    /* Goes under the curve, as wide as it, and shows itself only for a journey. */
    GtkWidget *(*new_strip)(DwEditor *editor);
    /* A copy whose events fit its curve, in the same house; NULL unless it is a journey. Quick
     * enough for each frame of a drag. */
    DwDocument *(*replan)(const DwDocument *document);
    int (*count_floors)(const DwDocument *document);
    /* Why a step of a journey misses the curve, as a sentence. */
    char *(*explain_miss)(const DwDocument *document, int step);
} DwJourneyBench;

/* What the window needs in order to edit a kind of level. The parts are made when a document of
 * that kind opens. Before one of another kind does, they are destroyed, and each widget in them is
 * disconnected from what the context lends, so they never see another kind's level. */
typedef struct {
    const DwKind *kind;
    const char *page_title;                           /* of the details; pass through gettext */
    int min_width, max_width, min_height, max_height; /* of a level, in tiles */
    DwBenchParts (*furnish)(const DwBenchContext *context);
    /* Given the parts' `focus`. A factor of 0 shows the whole level. */
    void (*zoom)(GtkWidget *focus, double factor);
    /* For a kind with its own stage. */
    bool (*start_play)(GtkWidget *stage, const DwDocument *document, GError **error);
    void (*stop_play)(GtkWidget *stage);
    /* Optional: the extensions of other files that Open turns into a document of this kind, then
     * NULL; and the function that does it, on any thread. */
    const char *const *imports;
    DwDocument *(*import)(const char *path, GError **error);
    /* Optional: a document with nothing in it, to be drawn by hand. Opening it activates
     * "level.begin-drawing". */
    DwDocument *(*new_empty)(void);
    const DwJourneyBench *journeys; /* optional */
} DwBench;

/* Every bench, then NULL. */
extern const DwBench *const dw_benches[];

const DwBench *dw_bench_for(const DwKind *kind);

/* Adds "level.NAME", which calls `run(receiver, parameter, action)`. With a `state` it has one,
 * which `run` must set. */
void dw_bench_add_action(GActionMap *actions, const char *name, const GVariantType *parameter,
                         GVariant *state, GCallback run, gpointer receiver);
void dw_bench_enable(GActionMap *actions, const char *name, bool enabled);
void dw_bench_set_state(GActionMap *actions, const char *name, GVariant *state);

/* Shows plain text in a toast, in the window that holds `widget`. */
void dw_bench_tell(GtkWidget *widget, const char *text);
