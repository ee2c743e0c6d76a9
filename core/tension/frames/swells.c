#include "core/tension/frames/swells.h"

#include <math.h>

enum {
    MOST_SWELLS = 16,
    TOP = DW_CURVE_USUAL_TOP,
};

typedef struct {
    double low, peak; /* it climbs from `low`, and falls to the next swell's */
    double length;    /* against the others' */
    double climb;     /* the share of its beats that come before the peak */
    double hold;      /* the share that stay level */
    double sag;       /* above 1, the climb starts slowly */
    double ease;      /* above 1, the fall starts fast and ends slowly */
} Swell;

typedef struct {
    bool has[DW_MOTIF_COUNT];
    int count;
    Swell swells[MOST_SWELLS + 1]; /* the one past the last has only the final `low` */
    bool ends_on_peak;
    DwRandom *random;
} Story;

static double any(const Story *story, double from, double to) {
    return from + (to - from) * dw_random_unit(story->random);
}

int dw_swells_count(int count) {
    return count < 6 ? 1 : (int)lround(0.85 * sqrt(count));
}

static void lay_out(Story *story) {
    for (int i = 0; i <= story->count; i++) {
        const double along = (double)i / story->count;
        story->swells[i] = (Swell){
            .low = i ? any(story, 0.25, 0.75) : any(story, 0, 0.25),
            .peak = any(story, 1.4, 2) + 0.9 * along,
            .length = any(story, 0.7, 1.4),
            .climb = any(story, 0.55, 0.7),
            .sag = any(story, 1, 1.5),
            .ease = any(story, 1, 1.4),
        };
    }
}

/* Slow climbs to ever higher peaks, the reverse, or the one and then the other. */
static void apply_trend(Story *story) {
    const bool up = story->has[DW_MOTIF_ESCALATING];
    const bool down = story->has[DW_MOTIF_DECREASING];
    const bool waves = story->has[DW_MOTIF_RISE_AND_FALL];
    if (!up && !down)
        return;
    const int last = story->count - 1;
    const int summit = !down ? last : !up ? 0 : story->count / 2;
    for (int i = 0; i <= story->count; i++) {
        Swell *swell = &story->swells[i];
        const double height = i <= summit ? (i + 1.0) / (summit + 1)
                                          : (story->count - i + 0.0) / (story->count - summit);
        swell->peak = i == summit ? TOP : 0.9 + 1.9 * height + any(story, -0.15, 0.15);
        swell->low = MAX(0, (waves ? 1 : 1.7) * (height - 0.2) + any(story, -0.1, 0.1));
        swell->climb = up && down && i == summit ? 0.5 : up && i <= summit ? 1 : 0;
    }
    /* The first beat can hold no danger, only the omen of it. */
    story->swells[0].low = up ? any(story, 0, 0.25) : any(story, 1, 1.25);
    story->ends_on_peak = !down && !waves;
}

/* Long level stretches, and no release. */
static void apply_holds(Story *story) {
    const bool trend = story->has[DW_MOTIF_ESCALATING] || story->has[DW_MOTIF_DECREASING];
    for (int i = 0; i <= story->count; i++) {
        Swell *swell = &story->swells[i];
        swell->hold = trend ? 0.5 : 1;
        if (trend)
            continue;
        swell->low = (i ? 1 : 0.75) + 0.25 * dw_random_below(story->random, 2);
        swell->peak = swell->low + (i ? 0.75 : 0.5);
        swell->climb = 0.5;
    }
    story->ends_on_peak |= !trend;
}

static void apply_ending(Story *story) {
    const bool cliffhanger = story->has[DW_MOTIF_CLIFFHANGER];
    const bool denouement = story->has[DW_MOTIF_DENOUEMENT];
    if (!cliffhanger && !denouement)
        return;
    for (int i = 0; i < story->count; i++)
        story->swells[i].peak = MIN(story->swells[i].peak, TOP - any(story, 0.5, 0.75));
    Swell *last = &story->swells[story->count - 1];
    last->peak = TOP;
    story->ends_on_peak = cliffhanger;
    if (denouement) {
        last->hold = 0;
        last->climb = any(story, 0.4, 0.6);
        last[1].low = any(story, 0, 0.3);
    }
    if (cliffhanger && story->count > 1) {
        /* A false ending comes first. */
        last[-1].peak = TOP - (denouement ? 0.25 : 0.5);
        last[-1].hold = 0;
        last->low = MIN(last->low, 0.75);
        last->length = denouement ? any(story, 0.2, 0.5) : last->length;
        last->sag = 1.8;
    }
}

