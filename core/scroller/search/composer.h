#pragma once

#include "core/scroller/column.h"
#include "core/scroller/learn/hearing.h"
#include "core/scroller/learn/phrases.h"
#include "core/scroller/voices.h"

/* The steps by which unlocked voices are written. Each heeds locks and changes only air, or cells
 * of unlocked voices. */

enum {
    DW_ALL_BUT_GROUND = DW_ALL_VOICES & ~(1 << DW_VOICE_GROUND)
};

/* One piece of writing, on an unshared level. */
typedef struct {
    DwScroller *level;
    const DwStyle *style;
    const DwCurve *curve; /* with no points, enemies come at the style's own density */
    DwColumns window;     /* all that may change, repairs aside */
    DwColumns stage;      /* between the start and the exit, with room left at each */
    int *ground;          /* the ground line */
    DwRandom random;
} DwComposer;

/* composer.c */

/* Sets `stage` and `ground` from the level as it now is. */
void dw_composer_survey(DwComposer *composer);

/* Whether a column holds only air from one height to another. */
bool dw_column_is_air(const DwScroller *level, int x, int low, int high);

/* Erases the unlocked notes of a set of voices. A pipe goes whole or not at all. */
void dw_composer_clear(DwComposer *composer, DwColumns columns, unsigned voices);

/* Adds a note in the first of `voices`, a list ending in DW_VOICE_NONE, that is unlocked and silent
 * in the column and finds air for it. */
bool dw_composer_add(DwComposer *composer, const DwVoice *voices, int x, int height);

/* The same for those of `voices` that hang in the air, even if they already sound in the column. */
bool dw_composer_hang(DwComposer *composer, const DwVoice *voices, int x, int height);

/* Puts something under whatever the designer left in the air, and erases unlocked enemies that
 * stand on nothing. */
void dw_composer_support(DwComposer *composer, DwColumns columns);

/* ground.c */

/* Clears the unlocked voices and writes the ground: level, with the style's hills. Marks the start
 * and exit if it is all ours. A level with a floor of another voice keeps the ground that it has.
 */
void dw_composer_lay_ground(DwComposer *composer);

/* Cuts one of the style's patterns of gaps, of no more than `threat`, where the ground is bare. */
bool dw_composer_cut_gaps(DwComposer *composer, DwColumns columns, double threat);

/* Fills an unlocked column of a gap level with the ground beside it. */
bool dw_composer_fill_gap(DwComposer *composer, int x);

/* placing.c */

/* Puts a phrase where in `columns` it fits and the answers like it best; false if it fits nowhere.
 */
bool dw_composer_place(DwComposer *composer, DwVoice voice, const DwPhrase *phrase,
                       const DwVoiceOutput *answers, DwColumns columns);

/* Writes a voice in the window until it is as dense as the style's. */
void dw_composer_write_voice(DwComposer *composer, DwVoice voice);

/* fitting.c */

/* Whether a phrase can begin at `x`; if so, fills in the height of each of its notes. `ground` is
 * the level's ground line, and `wanted` the height above it at which an enemy would rather stand.
 */
bool dw_phrase_fits(const DwScroller *level, DwVoice voice, const DwPhrase *phrase, int x,
                    const int *ground, int wanted, int *heights);

/* conductor.c */

/* Cuts each stretch's share of gaps, before anything stands on the ground. */
void dw_composer_conduct_gaps(DwComposer *composer);

/* Adds and removes threats in the window until each stretch is as near the curve as it can be. */
void dw_composer_conduct(DwComposer *composer);

/* repair.c */

/* Lays ledges over the gaps in `columns` that are too wide for the style to leave bare. */
void dw_composer_bridge(DwComposer *composer, DwColumns columns);

/* Makes the level beatable if that can be done; true if it changed anything. */
bool dw_composer_repair(DwComposer *composer);
