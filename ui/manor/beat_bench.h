#pragma once

#include "ui/bench/bench.h"

extern const DwJourneyBench dw_manor_journeys;