/* A surprise bursts out of a lull; a rest is the long, low valley after the worst so far. */
static void apply_moments(Story *story) {
    const bool outdone = story->has[DW_MOTIF_CLIFFHANGER] || story->has[DW_MOTIF_DENOUEMENT];
    const int last = MAX(0, story->count - 1 - story->ends_on_peak);
    const int middle = dw_random_between(story->random, MIN(story->count / 2, last),
                                         MIN(story->count * 2 / 3, last));
    const bool rests = story->has[DW_MOTIF_REST];
    Swell *swell =
        &story->swells[rests && middle == story->count - 1 ? MAX(0, middle - 1) : middle];
    if (!rests && !story->has[DW_MOTIF_SURPRISE])
        return;
    const bool trend = story->has[DW_MOTIF_ESCALATING] || story->has[DW_MOTIF_DECREASING];
    for (int i = 0; i < story->count && !outdone && !trend; i++)
        story->swells[i].peak = MIN(story->swells[i].peak, any(story, 1.75, 2));
    swell->peak = MAX(swell->peak, outdone ? TOP - 0.25 : TOP);
    swell->hold = 0;
    if (story->has[DW_MOTIF_SURPRISE]) {
        swell->low = 0;
        swell->climb = 0;
        swell->length *= 0.7;
        swell->ease = 2;
        if (swell > story->swells && !story->has[DW_MOTIF_ESCALATING]) {
            swell[-1].peak = MIN(swell[-1].peak, 1.25);
            swell[-1].climb = MIN(swell[-1].climb, 0.4);
        }
    }
    if (rests) {
        swell->climb = MIN(swell->climb, story->has[DW_MOTIF_ESCALATING] ? 0.7 : 0.5);
        swell->length *= 1.4;
        swell->ease = 2;
        swell[1].low = 0;
        swell[1].sag = 2;
        swell[1].hold = 0;
    }
}

/* Draws `steps` beats after values[0], of which the last `hold` share stay at `to`. */
static void draw_slope(double *values, int steps, double to, double hold, double bend) {
    const double from = values[0];
    const int moving = MAX(1, (int)lround(steps * (1 - hold)));
    for (int step = 1; step <= steps; step++) {
        const double along = MIN(1, (double)step / moving);
        values[step] =
            from + (to - from) * (to > from ? pow(along, bend) : 1 - pow(1 - along, bend));
    }
}

static void draw_story(const Story *story, int count, double *values) {
    double total = 0;
    for (int i = 0; i < story->count; i++)
        total += story->swells[i].length;
    values[0] = story->swells[0].low;
    double done = 0;
    for (int i = 0, first = 0; i < story->count; i++) {
        const Swell *swell = &story->swells[i];
        done += swell->length;
        const int steps = (int)lround((count - 1) * done / total) - first;
        /* Even a sharp turn takes longer in a long swell, unless it is meant to startle. */
        const int turn = swell->ease == 2 && swell->climb == 0 ? 1 : 1 + steps / 10;
        const int wanted = (int)lround(swell->climb * steps);
        const int climb = steps < 2 || (story->ends_on_peak && i + 1 == story->count)
                              ? steps
                              : CLAMP(wanted, turn, steps - turn);
        draw_slope(values + first, climb, swell->peak, swell->hold, swell->sag);
        draw_slope(values + first + climb, steps - climb, swell[1].low, swell->hold, swell->ease);
        first += steps;
    }
}

void dw_swells_draw(DwFrame frame, int count, DwRandom *random, double *values) {
    g_assert(frame.count > 0 && count >= DW_CURVE_MIN_POINTS && count <= DW_CURVE_MAX_POINTS);
    Story story = {.count = dw_swells_count(count), .random = random};
    for (int i = 0; i < frame.count; i++)
        story.has[frame.motifs[i]] = true;
    /* Any other motif would be lost among so many. */
    if (!story.has[DW_MOTIF_RISE_AND_FALL])
        story.count = (int)lround(story.count * any(&story, 0.6, 0.85));
    g_assert(story.count <= MOST_SWELLS);
    lay_out(&story);
    apply_trend(&story);
    if (story.has[DW_MOTIF_UNRESOLVED])
        apply_holds(&story);
    apply_ending(&story);
    apply_moments(&story);
    /* A startling start still needs a beat for its omen. */
    if (story.swells[0].climb == 0)
        story.swells[0].low = MAX(story.swells[0].low, 0.75);
    draw_story(&story, count, values);
}
