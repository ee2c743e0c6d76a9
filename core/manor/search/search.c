#include "core/manor/search/search.h"
#include "core/manor/search/survey.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/manor/furnish.h"
#include "core/manor/names.h"
#include "core/manor/problems.h"
#include "core/manor/search/blame.h"
#include "core/manor/search/methods.h"
#include "core/manor/search/paced/search.h"
#include "core/manor/search/plan.h"
#include "core/manor/size.h"

enum {
    MAX_ROUNDS = 4,
    TEST_ROUNDS = 2, /* one from the source and one afresh */
    FEWEST_GENERATIONS = 20,
};

struct DwManorSearch {
    DwPacedSearch *paced; /* if set, it does everything, and the rest is unused */
    DwSite *site;
    const DwManorMethod *method;
    DwPopulation *population;
    int round;
    bool furnishing; /* the walls already suit the request, so there is nothing to evolve */
};

static DwManorSearch *new_paced_search(const DwRequest *request, const DwManor *source,
                                       GError **error) {
    DwPacedSearch *paced = dw_paced_search_new(request, source, error);
    return paced ? g_memdup2(&(DwManorSearch){paced}, sizeof(DwManorSearch)) : NULL;
}

DwManorSearch *dw_manor_search_new(const DwRequest *request, const DwManor *source,
                                   GError **error) {
    if (request->intent.model == DW_MODEL_PACED)
        return new_paced_search(request, source, error);
    if (source && source->paced && dw_manor_has_locks(source)) {
        g_set_error(
            error, DW_ERROR, DW_ERROR_LOCKED,
            _("The papers’ models build a new house of one floor; unlock everything first"));
        return NULL;
    }
    DwSite *site = dw_site_new(request, source && source->paced ? NULL : source, error);
    if (!site)
        return NULL;
    const bool paper = request->intent.method == DW_METHOD_PAPER;
    DwManorSearch *search = DW_NEW(DwManorSearch, 1);
    search->site = site;
    search->method = paper ? &dw_paper_method : &dw_architect_method;
    search->furnishing = !paper && site->frozen &&
                         (dw_site_is_gentle(site) || request->edits > 0) &&
                         dw_manor_is_valid(site->source, site->path_length);
    search->population =
        dw_population_new(&search->method->species, site, request->intent.seed, request->threads);
    dw_population_seed(search->population);
    return search;
}

void dw_manor_search_free(DwManorSearch *search) {
    g_clear_pointer(&search->paced, dw_paced_search_free);
    g_clear_pointer(&search->population, dw_population_free);
    g_clear_pointer(&search->site, dw_site_free);
    g_free(search);
}

/* Our standards bind a house of our own; one shaped by the designer need only keep the rules. */
static bool has_succeeded(const DwManorSearch *search) {
    const int faults = dw_manor_search_figures(search).best.faults;
    const DwManor *source = search->site->source;
    return search->furnishing || faults == 0 || (source && faults < DW_BROKEN_RULE);
}

bool dw_manor_search_step(DwManorSearch *search) {
    if (search->paced)
        return dw_paced_search_step(search->paced);
    if (search->site->request.draft && search->method == &dw_architect_method &&
        has_succeeded(search))
        return false;
    if (dw_manor_search_figures(search).generation < dw_manor_search_length(search)) {
        dw_population_step(search->population);
        return true;
    }
    if (has_succeeded(search) || search->round + 1 == MAX_ROUNDS)
        return false;
    search->round++;
    dw_population_seed(search->population);
    return true;
}

int dw_manor_search_length(const DwManorSearch *search) {
    if (search->paced)
        return dw_paced_search_length(search->paced);
    const int generations = search->method->generations;
    const int first_round = MAX(FEWEST_GENERATIONS, generations - search->site->request.elapsed);
    return search->furnishing ? 0 : first_round + search->round * generations;
}

DwGeneration dw_manor_search_figures(const DwManorSearch *search) {
    if (search->paced)
        return dw_paced_search_figures(search->paced);
    return dw_population_figures(search->population);
}

DwManor *dw_manor_search_best(DwManorSearch *search) {
    if (search->paced)
        return dw_paced_search_best(search->paced);
    const DwIntent *intent = &search->site->request.intent;
    DwManor *manor = NULL;
    if (search->furnishing) {
        manor = dw_manor_copy(search->site->source);
        dw_manor_furnish_path(manor, &intent->curve, intent->model);
    } else {
        manor = search->method->express(dw_population_best(search->population),
                                        dw_population_scratch(search->population));
    }
    dw_manor_name_result(manor, intent, !search->furnishing);
    return manor;
}

static bool is_feasible(const DwRequest *request, const DwManor *source) {
    DwRequest test = *request;
    test.approach = DW_APPROACH_ADAPT;
    test.edits = DW_CURVE_MAX_POINTS;
    test.elapsed = 0;
    test.draft = true;
    g_autoptr(DwManorSearch) search = dw_manor_search_new(&test, source, NULL);
    while (search && search->round < TEST_ROUNDS && dw_manor_search_step(search))
        continue;
    return search && has_succeeded(search);
}

bool dw_manor_search_verdict(const DwManorSearch *search, GError **error) {
    if (search->paced)
        return dw_paced_search_verdict(search->paced, error);
    const DwSite *site = search->site;
    if (has_succeeded(search))
        return true;
    g_autofree char *locks =
        site->source ? dw_manor_blame_locks(&site->request, site->source, is_feasible) : NULL;
    if (locks)
        return DW_FAIL(error, DW_ERROR_LOCKED,
                       _("These locks leave no way to build a path of %d rooms: %s"),
                       site->path_length, locks);
    int width = 0;
    int height = 0;
    dw_manor_suggest_size(site->path_length, DW_METHOD_DEFAULT, &width, &height);
    return DW_FAIL(
        error, DW_ERROR_IMPOSSIBLE,
        _("No valid house with a path of %d rooms fits this %dx%d outline; %dx%d can hold one"),
        site->path_length, site->width, site->height, width, height);
}
