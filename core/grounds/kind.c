#include "core/grounds/kind.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/adaptors.h"
#include "core/document/stretches.h"
#include "core/grounds/describe.h"
#include "core/grounds/draw/picture.h"
#include "core/grounds/edit/document.h"
#include "core/grounds/edit/extent.h"
#include "core/grounds/export/formats.h"
#include "core/grounds/format.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/names.h"
#include "core/grounds/play/soundscape.h"
#include "core/grounds/play/world.h"
#include "core/grounds/problems.h"
#include "core/grounds/search/search.h"

DW_DEFINE_KIND_ADAPTORS(dw_grounds, dw_as_grounds)

static void *grounds_read(DwJsonReader *reader, json_t *object, const DwIntent *intent) {
    return dw_grounds_from_json(reader, object, intent->curve.count);
}

static void grounds_measure(const void *level, const DwIntent *intent, DwReport *report) {
    const DwGrounds *grounds = dw_as_grounds(level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_auto(GStrv) titles = dw_stretch_titles(grounds, analysis);
    const int count = grounds->stretch_count;
    report->width = grounds->width;
    report->height = grounds->height;
    report->monster_count = grounds->monster_count;
    report->has_locks = dw_grounds_has_locks(grounds);
    report->place_count = count;
    report->places = DW_NEW(DwReportPlace, count);
    for (int index = 0; index < count; index++) {
        const DwStretchFigures *figures = &analysis->stretches[index];
        const bool reached = index < analysis->stretch_count;
        const char *name = intent->curve.count == count ? intent->curve.names[index] : NULL;
        const div_t middle = div(reached ? figures->middle : grounds->goal, grounds->width);
        report->places[index] = (DwReportPlace){
            .id = index,
            .title = g_strdup(name ? name : titles[index]),
            .sound = dw_text_share(grounds->stretches[index].sound),
            .sound_locked = grounds->stretches[index].sound_locked,
            .tension = figures->tension,
            .step = reached ? index : -1,
            .x = middle.rem + 0.5,
            .y = middle.quot + 0.5,
            .area = figures->area,
        };
    }
    dw_report_join_stretches(report);
}

static void grounds_list_problems(const void *level, const DwIntent *intent, GArray *problems) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(dw_as_grounds(level));
    g_autoptr(GArray) found = dw_grounds_problems(level, analysis);
    for (guint i = 0; i < found->len; i++) {
        DwGroundsProblem *problem = &g_array_index(found, DwGroundsProblem, i);
        const DwReportProblem described = {g_steal_pointer(&problem->text),
                                           analysis->stretch_of[problem->cell]};
        g_array_append_val(problems, described);
    }
}

static void *grounds_with_sounds(const void *level, const char *const *sounds) {
    DwGrounds *grounds = dw_grounds_copy(dw_as_grounds(level));
    for (int index = 0; index < grounds->stretch_count; index++)
        dw_text_set_shared(&grounds->stretches[index].sound, sounds[index]);
    return grounds;
}

static char *grounds_summarise(const DwReport *report) {
    const int monsters = report->monster_count;
    return g_strdup_printf(
        DW_PLURAL("%d×%d tiles · %d monster", "%d×%d tiles · %d monsters", monsters), report->width,
        report->height, monsters);
}

static void *grounds_with_sound_lock(const void *level, int place, bool locked) {
    DwGrounds *grounds = dw_grounds_copy(dw_as_grounds(level));
    grounds->stretches[place].sound_locked = locked;
    return grounds;
}

static void *grounds_without_locks(const void *level) {
    return dw_grounds_edit(dw_as_grounds(level), NULL,
                           &(DwGroundsEdit){.kind = DW_GROUNDS_UNLOCK_ALL}, NULL);
}

static void grounds_suggest_size(const DwIntent *intent, int *width, int *height) {
    dw_grounds_suggest_size(intent, dw_graveyard(), width, height);
}

/* A request that cannot be met fails as its search begins. */
static bool search_verdict(const void *search, GError **error) {
    return true;
}

static int grounds_count_changed_tiles(const void *before, const void *after) {
    return dw_grounds_count_changed_tiles(dw_as_grounds(before), dw_as_grounds(after));
}

static char **grounds_list_contents(const void *level, const DwReport *report) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(dw_as_grounds(level));
    char **contents = DW_NEW(char *, report->place_count + 1);
    for (int place = 0; place < report->place_count; place++)
        contents[place] = dw_stretch_contents(report, place, analysis->stretches[place].monsters);
    return contents;
}

static const DwExportFormat *const formats[] = {&dw_png_format,          &dw_svg_format,
                                                &dw_pdf_format,          &dw_grounds_tmx_format,
                                                &dw_grounds_uvtt_format, &dw_csv_format,
                                                &dw_wav_format,          &dw_flac_format,
                                                &dw_ogg_format,          NULL};

const DwKind dw_grounds_kind = {
    .name = dw_grounds_tag,
    .words = &dw_stretch_words,
    DW_KIND_ADAPTORS,
    .read = grounds_read,
    .measure = grounds_measure,
    .list_problems = grounds_list_problems,
    .describe = dw_grounds_kind_describe,
    .with_sounds = grounds_with_sounds,
    .invent_title = dw_grounds_invent_title,
    .search_verdict = search_verdict,
    .summarise = grounds_summarise,
    .explain = dw_grounds_kind_explain,
    .with_sound_lock = grounds_with_sound_lock,
    .without_locks = grounds_without_locks,
    .suggest_size = grounds_suggest_size,
    .repair = dw_document_repair_grounds,
    .count_changed_tiles = grounds_count_changed_tiles,
    .painter = &dw_grounds_painter,
    .formats = formats,
    .list_contents = grounds_list_contents,
    .without_secrets = grounds_without_locks,
    .build_world = dw_grounds_build_world,
    .build_soundscape = dw_grounds_build_soundscape,
};
