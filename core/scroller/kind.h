#pragma once

#include "core/document/kind.h"

extern const DwKind dw_scroller_kind;
