#include "core/grounds/kind.h"
#include "core/manor/kind.h"
#include "core/scroller/kind.h"

const DwKind *const dw_kinds[] = {&dw_manor_kind, &dw_grounds_kind, &dw_scroller_kind, NULL};
