#pragma once

#include "core/document/document.h"
#include "core/scroller/edit/edit.h"

/* Each of these returns a new document that holds a DwScroller, with sounds that match its
 * tensions.
 */

/* A level text file as it is, named after the file, with its own tension as the curve. The voices
 * that sound in it are locked. */
DwDocument *dw_document_load_level_text(const char *path, GError **error);

/* The same for a level in memory; `title` may be NULL. */
DwDocument *dw_document_from_scroller(const DwScroller *level, const char *title);

typedef struct {
    DwDocument *document;
    bool reaches_far; /* a repair changed cells beyond DW_ACCOMPANIMENT_REACH of the edits */
} DwVoiceEditOutcome;

/* Applies the edits in order and, with `accompany`, writes the unlocked voices again around what
 * was drawn or removed. Locks, and moves of the start and exit, change nothing else. */
DwVoiceEditOutcome dw_document_edit_voices(const DwDocument *document, const DwVoiceEdit *edits,
                                           int count, bool accompany);

/* Puts another level, such as a variation, in place of the document's. */
DwDocument *dw_document_with_scroller(const DwDocument *document, const DwScroller *level);

/* Embeds a style, NULL for the built-in one, and takes on its method. With `complete`, it writes
 * the unlocked voices afresh. */
DwDocument *dw_document_with_style(const DwDocument *document, const DwStyle *style, bool complete);
