#include "core/manor/search/site.h"

bool dw_site_is_gentle(const DwSite *site) {
    return site->request.approach == DW_APPROACH_ADAPT &&
           site->request.edits <= MAX(2, site->path_length / 10);
}
