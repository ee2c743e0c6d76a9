#include "core/grounds/analysis.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

enum {
    ENCLOSING_NEIGHBOURS = 3, /* the paper's threshold */
    HORROR_FEATURES = DW_FEATURE_CREEP | DW_FEATURE_LOW_VISIBILITY,
    HIDING_PLACE = DW_FEATURE_LOW_VISIBILITY | DW_FEATURE_BLOCKED,
};

/* All of a cell's annotation but the lonely tag, which needs its neighbours'. */
static DwCellHorror detect(const DwGrounds *grounds, int x, int y) {
    const unsigned own = dw_grounds_features(grounds, y * grounds->width + x);
    DwCellHorror horror = {.features = (uint8_t)own};
    if (own & DW_FEATURE_BLOCKED)
        return horror;
    int hiding = (own & DW_FEATURE_LOW_VISIBILITY) != 0;
    int obscuring = 0;
    unsigned near = 0;
    for (int j = MAX(y - 1, 0); j <= MIN(y + 1, grounds->height - 1); j++)
        for (int i = MAX(x - 1, 0); i <= MIN(x + 1, grounds->width - 1); i++) {
            const unsigned features =
                i == x && j == y ? 0 : dw_grounds_features(grounds, j * grounds->width + i);
            near |= features;
            obscuring += (features & DW_FEATURE_LOW_VISIBILITY) != 0;
            hiding += (i == x || j == y) && (features & HIDING_PLACE) == HIDING_PLACE;
        }
    horror.jumpscare = (uint8_t)hiding;
    horror.enclosed = obscuring >= ENCLOSING_NEIGHBOURS;
    horror.isolation = horror.enclosed || !(near & HORROR_FEATURES);
    return horror;
}

static double dread_of(DwCellHorror horror) {
    return 3 * ((horror.features & DW_FEATURE_CREEP) != 0) +
           ((horror.features & DW_FEATURE_LOW_VISIBILITY) != 0) + (horror.jumpscare > 0) +
           horror.enclosed;
}

double dw_grounds_dread(const DwGrounds *grounds, int cell) {
    return dread_of(detect(grounds, cell % grounds->width, cell / grounds->width));
}

static void annotate(const DwGrounds *grounds, DwCellHorror *cells) {
    for (int y = 0; y < grounds->height; y++)
        for (int x = 0; x < grounds->width; x++)
            cells[y * grounds->width + x] = detect(grounds, x, y);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, cell, around);
        for (int side = 0; side < DW_SIDE_COUNT && cells[cell].isolation == 1; side++)
            if (around[side] != DW_NO_CELL && cells[around[side]].isolation)
                cells[cell].isolation = 2;
    }
}

/* Spreads from the route in its order, so the earlier stretch wins a tie. */
static void cut(const DwGrounds *grounds, DwGroundsAnalysis *analysis) {
    const DwRoute *route = &analysis->route;
    const int stretches = analysis->stretch_count;
    g_autofree int *queue = DW_NEW(int, dw_grounds_area(grounds));
    int count = 0;
    for (int index = 0; index < stretches; index++) {
        DwStretchFigures *stretch = &analysis->stretches[index];
        stretch->first = index * route->length / stretches;
        stretch->length = (index + 1) * route->length / stretches - stretch->first;
        stretch->middle = route->cells[stretch->first + stretch->length / 2];
        for (int i = 0; i < stretch->length; i++) {
            const int cell = queue[count++] = route->cells[stretch->first + i];
            analysis->stretch_of[cell] = (int16_t)index;
            analysis->distance[cell] = 0;
        }
    }
    for (int i = 0; i < count; i++) {
        int around[DW_SIDE_COUNT];
        dw_grounds_around(grounds, queue[i], around);
        for (int side = 0; side < DW_SIDE_COUNT; side++) {
            const int next = around[side];
            if (next == DW_NO_CELL || analysis->stretch_of[next] >= 0)
                continue;
            analysis->stretch_of[next] = analysis->stretch_of[queue[i]];
            analysis->distance[next] = (int16_t)(analysis->distance[queue[i]] + 1);
            queue[count++] = next;
        }
    }
}

