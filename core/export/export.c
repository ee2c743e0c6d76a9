#include "core/export/export.h"

#include "core/base/i18n.h"
#include "core/export/bundle.h"

const DwExportFormat *const dw_export_formats[] = {&dw_png_format,
                                                   &dw_svg_format,
                                                   &dw_pdf_format,
                                                   &dw_tmx_format,
                                                   &dw_glb_format,
                                                   &dw_uvtt_format,
                                                   &dw_csv_format,
                                                   &dw_wav_format,
                                                   &dw_flac_format,
                                                   &dw_ogg_format,
                                                   NULL};

DwExportOptions dw_export_defaults(void) {
    return (DwExportOptions){.dark = true};
}

const DwExportFormat *const *dw_export_formats_of(const DwKind *kind) {
    if (kind == &dw_grounds_kind)
        return dw_grounds_formats;
    return kind == &dw_scroller_kind ? dw_scroller_formats : dw_export_formats;
}

const DwExportFormat *dw_export_format_for(const char *path, GError **error) {
    return dw_export_find_format(&dw_manor_kind, path, error);
}

const DwExportFormat *dw_export_find_format(const DwKind *kind, const char *path, GError **error) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    const DwExportFormat *found = NULL;
    g_autoptr(GString) extensions = g_string_new(NULL);
    for (const DwExportFormat *const *format = dw_export_formats_of(kind); *format; format++) {
        g_autofree char *ending = g_strconcat(".", (*format)->extension, NULL);
        if (g_str_has_suffix(lower, ending) &&
            (!found || strlen((*format)->extension) > strlen(found->extension)))
            found = *format;
        g_string_append_printf(extensions, "%s%s", extensions->len ? ", " : "", ending);
    }
    if (found)
        return found;
    g_autofree char *name = g_filename_display_name(path);
    if (g_str_has_suffix(lower, ".glb")) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("Cannot export to %s: only a manor can be a glTF scene. Use one of %s"), name,
                    extensions->str);
        return NULL;
    }
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                _("Cannot export to %s: its name must end in one of %s"), name, extensions->str);
    return NULL;
}

bool dw_export_proceed(const DwExportOptions *options, double fraction, GError **error) {
    if (options->progress)
        options->progress(fraction, options->progress_data);
    return !g_cancellable_set_error_if_cancelled(options->cancellable, error);
}

bool dw_export(const DwDocument *document, const char *path, const DwExportOptions *options,
               GError **error) {
    const DwExportFormat *format = dw_export_find_format(document->kind, path, error);
    if (!format || !dw_export_proceed(options, 0, error))
        return false;
    if (format->write)
        return format->write(document, path, options, error);
    g_autoptr(DwBundle) bundle = dw_bundle_new(path, options);
    g_autoptr(GBytes) bytes = format->render ? format->render(document, options, error)
                                             : format->render_bundled(document, bundle, error);
    return bytes && dw_export_proceed(options, 1, error) && dw_bundle_commit(bundle, bytes, error);
}
