#include "core/grounds/describe.h"

#include "core/base/i18n.h"
#include "core/grounds/agents.h"
#include "core/grounds/format.h"
#include "core/grounds/slips.h"

#include <math.h>

enum {
    NAME_COLUMNS = 16,
    FIGURE_COLUMNS = 15,
};

static json_t *rounded(double number) {
    return dw_json_number(round(number * 1e4) / 1e4);
}

static json_t *cells_to_json(const DwGrounds *grounds, const int *cells, int count) {
    json_t *list = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(list, dw_grounds_cell_to_json(grounds, cells[i]));
    return list;
}

static json_t *agents_to_json(const DwAgents *agents) {
    json_t *object = json_object();
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++) {
        const DwAgentWalk *walk = &agents->walks[agent];
        json_object_set_new(object, dw_agent_names[agent],
                            json_pack("{si so so so so}", "moves", walk->moves, "slasher",
                                      rounded(walk->slasher), "psychological",
                                      rounded(walk->psychological), "slasher_per_move",
                                      rounded(walk->slasher_per_move), "psychological_per_move",
                                      rounded(walk->psychological_per_move)));
    }
    return object;
}

static json_t *slips_to_json(const DwGrounds *grounds, const DwSlips *slips) {
    json_t *list = json_array();
    for (int i = 0; i < slips->count; i++) {
        const DwSlip *slip = &slips->slips[i];
        json_array_append_new(
            list,
            json_pack("{si so so so}", "stretch", slip->stretch, "at",
                      dw_grounds_cell_to_json(grounds, slip->cell), "felt", rounded(slip->felt),
                      "way", cells_to_json(grounds, slips->way.cells + slip->first, slip->length)));
    }
    return list;
}

void dw_grounds_kind_describe(const void *level, json_t *info) {
    const DwGrounds *grounds = dw_as_grounds(level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    g_autoptr(DwSlips) slips = dw_grounds_find_slips(grounds, analysis);
    json_t *monsters = json_array();
    for (int i = 0; i < grounds->monster_count; i++)
        json_array_append_new(monsters,
                              dw_grounds_cell_to_json(grounds, grounds->monsters[i].cell));
    json_object_update_new(
        info, json_pack("{ss so so so so so so so}", "tileset", grounds->tileset->name, "lean",
                        dw_json_number(grounds->lean), "start",
                        dw_grounds_cell_to_json(grounds, grounds->start), "goal",
                        dw_grounds_cell_to_json(grounds, grounds->goal), "route",
                        cells_to_json(grounds, analysis->route.cells, analysis->route.length),
                        "monsters", monsters, "agents", agents_to_json(agents), "slips",
                        slips_to_json(grounds, slips)));
}

static void append_cell(GString *text, const char *cell, int columns) {
    g_string_append_printf(text, "%s%*s", cell, MAX(1, columns - (int)g_utf8_strlen(cell, -1)), "");
}

static void append_walk(GString *text, DwAgent agent, const DwAgentWalk *walk) {
    g_autofree char *moves = g_strdup_printf("%d", walk->moves);
    g_autofree char *slasher =
        g_strdup_printf("%.0f (%.2f)", walk->slasher, walk->slasher_per_move);
    append_cell(text, dw_agent_title(agent), NAME_COLUMNS);
    append_cell(text, moves, FIGURE_COLUMNS / 2);
    append_cell(text, slasher, FIGURE_COLUMNS);
    g_string_append_printf(text, "%.0f (%.2f)\n", walk->psychological,
                           walk->psychological_per_move);
}

char *dw_grounds_kind_explain(const void *level, const DwIntent *intent) {
    const DwGrounds *grounds = dw_as_grounds(level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    if (analysis->route.length == 0)
        return NULL;
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    g_autoptr(DwSlips) slips = dw_grounds_find_slips(grounds, analysis);
    GString *text = g_string_new("\n");
    append_cell(text, _("Agent"), NAME_COLUMNS);
    append_cell(text, _("Moves"), FIGURE_COLUMNS / 2);
    append_cell(text, _("Slasher"), FIGURE_COLUMNS);
    g_string_append_printf(text, "%s\n", _("Psychological (per move)"));
    for (DwAgent agent = 0; agent < DW_AGENT_COUNT; agent++)
        append_walk(text, agent, &agents->walks[agent]);
    for (int i = 0; i < slips->count; i++) {
        const DwSlip *slip = &slips->slips[i];
        g_string_append(text, i == 0 ? "\n" : "");
        g_string_append_printf(text, _("The scaredy-cat can slip past stretch %d by (%d, %d)\n"),
                               slip->stretch + 1, slip->cell % grounds->width,
                               slip->cell / grounds->width);
    }
    return g_string_free(text, FALSE);
}
