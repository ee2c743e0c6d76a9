#include "core/scroller/kind.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/adaptors.h"
#include "core/document/stretches.h"
#include "core/export/soundscape.h"
#include "core/scroller/column.h"
#include "core/scroller/draw/scenery.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/export/formats.h"
#include "core/scroller/format.h"
#include "core/scroller/names.h"
#include "core/scroller/problems.h"
#include "core/scroller/search/search.h"
#include "core/scroller/solver.h"
#include "core/scroller/style.h"
#include "core/scroller/threat.h"

#include <math.h>

DW_DEFINE_KIND_ADAPTORS(dw_scroller, dw_as_scroller)

static void *scroller_read(DwJsonReader *reader, json_t *object, const DwIntent *intent) {
    return dw_scroller_from_json(reader, object, intent->curve.count);
}

static DwReportPlace measure_stretch(const DwScroller *level, int stretch, const char *title) {
    const DwColumns columns = dw_scroller_stretch_columns(level, stretch);
    const int middle = (columns.first + columns.last) / 2;
    const int floor = MAX(dw_column_floor(level, middle), 1);
    return (DwReportPlace){
        .id = stretch,
        .title = g_strdup(title),
        .sound = dw_text_share(level->stretches[stretch].sound),
        .sound_locked = level->stretches[stretch].sound_locked,
        .tension = dw_scroller_tension(level, stretch),
        .step = stretch,
        .x = middle + 0.5,
        .y = MAX(level->height - floor, 1) - 0.5,
        .area = (columns.last - columns.first + 1) * level->height,
    };
}

static void scroller_measure(const void *level, const DwIntent *intent, DwReport *report) {
    const DwScroller *scroller = dw_as_scroller(level);
    const int count = scroller->stretch_count;
    report->width = scroller->width;
    report->height = scroller->height;
    report->monster_count = dw_scroller_enemy_count(scroller);
    report->has_locks = dw_scroller_has_locks(scroller);
    report->place_count = count;
    report->places = DW_NEW(DwReportPlace, count);
    g_auto(GStrv) titles = dw_scroller_stretch_titles(scroller);
    for (int stretch = 0; stretch < count; stretch++)
        report->places[stretch] = measure_stretch(scroller, stretch, titles[stretch]);
    dw_report_join_stretches(report);
}

static void scroller_list_problems(const void *level, const DwIntent *intent, GArray *problems) {
    g_autoptr(GArray) flaws = dw_scroller_flaws(dw_as_scroller(level));
    for (guint i = 0; i < flaws->len; i++) {
        const DwFlaw *flaw = &g_array_index(flaws, DwFlaw, i);
        const DwReportProblem problem = {dw_flaw_describe(flaw),
                                         dw_scroller_stretch_at(level, flaw->columns.first)};
        g_array_append_val(problems, problem);
    }
}

static double seconds_of(const DwProof *proof) {
    return round(proof->tick_count * 100.0 / DW_TICKS_PER_SECOND) / 100;
}

static void scroller_describe(const void *level, json_t *info) {
    const DwProof *proof = dw_scroller_proof(dw_as_scroller(level));
    json_object_set_new(info, "beatable", json_boolean(proof->beatable));
    json_object_set_new(info, "seconds",
                        proof->beatable ? dw_json_number(seconds_of(proof)) : json_null());
    json_object_set_new(info, "blocked",
                        proof->beatable
                            ? json_null()
                            : json_pack("[ii]", proof->blocked.first, proof->blocked.last));
    json_object_set_new(info, "enemies", json_integer(dw_scroller_enemy_count(level)));
}

static char *scroller_explain(const void *level, const DwIntent *intent) {
    const DwScroller *scroller = dw_as_scroller(level);
    const DwProof *proof = dw_scroller_proof(scroller);
    GString *text = g_string_new(NULL);
    if (proof->beatable)
        g_string_append_printf(text, _("Beatable: the solver’s run takes %.1f s\n"),
                               seconds_of(proof));
    else
        g_string_append(text, _("The solver cannot beat it\n"));
    if (scroller->style && dw_style_name(scroller->style)) {
        g_autofree char *name = dw_text_one_line(dw_style_name(scroller->style));
        g_string_append_printf(text, _("Style: %s\n"), name);
    }
    return g_string_free(text, FALSE);
}

