#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/document/format.h"
#include "core/document/history.h"
#include "core/document/run.h"
#include "core/document/search.h"
#include "core/manor/kind.h"
#include "tests/support/manors.h"

static GString *read_sample(const char *name) {
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "document", "samples", name, NULL), &text, NULL, NULL));
    return g_string_new(text);
}

static DwDocument *parse(const GString *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text->str, text->len);
    return dw_document_parse(bytes, "f", error);
}

static const char *const full_samples[] = {"version-1-full.dread", "version-2-full.dread"};

static void every_key_survives_byte_for_byte(void) {
    for (int i = 0; i < DW_COUNT(full_samples); i++) {
        g_autoptr(GString) text = read_sample(full_samples[i]);
        g_autoptr(DwDocument) document = parse(text, NULL);
        g_autofree char *printed = dw_document_print(document);
        g_assert_cmpstr(printed, ==, text->str);
    }
}

static void absent_keys_get_defaults(void) {
    g_autoptr(GString) text = read_sample("version-1-bare.dread");
    g_autoptr(DwDocument) document = parse(text, NULL);
    g_autoptr(DwReport) report = dw_report_new(document);
    g_assert_true(document->intent.model == DW_MODEL_FINE &&
                  document->intent.method == DW_METHOD_DEFAULT);
    g_assert_cmpint(report->path_length, ==, 3);
    g_assert_cmpint(report->places[report->path[1]].id, ==, 9);
    g_assert_cmpfloat(report->error, ==, 0);
    g_assert_cmpuint(report->problems->len, ==, 0);
    for (int place = 0; place < report->place_count; place++)
        g_assert_cmpint(dw_library_find(dw_library_builtin(), report->places[place].sound), >=, 0);
}

static void faults_name_their_line(void) {
    static const char *const cases[][3] = {
        {"\"dreadwright\"", "\"tiled\"", "f:2: this is not a Dreadwright"},
        {"\"version\": 1", "\"version\": 3", "f:3: this document is version 3"},
        {"\"kind\": \"manor\"", "\"kind\": \"maze\"", "f:4: kind: “maze”"},
        {"0.5]", "50]", "f:5: point 3 of the curve is 50"},
        {"0.5]", "\"0,5\"]", "f:5: point 3 of the curve is not a number"},
        {"\"start\": 4", "\"start\": 5", "f:7: the start, room 5,"},
        {"\"start\": 4,", "", "f:6: “start” is missing"},
        {"2, 2, 2]\n", "2, 2]\n", "f:12: row 4"},
        {"[-1, 7,", "[-1, 8,", "f:11: room 8 has tiles"},
        {"{\"id\": 7}", "{\"id\": 4}", "f:18: two rooms have the id 4"},
        {"{\"id\": 7}", "{\"id\": 7, \"lights\": true}", "f:18: “lights” must be"},
        {"{\"id\": 7}", "{\"id\": 7, \"locks\": [\"roof\"]}", "f:18: locks: “roof”"},
        {"[5, 2]", "[5, 4]", "f:22: a door’s “b”"},
        {"{\"id\": 4},", "{\"id\": 4}", "f:16:"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(GString) text = read_sample("version-1-bare.dread");
        g_assert_cmpuint(g_string_replace(text, cases[i][0], cases[i][1], 1), ==, 1);
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(text, &error));
        g_autofree char *head = g_strndup(error->message, strlen(cases[i][2]));
        g_assert_cmpstr(head, ==, cases[i][2]);
    }
}

static void damaged_files_are_refused_or_stable(void) {
    static const char letters[] = "0123456789-,:[]{}\"e. ";
    DwRandom random = {7};
    int opened = 0;
    for (int trial = 0; trial < 3600; trial++) {
        g_autoptr(GString) text = read_sample(full_samples[trial >= 3000]);
        text->str[dw_random_below(&random, (int)text->len)] =
            letters[dw_random_below(&random, DW_COUNT(letters) - 1)];
        g_autoptr(GError) error = NULL;
        g_autoptr(DwDocument) document = parse(text, &error);
        g_assert_true(!document != !error);
        if (!document)
            continue;
        g_autofree char *printed = dw_document_print(document);
        g_autoptr(DwDocument) again = parse(g_string_assign(text, printed), NULL);
        g_assert_true(dw_document_equal(document, again));
        opened++;
    }
    g_assert_cmpint(opened, >, 300);
}

static void amend_seed(DwHistory *history, uint32_t seed) {
    g_autoptr(DwDocument) document = dw_document_copy(dw_history_current(history));
    document->intent.seed = seed;
    dw_history_amend(history, document);
}

static void a_drag_is_one_step(void) {
    g_autoptr(GString) text = read_sample("version-1-bare.dread");
    g_autoptr(DwDocument) first = parse(text, NULL);
    g_autoptr(DwHistory) history = dw_history_new(first);
    amend_seed(history, 2);
    amend_seed(history, 3);
    dw_history_undo(history);
    g_assert_true(dw_history_current(history) == first && !dw_history_can_undo(history));
    /* A drag that ends where it began must not cost the redo. */
    amend_seed(history, 9);
    amend_seed(history, 1);
    dw_history_commit(history);
    dw_history_redo(history);
    g_assert_cmpuint(dw_history_current(history)->intent.seed, ==, 3);
    g_assert_false(dw_history_can_redo(history));
}

static DwRunNews await(DwRun *run, GArray *figures, DwDocument **newest) {
    for (;; g_usleep(500)) {
        const DwRunNews news = dw_run_take_news(run, figures);
        if (news.document) {
            g_clear_pointer(newest, dw_document_unref);
            *newest = news.document;
        }
        if (news.idle || news.finished)
            return news;
    }
}

static void a_paced_run_is_the_same_run(void) {
    const DwIntent intent = dw_intent_defaults();
    DwRequest request = dw_request_defaults(&intent);
    g_autoptr(DwDocument) source =
        dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
    request.intent.seed = 8;
    g_autoptr(DwDocument) direct =
        dw_document_generate(&dw_manor_kind, &request, source, NULL, NULL, NULL);
    g_autoptr(GArray) figures = g_array_new(FALSE, FALSE, sizeof(DwGeneration));
    g_autoptr(DwDocument) newest = NULL;
    g_autoptr(DwRun) run = dw_run_start(&request, source);
    dw_run_allow(run, 7);
    g_assert_false(await(run, figures, &newest).finished);
    g_assert_cmpuint(figures->len, ==, 8);
    dw_run_allow(run, 100);
    g_assert_true(await(run, figures, &newest).finished);
    for (int i = 0; i <= 100; i++)
        g_assert_cmpint(g_array_index(figures, DwGeneration, i).generation, ==, i);
    g_assert_true(dw_document_equal(newest, direct));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/round-trip", every_key_survives_byte_for_byte);
    g_test_add_func("/document/defaults", absent_keys_get_defaults);
    g_test_add_func("/document/faults", faults_name_their_line);
    g_test_add_func("/document/damaged", damaged_files_are_refused_or_stable);
    g_test_add_func("/document/history", a_drag_is_one_step);
    g_test_add_func("/document/paced-run", a_paced_run_is_the_same_run);
    return g_test_run();
}
