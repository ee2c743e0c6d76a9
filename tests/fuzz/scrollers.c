#include "core/base/notes.h"
#include "core/document/document.h"
#include "core/scroller/accompany.h"
#include "core/scroller/kind.h"
#include "core/scroller/style.h"
#include "core/scroller/text.h"
#include "core/scroller/voices.h"
#include "tests/fuzz/harness.h"

enum {
    SKETCH_WIDTH = 16
};

bool dw_fuzz_platformer(GBytes *bytes) {
    G_GNUC_UNUSED g_autoptr(DwNotes) dropped = dw_notes_collect();
    g_autoptr(GError) error = NULL;
    g_autoptr(DwScroller) level = dw_scroller_parse_text(bytes, "fuzz.txt", &error);
    if (!dw_fuzz_accepted(level, error))
        return false;
    g_autoptr(DwVoices) voices = dw_scroller_split(level);
    dw_scroller_unref(dw_voices_rebuild(voices));
    g_autoptr(GBytes) same = dw_scroller_print_text(level, level->form.format);
    g_assert_true(g_bytes_equal(same, bytes));
    for (DwLevelTextFormat format = 0; format < DW_LEVEL_TEXT_COUNT; format++) {
        g_autoptr(GBytes) saved = dw_scroller_print_text(level, format);
        g_autoptr(DwScroller) again = dw_scroller_parse_text(saved, "saved.txt", &error);
        g_assert_no_error(error);
        g_assert_true(again->width == level->width && again->height == level->height);
    }
    DwIntent intent = dw_intent_defaults();
    intent.curve = dw_curve_resample(&intent.curve, level->stretch_count);
    g_autoptr(DwDocument) document =
        dw_document_new(&dw_scroller_kind, g_steal_pointer(&level), &intent);
    dw_report_free(dw_report_new(document));
    return true;
}

bool dw_fuzz_style(GBytes *bytes) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwStyle) style = dw_style_parse(bytes, "fuzz.dreadstyle", &error);
    if (!dw_fuzz_accepted(style, error))
        return false;
    g_autofree char *text = dw_style_print(style);
    g_autoptr(GBytes) saved = dw_fuzz_bytes(text);
    g_autoptr(DwStyle) again = dw_style_parse(saved, "saved.dreadstyle", &error);
    g_assert_no_error(error);
    g_assert_true(dw_style_equal(style, again));
    g_autoptr(DwScroller) sketch = dw_scroller_new(SKETCH_WIDTH, DW_SCROLLER_USUAL_HEIGHT);
    dw_scroller_set_style(sketch, style);
    const DwIntent intent = {.curve = {.count = 2, .values = {0, 2}},
                             .method = dw_style_method(style)};
    dw_scroller_unref(dw_scroller_complete(sketch, &intent));
    return true;
}
