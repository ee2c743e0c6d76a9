#pragma once

#include "core/base/population.h"
#include "core/grounds/grounds.h"
#include "core/grounds/search/size.h"
#include "core/grounds/search/wishes.h"
#include "core/tension/intent.h"

/* One run of either method, a generation at a time. It works on its own copies, and may be used
 * from any one thread. */
typedef struct DwGroundsSearch DwGroundsSearch;

/* Makes generation 0, or says why the request cannot be met. The tileset, lean and locks are those
 * of `source`; without one it is the graveyard. */
DwGroundsSearch *dw_grounds_search_new(const DwRequest *request, const DwGrounds *source,
                                       GError **error);
void dw_grounds_search_free(DwGroundsSearch *search);

/* Makes one generation; false, having done nothing, once the run is over. */
bool dw_grounds_search_step(DwGroundsSearch *search);

/* The generations planned. */
int dw_grounds_search_length(const DwGroundsSearch *search);
DwGeneration dw_grounds_search_figures(const DwGroundsSearch *search);

/* The best level so far. */
DwGrounds *dw_grounds_search_best(const DwGroundsSearch *search);

/* A whole run. */
DwGrounds *dw_grounds_evolve(const DwRequest *request, const DwGrounds *source, GError **error);

DwGrounds *dw_grounds_evolve_to(const DwRequest *request, const DwGrounds *source,
                                const DwGroundsWishes *wishes, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwGroundsSearch, dw_grounds_search_free)
