#pragma once

#include "core/document/document.h"
#include "core/export/bundle.h"

/* A reference to the document's library, which is read first if nobody has done that yet. */
DwLibrary *dw_export_library(const DwDocument *document, const DwExportOptions *options,
                             GError **error);

/* Adds each sound of the report to the bundle once, as a WAV loop, and returns every place's
 * relative path, then every step's if it has steps: NULL where it has no sound, the library lacks
 * it, or the options want no loops. Free only the array. Returns NULL on failure. */
const char **dw_loops_add(DwBundle *bundle, const DwDocument *document, const DwReport *report,
                          GError **error);
