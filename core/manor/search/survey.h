#pragma once

#include "core/manor/search/site.h"

/* Prepares a run, or says why it cannot succeed. `source` may be NULL. */
DwSite *dw_site_new(const DwRequest *request, const DwManor *source, GError **error);
void dw_site_free(DwSite *site);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSite, dw_site_free)
