/* Figure 4 of "TileTerror: A System for Procedurally Generating 2D Horror Maps". */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/experiment/study.h"
#include "core/grounds/agents.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/search/paper.h"
#include "core/grounds/search/search.h"

enum {
    SIDE = 40,
    MEASURES = 5,
    PAIRS = DW_AGENT_COUNT * (DW_AGENT_COUNT - 1) / 2,
    PUBLISHED_TRIES = 10000,
    PUBLISHED_MAPS = 9613,
    TRIES_FOR_EACH_STEERED = 20, /* a steered map is a whole search */
};

typedef enum {
    PUBLISHED,
    BY_PAPER,
    BY_DEFAULT,
    SOURCES,
} Source;

typedef enum {
    MADE,
    CONTRADICTION,
    NO_ROUTE,
    FATES,
} Fate;

static const char *const source_names[SOURCES] = {"published", "paper", "default"};
static const char *const order_names[DW_WALK_ORDER_COUNT] = {"depth-first", "best-first"};
static const char *const fate_names[FATES] = {"made", "contradiction", "no route"};
static const char *const measure_names[MEASURES] = {"moves", "psychological", "slasher",
                                                    "psychological/move", "slasher/move"};

/* In DwAgent's order, which has the paper's last two columns the other way round. */
static const double published[MEASURES][DW_AGENT_COUNT] = {
    {88, 1103, 166, 247, 294},
    {168.75, 2029.20, 143.89, 566.68, 803.75},
    {196.49, 1615.73, 139.25, 855.36, 543.23},
    {1.91, 1.83, 0.83, 2.29, 2.73},
    {2.2, 1.47, 0.80, 3.48, 1.84},
};

typedef struct {
    Fate fate;
    float values[DW_WALK_ORDER_COUNT][MEASURES][DW_AGENT_COUNT];
} Map;

typedef struct {
    const DwStudy *study;
    Map *maps;
    DwSolver *solvers[DW_MAX_THREADS];
    int fates[SOURCES][FATES];
    DwTally tallies[DW_WALK_ORDER_COUNT][SOURCES][MEASURES][DW_AGENT_COUNT];
} Survey;

static void keep_walks(const DwAgents *agents, float kept[MEASURES][DW_AGENT_COUNT]) {
    for (int agent = 0; agent < DW_AGENT_COUNT; agent++) {
        const DwAgentWalk *way = &agents->walks[agent];
        const double values[MEASURES] = {way->moves, way->psychological, way->slasher,
                                         way->psychological_per_move, way->slasher_per_move};
        for (int measure = 0; measure < MEASURES; measure++)
            kept[measure][agent] = (float)values[measure];
    }
}

static void walk(const DwGrounds *grounds, Map *map) {
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    map->fate = analysis->route.length ? MADE : NO_ROUTE;
    for (DwWalkOrder order = 0; order < DW_WALK_ORDER_COUNT && map->fate == MADE; order++) {
        g_autoptr(DwAgents) agents = dw_grounds_send_agents_in_order(grounds, analysis, order);
        keep_walks(agents, map->values[order]);
    }
}

static bool try_paper(int index, int worker, void *data, GError **error) {
    Survey *survey = data;
    if (!survey->solvers[worker])
        survey->solvers[worker] = dw_solver_new(dw_graveyard());
    g_autoptr(DwGrounds) grounds = dw_grounds_new(dw_graveyard(), SIDE, SIDE, DW_CURVE_MIN_POINTS);
    DwRandom random = dw_random_stream(survey->study->options.seed + (uint32_t)index, 0, 0);
    survey->maps[index].fate = CONTRADICTION;
    if (dw_grounds_try_paper(grounds, survey->solvers[worker], &random, NULL))
        walk(grounds, &survey->maps[index]);
    return true;
}

static bool try_default(int index, int worker, void *data, GError **error) {
    Survey *survey = data;
    const DwIntent intent = dw_study_intent(survey->study, DW_METHOD_DEFAULT, index);
    const DwRequest request = dw_study_request(&intent, SIDE, SIDE);
    g_autoptr(DwGrounds) grounds = dw_grounds_evolve(&request, NULL, NULL);
    survey->maps[index].fate = CONTRADICTION;
    if (grounds)
        walk(grounds, &survey->maps[index]);
    return true;
}

