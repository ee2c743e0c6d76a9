#include "core/scroller/search/composer.h"

#include "core/scroller/solver.h"

enum {
    EASY_GAP = 5,
    HARD_GAP = 8,
    EASY_RISE = 3,
    HARD_RISE = 4,
    LEDGE_PITCH = 3,
};

typedef struct {
    int clearance; /* how far around the obstacle what is ours is cleared */
    int rung_rise; /* a climb gets a ladder with rungs this far apart; 0 for ledges */
} Remedy;

/* The mildest first. */
static const Remedy remedies[] = {{0}, {4}, {12}, {4, EASY_RISE}, {4, HARD_RISE}, {48}};

static const DwVoice footholds[] = {DW_VOICE_PLATFORM, DW_VOICE_BRICK,  DW_VOICE_STONE,
                                    DW_VOICE_QUESTION, DW_VOICE_GROUND, DW_VOICE_NONE};

typedef struct {
    int x, height;
} Footing;

/* Evenly spaced ledges, which begin before `from` if the climb is steep. */
static void lay_ledges(DwComposer *composer, Footing from, Footing to) {
    const int rise = to.height - from.height;
    const int count = MAX((to.x - from.x) / (EASY_GAP + 1), (rise - 1) / EASY_RISE);
    const double pitch = MAX((double)(to.x - from.x) / (count + 1), LEDGE_PITCH);
    const int width = pitch > LEDGE_PITCH + 1.5 ? 3 : 2;
    const bool level = to.x - from.x > EASY_GAP && abs(rise) <= 1;
    for (int i = 1; i <= count; i++) {
        const int first = (int)(to.x - i * pitch - width / 2.0 + 1);
        const int height = to.height - rise * i / (count + 1) + (level ? 1 + (count - i) % 2 : 0);
        for (int x = MAX(first, 0); x < MAX(first, 0) + width; x++)
            dw_composer_add(composer, footholds, x, height);
    }
}

/* Rungs down from `to`, one column apart, which turn back at a wall or the level's edge. */
static void lay_ladder(DwComposer *composer, Footing from, Footing to, int rise) {
    int x = to.x;
    int direction = -1;
    for (int height = to.height - rise; height > from.height; height -= rise) {
        for (int turn = 0; turn < 2; turn++, direction = -direction) {
            const int next = x + direction;
            if (next >= 0 && next < to.x &&
                !dw_scroller_cell_is(composer->level, next, height + 1, DW_CELL_SOLID)) {
                x = next;
                break;
            }
        }
        if (!dw_composer_hang(composer, footholds, x, height))
            dw_composer_add(composer, footholds, x, height);
    }
}

void dw_composer_bridge(DwComposer *composer, DwColumns columns) {
    const DwScroller *level = composer->level;
    const int widest = composer->style->parts[DW_VOICE_PLATFORM].density > 0 ? EASY_GAP : HARD_GAP;
    int from = columns.first;
    while (from > 0 && !dw_column_has(level, from, DW_CELL_FOOTING))
        from--;
    for (int x = from + 1; from < columns.last && x < level->width; x++) {
        if (!dw_column_has(level, x, DW_CELL_FOOTING))
            continue;
        const Footing near = {from, dw_column_floor(level, from)};
        const Footing far = {x, dw_column_floor(level, x)};
        if (x - from - 1 > widest && near.height && far.height)
            lay_ledges(composer, near, far);
        from = x;
    }
}

/* The place to stand in a column that is nearest `height`, or 0. */
static int nearest_stand(const DwScroller *level, int x, int height) {
    int best = 0;
    for (int stand = 1; stand < level->height; stand++)
        if (dw_scroller_cell_is(level, x, stand, DW_CELL_FOOTING) &&
            !dw_scroller_cell_is(level, x, stand + 1, DW_CELL_SOLID) &&
            (!best || abs(stand - height) < abs(best - height)))
            best = stand;
    return best;
}

