#pragma once

#include "core/base/population.h"
#include "core/grounds/grounds.h"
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

/* What regenerating and the suggestions ask for beyond a request. All zero asks nothing. */
typedef struct {
    const bool *region; /* only these cells change, and all of them are collapsed again */
    double monsters;    /* how much more of a stretch's tension is left to monsters, or less */
    double route;       /* how many times longer than the source's a new route should be */
} DwGroundsWishes;

DwGrounds *dw_grounds_evolve_to(const DwRequest *request, const DwGrounds *source,
                                const DwGroundsWishes *wishes, GError **error);

/* The size, in tiles, that suits an intent and a tileset. */
void dw_grounds_suggest_size(const DwIntent *intent, const DwTileset *tileset, int *width,
                             int *height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwGroundsSearch, dw_grounds_search_free)
