#pragma once

#include "core/export/options.h"

/* An exported file and the folder of files that it refers to, written together or not at all.
 *
 * The folder of "house.tmx" is "house-tmx". A list in it has the checksum of each file that we
 * wrote, so that a later export replaces or removes only those that are still as we left them. */
typedef struct DwBundle DwBundle;

/* Touches nothing yet. `options` is borrowed. */
DwBundle *dw_bundle_new(const char *path, const DwExportOptions *options);

/* Unless it was committed, removes every trace of it. */
void dw_bundle_free(DwBundle *bundle);

const DwExportOptions *dw_bundle_options(const DwBundle *bundle);

/* Adds a file named after `title`, which is any text, and returns its path relative to the
 * exported file, or NULL. The bundle owns the path. */
const char *dw_bundle_add(DwBundle *bundle, const char *title, const char *extension, GBytes *bytes,
                          GError **error);

/* A path at which to write a passing file, which goes away with the bundle; or NULL. */
char *dw_bundle_scratch_path(DwBundle *bundle, const char *extension, GError **error);

/* Writes the exported file, then moves the added ones into place. */
bool dw_bundle_commit(DwBundle *bundle, GBytes *bytes, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwBundle, dw_bundle_free)
