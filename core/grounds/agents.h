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

/* Sends TileTerror's five agents across a level. */
DwAgents *dw_grounds_send_agents(const DwGrounds *grounds, const DwGroundsAnalysis *analysis);
void dw_agents_free(DwAgents *agents);

/* An agent's name in the user's language. */
const char *dw_agent_title(DwAgent agent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwAgents, dw_agents_free)
