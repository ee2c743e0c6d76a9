/* Uses the searches and the mixer from several threads, as the window does. */
#include "core/document/run.h"
#include "core/document/search.h"
#include "core/draw/picture.h"
#include "core/grounds/kind.h"
#include "core/manor/kind.h"
#include "core/scroller/kind.h"
#include "core/sound/mixer.h"
#include "core/sound/walk.h"
#include "tests/sound/house.h"

#include <stdatomic.h>

enum {
    THREADS = 3,
    SIDE = 64,
    HOUSE_SIDE = 2,
    BLOCK_FRAMES = 256,
    MOVES = 200,
};

static void *draw(void *picture) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIDE, SIDE);
    cairo_t *cr = cairo_create(surface);
    DwView view = {.palette = dw_palette(true)};
    dw_picture_fit(picture, &view, 0, 0, SIDE, SIDE);
    dw_picture_draw(picture, cr, &view);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return NULL;
}

static void show(const DwDocument *document) {
    g_autoptr(DwPicture) picture = dw_picture_new(document);
    GThread *drawing = g_thread_new("drawing", draw, picture);
    dw_report_free(dw_report_new(document));
    draw(picture);
    g_thread_join(drawing);
}

static DwDocument *watch(DwRun *run) {
    g_autoptr(GArray) figures = g_array_new(FALSE, FALSE, sizeof(DwGeneration));
    DwDocument *best = NULL;
    for (DwRunNews news = {0}; !news.finished; g_usleep(1000)) {
        dw_run_allow(run, (int)figures->len + 10);
        news = dw_run_take_news(run, figures);
        g_assert_no_error(news.error);
        if (news.document) {
            g_clear_pointer(&best, dw_document_unref);
            show(best = news.document);
        }
    }
    return best;
}

static void test_rival_runs_agree(gconstpointer data) {
    const DwKind *kind = data;
    DwIntent intent = dw_intent_defaults();
    intent.curve = (DwCurve){.count = 4, .values = {0, 1, 2, 1}};
    DwRequest request = dw_request_defaults(&intent);
    request.threads = THREADS;
    g_autoptr(DwDocument) source = dw_document_generate(kind, &request, NULL, NULL, NULL, NULL);
    request.intent.seed++;
    g_autoptr(DwRun) first = dw_run_start(&request, source);
    g_autoptr(DwRun) second = dw_run_start(&request, source);
    DwRun *abandoned = dw_run_start(&request, source);
    dw_run_allow(abandoned, G_MAXINT);
    dw_run_allow(second, G_MAXINT);
    show(source);
    dw_run_cancel(abandoned);
    g_autoptr(DwDocument) one = watch(first);
    g_autoptr(DwDocument) other = watch(second);
    g_assert_true(dw_document_equal(one, other));
}

typedef struct {
    DwMixer *mixer;
    atomic_bool stop, heard;
} Speaker;

static void *play(void *data) {
    Speaker *speaker = data;
    float stereo[2 * BLOCK_FRAMES];
    while (!atomic_load_explicit(&speaker->stop, memory_order_relaxed)) {
        dw_mixer_render(speaker->mixer, stereo, BLOCK_FRAMES);
        if (stereo[0] != 0)
            atomic_store_explicit(&speaker->heard, true, memory_order_relaxed);
        g_usleep(100);
    }
    return NULL;
}

static void test_walking_while_sounds_load(void) {
    int path[HOUSE_SIDE * HOUSE_SIDE];
    g_autoptr(DwSoundScene) scene = dw_test_house(HOUSE_SIDE, path);
    g_autoptr(DwWalk) walk = dw_walk_new(scene, path, HOUSE_SIDE * HOUSE_SIDE, DW_WALK_SPEED);
    g_autoptr(DwClipStore) store =
        dw_clip_store_new(dw_library_builtin(), DW_LOAD_IN_BACKGROUND, DW_CLIP_STORE_BYTES);
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    Speaker speaker = {.mixer = mixer};
    GThread *audio = g_thread_new("audio", play, &speaker);
    int moves_heard = 0;
    for (int move = 0; moves_heard < MOVES; move = (move + 1) % MOVES) {
        const DwListener listener =
            dw_walk_listener(walk, dw_walk_seconds(walk) * move / MOVES, NULL);
        dw_mixer_set_scene(mixer, scene, &listener, store);
        dw_mixer_set_volume(mixer, move % 2 ? 1 : 0.5);
        moves_heard += atomic_load_explicit(&speaker.heard, memory_order_relaxed);
        g_usleep(1000);
    }
    g_assert_false(dw_mixer_is_silent(mixer));
    dw_mixer_set_scene(mixer, NULL, NULL, NULL);
    while (!dw_mixer_is_silent(mixer))
        g_usleep(1000);
    atomic_store(&speaker.stop, true);
    g_thread_join(audio);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/threads/manor", &dw_manor_kind, test_rival_runs_agree);
    g_test_add_data_func("/threads/grounds", &dw_grounds_kind, test_rival_runs_agree);
    g_test_add_data_func("/threads/scroller", &dw_scroller_kind, test_rival_runs_agree);
    g_test_add_func("/threads/audio", test_walking_while_sounds_load);
    return g_test_run();
}
