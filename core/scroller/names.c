#include "core/scroller/names.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/scroller/column.h"
#include "core/scroller/voices.h"

/* `weight` makes a column of something small count for as much as it is noticed. */
static const struct {
    const char *title;
    int weight;
} landmarks[DW_VOICE_COUNT] = {
    [DW_VOICE_GROUND] = {N_("Broken Road"), 5}, [DW_VOICE_PLATFORM] = {N_("The Ledges"), 3},
    [DW_VOICE_QUESTION] = {N_("Reliquary"), 5}, [DW_VOICE_BRICK] = {N_("The Arcade"), 2},
    [DW_VOICE_STONE] = {N_("The Stair"), 4},    [DW_VOICE_GOOMBA] = {N_("The Nest"), 6},
    [DW_VOICE_PIPE] = {N_("The Wells"), 5},     [DW_VOICE_KOOPA] = {N_("The Prowl"), 9},
};

/* The ground is noticed where it is missing. */
static int notice(const DwScroller *level, DwVoice voice, DwColumns columns) {
    int count = 0;
    for (int x = columns.first; x <= columns.last; x++)
        count += voice == DW_VOICE_GROUND ? !dw_column_has(level, x, DW_CELL_FOOTING)
                                          : dw_scroller_note(level, voice, x) > 0;
    return count * landmarks[voice].weight;
}

/* Of the voices in a stretch, the most noticed of those that have named the fewest others; or
 * DW_VOICE_COUNT. */
static int choose_landmark(const DwScroller *level, DwColumns columns, const int *uses) {
    int chosen = DW_VOICE_COUNT;
    int most = 0;
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        const int noticed = notice(level, voice, columns);
        if (noticed && (!most || uses[voice] < uses[chosen] ||
                        (uses[voice] == uses[chosen] && noticed > most))) {
            chosen = voice;
            most = noticed;
        }
    }
    return chosen;
}

GStrv dw_scroller_stretch_titles(const DwScroller *level) {
    GStrv titles = DW_NEW(char *, level->stretch_count + 1);
    int uses[DW_VOICE_COUNT + 1] = {0};
    for (int stretch = 0; stretch < level->stretch_count; stretch++) {
        const int landmark =
            choose_landmark(level, dw_scroller_stretch_columns(level, stretch), uses);
        const char *title =
            landmark < DW_VOICE_COUNT ? _(landmarks[landmark].title) : _("Open Ground");
        titles[stretch] =
            uses[landmark]++ ? g_strdup_printf("%s %d", title, uses[landmark]) : g_strdup(title);
    }
    return titles;
}

char *dw_scroller_invent_title(uint64_t seed) {
    static const char *const moods[] = {"Ashen",  "Crooked",   "Drowned", "Hollow",
                                        "Last",   "Lightless", "Rotten",  "Silent",
                                        "Sunken", "Unquiet",   "Weeping", "Withered"};
    static const char *const ways[] = {"Causeway", "Cloister", "Culvert", "Descent", "Gallery",
                                       "Mile",     "Rampart",  "Road",    "Towpath", "Viaduct"};
    DwRandom random = dw_random_stream(seed, 0, 0);
    const char *mood = moods[dw_random_below(&random, DW_COUNT(moods))];
    return g_strjoin(" ", "The", mood, ways[dw_random_below(&random, DW_COUNT(ways))], NULL);
}
