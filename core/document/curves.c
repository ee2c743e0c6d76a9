#include "core/document/curves.h"

#include "core/base/i18n.h"
#include "core/manor/edit/document.h"

DwCurve dw_document_named_curve(const DwDocument *document, bool of_level) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    g_autoptr(DwReport) report = dw_report_new(document);
    DwCurve curve = document->intent.curve;
    if (of_level)
        dw_report_level_curve(report, &curve);
    for (int step = 0; report->path_length == curve.count && step < curve.count; step++)
        dw_curve_set_name(&curve, step, report->places[report->path[step]].title);
    return curve;
}
