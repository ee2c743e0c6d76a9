#pragma once

#include "core/export/export.h"

/* The formats that grounds write in their own way. */
extern const DwExportFormat dw_grounds_tmx_format, dw_grounds_uvtt_format;
