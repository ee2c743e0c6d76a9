#pragma once

#include <gio/gio.h>
#include <stdbool.h>

enum {
    DW_EXPORT_MIN_WIDTH = 200,
    DW_EXPORT_MAX_WIDTH = 8000,
};

/* Told how much is done, from 0 to 1, one call at a time, from any thread. */
typedef void (*DwExportProgressFunc)(double fraction, void *data);

typedef struct {
    bool dark;
    int width;     /* of a picture, in pixels; 0 suits it to the level */
    bool players;  /* a sheet without monsters, items, stingers, tension or the critical path */
    bool no_loops; /* names the rooms' sounds, but writes no sound files */
    /* Each of these may be NULL. */
    DwExportProgressFunc progress;
    void *progress_data;
    GCancellable *cancellable;
} DwExportOptions;

DwExportOptions dw_export_defaults(void);

/* For formats: reports progress, and is false, with an error, once the export is cancelled. */
bool dw_export_proceed(const DwExportOptions *options, double fraction, GError **error);
