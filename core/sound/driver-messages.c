#include "core/sound/driver-messages.h"

#include "core/base/memory.h"
#include "core/base/system.h"

typedef void (*MessageHandler)(const char *message);
typedef void (*AlsaHandler)(const char *file, int line, const char *function, int code,
                            const char *format, ...);

static void ignore_message(const char *message) {
}

static void ignore_alsa_message(const char *file, int line, const char *function, int code,
                                const char *format, ...) {
}

/* The setters are looked up, not linked: which of them exist depends on how PortAudio was built. */
void dw_driver_messages_silence(void) {
    static const char *const setters[] = {"jack_set_error_function", "jack_set_info_function"};
    if (g_getenv("DREADWRIGHT_SOUND_DEBUG"))
        return;
    int (*set_alsa_handler)(AlsaHandler) = dw_system_find_function("snd_lib_error_set_handler");
    if (set_alsa_handler)
        set_alsa_handler(ignore_alsa_message);
    for (int i = 0; i < DW_COUNT(setters); i++) {
        void (*set_handler)(MessageHandler) = dw_system_find_function(setters[i]);
        if (set_handler)
            set_handler(ignore_message);
    }
}
