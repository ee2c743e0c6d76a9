#include "core/scroller/search/search.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/scroller/accompany.h"
#include "core/scroller/column.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/rows.h"
#include "core/scroller/solver.h"
#include "core/scroller/style.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"

#include <math.h>

enum {
    GENERATIONS = 12,
    LEAST_WIDTH = 16,
    LEAST_HEIGHT = 6,
    LONGEST_LULL = 7, /* bare columns in a row that are not yet dull */
};

struct DwScrollerSearch {
    DwIntent intent;
    bool adapts; /* leaves alone whatever is on the curve, however dull */
    int generation, length;
    DwScroller *best;
    DwFitness fitness;
    double mean;
    int tries[DW_CURVE_MAX_POINTS];
};

void dw_scroller_suggest_size(const DwIntent *intent, int *width, int *height) {
    *width = intent->curve.count * DW_STRETCH_COLUMNS;
    *height = DW_SCROLLER_USUAL_HEIGHT;
}

/* The share of the columns that come after too long a run of bare, level ground. */
static double dullness(const DwScroller *level, DwColumns columns) {
    int dull = 0;
    for (int x = MAX(columns.first - LONGEST_LULL, 0), lull = 0; x <= columns.last; x++) {
        const int ground = dw_column_ground(level, x);
        const bool bare = ground == dw_column_ground(level, x - 1) &&
                          dw_column_footing(level, x, level->height) == ground;
        lull = bare ? lull + 1 : 0;
        dull += lull > LONGEST_LULL;
    }
    return (double)dull / (columns.last - columns.first + 1);
}

/* How much further a stretch is from the curve than whole threats must leave it. */
static double miss(const DwScrollerSearch *search, const DwScroller *level, int stretch) {
    const DwColumns columns = dw_scroller_stretch_columns(level, stretch);
    const double step = DW_GAP_THREAT * DW_STRETCH_COLUMNS / (columns.last - columns.first + 1);
    const double error =
        fabs(dw_scroller_tension(level, stretch) -
             dw_curve_sample(&search->intent.curve, stretch, level->stretch_count));
    return error > step / 2 + 1e-9 ? error : 0;
}

static DwFitness judge(const DwScrollerSearch *search, const DwScroller *level) {
    double missed = 0;
    for (int stretch = 0; stretch < level->stretch_count; stretch++)
        missed += miss(search, level, stretch);
    return (DwFitness){
        .faults = !dw_scroller_proof(level)->beatable,
        .structure = 1 - dullness(level, dw_scroller_columns(level)),
        .tension = 1 / (1 + missed),
    };
}

static bool has_locks_from(const DwScroller *level, int width) {
    for (int x = width; x < level->width; x++)
        if (level->locks[x] & ~dw_scroller_unwritable_voices(level))
            return true;
    return false;
}

static bool choose_size(const DwRequest *request, const DwScroller *source, int *width, int *height,
                        GError **error) {
    dw_scroller_suggest_size(&request->intent, width, height);
    if (source) {
        *height = source->height;
        if (!request->intent.auto_size || has_locks_from(source, *width))
            *width = source->width;
    }
    *width = request->width ? request->width : *width;
    *height = request->height ? request->height : *height;
    if (!dw_scroller_check_size(*width, *height, error))
        return false;
    const bool is_new = !source || !dw_scroller_sounding_voices(source);
    if (is_new && request->width && (*width < LEAST_WIDTH || *height < LEAST_HEIGHT))
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE, _("A new side-scroller is at least %dx%d"),
                       LEAST_WIDTH, LEAST_HEIGHT);
    if (*width < request->intent.curve.count)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("A curve of %d points needs at least as many columns, not %d"),
                       request->intent.curve.count, *width);
    if (source && has_locks_from(source, *width))
        return DW_FAIL(error, DW_ERROR_LOCKED,
                       _("Shortening the level to %d columns would cut off locked voices"), *width);
    return true;
}

/* Rows come and go at the top. */
static bool fit_height(DwScroller *level, int height, GError **error) {
    for (int x = 0; x < level->width; x++)
        for (int above = height + 1; above <= level->height; above++) {
            const DwVoice voice = dw_cell_voice(dw_scroller_cell(level, x, above));
            if (!dw_column_is_clear(level, x, above) &&
                (voice == DW_VOICE_NONE || dw_scroller_is_locked(level, voice, x)))
                return DW_FAIL(error, DW_ERROR_LOCKED,
                               _("A height of %d would cut off what is given in column %d"), height,
                               x + 1);
        }
    dw_scroller_resize(level, level->width, height);
    return true;
}

