#include "core/document/kind.h"

const DwKind dw_scroller_kind = {.name = "scroller"};
