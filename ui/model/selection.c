#include "core/document/sounds.h"
#include "ui/model/editor_private.h"

GArray *dw_editor_list_selected(const DwEditor *self) {
    GArray *places = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < self->selected_ids->len; i++) {
        const int place =
            dw_report_find_place(self->report, g_array_index(self->selected_ids, int, i));
        if (place >= 0)
            g_array_append_val(places, place);
    }
    return places;
}

int dw_editor_get_selected(const DwEditor *self) {
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    return places->len ? g_array_index(places, int, places->len - 1) : -1;
}

static bool deselect(DwEditor *self, int id) {
    for (guint i = 0; i < self->selected_ids->len; i++) {
        if (g_array_index(self->selected_ids, int, i) == id) {
            g_array_remove_index(self->selected_ids, i);
            return true;
        }
    }
    return false;
}

static void set_selection(DwEditor *self, const int *places, int count, DwSelectMode mode,
                          int step) {
    self->selected_step = step;
    if (mode == DW_SELECT_ONLY)
        g_array_set_size(self->selected_ids, 0);
    for (int i = 0; i < count; i++) {
        const int id = self->report->places[places[i]].id;
        if (!deselect(self, id) || mode != DW_SELECT_TOGGLE)
            g_array_append_val(self->selected_ids, id);
    }
    g_signal_emit_by_name(self, "selection-changed");
}

void dw_editor_select_places(DwEditor *self, const int *places, int count, DwSelectMode mode) {
    g_return_if_fail(DW_IS_EDITOR(self) && count >= 0);
    for (int i = 0; i < count; i++)
        g_return_if_fail(places[i] >= 0 && places[i] < self->report->place_count);
    set_selection(self, places, count, mode, -1);
}

int dw_editor_get_selected_step(const DwEditor *self) {
    const DwReport *report = self->report;
    const int place = dw_editor_get_selected(self);
    const int step = self->selected_step;
    if (step >= 0 && step < report->path_length && report->path[step] == place)
        return step;
    return place < 0 ? -1 : report->places[place].step;
}

void dw_editor_select_step(DwEditor *self, int step) {
    g_return_if_fail(DW_IS_EDITOR(self) && step < self->report->path_length);
    const int place = step < 0 ? -1 : self->report->path[step];
    set_selection(self, &place, place >= 0, DW_SELECT_ONLY, step);
}

void dw_editor_select(DwEditor *self, int place) {
    dw_editor_select_places(self, &place, place >= 0, DW_SELECT_ONLY);
}

void dw_editor_select_peak(DwEditor *self) {
    const DwReport *report = self->report;
    int peak = 0;
    for (int step = 1; step < report->path_length; step++)
        peak = report->tension[step] > report->tension[peak] ? step : peak;
    dw_editor_select_step(self, report->path_length > 0 ? peak : -1);
}

int dw_editor_get_hovered(const DwEditor *self) {
    const int step = dw_editor_get_hovered_step(self);
    return step >= 0 ? self->report->path[step]
                     : dw_report_find_place(self->report, self->hovered_id);
}

static void set_hover(DwEditor *self, int place, int step) {
    const int id = place < 0 ? -1 : self->report->places[place].id;
    if (id == self->hovered_id && step == self->hovered_step)
        return;
    self->hovered_id = id;
    self->hovered_step = step;
    g_signal_emit_by_name(self, "hover-changed");
}

void dw_editor_hover(DwEditor *self, int place) {
    g_return_if_fail(DW_IS_EDITOR(self) && place < self->report->place_count);
    set_hover(self, place, -1);
}

int dw_editor_get_hovered_step(const DwEditor *self) {
    return self->hovered_step < self->report->path_length ? self->hovered_step : -1;
}

void dw_editor_hover_step(DwEditor *self, int step) {
    g_return_if_fail(DW_IS_EDITOR(self) && step < self->report->path_length);
    set_hover(self, step < 0 ? -1 : self->report->path[step], MAX(step, -1));
}

bool dw_editor_selection_has_locked_sounds(const DwEditor *self) {
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    bool locked = places->len > 0;
    for (guint i = 0; i < places->len; i++)
        locked &= self->report->places[g_array_index(places, int, i)].sound_locked;
    return locked;
}

void dw_editor_lock_selected_sounds(DwEditor *self, bool locked) {
    g_autoptr(GArray) places = dw_editor_list_selected(self);
    g_autoptr(DwDocument) document = dw_document_lock_sounds(
        dw_editor_get_document(self), (const int *)places->data, (int)places->len, locked);
    dw_editor_apply(self, document);
}
