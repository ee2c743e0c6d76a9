#include "ui/curve/points.h"

#include "core/base/i18n.h"
#include "ui/bench/bench.h"

#include <math.h>

static const double WORTH_SHOWING = 0.3; /* on the usual scale */

int dw_curve_step_of_point(const DwReport *report, int point) {
    if (point < 0 || point >= report->closest.count || report->path_length == 0)
        return -1;
    return (int)lround((double)point * (report->path_length - 1) / (report->closest.count - 1));
}

int dw_curve_point_of_step(const DwReport *report, int step) {
    if (step < 0)
        return -1;
    return (int)lround((double)step * (report->closest.count - 1) /
                       MAX(1, report->path_length - 1));
}

static double least_miss(const DwCurve *curve) {
    return WORTH_SHOWING * MAX(1, dw_curve_highest(curve) / DW_CURVE_USUAL_TOP);
}

DwReport dw_curve_charted_report(const DwEditor *editor) {
    DwReport report = *dw_editor_get_report(editor);
    if (!report.steps)
        return report;
    const DwCurve *intended = &dw_editor_get_document(editor)->intent.curve;
    const double least = least_miss(intended);
    for (int point = 0; point < intended->count; point++)
        if (fabs(report.closest.values[point] - intended->values[point]) < least)
            report.closest.values[point] = intended->values[point];
    report.lowest_error = dw_curve_error(intended, report.closest.values, intended->count);
    return report;
}

static char *explain_miss(const DwEditor *editor, int point, int step) {
    const DwDocument *document = dw_editor_get_document(editor);
    const DwIntent *intent = &document->intent;
    const DwReport *report = dw_editor_get_report(editor);
    if (report->follows_model && intent->model != DW_MODEL_PACED)
        return dw_tension_explain_miss(&intent->curve, &report->closest, point, intent->model,
                                       report->locks);
    const DwJourneyBench *journeys = dw_bench_for(report->kind)->journeys;
    const bool misses = step >= 0 && fabs(report->tension[step] - intent->curve.values[point]) >=
                                         least_miss(&intent->curve);
    return journeys && report->steps && misses ? journeys->explain_miss(document, step) : NULL;
}

char *dw_curve_describe_point(const DwEditor *editor, int point, bool for_pointer) {
    const DwCurve *curve = &dw_editor_get_document(editor)->intent.curve;
    const DwReport *report = dw_editor_get_report(editor);
    g_assert(point >= 0 && point < curve->count);
    const int step = dw_curve_step_of_point(report, point);
    GString *text = g_string_new(NULL);
    if (step >= 0)
        g_string_printf(text, _("%d %s: intended %.3g, built %.3g"), point + 1,
                        report->places[report->path[step]].title, curve->values[point],
                        report->tension[step]);
    else
        g_string_printf(text, _("Point %d: intended %g"), point + 1, curve->values[point]);
    g_autofree char *reason = explain_miss(editor, point, step);
    if (reason)
        g_string_append_printf(text, "\n%s", reason);
    if (for_pointer || curve->pinned[point])
        g_string_append_printf(text, "\n%s",
                               curve->pinned[point] ? _("Pinned: story shapes evolve around it")
                                                    : _("Right-click to pin"));
    return g_string_free(text, FALSE);
}
