#include "core/document/curves.h"
#include "core/document/format.h"
#include "core/document/history.h"
#include "core/document/recovery.h"
#include "core/document/search.h"
#include "core/manor/edit/document.h"
#include "core/manor/kind.h"
#include "tests/support/manors.h"

#include <glib/gstdio.h>

static DwDocument *generate(void) {
    const DwIntent intent = dw_intent_defaults();
    const DwRequest request = dw_request_defaults(&intent);
    return dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
}

static void assert_prints(const DwDocument *document, const char *expected) {
    g_autofree char *text = dw_document_print(document);
    g_assert_cmpstr(text, ==, expected);
}

static void random_edits_undo_to_the_same_bytes(void) {
    g_autoptr(DwDocument) first = generate();
    DwRandom random = {13};
    for (int trial = 0; trial < 30; trial++) {
        g_autoptr(DwHistory) history = dw_history_new(first);
        g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
        g_ptr_array_add(texts, dw_document_print(first));
        while (texts->len < 40) {
            const DwEdit edit = random_edit(dw_history_current(history)->level, &random);
            g_autoptr(DwDocument) edited =
                dw_document_edit(dw_history_current(history), &edit, 1, trial % 2);
            dw_history_amend(history, edited);
            dw_history_commit(history);
            g_autofree char *text = dw_document_print(edited);
            /* However broken the level, it saves and opens as it is. */
            g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
            g_autoptr(DwDocument) reopened = dw_document_parse(bytes, "f", NULL);
            assert_prints(reopened, text);
            if (!g_str_equal(text, g_ptr_array_index(texts, texts->len - 1)))
                g_ptr_array_add(texts, g_steal_pointer(&text));
        }
        for (guint step = texts->len; step-- > 0; dw_history_undo(history))
            assert_prints(dw_history_current(history), g_ptr_array_index(texts, step));
        for (guint step = 0; step < texts->len; step++, dw_history_redo(history))
            assert_prints(dw_history_current(history), g_ptr_array_index(texts, step));
    }
}

static void a_drawn_house_is_only_furnished(void) {
    g_autoptr(DwManor) house = dw_manor_new_empty(24, 18);
    g_autoptr(DwDocument) empty = document_of(house, &(DwCurve){3, .values = {0, 1.25, 0.5}});
    const DwEdit edits[] = {{DW_EDIT_SPLIT, .wall = {17, 5, 1, 0}},
                            {DW_EDIT_SPLIT, .wall = {19, 5, 1, 0}}};
    g_autoptr(DwDocument) drawn = dw_document_edit(empty, edits, 2, true);
    g_autoptr(DwDocument) furnished = dw_document_furnish(drawn);
    g_autoptr(DwReport) report = dw_report_new(furnished);
    DwCurve curve = {0};
    g_assert_true(dw_report_to_curve(report, &curve) &&
                  dw_curve_equal(&curve, &empty->intent.curve));
    g_assert_cmpuint(report->problems->len, ==, 0);
    assert_locks_kept(drawn->level, furnished->level);
}

static void only_abandoned_work_is_offered(void) {
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_auto(DwUnsaved) work = {generate(), g_strdup("/a\nb/\xff.dread"), g_strdup("stamp")};
    g_auto(DwUnsaved) found = {0};
    DwRecovery *owner = dw_recovery_new(folder);
    g_assert_true(dw_recovery_write(owner, &work, NULL));
    g_assert_null(dw_recovery_claim(folder, &found));
    dw_recovery_free(owner);
    g_autoptr(DwRecovery) heir = dw_recovery_claim(folder, &found);
    g_assert_true(dw_document_equal(found.document, work.document));
    g_assert_cmpstr(found.path, ==, work.path);
    g_assert_cmpstr(found.stamp, ==, work.stamp);
    dw_recovery_discard(heir);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edits/undo", random_edits_undo_to_the_same_bytes);
    g_test_add_func("/edits/drawn-house", a_drawn_house_is_only_furnished);
    g_test_add_func("/edits/recovery", only_abandoned_work_is_offered);
    return g_test_run();
}
