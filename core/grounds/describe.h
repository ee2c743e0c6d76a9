#pragma once

#include "core/base/json.h"
#include "core/tension/intent.h"

/* The `describe` and `explain` of the grounds' DwKind. */
void dw_grounds_kind_describe(const void *level, json_t *info);
char *dw_grounds_kind_explain(const void *level, const DwIntent *intent);
