#pragma once

#include "core/manor/traits.h"
#include "core/tension/intent.h"

/* MAP-Elites: the fittest valid manor for each combination of two traits, bred from one manor and
 * keeping its locks and outline. Deterministic, and usable from any one thread. */
typedef struct DwArchive DwArchive;

enum {
    DW_SUGGESTION_COLUMNS = 3,
    DW_SUGGESTION_ROWS = 5,
    DW_SUGGESTION_COUNT = DW_SUGGESTION_COLUMNS * DW_SUGGESTION_ROWS,
};

typedef struct {
    DwManor *manor;
    int values[2];
} DwSuggestion;

/* `axes` are the two traits. Fails, like a search, where the request plainly cannot be met. */
DwArchive *dw_archive_new(const DwManor *source, const DwIntent *intent, const DwTrait axes[2],
                          GError **error);
void dw_archive_free(DwArchive *archive);

/* Breeds a few more manors; false, having done nothing, once the archive has settled. */
bool dw_archive_step(DwArchive *archive);

/* Picks up to DW_SUGGESTION_COUNT distinct elites, row by row: the first trait rises across and
 * the second downward. Returns how many; the caller releases each manor. */
int dw_archive_suggest(const DwArchive *archive, DwSuggestion *suggestions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwArchive, dw_archive_free)
