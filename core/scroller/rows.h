#pragma once

#include "core/scroller/level.h"

/* Refuses a size that no level may have. */
bool dw_scroller_check_size(int width, int height, GError **error);

/* A level from `count` rows of UTF-8, top first. After a failure, `faulty` is the row to blame. */
DwScroller *dw_scroller_from_rows(const char *const *rows, int count, int *faulty, GError **error);
