#include "core/scroller/edit/edit.h"

#include "core/base/memory.h"
#include "core/scroller/column.h"
#include "core/scroller/ends.h"
#include "core/scroller/voices.h"

enum {
    STANDING = DW_CELL_ENEMY | DW_CELL_START | DW_CELL_EXIT,
    EXIT_MARGIN = 3,
    PLATEAU = 6, /* columns at one height that new ground carries on from */
};

static const DwColumns NO_COLUMNS = {0, -1};

/* Something that rides up and down on what is drawn beneath it. */
typedef struct {
    int height;
    char cell;
    bool stood;
} Rider;

static int lift_riders(DwScroller *level, int x, Rider *riders) {
    int count = 0;
    for (int height = 1; height <= level->height; height++)
        if (dw_scroller_cell_is(level, x, height, STANDING)) {
            riders[count++] = (Rider){height, dw_scroller_cell(level, x, height),
                                      dw_scroller_cell_is(level, x, height - 1, DW_CELL_FOOTING)};
            dw_scroller_set_cell(level, x, height, DW_EMPTY_CELL);
        }
    return count;
}

static void set_down(DwScroller *level, int x, Rider rider) {
    const int footing = dw_column_footing(level, x, rider.height);
    if (rider.stood && !footing && dw_cell_traits(rider.cell) & DW_CELL_ENEMY)
        return;
    int height = rider.stood && footing ? footing + 1 : rider.height;
    while (!dw_column_is_clear(level, x, height))
        height++;
    dw_scroller_set_cell(level, x, height, rider.cell);
}

/* Stones and pipes that stood on the old ground reach down to the new. */
static void reach_down(DwScroller *level, int x, int old_ground) {
    const char cell = dw_scroller_cell(level, x, old_ground + 1);
    if (old_ground > 0 && dw_voice_fills(dw_cell_voice(cell)))
        dw_column_put(level, x, old_ground + 1, cell);
}

/* A pipe that a note would cut into goes whole. */
static void clear_pipe_for(DwScroller *level, DwVoice voice, int x, int height) {
    const int top = dw_scroller_note(level, DW_VOICE_PIPE, x);
    const bool cuts = voice == DW_VOICE_GROUND
                          ? height >= top
                          : height <= top || (dw_voice_fills(voice) &&
                                              !dw_scroller_is_locked(level, DW_VOICE_PIPE, x));
    if (top && height && cuts && voice != DW_VOICE_PIPE) {
        const DwColumns pipe = dw_column_pipe(level, x);
        dw_column_erase(level, pipe.first, DW_VOICE_PIPE);
        dw_column_erase(level, pipe.last, DW_VOICE_PIPE);
    }
}

static void lock_voice(DwScroller *level, DwVoice voice, int x) {
    if (voice != DW_VOICE_NONE)
        level->locks[x] |= (uint8_t)(1U << voice);
}

/* With `adds`, the voice's other cells in the column stay. */
static void draw_note(DwScroller *level, DwVoice voice, int x, int height, bool adds) {
    lock_voice(level, voice, x);
    if (adds ? dw_cell_voice(dw_scroller_cell(level, x, height)) == voice
             : dw_scroller_note(level, voice, x) == height)
        return;
    const int ground = dw_column_ground(level, x);
    const char cell = dw_voice_cell(voice);
    if (dw_cell_traits(cell) & DW_CELL_ENEMY) {
        dw_column_erase(level, x, voice);
        const int lowest = ground ? 0 : dw_scroller_usual_ground(level) + 1;
        if (height)
            set_down(level, x, (Rider){MAX(height, MAX(lowest, 2)), cell, false});
        return;
    }
    Rider riders[DW_SCROLLER_MAX_HEIGHT];
    const int rider_count = lift_riders(level, x, riders);
    if (!adds)
        dw_column_erase(level, x, voice);
    clear_pipe_for(level, voice, x, height);
    if (voice == DW_VOICE_GROUND) {
        for (int below = 1; below <= height; below++)
            dw_scroller_set_cell(level, x, below, cell);
        reach_down(level, x, ground);
    } else if (height) {
        /* What the designer did not give makes way for a column's foot. */
        for (DwVoice other = DW_VOICE_GROUND + 1; other < DW_VOICE_COUNT; other++)
            if (dw_voice_fills(voice) && !dw_scroller_is_locked(level, other, x))
                dw_column_erase(level, x, other);
        dw_column_put(level, x, MAX(height, ground + 1), cell);
    }
    for (int i = 0; i < rider_count; i++)
        set_down(level, x, riders[i]);
}

