#include "ui/model/player.h"

#include "core/base/i18n.h"
#include "core/document/sounds.h"
#include "core/export/soundscape.h"
#include "core/sound/output.h"
#include "ui/common/background.h"
#include "ui/common/settings.h"
#include "ui/common/widgets.h"

enum {
    WATCH_MILLISECONDS = 100,
    /* A device that is lost again sooner than this is not reopened unasked. */
    STEADY_MICROSECONDS = 10 * G_USEC_PER_SEC,
};

struct _DwPlayer {
    GObject parent_instance;
    DwMixer *mixer;
    DwOutput *output;
    bool device_busy;  /* a thread is opening or closing it */
    bool device_stale; /* another has been chosen */
    gint64 lost_at;
    guint watch;
    char *trouble;

    DwLibrary *library;
    const char *wanted, *playing; /* interned */
    bool loading;

    DwClip *clip; /* played in place of a named sound */
    double clip_from;
    bool clip_posted;

    DwSoundscape *soundscape;
    DwClipStore *store;
    DwListener listener;
    double step;
    GArray *monsters; /* NULL while they stand in their rooms */
};

typedef struct {
    DwLibrary *library;
    const char *name;
    DwClip *clip;
    GError *error;
} Load;

typedef struct {
    DwMixer *mixer;
    char *name;
    DwOutput *output;
    GError *error;
} Opening;

enum {
    CHANGED,
    FAILED,
    SCENE_ENDED,
    SIGNAL_COUNT,
};
static guint signals[SIGNAL_COUNT];

G_DEFINE_FINAL_TYPE(DwPlayer, dw_player, G_TYPE_OBJECT)

static void advance(DwPlayer *self);

static void apply_volume(DwPlayer *self) {
    const double volume = g_settings_get_double(dw_settings(), "volume");
    /* Squared, so that the slider's travel follows the ear. */
    dw_mixer_set_volume(self->mixer,
                        g_settings_get_boolean(dw_settings(), "muted") ? 0 : volume * volume);
}

static void make_mixer(DwPlayer *self) {
    g_clear_pointer(&self->mixer, dw_mixer_free);
    self->mixer = dw_mixer_new();
    self->playing = NULL;
    self->clip_posted = false;
    apply_volume(self);
}

static bool wants_sound(const DwPlayer *self) {
    return self->wanted || self->soundscape || self->clip;
}

static void fail(DwPlayer *self, const char *reason) {
    g_free(self->trouble);
    self->trouble = g_strdup(reason);
    dw_player_stop(self);
    g_signal_emit(self, signals[FAILED], 0, reason);
}

static void load_clip(void *job) {
    Load *load = job;
    load->clip =
        dw_library_load(load->library, dw_library_find(load->library, load->name), &load->error);
}

static void clip_loaded(void *player, void *job) {
    DwPlayer *self = player;
    Load *load = job;
    self->loading = false;
    if (load->name == self->wanted && load->clip) {
        self->playing = load->name;
        dw_mixer_play(self->mixer, load->clip);
    } else if (load->name == self->wanted) {
        dw_player_stop(self);
        g_signal_emit(self, signals[FAILED], 0, load->error->message);
    }
    dw_library_unref(load->library);
    g_clear_pointer(&load->clip, dw_clip_unref);
    g_clear_error(&load->error);
    advance(self);
}

static void post_scene(DwPlayer *self) {
    if (!self->soundscape || !self->output || self->listener.place < 0)
        return;
    dw_sound_scene_set_step(self->soundscape->scene, self->step, &self->listener);
    DwSoundScene scene = *self->soundscape->scene;
    if (self->monsters) {
        scene.monsters = (DwSceneMonster *)(void *)self->monsters->data;
        scene.monster_count = (int)self->monsters->len;
    }
    dw_mixer_set_scene(self->mixer, &scene, &self->listener, self->store);
}

static void close_device(void *output) {
    dw_output_close(output);
}

static void device_closed(void *player, void *output) {
    DwPlayer *self = player;
    self->device_busy = false;
    /* A device that died left its mixer in mid-sound. */
    make_mixer(self);
    advance(self);
}