static void tally_maps(Survey *survey, Source source, int count, DwFindings *findings) {
    for (int index = 0; index < count; index++) {
        const Map *map = &survey->maps[index];
        survey->fates[source][map->fate]++;
        for (int agent = 0; agent < (map->fate == MADE ? DW_AGENT_COUNT : 1); agent++) {
            dw_findings_add_text(findings, source_names[source]);
            dw_findings_add_number(findings, survey->study->options.seed + (uint32_t)index, 0);
            dw_findings_add_text(findings, fate_names[map->fate]);
            dw_findings_add_text(findings, map->fate == MADE ? dw_agent_names[agent] : "");
            for (int measure = 0; measure < MEASURES; measure++) {
                for (int order = 0; order < DW_WALK_ORDER_COUNT && map->fate == MADE; order++)
                    dw_tally_add(&survey->tallies[order][source][measure][agent],
                                 map->values[order][measure][agent]);
                const double value = map->values[DW_WALK_DEPTH_FIRST][measure][agent];
                dw_findings_add_number(findings, map->fate == MADE ? value : NAN, 2);
            }
        }
    }
}

static DwTally figure(const Survey *survey, DwWalkOrder order, Source source, int measure,
                      int agent) {
    return source == PUBLISHED ? (DwTally){1, published[measure][agent]}
                               : survey->tallies[order][source][measure][agent];
}

static void write_figures(DwStudy *study, const Survey *survey, DwWalkOrder order,
                          const char *part) {
    static const char *const headings[] = {
        N_("Measure"),     N_("Source"),  N_("Speedrunner"),   N_("Completionist"),
        N_("Scaredy-cat"), N_("Slasher"), N_("Psychological"), NULL};
    static const int decimals[MEASURES] = {0, 0, 0, 2, 2};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (int measure = 0; measure < MEASURES; measure++)
        for (Source source = 0; source < SOURCES; source++) {
            dw_findings_add_text(findings, measure_names[measure]);
            dw_findings_add_text(findings, source_names[source]);
            for (int agent = 0; agent < DW_AGENT_COUNT; agent++)
                dw_findings_add_tally(findings, figure(survey, order, source, measure, agent),
                                      decimals[measure]);
        }
    dw_study_show(study, findings);
    dw_study_keep_table(study, part, findings);
}

/* Counts the pairs of agents that come in the published order, and names the others if asked. */
static int compare_order(const Survey *survey, DwWalkOrder order, Source source, int measure,
                         GString *others) {
    int agreeing = 0;
    for (int a = 0; a < DW_AGENT_COUNT; a++)
        for (int b = 0; b < DW_AGENT_COUNT; b++) {
            if (published[measure][a] >= published[measure][b])
                continue;
            const double lead = figure(survey, order, source, measure, b).mean -
                                figure(survey, order, source, measure, a).mean;
            agreeing += lead > 0;
            if (lead <= 0 && others)
                g_string_append_printf(others, "%s%s %c %s", others->len ? ", " : "",
                                       dw_agent_names[a], lead < 0 ? '>' : '=', dw_agent_names[b]);
        }
    return agreeing;
}

