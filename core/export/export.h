#pragma once

#include "core/document/document.h"
#include "core/export/options.h"

/* The options that a format heeds. */
typedef enum {
    DW_EXPORT_HEEDS_DARK = 1 << 0,
    DW_EXPORT_HEEDS_WIDTH = 1 << 1,
    DW_EXPORT_HEEDS_PLAYERS = 1 << 2,
    DW_EXPORT_HEEDS_NO_LOOPS = 1 << 3,
} DwExportHeeds;

struct DwBundle;

/* A format has one of the three functions; the first two return the bytes of the file that was
 * asked for. */
typedef struct DwExportFormat {
    const char *extension;
    const char *title; /* pass through gettext */
    GBytes *(*render)(const DwDocument *document, const DwExportOptions *options, GError **error);
    /* For a file that refers to others, which it adds to the bundle. */
    GBytes *(*render_bundled)(const DwDocument *document, struct DwBundle *bundle, GError **error);
    unsigned heeds; /* DwExportHeeds bits */
    /* For a file too long to hold in memory. */
    bool (*write)(const DwDocument *document, const char *path, const DwExportOptions *options,
                  GError **error);
    /* Optional: why other kinds of level lack it; pass through gettext. */
    const char *refusal;
} DwExportFormat;

/* The formats that suit every kind of level. */
extern const DwExportFormat dw_png_format, dw_svg_format, dw_pdf_format, dw_csv_format,
    dw_wav_format, dw_flac_format, dw_ogg_format;

/* The formats that a kind of level has, then NULL. */
const DwExportFormat *const *dw_export_formats_of(const DwKind *kind);

/* The kind's format that a path's extension names, or NULL and an error that lists them. */
const DwExportFormat *dw_export_find_format(const DwKind *kind, const char *path, GError **error);

/* Writes the document in that format, and the files that it refers to in a folder beside it. A
 * failure touches no file; nor does cancelling, which fails with G_IO_ERROR_CANCELLED. Sounds take
 * seconds, so keep it off the main thread. To export again, call it again with the same path. */
bool dw_export(const DwDocument *document, const char *path, const DwExportOptions *options,
               GError **error);
