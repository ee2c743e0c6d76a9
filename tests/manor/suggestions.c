#include "core/manor/search/archive.h"
#include "tests/support/manors.h"

static void traits_by_hand(void) {
    g_autoptr(DwManor) manor =
        manor_from_text("aaabbbccc aaabbbccc dddddeeee dddddeeee", "ab bc ad bd be");
    g_autoptr(DwManor) other = manor_from_text("aaabbbbbb aaabbbbbb ccccccccc ccccccccc", "ab ac");
    manor->rooms[2].item = manor->rooms[1].scares.monster = manor->rooms[3].scares.monster = true;
    const DwTrait traits[DW_TRAIT_COUNT] = {0, 1, 2, 3, 4, 5, 6};
    int values[DW_TRAIT_COUNT];
    dw_manor_measure_traits(manor, other, traits, DW_TRAIT_COUNT, values);
    /* Of 15 inner walls 13 have a mirror image, and the other house has 11 of them. */
    const int expected[DW_TRAIT_COUNT] = {2, 1, 7, 6, 1, 87, 73};
    g_assert_cmpmem(values, sizeof values, expected, sizeof expected);
}

static void suggestions_are_valid_and_distinct(gconstpointer first_trait) {
    const DwTrait axes[] = {GPOINTER_TO_INT(first_trait),
                            (GPOINTER_TO_INT(first_trait) + 3) % DW_TRAIT_COUNT};
    const DwIntent intent = dw_intent_defaults();
    g_autoptr(DwManor) house = evolve_manor(&intent.curve, 4, 0, 0);
    house->rooms[2].locks = DW_LOCK_ALL;
    house->doors[0].locked = true;
    g_autoptr(DwArchive) archive = dw_archive_new(house, &intent, axes, NULL);
    while (dw_archive_step(archive))
        continue;
    DwSuggestion suggestions[DW_SUGGESTION_COUNT];
    const int count = dw_archive_suggest(archive, suggestions);
    g_assert_cmpint(count, >=, 12);
    for (int i = 0; i < count; i++) {
        assert_valid(suggestions[i].manor, intent.curve.count);
        assert_locks_kept(house, suggestions[i].manor);
        int values[2];
        dw_manor_measure_traits(suggestions[i].manor, house, axes, 2, values);
        g_assert_cmpmem(values, sizeof values, suggestions[i].values, sizeof values);
        for (int k = 0; k < i; k++)
            g_assert_true(values[0] != suggestions[k].values[0] ||
                          values[1] != suggestions[k].values[1]);
    }
    for (int i = 0; i < count; i++)
        dw_manor_unref(suggestions[i].manor);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/suggestions/traits", traits_by_hand);
    for (int trait = 0; trait < DW_TRAIT_COUNT; trait++) {
        g_autofree char *name = g_strdup_printf("/suggestions/axes-%d", trait);
        g_test_add_data_func(name, GINT_TO_POINTER(trait), suggestions_are_valid_and_distinct);
    }
    return g_test_run();
}
