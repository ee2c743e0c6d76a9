#include "ui/bench/bench.h"

#include "core/base/i18n.h"

static DwBenchParts furnish(const DwBenchContext *context) {
    GtkWidget *view = gtk_drawing_area_new();
    return (DwBenchParts){.view = view, .focus = view};
}

const DwBench dw_grounds_bench = {&dw_grounds_kind,  N_("Stretch"), 1, 256, 1, 256,
                                  .furnish = furnish};
