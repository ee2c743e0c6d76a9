/* Prints the slowest time, over all pairs of traits, to fill the archive for the window's example,
 * and the fewest suggestions. */
#include "core/manor/search/archive.h"
#include "core/manor/search/search.h"
#include "tests/support/evolve.h"

#include <stdio.h>

int main(void) {
    DwIntent intent = dw_intent_defaults();
    intent.seed = 4;
    const DwRequest request = dw_request_defaults(&intent);
    g_autoptr(DwManor) house = run_manor_search(&request, NULL, NULL);
    gint64 slowest = 0;
    int fewest = DW_SUGGESTION_COUNT;
    for (DwTrait across = 0; across < DW_TRAIT_COUNT; across++) {
        for (DwTrait down = across + 1; down < DW_TRAIT_COUNT; down++) {
            const gint64 start = g_get_monotonic_time();
            g_autoptr(DwArchive) archive =
                dw_archive_new(house, &intent, (DwTrait[]){across, down}, NULL);
            while (dw_archive_step(archive))
                continue;
            DwSuggestion suggestions[DW_SUGGESTION_COUNT];
            const int count = dw_archive_suggest(archive, suggestions);
            slowest = MAX(slowest, g_get_monotonic_time() - start);
            fewest = MIN(fewest, count);
            for (int i = 0; i < count; i++)
                dw_manor_unref(suggestions[i].manor);
        }
    }
    printf("%.1f %d\n", (double)slowest / 1000, fewest);
    return 0;
}
