/* The processor time of what the side-scroller's window does for each frame and each edit. */
#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/scroller/draw/scenery.h"
#include "core/scroller/edit/document.h"
#include "core/scroller/kind.h"
#include "core/scroller/play/chase.h"
#include "core/scroller/play/music.h"

#include <stdio.h>
#include <time.h>

enum {
    TRIALS = 200
};

typedef struct {
    DwDocument *document;
    DwReport *report;
    DwChase *chase;
    DwOrchestra *orchestra;
    cairo_t *cr;
} Bench;

static int compare_times(const void *a, const void *b) {
    return (*(const clock_t *)a > *(const clock_t *)b) -
           (*(const clock_t *)a < *(const clock_t *)b);
}

static void measure(const char *title, void (*step)(const Bench *, int), const Bench *bench,
                    int count) {
    clock_t times[TRIALS];
    for (int i = 0; i < count; i++) {
        const clock_t start = clock();
        step(bench, i);
        times[i] = clock() - start;
    }
    qsort(times, (size_t)count, sizeof *times, compare_times);
    const double unit = 1e3 / CLOCKS_PER_SEC;
    const clock_t median = times[count / 2];
    printf("%s: median %.1f ms, longest of %d %.1f ms\n", title, unit * (double)median, count,
           unit * (double)times[count - 1]);
}

static void scroll(const Bench *bench, int frame) {
    const DwScroller *level = bench->document->level;
    const DwView view = {.left = -9 * frame, .scale = 16, .palette = dw_palette(true)};
    cairo_save(bench->cr);
    cairo_rectangle(bench->cr, 0, 0, 760, 256);
    cairo_clip(bench->cr);
    dw_scenery_draw_distance(level, bench->report, bench->cr, &view, true);
    dw_scenery_draw_cells(level, bench->cr, &view, DW_SCENERY_SECRETS);
    dw_scenery_draw_route(level, bench->cr, &view);
    cairo_restore(bench->cr);
}

static void play(const Bench *bench, int frame) {
    dw_chase_advance(bench->chase, 0, 0.1);
    dw_chase_draw(bench->chase, bench->cr, 1440, 850);
}

/* From the edit to the report that the window shows, which includes the proof. */
static void draw_stroke(const Bench *bench, int trial) {
    const DwScroller *level = bench->document->level;
    DwRandom random = dw_random_stream(1, (uint64_t)trial, 0);
    const int first = dw_random_below(&random, level->width);
    const DwVoiceEdit edit = {DW_VOICE_EDIT_DRAW,
                              trial % DW_VOICE_COUNT,
                              {first, first + dw_random_below(&random, 40)},
                              dw_random_below(&random, level->height + 1)};
    g_autoptr(DwDocument) edited =
        dw_document_edit_voices(bench->document, &edit, 1, true).document;
    dw_report_free(dw_report_new(edited));
}

static void render_music(const Bench *bench, int trial) {
    const DwScroller *level = bench->document->level;
    dw_clip_unref(
        dw_orchestra_play(bench->orchestra, level, DW_ALL_VOICES, dw_scroller_columns(level)));
}

int main(void) {
    const DwIntent intent = dw_intent_defaults();
    const DwRequest request = dw_request_defaults(&intent);
    g_autoptr(DwDocument) document =
        dw_document_generate(&dw_scroller_kind, &request, NULL, NULL, NULL, NULL);
    g_autoptr(DwReport) report = dw_report_new(document);
    g_autoptr(DwChase) chase = dw_chase_new(document, true);
    g_autoptr(DwOrchestra) orchestra = dw_orchestra_new();
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1440, 850);
    const Bench bench = {document, report, chase, orchestra, cairo_create(surface)};
    printf("A level of %d columns\n", report->width);
    measure("A stroke of up to 40 columns, accompanied and proved (target 100 ms)", draw_stroke,
            &bench, TRIALS);
    measure("Scrolling the level, 760x256", scroll, &bench, TRIALS);
    measure("A frame of play, 1440x850", play, &bench, TRIALS);
    measure("The music, synthesising its notes", render_music, &bench, 1);
    measure("The music again, as after an edit", render_music, &bench, 10);
    cairo_destroy(bench.cr);
    cairo_surface_destroy(surface);
    return 0;
}
