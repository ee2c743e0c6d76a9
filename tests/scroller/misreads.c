#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/scroller/accompany.h"
#include "core/scroller/column.h"
#include "core/scroller/edit/edit.h"
#include "core/scroller/ends.h"
#include "core/scroller/solver.h"
#include "core/scroller/text.h"
#include "core/scroller/voices.h"
#include "tests/scroller/levels.h"

static void what_is_reinterpreted_is_noted(void) {
    static const struct {
        const char *text, *rows, *note;
        DwLevelTextFormat format;
    } cases[] = {
        {"----\n-g--\nXXXX\n", "----/-g--/XXXX", NULL},
        {"----\n\n----\n\nXXXX\n", "----/----/XXXX", NULL},
        {"  ----\n  XXXX\n", "----/XXXX", NULL},
        {"-----\ne-pPe\n#####\n", "-----/e-pPe/#####", "a:2: *act as air: “e” “p” “P”"},
        {"-E-~\nXXXX\n", "-E-~/XXXX", "a:1: *act as air: “~”", DW_LEVEL_TEXT_VGLC},
        {"-x--\nxXx-\nXXXX\n", "----/-#--/XXXX", "a:1: “x” marks a path*", DW_LEVEL_TEXT_VGLC},
        {"----\n----\nxx-x\n", "----/----/xx-x", "a:3: *act as air: “x”"},
        {"----\nXXXX\n\n----\nXXXX\n", "----/XXXX/----/XXXX", "a:3: a blank line*"},
        {"----\n    \n----\nXXXX\n", "----/----/XXXX", "a:2: a blank line*"},
        {"----\n XXXX\n", "----/XXXX", "a:2: the rows are indented unevenly*"},
        {"-M-M-\nXXXXX\n", "-M-M-/XXXXX", "a:1: *more than one “M”*column 2*"},
        {"SS---\n-S---\nXXXXX\n", "SS---/-S---/XXXXX", "a:2: no “M”*column 3,*"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwNotes) notes = dw_notes_collect();
        g_autoptr(GBytes) file = g_bytes_new_static(cases[i].text, strlen(cases[i].text));
        g_autoptr(DwScroller) level = dw_scroller_parse_text(file, "a", NULL);
        assert_rows(level, cases[i].rows);
        g_assert_cmpint(level->form.format, ==, cases[i].format);
        g_autoptr(GBytes) written = dw_scroller_print_text(level, level->form.format);
        g_assert_true(g_bytes_equal(written, file));
        g_autofree char *note = dw_notes_text(notes);
        if (!note || !cases[i].note || !g_pattern_match_simple(cases[i].note, note))
            g_assert_cmpstr(note, ==, cases[i].note);
    }
}

static void the_pits_of_any_floor_stay(void) {
    for (const char *floor = "#SD%b"; *floor; floor++)
        for (int height = 1; height <= 2; height++) {
            g_autoptr(DwScroller) sketch = dw_scroller_new(30, 9);
            for (int x = 0; x < sketch->width; x++)
                dw_scroller_set_cell(sketch, x, height,
                                     (char)(x % 13 < 10 ? *floor : DW_EMPTY_CELL));
            dw_scroller_give_voices(sketch, dw_scroller_sounding_voices(sketch));
            const DwIntent intent = {.curve = {2, {0, 2}}, .seed = (uint32_t)height};
            g_autoptr(DwScroller) level = dw_scroller_complete(sketch, &intent);
            g_assert_true(dw_scroller_proof(level)->beatable);
            for (int x = 0; x < level->width; x++)
                g_assert_cmpint(dw_column_footing(level, x, 2), ==, x % 13 < 10 ? height : 0);
        }
}

static void unmarked_ends_are_in_the_open(void) {
    static const struct {
        const char *rows;
        int start, height, exit;
    } cases[] = {
        {"--------/SSSSS---/-S-SS---/-S-SS---/XXXXXXXX", 5, 2, 7},
        /* A doorway that leads out, a tunnel, and a walled level. */
        {"--------/SSS-----/--------/XXXXXXXX", 0, 2, 7},
        {"SSSSSSSS/--------/XXXXXXXX", 0, 2, 7},
        {"##----##/##----##/XXXXXXXX", 2, 2, 5},
        /* A cave under the ground, and an enemy in the first column. */
        {"--------/XXXXXXXX/--XXXXXX/XXXXXXXX", 0, 4, 7},
        {"--------/g-------/XXXXXXXX", 1, 2, 7},
    };
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwScroller) level = level_of(cases[i].rows);
        g_assert_cmpint(dw_scroller_start(level).x, ==, cases[i].start);
        g_assert_cmpint(dw_scroller_start(level).height, ==, cases[i].height);
        g_assert_cmpint(dw_scroller_exit(level).x, ==, cases[i].exit);
    }
}

void add_misread_tests(void) {
    g_test_add_func("/misreads/notes", what_is_reinterpreted_is_noted);
    g_test_add_func("/misreads/pits", the_pits_of_any_floor_stay);
    g_test_add_func("/misreads/ends", unmarked_ends_are_in_the_open);
}
