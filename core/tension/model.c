#include "core/tension/model.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <math.h>
#include <stdint.h>

const char *const dw_model_names[DW_MODEL_COUNT] = {"fine", "classic", "paced"};

/* The programme counts tension in quarters and cost in integers, so equal fits compare equal. */
enum {
    MAX_LEVELS = 2048,
};
static const int64_t QUARTER = 250000000;
static const int64_t PROP_COST = 512;      /* outweighs every monster on a path */
static const int64_t ERROR_COST = 1 << 19; /* outweighs every prop on a path */
static const int64_t UNREACHED = INT64_MAX;

static int step_in_quarters(DwScares scares) {
    return (scares.monster ? 4 : -2) + scares.stingers - scares.lights;
}

double dw_tension_after(double previous, DwScares scares) {
    return MAX(0, previous + step_in_quarters(scares) / 4.0);
}

static int list_choices(DwTensionModel model, const DwScareLock *lock, DwScares *choices) {
    const bool free_props = model == DW_MODEL_FINE && !(lock && lock->props);
    int count = 0;
    for (int monster = 0; monster <= 1; monster++) {
        if (lock && lock->monster && lock->kept.monster != monster)
            continue;
        choices[count] = lock && lock->props ? lock->kept : (DwScares){0};
        choices[count++].monster = monster;
        for (int stingers = 1; free_props && stingers <= DW_MAX_STINGERS; stingers++)
            choices[count++] = (DwScares){.monster = monster, .stingers = stingers};
        for (int lights = 1; free_props && lights <= DW_MAX_LIGHTS; lights++)
            choices[count++] = (DwScares){.monster = monster, .lights = lights};
    }
    return count;
}

int dw_tension_list_steps(DwTensionModel model, const DwScareLock *lock, int steps[DW_MAX_STEPS]) {
    DwScares choices[DW_MAX_STEPS];
    const int count = list_choices(model, lock, choices);
    for (int i = 0; i < count; i++) {
        int rank = 0;
        for (int k = 0; k < count; k++)
            rank += step_in_quarters(choices[k]) < step_in_quarters(choices[i]);
        steps[rank] = step_in_quarters(choices[i]);
    }
    return count;
}

/* No best fit climbs far above the curve, unless locks push it there. */
static int count_levels(const DwCurve *intended, const DwScareLock *locks) {
    int levels = (int)ceil(4 * dw_curve_highest(intended)) + 17;
    for (int i = 0; locks && i < intended->count; i++)
        if (locks[i].monster || locks[i].props)
            levels += 4 + MAX(DW_MAX_STINGERS, locks[i].kept.stingers);
    return MIN(levels, MAX_LEVELS);
}

typedef struct {
    int16_t from, choice;
} Way;

double dw_curve_closest_reachable(const DwCurve *intended, DwTensionModel model,
                                  const DwScareLock *locks, DwCurve *closest, DwScares *scares) {
    const int count = intended->count;
    const int levels = count_levels(intended, locks);
    g_autofree Way *ways = closest || scares ? DW_NEW(Way, count * levels) : NULL;
    int64_t rows[2][MAX_LEVELS] = {0};
    int64_t *cost = rows[0];
    DwScares choices[DW_MAX_STEPS];
    int top = 0;

    for (int room = 0; room < count; room++) {
        int64_t *next = rows[(room + 1) % 2];
        for (int level = 0; level < levels; level++)
            next[level] = UNREACHED;
        const int choice_count = list_choices(model, locks ? &locks[room] : NULL, choices);
        for (int choice = 0; choice < choice_count; choice++) {
            const DwScares option = choices[choice];
            const int step = step_in_quarters(option);
            const int64_t price =
                option.monster + PROP_COST * MIN(option.stingers + option.lights, DW_MAX_STINGERS);
            for (int from = 0; from <= top; from++) {
                const int to = CLAMP(from + step, 0, levels - 1);
                if (cost[from] == UNREACHED || cost[from] + price >= next[to])
                    continue;
                next[to] = cost[from] + price;
                if (ways)
                    ways[room * levels + to] = (Way){(int16_t)from, (int16_t)choice};
            }
        }
        const int64_t wanted = llround(intended->values[room] * 4 * (double)QUARTER);
        for (int level = 0; level < levels; level++) {
            if (next[level] == UNREACHED)
                continue;
            /* Saturates, far above any sensible error, rather than overflow. */
            const int64_t miss = wanted < 0 ? 0 : llabs(level * QUARTER - wanted) * ERROR_COST;
            next[level] = MIN(next[level] + miss, INT64_MAX / 2);
            top = level;
        }
        cost = next;
    }

    int level = 0;
    for (int other = 1; other <= top; other++)
        if (cost[other] < cost[level])
            level = other;
    const int64_t total = cost[level] / ERROR_COST;
    for (int room = count - 1; ways && room >= 0; room--) {
        const Way way = ways[room * levels + level];
        list_choices(model, locks ? &locks[room] : NULL, choices);
        if (scares)
            scares[room] = choices[way.choice];
        if (closest)
            closest->values[room] = level / 4.0;
        level = way.from;
    }
    if (closest)
        closest->count = count;
    return (double)total / (4 * (double)QUARTER) / count;
}

char *dw_tension_explain_miss(const DwCurve *intended, const DwCurve *closest, int index,
                              DwTensionModel model, const DwScareLock *locks) {
    const double miss = fabs(closest->values[index] - intended->values[index]);
    if (miss < 1e-9)
        return NULL;
    const double rise = model == DW_MODEL_FINE ? 1.75 : 1;
    const double fall = model == DW_MODEL_FINE ? 1 : 0.5;
    if (locks && (locks[index].monster || locks[index].props) && miss > 0.125)
        return g_strdup(_("This room’s locks keep its tension from the curve"));
    for (int at = index; at <= MIN(index + 1, intended->count - 1); at++) {
        const double step = intended->values[at] - (at ? intended->values[at - 1] : 0);
        if (step > rise + 1e-9 && at == 0)
            return g_strdup_printf(_("Tension starts at 0 and can rise by at most %g per room"),
                                   rise);
        if (step > rise + 1e-9)
            return g_strdup_printf(_("Tension can rise by at most %g per room"), rise);
        if (step < -fall - 1e-9)
            return g_strdup_printf(_("Tension can fall by at most %g per room"), fall);
    }
    if (model == DW_MODEL_CLASSIC)
        return g_strdup(_("With monsters alone, each room adds 1 or takes away 0.5"));
    if (miss <= 0.125 + 1e-9)
        return g_strdup(_("Tension moves in quarters"));
    return g_strdup(_("This room gives way to a step or a lock nearby"));
}
