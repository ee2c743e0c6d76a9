#pragma once

#include "core/document/document.h"

enum {
    DW_DOCUMENT_VERSION = 2, /* the newest; a document is written as the oldest that can hold it */
    DW_DOCUMENT_MAX_BYTES = 16 << 20,
};

/* Reads a `.dread` file's bytes. Errors begin "NAME:LINE:". Parsing and printing take paths as
 * relative to the current folder. */
DwDocument *dw_document_parse(GBytes *bytes, const char *name, GError **error);
DwDocument *dw_document_load(const char *path, GError **error);

/* The same, but refuses a document of any other kind. */
DwDocument *dw_document_load_kind(const DwKind *kind, const char *path, GError **error);

/* The text of a `.dread` file: the same bytes for the same document, in any locale. */
char *dw_document_print(const DwDocument *document);
bool dw_document_save(const DwDocument *document, const char *path, GError **error);

/* Saves at `path` a file that is then to be moved to `destination`. */
bool dw_document_save_for(const DwDocument *document, const char *path, const char *destination,
                          GError **error);
