#pragma once

#include "core/document/document.h"

/* Wraps a level that a search made for `request` as a document with sounds. It inherits the title
 * and unknown keys of `source`, which may be NULL. Takes over the reference to `level`. */
DwDocument *dw_document_from_search(const DwKind *kind, void *level, const DwRequest *request,
                                    const DwDocument *source);

/* A new document that holds the best of a search's first generation. */
DwDocument *dw_document_sketch(const DwKind *kind, const DwRequest *request, GError **error);

/* Told the figures of each generation, and how many are planned. */
typedef void (*DwProgressFunc)(DwGeneration figures, int length, void *data);

/* Runs a whole search. `source` and `progress` may be NULL. */
DwDocument *dw_document_generate(const DwKind *kind, const DwRequest *request,
                                 const DwDocument *source, DwProgressFunc progress, void *data,
                                 GError **error);
