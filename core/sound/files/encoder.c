/* Encodes into a nameless temporary file, so that a long sound is never held in memory and an
 * interrupted one leaves nothing behind. */
#include "core/sound/files/encoder.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"

#include <glib/gstdio.h>
#include <sndfile.h>

enum {
    /* The Vorbis encoder puts each write on the stack. */
    WRITE_FRAMES = 4096
};

/* Offsets in the header of an Ogg page. */
enum {
    OGG_SERIAL = 14,
    OGG_CHECKSUM = 22,
    OGG_SEGMENT_COUNT = 26,
    OGG_SEGMENTS = 27,
};

static const guint32 OGG_POLYNOMIAL = 0x04c11db7;

struct DwEncoder {
    char *path;
    int format, descriptor;
    SNDFILE *file;
};

/* The libsndfile format that the extension asks for, or 0. */
static int format_of(const char *path) {
    static const struct {
        const char *extension;
        int format;
    } formats[] = {
        {".wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16},
        {".flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16},
        {".ogg", SF_FORMAT_OGG | SF_FORMAT_VORBIS},
    };
    const char *extension = strrchr(path, '.');
    for (int i = 0; extension && i < DW_COUNT(formats); i++)
        if (g_ascii_strcasecmp(extension, formats[i].extension) == 0)
            return formats[i].format;
    return 0;
}

static bool fail(const DwEncoder *encoder, GError **error) {
    g_autofree char *name = g_filename_display_name(encoder->path);
    g_autofree char *folder = g_filename_display_name(g_get_tmp_dir());
    return DW_FAIL(error, DW_ERROR_FILE,
                   _("Cannot encode the sound for %s. Check that %s has room, or try another "
                     "format."),
                   name, folder);
}

DwEncoder *dw_encoder_new(const char *path, GError **error) {
    SF_INFO info = {.samplerate = DW_CLIP_RATE, .channels = 2, .format = format_of(path)};
    if (!info.format) {
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("Cannot tell which sound format %s should have. End its name with .wav, "
                      ".flac or .ogg."),
                    name);
        return NULL;
    }
    g_autofree char *temporary = NULL;
    g_autoptr(DwEncoder) encoder = DW_NEW(DwEncoder, 1);
    encoder->path = g_strdup(path);
    encoder->format = info.format;
    encoder->descriptor = g_file_open_tmp("dreadwright-XXXXXX", &temporary, NULL);
    if (encoder->descriptor >= 0) {
        g_unlink(temporary);
        encoder->file = sf_open_fd(encoder->descriptor, SFM_WRITE, &info, SF_FALSE);
    }
    if (!encoder->file) {
        fail(encoder, error);
        return NULL;
    }
    sf_command(encoder->file, SFC_SET_CLIPPING, NULL, SF_TRUE);
    return g_steal_pointer(&encoder);
}

void dw_encoder_free(DwEncoder *encoder) {
    if (!encoder)
        return;
    if (encoder->file)
        sf_close(encoder->file);
    if (encoder->descriptor >= 0)
        g_close(encoder->descriptor, NULL);
    g_free(encoder->path);
    g_free(encoder);
}

bool dw_encoder_write(DwEncoder *encoder, const float *stereo, int frames, GError **error) {
    g_assert(encoder->file && frames >= 0);
    for (sf_count_t done = 0; done < frames; done += WRITE_FRAMES) {
        const sf_count_t count = MIN(WRITE_FRAMES, frames - done);
        if (sf_writef_float(encoder->file, stereo + 2 * done, count) != count)
            return fail(encoder, error);
    }
    return true;
}

static void put_word(guint8 *at, guint32 word) {
    const guint32 little = GUINT32_TO_LE(word);
    memcpy(at, &little, sizeof little);
}

static guint32 ogg_checksum(const guint8 *page, gsize size) {
    guint32 sum = 0;
    for (gsize i = 0; i < size; i++) {
        sum ^= (guint32)page[i] << 24;
        for (int bit = 0; bit < 8; bit++)
            sum = (sum << 1) ^ (sum >> 31 ? OGG_POLYNOMIAL : 0);
    }
    return sum;
}

/* libsndfile numbers an Ogg stream at random. Its size serves as well, and is repeatable. False if
 * the last page is cut short. */
static bool renumber_ogg(guint8 *data, gsize size) {
    gsize at = 0;
    while (at + OGG_SEGMENTS <= size && at + OGG_SEGMENTS + data[at + OGG_SEGMENT_COUNT] <= size) {
        guint8 *page = data + at;
        gsize length = OGG_SEGMENTS + (gsize)page[OGG_SEGMENT_COUNT];
        for (int i = 0; i < page[OGG_SEGMENT_COUNT]; i++)
            length += page[OGG_SEGMENTS + i];
        if (at + length > size)
            break;
        put_word(page + OGG_SERIAL, (guint32)size);
        put_word(page + OGG_CHECKSUM, 0);
        put_word(page + OGG_CHECKSUM, ogg_checksum(page, length));
        at += length;
    }
    return at == size;
}

bool dw_encoder_finish(DwEncoder *encoder, GError **error) {
    g_assert(encoder->file);
    if (sf_close(g_steal_pointer(&encoder->file)) != 0)
        return fail(encoder, error);
    /* Only the pages that are changed take memory: those of an Ogg file, which is small. */
    const bool is_ogg = (encoder->format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG;
    g_autoptr(GMappedFile) mapped = g_mapped_file_new_from_fd(encoder->descriptor, is_ogg, NULL);
    guint8 *data = mapped ? (guint8 *)g_mapped_file_get_contents(mapped) : NULL;
    if (!data)
        return fail(encoder, error);
    const gsize size = g_mapped_file_get_length(mapped);
    if (is_ogg && !renumber_ogg(data, size))
        return fail(encoder, error);
    return dw_file_write(encoder->path, data, size, error);
}

bool dw_clip_save(const DwClip *clip, const char *path, GError **error) {
    g_autoptr(DwEncoder) encoder = dw_encoder_new(path, error);
    return encoder && dw_encoder_write(encoder, clip->samples, clip->frames, error) &&
           dw_encoder_finish(encoder, error);
}
