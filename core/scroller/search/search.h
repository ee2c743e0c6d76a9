#pragma once

#include "core/base/population.h"
#include "core/scroller/level.h"
#include "core/tension/intent.h"

/* A completion, then one attempt a generation to better its weakest stretch. It works on its own
 * copies, and may be used from any one thread. */
typedef struct DwScrollerSearch DwScrollerSearch;

/* The size that suits a curve. */
void dw_scroller_suggest_size(const DwIntent *intent, int *width, int *height);

/* Makes generation 0, or says why the request cannot be met. `source`, which may be NULL, gives the
 * style and the locked voices. */
DwScrollerSearch *dw_scroller_search_new(const DwRequest *request, const DwScroller *source,
                                         GError **error);
void dw_scroller_search_free(DwScrollerSearch *search);

/* False, having done nothing, once the run is over. */
bool dw_scroller_search_step(DwScrollerSearch *search);

int dw_scroller_search_length(const DwScrollerSearch *search);
DwGeneration dw_scroller_search_figures(const DwScrollerSearch *search);

/* A reference to the best level so far. */
DwScroller *dw_scroller_search_best(const DwScrollerSearch *search);

/* Fails, saying where, if the default method could not get past what the designer gave. */
bool dw_scroller_search_verdict(const DwScrollerSearch *search, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwScrollerSearch, dw_scroller_search_free)
