#include "core/play/record.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

static const double FOOTPRINT_SPACING = 0.2;
static const double CHASE_TENSION = 0.5;

DwRecord *dw_record_new(int path_length) {
    g_assert(path_length >= 0);
    DwRecord *record = DW_NEW(DwRecord, 1);
    record->route = g_array_new(FALSE, FALSE, sizeof(DwFootprint));
    record->visits = g_array_new(FALSE, FALSE, sizeof(DwVisit));
    record->path_length = path_length;
    record->follows_model = true;
    return record;
}

DwRecord *dw_record_copy(const DwRecord *record) {
    DwRecord *copy = g_memdup2(record, sizeof *record);
    copy->route = g_array_copy(record->route);
    copy->visits = g_array_copy(record->visits);
    return copy;
}

void dw_record_free(DwRecord *record) {
    g_array_unref(record->route);
    g_array_unref(record->visits);
    g_free(record);
}

void dw_record_tread(DwRecord *record, DwFootprint footprint) {
    const GArray *route = record->route;
    if (route->len == 0 || dw_vec_distance(g_array_index(route, DwFootprint, route->len - 1).at,
                                           footprint.at) >= FOOTPRINT_SPACING)
        g_array_append_val(record->route, footprint);
}

void dw_record_enter(DwRecord *record, int place, int step) {
    g_assert(place >= 0 && step < record->path_length);
    const GArray *visits = record->visits;
    const bool on_path = step >= 0;
    if (!on_path)
        step = visits->len ? g_array_index(visits, DwVisit, visits->len - 1).step : 0;
    const DwVisit visit = {
        .place = place, .step = step, .entered = record->seconds, .on_path = on_path};
    g_array_append_val(record->visits, visit);
    dw_record_meet(record, (DwScares){0}, 0);
}

void dw_record_meet(DwRecord *record, DwScares scares, int chases) {
    g_assert(chases >= 0);
    DwVisit *visit = dw_record_present(record);
    const double before = record->visits->len > 1 ? visit[-1].tension : 0;
    visit->met.monster |= scares.monster;
    visit->met.stingers += scares.stingers;
    visit->met.lights += scares.lights;
    visit->chases += chases;
    if (!record->by_step)
        visit->tension =
            (record->follows_model ? dw_tension_after(before, visit->met) : visit->dread) +
            CHASE_TENSION * visit->chases;
}

void dw_record_feel(DwRecord *record, double dread) {
    dw_record_present(record)->dread += dread;
    dw_record_meet(record, (DwScares){0}, 0);
}

double dw_record_tension_at(const DwRecord *record, const DwReport *report, int step) {
    g_assert(step >= 0);
    double highest = NAN;
    for (guint i = 0; step < report->path_length && i < record->visits->len; i++) {
        const DwVisit *visit = &g_array_index(record->visits, DwVisit, i);
        if (record->by_step ? visit->on_path && visit->step == step
                            : visit->place == report->path[step])
            highest = fmax(highest, visit->tension);
    }
    return highest;
}

double dw_record_highest(const DwRecord *record) {
    double highest = 0;
    for (guint i = 0; i < record->visits->len; i++)
        highest = MAX(highest, g_array_index(record->visits, DwVisit, i).tension);
    return highest;
}

char *dw_record_summary(const DwRecord *record) {
    int chases = 0;
    for (guint i = 0; i < record->visits->len; i++)
        chases += g_array_index(record->visits, DwVisit, i).chases;
    const int seconds = (int)record->seconds;
    g_autofree char *time = g_strdup_printf("%d:%02d", seconds / 60, seconds % 60);
    g_autofree char *ending =
        g_strdup_printf(record->outcome == DW_OUTCOME_WON      ? _("Won in %s")
                        : record->outcome == DW_OUTCOME_CAUGHT ? _("Caught after %s")
                                                               : _("Left after %s"),
                        time);
    g_autofree char *count = g_strdup_printf(DW_PLURAL("%d chase", "%d chases", chases), chases);
    return g_strjoin(" · ", ending, count, NULL);
}
