#pragma once

#include "core/document/document.h"
#include "core/document/sound_slots.h"

/* A reference to the library in which the document's sounds are looked up. Opening a document reads
 * no sound file, so this lacks them until its shelf is stocked. */
DwLibrary *dw_document_library(const DwDocument *document);

/* Gives the places and steps of an unshared document sounds by its method. Does nothing until its
 * shelf is stocked. */
void dw_document_allocate_sounds(DwDocument *document, DwKeep keep);

/* A new document that has a copy of `setup`, and sounds allocated by it. */
DwDocument *dw_document_with_sound_setup(const DwDocument *document, const DwSoundSetup *setup,
                                         DwKeep keep);

/* Gives the report's `places` a sound, and changes no other. Unless it is locked, it lasts only
 * until sounds are next allocated. */
DwDocument *dw_document_give_sound(const DwDocument *document, const int *places, int count,
                                   const char *sound, bool lock);

/* The same for one step of the report's path. The first stay in a place gives the place its sound.
 * The lock is the place's. */
DwDocument *dw_document_give_step_sound(const DwDocument *document, int step, const char *sound,
                                        bool lock);

/* Locks or unlocks the sounds of the report's `places`, with those of the steps in them. */
DwDocument *dw_document_lock_sounds(const DwDocument *document, const int *places, int count,
                                    bool locked);

/* The name of a sound that a place, or a step in it, has and `library` lacks; or NULL. */
const char *dw_report_missing_sound(const DwReport *report, const DwLibrary *library, int place);

/* How many places have such a sound. `first`, if not NULL, is set to one. */
int dw_report_count_missing_sounds(const DwReport *report, const DwLibrary *library, int *first);
