#include "core/grounds/search/search.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/edit/mend.h"
#include "core/grounds/fault.h"
#include "core/grounds/search/paper.h"
#include "core/grounds/search/site.h"

#include <math.h>

enum {
    GENERATIONS = 24,
    MONSTER_PERIOD = 8, /* generations between two looks at the monsters */
    TRIES = 4,          /* for each stretch, in each generation */
    PAPER_TRIES = 50,
};

/* What scenery may leave for monsters to make up. */
static const double TOLERATED_MISS = 0.2;

struct DwGroundsSearch {
    DwGroundsSite *site;
    int generation, length;
    double error, mean_error;
};

/* The paper's answer to a failure is to make another map. */
static bool make_by_paper(DwGroundsSite *site, GError **error) {
    DwGrounds *grounds = site->grounds;
    const int area = dw_grounds_area(grounds);
    if (site->keeps_layout && !site->holds_route && !site->wishes.region) {
        dw_grounds_site_analyse(site);
        return true;
    }
    dw_grounds_site_remove_monsters(site, -1);
    if (!site->keeps_layout) {
        grounds->start = grounds->start_locked ? grounds->start : 0;
        grounds->goal = grounds->goal_locked ? grounds->goal : area - 1;
    }
    g_autoptr(DwGrounds) tried = dw_grounds_copy(grounds);
    DW_COPY(tried->locks, site->fixed, area);
    DwSolverFault fault = {0};
    bool collapsed = false;
    for (int try = 0; try < PAPER_TRIES; try++) {
        if (!dw_grounds_try_paper(tried, site->solver, &site->random, &fault))
            continue;
        collapsed = true;
        DW_COPY(grounds->tiles, tried->tiles, area);
        DW_COPY(grounds->order, tried->order, area);
        dw_grounds_site_analyse(site);
        if (site->analysis->route.length > 0)
            return true;
    }
    if (collapsed)
        return DW_FAIL(error, DW_ERROR_IMPOSSIBLE,
                       _("The paper’s method found no map with a route in %d tries; the default "
                         "method makes one"),
                       PAPER_TRIES);
    dw_grounds_fail_to_solve(grounds, &fault, error);
    g_prefix_error(error, _("The paper’s method gave up %d times. "), PAPER_TRIES);
    return false;
}

static void measure(DwGroundsSearch *search) {
    search->error = dw_grounds_error(search->site->analysis, &search->site->request.intent.curve);
    search->mean_error = search->error;
}

static DwGroundsSearch *try_to_start(const DwRequest *request, const DwGrounds *source,
                                     const DwGroundsWishes *wishes, GError **error) {
    DwGroundsSite *site = dw_grounds_site_new(request, source, wishes, error);
    if (!site)
        return NULL;
    g_autoptr(DwGroundsSearch) search = DW_NEW(DwGroundsSearch, 1);
    search->site = site;
    const bool paper = request->intent.method == DW_METHOD_PAPER;
    if (!(paper ? make_by_paper(site, error) : dw_grounds_site_make_first_map(site, error)))
        return NULL;
    if (!paper && !request->draft)
        search->length = dw_grounds_site_has_scenery(site) ? GENERATIONS : 1;
    measure(search);
    return g_steal_pointer(&search);
}

/* Locks that leave no room for a new graveyard may suit the old one. */
static DwGroundsSearch *start(const DwRequest *request, const DwGrounds *source,
                              const DwGroundsWishes *wishes, GError **error) {
    g_autoptr(GError) fault = NULL;
    DwGroundsSearch *search = try_to_start(request, source, wishes, &fault);
    if (fault && fault->domain == DW_GROUNDS_ERROR && source && source->tileset->built_in &&
        !wishes->region && request->intent.method == DW_METHOD_DEFAULT &&
        request->approach != DW_APPROACH_ADAPT) {
        DwRequest other = *request;
        other.approach = DW_APPROACH_ADAPT;
        other.edits = request->intent.curve.count;
        search = try_to_start(&other, source, wishes, NULL);
    }
    if (!search)
        g_propagate_error(error, g_steal_pointer(&fault));
    return search;
}

DwGroundsSearch *dw_grounds_search_new(const DwRequest *request, const DwGrounds *source,
                                       GError **error) {
    return start(request, source, &(DwGroundsWishes){0}, error);
}

void dw_grounds_search_free(DwGroundsSearch *search) {
    dw_grounds_site_free(search->site);
    g_free(search);
}

/* Monsters make up what the scenery cannot, or leave it room. */
static void balance_monsters(DwGroundsSite *site, double tolerated) {
    for (int i = 0; i < site->analysis->stretch_count; i++)
        if (!site->settled[i] && fabs(dw_grounds_site_lack(site, i)) > tolerated)
            dw_grounds_site_place_monsters(site, i,
                                           site->wanted[i] - site->analysis->stretches[i].scenery -
                                               dw_grounds_site_kept_monsters(site, i));
    dw_grounds_site_analyse(site);
}

bool dw_grounds_search_step(DwGroundsSearch *search) {
    if (search->generation == search->length)
        return false;
    DwGroundsSite *site = search->site;
    const bool scenery = dw_grounds_site_has_scenery(site);
    const int stretches = site->analysis->stretch_count;
    double growth = 0;
    for (int i = 0; i < stretches && scenery; i++)
        if (!site->settled[i])
            growth += dw_grounds_site_steer(site, i, TRIES) / stretches;
    search->generation++;
    if (!scenery)
        balance_monsters(site, dw_monster_tension(DW_MONSTER_REACH) / 2);
    else if (search->generation % MONSTER_PERIOD == 0 && search->generation > MONSTER_PERIOD)
        balance_monsters(site, TOLERATED_MISS);
    const double before = search->error;
    measure(search);
    search->mean_error = MAX(search->error, before + growth);
    return true;
}

int dw_grounds_search_length(const DwGroundsSearch *search) {
    return search->length;
}

/* The structure is valid from the start, so only the tension's part of the fitness moves. */
DwGeneration dw_grounds_search_figures(const DwGroundsSearch *search) {
    const DwFitness best = {.structure = 1, .tension = 1 / (1 + search->error)};
    return (DwGeneration){search->generation, best, 1 + 1 / (1 + search->mean_error)};
}

DwGrounds *dw_grounds_search_best(const DwGroundsSearch *search) {
    return dw_grounds_copy(search->site->grounds);
}

DwGrounds *dw_grounds_evolve_to(const DwRequest *request, const DwGrounds *source,
                                const DwGroundsWishes *wishes, GError **error) {
    g_autoptr(DwGroundsSearch) search = start(request, source, wishes, error);
    if (!search)
        return NULL;
    while (dw_grounds_search_step(search))
        continue;
    return dw_grounds_search_best(search);
}

DwGrounds *dw_grounds_evolve(const DwRequest *request, const DwGrounds *source, GError **error) {
    return dw_grounds_evolve_to(request, source, &(DwGroundsWishes){0}, error);
}