static DwScroller *first_level(const DwRequest *request, const DwScroller *source, GError **error) {
    int width = 0;
    int height = 0;
    if (!choose_size(request, source, &width, &height, error))
        return NULL;
    g_autoptr(DwScroller) sketch =
        source ? dw_scroller_copy(source) : dw_scroller_new(width, height);
    if (!fit_height(sketch, height, error))
        return NULL;
    const DwColumns added =
        dw_scroller_edit(sketch, &(DwVoiceEdit){DW_VOICE_EDIT_LENGTH, .value = width});
    if (!source || request->approach != DW_APPROACH_ADAPT)
        return dw_scroller_complete(sketch, &request->intent);
    g_autoptr(DwScroller) extended = dw_scroller_accompany(sketch, &request->intent, added);
    return dw_scroller_conduct(extended, &request->intent);
}

static bool is_by_paper(const DwScrollerSearch *search) {
    return dw_style_method(dw_scroller_style(search->best, search->intent.method)) ==
           DW_METHOD_PAPER;
}

DwScrollerSearch *dw_scroller_search_new(const DwRequest *request, const DwScroller *source,
                                         GError **error) {
    DwScroller *level = first_level(request, source, error);
    if (!level)
        return NULL;
    DwScrollerSearch *search = DW_NEW(DwScrollerSearch, 1);
    search->intent = request->intent;
    search->adapts = source && request->approach == DW_APPROACH_ADAPT;
    search->best = level;
    search->fitness = judge(search, level);
    search->mean = dw_fitness_total(search->fitness);
    const bool settled = request->draft || is_by_paper(search) || search->fitness.faults > 0 ||
                         (search->adapts && search->fitness.tension == 1);
    search->length = settled ? 0 : GENERATIONS;
    return search;
}

void dw_scroller_search_free(DwScrollerSearch *search) {
    dw_scroller_unref(search->best);
    g_free(search);
}

/* The stretch most in need of another try, or -1. */
static int weakest_stretch(const DwScrollerSearch *search) {
    int weakest = -1;
    double most = 0;
    for (int stretch = 0; stretch < search->best->stretch_count; stretch++) {
        const DwColumns columns = dw_scroller_stretch_columns(search->best, stretch);
        const double need = (miss(search, search->best, stretch) +
                             (search->adapts ? 0 : dullness(search->best, columns))) /
                            (1 + search->tries[stretch]);
        if (need > most) {
            weakest = stretch;
            most = need;
        }
    }
    return weakest;
}

bool dw_scroller_search_step(DwScrollerSearch *search) {
    if (search->generation == search->length)
        return false;
    search->generation++;
    const int stretch = weakest_stretch(search);
    if (stretch < 0)
        return true;
    search->tries[stretch]++;
    DwIntent intent = search->intent;
    DwRandom random = dw_random_stream(intent.seed, (uint64_t)search->generation, 0);
    intent.seed = (uint32_t)dw_random_next(&random);
    g_autoptr(DwScroller) child = dw_scroller_accompany(
        search->best, &intent, dw_scroller_stretch_columns(search->best, stretch));
    const DwFitness fitness = judge(search, child);
    search->mean = (dw_fitness_total(search->fitness) + dw_fitness_total(fitness)) / 2;
    if (dw_fitness_beats(fitness, search->fitness) &&
        (!search->adapts || fitness.tension > search->fitness.tension)) {
        dw_scroller_unref(search->best);
        search->best = g_steal_pointer(&child);
        search->fitness = fitness;
    }
    return true;
}

int dw_scroller_search_length(const DwScrollerSearch *search) {
    return search->length;
}

DwGeneration dw_scroller_search_figures(const DwScrollerSearch *search) {
    return (DwGeneration){search->generation, search->fitness, search->mean};
}

DwScroller *dw_scroller_search_best(const DwScrollerSearch *search) {
    return dw_scroller_ref(search->best);
}

bool dw_scroller_search_verdict(const DwScrollerSearch *search, GError **error) {
    const DwProof *proof = dw_scroller_proof(search->best);
    return proof->beatable || is_by_paper(search) ||
           DW_FAIL(error, DW_ERROR_LOCKED,
                   _("What is given blocks the way between columns %d and %d; change or unlock it"),
                   proof->blocked.first + 1, proof->blocked.last + 1);
}
