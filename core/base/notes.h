#pragma once

#include <glib.h>

/* What a reader passed over or reinterpreted in a file that it accepts. A note cannot be lost by
 * oversight: unless a caller collects it, it goes to the program's handler. */

/* Makes a note of one line, by convention "NAME:LINE: what was done". Any thread may. */
void dw_note(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Chooses where notes go that nobody collects; NULL, as at first, prints them on standard error.
 * `handler` runs on the reader's thread. Call it before other threads start. */
typedef void (*DwNoteHandler)(const char *note);
void dw_notes_set_handler(DwNoteHandler handler);

/* While one of these lives, it takes its thread's notes, each once. They nest. Use as
 * `g_autoptr(DwNotes) notes = dw_notes_collect();`, to show them in a place of your own or to drop
 * those of a trial reading. */
typedef struct DwNotes DwNotes;

DwNotes *dw_notes_collect(void);
void dw_notes_free(DwNotes *notes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwNotes, dw_notes_free)

/* The notes so far, ending with NULL. Past twenty, the last says how many more there were. */
const char *const *dw_notes_list(const DwNotes *notes);

/* The same, one a line, or NULL if there are none. */
char *dw_notes_text(const DwNotes *notes);

/* Hands the notes so far to whoever would have had them otherwise, as after a trial that worked. */
void dw_notes_pass_on(DwNotes *notes);
