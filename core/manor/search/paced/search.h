#pragma once

#include "core/base/population.h"
#include "core/manor/manor.h"

/* The search of the `paced` model: a population of houses, each with a journey through it. Its
 * functions are those of core/manor/search/search.h, which calls them. */
typedef struct DwPacedSearch DwPacedSearch;

DwPacedSearch *dw_paced_search_new(const DwRequest *request, const DwManor *source, GError **error);
void dw_paced_search_free(DwPacedSearch *search);
bool dw_paced_search_step(DwPacedSearch *search);
int dw_paced_search_length(const DwPacedSearch *search);
DwGeneration dw_paced_search_figures(const DwPacedSearch *search);
DwManor *dw_paced_search_best(DwPacedSearch *search);
bool dw_paced_search_verdict(const DwPacedSearch *search, GError **error);

/* The size of each floor in a house that suits the intent. */
DwTile dw_paced_suggest_size(const DwIntent *intent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwPacedSearch, dw_paced_search_free)
