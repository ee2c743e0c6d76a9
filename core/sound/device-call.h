#pragma once

#include <glib.h>
#include <stdbool.h>

/* Runs a call into the sound system, which may never return, on a thread of its own. Calls take
 * turns, as PortAudio is not thread-safe. */
typedef struct {
    void (*work)(void *data);
    /* Runs after `work` if the caller has stopped waiting by then. May be NULL. */
    void (*undo)(void *data);
    /* Releases the call's reference to `data`, whatever happens. */
    GDestroyNotify release;
    void *data;
    int patience_ms;
    /* Such work is done however late its turn comes, and others may pass it if it sticks. */
    bool is_closing;
} DwDeviceCall;

/* False if the work was not done within the call's patience. */
bool dw_device_call_run(DwDeviceCall call);

/* For closing work, after the call that may stick: waits to have the turn again. */
void dw_device_call_regain_turn(void);
