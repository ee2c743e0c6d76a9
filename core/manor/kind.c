#include "core/manor/kind.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/adaptors.h"
#include "core/manor/draw/plan.h"
#include "core/manor/edit/document.h"
#include "core/manor/edit/edit.h"
#include "core/manor/export/formats.h"
#include "core/manor/export/secrets.h"
#include "core/manor/floors.h"
#include "core/manor/format.h"
#include "core/manor/journey/describe.h"
#include "core/manor/journey/format.h"
#include "core/manor/journey/replan.h"
#include "core/manor/journey/report.h"
#include "core/manor/names.h"
#include "core/manor/play/soundscape.h"
#include "core/manor/play/world.h"
#include "core/manor/problems.h"
#include "core/manor/search/paced/search.h"
#include "core/manor/search/search.h"
#include "core/manor/size.h"

DW_DEFINE_KIND_ADAPTORS(dw_manor, dw_as_manor)

static char *use_in(int count) {
    return g_strdup_printf(DW_PLURAL("Use in %u Room", "Use in %u Rooms", count), (unsigned)count);
}

static char *more_in_pdf(int count) {
    return g_strdup_printf(
        DW_PLURAL("The PDF lists %d more room", "The PDF lists %d more rooms", count), count);
}

static const DwPlaceWords words = {
    .key = "room",
    .place = N_("Room"),
    .use_in = use_in,
    .more_in_pdf = more_in_pdf,
    .select = N_("Select a Room"),
    .path = N_("Path"),
    .count_title = N_("Path rooms"),
    .count_hint = N_("Rooms on the critical path; the curve is stretched to fit"),
};

static const DwPlaceWords journey_words = {
    .key = "room",
    .place = N_("Room"),
    .use_in = use_in,
    .more_in_pdf = more_in_pdf,
    .select = N_("Select a Room"),
    .path = N_("Beat"),
    .count_title = N_("Beats"),
    .count_hint = N_("Stays in rooms along the journey; the curve is stretched to fit"),
};

static void *manor_read(DwJsonReader *reader, json_t *object, const DwIntent *intent) {
    DwManor *manor = dw_manor_from_json(reader, object);
    if (!manor)
        return NULL;
    if (manor->paced && !dw_journey_json_has_ambience(object))
        dw_manor_fit_ambience(manor, &intent->curve);
    dw_manor_name_rooms(manor, dw_manor_keep_analysis(manor), intent->seed, false);
    return manor;
}

static int manor_version(const void *level) {
    return dw_as_manor(level)->paced ? 2 : 1;
}

