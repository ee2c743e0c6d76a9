#include "core/sound/matched/plan.h"

#include "core/base/memory.h"

#include <math.h>
#include <stdlib.h>

/* The tension that calls for the most dreadful sound, unless the level goes higher. */
static const double FULL_TENSION = 3;

typedef struct {
    double tension;
    int place;
} Entry;

static int compare_entries(const void *first, const void *second) {
    const Entry *a = first, *b = second;
    if (a->tension != b->tension)
        return a->tension < b->tension ? -1 : 1;
    return a->place - b->place;
}

static void number_instruments(DwMatching *plan, const DwLibrary *library) {
    g_autofree const char **names = DW_NEW(const char *, plan->rank_count);
    int name_count = 0;
    for (int rank = 0; rank < plan->rank_count; rank++) {
        const char *name = dw_library_sound(library, plan->rank_count - 1 - rank)->instrument;
        int number = 0;
        while (number < name_count && g_strcmp0(names[number], name) != 0)
            number++;
        if (number == name_count)
            names[name_count++] = name;
        plan->instrument[rank] = number;
    }
}

static bool joins_two_places(const DwMatching *plan, DwOpening opening) {
    return opening.a != opening.b && MIN(opening.a, opening.b) >= 0 &&
           MAX(opening.a, opening.b) < plan->place_count;
}

static void list_neighbours(DwMatching *plan, const DwOpening *openings, int opening_count) {
    int *first = plan->first_neighbour = DW_NEW(int, plan->place_count + 1);
    plan->neighbours = DW_NEW(int, 2 * opening_count);
    for (int i = 0; i < opening_count; i++) {
        if (joins_two_places(plan, openings[i])) {
            first[openings[i].a]++;
            first[openings[i].b]++;
        }
    }
    for (int place = 0; place < plan->place_count; place++)
        first[place + 1] += first[place];
    for (int i = 0; i < opening_count; i++) {
        if (joins_two_places(plan, openings[i])) {
            plan->neighbours[--first[openings[i].a]] = openings[i].b;
            plan->neighbours[--first[openings[i].b]] = openings[i].a;
        }
    }
}

static void sort_into_tiers(DwMatching *plan, const DwPlace *places) {
    g_autofree Entry *entries = DW_NEW(Entry, plan->place_count);
    double top = FULL_TENSION;
    for (int place = 0; place < plan->place_count; place++) {
        const double tension = fmin(fmax(places[place].tension, 0), G_MAXDOUBLE);
        top = MAX(top, tension);
        plan->tier_of[place] = -1;
        if (!places[place].locked)
            entries[plan->free_count++] = (Entry){tension, place};
    }
    qsort(entries, (size_t)plan->free_count, sizeof *entries, compare_entries);
    for (int i = 0; i < plan->free_count; i++) {
        if (i == 0 || entries[i].tension != entries[i - 1].tension)
            plan->tiers[plan->tier_count++] = (DwTier){
                .first = i, .height = entries[i].tension / top, .high = plan->rank_count - 1};
        plan->tiers[plan->tier_count - 1].end = i + 1;
        plan->sorted[i] = entries[i].place;
        plan->tier_of[entries[i].place] = plan->tier_count - 1;
    }
}

DwMatching *dw_plan_new(const DwLibrary *library, const DwPlace *places, int place_count,
                        const DwOpening *openings, int opening_count) {
    DwMatching *plan = g_new0(DwMatching, 1);
    plan->rank_count = plan->spare_count = dw_library_count(library);
    plan->instrument = DW_NEW(int, plan->rank_count);
    plan->reserved = DW_NEW(bool, plan->rank_count);
    plan->place_count = place_count;
    plan->before = DW_NEW(int, place_count);
    plan->tier_of = DW_NEW(int, place_count);
    plan->sorted = DW_NEW(int, place_count);
    plan->tiers = DW_NEW(DwTier, place_count);
    for (int place = 0; place < place_count; place++) {
        const int sound = places[place].sound;
        const int rank = sound >= 0 && sound < plan->rank_count ? plan->rank_count - 1 - sound : -1;
        plan->before[place] = rank;
        if (places[place].locked && rank >= 0 && !plan->reserved[rank]) {
            plan->reserved[rank] = true;
            plan->spare_count--;
        }
    }
    number_instruments(plan, library);
    list_neighbours(plan, openings, opening_count);
    sort_into_tiers(plan, places);
    return plan;
}

void dw_plan_free(DwMatching *plan) {
    g_free(plan->instrument);
    g_free(plan->reserved);
    g_free(plan->before);
    g_free(plan->tier_of);
    g_free(plan->first_neighbour);
    g_free(plan->neighbours);
    g_free(plan->sorted);
    g_free(plan->tiers);
    g_free(plan);
}

int *dw_plan_new_choice(const DwMatching *plan) {
    int *choice = DW_NEW(int, plan->place_count);
    DW_COPY(choice, plan->before, plan->place_count);
    return choice;
}

void dw_plan_span(const DwMatching *plan, const int *choice, int tier, int *low, int *high) {
    *low = plan->rank_count;
    *high = -1;
    for (int i = plan->tiers[tier].first; i < plan->tiers[tier].end; i++) {
        *low = MIN(*low, choice[plan->sorted[i]]);
        *high = MAX(*high, choice[plan->sorted[i]]);
    }
}

void dw_plan_centre_on(DwMatching *plan, const int *choice, int slack) {
    for (int tier = 0; tier < plan->tier_count; tier++) {
        int low, high;
        dw_plan_span(plan, choice, tier, &low, &high);
        plan->tiers[tier].low = MAX(low - slack, 0);
        plan->tiers[tier].high = MIN(high + slack, plan->rank_count - 1);
    }
}

bool dw_plan_suits(const DwMatching *plan, int place, int rank) {
    const DwTier *tier = &plan->tiers[plan->tier_of[place]];
    return rank >= tier->low && rank <= tier->high;
}

bool dw_plan_all_suited(const DwMatching *plan, const int *choice) {
    for (int i = 0; i < plan->free_count; i++)
        if (!dw_plan_suits(plan, plan->sorted[i], choice[plan->sorted[i]]))
            return false;
    return true;
}

bool dw_plan_in_order(const DwMatching *plan, const int *choice) {
    int high = 0;
    for (int tier = 0; tier < plan->tier_count; tier++) {
        const int calmer_high = high;
        int low;
        dw_plan_span(plan, choice, tier, &low, &high);
        if (low < calmer_high)
            return false;
    }
    return true;
}

int dw_plan_clashes(const DwMatching *plan, const int *choice, int place, int rank) {
    int clashes = 0;
    DW_FOR_NEIGHBOURS(plan, place, other) {
        clashes += choice[other] >= 0 && plan->instrument[choice[other]] == plan->instrument[rank];
    }
    return clashes;
}

bool dw_plan_next_door(const DwMatching *plan, const int *choice, int place, int rank) {
    DW_FOR_NEIGHBOURS(plan, place, other) {
        if (choice[other] == rank)
            return true;
    }
    return false;
}

void dw_plan_shuffle(int *numbers, int count, DwRandom *random) {
    for (int i = count - 1; i > 0; i--) {
        const int other = dw_random_below(random, i + 1);
        const int number = numbers[i];
        numbers[i] = numbers[other];
        numbers[other] = number;
    }
}
