#include "core/base/table.h"

#include "core/base/memory.h"
#include "core/base/random.h"

static DwTable *parse_text(const char *text, const char *name, DwTableCommas commas,
                           GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return dw_table_parse(bytes, name, commas, error);
}

/* "LINE:cell/cell" for each row. */
static char *describe(const DwTable *table) {
    GString *text = g_string_new(NULL);
    for (int row = 0; row < table->row_count; row++) {
        g_autofree char *cells = g_strjoinv("/", table->rows[row].cells);
        g_string_append_printf(text, "%s%d:%s", row ? " " : "", table->rows[row].line, cells);
    }
    return g_string_free(text, FALSE);
}

static void check(const char *text, DwTableCommas commas, const char *expected) {
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTable) table = parse_text(text, "t", commas, &error);
    g_assert_no_error(error);
    g_autofree char *found = describe(table);
    g_assert_cmpstr(found, ==, expected);
}

static void check_refused(const char *text, int code, const char *start) {
    g_autoptr(GError) error = NULL;
    g_assert_null(parse_text(text, "t", DW_TABLE_COMMAS_UNKNOWN, &error));
    g_assert_error(error, DW_ERROR, code);
    g_assert_true(g_str_has_prefix(error->message, start));
}

static void test_forms(void) {
    static const char *const cases[][2] = {
        {"", ""},
        {"a,b\r\n\r\n c , d ,,\r\n,,", "1:a/b 3:c/d"},
        {"0,5;1,5\n2;3", "1:0,5/1,5 2:2/3"},
        {"\ta\tb c\n\t\td", "1:a/b c 2:/d"},
        {"| a | b |\n|---|:--|\n| 1 | 2 |", "1:a/b 3:1/2"},
        {"0  1 2\n3 4 5", "1:0/1/2 2:3/4/5"},
        {"0,5 1,5 2", "1:0,5/1,5/2"},
        {"```csv\na,b\n```", "2:a/b"},
        {"0, 1, 2", "1:0/1/2"},
        {"sep=,\n1,5", "2:1/5"},
        {"room,tension\n1,5", "1:room/tension 2:1/5"},
        {"# a; note\nMy title; draft\na,b\nc,d", "2:My title; draft 3:a/b 4:c/d"},
        {"\"a\nb\",\"c;\"\"d\"\"\"\n5\" nail,\"f;\"", "1:a\nb/c;\"d\" 3:5\" nail/f;"},
        {"\xef\xbb\xbf'=a,'tis\xc2\xa0", "1:=a/'tis"},
    };
    for (int i = 0; i < DW_COUNT(cases); i++)
        check(cases[i][0], DW_TABLE_COMMAS_UNKNOWN, cases[i][1]);
}

static void test_doubts_and_limits(void) {
    check_refused("tension\n1,5\n2\n0,25", DW_ERROR_IMPOSSIBLE, "t:2: ");
    check("1,5\n2", DW_TABLE_COMMAS_DECIMAL, "1:1,5 2:2");
    check("1,5\n2", DW_TABLE_COMMAS_SEPARATE, "1:1/5 2:2");
    check_refused("a,b\ncaf\x81,c", DW_ERROR_INPUT, "t:2: ");
    check_refused("a,b\nc,\"d\ne,f", DW_ERROR_INPUT, "t:2: ");
    g_autofree char *wide = g_strnfill(DW_TABLE_MAX_COLUMNS + 1, ';');
    check_refused(wide, DW_ERROR_LIMIT, "t:1: ");
}

static void test_numbers(void) {
    g_autoptr(DwTable) table =
        parse_text("−1,5\t0,125\t1,234\tx", "t", DW_TABLE_COMMAS_UNKNOWN, NULL);
    double number = 0;
    g_assert_true(dw_table_number(table, 0, 0, &number, NULL));
    g_assert_cmpfloat(number, ==, -1.5);
    g_assert_true(dw_table_number(table, 0, 1, &number, NULL));
    g_assert_cmpfloat(number, ==, 0.125);
    for (int column = 2; column < 5; column++)
        g_assert_false(dw_table_number(table, 0, column, &number, NULL));
}

static void test_formulas_are_guarded(void) {
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    dw_table_write_text(&writer, "=1+1");
    dw_table_write_number(&writer, -0.5);
    dw_table_write_text(&writer, "@a,b");
    dw_table_end_row(&writer);
    g_assert_cmpstr(writer.text->str, ==, "'=1+1,-0.5,\"'@a,b\"\n");
}

static void test_round_trip(void) {
    static const char letters[] = "a1=+-@#'\",;|\t\n ";
    for (uint64_t seed = 0; seed < 2000; seed++) {
        DwRandom random = dw_random_stream(seed, 0, 0);
        g_auto(DwTableWriter) writer = dw_table_writer(seed % 2 ? ',' : '\t');
        char cells[6][6] = {0};
        for (int cell = 0; cell < 6; cell++) {
            for (int i = 0; i < 5; i++)
                cells[cell][i] = letters[dw_random_below(&random, i % 4 ? 15 : 12)];
            dw_table_write_text(&writer, cells[cell]);
            if (cell % 3 == 2)
                dw_table_end_row(&writer);
        }
        g_autoptr(DwTable) table = parse_text(writer.text->str, "t", DW_TABLE_COMMAS_UNKNOWN, NULL);
        g_assert_cmpint(table->row_count, ==, 2);
        for (int cell = 0; cell < 6; cell++)
            g_assert_cmpstr(dw_table_cell(table, cell / 3, cell % 3), ==, cells[cell]);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/forms", test_forms);
    g_test_add_func("/table/doubts-and-limits", test_doubts_and_limits);
    g_test_add_func("/table/numbers", test_numbers);
    g_test_add_func("/table/formulas-are-guarded", test_formulas_are_guarded);
    g_test_add_func("/table/round-trip", test_round_trip);
    return g_test_run();
}
