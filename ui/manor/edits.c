#include "ui/manor/edits.h"

#include "ui/common/settings.h"

DwDocument *dw_editor_try_edits(const DwDocument *document, const DwEdit *edits, int count) {
    return dw_document_edit(document, edits, count,
                            g_settings_get_boolean(dw_settings(), "lock-edits"));
}

void dw_editor_edit(DwEditor *self, const DwEdit *edits, int count) {
    g_return_if_fail(DW_IS_EDITOR(self) && count >= 0);
    g_autoptr(DwDocument) document =
        dw_editor_try_edits(dw_editor_get_document(self), edits, count);
    dw_editor_apply(self, document);
}

void dw_editor_edit_selection(DwEditor *self, DwEdit edit) {
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    g_autofree DwEdit *edits = g_new0(DwEdit, places->len + 1);
    for (guint i = 0; i < places->len; i++) {
        edits[i] = edit;
        edits[i].beat = dw_editor_get_selected_step(self);
        edits[i].room = dw_editor_get_report(self)->places[g_array_index(places, int, i)].id;
        if (edit.kind == DW_EDIT_MERGE) {
            edits[i].other = edits[i].room;
            edits[i].room = edits[0].other;
        }
    }
    dw_editor_edit(self, edits, (int)places->len);
}

int dw_editor_get_selection_locks(const DwEditor *self) {
    const DwManor *manor = dw_as_manor(dw_editor_get_document(self)->level);
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    int locks = places->len ? DW_LOCK_ALL : 0;
    for (guint i = 0; i < places->len; i++)
        locks &= manor->rooms[g_array_index(places, int, i)].locks;
    return locks;
}

int dw_editor_get_single_beat(const DwEditor *self) {
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    const bool paced = dw_as_manor(dw_editor_get_document(self)->level)->paced;
    return paced && places->len == 1 ? dw_editor_get_selected_step(self) : -1;
}
