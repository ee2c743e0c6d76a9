#include "core/grounds/fault.h"

typedef struct {
    int x, y;
} DwGroundsErrorPrivate;

static void dw_grounds_error_private_init(DwGroundsErrorPrivate *cell) {
    *cell = (DwGroundsErrorPrivate){-1, -1};
}

static void dw_grounds_error_private_copy(const DwGroundsErrorPrivate *from,
                                          DwGroundsErrorPrivate *to) {
    *to = *from;
}

static void dw_grounds_error_private_clear(DwGroundsErrorPrivate *cell) {
}

G_DEFINE_EXTENDED_ERROR(DwGroundsError, dw_grounds_error)

bool dw_grounds_fail(GError **error, DwErrorCode code, int x, int y, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    GError *fault = g_error_new_valist(DW_GROUNDS_ERROR, (int)code, format, arguments);
    va_end(arguments);
    DwGroundsErrorPrivate *cell = dw_grounds_error_get_private(fault);
    if (cell)
        *cell = (DwGroundsErrorPrivate){x, y};
    g_propagate_error(error, fault);
    return false;
}

bool dw_grounds_error_cell(const GError *error, int *x, int *y) {
    const DwGroundsErrorPrivate *cell =
        error && error->domain == DW_GROUNDS_ERROR ? dw_grounds_error_get_private(error) : NULL;
    if (!cell)
        return false;
    *x = cell->x;
    *y = cell->y;
    return true;
}
