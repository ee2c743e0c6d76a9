#include "core/document/document.h"

#include "core/base/level_tag.h"
#include "core/base/memory.h"
#include "core/base/text.h"

DwDocument *dw_document_new(const DwKind *kind, void *level, const DwIntent *intent) {
    g_assert(kind && intent);
    g_assert(!level || dw_level_tag(level) == kind->name);
    DwDocument *document = g_atomic_rc_box_new0(DwDocument);
    document->kind = kind;
    document->level = level;
    document->intent = *intent;
    document->sounds = dw_sound_setup_defaults();
    return document;
}

DwDocument *dw_document_copy(const DwDocument *document) {
    DwDocument *copy = g_atomic_rc_box_new(DwDocument);
    *copy = *document;
    copy->level = document->kind->ref(document->level);
    copy->sounds = dw_sound_setup_copy(&document->sounds);
    copy->title = dw_text_share(document->title);
    copy->unknown = dw_text_share(document->unknown);
    copy->unknown_intent = dw_text_share(document->unknown_intent);
    return copy;
}

DwDocument *dw_document_ref(const DwDocument *document) {
    return g_atomic_rc_box_acquire((DwDocument *)document);
}

static void clear_document(gpointer data) {
    DwDocument *document = data;
    dw_document_take_level(document, NULL);
    dw_sound_setup_clear(&document->sounds);
    dw_text_set_shared(&document->title, NULL);
    dw_text_set_shared(&document->unknown, NULL);
    dw_text_set_shared(&document->unknown_intent, NULL);
}

void dw_document_unref(DwDocument *document) {
    g_atomic_rc_box_release_full(document, clear_document);
}

bool dw_document_equal(const DwDocument *a, const DwDocument *b) {
    return a == b ||
           (a->kind == b->kind && dw_intent_equal(&a->intent, &b->intent) &&
            dw_sound_setup_equal(&a->sounds, &b->sounds) && !g_strcmp0(a->title, b->title) &&
            !g_strcmp0(a->unknown, b->unknown) &&
            !g_strcmp0(a->unknown_intent, b->unknown_intent) && a->kind->equal(a->level, b->level));
}

void dw_document_take_level(DwDocument *document, void *level) {
    g_assert(!level || dw_level_tag(level) == document->kind->name);
    if (document->level)
        document->kind->unref(document->level);
    document->level = level;
}

static void clear_problem(gpointer problem) {
    g_free(((DwReportProblem *)problem)->text);
}

DwReport *dw_report_new(const DwDocument *document) {
    const DwIntent *intent = &document->intent;
    DwReport *report = DW_NEW(DwReport, 1);
    report->kind = document->kind;
    report->words = document->kind->words;
    report->follows_model = document->kind->follows_model;
    document->kind->measure(document->level, intent, report);
    g_assert(report->path_length >= 0 && (report->path_length == 0 || report->path));
    report->error = dw_curve_error(&intent->curve, report->tension, report->path_length);
    report->closest = intent->curve;
    if (report->kind->find_closest)
        report->kind->find_closest(document->level, intent, report);
    report->problems = g_array_new(FALSE, FALSE, sizeof(DwReportProblem));
    g_array_set_clear_func(report->problems, clear_problem);
    document->kind->list_problems(document->level, intent, report->problems);
    return report;
}

char *dw_report_summary(const DwReport *report) {
    g_autofree char *contents = report->kind->summarise(report);
    g_autofree char *fit = dw_report_describe_fit(report);
    return g_strjoin(" · ", contents, fit, NULL);
}
