#include "core/export/options.h"

DwExportOptions dw_export_defaults(void) {
    return (DwExportOptions){.dark = true};
}

bool dw_export_proceed(const DwExportOptions *options, double fraction, GError **error) {
    if (options->progress)
        options->progress(fraction, options->progress_data);
    return !g_cancellable_set_error_if_cancelled(options->cancellable, error);
}
