#pragma once

#include "core/sound/synth/reverb.h"

/* The fields of a DwSound that a recipe states. */
typedef struct {
    const char *name, *title, *instrument, *note;
    int octave;
    double tension, seconds;
} DwRecipeFacts;

/* How a built-in sound is made. */
typedef struct {
    DwRecipeFacts sound;
    void (*compose)(DwLoop *loop);
    DwSpace space;
} DwRecipe;

/* How many built-in sounds there are. */
int dw_catalogue_count(void);

/* The recipes run from the most tense to the calmest, as the built-in library does. */
const DwRecipe *dw_catalogue_recipe(int index);

/* The untranslated title of a built-in instrument tag, or NULL. */
const char *dw_catalogue_instrument_title(const char *instrument);
