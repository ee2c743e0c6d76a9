#pragma once

#include "core/document/document.h"

/* What an allocation leaves alone, besides locked places. */
typedef enum {
    DW_KEEP_ALL,     /* every sound: it only fills the gaps */
    DW_KEEP_MISSING, /* those whose files may have moved */
    DW_KEEP_FITTING, /* those that the method would choose again */
    DW_KEEP_NONE,
} DwKeep;

/* What an allocation fills: a slot for each of a report's places, then one for each step of its
 * path that should not sound as its place does. Steps that are alike share a slot. */
typedef struct {
    const DwReport *report;
    DwSoundLevel level;
    const char **sounds; /* what each slot has now; borrowed from the report */
    int *path;           /* the slot of each step */
    DwOpening *openings;
} DwSoundSlots;

/* A slot is locked where `keep` or the designer keeps its sound. `pool` is what is to be allocated.
 * `report` measures `document`, and must outlive the slots. */
DwSoundSlots *dw_sound_slots_new(const DwDocument *document, const DwReport *report,
                                 const DwLibrary *pool, DwKeep keep);
void dw_sound_slots_free(DwSoundSlots *slots);

/* A reference to the document's level with the sounds that the slots have been allocated. */
void *dw_sound_slots_apply(const DwSoundSlots *slots, const DwDocument *document,
                           const DwLibrary *pool);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwSoundSlots, dw_sound_slots_free)
