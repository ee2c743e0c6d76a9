#include "core/document/kind.h"

#include "core/base/memory.h"
#include "core/base/text.h"

static const DwKind *const kinds[] = {&dw_manor_kind, &dw_grounds_kind, &dw_scroller_kind};

const DwKind *dw_kind_find(const char *name, GError **error) {
    const char *names[DW_COUNT(kinds)];
    for (int i = 0; i < DW_COUNT(kinds); i++)
        names[i] = kinds[i]->name;
    const int index = dw_text_choose(name, names, DW_COUNT(kinds), error);
    return index < 0 ? NULL : kinds[index];
}