static void report_loss(DwPlayer *self) {
    const gint64 now = g_get_monotonic_time();
    if (self->lost_at && now - self->lost_at < STEADY_MICROSECONDS)
        fail(self, _("The sound device keeps stopping. Check that it is connected, or choose "
                     "another in Preferences."));
    else
        g_signal_emit(self, signals[FAILED], 0, _("The sound device stopped. Reconnecting…"));
    self->lost_at = now;
}

static gboolean watch_device(gpointer player) {
    DwPlayer *self = player;
    const bool alive = dw_output_is_alive(self->output);
    if (alive && !self->device_stale && (wants_sound(self) || !dw_mixer_is_silent(self->mixer))) {
        /* Clips that have finished loading reach a listener who stands still this way. */
        post_scene(self);
        g_autoptr(GError) error = NULL;
        if (self->soundscape && !dw_clip_store_check(self->store, &error))
            g_signal_emit(self, signals[FAILED], 0, error->message);
        return G_SOURCE_CONTINUE;
    }
    self->watch = 0;
    self->device_busy = true;
    dw_in_background(self, close_device, device_closed, g_steal_pointer(&self->output), NULL);
    if (!alive && wants_sound(self))
        report_loss(self);
    return G_SOURCE_REMOVE;
}

static void open_device(void *job) {
    Opening *opening = job;
    opening->output = dw_output_open_named(opening->mixer, opening->name, &opening->error);
}

static void device_opened(void *player, void *job) {
    DwPlayer *self = player;
    const Opening *opening = job;
    g_autofree char *name = opening->name;
    g_autoptr(GError) error = opening->error;
    self->output = opening->output;
    self->device_busy = false;
    if (!self->output) {
        make_mixer(self);
        fail(self, error->message);
        return;
    }
    g_clear_pointer(&self->trouble, g_free);
    self->watch = g_timeout_add(WATCH_MILLISECONDS, watch_device, self);
    if (*name && !g_str_equal(name, dw_output_name(self->output))) {
        g_autofree char *text =
            g_strdup_printf(_("“%s” is not available, so the default output is playing."), name);
        g_signal_emit(self, signals[FAILED], 0, text);
    }
    advance(self);
}

/* Takes whichever step comes next toward playing what is wanted. */
static void advance(DwPlayer *self) {
    if (wants_sound(self) && !self->output && !self->device_busy) {
        const Opening opening = {self->mixer,
                                 .name = g_settings_get_string(dw_settings(), "output-device")};
        self->device_busy = true;
        self->device_stale = false;
        dw_in_background(self, open_device, device_opened, g_memdup2(&opening, sizeof opening),
                         g_free);
    }
    if (self->wanted && self->wanted != self->playing && self->output && !self->loading) {
        const Load load = {dw_library_ref(self->library), .name = self->wanted};
        self->loading = true;
        dw_in_background(self, load_clip, clip_loaded, g_memdup2(&load, sizeof load), g_free);
    }
    if (!self->wanted && self->playing) {
        self->playing = NULL;
        dw_mixer_play(self->mixer, NULL);
    }
    if (self->clip && self->output && !self->clip_posted) {
        self->clip_posted = true;
        dw_mixer_cut_to(self->mixer, self->clip, self->clip_from);
    }
    g_signal_emit(self, signals[CHANGED], 0);
}

static void free_store(void *store) {
    dw_clip_store_free(store);
}

/* Freeing a store waits for the clip that it is loading. */
static void drop_store(DwPlayer *self) {
    if (self->store)
        dw_in_background(NULL, free_store, NULL, g_steal_pointer(&self->store), NULL);
}

static void end_scene(DwPlayer *self) {
    if (!self->soundscape)
        return;
    dw_mixer_set_scene(self->mixer, NULL, NULL, NULL);
    g_clear_pointer(&self->soundscape, dw_soundscape_free);
    g_clear_pointer(&self->monsters, g_array_unref);
    drop_store(self);
    g_signal_emit(self, signals[SCENE_ENDED], 0);
}

static void end_clip(DwPlayer *self) {
    if (self->clip)
        dw_mixer_play(self->mixer, NULL);
    g_clear_pointer(&self->clip, dw_clip_unref);
}

void dw_player_play_clip(DwPlayer *self, DwClip *clip, double from) {
    G_GNUC_UNUSED g_autoptr(DwClip) old = self->clip;
    self->clip = dw_clip_ref(clip);
    self->clip_from = from;
    self->clip_posted = false;
    self->wanted = NULL;
    end_scene(self);
    advance(self);
}

