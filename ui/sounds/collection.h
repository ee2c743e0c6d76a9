#pragma once

#include "core/document/sounds.h"
#include "ui/model/editor.h"
#include "ui/sounds/judgement.h"

/* Keeps the open document's shelf stocked: analyses its files in the background, and scores them by
 * the user's judgement.
 *
 * Signals: "changed", the library; "progressed", an analysis began, went on or ended; "added"
 * (int), so many sounds joined the document; "missed", some of its sounds were not found; "failed"
 * (const char *). */
#define DW_TYPE_COLLECTION (dw_collection_get_type())
G_DECLARE_FINAL_TYPE(DwCollection, dw_collection, DW, COLLECTION, GObject)

DwCollection *dw_collection_new(DwEditor *editor);

DwEditor *dw_collection_get_editor(const DwCollection *self);
DwJudgement *dw_collection_get_judgement(const DwCollection *self);

/* Both are valid until the next change. */
const DwLibrary *dw_collection_get_library(const DwCollection *self);
const DwSoundSetup *dw_collection_get_setup(const DwCollection *self);

/* What was passed over or reinterpreted in the tables of tags and answers, ending with NULL. */
const char *const *dw_collection_get_notes(const DwCollection *self);

/* The document's answers merged with the user's. The caller frees them. */
DwAnswers *dw_collection_dup_answers(const DwCollection *self);

/* Each of these reads the new sources first; only then does the document change, as one undo step.
 */
void dw_collection_add(DwCollection *self, const char *const *paths);
void dw_collection_remove(DwCollection *self, const char *path);
void dw_collection_set_builtin(DwCollection *self, bool builtin);
void dw_collection_relink(DwCollection *self, const char *folder);

/* Looks at the same sources again. */
void dw_collection_reread(DwCollection *self);
void dw_collection_cancel(DwCollection *self);

/* False when nothing is being analysed. `total` is 0 while files are still being listed. */
bool dw_collection_get_progress(const DwCollection *self, int *done, int *total);

/* Takes a library with other tags in place of the present one. */
void dw_collection_restock(DwCollection *self, const DwLibrary *library);

/* Gives the document this setup and allocates its sounds, as one undo step if anything changes. */
void dw_collection_apply(DwCollection *self, const DwSoundSetup *setup, DwKeep keep);

/* Brings the rooms into line with the scores. */
void dw_collection_reallocate(DwCollection *self);

/* Gives places a sound by hand, locked if the preferences say so. */
void dw_editor_give_sound(DwEditor *editor, const int *places, int count, const char *name);

/* The selected step, if it comes back to the only one of `places`; or -1. A sound that is given to
 * that place goes to this step alone. */
int dw_editor_find_selected_return(const DwEditor *editor, const int *places, int count);
