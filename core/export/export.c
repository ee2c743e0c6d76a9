#include "core/export/export.h"

#include "core/base/i18n.h"
#include "core/export/bundle.h"

const DwExportFormat *const *dw_export_formats_of(const DwKind *kind) {
    return kind->formats;
}

/* The longest extension wins, so that "a.walk.wav" is not taken for "wav". */
static const DwExportFormat *match_format(const DwKind *kind, const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    const DwExportFormat *found = NULL;
    for (const DwExportFormat *const *format = kind->formats; *format; format++) {
        g_autofree char *ending = g_strconcat(".", (*format)->extension, NULL);
        if (g_str_has_suffix(lower, ending) &&
            (!found || strlen((*format)->extension) > strlen(found->extension)))
            found = *format;
    }
    return found;
}

static const char *find_refusal(const char *path) {
    for (const DwKind *const *kind = dw_kinds; *kind; kind++) {
        const DwExportFormat *format = match_format(*kind, path);
        if (format && format->refusal)
            return _(format->refusal);
    }
    return NULL;
}

const DwExportFormat *dw_export_find_format(const DwKind *kind, const char *path, GError **error) {
    g_assert(kind && path);
    const DwExportFormat *found = match_format(kind, path);
    if (found)
        return found;
    g_autoptr(GString) extensions = g_string_new(NULL);
    for (const DwExportFormat *const *format = kind->formats; *format; format++)
        g_string_append_printf(extensions, "%s.%s", extensions->len ? ", " : "",
                               (*format)->extension);
    g_autofree char *name = g_filename_display_name(path);
    const char *refusal = find_refusal(path);
    if (refusal)
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("Cannot export to %s: %s. Use one of %s"),
                    name, refusal, extensions->str);
    else
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("Cannot export to %s: its name must end in one of %s"), name,
                    extensions->str);
    return NULL;
}

bool dw_export(const DwDocument *document, const char *path, const DwExportOptions *options,
               GError **error) {
    g_assert(options->width >= 0 && options->width <= DW_EXPORT_MAX_WIDTH);
    const DwExportFormat *format = dw_export_find_format(document->kind, path, error);
    if (!format || !dw_export_proceed(options, 0, error))
        return false;
    g_assert(!!format->render + !!format->render_bundled + !!format->write == 1);
    if (format->write)
        return format->write(document, path, options, error);
    g_autoptr(DwBundle) bundle = dw_bundle_new(path, options);
    g_autoptr(GBytes) bytes = format->render ? format->render(document, options, error)
                                             : format->render_bundled(document, bundle, error);
    return bytes && dw_export_proceed(options, 1, error) && dw_bundle_commit(bundle, bytes, error);
}
