#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/document/format.h"
#include "core/document/search.h"
#include "ui/common/widgets.h"
#include "ui/model/editor_private.h"

enum {
    NEW_SEEDS = 10000, /* short enough to read out */
};

static const char OPENING_EXAMPLE[] = "journey";

G_DEFINE_FINAL_TYPE(DwEditor, dw_editor, G_TYPE_OBJECT)

const DwDocument *dw_editor_get_document(const DwEditor *self) {
    return dw_history_current(self->history);
}

const DwReport *dw_editor_get_report(const DwEditor *self) {
    return self->report;
}

const DwPicture *dw_editor_get_picture(DwEditor *self) {
    if (!self->picture)
        self->picture = dw_picture_new(dw_editor_get_document(self));
    return self->picture;
}

bool dw_editor_is_journey(const DwEditor *self) {
    const DwDocument *document = dw_editor_get_document(self);
    return document->kind->follows_model && document->intent.model == DW_MODEL_PACED;
}

DwEvolution *dw_editor_get_evolution(const DwEditor *self) {
    return self->evolution;
}

void dw_editor_hold(DwDocument **slot, const DwDocument *document) {
    DwDocument *old = *slot;
    *slot = document ? dw_document_ref(document) : NULL;
    if (old)
        dw_document_unref(old);
}

static void drop_review(DwEditor *self) {
    g_clear_pointer(&self->review, dw_record_free);
    dw_editor_hold(&self->reviewed, NULL);
}

void dw_editor_take_review(DwEditor *self, DwRecord *record) {
    drop_review(self);
    self->review = record;
    dw_editor_hold(&self->reviewed, dw_editor_get_document(self));
    g_signal_emit_by_name(self, "changed");
}

const DwRecord *dw_editor_get_review(const DwEditor *self) {
    return self->review;
}

void dw_editor_refresh(DwEditor *self) {
    if (self->reviewed && self->reviewed->level != dw_editor_get_document(self)->level)
        drop_review(self);
    g_clear_pointer(&self->report, dw_report_free);
    g_clear_pointer(&self->picture, dw_picture_unref);
    g_clear_pointer(&self->glimpse, dw_picture_unref);
    self->report = dw_report_new(dw_editor_get_document(self));
    g_signal_emit_by_name(self, "changed");
}

void dw_editor_amend(DwEditor *self, const DwDocument *document) {
    dw_history_amend(self->history, document);
    dw_editor_refresh(self);
}

void dw_editor_restart_history(DwEditor *self, const DwDocument *document) {
    dw_editor_hold(&self->saved, document);
    g_clear_pointer(&self->history, dw_history_free);
    self->history = dw_history_new(self->saved);
    dw_editor_refresh(self);
}

static void set_file(DwEditor *self, const char *path, const char *stamp) {
    g_free(self->path);
    g_free(self->stamp);
    self->path = g_strdup(path);
    self->stamp = g_strdup(stamp);
}

void dw_editor_open(DwEditor *self, const DwDocument *document, const char *path,
                    const char *stamp) {
    g_return_if_fail(DW_IS_EDITOR(self) && document);
    g_return_if_fail(path || !stamp);
    g_signal_emit_by_name(self, "leaving");
    dw_editor_abandon_work(self);
    if (self->history && dw_editor_get_document(self)->kind != document->kind)
        g_signal_emit_by_name(self, "leaving-kind");
    set_file(self, path, stamp);
    g_array_set_size(self->selected_ids, 0);
    self->hovered_id = self->hovered_step = self->selected_step = -1;
    dw_editor_restart_history(self, document);
    dw_editor_select_peak(self);
    g_signal_emit_by_name(self, "replaced");
}

static DwDocument *load_example(const char *name, GError **error) {
    g_autofree char *path = g_strdup_printf("/org/dreadwright/Dreadwright/examples/%s.dread", name);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
    return bytes ? dw_document_parse(bytes, name, error) : NULL;
}

void dw_editor_open_example(DwEditor *self, const char *name) {
    g_return_if_fail(DW_IS_EDITOR(self) && name);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document = load_example(name, &error);
    if (document)
        dw_editor_open(self, document, NULL, NULL);
    else
        dw_editor_refuse(self, error);
}

/* A kind that has tension models starts as a journey, with the opening example's curve. */
static DwRequest new_request(const DwKind *kind, uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    if (kind->follows_model) {
        g_autoptr(DwDocument) example = load_example(OPENING_EXAMPLE, NULL);
        intent.model = DW_MODEL_PACED;
        intent.curve = example->intent.curve;
    }
    intent.seed = seed;
    intent.auto_size = true;
    return dw_request_defaults(&intent);
}

void dw_editor_open_new(DwEditor *self, const DwKind *kind) {
    g_return_if_fail(DW_IS_EDITOR(self) && kind);
    const uint32_t seed = (uint32_t)g_random_int_range(1, NEW_SEEDS);
    const DwRequest request = new_request(kind, seed);
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document = dw_document_sketch(kind, &request, &error);
    if (!document) {
        dw_editor_refuse(self, error);
        return;
    }
    dw_editor_open(self, document, NULL, NULL);
    dw_editor_request_rebuild(self, DW_APPROACH_AFRESH, seed);
    self->run_is_new_document = true;
    g_signal_emit_by_name(self, "changed");
}

const char *dw_editor_get_path(const DwEditor *self) {
    return self->path;
}

