#pragma once

#include "core/draw/chart.h"
#include "core/draw/picture.h"
#include "core/play/record.h"
#include "ui/model/evolution.h"

/* The open document, its history and the selection: what every part of the window looks at, and
 * the only way to change it.
 *
 * Signals: "changed", the document or its saved state; "replaced", another document altogether;
 * "leaving", just before that; "leaving-kind", too, if it is of another kind; "selection-changed";
 * "hover-changed"; "proposal-changed"; "hurried", for work that is being played out to finish now;
 * "typed" and "add-typing" (DwDocument **), see dw_editor_dup_draft(); "refused" (GError *), a
 * request that could not be met; "decorate-chart" (DwChartCanvas *), to draw over the curve;
 * "redraw-chart", to ask for that. */
#define DW_TYPE_EDITOR (dw_editor_get_type())
G_DECLARE_FINAL_TYPE(DwEditor, dw_editor, DW, EDITOR, GObject)

typedef struct {
    const DwChart *chart;
    cairo_t *cr;
} DwChartCanvas;

/* Opens on a finished example. */
DwEditor *dw_editor_new(GtkWidget *clock);

/* These three are valid until the next "changed". */
const DwDocument *dw_editor_get_document(const DwEditor *self);
const DwReport *dw_editor_get_report(const DwEditor *self);
const DwPicture *dw_editor_get_picture(DwEditor *self);

/* Whether the intent asks for a journey, under the paced model. */
bool dw_editor_is_journey(const DwEditor *self);

DwEvolution *dw_editor_get_evolution(const DwEditor *self);

/* Starts over with a document from `path`, whose dw_file_stamp() is `stamp`, or with a new level.
 */
void dw_editor_open(DwEditor *self, const DwDocument *document, const char *path,
                    const char *stamp);
void dw_editor_open_new(DwEditor *self, const DwKind *kind);
void dw_editor_open_example(DwEditor *self, const char *name);

/* Where the document is saved, or NULL. */
const char *dw_editor_get_path(const DwEditor *self);
const char *dw_editor_get_stamp(const DwEditor *self);

/* Notes what the file holds; NULL if that is not known, which leaves the document modified. */
void dw_editor_mark_saved(DwEditor *self, const DwDocument *document, const char *path,
                          const char *stamp);
bool dw_editor_is_modified(const DwEditor *self);

/* The document's title, or else its file's name, on one line. */
char *dw_editor_dup_title(const DwEditor *self);
void dw_editor_set_title(DwEditor *self, const char *title);

/* The document as it would be if the names being typed were entered now. An entry for a name calls
 * dw_editor_note_typing() as its text changes, and on "add-typing" replaces the document there. */
DwDocument *dw_editor_dup_draft(DwEditor *self);
void dw_editor_note_typing(DwEditor *self);

/* A drag is any number of previews, then a commit, a request or a cancel. It is one undo step,
 * together with any run that it starts. A run under way waits for it, then goes on from its result.
 */
void dw_editor_preview(DwEditor *self, const DwDocument *document);
void dw_editor_preview_curve(DwEditor *self, const DwCurve *curve);
void dw_editor_commit_preview(DwEditor *self);
void dw_editor_cancel_preview(DwEditor *self);
bool dw_editor_is_previewing(const DwEditor *self);

/* Whether a drag or a run is unfinished. */
bool dw_editor_is_busy(const DwEditor *self);

/* A preview and its commit. */
void dw_editor_apply(DwEditor *self, const DwDocument *document);

/* For an edit that changes much more than it touches. Cancels any preview, shows `document` in the
 * level's place and asks "This changes N tiles.", followed by the sentence `consequence` unless
 * that is NULL. It returns at once. Applying is one undo step; until then the editor's document is
 * unchanged, and any other change to it withdraws the proposal. */
void dw_editor_propose(DwEditor *self, const DwDocument *document, int changed_tiles,
                       const char *consequence);

/* What is being asked, or NULL. */
const char *dw_editor_get_question(const DwEditor *self);
void dw_editor_answer(DwEditor *self, bool apply);

/* Mends one of the report's problems, by a gentle run if nothing smaller will do. A repair that
 * changes many tiles is proposed. */
void dw_editor_repair(DwEditor *self, int problem);

/* The last playtest, shown over the plan and the curve until the level changes; or NULL. The
 * setter takes it over. */
void dw_editor_take_review(DwEditor *self, DwRecord *record);
const DwRecord *dw_editor_get_review(const DwEditor *self);

/* Another level for the canvas to show for the moment, or NULL. Emits "hover-changed". A proposal
 * is shown this way too, and comes first. */
void dw_editor_set_glimpse(DwEditor *self, const DwPicture *picture);
const DwPicture *dw_editor_get_glimpse(const DwEditor *self);

/* Changes the intent, and evolves the level as little as the change allows. A change to the paced
 * model converts the level, keeping its walls and locks. */
void dw_editor_request_curve(DwEditor *self, const DwCurve *curve);
void dw_editor_request_intent(DwEditor *self, const DwIntent *intent);

/* Evolves all that the intent decides, keeping the layout. */
void dw_editor_request_refit(DwEditor *self);

/* Builds anew on a grid of this size; 0 by 0 lets the size follow the curve. */
void dw_editor_request_size(DwEditor *self, int width, int height);

/* Builds anew from this seed, keeping what the approach keeps. */
void dw_editor_request_rebuild(DwEditor *self, DwApproach approach, uint32_t seed);

/* Tells the designer why something cannot be done. */
void dw_editor_refuse(DwEditor *self, const GError *error);

/* Has a run that is playing out finish at full speed. */
void dw_editor_hurry(DwEditor *self);

/* Ends the run where it is, keeping the level on show. */
void dw_editor_stop_run(DwEditor *self);

bool dw_editor_can_undo(const DwEditor *self);
bool dw_editor_can_redo(const DwEditor *self);
void dw_editor_undo(DwEditor *self);
void dw_editor_redo(DwEditor *self);

typedef enum {
    DW_SELECT_ONLY,
    DW_SELECT_ADD,
    DW_SELECT_TOGGLE,
} DwSelectMode;

/* Places of the report; -1 is none. A selection follows its places from one version to the next.
 * The last one selected is the main one. */
int dw_editor_get_selected(const DwEditor *self);
GArray *dw_editor_list_selected(const DwEditor *self);
void dw_editor_select(DwEditor *self, int place);
void dw_editor_select_places(DwEditor *self, const int *places, int count, DwSelectMode mode);

bool dw_editor_selection_has_locked_sounds(const DwEditor *self);
void dw_editor_lock_selected_sounds(DwEditor *self, bool locked);

int dw_editor_get_hovered(const DwEditor *self);
void dw_editor_hover(DwEditor *self, int place);

/* Steps of the report's path, on which a place may recur; -1 is none. Selecting or hovering a step
 * does the same to its place. Selecting a place selects its first step; hovering one hovers no
 * step. */
int dw_editor_get_selected_step(const DwEditor *self);
void dw_editor_select_step(DwEditor *self, int step);
int dw_editor_get_hovered_step(const DwEditor *self);
void dw_editor_hover_step(DwEditor *self, int step);