static void *scroller_with_sounds(const void *level, const char *const *sounds) {
    DwScroller *scroller = dw_scroller_copy(dw_as_scroller(level));
    for (int stretch = 0; stretch < scroller->stretch_count; stretch++)
        dw_text_set_shared(&scroller->stretches[stretch].sound, sounds[stretch]);
    return scroller;
}

static char *scroller_summarise(const DwReport *report) {
    const int enemies = report->monster_count;
    g_autofree char *column_text =
        g_strdup_printf(DW_PLURAL("%d column", "%d columns", report->width), report->width);
    g_autofree char *enemy_text =
        g_strdup_printf(DW_PLURAL("%d enemy", "%d enemies", enemies), enemies);
    return g_strjoin(" · ", column_text, enemy_text, NULL);
}

static void *scroller_with_sound_lock(const void *level, int place, bool locked) {
    DwScroller *scroller = dw_scroller_copy(dw_as_scroller(level));
    scroller->stretches[place].sound_locked = locked;
    return scroller;
}

static void *scroller_without_locks(const void *level) {
    DwScroller *scroller = dw_scroller_copy(dw_as_scroller(level));
    dw_scroller_edit(scroller, &(DwVoiceEdit){DW_VOICE_EDIT_UNLOCK, DW_VOICE_NONE,
                                              dw_scroller_columns(scroller)});
    for (int stretch = 0; stretch < scroller->stretch_count; stretch++)
        scroller->stretches[stretch].sound_locked = false;
    return scroller;
}

static bool search_verdict(const void *search, GError **error) {
    return dw_scroller_search_verdict(own_search(search), error);
}

static int scroller_count_changed_tiles(const void *before, const void *after) {
    const DwScroller *a = dw_as_scroller(before);
    const DwScroller *b = dw_as_scroller(after);
    if (a->width != b->width || a->height != b->height)
        return MAX(a->width * a->height, b->width * b->height);
    int count = 0;
    for (int tile = 0; tile < a->width * a->height; tile++)
        count += a->cells[tile] != b->cells[tile];
    return count;
}

static char **scroller_list_contents(const void *level, const DwReport *report) {
    char **contents = DW_NEW(char *, report->place_count + 1);
    for (int place = 0; place < report->place_count; place++)
        contents[place] = dw_stretch_contents(report, place, 0);
    return contents;
}

static const DwExportFormat *const formats[] = {&dw_png_format,
                                                &dw_svg_format,
                                                &dw_pdf_format,
                                                &dw_scroller_tmx_format,
                                                &dw_scroller_text_format,
                                                &dw_scroller_mario_ai_format,
                                                &dw_scroller_vglc_format,
                                                &dw_csv_format,
                                                &dw_scroller_music_wav_format,
                                                &dw_scroller_music_flac_format,
                                                &dw_scroller_music_ogg_format,
                                                &dw_scroller_walk_wav_format,
                                                &dw_scroller_walk_flac_format,
                                                &dw_scroller_walk_ogg_format,
                                                NULL};

const DwKind dw_scroller_kind = {
    .name = dw_scroller_tag,
    .words = &dw_stretch_words,
    DW_KIND_ADAPTORS,
    .read = scroller_read,
    .measure = scroller_measure,
    .list_problems = scroller_list_problems,
    .describe = scroller_describe,
    .with_sounds = scroller_with_sounds,
    .invent_title = dw_scroller_invent_title,
    .search_verdict = search_verdict,
    .summarise = scroller_summarise,
    .explain = scroller_explain,
    .with_sound_lock = scroller_with_sound_lock,
    .without_locks = scroller_without_locks,
    .suggest_size = dw_scroller_suggest_size,
    .count_changed_tiles = scroller_count_changed_tiles,
    .painter = &dw_scroller_painter,
    .formats = formats,
    .list_contents = scroller_list_contents,
    .without_secrets = scroller_without_locks,
    .build_soundscape = dw_soundscape_from_report,
};
