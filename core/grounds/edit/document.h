#pragma once

#include "core/document/document.h"
#include "core/grounds/edit/edit.h"

/* Changes by hand to a document that holds grounds. Each returns a new document, with sounds that
 * match the new tensions. */

/* NULL and an error if the edit cannot be made. */
DwDocument *dw_document_edit_grounds(const DwDocument *document, const DwGroundsEdit *edit,
                                     GError **error);

/* Mends one of the report's problems; NULL if no way was found. */
DwDocument *dw_document_repair_grounds(const DwDocument *document, int problem);

/* Puts another level, such as a suggestion, in place of the document's. */
DwDocument *dw_document_with_grounds(const DwDocument *document, const DwGrounds *grounds);
