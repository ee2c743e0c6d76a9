#include "core/manor/search/archive.h"
#include "core/manor/search/survey.h"

#include "core/base/memory.h"
#include "core/manor/furnish.h"
#include "core/manor/names.h"
#include "core/manor/search/methods.h"
#include "core/manor/search/plan.h"

#include <math.h>

enum {
    BINS = 24,
    BATCH = 50,
    FIRST_GUESSES = 200,
    MAX_MUTATIONS = 3,
};

typedef struct {
    void *plan; /* NULL while the cell is empty */
    int side_monsters;
    DwFitness fitness;
    DwSuggestion shown;
} Elite;

struct DwArchive {
    DwSite *site;
    DwTrait axes[2];
    double bin_widths[2];
    int evaluations, budget;
    void *scratch, *child;
    /* Until a valid manor is found, the nearest miss is what there is to breed from. */
    void *nearest_miss;
    DwFitness nearest_fitness;
    int filled_count;
    int filled[BINS * BINS];
    Elite cells[BINS * BINS];
};

static const DwSpecies *const species = &dw_architect_method.species;

static double bin_width(const DwSite *site, DwTrait trait) {
    const double mean_area = (double)site->house_area / site->wanted_rooms;
    switch (trait) {
    case DW_TRAIT_ROOM_SIZE:
        return MAX(1, mean_area / 16);
    case DW_TRAIT_WALK:
        return MAX(1, site->path_length * sqrt(mean_area) / 12);
    case DW_TRAIT_SYMMETRY:
    case DW_TRAIT_LIKENESS:
        return 6;
    default:
        return MAX(1, site->wanted_rooms / 40.0);
    }
}

DwArchive *dw_archive_new(const DwManor *source, const DwIntent *intent, const DwTrait axes[2],
                          GError **error) {
    DwRequest request = {*intent, DW_APPROACH_ADAPT, .edits = DW_CURVE_MAX_POINTS};
    request.intent.method = DW_METHOD_DEFAULT;
    DwSite *site = dw_site_new(&request, source, error);
    if (!site)
        return NULL;
    site->inertia = 0;
    DwArchive *archive = DW_NEW(DwArchive, 1);
    archive->site = site;
    archive->budget = CLAMP(3000000 / (site->width * site->height), 1200, 9000);
    archive->scratch = species->new_scratch(site);
    archive->child = species->new_individual(site);
    archive->nearest_miss = species->new_individual(site);
    archive->nearest_fitness.faults = G_MAXINT;
    for (int axis = 0; axis < 2; axis++) {
        archive->axes[axis] = axes[axis];
        archive->bin_widths[axis] = bin_width(site, axes[axis]);
    }
    return archive;
}

void dw_archive_free(DwArchive *archive) {
    for (int i = 0; i < archive->filled_count; i++) {
        species->free_individual(archive->cells[archive->filled[i]].plan);
        dw_manor_unref(archive->cells[archive->filled[i]].shown.manor);
    }
    species->free_individual(archive->child);
    species->free_individual(archive->nearest_miss);
    species->free_scratch(archive->scratch);
    dw_site_free(archive->site);
    g_free(archive);
}

static void offer(DwArchive *archive, DwFitness fitness, int side_monsters) {
    const DwSite *site = archive->site;
    if (archive->filled_count == 0 && !dw_fitness_beats(archive->nearest_fitness, fitness)) {
        species->copy(archive->nearest_miss, archive->child);
        archive->nearest_fitness = fitness;
    }
    /* Our own standards are waived only as far as the best so far has had to waive them. */
    if (fitness.faults >= DW_BROKEN_RULE || fitness.faults > archive->nearest_fitness.faults)
        return;
    archive->nearest_fitness.faults = fitness.faults;
    g_autoptr(DwManor) manor = dw_architect_method.express(archive->child, archive->scratch);
    side_monsters = dw_manor_set_side_monsters(manor, side_monsters, site->request.intent.seed);
    int values[2];
    dw_manor_measure_traits(manor, site->source, archive->axes, 2, values);
    int cell = 0;
    for (int axis = 0; axis < 2; axis++)
        cell = cell * BINS + (int)MIN(values[axis] / archive->bin_widths[axis], BINS - 1);
    Elite *elite = &archive->cells[cell];
    if (elite->plan && !dw_fitness_beats(fitness, elite->fitness))
        return;
    if (!elite->plan) {
        elite->plan = species->new_individual(site);
        archive->filled[archive->filled_count++] = cell;
    }
    species->copy(elite->plan, archive->child);
    g_clear_pointer(&elite->shown.manor, dw_manor_unref);
    *elite = (Elite){
        elite->plan, side_monsters, fitness, {g_steal_pointer(&manor), {values[0], values[1]}}};
}

static int count_side_monsters(const DwManor *manor) {
    int count = 0;
    dw_manor_measure_traits(manor, manor, &(DwTrait){DW_TRAIT_SIDE_MONSTERS}, 1, &count);
    return count;
}

