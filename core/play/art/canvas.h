#pragma once

/* Going: include bitmap.h. */
#include "core/play/art/bitmap.h"
