#include "core/export/cues.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/export/loops.h"

static DwReport *plain_report(const DwDocument *document) {
    G_GNUC_UNUSED g_auto(DwPlainLocale) plain = dw_plain_locale();
    return dw_report_new(document);
}

DwCues *dw_cues_new(const DwDocument *document, DwBundle *bundle, GError **error) {
    g_autoptr(DwCues) cues = DW_NEW(DwCues, 1);
    cues->report = plain_report(document);
    cues->gains = dw_loops_gains(cues->report);
    cues->files = dw_loops_add(bundle, document, cues->report, error);
    return cues->files ? g_steal_pointer(&cues) : NULL;
}

void dw_cues_free(DwCues *cues) {
    dw_report_free(cues->report);
    g_free(cues->files);
    g_free(cues->gains);
    g_free(cues);
}

const char *dw_cues_noun(const DwCues *cues) {
    return cues->report->kind->words->key;
}

json_t *dw_cues_describe(const DwCues *cues, int place) {
    g_assert(place >= 0 && place < cues->report->place_count);
    const DwReportPlace *facts = &cues->report->places[place];
    g_autofree char *name_key = g_strconcat(dw_cues_noun(cues), "_name", NULL);
    return json_pack("{si ss si sf ss* ss* sf}", dw_cues_noun(cues), facts->id, name_key,
                     facts->title, "order", facts->step + 1, "tension", facts->tension, "sound",
                     facts->sound, "sound_file", cues->files[place], "gain", cues->gains[place]);
}
