#include "core/manor/journey/planner.h"

#include "core/base/memory.h"
#include "core/base/random.h"
#include "core/manor/journey/pacing.h"

#include <math.h>

enum {
    MOST_OPTIONS = DW_BEAT_EVENT_COUNT * (DW_MAX_LIGHTS + 1),
    MERGE_SLOTS = 4096,
    SAFE_AMBIENCE = 1, /* at most: a safe room sounds it */
};
G_STATIC_ASSERT(MERGE_SLOTS >= 2 * MOST_OPTIONS * DW_WIDE_BEAM);

/* Costs are in units of one beat's error. */
static const double RULE_COST = 100;
static const double EVENT_COSTS[DW_BEAT_EVENT_COUNT] = {0, 0.13, 0.17, 0.05, 0.1};
static const double REPEAT_COST = 0.1;
static const double CRAMPED_COST = 0.35;
static const double VANISHING_COST =
    0.4; /* of a monster that is gone when the player steps back in */
static const double LIGHT_COST = 0.04;
static const double CHANGE_COST = 0.1;
static const double WHIM = 0.1;
static const double PLACE_LEEWAY = 0.4;
static const double AMBIENCE_PER_TENSION = 1.5;
static const double AMBIENCE_LEEWAY = 1.15;
static const double PLAINLY_WORSE = 1.5;
/* Past this mean error, a plan is made again with less regard for taste. */
static const double POOR_FIT = 0.095;
static const double GRUDGING_TASTE = 0.25;

/* What the rules need to know of the beats so far. */
typedef struct {
    uint8_t event, run;
    uint8_t stinger_wait; /* beats until another is allowed */
    uint8_t undangered;   /* beats of this high run since its last danger */
    uint8_t idle;
    bool peak_met;
    bool warned;     /* there has been an omen, or it is too late for one */
    uint8_t waiting; /* a bit for each of the last two beats, if it had a monster to come back to */
} Memory;

typedef struct {
    Memory memory;
    uint16_t used[DW_BEAT_EVENT_COUNT]; /* of capped events */
    int8_t lights, ambience;
    int parent, broken;
    double threat, error, cost;
    double rank; /* the cost, and what is sure or priced to come */
} Node;

/* What the curve settles about a beat before any choice is made. */
typedef struct {
    bool high, peak, last_peak;
    bool omen_owed; /* an earlier beat could have had one */
    bool last_omen; /* the first danger comes before another could */
    int idle_ahead; /* known beats that follow and can have no event */
} Outlook;

struct DwPlanner {
    Node *nodes; /* every beat's beam, then the options being weighed */
    int capacity;
    Outlook outlooks[DW_MAX_BEATS];
    int16_t slots[MERGE_SLOTS];
};

typedef struct {
    DwPlanner *planner;
    const DwBeatSlot *slots;
    int count;
    const DwPlanOptions *options;
    double taste; /* how much all that is not the error counts */
    const int *most;
    double price; /* of each capped event, so that early beats do not spend them all */
} Task;

DwPlanner *dw_planner_new(void) {
    return DW_NEW(DwPlanner, 1);
}

void dw_planner_free(DwPlanner *planner) {
    g_free(planner->nodes);
    g_free(planner);
}

int dw_lights_for(double intended) {
    return intended < DW_EVENTS_FROM ? 2 : intended < DW_DANGER_FROM ? 1 : 0;
}

DwBeatSlot dw_beat_slot(double intended) {
    return (DwBeatSlot){.intended = intended,
                        .events = DW_ANY_EVENT,
                        .lights = DW_NOT_FIXED,
                        .ambience = DW_NOT_FIXED,
                        .usual_lights = dw_lights_for(intended)};
}

static bool rules_allow(const DwBeatSlot *slot, int beat, DwBeatEvent event) {
    if (dw_event_is_danger(event) && (beat == 0 || slot->intended < DW_DANGER_FROM))
        return false;
    return !event || (!slot->safe && slot->intended >= DW_EVENTS_FROM);
}

static void mark_peaks(const DwBeatSlot *slots, int count, Outlook *outlooks) {
    for (int first = 1, end = 1; first < count; first = ++end) {
        int last_peak = first;
        for (; end < count && slots[end].intended >= DW_DANGER_DUE; end++)
            last_peak = slots[end].intended >= slots[last_peak].intended ? end : last_peak;
        for (int beat = first; beat < end; beat++) {
            outlooks[beat].high = true;
            outlooks[beat].peak = slots[beat].intended == slots[last_peak].intended;
            outlooks[beat].last_peak = beat == last_peak;
        }
    }
}