static void measure(const DwGrounds *grounds, DwGroundsAnalysis *analysis) {
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        DwStretchFigures *stretch = &analysis->stretches[analysis->stretch_of[cell]];
        const int weight = dw_scenery_weight(analysis->distance[cell]);
        stretch->area++;
        stretch->weight += weight;
        stretch->scenery += weight * dread_of(analysis->cells[cell]);
    }
    for (int i = 0; i < grounds->monster_count; i++) {
        const int cell = grounds->monsters[i].cell;
        DwStretchFigures *stretch = &analysis->stretches[analysis->stretch_of[cell]];
        stretch->monsters++;
        stretch->tension += dw_monster_tension(analysis->distance[cell]);
    }
    for (int index = 0; index < analysis->stretch_count; index++) {
        DwStretchFigures *stretch = &analysis->stretches[index];
        stretch->scenery /= stretch->weight;
        stretch->tension += stretch->scenery;
    }
}

DwGroundsAnalysis *dw_grounds_analyse(const DwGrounds *grounds) {
    g_assert(dw_grounds_has_cell(grounds, grounds->start));
    g_assert(dw_grounds_has_cell(grounds, grounds->goal));
    const int area = dw_grounds_area(grounds);
    DwGroundsAnalysis *analysis = DW_NEW(DwGroundsAnalysis, 1);
    analysis->width = grounds->width;
    analysis->height = grounds->height;
    analysis->cells = DW_NEW(DwCellHorror, area);
    analysis->steps = DW_NEW(int, area);
    analysis->stretch_of = DW_NEW(int16_t, area);
    analysis->distance = DW_NEW(int16_t, area);
    for (int cell = 0; cell < area; cell++)
        analysis->stretch_of[cell] = analysis->distance[cell] = -1;
    annotate(grounds, analysis->cells);
    analysis->route = dw_grounds_shortest_route(grounds, analysis->steps);
    analysis->stretch_count = MIN(grounds->stretch_count, analysis->route.length);
    if (analysis->stretch_count > 0) {
        cut(grounds, analysis);
        measure(grounds, analysis);
    }
    return analysis;
}

void dw_grounds_analysis_free(DwGroundsAnalysis *analysis) {
    g_free(analysis->cells);
    g_free(analysis->steps);
    g_free(analysis->stretch_of);
    g_free(analysis->distance);
    dw_route_clear(&analysis->route);
    g_free(analysis);
}

int dw_heatmap_top_grade(DwHeatmap heatmap) {
    g_assert(heatmap < DW_HEATMAP_COUNT);
    return heatmap == DW_HEATMAP_JUMPSCARE ? 3 : 2;
}

double dw_grounds_heat(const DwGroundsAnalysis *analysis, DwHeatmap heatmap, int cell) {
    const DwCellHorror horror = analysis->cells[cell];
    const int grades[DW_HEATMAP_COUNT] = {__builtin_popcount(horror.features & HORROR_FEATURES),
                                          horror.jumpscare, horror.isolation};
    const int top = dw_heatmap_top_grade(heatmap);
    return (double)MIN(grades[heatmap], top) / top;
}

const char *dw_heatmap_quantity(DwHeatmap heatmap) {
    g_assert(heatmap < DW_HEATMAP_COUNT);
    return heatmap == DW_HEATMAP_JUMPSCARE ? _("Hiding Places") : dw_heatmap_title(heatmap);
}

const char *dw_heatmap_grade_title(DwHeatmap heatmap, int grade) {
    g_assert(grade >= 0 && grade <= dw_heatmap_top_grade(heatmap));
    static const char *const features[] = {N_("neither"), N_("one"), N_("both")};
    static const char *const places[] = {"0", "1", "2", "3+"};
    static const char *const isolation[] = {N_("none"), N_("one tile"), N_("an area")};
    if (heatmap == DW_HEATMAP_JUMPSCARE)
        return places[grade];
    return _(heatmap == DW_HEATMAP_LOW_LEVEL ? features[grade] : isolation[grade]);
}

const char *dw_heatmap_title(DwHeatmap heatmap) {
    g_assert(heatmap < DW_HEATMAP_COUNT);
    static const char *const titles[] = {N_("Creep and Low Visibility"), N_("Jumpscare"),
                                         N_("Isolation")};
    return _(titles[heatmap]);
}

double dw_grounds_error(const DwGroundsAnalysis *analysis, const DwCurve *curve) {
    double tensions[DW_CURVE_MAX_POINTS];
    for (int index = 0; index < analysis->stretch_count; index++)
        tensions[index] = analysis->stretches[index].tension;
    return dw_curve_error(curve, tensions, analysis->stretch_count);
}
