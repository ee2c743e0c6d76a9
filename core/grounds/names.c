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

char *dw_stretch_title(const DwGrounds *grounds, const DwGroundsAnalysis *analysis, int stretch) {
    if (!grounds->tileset->built_in || stretch >= analysis->stretch_count)
        return g_strdup_printf(_("Stretch %d"), stretch + 1);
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
    int best = DW_COUNT(sights) - 1;
    double most = 0;
    for (int sight = 0; sight < DW_COUNT(sights); sight++) {
        double note = 0;
        for (DwGraveFamily family = sights[sight].first; family <= sights[sight].last; family++)
            note += seen[family] * sights[sight].note;
        best = note > most ? sight : best;
        most = MAX(most, note);
    }
    return g_strdup(_(sights[best].title));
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
