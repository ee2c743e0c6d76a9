#include "core/sound/output.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/sound/device-call.h"
#include "core/sound/driver-messages.h"
#include "core/sound/feed.h"

#include <portaudio.h>
#include <stdatomic.h>

enum {
    PATIENCE_MS = 2000,
    /* Looking for devices opens every one of them. */
    OPENING_PATIENCE_MS = 5000,
    POLL_MICROSECONDS = 2000,
};

/* Ambience needs no quick response, and a search may be using every core. */
static const double LATENCY_SECONDS = 0.08;

/* Whether the callback may use the mixer. */
typedef enum {
    GATE_OPEN,
    GATE_IN_USE,
    GATE_SHUT,
} Gate;

/* Reference-counted, because a stuck call may outlive its owner's interest. */
struct DwOutput {
    DwMixer *mixer;
    char *wanted, *name;
    const char *trouble;
    int channels;
    PaStream *stream;
    DwFeed *feed;
    atomic_int gate;
    atomic_uint last_call_ms;
    atomic_bool called, finished;
};

static void clear_output(void *data) {
    DwOutput *output = data;
    dw_feed_free(output->feed);
    g_free(output->wanted);
    g_free(output->name);
}

static void release_output(void *output) {
    g_atomic_rc_box_release_full(output, clear_output);
}

/* Wraps round, which differences survive. */
static unsigned now_ms(void) {
    return (unsigned)(g_get_monotonic_time() / 1000);
}

static int on_sound_wanted(const void *input, void *samples, unsigned long frames,
                           const PaStreamCallbackTimeInfo *time, PaStreamCallbackFlags flags,
                           void *data) {
    DwOutput *output = data;
    int gate = GATE_OPEN;
    if (atomic_compare_exchange_strong(&output->gate, &gate, GATE_IN_USE)) {
        dw_feed_render(output->feed, samples, (int)frames);
        atomic_store(&output->gate, GATE_OPEN);
    } else {
        DW_ZERO((float *)samples, (int)frames * output->channels);
    }
    atomic_store(&output->last_call_ms, now_ms());
    atomic_store(&output->called, true);
    return paContinue;
}

static void shut_gate(DwOutput *output) {
    int gate = GATE_OPEN;
    while (!atomic_compare_exchange_strong(&output->gate, &gate, GATE_SHUT) && gate != GATE_SHUT) {
        gate = GATE_OPEN;
        g_thread_yield();
    }
}

static void on_finished(void *data) {
    atomic_store(&((DwOutput *)data)->finished, true);
}

static bool start_stream(DwOutput *output, const PaStreamParameters *format, double rate) {
    PaStream *stream = NULL;
    /* Asking first is silent, whereas a refused opening prints on stderr. */
    if (Pa_IsFormatSupported(NULL, format, rate) != paFormatIsSupported ||
        Pa_OpenStream(&stream, NULL, format, rate, paFramesPerBufferUnspecified, paNoFlag,
                      on_sound_wanted, output) != paNoError)
        return false;
    output->channels = format->channelCount;
    output->feed = dw_feed_new(output->mixer, rate, format->channelCount);
    atomic_store(&output->finished, false);
    Pa_SetStreamFinishedCallback(stream, on_finished);
    if (output->feed && Pa_StartStream(stream) == paNoError) {
        output->stream = stream;
        return true;
    }
    Pa_CloseStream(stream);
    g_clear_pointer(&output->feed, dw_feed_free);
    return false;
}

/* Without its card number, which changes when devices are plugged in. NULL if it cannot play. */
static char *name_of(PaDeviceIndex index) {
    const PaDeviceInfo *device = index == paNoDevice ? NULL : Pa_GetDeviceInfo(index);
    if (!device || device->maxOutputChannels < 1)
        return NULL;
    char *name = g_utf8_make_valid(device->name, -1);
    char *card = strstr(name, " (hw:");
    if (card)
        *card = '\0';
    return name;
}

/* Names by device index, with NULL for those that cannot play. Twins are numbered. */
static GPtrArray *name_devices(void) {
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (PaDeviceIndex index = 0; index < Pa_GetDeviceCount(); index++) {
        char *name = name_of(index);
        const int twins = name ? GPOINTER_TO_INT(g_hash_table_lookup(counts, name)) : 0;
        g_ptr_array_add(names,
                        twins ? g_strdup_printf("%s (%d)", name, twins + 1) : g_strdup(name));
        if (name)
            g_hash_table_insert(counts, name, GINT_TO_POINTER(twins + 1));
    }
    return names;
}

