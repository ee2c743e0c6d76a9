#pragma once

#include "core/document/document.h"
#include "core/manor/edit/edit.h"

/* Changes by hand to a document that holds a manor. Each returns a new document, with names for any
 * new rooms and sounds that match the new tensions. */

/* With `lock`, what the edits change is locked. */
DwDocument *dw_document_edit(const DwDocument *document, const DwEdit *edits, int count, bool lock);

/* Puts another manor, such as a suggestion, in place of the document's. */
DwDocument *dw_document_with_manor(const DwDocument *document, const DwManor *manor);

/* Mends the report's problem number `problem`; NULL if that takes a search, or cannot be done. */
DwDocument *dw_document_repair(const DwDocument *document, int problem);

/* Places monsters and props along the path as it is, and a main item if there is none; or the
 * events of a journey. */
DwDocument *dw_document_furnish(const DwDocument *document);

/* A paced house of one room, to be drawn by hand. */
DwDocument *dw_document_new_empty(void);
