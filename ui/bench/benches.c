/* The only list of the kinds' widgets. Each is defined in its folder's bench.c. */
#include "ui/bench/bench.h"

extern const DwBench dw_manor_bench, dw_grounds_bench, dw_scroller_bench;

const DwBench *const dw_benches[] = {&dw_manor_bench, &dw_grounds_bench, &dw_scroller_bench, NULL};
