#include "core/experiment/study.h"

const DwMethod dw_study_methods[DW_METHOD_COUNT] = {DW_METHOD_PAPER, DW_METHOD_DEFAULT};

typedef struct {
    DwStudy *study;
    DwTrialFunc trial;
    void *data;
    double share; /* of one trial */
    int failed;   /* the first trial that did, or the count */
    GError *error;
} Trials;

bool dw_study_advance(DwStudy *study, double share) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&study->mutex);
    const int before = (int)(1000 * study->done);
    study->done = MIN(1, study->done + share);
    if (study->options.progress && (int)(1000 * study->done) > before)
        study->options.progress(study->done, study->options.progress_data);
    return !g_cancellable_is_cancelled(study->options.cancellable);
}

static void run_trial(int index, int worker, void *data) {
    Trials *trials = data;
    if (index > g_atomic_int_get(&trials->failed) ||
        g_cancellable_is_cancelled(trials->study->options.cancellable))
        return;
    g_autoptr(GError) error = NULL;
    if (trials->trial(index, worker, trials->data, &error)) {
        dw_study_advance(trials->study, trials->share);
        return;
    }
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&trials->study->mutex);
    if (index < g_atomic_int_get(&trials->failed)) {
        g_atomic_int_set(&trials->failed, index);
        g_clear_error(&trials->error);
        trials->error = g_steal_pointer(&error);
    }
}

bool dw_study_run_trials(DwStudy *study, int count, double share, DwTrialFunc trial, void *data,
                         GError **error) {
    g_assert(count >= 0 && share >= 0 && share <= 1);
    Trials trials = {study, trial, data, share / count, count};
    dw_workers_run(study->workers, count, run_trial, &trials);
    if (!trials.error)
        return !g_cancellable_set_error_if_cancelled(study->options.cancellable, error);
    g_propagate_error(error, trials.error);
    return false;
}

DwIntent dw_study_intent(const DwStudy *study, DwMethod method, int trial) {
    g_assert(method < DW_METHOD_COUNT && trial >= 0);
    DwIntent intent = dw_intent_defaults();
    intent.method = method;
    intent.seed = study->options.seed + (uint32_t)trial;
    if (method == DW_METHOD_PAPER)
        intent.model = DW_MODEL_CLASSIC;
    return intent;
}

DwRequest dw_study_request(const DwIntent *intent, int width, int height) {
    DwRequest request = dw_request_defaults(intent);
    request.intent.auto_size = !width;
    request.width = width;
    request.height = height;
    request.threads = 1;
    return request;
}

DwSeries dw_study_series(DwMethod method, DwMark mark) {
    return method == DW_METHOD_PAPER ? (DwSeries){mark, DW_INK_PAPER, "The paper’s method"}
                                     : (DwSeries){mark, DW_INK_DEFAULT, "The default method"};
}

static void start_paragraph(DwStudy *study) {
    if (study->summary->len)
        g_string_append_c(study->summary, '\n');
}

void dw_study_say(DwStudy *study, const char *format, ...) {
    start_paragraph(study);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(study->summary, format, arguments);
    va_end(arguments);
    g_string_append_c(study->summary, '\n');
}

void dw_study_show(DwStudy *study, const DwFindings *findings) {
    start_paragraph(study);
    dw_findings_print(findings, study->summary);
}

static char *path_of(const DwStudy *study, const char *part, const char *extension) {
    g_autofree char *stem = g_strjoin("-", study->experiment->name, part, NULL);
    g_autofree char *name = g_strconcat(stem, extension, NULL);
    return g_build_filename(study->options.folder, name, NULL);
}

void dw_study_keep_table(DwStudy *study, const char *part, const DwFindings *findings) {
    if (!study->options.folder)
        return;
    g_ptr_array_add(study->paths, path_of(study, part, ".csv"));
    g_ptr_array_add(study->contents, dw_findings_to_csv(findings));
}

bool dw_study_keep_plot(DwStudy *study, const char *part, const DwPlot *plot, GError **error) {
    if (!study->options.folder)
        return true;
    GBytes *png = dw_plot_render(plot, error);
    if (!png)
        return false;
    int index = 0;
    while (index < (int)study->paths->len && g_str_has_suffix(study->paths->pdata[index], ".png"))
        index++;
    g_ptr_array_insert(study->paths, index, path_of(study, part, ".png"));
    g_ptr_array_insert(study->contents, index, png);
    return true;
}
