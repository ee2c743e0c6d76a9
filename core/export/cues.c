#include "core/export/cues.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/loops.h"

#include <math.h>

static DwReport *plain_report(const DwDocument *document) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    return dw_report_new(document);
}

DwCues *dw_cues_new(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwCues) cues = DW_NEW(DwCues, 1);
    const DwReport *report = cues->report = plain_report(document);
    const int steps = report->steps ? report->path_length : 0;
    cues->highest = DW_CURVE_USUAL_TOP;
    for (int place = 0; place < report->place_count; place++)
        cues->highest = MAX(cues->highest, report->places[place].tension);
    for (int step = 0; step < steps; step++)
        cues->highest = MAX(cues->highest, report->tension[step]);
    cues->files = bundle ? dw_loops_add(bundle, document, report, error)
                         : DW_NEW(const char *, report->place_count + steps + 1);
    return cues->files ? g_steal_pointer(&cues) : NULL;
}

void dw_cues_free(DwCues *cues) {
    dw_report_free(cues->report);
    g_free(cues->files);
    g_free(cues);
}

const char *dw_cues_noun(const DwCues *cues) {
    return cues->report->kind->words->key;
}

/* A linear gain to start mixing from: a half at no tension, and 1 at the highest. */
static double gain_at(const DwCues *cues, double tension) {
    return round(50 + 50 * tension / cues->highest) / 100;
}

static json_t *describe(const DwCues *cues, const DwReportPlace *place, int step, double tension,
                        const char *sound, const char *file) {
    g_autofree char *name_key = g_strconcat(dw_cues_noun(cues), "_name", NULL);
    return json_pack("{si ss si sf ss* ss* sf}", dw_cues_noun(cues), place->id, name_key,
                     place->title, "order", step + 1, "tension", tension, "sound", sound,
                     "sound_file", file, "gain", gain_at(cues, tension));
}

json_t *dw_cues_describe(const DwCues *cues, int place) {
    g_assert(place >= 0 && place < cues->report->place_count);
    const DwReportPlace *facts = &cues->report->places[place];
    return describe(cues, facts, facts->step, facts->tension, facts->sound, cues->files[place]);
}

json_t *dw_cues_describe_step(const DwCues *cues, int step) {
    const DwReport *report = cues->report;
    g_assert(report->steps && step >= 0 && step < report->path_length);
    /* Echoes end in stray digits that mean nothing. */
    const double tension = round(report->tension[step] * 1e6) / 1e6;
    return describe(cues, &report->places[report->path[step]], step, tension,
                    report->steps[step].sound, cues->files[report->place_count + step]);
}