static void breed_one(DwArchive *archive) {
    const int index = archive->evaluations++;
    DwRandom random =
        dw_random_stream(archive->site->request.intent.seed, UINT64_MAX - 1, (uint64_t)index);
    DwFitness fitness = {0};
    if (index < FIRST_GUESSES) {
        /* Round 0 begins from the source, and round 1 from a new division of its outline. */
        fitness = species->seed(archive->child, index, index % 8 != 0, archive->scratch, &random);
        offer(archive, fitness, count_side_monsters(archive->site->source));
        return;
    }
    const Elite *parent =
        archive->filled_count
            ? &archive->cells[archive->filled[dw_random_below(&random, archive->filled_count)]]
            : NULL;
    species->copy(archive->child, parent ? parent->plan : archive->nearest_miss);
    for (int left = dw_random_between(&random, 1, MAX_MUTATIONS); left > 0; left--)
        fitness = species->mutate(archive->child, archive->scratch, &random);
    const bool monsters_vary =
        archive->axes[0] == DW_TRAIT_SIDE_MONSTERS || archive->axes[1] == DW_TRAIT_SIDE_MONSTERS;
    const int inherited = parent && monsters_vary ? parent->side_monsters
                                                  : count_side_monsters(archive->site->source);
    offer(archive, fitness, inherited + (monsters_vary ? dw_random_between(&random, -1, 1) : 0));
}

bool dw_archive_step(DwArchive *archive) {
    if (archive->evaluations >= archive->budget)
        return false;
    for (int i = 0; i < BATCH; i++)
        breed_one(archive);
    return true;
}

static int compare_elites(gconstpointer left, gconstpointer right, gpointer axis_data) {
    const int axis = GPOINTER_TO_INT(axis_data);
    const int *a = (*(const Elite *const *)left)->shown.values;
    const int *b = (*(const Elite *const *)right)->shown.values;
    return a[axis] != b[axis] ? a[axis] - b[axis] : a[1 - axis] - b[1 - axis];
}

static void sort_elites(const Elite **elites, int count, int axis) {
    g_autoptr(GPtrArray) sorted = g_ptr_array_sized_new((guint)count);
    for (int i = 0; i < count; i++)
        g_ptr_array_add(sorted, (gpointer)elites[i]);
    g_ptr_array_sort_with_data(sorted, compare_elites, GINT_TO_POINTER(axis));
    for (int i = 0; i < count; i++)
        elites[i] = g_ptr_array_index(sorted, (guint)i);
}

static DwManor *finish(const DwArchive *archive, const Elite *elite) {
    DwManor *manor = dw_manor_copy(elite->shown.manor);
    dw_manor_name_result(manor, &archive->site->request.intent, true);
    return manor;
}

static bool same_walls(const DwManor *a, const DwManor *b) {
    int likeness = 0;
    dw_manor_measure_traits(a, b, &(DwTrait){DW_TRAIT_LIKENESS}, 1, &likeness);
    return likeness == 100;
}

/* The fittest of a group, though one with walls of its own comes before any look-alike. */
static const Elite *pick(const DwArchive *archive, const Elite **group, int size,
                         const DwSuggestion *chosen, int count) {
    const Elite *best = NULL;
    double best_worth = -INFINITY;
    for (int i = 0; i < size; i++) {
        double worth = dw_fitness_total(group[i]->fitness) - 10 * group[i]->fitness.faults;
        for (int k = -1; k < count && worth > best_worth; k++)
            worth -=
                same_walls(group[i]->shown.manor, k < 0 ? archive->site->source : chosen[k].manor);
        if (worth > best_worth) {
            best = group[i];
            best_worth = worth;
        }
    }
    return best;
}

/* The traits' ranges depend on the house, so the elites are dealt into groups of equal size rather
 * than onto a fixed grid that would be mostly empty. */
int dw_archive_suggest(const DwArchive *archive, DwSuggestion *suggestions) {
    const Elite *elites[BINS * BINS];
    int total = 0;
    for (int i = 0; i < archive->filled_count; i++) {
        const Elite *elite = &archive->cells[archive->filled[i]];
        g_autoptr(DwManor) manor = finish(archive, elite);
        if (!dw_manor_equal(manor, archive->site->source))
            elites[total++] = elite;
    }
    sort_elites(elites, total, 1);
    int count = 0;
    for (int row = 0; row < DW_SUGGESTION_ROWS; row++) {
        const Elite **band = elites + total * row / DW_SUGGESTION_ROWS;
        const int size = (int)(elites + total * (row + 1) / DW_SUGGESTION_ROWS - band);
        sort_elites(band, size, 0);
        for (int column = 0; column < DW_SUGGESTION_COLUMNS; column++) {
            const int from = size * column / DW_SUGGESTION_COLUMNS;
            const Elite *elite =
                pick(archive, band + from, size * (column + 1) / DW_SUGGESTION_COLUMNS - from,
                     suggestions, count);
            if (elite)
                suggestions[count++] = (DwSuggestion){
                    finish(archive, elite), {elite->shown.values[0], elite->shown.values[1]}};
        }
    }
    return count;
}
