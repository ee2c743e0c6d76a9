#pragma once

#include "core/manor/export/floor_plans.h"

/* Lists a journey's features on their floors. `windows` is from dw_manor_windows(). */
void dw_floor_plans_add_features(DwFloorPlans *plans, const GArray *windows);

/* What an engine is told about a beat: an object of plain values. */
json_t *dw_floor_plans_describe_beat(const DwFloorPlans *plans, int beat);

/* The names of some keys, with commas between; NULL for none. */
char *dw_manor_join_key_names(const DwManor *manor, DwKeys keys);
