#include "app/cli/generate.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "core/base/workers.h"
#include "core/document/format.h"
#include "core/document/search.h"
#include "core/document/sounds.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdatomic.h>
#include <stdio.h>

enum {
    MAX_COUNT = 1000000
};

GStrv dw_generator_arguments_parse(const DwUsage *usage, char **arguments,
                                   DwIntentArguments *intent, DwSoundArguments *sounds,
                                   DwCommonArguments *common, GError **error) {
    const GOptionEntry common_options[] = {
        {"seed", 0, 0, G_OPTION_ARG_FILENAME, &common->seed,
         N_("The same seed gives the same level"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_FILENAME, &common->threads,
         N_("Threads to use; 0, the default, uses every core"), "N"},
        {"count", 0, 0, G_OPTION_ARG_FILENAME, &common->count,
         N_("Make a folder of SEED.dread files, from --seed up"), "N"},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &common->output,
         N_("The document or folder to write; - is standard output"), N_("OUT")},
        {0},
    };
    g_autofree GOptionEntry *intent_options = dw_intent_arguments_options(intent);
    g_autofree GOptionEntry *sound_options = dw_sound_arguments_options(sounds);
    g_autoptr(GPtrArray) tables = g_ptr_array_new_null_terminated(0, NULL, true);
    g_ptr_array_add(tables, intent_options);
    for (const GOptionEntry *const *own = usage->options; *own; own++)
        g_ptr_array_add(tables, (gpointer)*own);
    g_ptr_array_add(tables, sound_options);
    g_ptr_array_add(tables, (gpointer)common_options);
    DwUsage whole = *usage;
    whole.options = (const GOptionEntry *const *)tables->pdata;
    return dw_arguments_parse(&whole, arguments, error);
}

void dw_common_arguments_clear(DwCommonArguments *arguments) {
    g_free(arguments->seed);
    g_free(arguments->threads);
    g_free(arguments->count);
    g_free(arguments->output);
}

DwRequest dw_request_from_document(const DwDocument *source, const DwIntent *intent, bool afresh) {
    DwRequest request = dw_request_for_change(&source->intent, intent);
    DwIntent rewished = source->intent;
    rewished.journey = intent->journey;
    if (afresh)
        request.approach = DW_APPROACH_AFRESH;
    else if (request.edits == 0 && intent->model == DW_MODEL_PACED &&
             (source->intent.model != DW_MODEL_PACED ||
              !dw_intent_equal(&rewished, &source->intent)))
        request.approach = DW_APPROACH_ADAPT;
    else if (request.edits == 0 && intent->model == source->intent.model)
        request.approach = DW_APPROACH_REBUILD;
    request.intent.seed += request.approach != DW_APPROACH_ADAPT;
    return request;
}

static void show_progress(const char *format, int done, int total) {
    g_autofree char *text = g_strdup_printf(format, done, total);
    fprintf(stderr, "\r%s\033[K", text);
}

static void end_progress(void) {
    if (dw_system_stderr_is_terminal())
        fputs("\r\033[K", stderr);
}

static void show_generation(DwGeneration figures, int length, void *data) {
    show_progress(_("Generation %d of %d"), figures.generation, length);
}

static DwDocument *generate(const DwKind *kind, const DwRequest *request, const DwDocument *source,
                            const DwSoundSetup *sounds, DwProgressFunc progress, GError **error) {
    if (source && dw_sound_setup_equal(&source->sounds, sounds)) {
        g_autoptr(DwDocument) stocked = dw_document_with_sound_setup(source, sounds, DW_KEEP_ALL);
        return dw_document_generate(kind, request, stocked, progress, NULL, error);
    }
    g_autoptr(DwDocument) document =
        dw_document_generate(kind, request, source, progress, NULL, error);
    const bool same_sounds = source && dw_shelf_equal(source->sounds.shelf, sounds->shelf);
    return document ? dw_document_with_sound_setup(document, sounds,
                                                   same_sounds ? DW_KEEP_MISSING : DW_KEEP_FITTING)
                    : NULL;
}

/* Returns what gave way in a frame, or NULL. */
static char *settle_curve(DwRequest *request, const DwDocument *source,
                          const DwCommonArguments *arguments) {
    g_auto(DwFraming) framing = {0};
    dw_intent_arguments_frame(arguments->intent, source, &request->intent, &framing);
    if (!framing.trail)
        return NULL;
    request->edits = request->intent.curve.count;
    return dw_framing_explain(&framing);
}

static bool generate_one(const DwKind *kind, DwRequest *request, const DwDocument *source,
                         const DwCommonArguments *arguments, GError **error) {
    const char *path = arguments->output;
    g_autofree char *note = settle_curve(request, source, arguments);
    g_autoptr(DwDocument) document =
        generate(kind, request, source, arguments->sounds,
                 dw_system_stderr_is_terminal() ? show_generation : NULL, error);
    end_progress();
    if (!document)
        return false;
    if (arguments->remark)
        arguments->remark(document, path);
    if (g_str_equal(path, "-")) {
        g_autofree char *text = dw_document_print(document);
        dw_print("%s", text);
        return true;
    }
    if (!(arguments->save ? arguments->save : dw_document_save)(document, path, error))
        return false;
    g_autoptr(DwReport) report = dw_report_new(document);
    g_autofree char *summary = dw_report_summary(report);
    dw_print("%s: %s\n", path, summary);
    if (arguments->intent->frame)
        dw_print("%s%s%s\n", dw_frame_sentence(request->intent.frame), note ? " " : "",
                 note ? note : "");
    return true;
}

