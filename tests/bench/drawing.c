/* The processor time of drawing grounds and their overlays on a canvas. */
#include "core/base/memory.h"
#include "core/grounds/draw/overlays.h"
#include "core/play/art/bitmap.h"
#include "tests/draw/yards.h"

#include <stdio.h>
#include <time.h>

enum {
    WIDTH = 1200,
    HEIGHT = 800,
    REPEATS = 10,
};

typedef enum {
    LAY_OUT,
    DRAW,
    DRAW_AT_NEW_ZOOM,
    HEATMAP,
    AGENTS,
    SLIPS,
    JOB_COUNT,
} Job;

static void do_job(Job job, const DwDocument *document, const DwPicture *picture, cairo_t *cr,
                   DwView *view) {
    view->scale *= job == DRAW_AT_NEW_ZOOM ? 0.999 : 1;
    if (job == LAY_OUT)
        dw_picture_unref(dw_picture_new(document));
    else if (job == HEATMAP)
        dw_grounds_draw_heatmap(dw_grounds_picture(picture), DW_HEATMAP_JUMPSCARE, cr, view);
    else if (job == SLIPS)
        dw_grounds_draw_slips(dw_grounds_picture(picture), cr, view);
    else if (job != AGENTS)
        dw_picture_draw(picture, cr, view);
    for (DwAgent agent = 0; job == AGENTS && agent < DW_AGENT_COUNT; agent++)
        dw_grounds_draw_agent(dw_grounds_picture(picture), agent, cr, view);
}

int main(void) {
    static const char *const titles[JOB_COUNT] = {"lay out", "draw",        "draw at a new zoom",
                                                  "heatmap", "five agents", "slips"};
    static const int sides[] = {40, 256};
    g_autoptr(DwLettering) lettering = dw_lettering_new();
    DwBitmap bitmap = dw_bitmap_new(WIDTH, HEIGHT, 0);
    for (int i = 0; i < DW_COUNT(sides); i++) {
        g_autoptr(DwDocument) document = yard_generate(DW_METHOD_DEFAULT, 1, sides[i]);
        g_autoptr(DwPicture) picture = dw_picture_new(document);
        DwView view = {.palette = dw_palette(true), .lettering = lettering};
        dw_picture_fit(picture, &view, 0, 0, WIDTH, HEIGHT);
        for (Job job = 0; job < JOB_COUNT; job++) {
            do_job(job, document, picture, bitmap.cr, &view);
            const clock_t start = clock();
            for (int repeat = 0; repeat < REPEATS; repeat++)
                do_job(job, document, picture, bitmap.cr, &view);
            printf("Grounds of %dx%d in %dx%d, %s: %.1f ms\n", sides[i], sides[i], WIDTH, HEIGHT,
                   titles[job], 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC / REPEATS);
        }
    }
    cairo_surface_destroy(dw_bitmap_finish(&bitmap));
    return 0;
}
