#pragma once

#include "core/manor/manor.h"
#include "core/tension/curve.h"

/* What the studies measure of a manor. */
typedef struct {
    DwCurve tension; /* along its critical path, which has `tension.count` rooms */
    double error;    /* NAN without a path */
    bool valid;
} DwManorOutcome;

DwManorOutcome dw_manor_outcome(const DwManor *manor, const DwCurve *intended);
