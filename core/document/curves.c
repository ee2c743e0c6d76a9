#include "core/document/curves.h"

#include "core/base/i18n.h"

bool dw_report_to_curve(const DwReport *report, DwCurve *curve) {
    if (!dw_curve_check_count(report->path_length, NULL))
        return false;
    if (curve->count != report->path_length)
        *curve = (DwCurve){.count = report->path_length};
    for (int step = 0; step < curve->count; step++)
        curve->values[step] = MIN(report->tension[step], DW_CURVE_MAX_VALUE);
    return true;
}

DwCurve dw_document_named_curve(const DwDocument *document, bool of_level) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(DwReport) report = dw_report_new(document);
    DwCurve curve = document->intent.curve;
    if (of_level)
        dw_report_to_curve(report, &curve);
    for (int step = 0; report->path_length == curve.count && step < curve.count; step++)
        dw_curve_set_name(&curve, step, report->places[report->path[step]].title);
    return curve;
}
