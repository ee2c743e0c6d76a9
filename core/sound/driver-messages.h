#pragma once

/* Sends what ALSA and JACK would print on stderr nowhere, for the whole process. Their
 * own handlers are used, so nobody else's messages are lost. Setting DREADWRIGHT_SOUND_DEBUG in
 * the environment lets them print. */
void dw_driver_messages_silence(void);
