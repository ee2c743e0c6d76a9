#include "core/draw/legend.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    TEXT_SIZE = 12,
    WIDEST_GAP = 16,
    NARROWEST_GAP = 7,
    SAMPLE_PATH = DW_ICON_COUNT,
    SAMPLE_TENSION,
    SAMPLE_COUNT,
};

typedef struct {
    int sample;
    const char *title;
    double sample_width, width;
} Entry;

static void draw_sample(cairo_t *cr, const DwPalette *palette, const Entry *entry, double x,
                        double y) {
    if (entry->sample == SAMPLE_PATH) {
        for (int dot = 0; dot < 4; dot++)
            dw_circle(cr, x + 1.5 + 5 * dot, y, 1.4);
        dw_set_colour(cr, palette->path, 1);
        cairo_fill(cr);
    } else if (entry->sample == SAMPLE_TENSION) {
        const int count = DW_COUNT(palette->ramp);
        for (int i = 0; i < count; i++) {
            cairo_rectangle(cr, x + entry->sample_width * i / count, y - 5,
                            entry->sample_width / count, 10);
            dw_set_colour(cr, palette->ramp[i], 1);
            cairo_fill(cr);
        }
    } else {
        dw_icon_draw(cr, (DwIcon)entry->sample, palette, x + entry->sample_width / 2, y, 17);
    }
}

static const char *title_of(DwIcon icon, bool stretches) {
    return stretches && icon == DW_ICON_MAIN_ITEM ? _("Goal")
           : stretches && icon == DW_ICON_STINGER ? _("Jumpscare")
                                                  : dw_icon_title(icon);
}

static int list_entries(DwLettering *lettering, unsigned icons, Entry *entries) {
    const bool stretches = icons & DW_LEGEND_STRETCHES;
    int count = 0;
    for (int icon = 0; icon < DW_ICON_COUNT; icon++)
        if (icons & 1U << icon)
            entries[count++] = (Entry){icon, title_of((DwIcon)icon, stretches), 18, 0};
    entries[count++] = (Entry){SAMPLE_PATH, stretches ? _("Route") : _("Critical path"), 18, 0};
    entries[count++] = (Entry){SAMPLE_TENSION, _("Calm to tense"), 35, 0};
    for (int i = 0; i < count; i++)
        entries[i].width =
            entries[i].sample_width + 5 +
            dw_lettering_measure(lettering, DW_FACE_PLAIN, entries[i].title, TEXT_SIZE).width;
    return count;
}

void dw_legend_draw(cairo_t *cr, DwLettering *lettering, const DwPalette *palette, unsigned icons,
                    double width) {
    Entry entries[SAMPLE_COUNT];
    const int listed = list_entries(lettering, icons, entries);
    int count = 0;
    double used = 0;
    while (count < listed && used + entries[count].width + (count + 2) * NARROWEST_GAP <= width)
        used += entries[count++].width;
    const double gap = MIN(WIDEST_GAP, (width - used) / (count + 1));
    const double middle = DW_LEGEND_HEIGHT / 2.0;
    double x = (width - used - gap * (count - 1)) / 2;
    for (int i = 0; i < count; i++) {
        draw_sample(cr, palette, &entries[i], x, middle);
        dw_set_colour(cr, palette->faint_ink, 1);
        dw_lettering_draw(lettering, cr, DW_FACE_PLAIN, entries[i].title, TEXT_SIZE,
                          x + entries[i].sample_width + 5, middle, 0);
        x += entries[i].width + gap;
    }
}
