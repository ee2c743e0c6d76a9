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

const char *dw_scroller_stretch_title(const DwScroller *level, int stretch) {
    const DwColumns columns = dw_scroller_stretch_columns(level, stretch);
    const char *title = N_("Open Ground");
    int most = 0;
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++) {
        int notice = 0;
        /* The ground is noticed where it is missing. */
        for (int x = columns.first; x <= columns.last; x++)
            if (voice == DW_VOICE_GROUND ? !dw_column_has(level, x, DW_CELL_FOOTING)
                                         : dw_scroller_note(level, voice, x) > 0)
                notice += landmarks[voice].weight;
        if (notice > most) {
            title = landmarks[voice].title;
            most = notice;
        }
    }
    return _(title);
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
