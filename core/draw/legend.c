#include "core/draw/legend.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    TEXT_SIZE = 12,
    WIDEST_GAP = 16,
    NARROWEST_GAP = 7,
    SAMPLE_PATH = DW_ICON_COUNT,
    SAMPLE_ROUTE,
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
    } else if (entry->sample == SAMPLE_ROUTE) {
        cairo_rectangle(cr, x, y - 1, 12, 2);
        cairo_move_to(cr, x + 10, y - 4);
        cairo_line_to(cr, x + 18, y);
        cairo_line_to(cr, x + 10, y + 4);
        dw_set_colour(cr, palette->ink, 1);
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

/* What a newcomer could least guess comes first, since the end may be left off. */
static int list_journey(unsigned icons, Entry *entries) {
    static const DwIcon order[] = {
        DW_ICON_PROBLEM, DW_ICON_MAIN_ITEM, DW_ICON_KEY,     DW_ICON_KEYHOLE, DW_ICON_BOLT,
        DW_ICON_SAFE,    DW_ICON_OMEN,      DW_ICON_STINGER, DW_ICON_MONSTER, DW_ICON_CHASE,
        DW_ICON_CASKET,  DW_ICON_LOCK,      DW_ICON_START,   DW_ICON_LIGHT};
    int count = 0;
    for (int i = 0; i < DW_COUNT(order); i++)
        if (icons & 1U << order[i])
            entries[count++] =
                (Entry){(int)order[i], title_of(order[i], order[i] == DW_ICON_MAIN_ITEM), 18, 0};
    entries[count++] = (Entry){SAMPLE_ROUTE, _("Route"), 18, 0};
    return count;
}

static int list_path(unsigned icons, Entry *entries) {
    const bool stretches = icons & DW_LEGEND_STRETCHES;
    int count = 0;
    for (int icon = 0; icon < DW_ICON_COUNT; icon++)
        if (icons & 1U << icon)
            entries[count++] = (Entry){icon, title_of((DwIcon)icon, stretches), 18, 0};
    entries[count++] = (Entry){SAMPLE_PATH, stretches ? _("Route") : _("Critical path"), 18, 0};
    return count;
}

static int list_entries(DwLettering *lettering, unsigned icons, Entry *entries) {
    int count =
        icons & DW_LEGEND_JOURNEY ? list_journey(icons, entries) : list_path(icons, entries);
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
    /* A journey has much to explain, so its row shrinks a little before it loses anything. */
    double wanted = (listed + 2) * NARROWEST_GAP;
    for (int i = 0; i < listed; i++)
        wanted += entries[i].width;
    const double zoom = icons & DW_LEGEND_JOURNEY ? CLAMP(width / wanted, 0.85, 1) : 1;
    width /= zoom;
    cairo_save(cr);
    cairo_scale(cr, zoom, zoom);
    int count = 0;
    double used = 0;
    while (count < listed && used + entries[count].width + (count + 2) * NARROWEST_GAP <= width)
        used += entries[count++].width;
    const double gap = MIN(WIDEST_GAP, (width - used) / (count + 1));
    const double middle = DW_LEGEND_HEIGHT / zoom / 2;
    double x = (width - used - gap * (count - 1)) / 2;
    for (int i = 0; i < count; i++) {
        draw_sample(cr, palette, &entries[i], x, middle);
        dw_set_colour(cr, palette->faint_ink, 1);
        dw_lettering_draw(lettering, cr, DW_FACE_PLAIN, entries[i].title, TEXT_SIZE,
                          x + entries[i].sample_width + 5, middle, 0);
        x += entries[i].width + gap;
    }
    cairo_restore(cr);
}
