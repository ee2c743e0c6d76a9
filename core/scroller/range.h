#pragma once

#include <glib.h>

/* Columns `first` to `last`, both included. */
typedef struct {
    int first, last;
} DwColumns;

/* The columns that are in both; `last` is below `first` if there are none. */
static inline DwColumns dw_columns_overlap(DwColumns a, DwColumns b) {
    return (DwColumns){MAX(a.first, b.first), MIN(a.last, b.last)};
}

/* The fewest columns that cover both, either of which may be empty. */
static inline DwColumns dw_columns_join(DwColumns a, DwColumns b) {
    if (a.last < a.first || b.last < b.first)
        return a.last < a.first ? b : a;
    return (DwColumns){MIN(a.first, b.first), MAX(a.last, b.last)};
}
