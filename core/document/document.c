#include "core/document/document.h"

#include "core/base/level_tag.h"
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
