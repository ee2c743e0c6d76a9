#include "core/document/kind.h"

#include "core/base/text.h"

const DwKind *dw_kind_find(const char *name, GError **error) {
    g_assert(name);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const DwKind *const *kind = dw_kinds; *kind; kind++)
        g_ptr_array_add(names, (char *)(*kind)->name);
    const int index =
        dw_text_choose(name, (const char *const *)names->pdata, (int)names->len, error);
    return index < 0 ? NULL : dw_kinds[index];
}
