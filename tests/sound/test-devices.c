/* Runs the output against a stand-in for PortAudio, whose devices can be made to misbehave. */
#include "core/base/memory.h"
#include "core/sound/output.h"

#include <portaudio.h>
#include <stdatomic.h>

enum {
    SPEAKERS,
    MICROPHONE,
    HEADSET,
    TWIN,
    BUSY,
    MUTE,  /* opens, and never calls back */
    STUCK, /* closes only once `released` is set */
    DEVICES,
};

static const PaDeviceInfo devices[DEVICES] = {
    {.name = "Speakers", .maxOutputChannels = 8, .defaultSampleRate = 96000},
    {.name = "Microphone"},
    {.name = "Headset (hw:1,0)", .maxOutputChannels = 1, .defaultSampleRate = 44100},
    {.name = "Headset (hw:2,0)", .maxOutputChannels = 2, .defaultSampleRate = 48000},
    {.name = "Busy", .maxOutputChannels = 2, .defaultSampleRate = 48000},
    {.name = "Mute", .maxOutputChannels = 2, .defaultSampleRate = 48000},
    {.name = "Stuck", .maxOutputChannels = 2, .defaultSampleRate = 48000},
};

typedef struct {
    PaDeviceIndex device;
    PaStreamCallback *callback;
    PaStreamFinishedCallback *finished;
    void *data;
} Stream;

static Stream streams[DEVICES];
static PaDeviceIndex default_device = SPEAKERS;
static double opened_rate;
static atomic_int users;
static atomic_bool released;

static float call_back(const Stream *stream) {
    float samples[2 * 256] = {1};
    stream->callback(NULL, samples, 256, NULL, 0, stream->data);
    return samples[0];
}

PaError Pa_Initialize(void) {
    users++;
    return paNoError;
}

PaError Pa_Terminate(void) {
    users--;
    return paNoError;
}

PaDeviceIndex Pa_GetDeviceCount(void) {
    return DEVICES;
}

PaDeviceIndex Pa_GetDefaultOutputDevice(void) {
    return default_device;
}

const PaDeviceInfo *Pa_GetDeviceInfo(PaDeviceIndex device) {
    return &devices[device];
}

PaError Pa_IsFormatSupported(const PaStreamParameters *inputParameters,
                             const PaStreamParameters *outputParameters, double sampleRate) {
    return outputParameters->device == BUSY ? paDeviceUnavailable : paFormatIsSupported;
}

PaError Pa_OpenStream(PaStream **stream, const PaStreamParameters *inputParameters,
                      const PaStreamParameters *outputParameters, double sampleRate,
                      unsigned long framesPerBuffer, PaStreamFlags streamFlags,
                      PaStreamCallback *streamCallback, void *userData) {
    const PaDeviceIndex device = outputParameters->device;
    streams[device] = (Stream){device, streamCallback, NULL, userData};
    opened_rate = sampleRate;
    *stream = &streams[device];
    return paNoError;
}

PaError Pa_SetStreamFinishedCallback(PaStream *stream,
                                     PaStreamFinishedCallback *streamFinishedCallback) {
    ((Stream *)stream)->finished = streamFinishedCallback;
    return paNoError;
}

PaError Pa_StartStream(PaStream *stream) {
    if (stream != &streams[MUTE])
        call_back(stream);
    return paNoError;
}

PaError Pa_CloseStream(PaStream *stream) {
    while (stream == &streams[STUCK] && !released)
        g_usleep(1000);
    return paNoError;
}

static void test_list(void) {
    g_auto(GStrv) names = dw_output_list(NULL);
    g_autofree char *all = g_strjoinv("/", names);
    g_assert_cmpstr(all, ==, "Speakers/Headset/Headset (2)/Busy/Mute/Stuck");
}

static void test_choice_and_fallback(void) {
    static const struct {
        const char *asked, *got;
        double rate;
    } cases[] = {{"Headset", "Headset", 44100},
                 {"Headset (2)", "Headset (2)", 48000},
                 {"Unplugged", "Speakers", 96000},
                 {"Busy", "Speakers", 96000},
                 {"", "Speakers", 96000}};
    for (int i = 0; i < DW_COUNT(cases); i++) {
        g_autoptr(DwMixer) mixer = dw_mixer_new();
        g_autoptr(DwOutput) output = dw_output_open_named(mixer, cases[i].asked, NULL);
        g_assert_cmpstr(dw_output_name(output), ==, cases[i].got);
        g_assert_cmpfloat(opened_rate, ==, cases[i].rate);
    }
    g_assert_cmpint(users, ==, 0);
}

static void test_never_calls_back(void) {
    g_autoptr(DwMixer) mixer = dw_mixer_new();
    g_autoptr(GError) error = NULL;
    default_device = MUTE;
    g_assert_null(dw_output_open_named(mixer, NULL, &error));
    default_device = SPEAKERS;
    g_assert_error(error, DW_ERROR, DW_ERROR_DEVICE);
    g_assert_nonnull(strstr(error->message, "plays nothing"));
    g_assert_cmpint(users, ==, 0);
}

static void test_vanishes_and_sticks(void) {
    DwMixer *mixer = dw_mixer_new();
    DwOutput *output = dw_output_open_named(mixer, "Stuck", NULL);
    g_assert_true(dw_output_is_alive(output));
    streams[STUCK].finished(streams[STUCK].data);
    g_assert_false(dw_output_is_alive(output));
    dw_output_close(output);
    dw_mixer_free(mixer);
    g_assert_cmpfloat(call_back(&streams[STUCK]), ==, 0);
    g_autoptr(DwMixer) next_mixer = dw_mixer_new();
    g_autoptr(DwOutput) next = dw_output_open_named(next_mixer, NULL, NULL);
    g_assert_true(next && dw_output_is_alive(next));
    released = true;
    while (users > 1)
        g_usleep(1000);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/devices/list", test_list);
    g_test_add_func("/devices/choice-and-fallback", test_choice_and_fallback);
    g_test_add_func("/devices/never-calls-back", test_never_calls_back);
    g_test_add_func("/devices/vanishes-and-sticks", test_vanishes_and_sticks);
    return g_test_run();
}