static void look_ahead(const DwBeatSlot *slots, int count, Outlook *outlooks) {
    DW_ZERO(outlooks, count);
    mark_peaks(slots, count, outlooks);
    int last_chance = -1;
    for (int beat = 0, high = 0, due = false; beat < count; beat++) {
        outlooks[beat].omen_owed = beat > 0 && (outlooks[beat - 1].omen_owed ||
                                                slots[beat - 1].intended >= DW_EVENTS_FROM);
        high = outlooks[beat].high ? high + 1 : 0;
        due |= outlooks[beat].last_peak || high == DW_DANGER_WITHIN;
        if (!due && rules_allow(&slots[beat], beat, DW_BEAT_OMEN) &&
            slots[beat].events & 1U << DW_BEAT_OMEN)
            last_chance = beat;
        if (due && last_chance >= 0)
            outlooks[last_chance].last_omen = true;
    }
    for (int beat = count - 2; beat >= 0; beat--)
        if (slots[beat + 1].known && !rules_allow(&slots[beat + 1], beat + 1, DW_BEAT_OMEN))
            outlooks[beat].idle_ahead = outlooks[beat + 1].idle_ahead + 1;
}

/* Moves the memory on by one beat, and returns how many rules that breaks. */
static int remember(Memory *memory, const DwBeatSlot *slot, const Outlook *outlook,
                    DwBeatEvent event) {
    const bool danger = dw_event_is_danger(event);
    int broken = danger && !memory->warned && outlook->omen_owed;
    memory->warned |= danger || event == DW_BEAT_OMEN;

    broken += event && event == memory->event && memory->run == DW_MOST_IN_A_ROW;
    memory->run = event && event == memory->event ? DW_MOST_IN_A_ROW : 1;
    memory->event = (uint8_t)event;
    memory->waiting =
        (uint8_t)((memory->waiting << 1 | (event == DW_BEAT_MONSTER && slot->returns)) & 3);

    broken += event == DW_BEAT_STINGER && memory->stinger_wait > 0;
    memory->stinger_wait =
        (uint8_t)(event == DW_BEAT_STINGER ? DW_STINGER_GAP - 1 : MAX(0, memory->stinger_wait - 1));

    memory->undangered = outlook->high && !danger ? (uint8_t)(memory->undangered + 1) : 0;
    broken += memory->undangered == DW_DANGER_WITHIN;
    memory->undangered %= DW_DANGER_WITHIN;
    memory->peak_met |= outlook->peak && danger;
    broken += outlook->last_peak && !memory->peak_met;
    memory->peak_met &= outlook->high && !outlook->last_peak;

    memory->idle = slot->known && !event ? (uint8_t)(memory->idle + 1) : 0;
    broken += memory->idle == DW_EVENT_WITHIN;
    memory->idle %= DW_EVENT_WITHIN;
    return broken;
}

static bool lights_break_rule(double intended, int lights) {
    return lights ? intended >= DW_DARK_FROM : intended <= DW_LIT_UP_TO;
}

/* The ambience that brings a beat nearest to the curve, while the place stays near half of it and
 * the sound itself rises with it. */
static int choose_ambience(const DwTensionWeights *weights, double intended, DwBeatTension bare) {
    const double step = weights->sound / DW_MAX_AMBIENCE;
    const double place = MIN(intended / 2, weights->darkness + weights->sound) - bare.darkness;
    const double usual = MIN(AMBIENCE_PER_TENSION * intended, DW_MAX_AMBIENCE);
    const int least =
        (int)ceil(MAX((place - PLACE_LEEWAY) / step, MAX(0, usual - AMBIENCE_LEEWAY)) - 1e-9);
    const int most = (int)floor(
        MIN((place + PLACE_LEEWAY) / step, MIN(DW_MAX_AMBIENCE, usual + AMBIENCE_LEEWAY)) + 1e-9);
    const int wanted = (int)floor((intended - bare.total) / step + 0.5);
    return least > most ? DW_NOT_FIXED : CLAMP(wanted, least, most);
}

