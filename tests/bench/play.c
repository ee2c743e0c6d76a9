/* The processor time of a playtest frame, while a scripted player plays generated levels. */
#include "core/base/memory.h"
#include "core/document/search.h"
#include "core/grounds/kind.h"
#include "core/manor/kind.h"
#include "core/play/renderer.h"
#include "tests/play/pilot.h"

#include <stdio.h>
#include <time.h>

enum {
    WIDTH = 720,
    HEIGHT = 450,
    STEPS_A_FRAME = 10,
};

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure(DwRenderer *renderer, DwGame *game, DwCamera camera, DwPilotManner manner,
                    const char *title) {
    g_autofree uint32_t *pixels = DW_NEW(uint32_t, WIDTH * HEIGHT);
    const DwPixels frame = {pixels, WIDTH, HEIGHT, WIDTH};
    g_autoptr(DwPilot) pilot = dw_pilot_new(game, manner);
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    dw_game_restart(game);
    for (int step = 0; game->seconds < game->record->seconds + 1; step++) {
        const DwInput input = dw_pilot_decide(pilot);
        const double start = milliseconds();
        dw_game_step(game, &input);
        if (step % STEPS_A_FRAME)
            continue;
        dw_renderer_draw(renderer, game, camera, &frame);
        const double spent = milliseconds() - start;
        g_array_append_val(times, spent);
    }
    g_array_sort(times, compare_times);
    printf("%s, %dx%d, %u frames: median %.2f ms, 99th percentile %.2f ms\n", title, WIDTH, HEIGHT,
           times->len, g_array_index(times, double, times->len / 2),
           g_array_index(times, double, times->len * 99 / 100));
}

int main(void) {
    const DwIntent intent = dw_intent_defaults();
    const DwRequest request = dw_request_defaults(&intent);
    g_autoptr(DwDocument) document =
        dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
    g_autoptr(DwGame) game = dw_game_new(document, 1, NULL);
    const double start = milliseconds();
    g_autoptr(DwRenderer) renderer = dw_renderer_new();
    printf("Painting the textures: %.0f ms\n", milliseconds() - start);
    measure(renderer, game, DW_CAMERA_EYES, DW_PILOT_CAREFUL, "First person");
    measure(renderer, game, DW_CAMERA_EYES, DW_PILOT_HEEDLESS, "Heedless, in first person");
    measure(renderer, game, DW_CAMERA_OVERHEAD, DW_PILOT_CAREFUL, "Top-down");
    DwRequest outdoors = request;
    dw_grounds_kind.suggest_size(&intent, &outdoors.width, &outdoors.height);
    g_autoptr(DwDocument) grounds =
        dw_document_generate(&dw_grounds_kind, &outdoors, NULL, NULL, NULL, NULL);
    g_autoptr(DwGame) crossing = dw_game_new(grounds, 1, NULL);
    measure(renderer, crossing, DW_CAMERA_OVERHEAD, DW_PILOT_CAREFUL, "Grounds");
    return 0;
}