/* Documents wait in a staging folder until all are made, so that a failure leaves none behind. */
typedef struct {
    const DwKind *kind;
    const DwRequest *request;
    const DwDocument *source;
    const DwCommonArguments *arguments;
    const char *folder, *staging;
    int count;
    atomic_int done;
    GMutex mutex;
    int failed_index; /* the lowest that has failed, so the error does not depend on timing */
    GError *error;
} Batch;

static char *batch_path(const Batch *batch, const char *folder, int index) {
    return g_strdup_printf("%s/%u.dread", folder, batch->request->intent.seed + (uint32_t)index);
}

static void generate_member(int index, int worker, void *data) {
    Batch *batch = data;
    if (index > g_atomic_int_get(&batch->failed_index))
        return;
    DwRequest request = *batch->request;
    request.intent.seed += (uint32_t)index;
    g_free(settle_curve(&request, batch->source, batch->arguments));
    request.threads = batch->count > 1 ? 1 : request.threads;
    g_autoptr(GError) error = NULL;
    g_autoptr(DwDocument) document =
        generate(batch->kind, &request, batch->source, batch->arguments->sounds, NULL, &error);
    g_autofree char *path = batch_path(batch, batch->staging, index);
    g_autofree char *destination = batch_path(batch, batch->folder, index);
    if (document && batch->arguments->remark)
        batch->arguments->remark(document, destination);
    if (!document || !dw_document_save_for(document, path, destination, &error)) {
        G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&batch->mutex);
        if (index < batch->failed_index) {
            g_atomic_int_set(&batch->failed_index, index);
            g_clear_error(&batch->error);
            batch->error = g_steal_pointer(&error);
        }
    }
    const int done = atomic_fetch_add(&batch->done, 1) + 1;
    if (worker == 0 && dw_system_stderr_is_terminal())
        show_progress(_("Level %d of %d"), done, batch->count);
}

static bool fail_to_write(GError **error, const char *path) {
    const char *reason = g_strerror(errno);
    g_autofree char *name = g_filename_display_name(path);
    return DW_FAIL(error, DW_ERROR_FILE, _("Cannot write %s: %s"), name, reason);
}

static bool generate_batch(Batch *batch, const char *folder, GError **error) {
    const bool existed = g_file_test(folder, G_FILE_TEST_EXISTS);
    g_autofree char *staging = g_build_filename(folder, ".dreadwright-XXXXXX", NULL);
    if (g_mkdir_with_parents(folder, 0777) != 0 || !g_mkdtemp(staging))
        return fail_to_write(error, folder);
    batch->folder = folder;
    batch->staging = staging;
    g_autoptr(DwWorkers) workers = dw_workers_new(batch->request->threads);
    dw_workers_run(workers, batch->count, generate_member, batch);
    end_progress();
    for (int index = 0; index < batch->count; index++) {
        g_autofree char *from = batch_path(batch, staging, index);
        g_autofree char *to = batch_path(batch, folder, index);
        if (!batch->error && g_rename(from, to) != 0)
            (void)fail_to_write(&batch->error, to);
        if (batch->error)
            g_unlink(from);
    }
    g_rmdir(staging);
    if (batch->error) {
        if (!existed)
            g_rmdir(folder);
        g_propagate_error(error, batch->error);
        return false;
    }
    dw_print(DW_PLURAL("%s: %d level\n", "%s: %d levels\n", batch->count), folder, batch->count);
    return true;
}

bool dw_generate(const DwKind *kind, const DwRequest *request, const DwDocument *source,
                 const DwCommonArguments *arguments, GError **error) {
    g_assert(kind && request && arguments->intent && arguments->sounds);
    g_assert(!source || source->kind == kind);
    if (!arguments->output)
        return DW_FAIL(error, DW_ERROR_USAGE, _("say where to write with -o"));
    gint64 seed = request->intent.seed;
    gint64 threads = 0;
    gint64 count = 0;
    if (!dw_argument_number("--seed", arguments->seed, 0, UINT32_MAX, &seed, error) ||
        !dw_argument_number("--threads", arguments->threads, 0, DW_MAX_THREADS, &threads, error) ||
        !dw_argument_number("--count", arguments->count, 1, MIN(MAX_COUNT, UINT32_MAX - seed + 1),
                            &count, error))
        return false;
    DwRequest seeded = *request;
    seeded.intent.seed = (uint32_t)seed;
    seeded.threads = (int)threads;
    if (count == 0)
        return generate_one(kind, &seeded, source, arguments, error);
    if (g_str_equal(arguments->output, "-"))
        return DW_FAIL(error, DW_ERROR_USAGE, _("--count needs a folder to write to"));
    Batch batch = {
        kind, &seeded, source, arguments, .count = (int)count, .failed_index = (int)count};
    g_mutex_init(&batch.mutex);
    const bool done = generate_batch(&batch, arguments->output, error);
    g_mutex_clear(&batch.mutex);
    return done;
}
