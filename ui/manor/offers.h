#pragma once

#include "ui/suggestions/worker.h"

/* The best manors of an archive over two traits. */
extern const DwOfferSource dw_manor_offers;
