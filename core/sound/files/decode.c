#include "core/sound/files/decode.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <math.h>
#include <sndfile.h>
#include <soxr.h>

enum {
    BLOCK_FRAMES = 2048,
    MOST_FRAMES = DW_DECODE_MAX_SECONDS * DW_CLIP_RATE,
    LEAST_FRAMES = DW_CLIP_RATE / 100,
    /* Days of silence compress to almost nothing, and would take minutes to skip. */
    MOST_SILENT_SAMPLES = 10 * 60 * 2 * DW_CLIP_RATE,
    LOWEST_RATE = 1000,
    HIGHEST_RATE = 1536000,
};

static const float SILENT = 1e-6F;
static const float SILENT_AGAINST_PEAK = 0.001F;
/* Floating-point files may go past full scale, but beyond this they hold no sound. */
static const float LOUDEST = 1e6F;

typedef struct {
    SNDFILE *file;
    SF_INFO info;
    sf_count_t frames_read;
    bool has_begun, ended;
    float *block;
    float stereo[2 * BLOCK_FRAMES];
} Reader;

/* Opening a file writes to variables that libsndfile shares between threads. */
static GMutex opening_lock;

static void refuse(const char *path, const char *reason, GError **error) {
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("Cannot read %s: %s"), name, reason);
}

/* The front pair keeps its sides, and every other channel goes to the middle. */
static void mix_down(const Reader *reader, const float *frame, float *stereo) {
    const int channels = reader->info.channels;
    const bool centre_is_second =
        (reader->info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG && channels != 4;
    const int right = channels > 2 && centre_is_second ? 2 : MIN(channels - 1, 1);
    stereo[0] = stereo[1] = 0;
    for (int channel = 0; channel < channels; channel++) {
        const float sample = fabsf(frame[channel]) < LOUDEST ? frame[channel] : 0;
        const float middle = channel == 0 || channel == right ? 0 : 0.5F;
        stereo[0] += sample * (channel == 0 ? 1 : middle);
        stereo[1] += sample * (channel == right ? 1 : middle);
    }
}

static bool is_silent_too_long(const Reader *reader) {
    return !reader->has_begun && reader->frames_read * reader->info.channels > MOST_SILENT_SAMPLES;
}

static size_t supply(void *data, soxr_in_t *samples, size_t wanted) {
    Reader *reader = data;
    size_t count = 0;
    while (count == 0 && !reader->ended && !is_silent_too_long(reader)) {
        const sf_count_t got = sf_readf_float(reader->file, reader->block, (sf_count_t)wanted);
        reader->ended = got <= 0;
        reader->frames_read += got;
        for (sf_count_t i = 0; i < got; i++) {
            float *stereo = reader->stereo + 2 * count;
            mix_down(reader, reader->block + i * reader->info.channels, stereo);
            reader->has_begun |= fabsf(stereo[0]) > SILENT || fabsf(stereo[1]) > SILENT;
            count += reader->has_begun;
        }
    }
    *samples = reader->stereo;
    return count;
}

static GArray *resample(Reader *reader) {
    GArray *frames = g_array_new(FALSE, FALSE, 2 * sizeof(float));
    const soxr_runtime_spec_t one_thread = soxr_runtime_spec(1);
    soxr_t resampler =
        soxr_create(reader->info.samplerate, DW_CLIP_RATE, 2, NULL, NULL, NULL, &one_thread);
    if (!resampler)
        return frames;
    soxr_set_input_fn(resampler, supply, reader, BLOCK_FRAMES);
    float block[2 * BLOCK_FRAMES];
    size_t made = 1;
    while (made > 0 && frames->len < MOST_FRAMES) {
        made = soxr_output(resampler, block, MIN(BLOCK_FRAMES, MOST_FRAMES - frames->len));
        g_array_append_vals(frames, block, (guint)made);
    }
    soxr_delete(resampler);
    return frames;
}

/* NULL if next to nothing is left. */
static DwClip *without_silent_ends(const float *samples, int frames) {
    float peak = 0;
    for (int i = 0; i < 2 * frames; i++)
        peak = MAX(peak, fabsf(samples[i]));
    const float threshold = MAX(peak * SILENT_AGAINST_PEAK, SILENT);
    int first = 0, last = 2 * frames - 1;
    while (first <= last && fabsf(samples[first]) < threshold)
        first++;
    while (first <= last && fabsf(samples[last]) < threshold)
        last--;
    if (last - first < 2 * LEAST_FRAMES)
        return NULL;
    DwClip *clip = dw_clip_new(last / 2 - first / 2 + 1);
    DW_COPY(clip->samples, samples + first / 2 * 2, 2 * clip->frames);
    return clip;
}

static DwClip *read_clip(Reader *reader, const char *path, GError **error) {
    if (reader->info.samplerate < LOWEST_RATE || reader->info.samplerate > HIGHEST_RATE) {
        refuse(path, _("its sample rate is not between 1 and 1,536 kHz"), error);
        return NULL;
    }
    g_autofree float *block = DW_NEW(float, reader->info.channels *(gint64)BLOCK_FRAMES);
    reader->block = block;
    g_autoptr(GArray) frames = resample(reader);
    /* Only FLAC states a length that can be trusted. */
    const bool cut_short = (reader->info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC &&
                           reader->ended && reader->info.frames != SF_COUNT_MAX &&
                           reader->frames_read < reader->info.frames;
    if (cut_short) {
        refuse(path, _("it is damaged or incomplete"), error);
        return NULL;
    }
    if (is_silent_too_long(reader)) {
        refuse(path,
               _("it begins with more silence than the limit, 10 minutes at 48 kHz in stereo"),
               error);
        return NULL;
    }
    DwClip *clip = without_silent_ends((const float *)(void *)frames->data, (int)frames->len);
    if (!clip)
        refuse(path, _("it is silent, or shorter than 10 ms"), error);
    return clip;
}

DwClip *dw_decode(const char *path, GError **error) {
    g_assert(path);
    /* A pipe that is named like a sound would be waited on for ever. */
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        refuse(path, _("it is not an ordinary file"), error);
        return NULL;
    }
    FILE *readable = g_fopen(path, "rbe");
    if (!readable) {
        refuse(path, g_strerror(errno), error);
        return NULL;
    }
    fclose(readable);
    g_autofree Reader *reader = DW_NEW(Reader, 1);
    g_mutex_lock(&opening_lock);
    reader->file = sf_open(path, SFM_READ, &reader->info);
    g_mutex_unlock(&opening_lock);
    if (!reader->file) {
        refuse(path, _("it is damaged, or not a format such as WAV, FLAC, Ogg, Opus, AIFF or MP3"),
               error);
        return NULL;
    }
    DwClip *clip = read_clip(reader, path, error);
    sf_close(reader->file);
    return clip;
}
