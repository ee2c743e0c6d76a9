#pragma once

/* Going: include bitmap.h. */
#include "core/play/art/bitmap.h"

#define DwCanvas DwBitmap
#define dw_canvas_finish dw_bitmap_finish
#define dw_canvas_new dw_bitmap_new
#define dw_canvas_pixels dw_bitmap_pixels
