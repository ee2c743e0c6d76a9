/* The traits by which each generator's expressive range is shown. */

#include "core/base/i18n.h"
#include "core/experiment/range.h"
#include "core/grounds/agents.h"
#include "core/grounds/kind.h"
#include "core/manor/analysis.h"
#include "core/manor/kind.h"
#include "core/manor/traits.h"
#include "core/scroller/kind.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"

static void measure_manor(const void *level, double traits[DW_RANGE_TRAITS]) {
    const DwManor *manor = dw_as_manor(level);
    g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
    DwTally area = {0};
    int monsters = 0, walk = 0;
    for (int room = 0; room < manor->room_count; room++) {
        dw_tally_add(&area, analysis->rooms[room].area);
        monsters += manor->rooms[room].scares.monster;
    }
    dw_manor_measure_traits(manor, manor, &(DwTrait){DW_TRAIT_WALK}, 1, &walk);
    traits[0] = walk;
    traits[1] = 100.0 * monsters / manor->room_count;
    traits[2] = area.mean;
    traits[3] = dw_tally_deviation(area);
}

static void measure_grounds(const void *level, double traits[DW_RANGE_TRAITS]) {
    const DwGrounds *grounds = dw_as_grounds(level);
    g_autoptr(DwGroundsAnalysis) analysis = dw_grounds_analyse(grounds);
    int blocked = 0;
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++)
        blocked += !dw_grounds_is_walkable(grounds, cell);
    traits[3] = 100.0 * blocked / dw_grounds_area(grounds);
    if (!analysis->route.length)
        return;
    g_autoptr(DwAgents) agents = dw_grounds_send_agents(grounds, analysis);
    traits[0] = agents->walks[DW_AGENT_SPEEDRUNNER].slasher_per_move;
    traits[1] = agents->walks[DW_AGENT_SPEEDRUNNER].psychological_per_move;
    traits[2] = analysis->route.length - 1;
}

static void measure_scroller(const void *level, double traits[DW_RANGE_TRAITS]) {
    const DwScroller *scroller = dw_as_scroller(level);
    DwTally skyline = {0};
    int gaps = 0, notes = 0;
    for (int x = 0; x < scroller->width; x++) {
        int top = scroller->height;
        while (top > 0 && !dw_scroller_cell_is(scroller, x, top, DW_CELL_FOOTING))
            top--;
        dw_tally_add(&skyline, top ? (double)top : NAN);
        gaps += dw_scroller_gap_threat(scroller, x) > 0;
        for (DwVoice voice = DW_VOICE_GROUND + 1; voice < DW_VOICE_COUNT; voice++)
            notes += dw_scroller_note(scroller, voice, x) > 0;
    }
    traits[0] = dw_tally_deviation(skyline);
    traits[1] = dw_scroller_threat(scroller, dw_scroller_columns(scroller)) * DW_STRETCH_COLUMNS /
                scroller->width;
    traits[2] = (double)notes / scroller->width;
    traits[3] = 100.0 * gaps / scroller->width;
}

static bool run_manors(DwStudy *study, GError **error) {
    static const DwRange range = {"The expressive range of manors",
                                  &dw_manor_kind,
                                  16,
                                  16,
                                  {N_("Walking distance"), N_("Percent of rooms with a monster"),
                                   N_("Mean room size"), N_("Spread of room sizes")},
                                  measure_manor};
    return dw_range_run(study, &range, error);
}

static bool run_grounds(DwStudy *study, GError **error) {
    static const DwRange range = {"The expressive range of grounds",
                                  &dw_grounds_kind,
                                  40,
                                  40,
                                  {N_("Slasher score per move"), N_("Psychological score per move"),
                                   N_("Length of the route"), N_("Percent of cells blocked")},
                                  measure_grounds};
    return dw_range_run(study, &range, error);
}

static bool run_scrollers(DwStudy *study, GError **error) {
    static const DwRange range = {"The expressive range of side-scrollers",
                                  &dw_scroller_kind,
                                  0,
                                  0,
                                  {N_("Spread of heights"), N_("Mean tension"),
                                   N_("Notes per column"), N_("Percent of columns over a gap")},
                                  measure_scroller};
    return dw_range_run(study, &range, error);
}

const DwExperiment dw_manor_range_experiment = {
    "range-manor", N_("Range of Manors"), N_("Plot the expressive range of the manor generator"),
    500, .run = run_manors};

const DwExperiment dw_grounds_range_experiment = {
    "range-grounds", N_("Range of Grounds"),
    N_("Plot the expressive range of the grounds generator"), 500, .run = run_grounds};

const DwExperiment dw_scroller_range_experiment = {
    "range-scroller", N_("Range of Side-Scrollers"),
    N_("Plot the expressive range of the side-scroller generator"), 500, .run = run_scrollers};
