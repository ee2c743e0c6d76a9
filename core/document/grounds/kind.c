#include "core/document/kind.h"

const DwKind dw_grounds_kind = {.name = "grounds"};