/* Gives `node`, whose event is chosen, these lights. False if they do not suit the beat. */
static bool light_node(const Task *task, const DwBeatSlot *slot, int lights, Node *node) {
    const DwTensionWeights *weights = &dw_setting_builtin()->weights;
    const bool fixed = slot->lights != DW_NOT_FIXED;
    const bool breaks = lights_break_rule(slot->intended, lights);
    const DwBeatTension bare =
        dw_beat_tension(weights, node->threat, node->memory.event, lights, 0, slot->safe);
    int ambience = slot->ambience != DW_NOT_FIXED ? slot->ambience
                                                  : choose_ambience(weights, slot->intended, bare);
    if (!fixed && (breaks || (slot->safe && !lights && slot->intended < DW_DARK_FROM) ||
                   (ambience == DW_NOT_FIXED && lights != dw_lights_for(slot->intended))))
        return false;
    if (ambience == DW_NOT_FIXED)
        ambience = MIN((int)lround(AMBIENCE_PER_TENSION * slot->intended), DW_MAX_AMBIENCE);
    if (slot->safe && slot->ambience == DW_NOT_FIXED)
        ambience = MIN(ambience, SAFE_AMBIENCE);
    const double miss =
        fabs(bare.total + weights->sound * ambience / DW_MAX_AMBIENCE - slot->intended);
    const int usual = slot->has_before ? slot->before.lights : slot->usual_lights;
    node->lights = (int8_t)lights;
    node->ambience = (int8_t)ambience;
    node->threat = bare.threat;
    node->broken += breaks;
    node->error += miss;
    node->cost += miss + task->taste * LIGHT_COST * abs(lights - usual);
    return true;
}

static double event_cost(const Task *task, int beat, DwBeatEvent event) {
    const DwBeatSlot *slot = &task->slots[beat];
    DwRandom random = dw_random_stream(task->options->seed, (uint64_t)beat, event);
    return EVENT_COSTS[event] + (event ? WHIM * (dw_random_unit(&random) - 0.5) : 0) +
           (slot->cramped && dw_event_is_danger(event) ? CRAMPED_COST : 0) +
           (slot->has_before && event != slot->before.event ? CHANGE_COST : 0);
}

static double rank_of(const Task *task, const Node *node, const Outlook *outlook) {
    const int doomed = (outlook->last_omen && !node->memory.warned) +
                       (node->memory.idle + outlook->idle_ahead >= DW_EVENT_WITHIN);
    int used = 0;
    for (DwBeatEvent event = DW_BEAT_STINGER; task->most && event < DW_BEAT_EVENT_COUNT; event++)
        used += node->used[event];
    return node->cost + RULE_COST * (node->broken + doomed) + task->price * used;
}

static bool same_future(const Node *a, const Node *b) {
    return !memcmp(&a->memory, &b->memory, sizeof a->memory) &&
           (int)(a->threat * 16) == (int)(b->threat * 16) &&
           !memcmp(a->used, b->used, sizeof a->used);
}

/* Adds an option to the `*count` at `options`, unless a better one has the same future. */
static void offer(int16_t *slots, int mask, Node *options, int *count, const Node *node) {
    uint64_t bits = 0;
    memcpy(&bits, &node->memory, sizeof bits);
    bits += (uint64_t)(node->threat * 16) << 56;
    bits += (uint64_t)(node->used[DW_BEAT_MONSTER] * 8 + node->used[DW_BEAT_CHASE] * 2048);
    int slot = (int)(bits * 0x9e3779b97f4a7c15U >> 44) & mask;
    while (slots[slot] && !same_future(&options[slots[slot] - 1], node))
        slot = (slot + 1) & mask;
    if (!slots[slot])
        options[(slots[slot] = (int16_t)++ * count) - 1] = *node;
    else if (node->rank < options[slots[slot] - 1].rank)
        options[slots[slot] - 1] = *node;
}

/* The events to try: those that the rules and the locks allow or, if none, those that the locks
 * insist on. */
static unsigned events_to_try(const DwBeatSlot *slot, int beat) {
    unsigned allowed = 0;
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++)
        allowed |= (unsigned)rules_allow(slot, beat, event) << event;
    return allowed & slot->events ? allowed & slot->events : slot->events;
}

/* Extends the nodes from `first` up to `end` by one beat, and returns how many options follow. */
static int branch(const Task *task, int beat, int first, int end) {
    DwPlanner *planner = task->planner;
    const DwBeatSlot *slot = &task->slots[beat];
    const unsigned events = events_to_try(slot, beat);
    const int mask = (1 << g_bit_storage((gulong)(MOST_OPTIONS * (end - first)))) - 1;
    int count = 0;
    DW_ZERO(planner->slots, mask + 1);
    for (DwBeatEvent event = 0; event < DW_BEAT_EVENT_COUNT; event++) {
        const double price = events & 1U << event ? event_cost(task, beat, event) : 0;
        const bool capped = task->most && task->most[event] != DW_AS_SUITS;
        const bool has_choice = events & (1U << DW_BEAT_NONE);
        for (int parent = first; events & 1U << event && parent < end; parent++) {
            Node chosen = planner->nodes[parent];
            if (capped && chosen.used[event]++ >= task->most[event] && has_choice)
                continue;
            const bool repeats = event && event == chosen.memory.event;
            const bool vanishes = chosen.memory.waiting & 2 && !dw_event_is_danger(event);
            chosen.parent = parent;
            chosen.cost += task->taste *
                           (price + (repeats ? REPEAT_COST : 0) + (vanishes ? VANISHING_COST : 0));
            chosen.broken += !rules_allow(slot, beat, event) +
                             remember(&chosen.memory, slot, &planner->outlooks[beat], event);
            for (int lights = 0; lights <= DW_MAX_LIGHTS; lights++) {
                Node node = chosen;
                if ((slot->lights != DW_NOT_FIXED && lights != MIN(slot->lights, DW_MAX_LIGHTS)) ||
                    !light_node(task, slot, lights, &node))
                    continue;
                node.rank = rank_of(task, &node, &planner->outlooks[beat]);
                offer(planner->slots, mask, planner->nodes + end, &count, &node);
            }
        }
    }
    g_assert(count > 0);
    return count;
}

