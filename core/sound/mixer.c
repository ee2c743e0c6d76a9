#include "core/sound/mixer.h"

#include "core/sound/mix/block.h"
#include "core/sound/mix/director.h"

#include <math.h>
#include <stdatomic.h>

enum {
    MAX_VOICES = 16,
    CUT_FRAMES = DW_CLIP_RATE / 20,
};

/* The share of the way to a new volume covered each frame: a time constant of 20 ms. */
static const double VOLUME_GLIDE = 1 / (0.02 * DW_CLIP_RATE);
static const double VOLUME_REACHED = 1e-6;

/* One call of dw_mixer_play(). The control thread owns it, and frees it once the renderer has
 * marked it spent. */
typedef struct {
    DwClip *clip;
    unsigned serial;
    int first_frame; /* below 0 unless it is a cut */
    atomic_bool spent;
} Request;

typedef struct {
    Request *request;
    int frame;
    float power_from, power_to; /* the squared gain at each end of the fade */
} Voice;

struct DwMixer {
    /* The control thread's. */
    GPtrArray *requests;
    const DwClip *newest;
    unsigned serial;
    DwDirector director;

    DwSoundStage *stage;

    /* Shared. Only the latest request waits, so no rate of calls can fill a queue. */
    _Atomic(Request *) waiting;
    _Atomic float wanted_volume;
    _Atomic float position;
    atomic_uint started_serial;
    atomic_uint silent_serial;

    /* The renderer's. */
    Voice voices[MAX_VOICES];
    int voice_count;
    int fade_frame, fade_frames;
    unsigned current_serial;
    double volume;
    float scene[DW_BLOCK_SAMPLES];
    int scene_frame;
};

static void free_request(void *data) {
    Request *request = data;
    dw_clip_unref(request->clip);
    g_free(request);
}

DwMixer *dw_mixer_new(void) {
    DwMixer *mixer = g_new0(DwMixer, 1);
    mixer->requests = g_ptr_array_new_with_free_func(free_request);
    mixer->stage = dw_sound_stage_new();
    mixer->fade_frame = mixer->fade_frames = DW_MIXER_FADE_FRAMES;
    atomic_store(&mixer->wanted_volume, 1);
    return mixer;
}

void dw_mixer_free(DwMixer *mixer) {
    if (!mixer)
        return;
    g_ptr_array_unref(mixer->requests);
    dw_director_clear(&mixer->director);
    dw_sound_stage_free(mixer->stage);
    g_free(mixer);
}

static void free_spent_requests(DwMixer *mixer) {
    for (guint i = mixer->requests->len; i-- > 0;) {
        Request *request = mixer->requests->pdata[i];
        if (atomic_load(&request->spent))
            g_ptr_array_remove_index_fast(mixer->requests, i);
    }
}

static void post_request(DwMixer *mixer, DwClip *clip, int first_frame) {
    if (clip && clip->frames == 0)
        clip = NULL;
    if (clip != mixer->newest || first_frame >= 0) {
        Request *request = g_new0(Request, 1);
        request->clip = clip ? dw_clip_ref(clip) : NULL;
        request->first_frame = first_frame;
        request->serial = ++mixer->serial;
        g_ptr_array_add(mixer->requests, request);
        mixer->newest = clip;
        Request *overtaken = atomic_exchange(&mixer->waiting, request);
        if (overtaken)
            atomic_store(&overtaken->spent, true);
    }
    free_spent_requests(mixer);
}

void dw_mixer_play(DwMixer *mixer, DwClip *clip) {
    post_request(mixer, clip, -1);
}

void dw_mixer_cut_to(DwMixer *mixer, DwClip *clip, double share) {
    g_assert(mixer && clip);
    post_request(mixer, clip, MAX(0, MIN((int)(share * clip->frames), clip->frames - 1)));
}

void dw_mixer_set_scene(DwMixer *mixer, const DwSoundScene *scene, const DwListener *listener,
                        DwClipStore *store) {
    dw_director_update(&mixer->director, mixer->stage, scene, listener, store);
}

void dw_mixer_set_volume(DwMixer *mixer, double volume) {
    atomic_store(&mixer->wanted_volume, (float)fmin(fmax(volume, 0), 1));
}

double dw_mixer_position(const DwMixer *mixer) {
    return atomic_load(&mixer->started_serial) == mixer->serial ? atomic_load(&mixer->position) : 0;
}

bool dw_mixer_is_silent(const DwMixer *mixer) {
    return atomic_load(&mixer->silent_serial) == mixer->serial &&
           dw_sound_stage_is_silent(mixer->stage);
}