static DwColumns draw(DwScroller *level, DwVoice voice, DwColumns columns, int height) {
    if (voice == DW_VOICE_PIPE) {
        columns.first -= dw_column_ends_pipe(level, columns.first);
        if (height && (columns.last - columns.first) % 2 == 0)
            columns.last++;
        if (columns.last == level->width)
            columns = (DwColumns){MAX(columns.first - 1, 0), columns.last - 1};
        if (dw_column_ends_pipe(level, columns.last + 1))
            draw_note(level, voice, columns.last + 1, 0, false);
        for (int x = columns.first; height && x <= columns.last; x++)
            height = MAX(height, dw_column_ground(level, x) + 1);
    }
    for (int x = columns.first; x <= columns.last; x++)
        draw_note(level, voice, x, height, false);
    return columns;
}

static DwColumns paint(DwScroller *level, DwVoice voice, DwColumns columns, int height) {
    if (voice == DW_VOICE_PIPE || dw_cell_traits(dw_voice_cell(voice)) & DW_CELL_ENEMY)
        return draw(level, voice, columns, height);
    DwColumns painted = NO_COLUMNS;
    for (int x = columns.first; x <= columns.last; x++)
        if (height > dw_column_ground(level, x)) {
            draw_note(level, voice, x, height, true);
            painted = dw_columns_join(painted, (DwColumns){x, x});
        }
    return painted;
}

static void remove_pile(DwScroller *level, int x, int height) {
    const DwVoice voice = dw_cell_voice(dw_scroller_cell(level, x, height));
    const int ground = dw_column_ground(level, x);
    lock_voice(level, voice, x);
    dw_scroller_set_cell(level, x, height, DW_EMPTY_CELL);
    for (int above = height + 1;
         dw_voice_fills(voice) && dw_cell_voice(dw_scroller_cell(level, x, above)) == voice;
         above++)
        dw_scroller_set_cell(level, x, above, DW_EMPTY_CELL);
    for (int below = height - 1;
         voice == DW_VOICE_PLATFORM && dw_scroller_cell_is(level, x, below, DW_CELL_SCENERY);
         below--)
        dw_scroller_set_cell(level, x, below, DW_EMPTY_CELL);
    if (height <= ground)
        reach_down(level, x, ground);
}

static DwColumns remove_cell(DwScroller *level, int x, int height) {
    const char cell = dw_scroller_cell(level, x, height);
    if (cell == DW_EMPTY_CELL || dw_cell_traits(cell) & (DW_CELL_START | DW_CELL_EXIT))
        return NO_COLUMNS;
    const DwVoice voice = dw_cell_voice(cell);
    const DwColumns columns = voice == DW_VOICE_PIPE ? dw_column_pipe(level, x) : (DwColumns){x, x};
    for (int column = columns.first; column <= columns.last; column++) {
        if (column != x && dw_cell_voice(dw_scroller_cell(level, column, height)) != voice)
            continue;
        Rider riders[DW_SCROLLER_MAX_HEIGHT];
        const int rider_count =
            dw_cell_traits(cell) & DW_CELL_FOOTING ? lift_riders(level, column, riders) : 0;
        remove_pile(level, column, height);
        for (int i = 0; i < rider_count; i++)
            set_down(level, column, riders[i]);
    }
    return columns;
}

/* The free cell on footing in a column that is nearest `height`, or 0. */
static int nearest_place(const DwScroller *level, int x, int height, char mark) {
    int nearest = 0;
    for (int place = 2; place <= level->height; place++)
        if (dw_scroller_cell_is(level, x, place - 1, DW_CELL_FOOTING) &&
            (dw_column_is_clear(level, x, place) || dw_scroller_cell(level, x, place) == mark) &&
            (!nearest || abs(place - height) < abs(nearest - height)))
            nearest = place;
    return nearest;
}

/* Never into the other mark's column, where the game would be won at once. */
static void move_mark(DwScroller *level, char mark, int wanted_x, int wanted_height) {
    const int other = (mark == 'M' ? dw_scroller_exit(level) : dw_scroller_start(level)).x;
    for (int step = 0; step < 2 * level->width; step++) {
        const int x = wanted_x + (step % 2 ? -(step + 1) / 2 : step / 2);
        const int height = x == other ? 0 : nearest_place(level, x, wanted_height, mark);
        if (!height)
            continue;
        for (DwScrollerSpot old; (old = dw_scroller_find(level, mark)).x >= 0;)
            dw_scroller_set_cell(level, old.x, old.height, DW_EMPTY_CELL);
        dw_scroller_set_cell(level, x, height, mark);
        /* A perch is kept, or the next accompaniment would take it away. */
        const DwVoice perch = dw_cell_voice(dw_scroller_cell(level, x, height - 1));
        if (perch != DW_VOICE_GROUND)
            lock_voice(level, perch, x);
        return;
    }
}

