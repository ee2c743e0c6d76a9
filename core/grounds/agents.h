#pragma once

#include "core/grounds/analysis.h"

typedef enum {
    DW_AGENT_SPEEDRUNNER,
    DW_AGENT_COMPLETIONIST,
    DW_AGENT_SCAREDY_CAT,
    DW_AGENT_SLASHER,
    DW_AGENT_PSYCHOLOGICAL,
    DW_AGENT_COUNT,
} DwAgent;

extern const char *const dw_agent_names[DW_AGENT_COUNT];

/* How the completionist, the slasher and the psychological agent choose their next cell. The other
 * two always search best-first. */
typedef enum {
    DW_WALK_DEPTH_FIRST, /* beside their last step, backing up from a dead end: ours */
    DW_WALK_BEST_FIRST,  /* anywhere on their frontier, as the paper's A* does */
    DW_WALK_ORDER_COUNT,
} DwWalkOrder;

/* One agent's way from start to goal, and the horror that it met. All 0 if there is no way. */
typedef struct {
    DwRoute route;
    int moves;
    double slasher, psychological;
    double slasher_per_move, psychological_per_move;
} DwAgentWalk;

typedef struct {
    DwAgentWalk walks[DW_AGENT_COUNT];
} DwAgents;

/* The paper's total horror score of a cell, by an agent's weights. */
double dw_agent_total_horror(DwAgent agent, DwCellHorror horror);

/* Scores a route, which the walk then holds. */
DwAgentWalk dw_agent_judge(const DwGroundsAnalysis *analysis, DwRoute route);

/* Sends TileTerror's five agents across a level; the first does so depth-first. */
DwAgents *dw_grounds_send_agents(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);
DwAgents *dw_grounds_send_agents_in_order(const DwGrounds *grounds,
                                          const DwGroundsAnalysis *analysis, DwWalkOrder order);
void dw_agents_free(DwAgents *agents);

/* An agent's name in the user's language. */
const char *dw_agent_title(DwAgent agent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwAgents, dw_agents_free)
