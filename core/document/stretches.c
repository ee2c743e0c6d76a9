#include "core/document/stretches.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

static char *use_in(int count) {
    return g_strdup_printf(DW_PLURAL("Use in %u Stretch", "Use in %u Stretches", count),
                           (unsigned)count);
}

static char *more_in_pdf(int count) {
    return g_strdup_printf(
        DW_PLURAL("The PDF lists %d more stretch", "The PDF lists %d more stretches", count),
        count);
}

const DwPlaceWords dw_stretch_words = {
    .key = "stretch",
    .place = N_("Stretch"),
    .use_in = use_in,
    .more_in_pdf = more_in_pdf,
    .select = N_("Select a Stretch"),
    .path = N_("Route"),
    .count_title = N_("Stretches"),
    .count_hint = N_("The route is cut into this many stretches, one for each point of the curve"),
    .titles_begin_alike = true,
};

void dw_report_join_stretches(DwReport *report) {
    g_assert(report->places && !report->path);
    report->openings = DW_NEW(DwOpening, report->place_count);
    report->path = DW_NEW(int, report->place_count);
    report->tension = DW_NEW(double, report->place_count);
    for (int place = 0; place < report->place_count; place++) {
        report->path[place] = place;
        report->tension[place] = report->places[place].tension;
        report->path_length += report->places[place].step >= 0;
        if (place > 0)
            report->openings[report->opening_count++] = (DwOpening){place - 1, place};
    }
}

char *dw_stretch_contents(const DwReport *report, int place, int monsters) {
    g_assert(place >= 0 && place < report->place_count);
    g_autofree char *monster_text =
        g_strdup_printf(DW_PLURAL("%d monster", "%d monsters", monsters), monsters);
    const char *parts[4] = {NULL};
    int count = 0;
    if (place == 0)
        parts[count++] = _("start");
    if (monsters > 0)
        parts[count++] = monster_text;
    if (place == report->place_count - 1)
        parts[count] = _("goal");
    return g_strjoinv(", ", (char **)parts);
}
