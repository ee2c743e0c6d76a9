#include "core/export/export.h"

const DwExportFormat *const dw_scroller_formats[] = {&dw_png_format, &dw_svg_format, &dw_pdf_format,
                                                     NULL};
