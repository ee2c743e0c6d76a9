#pragma once

#include "core/base/json.h"
#include "core/scroller/level.h"

/* The "scroller" object of a document. Without "stretches", it has `stretch_count` of them. */
DwScroller *dw_scroller_from_json(DwJsonReader *reader, json_t *object, int stretch_count);
json_t *dw_scroller_to_json(const DwScroller *level);
