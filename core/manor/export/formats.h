#pragma once

#include "core/export/export.h"

/* The formats that a manor writes in its own way. */
extern const DwExportFormat dw_manor_tmx_format, dw_manor_glb_format, dw_manor_uvtt_format,
    dw_manor_csv_format;