/* The lowest of the last few columns that have ground, so that one high note is not carried on. */
static int closing_ground(const DwScroller *level) {
    int lowest = 0;
    for (int x = level->width - 1, found = 0; x >= 0 && found < PLATEAU; x--) {
        const int ground = dw_column_ground(level, x);
        found += ground > 0;
        lowest = ground && (!lowest || ground < lowest) ? ground : lowest;
    }
    return lowest;
}

static DwColumns set_length(DwScroller *level, int width) {
    const int old_width = level->width;
    if (width == old_width)
        return NO_COLUMNS;
    const bool had_exit = strchr(level->cells, 'F') != NULL;
    g_strdelimit(level->cells, "F", DW_EMPTY_CELL);
    if (dw_column_ends_pipe(level, width))
        dw_column_erase(level, width - 1, DW_VOICE_PIPE);
    const int ground = closing_ground(level);
    dw_scroller_resize(level, width, level->height);
    for (int x = old_width; x < width; x++) {
        dw_column_put(level, x, ground, dw_voice_cell(DW_VOICE_GROUND));
        level->locks[x] = (uint8_t)dw_scroller_unwritable_voices(level);
    }
    const int exit = MAX(width - EXIT_MARGIN, 1);
    if (had_exit)
        set_down(level, exit, (Rider){dw_column_floor(level, exit) + 1, 'F', false});
    return (DwColumns){MIN(old_width, exit), width - 1};
}

static void set_locks(DwScroller *level, DwVoice voice, DwColumns columns, bool lock) {
    const unsigned voices = voice == DW_VOICE_NONE ? DW_ALL_VOICES : 1U << voice;
    for (int x = columns.first; x <= columns.last; x++)
        level->locks[x] = (uint8_t)(lock ? level->locks[x] | voices : level->locks[x] & ~voices);
}

DwColumns dw_scroller_edit(DwScroller *level, const DwVoiceEdit *edit) {
    g_assert(edit->voice >= DW_VOICE_NONE && edit->voice < DW_VOICE_COUNT);
    if (edit->kind == DW_VOICE_EDIT_LENGTH)
        return set_length(level, CLAMP(edit->value, DW_SCROLLER_MIN_SIDE, DW_SCROLLER_MAX_WIDTH));
    const DwColumns columns = {MAX(MIN(edit->columns.first, edit->columns.last), 0),
                               MIN(MAX(edit->columns.first, edit->columns.last), level->width - 1)};
    const int height = CLAMP(edit->value, 0, level->height);
    DwColumns touched = NO_COLUMNS;
    if (columns.last < columns.first)
        return touched;
    switch (edit->kind) {
    case DW_VOICE_EDIT_DRAW:
        return edit->voice == DW_VOICE_NONE ? touched : draw(level, edit->voice, columns, height);
    case DW_VOICE_EDIT_PAINT:
        return edit->voice == DW_VOICE_NONE ? touched : paint(level, edit->voice, columns, height);
    case DW_VOICE_EDIT_REMOVE:
        for (int x = columns.first; x <= columns.last; x++)
            touched = dw_columns_join(touched, remove_cell(level, x, height));
        break;
    case DW_VOICE_EDIT_START:
    case DW_VOICE_EDIT_EXIT:
        move_mark(level, edit->kind == DW_VOICE_EDIT_START ? 'M' : 'F', columns.first, height);
        break;
    default:
        set_locks(level, edit->voice, columns, edit->kind == DW_VOICE_EDIT_LOCK);
    }
    return touched;
}

int dw_scroller_count_changes(const DwScroller *a, const DwScroller *b, const DwColumns *spared) {
    int changes = 0;
    for (int x = 0; x < MIN(a->width, b->width); x++) {
        if (spared && x >= spared->first && x <= spared->last)
            continue;
        for (int height = 1; height <= MIN(a->height, b->height); height++)
            changes += dw_scroller_cell(a, x, height) != dw_scroller_cell(b, x, height);
    }
    return changes;
}

unsigned dw_scroller_unwritable_voices(const DwScroller *level) {
    return level->form.format == DW_LEVEL_TEXT_VGLC ? 1U << DW_VOICE_PLATFORM | 1U << DW_VOICE_KOOPA
                                                    : 0;
}

void dw_scroller_give_voices(DwScroller *level, unsigned voices) {
    g_assert(voices <= DW_ALL_VOICES);
    voices |= dw_scroller_unwritable_voices(level);
    memset(level->locks, (int)voices, (size_t)level->width);
}
