#include "core/document/curves.h"
#include "ui/common/widgets.h"
#include "ui/window/private.h"

static void unlock_all(DwWindow *self) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self->editor));
    dw_document_take_level(document, document->kind->without_locks(document->level));
    dw_editor_apply(self->editor, document);
}

static void take_curve(DwWindow *self) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self->editor));
    document->intent.frame = (DwFrame){0};
    if (dw_report_to_curve(dw_editor_get_report(self->editor), &document->intent.curve))
        dw_editor_apply(self->editor, document);
}

static void stretch_curve(DwWindow *self) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self->editor));
    document->intent.frame = (DwFrame){0};
    document->intent.curve =
        dw_curve_resample(&document->intent.curve, dw_editor_get_report(self->editor)->path_length);
    dw_editor_apply(self->editor, document);
}

static void next_area(DwWindow *self) {
    if (self->played)
        return;
    if (gtk_widget_is_focus(self->parts.focus))
        dw_curve_panel_focus(self->curve_panel);
    else
        dw_window_focus_level(self);
    gtk_window_set_focus_visible(GTK_WINDOW(self), TRUE);
}

const DwWindowCommand dw_window_edit_commands[] = {
    {"unlock-all", unlock_all, {NULL}},
    {"take-curve", take_curve, {"<Control>t"}},
    {"stretch-curve", stretch_curve, {NULL}},
    {"focus-level", dw_window_focus_level, {NULL}},
    {"next-area", next_area, {"F6"}},
    {"level.lock", NULL, {"<Control>k"}},
    {"level.merge-rooms", NULL, {"<Control>j"}},
    {"level.rename", NULL, {"F2"}},
    {"level.furnish", NULL, {"<Control>f"}},
    {"level.lock-layout", NULL, {"<Control><Shift>k"}},
    {"level.regenerate", NULL, {"<Control>g"}},
    {NULL, NULL, {NULL}},
};

static void update_enabled(DwWindow *self) {
    const DwReport *report = dw_editor_get_report(self->editor);
    const bool has_curve = dw_curve_check_count(report->path_length, NULL);
    dw_window_enable(self, "unlock-all", report->has_locks);
    dw_window_enable(self, "take-curve", has_curve);
    dw_window_enable(self, "stretch-curve", has_curve);
}

void dw_window_add_edit_actions(DwWindow *self) {
    DW_WATCH(self->editor, "changed", update_enabled, self);
    update_enabled(self);
}
