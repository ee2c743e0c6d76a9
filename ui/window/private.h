#pragma once

#include "ui/bench/bench.h"
#include "ui/curve/panel.h"
#include "ui/evolution/page.h"
#include "ui/intent/pane.h"
#include "ui/place/problems.h"
#include "ui/play/stage.h"
#include "ui/sounds/page.h"
#include "ui/sounds/tour.h"
#include "ui/window/autosave.h"
#include "ui/window/window.h"

/* Something to do once the document is safe to leave. */
typedef void (*DwWindowTask)(DwWindow *self, const char *path);

struct _DwWindow {
    AdwApplicationWindow parent_instance;
    DwEditor *editor;
    DwPlayer *player;
    DwCollection *collection;
    DwTour *tour;
    const char *followed_sound; /* interned: the last that was played for being selected */
    DwAutosave *autosave;
    AdwToast *toast;         /* the newest, if any */
    AdwToast *waiting_toast; /* the same, while an older one is still on the screen */
    bool toast_on_screen;
    gint64 toast_shown_at;

    const DwBench *bench; /* NULL only between two kinds */
    DwBenchParts parts;
    GSimpleActionGroup *level_actions;

    DwWindowTask after_save;
    char *after_save_path;
    char *opening_path;      /* the file that is being read, if any */
    char *waiting_save_path; /* a save that waits for the run, or another save, to end */

    GCancellable *exporting; /* NULL unless an export is under way */
    char *export_path;       /* of the last one, for Export Again */
    char *export_stamp;      /* of that file, as we left it */
    bool export_for_players;
    bool waiting_to_export;  /* for the run to end */
    bool export_may_replace; /* whatever is there: the designer has just agreed to that */

    DwDocument *played; /* NULL unless a game is on */
    bool waiting_to_play;
    bool saving, closing;
    bool overwrite; /* the designer has agreed to replace a file that changed on disk */

    AdwWindowTitle *title;
    GtkButton *evolve, *run_toggle, *play;
    GtkWidget *run_bar;
    GtkLabel *run_progress;
    GtkWidget *proposal_bar, *proposal_apply;
    GtkLabel *proposal_question;
    GMenu *export_menu, *recent_menu, *level_menu;
    AdwBin *view, *details, *suggestions;
    AdwFlap *left_flap, *right_flap;
    GtkStack *modes;
    DwPlayStage *stage;
    AdwToastOverlay *toasts;
    GtkPaned *split;
    GtkStack *pages;
    DwCurvePanel *curve_panel;
    DwIntentPane *intent_pane;
    DwEvolutionPage *evolution_page;
    DwSoundsPage *sounds_page;
    DwProblemList *problems;
};

/* toasts.c: shows plain text in place of any other toast. `button` and `action` may be NULL. */
void dw_window_tell(DwWindow *self, const char *text, const char *button, const char *action);
void dw_window_dismiss_toast(DwWindow *self);

/* window.c */
void dw_window_show_page(DwWindow *self, const char *name);
void dw_window_play_selected(DwWindow *self);

/* A table of these ends with one that has no name. */
typedef struct {
    const char *name;            /* in "win.", unless it has a prefix of its own */
    void (*run)(DwWindow *self); /* NULL for an action that is made elsewhere */
    const char *shortcuts[4];
} DwWindowCommand;

/* actions.c */
void dw_window_add_actions(DwWindow *self);
void dw_window_add_action(DwWindow *self, const char *name, const GVariantType *parameter,
                          GCallback run);
void dw_window_enable(DwWindow *self, const char *action, bool enabled);

/* benches.c */
void dw_window_watch_kind(DwWindow *self);
void dw_window_clear_bench(DwWindow *self);

/* focus.c */
void dw_window_focus_level(DwWindow *self);
void dw_window_watch_popovers(void);

/* For whatever uses or leaves the document: applies what is being typed, and hurries any run. */
void dw_window_finish_input(DwWindow *self);

/* edit_actions.c */
extern const DwWindowCommand dw_window_edit_commands[];
void dw_window_add_edit_actions(DwWindow *self);

/* sound_actions.c */
extern const DwWindowCommand dw_window_sound_commands[];
void dw_window_add_sound_actions(DwWindow *self);
void dw_window_add_sounds(GtkWindow *window, const char *const *paths);

/* export.c */
extern const DwWindowCommand dw_window_export_commands[];
void dw_window_add_export_actions(DwWindow *self);
void dw_window_list_formats(DwWindow *self);

/* playtest.c */
extern const DwWindowCommand dw_window_play_commands[];
void dw_window_watch_playtest(DwWindow *self);

/* Leaving shows what the attempt was like; ending drops it. */
void dw_window_leave_game(DwWindow *self);
void dw_window_end_game(DwWindow *self);

/* proposal.c */
extern const DwWindowCommand dw_window_proposal_commands[];
void dw_window_watch_proposals(DwWindow *self);

/* answers.c */
void dw_window_import_answers(DwWindow *self);
void dw_window_export_answers(DwWindow *self);

/* files.c */
void dw_window_watch_files(DwWindow *self);
void dw_window_new_document(DwWindow *self, GVariant *kind);
void dw_window_new_empty_document(DwWindow *self, GVariant *name);
void dw_window_open_example(DwWindow *self, GVariant *name);
void dw_window_choose_and_open(DwWindow *self);
void dw_window_save(DwWindow *self);
void dw_window_save_as(DwWindow *self);

/* Whether the window may close now; if not, it closes itself when it may. */
bool dw_window_may_close(DwWindow *self);
