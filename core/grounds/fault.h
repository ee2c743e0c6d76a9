#pragma once

#include "core/base/error.h"

/* Errors that are about one cell. Their codes are DwErrorCode's. */
#define DW_GROUNDS_ERROR (dw_grounds_error_quark())
GQuark dw_grounds_error_quark(void);

/* Sets such an error, and is false. */
bool dw_grounds_fail(GError **error, DwErrorCode code, int x, int y, const char *format, ...)
    G_GNUC_PRINTF(5, 6);

/* Whether `error`, which may be NULL or of any domain, names a cell; if so, which. */
bool dw_grounds_error_cell(const GError *error, int *x, int *y);
