#include "core/grounds/edit/document.h"

#include "core/document/sounds.h"
#include "core/grounds/edit/repair.h"

DwDocument *dw_document_with_grounds(const DwDocument *document, const DwGrounds *grounds) {
    DwDocument *changed = dw_document_copy(document);
    if (!dw_grounds_equal(grounds, dw_as_grounds(document->level))) {
        dw_document_take_level(changed, dw_grounds_ref(grounds));
        dw_document_allocate_sounds(changed, DW_KEEP_MISSING);
    }
    return changed;
}

DwDocument *dw_document_edit_grounds(const DwDocument *document, const DwGroundsEdit *edit,
                                     GError **error) {
    g_autoptr(DwGrounds) grounds =
        dw_grounds_edit(dw_as_grounds(document->level), &document->intent, edit, error);
    return grounds ? dw_document_with_grounds(document, grounds) : NULL;
}

DwDocument *dw_document_repair_grounds(const DwDocument *document, int problem) {
    g_autoptr(DwGrounds) grounds =
        dw_grounds_repair(dw_as_grounds(document->level), &document->intent, problem);
    return grounds ? dw_document_with_grounds(document, grounds) : NULL;
}
