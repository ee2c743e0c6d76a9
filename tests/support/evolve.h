#pragma once

#include "core/manor/search/search.h"

/* A whole run. */
static inline DwManor *run_manor_search(const DwRequest *request, const DwManor *source,
                                        GError **error) {
    g_autoptr(DwManorSearch) search = dw_manor_search_new(request, source, error);
    if (!search)
        return NULL;
    while (dw_manor_search_step(search))
        continue;
    return dw_manor_search_verdict(search, error) ? dw_manor_search_best(search) : NULL;
}