/* Moves the best options to the front, in order, and returns how many are worth keeping. */
static int narrow(Node *options, int count, int beam, double margin) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
        const Node node = options[i];
        if (kept > 0 && (node.rank > options[0].rank + margin ||
                         (kept == beam && node.rank >= options[kept - 1].rank)))
            continue;
        int at = kept < beam ? kept++ : kept - 1;
        for (; at > 0 && options[at - 1].rank > node.rank; at--)
            options[at] = options[at - 1];
        options[at] = node;
    }
    return kept;
}

static double final_cost(const Node *node) {
    return node->cost + RULE_COST * node->broken;
}

/* Returns the last node of the best plan. */
static const Node *run(const Task *task) {
    DwPlanner *planner = task->planner;
    const int beam = task->options->beam;
    const int needed = 1 + beam * (task->count + MOST_OPTIONS);
    if (needed > planner->capacity)
        planner->nodes = g_renew(Node, planner->nodes, (gsize)(planner->capacity = needed));
    planner->nodes[0] = (Node){.parent = -1};
    int first = 0;
    int end = 1;
    for (int beat = 0; beat < task->count; beat++) {
        const int count = branch(task, beat, first, end);
        first = end;
        end +=
            narrow(planner->nodes + first, count, beam, task->most ? 3 * RULE_COST : PLAINLY_WORSE);
    }
    const Node *best = &planner->nodes[first];
    for (int node = first + 1; node < end; node++)
        if (final_cost(&planner->nodes[node]) < final_cost(best))
            best = &planner->nodes[node];
    return best;
}

static DwPacing conclude(const Task *task, const Node *last, DwBeatChoice *choices) {
    const Node *node = last;
    for (int beat = task->count - 1; choices && beat >= 0; beat--) {
        choices[beat] = (DwBeatChoice){node->memory.event, node->lights, node->ambience};
        node = &task->planner->nodes[node->parent];
    }
    return (DwPacing){last->broken, last->error / task->count, last->cost / task->count};
}

static bool exceeds_caps(const Task *task, const Node *last, const int *most) {
    int used[DW_BEAT_EVENT_COUNT] = {0};
    bool exceeds = false;
    for (const Node *node = last; node->parent >= 0; node = &task->planner->nodes[node->parent]) {
        const int cap = most[node->memory.event];
        exceeds |= cap != DW_AS_SUITS && ++used[node->memory.event] > cap;
    }
    return exceeds;
}

DwPacing dw_planner_plan(DwPlanner *planner, const DwBeatSlot *slots, int count,
                         const DwPlanOptions *options, DwBeatChoice *choices) {
    static const double prices[] = {1, 3, 0.3, 0, RULE_COST + 0.5, RULE_COST + 1.25};
    g_assert(count >= 1 && count <= DW_MAX_BEATS);
    g_assert(options->beam >= 1 && options->beam <= DW_WIDE_BEAM);
    Task task = {planner, slots, count, options, options->closest ? 0 : 1};
    look_ahead(slots, count, planner->outlooks);
    const Node *last = run(&task);
    if (options->beam > DW_NARROW_BEAM && !options->closest && last->error > POOR_FIT * count) {
        task.taste = GRUDGING_TASTE;
        last = run(&task);
    }
    if (!options->most || !exceeds_caps(&task, last, options->most))
        return conclude(&task, last, choices);
    task.most = options->most;
    DwPacing best = {0};
    double least = INFINITY;
    for (int i = 0; i < (options->beam > DW_NARROW_BEAM ? DW_COUNT(prices) : 1); i++) {
        task.price = prices[i];
        last = run(&task);
        if (final_cost(last) < least) {
            least = final_cost(last);
            best = conclude(&task, last, choices);
        }
    }
    return best;
}