static void manor_measure(const void *level, const DwIntent *intent, DwReport *report) {
    const DwManor *manor = dw_as_manor(level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    const double scale = manor->paced ? dw_journey_scale(&intent->curve) : 1;
    report->width = manor->floors.width;
    report->height = manor->floors.height;
    report->has_locks = dw_manor_has_locks(manor);
    report->place_count = manor->room_count;
    report->places = DW_NEW(DwReportPlace, manor->room_count);
    for (int index = 0; index < manor->room_count; index++) {
        const DwRoom *room = &manor->rooms[index];
        report->monster_count += room->scares.monster;
        report->places[index] = (DwReportPlace){
            .id = room->id,
            .title = dw_room_title(room),
            .sound = dw_text_share(room->sound),
            .sound_locked = room->locks & DW_LOCK_SOUND,
            .tension = scale * analysis->rooms[index].tension,
            .step = analysis->rooms[index].step,
        };
    }
    report->openings = DW_NEW(DwOpening, manor->door_count + manor->stair_count);
    for (int stair = 0, a = 0, b = 0; stair < manor->stair_count; stair++)
        if (dw_manor_stair_rooms(manor, &manor->stairs[stair], &a, &b))
            report->openings[report->opening_count++] = (DwOpening){a, b};
    for (int door = 0; door < manor->door_count; door++)
        if (analysis->doors[door].state == DW_DOOR_VALID)
            report->openings[report->opening_count++] =
                (DwOpening){analysis->doors[door].a, analysis->doors[door].b};
    dw_analysis_path_locks(analysis, manor, intent->curve.count, report->locks);
    report->path_length = analysis->path_length;
    report->path = DW_NEW(int, analysis->path_length);
    report->tension = DW_NEW(double, analysis->path_length);
    for (int step = 0; step < analysis->path_length; step++) {
        report->path[step] = analysis->path[step];
        report->tension[step] = scale * analysis->tension[step];
    }
    if (manor->paced) {
        report->words = &journey_words;
        dw_journey_report(manor, analysis, scale, report);
    }
}

static void manor_find_closest(const void *level, const DwIntent *intent, DwReport *report) {
    const DwManor *manor = dw_as_manor(level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    if (manor->paced)
        report->lowest_error = dw_journey_closest(manor, analysis, intent, &report->closest);
    else if (intent->model != DW_MODEL_PACED)
        report->lowest_error = dw_curve_closest_reachable(&intent->curve, intent->model,
                                                          report->locks, &report->closest, NULL);
}

static void manor_list_problems(const void *level, const DwIntent *intent, GArray *problems) {
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(dw_as_manor(level));
    g_autoptr(GArray) found = dw_manor_list_problems(level, analysis, &intent->curve);
    for (guint i = 0; i < found->len; i++) {
        const DwProblem problem = g_array_index(found, DwProblem, i);
        const DwReportProblem described = {
            dw_manor_describe_problem(problem, level, analysis, &intent->curve), problem.room};
        g_array_append_val(problems, described);
    }
}

static void manor_describe(const void *level, json_t *info) {
    const DwManor *manor = dw_as_manor(level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    json_t *path = json_array();
    for (int step = 0; step < analysis->path_length; step++)
        json_array_append_new(path, json_integer(manor->rooms[analysis->path[step]].id));
    json_object_set_new(info, "critical_path", path);
    if (manor->paced)
        dw_journey_describe(manor, analysis, info);
}

static void *manor_with_sounds(const void *level, const char *const *sounds) {
    DwManor *manor = dw_manor_copy_analysed(dw_as_manor(level));
    for (int room = 0; room < manor->room_count; room++)
        dw_text_set_shared(&manor->rooms[room].sound, sounds[room]);
    return manor;
}

static void *manor_with_step_sounds(const void *level, const char *const *sounds) {
    return dw_manor_with_beat_sounds(dw_as_manor(level), sounds);
}

static char *manor_explain(const void *level, const DwIntent *intent) {
    const DwManor *manor = dw_as_manor(level);
    return manor->paced ? dw_journey_explain(manor, intent) : NULL;
}

static char *manor_explain_caps(const void *level, const DwIntent *intent) {
    const DwManor *manor = dw_as_manor(level);
    if (!manor->paced)
        return NULL;
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    return dw_journey_explain_caps(manor, analysis, intent);
}

static char *manor_summarise(const DwReport *report) {
    if (!report->follows_model)
        return dw_journey_summarise(report);
    const int rooms = report->place_count;
    const int monsters = report->monster_count;
    g_autofree char *room_text = g_strdup_printf(DW_PLURAL("%d room", "%d rooms", rooms), rooms);
    g_autofree char *monster_text =
        g_strdup_printf(DW_PLURAL("%d monster", "%d monsters", monsters), monsters);
    return g_strjoin(" · ", room_text, monster_text, NULL);
}

static void *manor_with_sound_lock(const void *level, int place, bool locked) {
    DwManor *manor = dw_manor_copy_analysed(dw_as_manor(level));
    DwRoom *room = &manor->rooms[place];
    room->locks = locked ? room->locks | DW_LOCK_SOUND : room->locks & ~DW_LOCK_SOUND;
    return manor;
}

static void *manor_without_locks(const void *level) {
    DwManor *manor = dw_manor_copy(dw_as_manor(level));
    dw_manor_edit(manor, &(DwEdit){.kind = DW_EDIT_UNLOCK_ALL}, false);
    return manor;
}

static void manor_suggest_size(const DwIntent *intent, int *width, int *height) {
    if (intent->model != DW_MODEL_PACED) {
        dw_manor_suggest_size(intent->curve.count, intent->method, width, height);
        return;
    }
    const DwTile size = dw_paced_suggest_size(intent);
    *width = size.x;
    *height = size.y;
}

static bool search_verdict(const void *search, GError **error) {
    return dw_manor_search_verdict(own_search(search), error);
}

static int manor_count_changed_tiles(const void *before, const void *after) {
    const DwManor *a = dw_as_manor(before);
    const DwManor *b = dw_as_manor(after);
    if (a->width != b->width || a->height != b->height)
        return MAX(a->width * a->height, b->width * b->height);
    int count = 0;
    for (int tile = 0; tile < a->width * a->height; tile++)
        count += a->tiles[tile] != b->tiles[tile];
    return a->paced && b->paced ? count + dw_journey_count_changes(a, b) : count;
}

static void *manor_without_secrets(const void *level) {
    return dw_manor_without_secrets(dw_as_manor(level));
}

static char **manor_list_contents(const void *level, const DwReport *report) {
    char **contents = DW_NEW(char *, report->place_count + 1);
    for (int place = 0; place < report->place_count; place++)
        contents[place] = dw_manor_room_contents(dw_as_manor(level), report, place);
    return contents;
}

static const DwExportFormat *const formats[] = {&dw_png_format,
                                                &dw_svg_format,
                                                &dw_pdf_format,
                                                &dw_manor_tmx_format,
                                                &dw_manor_glb_format,
                                                &dw_manor_uvtt_format,
                                                &dw_manor_csv_format,
                                                &dw_wav_format,
                                                &dw_flac_format,
                                                &dw_ogg_format,
                                                NULL};

const DwKind dw_manor_kind = {
    .name = dw_manor_tag,
    .words = &words,
    .follows_model = true,
    .stays_untitled = true,
    DW_KIND_ADAPTORS,
    .read = manor_read,
    .version = manor_version,
    .measure = manor_measure,
    .find_closest = manor_find_closest,
    .list_problems = manor_list_problems,
    .describe = manor_describe,
    .with_sounds = manor_with_sounds,
    .with_step_sounds = manor_with_step_sounds,
    .invent_title = dw_manor_invent_title,
    .search_verdict = search_verdict,
    .summarise = manor_summarise,
    .explain = manor_explain,
    .explain_caps = manor_explain_caps,
    .with_sound_lock = manor_with_sound_lock,
    .without_locks = manor_without_locks,
    .suggest_size = manor_suggest_size,
    .repair = dw_document_repair,
    .count_changed_tiles = manor_count_changed_tiles,
    .painter = &dw_manor_painter,
    .formats = formats,
    .list_contents = manor_list_contents,
    .without_secrets = manor_without_secrets,
    .build_world = dw_manor_build_world,
    .build_soundscape = dw_manor_build_soundscape,
};
