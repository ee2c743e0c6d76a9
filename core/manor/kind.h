#pragma once

#include "core/document/kind.h"

extern const DwKind dw_manor_kind;
