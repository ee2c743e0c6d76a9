#pragma once

#include "core/base/population.h"
#include "core/manor/manor.h"
#include "core/tension/intent.h"

/* One run of either method, a generation at a time. It works on its own copies, and may be used
 * from any one thread. */
typedef struct DwManorSearch DwManorSearch;

/* Makes generation 0, or says why the request cannot be met. `source`, which may be NULL, is the
 * manor to start from; its locks are kept. */
DwManorSearch *dw_manor_search_new(const DwRequest *request, const DwManor *source, GError **error);
void dw_manor_search_free(DwManorSearch *search);

/* Breeds one generation; false, having done nothing, once the run is over. */
bool dw_manor_search_step(DwManorSearch *search);

/* The generations planned. A run that has found nothing valid by then goes on for a while. */
int dw_manor_search_length(const DwManorSearch *search);
DwGeneration dw_manor_search_figures(const DwManorSearch *search);

/* The best manor so far, with its rooms named. */
DwManor *dw_manor_search_best(DwManorSearch *search);

/* Whether the best manor meets the request, and if not, why. */
bool dw_manor_search_verdict(const DwManorSearch *search, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwManorSearch, dw_manor_search_free)
