#pragma once

/* What grows on a cell when scenery is added. */
typedef enum {
    DW_USE_LAWN,
    DW_USE_ROWS,     /* graves in rows */
    DW_USE_OLD_YARD, /* scattered ones */
    DW_USE_WOOD,
    DW_USE_MARSH,
    DW_USE_COUNT,
} DwLandUse;
