#include "core/grounds/names.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/grounds/graveyard.h"

/* Each is named for the families from `first` to `last`; one tile on the route is worth `note`. */
static const struct {
    const char *title;
    DwGraveFamily first, last;
    double note;
} sights[] = {
    {N_("The Mausoleum"), DW_GRAVE_MAUSOLEUM, DW_GRAVE_MAUSOLEUM, 30},
    {N_("The Footbridge"), DW_GRAVE_BRIDGE, DW_GRAVE_BRIDGE, 10},
    {N_("The Crypt"), DW_GRAVE_CRYPT, DW_GRAVE_CRYPT, 4},
    {N_("The Well"), DW_GRAVE_WELL, DW_GRAVE_WELL, 14},
    {N_("The Gate"), DW_GRAVE_GATE, DW_GRAVE_GATE, 2.5},
    {N_("Waterside"), DW_GRAVE_WATER, DW_GRAVE_WATER, 1},
    {N_("Fog Bank"), DW_GRAVE_FOG, DW_GRAVE_FOG, 0.8},
    {N_("Among the Graves"), DW_GRAVE_MOUND, DW_GRAVE_STATUE, 0.8},
    {N_("Bone Field"), DW_GRAVE_BONES, DW_GRAVE_BONES, 1.3},
    {N_("Dead Wood"), DW_GRAVE_DEAD_TREE, DW_GRAVE_DEAD_TREE, 1.3},
    {N_("Yew Walk"), DW_GRAVE_YEW, DW_GRAVE_YEW, 1.1},
    {N_("Reed Beds"), DW_GRAVE_REEDS, DW_GRAVE_REEDS, 1},
    {N_("The Thicket"), DW_GRAVE_BRAMBLES, DW_GRAVE_THICKET, 0.7},
    {N_("The Lawn"), DW_GRAVE_GRASS, DW_GRAVE_LEAVES, 0.05},
};

enum {
    SIGHT_COUNT = DW_COUNT(sights)
};

/* A stretch takes a lesser sight's name, rather than repeat one, if it is this much as striking. */
static const double FAIR_SHARE = 0.2;

/* Fills in how striking each sight is in a stretch, and returns the most striking. */
static int note_sights(const DwGrounds *grounds, const DwGroundsAnalysis *analysis, int stretch,
                       double *notes) {
    const div_t middle = div(analysis->stretches[stretch].middle, grounds->width);
    const int reach =
        MIN(DW_FEATURE_REACH + analysis->stretches[stretch].length / 2, DW_GROUNDS_MAX_SIDE);
    int seen[DW_GRAVE_FAMILY_COUNT] = {0};
    for (int y = middle.quot - reach; y <= middle.quot + reach; y++)
        for (int x = middle.rem - reach; x <= middle.rem + reach; x++) {
            const int cell = dw_grounds_cell(grounds, x, y);
            if (cell != DW_NO_CELL && analysis->stretch_of[cell] == stretch)
                seen[dw_graveyard_tile(grounds->tiles[cell])->family] +=
                    dw_scenery_weight(analysis->distance[cell]);
        }
    int best = SIGHT_COUNT - 1;
    for (int sight = best; sight >= 0; sight--) {
        for (DwGraveFamily family = sights[sight].first; family <= sights[sight].last; family++)
            notes[sight] += seen[family] * sights[sight].note;
        best = notes[sight] > notes[best] ? sight : best;
    }
    return best;
}

/* Each sight goes to the stretch in which it is most striking, the most striking first. */
static void choose_sights(const DwGrounds *grounds, const DwGroundsAnalysis *analysis,
                          int *chosen) {
    const int count = analysis->stretch_count;
    double notes[DW_CURVE_MAX_POINTS][SIGHT_COUNT] = {0};
    for (int stretch = 0; stretch < count; stretch++)
        chosen[stretch] = note_sights(grounds, analysis, stretch, notes[stretch]);
    bool named[DW_CURVE_MAX_POINTS] = {false};
    bool taken[SIGHT_COUNT] = {false};
    for (int round = 0; round < SIGHT_COUNT; round++) {
        div_t best = {0};
        double most = 0;
        for (int pair = 0; pair < count * SIGHT_COUNT; pair++) {
            const div_t at = div(pair, SIGHT_COUNT);
            const double *own = notes[at.quot];
            if (!named[at.quot] && !taken[at.rem] && own[at.rem] > most &&
                own[at.rem] >= FAIR_SHARE * own[chosen[at.quot]]) {
                best = at;
                most = own[at.rem];
            }
        }
        if (most == 0)
            return;
        named[best.quot] = taken[best.rem] = true;
        chosen[best.quot] = best.rem;
    }
}

GStrv dw_stretch_titles(const DwGrounds *grounds, const DwGroundsAnalysis *analysis) {
    g_assert(analysis->width == grounds->width && analysis->height == grounds->height);
    const int seen = grounds->tileset->built_in ? analysis->stretch_count : 0;
    int chosen[DW_CURVE_MAX_POINTS] = {0};
    if (seen > 0)
        choose_sights(grounds, analysis, chosen);
    GStrv titles = DW_NEW(char *, grounds->stretch_count + 1);
    int uses[SIGHT_COUNT] = {0};
    for (int stretch = 0; stretch < grounds->stretch_count; stretch++) {
        const int sight = chosen[stretch];
        if (stretch >= seen)
            titles[stretch] = g_strdup_printf(_("Stretch %d"), stretch + 1);
        else if (++uses[sight] == 1)
            titles[stretch] = g_strdup(_(sights[sight].title));
        else
            titles[stretch] = g_strdup_printf("%s %d", _(sights[sight].title), uses[sight]);
    }
    return titles;
}

char *dw_grounds_invent_title(uint64_t seed) {
    static const char *const names[] = {
        "Alder",   "Barrow", "Candle", "Carrion", "Cinder", "Elder",  "Gibbet", "Hemlock",
        "Lantern", "Lych",   "Nettle", "Owl",     "Pauper", "Sexton", "Widow",  "Yew"};
    static const char *const sites[] = {"Hill", "Lane", "Marsh", "Cross", "End", "Hollow", "Green"};
    static const char *const sorts[] = {"Cemetery", "Churchyard", "Burial Ground", "Graveyard"};
    DwRandom random = dw_random_stream(seed, 1, 1);
    const char *name = names[dw_random_below(&random, DW_COUNT(names))];
    const char *site = sites[dw_random_below(&random, DW_COUNT(sites))];
    return g_strjoin(" ", name, site, sorts[dw_random_below(&random, DW_COUNT(sorts))], NULL);
}
