#include "core/sound/allocation.h"

#include "core/sound/matched/plan.h"
#include "core/sound/published.h"

const char *const dw_allocation_names[DW_ALLOCATION_COUNT] = {"matched", "ranked", "suspense"};
const char *const dw_scale_names[DW_SCALE_COUNT] = {"any", "major", "minor", "dissonant"};

void dw_allocate_matched(const DwLibrary *library, DwPlace *places, int place_count,
                         const DwOpening *openings, int opening_count, uint64_t seed) {
    g_assert(library && place_count >= 0 && opening_count >= 0);
    g_autoptr(DwMatching) plan = dw_plan_new(library, places, place_count, openings, opening_count);
    g_autofree int *choice = dw_plan_new_choice(plan);
    DwRandom random = dw_random_stream(seed, 0, 0);
    if (plan->free_count <= plan->spare_count)
        dw_plan_choose_distinct(plan, &random, choice);
    else if (plan->rank_count > 0)
        dw_plan_choose_repeating(plan, &random, choice);
    for (int place = 0; place < place_count; place++)
        if (!places[place].locked)
            places[place].sound = choice[place] < 0 ? -1 : plan->rank_count - 1 - choice[place];
}

bool dw_allocate(const DwLibrary *library, const DwSoundLevel *level,
                 const DwAllocationOptions *options, GError **error) {
    g_assert(library && level && options);
    if (options->method == DW_ALLOCATION_SUSPENSE)
        return dw_allocate_suspense(library, level, options, error);
    if (options->method == DW_ALLOCATION_RANKED)
        dw_allocate_ranked(library, level);
    else
        dw_allocate_matched(library, level->places, level->place_count, level->openings,
                            level->opening_count, options->seed);
    return true;
}
