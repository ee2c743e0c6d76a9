#include "core/grounds/search/suggest.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/grounds/agents.h"
#include "core/grounds/edit/paint.h"
#include "core/grounds/problems.h"
#include "core/grounds/search/layout/plan.h"
#include "core/grounds/search/search.h"
#include "core/grounds/slips.h"

enum {
    TRIES = 3,
    FENCING_ROUNDS = 3,
};

static const double LEAN_STEP = 0.75;
static const double TOLERATED_ERROR = 0.25;

const char *dw_grounds_idea_title(DwGroundsIdea idea) {
    static const char *const titles[DW_IDEA_COUNT] = {
        N_("More slasher"),  N_("More psychological"), N_("Fewer monsters"),
        N_("More monsters"), N_("Fewer ways round"),   N_("New scenery"),
        N_("Longer route"),  N_("Shorter route"),      N_("New layout"),
    };
    return _(titles[idea]);
}

static int count_slips(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    g_autoptr(DwSlips) slips = dw_grounds_find_slips(grounds, analysis);
    return slips->count;
}

/* Lists the cells of a hedge from a cell of the route to the next thing that is not
 * scenery. */
static void plot_hedge(const DwGrounds *grounds, const DwGroundsAnalysis *analysis, int from,
                       DwSide side, GArray *cells) {
    for (int cell = dw_grounds_beside(grounds, from, side); cell != DW_NO_CELL;
         cell = dw_grounds_beside(grounds, cell, side)) {
        if (grounds->locks[cell] || grounds->stretches[analysis->stretch_of[cell]].locked ||
            analysis->distance[cell] == 0 || dw_grounds_find_monster(grounds, cell) >= 0 ||
            !dw_graveyard_is_scenery(dw_graveyard_family_at(grounds, cell)))
            return;
        g_array_append_val(cells, cell);
    }
}

/* Plants a hedge across each stretch that can be slipped past, leaving only the path open. */
static DwGrounds *hedge_in(const DwGrounds *source) {
    g_autoptr(DwGrounds) grounds = dw_grounds_copy(source);
    for (int round = 0; round < FENCING_ROUNDS; round++) {
        g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
        g_autoptr(DwSlips) slips = dw_grounds_find_slips(grounds, analysis);
        g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
        for (int i = 0; i < slips->count; i++) {
            const DwStretchFigures *stretch = &analysis->stretches[slips->slips[i].stretch];
            static const int quarters[FENCING_ROUNDS] = {2, 1, 3};
            const int step = MAX(1, stretch->first + stretch->length * quarters[round] / 4);
            const int *route = analysis->route.cells;
            const DwSide across = ABS(route[step] - route[step - 1]) == 1 ? DW_SOUTH : DW_EAST;
            plot_hedge(grounds, analysis, route[step], across, cells);
            plot_hedge(grounds, analysis, route[step], dw_side_opposite(across), cells);
        }
        if (!dw_grounds_paint(grounds, (const int *)(void *)cells->data, (int)cells->len,
                              dw_graveyard_find(DW_GRAVE_HEDGE, 0), false, NULL))
            return NULL;
    }
    return g_steal_pointer(&grounds);
}