/* The share of the power that has moved to the fade's destination. */
static float fade_share(const DwMixer *mixer) {
    if (mixer->fade_frame == mixer->fade_frames)
        return 1;
    const float gain = sinf((float)(G_PI_2 * mixer->fade_frame / mixer->fade_frames));
    return gain * gain;
}

static float voice_power(const Voice *voice, float share) {
    return voice->power_from * (1 - share) + voice->power_to * share;
}

/* Starts a new fade from the gains that the voices have now, so that none of them jumps. */
static void start_request(DwMixer *mixer, Request *request) {
    const float share = fade_share(mixer);
    bool needs_voice = request->clip != NULL;
    for (int i = 0; i < mixer->voice_count; i++) {
        Voice *voice = &mixer->voices[i];
        const bool wanted =
            voice->request->clip == request->clip && request->first_frame < 0 && needs_voice;
        voice->power_from = voice_power(voice, share);
        voice->power_to = wanted ? 1 : 0;
        needs_voice = needs_voice && !wanted;
    }
    mixer->fade_frame = 0;
    mixer->fade_frames = request->first_frame < 0 ? DW_MIXER_FADE_FRAMES : CUT_FRAMES;
    mixer->current_serial = request->serial;
    if (needs_voice)
        mixer->voices[mixer->voice_count++] =
            (Voice){.request = request, .frame = MAX(request->first_frame, 0), .power_to = 1};
    else
        atomic_store(&request->spent, true);
}

static void drop_faded_voices(DwMixer *mixer) {
    for (int i = mixer->voice_count - 1; i >= 0; i--) {
        if (mixer->voices[i].power_to > 0)
            continue;
        atomic_store(&mixer->voices[i].request->spent, true);
        mixer->voices[i] = mixer->voices[--mixer->voice_count];
    }
}

static void render_frame(DwMixer *mixer, float *stereo) {
    const float share = fade_share(mixer);
    float left = 0, right = 0, scene_gain = (float)mixer->volume;
    for (int i = 0; i < mixer->voice_count; i++) {
        Voice *voice = &mixer->voices[i];
        const DwClip *clip = voice->request->clip;
        const float gain = sqrtf(voice_power(voice, share)) * (float)mixer->volume;
        scene_gain -= gain;
        left += gain * clip->samples[2 * (gint64)voice->frame];
        right += gain * clip->samples[2 * (gint64)voice->frame + 1];
        if (++voice->frame == clip->frames)
            voice->frame = 0;
    }
    if (mixer->scene_frame == 0)
        dw_sound_stage_render(mixer->stage, mixer->scene);
    /* The scene gets only the gain that the clips leave, so that their sum cannot clip. */
    left += MAX(scene_gain, 0) * mixer->scene[2 * mixer->scene_frame];
    right += MAX(scene_gain, 0) * mixer->scene[2 * mixer->scene_frame + 1];
    mixer->scene_frame = (mixer->scene_frame + 1) % DW_BLOCK_FRAMES;
    stereo[0] = CLAMP(left, -1, 1);
    stereo[1] = CLAMP(right, -1, 1);
    if (mixer->fade_frame < mixer->fade_frames && ++mixer->fade_frame == mixer->fade_frames)
        drop_faded_voices(mixer);
}

static void publish_state(DwMixer *mixer) {
    float position = 0;
    for (int i = 0; i < mixer->voice_count; i++) {
        const Voice *voice = &mixer->voices[i];
        if (voice->power_to > 0)
            position = (float)voice->frame / (float)voice->request->clip->frames;
    }
    atomic_store(&mixer->position, position);
    atomic_store(&mixer->started_serial, mixer->current_serial);
    if (mixer->voice_count == 0)
        atomic_store(&mixer->silent_serial, mixer->current_serial);
}

void dw_mixer_render(DwMixer *mixer, float *stereo, int frames) {
    g_assert(mixer && frames >= 0);
    const double wanted_volume = atomic_load(&mixer->wanted_volume);
    if (mixer->voice_count == 0 && dw_sound_stage_is_resting(mixer->stage))
        mixer->volume = wanted_volume;
    /* With every voice busy a request waits for the fade to end: cutting one short would click. */
    if (mixer->voice_count < MAX_VOICES) {
        Request *request = atomic_exchange(&mixer->waiting, NULL);
        if (request)
            start_request(mixer, request);
    }
    for (int frame = 0; frame < frames; frame++) {
        const double gap = wanted_volume - mixer->volume;
        mixer->volume =
            fabs(gap) < VOLUME_REACHED ? wanted_volume : mixer->volume + gap * VOLUME_GLIDE;
        render_frame(mixer, stereo + 2 * (gint64)frame);
    }
    publish_state(mixer);
}
