#pragma once

#include <glib.h>
#include <stdbool.h>

/* Everything that core and the command line ask of the operating system and that neither C nor GLib
 * offers portably. A port rewrites system.c. */

/* The running program's own file, or NULL if that cannot be found. */
char *dw_system_program_path(void);

/* An absolute path with every symbolic link resolved, or NULL if the file is not there. */
char *dw_system_real_path(const char *path);

/* 0 if an existing file can be written, or an existing folder be given files; else an errno value.
 */
int dw_system_check_writable(const char *path);

/* Replaces an ordinary file in one step, keeping its permissions and following a symbolic link; a
 * pipe or device is written to instead. 0 or an errno value. */
int dw_system_write_file(const char *path, const void *data, gsize size);

/* What changes when a file does. */
typedef struct {
    gint64 size;
    gint64 written_seconds, written_nanoseconds;
    gint64 changed_seconds, changed_nanoseconds;
} DwFileState;

bool dw_system_file_state(const char *path, DwFileState *state);

/* Opens or creates a file to be locked. A descriptor for g_close(), which also unlocks, or -1. */
int dw_system_open_lock(const char *path);

/* Locks it until it is closed or the program dies. False at once if somebody else has the lock. */
bool dw_system_try_lock(int descriptor);

/* Whether somebody is watching standard error, so that progress may be drawn there. */
bool dw_system_stderr_is_terminal(void);

/* From now on, the first Ctrl+C or request to terminate is only recorded. */
void dw_system_defer_interruption(void);
bool dw_system_is_interrupted(void);

/* Ends the program as the recorded interruption would have, if there was one. */
void dw_system_obey_interruption(void);

/* Gives this thread the "C" locale, and returns what restores the one that it had. */
void *dw_system_use_plain_locale(void);
void dw_system_restore_locale(void *previous);

/* A function of any library that is already loaded, or NULL. */
void *dw_system_find_function(const char *name);

/* Has the allocator keep freed blocks of up to 32 MiB, rather than return them to the system. */
void dw_system_keep_freed_memory(void);