bool dw_player_is_playing_clip(const DwPlayer *self) {
    return self->clip != NULL;
}

void dw_player_stop(DwPlayer *self) {
    end_clip(self);
    self->wanted = NULL;
    end_scene(self);
    advance(self);
}

void dw_player_play(DwPlayer *self, const DwLibrary *library, const char *name) {
    const DwSound *sound = dw_library_sound(library, dw_library_find(library, name));
    DwLibrary *old = self->library;
    self->library = dw_library_ref(library);
    dw_library_unref(old);
    end_clip(self);
    self->wanted = sound ? g_intern_string(sound->name) : NULL;
    end_scene(self);
    advance(self);
}

static void take_document(DwPlayer *self, const DwDocument *document) {
    g_autoptr(DwLibrary) library = dw_document_library(document);
    if (!self->soundscape || self->soundscape->library != library) {
        drop_store(self);
        self->store = dw_clip_store_new(library, DW_LOAD_IN_BACKGROUND, DW_CLIP_STORE_BYTES);
    }
    g_clear_pointer(&self->soundscape, dw_soundscape_free);
    self->soundscape = dw_soundscape_new(document, library);
    self->listener.place = -1;
}

void dw_player_start_scene(DwPlayer *self, const DwDocument *document) {
    end_clip(self);
    self->wanted = NULL;
    end_scene(self);
    self->step = 0;
    take_document(self, document);
    advance(self);
}

void dw_player_revise_scene(DwPlayer *self, const DwDocument *document) {
    if (self->soundscape)
        take_document(self, document);
}

void dw_player_update_scene(DwPlayer *self, const DwListener *listener,
                            const DwSceneMonster *monsters, int count) {
    if (!self->soundscape)
        return;
    self->listener = *listener;
    g_clear_pointer(&self->monsters, g_array_unref);
    if (monsters)
        self->monsters = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *monsters), monsters,
                                             (guint)count);
    post_scene(self);
}

void dw_player_set_scene_step(DwPlayer *self, double step) {
    self->step = step;
}

const DwWalk *dw_player_get_walk(const DwPlayer *self) {
    return self->soundscape ? self->soundscape->walk : NULL;
}

const char *dw_player_get_sound(const DwPlayer *self) {
    return self->wanted;
}

double dw_player_get_position(const DwPlayer *self) {
    if (self->clip) {
        /* Until the device has taken the clip, the mixer has no position for it. */
        const double position = self->clip_posted ? dw_mixer_position(self->mixer) : 0;
        return position > 0 ? position : self->clip_from;
    }
    return self->playing == self->wanted ? dw_mixer_position(self->mixer) : 0;
}

const char *dw_player_get_trouble(const DwPlayer *self) {
    return self->trouble;
}

static void device_chosen(DwPlayer *self) {
    self->device_stale = true;
    g_clear_pointer(&self->trouble, g_free);
    advance(self);
}

DwPlayer *dw_player_new(void) {
    return g_object_new(DW_TYPE_PLAYER, NULL);
}

static void finalize(GObject *object) {
    DwPlayer *self = DW_PLAYER(object);
    if (self->watch)
        g_source_remove(self->watch);
    dw_output_close(self->output);
    dw_mixer_free(self->mixer);
    g_clear_pointer(&self->store, dw_clip_store_free);
    g_clear_pointer(&self->soundscape, dw_soundscape_free);
    g_clear_pointer(&self->monsters, g_array_unref);
    dw_library_unref(self->library);
    g_clear_pointer(&self->clip, dw_clip_unref);
    g_free(self->trouble);
    G_OBJECT_CLASS(dw_player_parent_class)->finalize(object);
}

static void dw_player_class_init(DwPlayerClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    signals[CHANGED] = dw_signal_new(class, "changed", G_TYPE_NONE);
    signals[FAILED] = dw_signal_new(class, "failed", G_TYPE_STRING);
    signals[SCENE_ENDED] = dw_signal_new(class, "scene-ended", G_TYPE_NONE);
}

static void dw_player_init(DwPlayer *self) {
    make_mixer(self);
    DW_WATCH(dw_settings(), "changed::volume", apply_volume, self);
    DW_WATCH(dw_settings(), "changed::muted", apply_volume, self);
    DW_WATCH(dw_settings(), "changed::output-device", device_chosen, self);
}