static void write_orders(DwStudy *study, const Survey *survey, DwWalkOrder order,
                         const char *part) {
    static const char *const headings[] = {N_("Measure"), N_("Source"), N_("Pairs in order"),
                                           N_("Pairs out of order"), NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (Source source = BY_PAPER; source < SOURCES; source++)
        for (int measure = 0; measure < MEASURES && survey->fates[source][MADE]; measure++) {
            g_autoptr(GString) others = g_string_new(NULL);
            dw_findings_add_text(findings, measure_names[measure]);
            dw_findings_add_text(findings, source_names[source]);
            dw_findings_add_number(findings, compare_order(survey, order, source, measure, others),
                                   0);
            dw_findings_add_text(findings, others->str);
        }
    dw_study_say(study, "%s",
                 _("± is the standard error. The tilesets differ, so compare the order of each of "
                   "the 10 pairs of agents:"));
    dw_study_show(study, findings);
    dw_study_keep_table(study, part, findings);
}

static void write_agreement(DwStudy *study, const Survey *survey) {
    static const char *const headings[] = {N_("Source"), N_("Search"), N_("Pairs in order"),
                                           N_("Pairs"), NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (Source source = BY_PAPER; source < SOURCES; source++)
        for (DwWalkOrder order = 0; order < DW_WALK_ORDER_COUNT && survey->fates[source][MADE];
             order++) {
            int agreeing = 0;
            for (int measure = 0; measure < MEASURES; measure++)
                agreeing += compare_order(survey, order, source, measure, NULL);
            dw_findings_add_text(findings, source_names[source]);
            dw_findings_add_text(findings, order_names[order]);
            dw_findings_add_number(findings, agreeing, 0);
            dw_findings_add_number(findings, MEASURES * PAIRS, 0);
        }
    dw_study_say(study, "%s",
                 _("In that table the completionist, slasher and psychological agents walk "
                   "depth-first. The paper says A*, which is best-first. Pairs of agents in the "
                   "published order, either way:"));
    dw_study_show(study, findings);
    dw_study_keep_table(study, "agreement", findings);
}

static void write_losses(DwStudy *study, const Survey *survey) {
    static const char *const headings[] = {N_("Source"),   N_("Tries"),        N_("Contradictions"),
                                           N_("No route"), N_("Percent lost"), NULL};
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    for (Source source = 0; source < SOURCES; source++) {
        const int *fates = survey->fates[source];
        const bool ours = source != PUBLISHED;
        const int tries =
            ours ? fates[MADE] + fates[CONTRADICTION] + fates[NO_ROUTE] : PUBLISHED_TRIES;
        dw_findings_add_text(findings, source_names[source]);
        dw_findings_add_number(findings, tries, 0);
        dw_findings_add_number(findings, ours ? (double)fates[CONTRADICTION] : NAN, 0);
        dw_findings_add_number(findings, ours ? (double)fates[NO_ROUTE] : NAN, 0);
        dw_findings_add_number(findings,
                               100.0 * (tries - (ours ? fates[MADE] : PUBLISHED_MAPS)) / tries, 1);
    }
    dw_study_show(study, findings);
    dw_study_keep_table(study, "losses", findings);
}

static bool plot_figures(DwStudy *study, const Survey *survey, GError **error) {
    static const char *const titles[MEASURES] = {"Moves taken", "Psychological score",
                                                 "Slasher score", "Psychological score per move",
                                                 "Slasher score per move"};
    static const char *const scales[MEASURES] = {"Moves", "Score", "Score", "Score per move",
                                                 "Score per move"};
    const DwSeries series[SOURCES] = {{DW_MARK_BARS, DW_INK_GREY, "As published"},
                                      dw_study_series(DW_METHOD_PAPER, DW_MARK_BARS),
                                      dw_study_series(DW_METHOD_DEFAULT, DW_MARK_BARS)};
    g_autofree char *caption = g_strdup_printf(
        "Means over %d maps by the paper’s method and %d by the default, at 40×40. The published "
        "figures are for another tileset. Three agents walk depth-first, where the paper says A*.",
        survey->fates[BY_PAPER][MADE], survey->fates[BY_DEFAULT][MADE]);
    g_autoptr(DwPlot) plot = dw_plot_new("TileTerror’s five agents", caption, 2, 470, 210);
    for (int i = 1; i <= MEASURES; i++) {
        const int measure = i % MEASURES; /* the scores in pairs, then the moves */
        DwPanel *panel = dw_plot_add_panel(plot, titles[measure], NULL, scales[measure]);
        for (int agent = 0; agent < DW_AGENT_COUNT; agent++)
            dw_panel_add_category(panel, dw_agent_names[agent]);
        for (Source source = 0; source < SOURCES; source++) {
            dw_panel_add_series(panel, series[source]);
            for (int agent = 0; agent < DW_AGENT_COUNT; agent++)
                dw_panel_add_tally(panel, agent,
                                   figure(survey, DW_WALK_DEPTH_FIRST, source, measure, agent));
        }
    }
    return dw_study_keep_plot(study, NULL, plot, error);
}

static bool run(DwStudy *study, GError **error) {
    static const char *const headings[] = {"method",
                                           "seed",
                                           "outcome",
                                           "agent",
                                           "moves",
                                           "psychological",
                                           "slasher",
                                           "psychological per move",
                                           "slasher per move",
                                           NULL};
    const int tries = study->options.trials;
    const int steered = (tries + TRIES_FOR_EACH_STEERED - 1) / TRIES_FOR_EACH_STEERED;
    g_autofree Map *maps = DW_NEW(Map, tries);
    g_autoptr(DwFindings) findings = dw_findings_new(headings);
    Survey survey = {study, maps};
    const bool tried = dw_study_run_trials(study, tries, 0.7, try_paper, &survey, error);
    for (int worker = 0; worker < DW_MAX_THREADS; worker++)
        dw_solver_free(survey.solvers[worker]);
    if (!tried)
        return false;
    tally_maps(&survey, BY_PAPER, tries, findings);
    if (!dw_study_run_trials(study, steered, 0.29, try_default, &survey, error))
        return false;
    tally_maps(&survey, BY_DEFAULT, steered, findings);
    write_figures(study, &survey, DW_WALK_DEPTH_FIRST, NULL);
    write_agreement(study, &survey);
    write_orders(study, &survey, DW_WALK_DEPTH_FIRST, "orders");
    dw_study_say(study, "%s", _("The same maps, with every agent searching best-first:"));
    write_figures(study, &survey, DW_WALK_BEST_FIRST, "best-first");
    write_orders(study, &survey, DW_WALK_BEST_FIRST, "best-first-orders");
    write_losses(study, &survey);
    dw_study_keep_table(study, "trials", findings);
    return plot_figures(study, &survey, error);
}

const DwExperiment dw_tileterror_experiment = {
    "tileterror", N_("TileTerror’s Agents"),
    N_("Send five agents across graveyards, beside the published table"), PUBLISHED_TRIES,
    .run = run};
