#include "core/document/report.h"

#include "core/base/i18n.h"
#include "core/base/text.h"

void dw_report_free(DwReport *report) {
    for (int place = 0; place < report->place_count; place++) {
        g_free(report->places[place].title);
        dw_text_set_shared(&report->places[place].sound, NULL);
    }
    for (int step = 0; report->steps && step < report->path_length; step++) {
        dw_text_set_shared(&report->steps[step].sound, NULL);
        g_free(report->steps[step].floor);
        g_free(report->steps[step].keys);
    }
    g_free(report->steps);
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

const char *dw_report_step_sound(const DwReport *report, int step) {
    g_assert(step >= 0 && step < report->path_length);
    return report->steps ? report->steps[step].sound : report->places[report->path[step]].sound;
}

bool dw_report_fits_best(const DwReport *report) {
    return report->path_length == report->closest.count &&
           report->error < report->lowest_error + 1e-6;
}

char *dw_report_describe_fit(const DwReport *report) {
    const guint problems = report->problems->len;
    if (problems > 0)
        return g_strdup_printf(DW_PLURAL("%u problem", "%u problems", problems), problems);
    if (report->error < 1e-6)
        return g_strdup(_("exact fit"));
    if (report->error <= report->tolerance)
        return g_strdup_printf(_("fits to %.2f"), MAX(report->error, 0.01));
    if (report->tolerance == 0 && dw_report_fits_best(report))
        return g_strdup(_("closest possible fit"));
    return g_strdup_printf(_("off the curve by %.2f"), report->error);
}
