#pragma once

#include "core/manor/edit/document.h"
#include "ui/model/editor.h"

/* For an editor that holds a manor. */

/* Changes by hand, locked if the preferences say so. The first only works out the result. */
DwDocument *dw_editor_try_edits(const DwDocument *document, const DwEdit *edits, int count);
void dw_editor_edit(DwEditor *self, const DwEdit *edits, int count);

/* Makes the edit to each selected room, at the selected beat; a merge joins them all. */
void dw_editor_edit_selection(DwEditor *self, DwEdit edit);

/* The DwLock bits that every selected room has. */
int dw_editor_get_selection_locks(const DwEditor *self);

/* The selected beat of a journey, unless several rooms are selected; or -1. */
int dw_editor_get_single_beat(const DwEditor *self);
