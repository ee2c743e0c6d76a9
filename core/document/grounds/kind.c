#include "core/document/kind.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/grounds/describe.h"
#include "core/grounds/edit/edit.h"
#include "core/grounds/format.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/names.h"
#include "core/grounds/problems.h"
#include "core/grounds/search/search.h"

static void *grounds_ref(const void *level) {
    return dw_grounds_ref(level);
}

static void grounds_unref(void *level) {
    dw_grounds_unref(level);
}

static bool grounds_equal(const void *a, const void *b) {
    return dw_grounds_equal(a, b);
}

static void *grounds_read(DwJsonReader *reader, json_t *object, const DwIntent *intent) {
    return dw_grounds_from_json(reader, object, intent->curve.count);
}

static json_t *grounds_write(const void *level) {
    return dw_grounds_to_json(level);
}

static void grounds_measure(const void *level, const DwIntent *intent, DwReport *report) {
    const DwGrounds *grounds = level;
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    const int count = grounds->stretch_count;
    report->width = grounds->width;
    report->height = grounds->height;
    report->monster_count = grounds->monster_count;
    report->has_locks = dw_grounds_has_locks(grounds);
    report->place_count = count;
    report->path_length = analysis->stretch_count;
    report->places = DW_NEW(DwReportPlace, count);
    report->openings = DW_NEW(DwOpening, count);
    report->path = DW_NEW(int, count);
    report->tension = DW_NEW(double, count);
    for (int index = 0; index < count; index++) {
        const DwStretchFigures *figures = &analysis->stretches[index];
        const bool reached = index < analysis->stretch_count;
        const char *name = intent->curve.count == count ? intent->curve.names[index] : NULL;
        const div_t middle = div(reached ? figures->middle : grounds->goal, grounds->width);
        report->places[index] = (DwReportPlace){
            .id = index,
            .title = name ? g_strdup(name) : dw_stretch_title(grounds, analysis, index),
            .sound = dw_text_share(grounds->stretches[index].sound),
            .sound_locked = grounds->stretches[index].sound_locked,
            .tension = figures->tension,
            .step = reached ? index : -1,
            .x = middle.rem + 0.5,
            .y = middle.quot + 0.5,
            .area = figures->area,
        };
        report->path[index] = index;
        report->tension[index] = figures->tension;
        if (index > 0)
            report->openings[report->opening_count++] = (DwOpening){index - 1, index};
    }
}

static void grounds_list_problems(const void *level, const DwIntent *intent, GArray *problems) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(level);
    g_autoptr(GArray) found = dw_grounds_problems(level, analysis);
    for (guint i = 0; i < found->len; i++) {
        DwGroundsProblem *problem = &g_array_index(found, DwGroundsProblem, i);
        const DwReportProblem described = {g_steal_pointer(&problem->text),
                                           analysis->stretch_of[problem->cell]};
        g_array_append_val(problems, described);
    }
}

static void *grounds_with_sounds(const void *level, const char *const *sounds) {
    DwGrounds *grounds = dw_grounds_copy(level);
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
    DwGrounds *grounds = dw_grounds_copy(level);
    grounds->stretches[place].sound_locked = locked;
    return grounds;
}

static void *grounds_without_locks(const void *level) {
    return dw_grounds_edit(level, NULL, &(DwGroundsEdit){.kind = DW_GROUNDS_UNLOCK_ALL}, NULL);
}

static void grounds_suggest_size(const DwIntent *intent, int *width, int *height) {
    dw_grounds_suggest_size(intent, dw_graveyard(), width, height);
}

static void *search_new(const DwRequest *request, const void *source, GError **error) {
    return dw_grounds_search_new(request, source, error);
}

static void search_free(void *search) {
    dw_grounds_search_free(search);
}

static bool search_step(void *search) {
    return dw_grounds_search_step(search);
}

static int search_length(const void *search) {
    return dw_grounds_search_length(search);
}

static DwGeneration search_figures(const void *search) {
    return dw_grounds_search_figures(search);
}

static void *search_best(void *search) {
    return dw_grounds_search_best(search);
}

/* A request that cannot be met fails as its search begins. */
static bool search_verdict(const void *search, GError **error) {
    return true;
}

const DwKind dw_grounds_kind = {
    .name = "grounds",
    .ref = grounds_ref,
    .unref = grounds_unref,
    .equal = grounds_equal,
    .read = grounds_read,
    .write = grounds_write,
    .measure = grounds_measure,
    .list_problems = grounds_list_problems,
    .describe = dw_grounds_kind_describe,
    .with_sounds = grounds_with_sounds,
    .invent_title = dw_grounds_invent_title,
    .search_new = search_new,
    .search_free = search_free,
    .search_step = search_step,
    .search_length = search_length,
    .search_figures = search_figures,
    .search_best = search_best,
    .search_verdict = search_verdict,
    .has_stretches = true,
    .summarise = grounds_summarise,
    .explain = dw_grounds_kind_explain,
    .with_sound_lock = grounds_with_sound_lock,
    .without_locks = grounds_without_locks,
    .suggest_size = grounds_suggest_size,
};
