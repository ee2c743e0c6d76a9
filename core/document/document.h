#pragma once

#include "core/document/kind.h"
#include "core/document/sound_setup.h"

/* A level and the intent behind it. Reference-counted and never changed once shared: an edit makes
 * a new document that shares what it did not touch, which is all that undo and threads need. */
typedef struct DwDocument {
    const DwKind *kind;
    void *level;
    DwIntent intent;
    DwSoundSetup sounds;
    /* Shared strings, or NULL. The last two hold keys that this version does not know. */
    char *title, *unknown, *unknown_intent;
} DwDocument;

/* Takes over the caller's reference to `level`. */
DwDocument *dw_document_new(const DwKind *kind, void *level, const DwIntent *intent);

/* An unshared copy, free to be changed. */
DwDocument *dw_document_copy(const DwDocument *document);
DwDocument *dw_document_ref(const DwDocument *document);
void dw_document_unref(DwDocument *document);
bool dw_document_equal(const DwDocument *a, const DwDocument *b);

/* Replaces the level of an unshared document, taking over the caller's reference. */
void dw_document_take_level(DwDocument *document, void *level);

/* Measures it. */
DwReport *dw_report_new(const DwDocument *document);

/* "11 rooms · 3 monsters · closest possible fit", in the user's language. */
char *dw_report_summary(const DwReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwDocument, dw_document_unref)