static DwGrounds *try_idea(const DwGrounds *source, const DwIntent *intent, DwGroundsIdea idea,
                           int try) {
    DwRequest request = dw_request_defaults(intent);
    request.intent.seed += (uint32_t)(1 + try * DW_IDEA_COUNT + (int)idea);
    request.intent.auto_size = false;
    if (idea != DW_IDEA_NEW_LAYOUT)
        request.intent.method = DW_METHOD_DEFAULT;
    request.approach = idea >= DW_IDEA_LONGER_ROUTE ? DW_APPROACH_AFRESH : DW_APPROACH_ADAPT;
    request.edits = idea == DW_IDEA_NO_WAY_ROUND ? 0 : intent->curve.count;
    /* Adapting leaves the tiles of another tileset alone unless they have features. */
    g_autofree bool *everywhere = NULL;
    if (idea == DW_IDEA_NEW_SCENERY && !source->tileset->built_in) {
        everywhere = DW_NEW(bool, dw_grounds_area(source));
        memset(everywhere, true, (size_t)dw_grounds_area(source));
    }
    const DwGroundsWishes wishes = {
        .region = everywhere,
        .monsters = idea == DW_IDEA_MORE_MONSTERS    ? 1
                    : idea == DW_IDEA_FEWER_MONSTERS ? -1.5
                                                     : 0,
        .route = idea == DW_IDEA_LONGER_ROUTE    ? 1.5
                 : idea == DW_IDEA_SHORTER_ROUTE ? 0.6
                                                 : 0,
        .keeps_monsters =
            idea == DW_IDEA_SLASHER || idea == DW_IDEA_NEW_SCENERY || idea == DW_IDEA_NO_WAY_ROUND,
    };
    g_autoptr(DwGrounds) base =
        idea == DW_IDEA_NO_WAY_ROUND ? hedge_in(source) : dw_grounds_copy(source);
    if (!base)
        return NULL;
    const int leaning = (idea == DW_IDEA_SLASHER) - (idea == DW_IDEA_PSYCHOLOGICAL);
    base->lean = CLAMP(base->lean + leaning * LEAN_STEP, -1, 1);
    return dw_grounds_evolve_to(&request, base, &wishes, NULL);
}

/* The paper's slasher or psychological score for each move along the route. */
static double score_route(const DwGroundsAnalysis *analysis, bool slasher) {
    const DwAgentWalk walk = dw_agent_judge(analysis, analysis->route);
    return slasher ? walk.slasher_per_move : walk.psychological_per_move;
}

static bool lives_up(const DwGrounds *source, const DwGrounds *grounds, const DwIntent *intent,
                     DwGroundsIdea idea) {
    g_autoptr(DwGroundsAnalysis) before = dw_grounds_analyse(source);
    g_autoptr(DwGroundsAnalysis) after = dw_grounds_analyse(grounds);
    if (dw_grounds_error(after, &intent->curve) >
            MAX(TOLERATED_ERROR, dw_grounds_error(before, &intent->curve)) &&
        intent->method != DW_METHOD_PAPER)
        return false;
    if (dw_grounds_route_is_short(grounds, after->route.length) &&
        !dw_grounds_route_is_short(source, before->route.length))
        return false;
    const bool retiled = memcmp(source->tiles, grounds->tiles,
                                (size_t)dw_grounds_area(source) * sizeof *source->tiles) != 0;
    switch (idea) {
    case DW_IDEA_SLASHER:
        return grounds->lean > source->lean && score_route(after, true) > score_route(before, true);
    case DW_IDEA_PSYCHOLOGICAL:
        return grounds->lean < source->lean && grounds->monster_count <= source->monster_count &&
               score_route(after, false) > score_route(before, false);
    case DW_IDEA_FEWER_MONSTERS:
        return grounds->monster_count < source->monster_count;
    case DW_IDEA_MORE_MONSTERS:
        return grounds->monster_count > source->monster_count;
    case DW_IDEA_NO_WAY_ROUND:
        return count_slips(grounds, after) < count_slips(source, before);
    case DW_IDEA_LONGER_ROUTE:
        return after->route.length > before->route.length * 1.1;
    case DW_IDEA_SHORTER_ROUTE:
        return after->route.length < before->route.length * 0.9 &&
               after->stretch_count == grounds->stretch_count;
    case DW_IDEA_NEW_LAYOUT:
        return retiled &&
               (!source->tileset->built_in || !dw_route_equal(&before->route, &after->route));
    default:
        return retiled && grounds->monster_count == source->monster_count;
    }
}

DwGrounds *dw_grounds_suggest(const DwGrounds *source, const DwIntent *intent, DwGroundsIdea idea) {
    g_assert(idea < DW_IDEA_COUNT);
    const bool needs_graveyard = idea == DW_IDEA_NO_WAY_ROUND || idea == DW_IDEA_LONGER_ROUTE ||
                                 idea == DW_IDEA_SHORTER_ROUTE;
    for (int try = 0; try < TRIES && (source->tileset->built_in || !needs_graveyard); try++) {
        g_autoptr(DwGrounds) grounds = try_idea(source, intent, idea, try);
        if (grounds && lives_up(source, grounds, intent, idea))
            return g_steal_pointer(&grounds);
    }
    return NULL;
}
