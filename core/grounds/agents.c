#include "core/grounds/agents.h"

#include "core/base/heap.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>

const char *const dw_agent_names[DW_AGENT_COUNT] = {"speedrunner", "completionist", "scaredy-cat",
                                                    "slasher", "psychological"};

typedef struct {
    double creep, jumpscare, low_visibility, isolation;
} Weights;

/* The paper's total horror scores, and the two sums by which it judges a route. */
static const Weights tastes[DW_AGENT_COUNT] = {
    [DW_AGENT_SCAREDY_CAT] = {1, 1, 1, 1},
    [DW_AGENT_SLASHER] = {1, 4, 2, 0.1},
    [DW_AGENT_PSYCHOLOGICAL] = {2, 0.1, 1, 4},
};
static const Weights SLASHER_SCORE = {1, 1, 1, 0};
static const Weights PSYCHOLOGICAL_SCORE = {1, 0, 1, 1};

/* Added to every total, which would otherwise be 0 on a cell without horror. */
static const double LEAST_HORROR = 1;

static double weigh(DwCellHorror horror, const Weights *weights) {
    return (horror.features & DW_FEATURE_CREEP ? weights->creep : 0) +
           (horror.features & DW_FEATURE_LOW_VISIBILITY ? weights->low_visibility : 0) +
           horror.jumpscare * weights->jumpscare + horror.isolation * weights->isolation;
}

double dw_agent_total_horror(DwAgent agent, DwCellHorror horror) {
    g_assert(agent < DW_AGENT_COUNT);
    return weigh(horror, &tastes[agent]);
}

static double score(const DwGrounds *grounds, DwAgent agent, int cell, DwCellHorror horror) {
    const int x = cell % grounds->width - grounds->goal % grounds->width;
    const int y = cell / grounds->width - grounds->goal / grounds->width;
    const double distance = sqrt(x * x + y * y);
    if (agent == DW_AGENT_COMPLETIONIST)
        return distance > 0 ? 1 / distance : INFINITY;
    const double total = LEAST_HORROR + dw_agent_total_horror(agent, horror);
    return agent == DW_AGENT_SCAREDY_CAT ? distance * total : distance / total;
}

/* Opens the waiting cell of lowest score until that is the goal. */
static DwRoute explore(const DwGrounds *grounds, const DwGroundsAnalysis *analysis, DwAgent agent,
                       DwWalkOrder order) {
    const bool roams = order == DW_WALK_DEPTH_FIRST && agent != DW_AGENT_SCAREDY_CAT;
    g_autofree int *parents = DW_NEW(int, dw_grounds_area(grounds));
    g_autofree bool *seen = DW_NEW(bool, dw_grounds_area(grounds));
    g_auto(DwHeap) queue = {.ties_rise = true};
    parents[grounds->start] = DW_NO_CELL;
    for (int cell = grounds->start; cell != grounds->goal;) {
        seen[cell] = true;
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        queue.count = roams ? 0 : queue.count;
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next == DW_NO_CELL || analysis->steps[next] < 0 || seen[next])
                continue;
            parents[next] = cell;
            seen[next] = !roams;
            dw_heap_push(&queue, next,
                         dw_heap_key(score(grounds, agent, next, analysis->cells[next])));
        }
        cell = queue.count > 0 ? dw_heap_pop(&queue) : parents[cell];
    }
    return dw_route_trace(parents, grounds->goal);
}

DwAgentWalk dw_agent_judge(const DwGroundsAnalysis *analysis, DwRoute route) {
    DwAgentWalk walk = {route, route.length - 1};
    for (int i = 1; i < route.length; i++) {
        walk.slasher += weigh(analysis->cells[route.cells[i]], &SLASHER_SCORE);
        walk.psychological += weigh(analysis->cells[route.cells[i]], &PSYCHOLOGICAL_SCORE);
    }
    walk.slasher_per_move = walk.slasher / MAX(walk.moves, 1);
    walk.psychological_per_move = walk.psychological / MAX(walk.moves, 1);
    return walk;
}

DwAgents *dw_grounds_send_agents(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    return dw_grounds_send_agents_in_order(grounds, analysis, DW_WALK_DEPTH_FIRST);
}

DwAgents *dw_grounds_send_agents_in_order(const DwGrounds *grounds,
                                          const DwGroundsAnalysis *analysis, DwWalkOrder order) {
    g_assert(analysis->width == grounds->width && analysis->height == grounds->height);
    DwAgents *agents = DW_NEW(DwAgents, 1);
    DwRoute shortest = analysis->route;
    if (shortest.length == 0)
        return agents;
    shortest.cells = g_memdup2(shortest.cells, (gsize)shortest.length * sizeof *shortest.cells);
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++)
        agents->walks[agent] = dw_agent_judge(
            analysis,
            agent == DW_AGENT_SPEEDRUNNER ? shortest : explore(grounds, analysis, agent, order));
    return agents;
}

void dw_agents_free(DwAgents *agents) {
    for (int agent = 0; agent < DW_AGENT_COUNT; agent++)
        dw_route_clear(&agents->walks[agent].route);
    g_free(agents);
}

const char *dw_agent_title(DwAgent agent) {
    g_assert(agent < DW_AGENT_COUNT);
    static const char *const titles[] = {N_("Speedrunner"), N_("Completionist"), N_("Scaredy-cat"),
                                         N_("Slasher"), N_("Psychological")};
    return _(titles[agent]);
}
