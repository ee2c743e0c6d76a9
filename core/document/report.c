#include "core/document/report.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/document.h"

static void clear_problem(gpointer problem) {
    g_free(((DwReportProblem *)problem)->text);
}

DwReport *dw_report_new(const DwDocument *document) {
    const DwIntent *intent = &document->intent;
    DwReport *report = DW_NEW(DwReport, 1);
    report->kind = document->kind;
    document->kind->measure(document->level, intent, report);
    g_assert(report->path_length >= 0 && report->path_length <= report->place_count);
    report->error = dw_curve_error(&intent->curve, report->tension, report->path_length);
    report->closest = intent->curve;
    if (report->kind->follows_model)
        report->lowest_error = dw_curve_closest_reachable(&intent->curve, intent->model,
                                                          report->locks, &report->closest, NULL);
    report->problems = g_array_new(FALSE, FALSE, sizeof(DwReportProblem));
    g_array_set_clear_func(report->problems, clear_problem);
    document->kind->list_problems(document->level, intent, report->problems);
    return report;
}

void dw_report_free(DwReport *report) {
    for (int place = 0; place < report->place_count; place++) {
        g_free(report->places[place].title);
        dw_text_set_shared(&report->places[place].sound, NULL);
    }
    g_free(report->places);
    g_free(report->openings);
    g_free(report->path);
    g_free(report->tension);
    g_clear_pointer(&report->problems, g_array_unref);
    g_free(report);
}

int dw_report_find_place(const DwReport *report, int id) {
    for (int place = 0; place < report->place_count; place++)
        if (report->places[place].id == id)
            return place;
    return -1;
}

bool dw_report_fits_best(const DwReport *report) {
    return report->path_length == report->closest.count &&
           report->error < report->lowest_error + 1e-6;
}

static char *describe_fit(const DwReport *report) {
    const guint problems = report->problems->len;
    if (problems > 0)
        return g_strdup_printf(DW_PLURAL("%u problem", "%u problems", problems), problems);
    if (report->error < 1e-6)
        return g_strdup(_("exact fit"));
    if (dw_report_fits_best(report))
        return g_strdup(_("closest possible fit"));
    return g_strdup_printf(_("off the curve by %.2f"), report->error);
}

char *dw_report_summary(const DwReport *report) {
    g_autofree char *contents = report->kind->summarise(report);
    g_autofree char *fit = describe_fit(report);
    return g_strjoin(" · ", contents, fit, NULL);
}
