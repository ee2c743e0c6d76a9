/* Files that hold a table, but not as plain text. */
#include "core/base/table_scan.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    HEAD_BYTES = 1024
};

static bool has_workbook_name(const char *name) {
    return g_regex_match_simple("\\.(xl[st][xmb]?|f?ods|numbers|gnumeric|gsheet)/?$", name,
                                G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static bool refuse_workbook(const char *name, GError **error) {
    return DW_FAIL(error, DW_ERROR_INPUT,
                   _("%s: this is a workbook, which cannot be read; open it in your spreadsheet "
                     "program and save the sheet as CSV"),
                   name);
}

bool dw_table_check_format(GBytes *bytes, const char *name, GError **error) {
    /* Zip holds Excel's, LibreOffice's and Numbers' workbooks; the second held Excel's before. */
    static const char *const containers[] = {"PK\x03\x04", "\xd0\xcf\x11\xe0"};
    static const char *const formatted[] = {"%PDF-", "{\\rtf", "<?xml",  "<!DOCTYPE", "<!doctype",
                                            "<html", "<HTML",  "<table", "\x1f\x8b"};
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *head = g_strndup(size ? data : "", MIN(size, HEAD_BYTES));
    const char *start = head + (g_str_has_prefix(head, "\xef\xbb\xbf") ? 3 : 0);
    bool is_container = false, is_formatted = false;
    for (int i = 0; i < DW_COUNT(containers); i++)
        is_container |= g_str_has_prefix(head, containers[i]);
    for (int i = 0; i < DW_COUNT(formatted); i++)
        is_formatted |= g_str_has_prefix(start, formatted[i]);
    if (!is_container && !is_formatted)
        return true;
    const bool is_other =
        g_regex_match_simple("\\.(zip|docx?|odt|pages)$", name, G_REGEX_CASELESS | G_REGEX_RAW, 0);
    if (has_workbook_name(name) || (is_container && !is_other) || strstr(head, "spreadsheet"))
        return refuse_workbook(name, error);
    return DW_FAIL(error, DW_ERROR_INPUT,
                   _("%s: this is a formatted or packed file; save the table in it as CSV or as "
                     "plain text"),
                   name);
}

GBytes *dw_table_read_file(const char *path, gsize limit, GError **error) {
    g_assert(path);
    g_autoptr(GError) fault = NULL;
    GBytes *bytes = dw_file_read(path, limit, &fault);
    g_autofree char *name = g_filename_display_name(path);
    /* A workbook may be past the limit, or be a folder, as some of Numbers' are. */
    if (fault && has_workbook_name(name) &&
        (fault->code == DW_ERROR_LIMIT || g_file_test(path, G_FILE_TEST_IS_DIR)))
        refuse_workbook(name, error);
    else if (fault)
        g_propagate_error(error, g_steal_pointer(&fault));
    return bytes;
}
