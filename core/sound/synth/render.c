#include "core/sound/synth/render.h"

static double note_hz(const char *note, int octave) {
    static const int semitones_above_c[] = {9, 11, 0, 2, 4, 5, 7}; /* A to G */
    const int semitone = semitones_above_c[note[0] - 'A'] + (note[1] == '#');
    return 440 * exp2(octave - 4 + (semitone - 9) / 12.0);
}

/* From the name, so that adding or reordering sounds changes none of the others. */
static DwRandom stream_for(const char *name) {
    DwRandom random = {0};
    for (; *name; name++)
        random = dw_random_stream(random.state, (unsigned char)*name, 0);
    return random;
}

DwClip *dw_recipe_render(const DwRecipe *recipe) {
    const DwRecipeFacts *sound = &recipe->sound;
    const int steps = (int)lround(sound->seconds * DW_CLIP_RATE / DW_STEP_FRAMES);
    DwClip *clip = dw_clip_new(steps * DW_STEP_FRAMES);
    DwLoop loop = {
        .samples = clip->samples,
        .frames = clip->frames,
        .seconds = (double)clip->frames / DW_CLIP_RATE,
        .root_hz = note_hz(sound->note, sound->octave),
        .random = stream_for(sound->name),
    };
    recipe->compose(&loop);
    dw_reverb_apply(&loop, recipe->space);
    dw_loop_balance(&loop);
    return clip;
}
