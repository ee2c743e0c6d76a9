#include "core/grounds/export/formats.h"

const DwExportFormat *const dw_grounds_formats[] = {&dw_png_format,          &dw_svg_format,
                                                    &dw_pdf_format,          &dw_grounds_tmx_format,
                                                    &dw_grounds_uvtt_format, &dw_csv_format,
                                                    &dw_wav_format,          &dw_flac_format,
                                                    &dw_ogg_format,          NULL};
