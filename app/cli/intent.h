#pragma once

#include "core/document/document.h"
#include "core/tension/frames/search.h"

/* The INTENT options, as typed; NULL where one was not given. */
typedef struct {
    char *curve, *curve_file, *commas, *shape, *frame, *rooms, *model, *method;
    gboolean rescale;
    bool offers_paced; /* set by a command that has a use for that model */
} DwIntentArguments;

/* A table of options that fills `arguments`, or of only those that do not give a curve. The caller
 * frees it. */
GOptionEntry *dw_intent_arguments_options(DwIntentArguments *arguments);
GOptionEntry *dw_intent_arguments_search_options(DwIntentArguments *arguments);
void dw_intent_arguments_clear(DwIntentArguments *arguments);

/* Changes `intent` as the options say. With `required`, they must give a curve. A frame only sets
 * the curve's length here, since its values depend on the seed. */
bool dw_intent_arguments_apply(const DwIntentArguments *arguments, bool required, DwIntent *intent,
                               GError **error);

/* If the options gave a frame, finds its curve for the intent's seed and the locks of `source`,
 * which may be NULL, and fills in `framing`. */
void dw_intent_arguments_frame(const DwIntentArguments *arguments, const DwDocument *source,
                               DwIntent *intent, DwFraming *framing);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwIntentArguments, dw_intent_arguments_clear)
