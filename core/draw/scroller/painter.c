#include "core/draw/picture.h"

const DwPainter dw_scroller_painter = {.kind = &dw_scroller_kind};
