#include "core/draw/picture.h"

const DwPainter dw_grounds_painter = {.kind = &dw_grounds_kind};
