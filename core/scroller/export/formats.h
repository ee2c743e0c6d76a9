#pragma once

#include "core/export/export.h"

extern const DwExportFormat dw_scroller_tmx_format;
