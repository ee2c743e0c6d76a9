#pragma once

#include "app/cli/arguments.h"
#include "app/cli/intent.h"
#include "app/cli/sounds_options.h"

/* The COMMON options of every generator, as typed; NULL where one was not given. */
typedef struct {
    char *seed, *threads, *count, *output;
    const DwIntentArguments *intent; /* borrowed: a frame there gives each seed its own curve */
    const DwSoundSetup *sounds;      /* with its shelf stocked */
    /* Optional: writes a single result in place of dw_document_save(). */
    bool (*save)(const DwDocument *document, const char *path, GError **error);
    /* Optional: makes notes on a result. Any thread may call it. */
    void (*remark)(const DwDocument *document, const char *path);
} DwCommonArguments;

/* Parses a generator's command line: `usage`, whose tables hold its own options, together with
 * those for the intent, the sounds and the output. Returns the operands. */
GStrv dw_generator_arguments_parse(const DwUsage *usage, char **arguments,
                                   DwIntentArguments *intent, DwSoundArguments *sounds,
                                   DwCommonArguments *common, GError **error);
void dw_common_arguments_clear(DwCommonArguments *arguments);

/* The request behind --from. With nothing changed, it means a new level inside the same outline. */
DwRequest dw_request_from_document(const DwDocument *source, const DwIntent *intent, bool afresh);

/* Generates and saves one document, or a folder of them. `source` may be NULL. */
bool dw_generate(const DwKind *kind, const DwRequest *request, const DwDocument *source,
                 const DwCommonArguments *arguments, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DwCommonArguments, dw_common_arguments_clear)