const char *dw_editor_get_stamp(const DwEditor *self) {
    return self->stamp;
}

void dw_editor_mark_saved(DwEditor *self, const DwDocument *document, const char *path,
                          const char *stamp) {
    g_return_if_fail(DW_IS_EDITOR(self));
    g_return_if_fail(path || !stamp);
    set_file(self, path, stamp);
    dw_editor_hold(&self->saved, document);
    g_signal_emit_by_name(self, "changed");
}

bool dw_editor_is_modified(const DwEditor *self) {
    if (!self->saved)
        return true;
    /* A run may not have changed anything yet, but it is about to. */
    return !self->run_is_new_document &&
           (dw_evolution_get_state(self->evolution) == DW_EVOLUTION_RUNNING ||
            !dw_document_equal(dw_editor_get_document(self), self->saved));
}

char *dw_editor_dup_title(const DwEditor *self) {
    const char *title = dw_editor_get_document(self)->title;
    g_autofree char *name =
        self->path ? g_filename_display_basename(self->path) : g_strdup(_("Untitled"));
    if (g_str_has_suffix(name, ".dread"))
        *strrchr(name, '.') = '\0';
    return dw_text_one_line(title ? title : name);
}

void dw_editor_set_title(DwEditor *self, const char *title) {
    g_return_if_fail(DW_IS_EDITOR(self) && title);
    g_autoptr(DwDocument) document = dw_document_copy(dw_editor_get_document(self));
    dw_text_set_shared(&document->title, *title ? title : NULL);
    dw_editor_apply(self, document);
}

DwDocument *dw_editor_dup_draft(DwEditor *self) {
    DwDocument *draft = dw_document_ref(dw_editor_get_document(self));
    g_signal_emit_by_name(self, "add-typing", &draft);
    return draft;
}

void dw_editor_note_typing(DwEditor *self) {
    g_signal_emit_by_name(self, "typed");
}

void dw_editor_set_glimpse(DwEditor *self, const DwPicture *picture) {
    if (picture == self->glimpse)
        return;
    g_clear_pointer(&self->glimpse, dw_picture_unref);
    self->glimpse = picture ? dw_picture_ref(picture) : NULL;
    g_signal_emit_by_name(self, "hover-changed");
}

const DwPicture *dw_editor_get_glimpse(const DwEditor *self) {
    return self->proposed ? self->proposed_picture : self->glimpse;
}

bool dw_editor_can_undo(const DwEditor *self) {
    return self->proposed || (!self->run_is_new_document && dw_history_can_undo(self->history));
}

bool dw_editor_can_redo(const DwEditor *self) {
    return dw_history_can_redo(self->history);
}

void dw_editor_undo(DwEditor *self) {
    /* The proposal is the last thing that the designer saw happen. */
    if (self->proposed) {
        dw_editor_answer(self, false);
        return;
    }
    dw_editor_abandon_work(self);
    dw_history_undo(self->history);
    dw_editor_refresh(self);
}

void dw_editor_redo(DwEditor *self) {
    dw_editor_abandon_work(self);
    dw_history_redo(self->history);
    dw_editor_refresh(self);
}

DwEditor *dw_editor_new(GtkWidget *clock) {
    g_return_val_if_fail(GTK_IS_WIDGET(clock), NULL);
    DwEditor *self = g_object_new(DW_TYPE_EDITOR, NULL);
    self->evolution = dw_evolution_new(clock);
    dw_editor_watch_evolution(self);
    dw_editor_open_example(self, OPENING_EXAMPLE);
    g_assert(self->history);
    return self;
}

static void finalize(GObject *object) {
    DwEditor *self = DW_EDITOR(object);
    dw_editor_abandon_work(self);
    g_clear_object(&self->evolution);
    drop_review(self);
    g_clear_pointer(&self->picture, dw_picture_unref);
    g_clear_pointer(&self->glimpse, dw_picture_unref);
    dw_report_free(self->report);
    dw_history_free(self->history);
    dw_editor_hold(&self->saved, NULL);
    set_file(self, NULL, NULL);
    g_array_unref(self->selected_ids);
    G_OBJECT_CLASS(dw_editor_parent_class)->finalize(object);
}

static void dw_editor_class_init(DwEditorClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    dw_signal_new(class, "changed", G_TYPE_NONE);
    dw_signal_new(class, "leaving", G_TYPE_NONE);
    dw_signal_new(class, "leaving-kind", G_TYPE_NONE);
    dw_signal_new(class, "replaced", G_TYPE_NONE);
    dw_signal_new(class, "selection-changed", G_TYPE_NONE);
    dw_signal_new(class, "hover-changed", G_TYPE_NONE);
    dw_signal_new(class, "proposal-changed", G_TYPE_NONE);
    dw_signal_new(class, "hurried", G_TYPE_NONE);
    dw_signal_new(class, "typed", G_TYPE_NONE);
    dw_signal_new(class, "add-typing", G_TYPE_POINTER);
    dw_signal_new(class, "refused", G_TYPE_POINTER);
    dw_signal_new(class, "decorate-chart", G_TYPE_POINTER);
    dw_signal_new(class, "redraw-chart", G_TYPE_NONE);
}

static void dw_editor_init(DwEditor *self) {
    self->selected_ids = g_array_new(FALSE, FALSE, sizeof(int));
}
