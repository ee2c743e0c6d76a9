#include "core/scroller/rows.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

bool dw_scroller_check_size(int width, int height, GError **error) {
    if (height < DW_SCROLLER_MIN_SIDE || height > DW_SCROLLER_MAX_HEIGHT)
        return DW_FAIL(error, DW_ERROR_LIMIT, _("a side-scroller has from %d to %d rows"),
                       DW_SCROLLER_MIN_SIDE, DW_SCROLLER_MAX_HEIGHT);
    if (width < DW_SCROLLER_MIN_SIDE || width > DW_SCROLLER_MAX_WIDTH)
        return DW_FAIL(error, DW_ERROR_LIMIT,
                       _("a side-scroller has from %d to %d columns, not %d"), DW_SCROLLER_MIN_SIDE,
                       DW_SCROLLER_MAX_WIDTH, width);
    return true;
}

static bool check_row(const char *row, int width, GError **error) {
    int length = 0;
    for (; row[length]; length++)
        if (!g_ascii_isgraph(row[length]))
            return DW_FAIL(error, DW_ERROR_INPUT,
                           _("column %d holds U+%04X, which is no tile; air is “-”"), length + 1,
                           g_utf8_get_char(row + length));
    return length == width ||
           DW_FAIL(error, DW_ERROR_INPUT, _("this row is %d long, but the first is %d long"),
                   length, width);
}

DwScroller *dw_scroller_from_rows(const char *const *rows, int count, int *faulty, GError **error) {
    const int width = count > 0 ? (int)strlen(rows[0]) : 0;
    for (*faulty = 0; *faulty < count; ++*faulty)
        if (!check_row(rows[*faulty], width, error))
            return NULL;
    *faulty = count > DW_SCROLLER_MAX_HEIGHT ? DW_SCROLLER_MAX_HEIGHT : 0;
    if (!dw_scroller_check_size(width, count, error))
        return NULL;
    DwScroller *level = dw_scroller_new(width, count);
    for (int row = 0; row < count; row++)
        DW_COPY(level->cells + row * width, rows[row], width);
    return level;
}
