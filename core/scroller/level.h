#pragma once

#include "core/base/level_tag.h"
#include "core/scroller/range.h"
#include "core/scroller/style.h"
#include "core/scroller/tiles.h"
#include "core/tension/curve.h"

#include <stdint.h>

enum {
    DW_SCROLLER_MIN_SIDE = 2,
    DW_SCROLLER_MAX_WIDTH = 8192,
    DW_SCROLLER_MAX_HEIGHT = 256,
    DW_SCROLLER_USUAL_HEIGHT = 16,
};

typedef enum {
    DW_LEVEL_TEXT_MARIO_AI,
    DW_LEVEL_TEXT_VGLC,
    DW_LEVEL_TEXT_COUNT,
} DwLevelTextFormat;

/* How the level's text file was written, so that it can be written the same way. */
typedef struct {
    DwLevelTextFormat format;
    bool crlf, open_ended; /* open-ended: no line end after the last row */
    GBytes *original;      /* the file itself if these three do not describe it, or NULL */
} DwLevelTextForm;

/* The columns that one point of the curve conducts. */
typedef struct {
    char *sound; /* shared; NULL for none */
    bool sound_locked;
    char *unknown; /* shared: keys that this version does not know */
} DwScrollerStretch;

/* A side-scrolling level. Reference-counted, and never changed once shared.
 *
 * A cell is named by its column and its height: 1 in the bottom row, `height` in the top row. A
 * voice's value in a column is the height of its highest cell there, or 0. */
typedef struct DwScroller {
    DwLevelTag tag;
    int width, height;
    char *cells;    /* Mario AI Framework characters, top row first, `width` a row */
    uint8_t *locks; /* for each column, the voices that the designer gave, notes and rests alike */
    DwStyle *style; /* NULL for the built-in one */
    DwLevelTextForm form;
    int stretch_count;
    DwScrollerStretch stretches[DW_CURVE_MAX_POINTS];
    char *unknown;         /* shared: keys that this version does not know */
    struct DwProof *proof; /* private to dw_scroller_proof() */
} DwScroller;

extern const char dw_scroller_tag[];

/* A level that has passed as `void *`, checked to be of this kind. */
static inline const DwScroller *dw_as_scroller(const void *level) {
    g_assert(dw_level_tag(level) == dw_scroller_tag);
    return level;
}

/* An empty level with no locks and two stretches. */
DwScroller *dw_scroller_new(int width, int height);

/* An unshared copy, free to be changed. */
DwScroller *dw_scroller_copy(const DwScroller *level);
DwScroller *dw_scroller_ref(const DwScroller *level);
void dw_scroller_unref(DwScroller *level);
bool dw_scroller_equal(const DwScroller *a, const DwScroller *b);

/* The character at a column and height; air outside the level. */
static inline char dw_scroller_cell(const DwScroller *level, int x, int height) {
    if (x < 0 || x >= level->width || height < 1 || height > level->height)
        return DW_EMPTY_CELL;
    return level->cells[(level->height - height) * level->width + x];
}

/* Whether that character has any of the DwCellTrait bits in `traits`. */
static inline bool dw_scroller_cell_is(const DwScroller *level, int x, int height,
                                       unsigned traits) {
    return (dw_cell_traits(dw_scroller_cell(level, x, height)) & traits) != 0;
}

static inline bool dw_scroller_is_locked(const DwScroller *level, DwVoice voice, int x) {
    g_assert(x >= 0 && x < level->width);
    return (level->locks[x] >> voice & 1) != 0;
}

bool dw_scroller_has_locks(const DwScroller *level);

/* The level's own style, or else the built-in one for `method`. */
const DwStyle *dw_scroller_style(const DwScroller *level, DwMethod method);

/* Every column. */
DwColumns dw_scroller_columns(const DwScroller *level);

/* Stretches share the columns evenly, from the left. */
DwColumns dw_scroller_stretch_columns(const DwScroller *level, int stretch);
int dw_scroller_stretch_at(const DwScroller *level, int x);

/* These change an unshared level. A cell outside it is ignored; `style` may be NULL; there are
 * never more stretches than columns. */
void dw_scroller_set_cell(DwScroller *level, int x, int height, char cell);
void dw_scroller_set_style(DwScroller *level, const DwStyle *style);
void dw_scroller_set_stretch_count(DwScroller *level, int count);

/* Adds or cuts off columns at the right and rows at the top of an unshared level. */
void dw_scroller_resize(DwScroller *level, int width, int height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwScroller, dw_scroller_unref)