/* Lays ledges to the first place ahead that is more than a step away. */
static void lead_on(DwComposer *composer, Footing from, int rung_rise) {
    const DwScroller *level = composer->level;
    const int last = MIN(from.x + EASY_GAP, level->width - 1);
    for (int x = from.x + 1; x < level->width && from.x <= last; x++) {
        const int stand = nearest_stand(level, x, from.height);
        if (!stand && x < level->width - 1)
            continue;
        Footing to = {x, stand ? stand : from.height};
        if (x - from.x > EASY_GAP || to.height - from.height > EASY_RISE) {
            /* An overhang is climbed from before its lip. */
            while (to.height > from.height &&
                   dw_scroller_cell_is(level, to.x - 1, to.height, DW_CELL_SOLID))
                to.x--;
            if (rung_rise)
                lay_ladder(composer, from, to, rung_rise);
            if (!rung_rise || x - from.x > EASY_GAP)
                lay_ledges(composer, from, (Footing){to.x, rung_rise ? from.height : to.height});
            return;
        }
        from = to;
    }
}

static void mend(DwComposer *composer, const DwProof *proof, Remedy remedy) {
    const int clearance = remedy.clearance;
    const DwRoutePoint end = proof->route[proof->tick_count];
    const DwColumns around = dw_columns_overlap(
        (DwColumns){proof->blocked.first - clearance, proof->blocked.last + clearance},
        dw_scroller_columns(composer->level));
    if (clearance > 0)
        dw_composer_clear(composer, around, DW_ALL_BUT_GROUND);
    for (int x = around.first; clearance > 0 && x <= around.last; x++)
        dw_composer_fill_gap(composer, x);
    /* The runner may be standing on the very edge of the column before. */
    Footing from = {MAX((int)end.x - 1, 0), MAX((int)end.y, 1)};
    const int stand = nearest_stand(composer->level, from.x, from.height);
    from.height = stand ? stand : from.height;
    lead_on(composer, from, remedy.rung_rise);
    dw_composer_support(composer, (DwColumns){around.first - 1, around.last + 1});
}

typedef DwProof *(*Solver)(const DwScroller *level);

static DwProof *prove(const DwScroller *level) {
    return dw_proof_ref(dw_scroller_proof(level));
}

/* Keeps the mildest change that gets further, and returns the new proof; or NULL. */
static DwProof *pass_obstacle(DwComposer *composer, const DwProof *proof, Solver solve) {
    DwScroller *before = composer->level;
    for (size_t i = 0; i < G_N_ELEMENTS(remedies); i++) {
        composer->level = dw_scroller_copy(before);
        mend(composer, proof, remedies[i]);
        g_autoptr(DwProof) after =
            g_str_equal(composer->level->cells, before->cells) ? NULL : solve(composer->level);
        if (after && (after->beatable || after->blocked.first > proof->blocked.first)) {
            dw_scroller_unref(before);
            return g_steal_pointer(&after);
        }
        dw_scroller_unref(composer->level);
    }
    composer->level = before;
    return NULL;
}

/* Returns the column that still blocks the way, or -1. */
static int pass_obstacles(DwComposer *composer, Solver solve, bool *changed) {
    g_autoptr(DwProof) proof = solve(composer->level);
    while (!proof->beatable) {
        DwProof *further = pass_obstacle(composer, proof, solve);
        if (!further)
            return proof->blocked.first;
        dw_proof_unref(proof);
        proof = further;
        *changed = true;
    }
    return -1;
}

bool dw_composer_repair(DwComposer *composer) {
    bool changed = false;
    if (dw_scroller_proof(composer->level)->beatable)
        return false;
    const int stuck = pass_obstacles(composer, dw_scroller_try, &changed);
    /* The slower search is needed only where it gets further than the quick one. */
    if (stuck >= 0 && dw_scroller_proof(composer->level)->blocked.first > stuck)
        pass_obstacles(composer, prove, &changed);
    return changed;
}