static void start_device(DwOutput *output) {
    g_autoptr(GPtrArray) names = name_devices();
    PaDeviceIndex index = output->wanted ? paNoDevice : Pa_GetDefaultOutputDevice();
    for (guint i = 0; output->wanted && i < names->len; i++)
        if (g_strcmp0(names->pdata[i], output->wanted) == 0)
            index = (PaDeviceIndex)i;
    output->trouble = N_("No sound device was found. Connect speakers or headphones, then try "
                         "again.");
    if (index < 0 || (guint)index >= names->len)
        return;
    const PaDeviceInfo *device = Pa_GetDeviceInfo(index);
    const PaStreamParameters format = {
        .device = index,
        .channelCount = MIN(device->maxOutputChannels, 2),
        .sampleFormat = paFloat32,
        .suggestedLatency = MAX(device->defaultHighOutputLatency, LATENCY_SECONDS),
    };
    output->name = g_strdup(names->pdata[index]);
    output->trouble = N_("The sound device will not play. Close other programs that use it, or "
                         "choose another, then try again.");
    const double rates[] = {device->defaultSampleRate, DW_CLIP_RATE, 44100};
    for (int i = 0; i < DW_COUNT(rates); i++)
        if (start_stream(output, &format, rates[i]))
            return;
}

static void start(void *data) {
    DwOutput *output = data;
    dw_driver_messages_silence();
    if (Pa_Initialize() != paNoError)
        return;
    start_device(output);
    /* Devices are listed only on initialising, so the next attempt must start afresh. */
    if (!output->stream)
        Pa_Terminate();
}

static void stop(void *data) {
    const DwOutput *output = data;
    if (!output->stream)
        return;
    /* Closing discards what is queued; draining could wait for ever on a device that has gone. */
    Pa_CloseStream(output->stream);
    dw_device_call_regain_turn();
    Pa_Terminate();
}

static void set_trouble(GError **error, const char *trouble) {
    g_set_error_literal(error, DW_ERROR, DW_ERROR_DEVICE,
                        trouble ? _(trouble)
                                : _("The sound system does not answer. Check the system’s sound "
                                    "settings, then try again."));
}

static bool wait_for_first_call(DwOutput *output) {
    const unsigned began = now_ms();
    while (!atomic_load(&output->called) && now_ms() - began < PATIENCE_MS)
        g_usleep(POLL_MICROSECONDS);
    return atomic_load(&output->called);
}

static DwOutput *open_device(DwMixer *mixer, const char *name, GError **error) {
    DwOutput *output = g_atomic_rc_box_new0(DwOutput);
    output->mixer = mixer;
    output->wanted = g_strdup(name);
    const bool answered = dw_device_call_run((DwDeviceCall){.work = start,
                                                            .undo = stop,
                                                            .release = release_output,
                                                            .data = g_atomic_rc_box_acquire(output),
                                                            .patience_ms = OPENING_PATIENCE_MS});
    if (!answered || !output->stream) {
        set_trouble(error, answered ? output->trouble : NULL);
        shut_gate(output);
        release_output(output);
        return NULL;
    }
    if (wait_for_first_call(output))
        return output;
    set_trouble(error, N_("The sound device opened, but plays nothing. Choose another, or restart "
                          "the sound server, then try again."));
    dw_output_close(output);
    return NULL;
}

DwOutput *dw_output_open_named(DwMixer *mixer, const char *name, GError **error) {
    DwOutput *output = name && *name ? open_device(mixer, name, NULL) : NULL;
    return output ? output : open_device(mixer, NULL, error);
}

const char *dw_output_name(const DwOutput *output) {
    return output->name;
}

void dw_output_close(DwOutput *output) {
    if (!output)
        return;
    shut_gate(output);
    dw_device_call_run((DwDeviceCall){.work = stop,
                                      .release = release_output,
                                      .data = output,
                                      .patience_ms = PATIENCE_MS,
                                      .is_closing = true});
}

bool dw_output_is_alive(DwOutput *output) {
    /* Read before the clock, so that it cannot be the later of the two. */
    const unsigned last_call_ms = atomic_load(&output->last_call_ms);
    return !atomic_load(&output->finished) && now_ms() - last_call_ms < PATIENCE_MS;
}

/* A list that is filled in ends with NULL, so an empty one means failure. */
static void list_devices(void *list) {
    dw_driver_messages_silence();
    if (Pa_Initialize() != paNoError)
        return;
    g_autoptr(GPtrArray) names = name_devices();
    Pa_Terminate();
    for (guint i = 0; i < names->len; i++)
        if (names->pdata[i])
            g_ptr_array_add(list, g_strdup(names->pdata[i]));
    g_ptr_array_add(list, NULL);
}

char **dw_output_list(GError **error) {
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(g_free);
    if (dw_device_call_run((DwDeviceCall){.work = list_devices,
                                          .release = (GDestroyNotify)g_ptr_array_unref,
                                          .data = g_ptr_array_ref(list),
                                          .patience_ms = OPENING_PATIENCE_MS}) &&
        list->len > 0)
        return g_strdupv((char **)list->pdata);
    set_trouble(error, NULL);
    return NULL;
}
