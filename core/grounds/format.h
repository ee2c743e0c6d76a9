#pragma once

#include "core/grounds/grounds.h"

/* Reads a document's "grounds" and cuts it into `stretch_count` stretches; NULL after a fault. */
DwGrounds *dw_grounds_from_json(DwJsonReader *reader, json_t *object, int stretch_count);
json_t *dw_grounds_to_json(const DwGrounds *grounds);

/* A cell as [x, y]. */
json_t *dw_grounds_cell_to_json(const DwGrounds *grounds, int cell);
