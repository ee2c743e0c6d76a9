#include "core/scroller/play/music.h"

#include "core/base/memory.h"
#include "core/scroller/voices.h"

#include <math.h>

enum {
    BEAT_SAMPLES = 2 * DW_BEAT_FRAMES
};

static const float LOUDNESS = 1.4F; /* brings a usual level near the -23 LUFS of the sounds */
static const float KNEE = 0.6F, CEILING = 0.88F;

struct DwOrchestra {
    GHashTable *notes; /* clips, by voice and frequency */
};

DwOrchestra *dw_orchestra_new(void) {
    DwOrchestra *orchestra = DW_NEW(DwOrchestra, 1);
    orchestra->notes = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)dw_clip_unref);
    return orchestra;
}

void dw_orchestra_free(DwOrchestra *orchestra) {
    g_hash_table_unref(orchestra->notes);
    g_free(orchestra);
}

static const DwClip *find_note(DwOrchestra *orchestra, DwVoice voice, int height) {
    gpointer key = GINT_TO_POINTER((int)dw_music_hz(voice, height) * DW_VOICE_COUNT + voice);
    DwClip *note = g_hash_table_lookup(orchestra->notes, key);
    if (!note) {
        note = dw_music_render_note(voice, height);
        g_hash_table_insert(orchestra->notes, key, note);
    }
    return note;
}

/* A new height is struck in full. One that is held pulses in fours, or rings on. */
static float force(DwVoice voice, int held) {
    static const float pulse[] = {0.8F, 0.35F, 0.55F, 0.35F};
    const int repeat = dw_music_repeat(voice);
    if (held == 0)
        return 1;
    return held % repeat ? 0 : pulse[repeat > 1 ? 0 : held % DW_COUNT(pulse)];
}

static void add_beat(float *restrict out, const float *restrict note, float gain) {
    for (int i = 0; i < BEAT_SAMPLES; i++)
        out[i] += gain * note[i];
}

static void add_voice(DwOrchestra *orchestra, const DwScroller *level, DwVoice voice,
                      DwColumns beats, DwClip *clip) {
    for (int x = 0, held = 0, before = 0; x <= MIN(beats.last, level->width - 1); x++) {
        const int height = dw_scroller_note(level, voice, x);
        held = height == before ? held + 1 : 0;
        before = height;
        if (height == 0 || force(voice, held) == 0 || x + DW_NOTE_BEATS <= beats.first)
            continue;
        const DwClip *note = find_note(orchestra, voice, height);
        for (int beat = MAX(x, beats.first); beat <= MIN(x + DW_NOTE_BEATS - 1, beats.last); beat++)
            add_beat(clip->samples + (beat - beats.first) * BEAT_SAMPLES,
                     note->samples + (beat - x) * BEAT_SAMPLES, LOUDNESS * force(voice, held));
    }
}

DwClip *dw_orchestra_play(DwOrchestra *orchestra, const DwScroller *level, unsigned voices,
                          DwColumns beats) {
    DwClip *clip = dw_clip_new((beats.last - beats.first + 1) * DW_BEAT_FRAMES);
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        if (voices >> voice & 1)
            add_voice(orchestra, level, voice, beats, clip);
    /* Only a pile-up of notes reaches the knee. Having no memory, it lets passages join. */
    for (int i = 0; i < 2 * clip->frames; i++) {
        const float over = fabsf(clip->samples[i]) - KNEE;
        if (over > 0)
            clip->samples[i] = copysignf(KNEE + (CEILING - KNEE) * tanhf(over / (CEILING - KNEE)),
                                         clip->samples[i]);
    }
    return clip;
}
