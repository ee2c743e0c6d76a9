#pragma once

#include "core/sound/mixer.h"

/* A sound device, playing a mixer. Listing, opening and closing may each block for some seconds,
 * though never for ever, so keep them off the main thread. */
typedef struct DwOutput DwOutput;

/* The names of the devices that can play, NULL-terminated; free it with g_strfreev(). While an
 * output is open, they are the ones that were there when it opened. */
char **dw_output_list(GError **error);

/* Starts playing `mixer`, which must outlive the output and have no other, at the device's own
 * rate. If the device called `name` is missing or will not play, or `name` is NULL or "", the
 * system's default is used. Fails with DW_ERROR_DEVICE and a message fit to show. */
DwOutput *dw_output_open_named(DwMixer *mixer, const char *name, GError **error);

/* The device that was opened, which tells whether it is the one asked for. */
const char *dw_output_name(const DwOutput *output);

/* Stops at once, so let the mixer fall silent first. Even if the device is stuck, it never touches
 * the mixer again. Accepts NULL. */
void dw_output_close(DwOutput *output);

/* False once the stream has stopped, or has asked for no sound for two seconds. Never blocks.
 * To recover, close it and open another on a new mixer: the old one is stuck mid-sound. */
bool dw_output_is_alive(DwOutput *output);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwOutput, dw_output_close)
