#pragma once

#include "core/document/document.h"

/* A reference to the library in which the document's sounds are looked up. Opening a document reads
 * no sound file, so this lacks them until its shelf is stocked. */
DwLibrary *dw_document_library(const DwDocument *document);

/* What an allocation leaves alone, besides locked places. */
typedef enum {
    DW_KEEP_ALL,     /* every sound: it only fills the gaps */
    DW_KEEP_MISSING, /* those whose files may have moved */
    DW_KEEP_FITTING, /* those that the method would choose again */
    DW_KEEP_NONE,
} DwKeep;

/* Gives the places of an unshared document sounds by its method. Does nothing until its shelf is
 * stocked. */
void dw_document_allocate_sounds(DwDocument *document, DwKeep keep);

/* A new document that has a copy of `setup`, and sounds allocated by it. */
DwDocument *dw_document_with_sound_setup(const DwDocument *document, const DwSoundSetup *setup,
                                         DwKeep keep);

/* Gives the report's `places` a sound, and changes no other. Unless it is locked, it lasts only
 * until sounds are next allocated. */
DwDocument *dw_document_give_sound(const DwDocument *document, const int *places, int count,
                                   const char *sound, bool lock);

/* Locks or unlocks the sounds of the report's `places`. */
DwDocument *dw_document_lock_sounds(const DwDocument *document, const int *places, int count,
                                    bool locked);

/* How many places name a sound that `library` lacks. `first`, if not NULL, is set to one. */
int dw_report_count_missing_sounds(const DwReport *report, const DwLibrary *library, int *first);
