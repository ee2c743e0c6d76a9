#include "core/base/notes.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

enum {
    MOST_NOTES = 20
};

struct DwNotes {
    GPtrArray *lines; /* and a NULL */
    DwNotes *outer;
    int left_out;
};

static _Thread_local DwNotes *innermost;
static DwNoteHandler program_handler;

static void keep(DwNotes *notes, const char *line) {
    GPtrArray *lines = notes->lines;
    if (g_strv_contains(dw_notes_list(notes), line))
        return;
    /* One past the limit, so that the count from an inner collector fits. */
    if (lines->len <= MOST_NOTES + 1) {
        g_ptr_array_insert(lines, (int)lines->len - 1, g_strdup(line));
        return;
    }
    const int more = ++notes->left_out + 1;
    g_free(lines->pdata[MOST_NOTES]);
    lines->pdata[MOST_NOTES] = g_strdup_printf(DW_PLURAL("and %d more", "and %d more", more), more);
}

static void deliver(DwNotes *notes, const char *line) {
    if (notes)
        keep(notes, line);
    else if (program_handler)
        program_handler(line);
    else
        g_printerr("%s\n", line);
}

void dw_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = dw_text_one_line(message);
    deliver(innermost, line);
}

void dw_notes_set_handler(DwNoteHandler handler) {
    program_handler = handler;
}

DwNotes *dw_notes_collect(void) {
    DwNotes *notes = DW_NEW(DwNotes, 1);
    *notes = (DwNotes){g_ptr_array_new_with_free_func(g_free), innermost};
    g_ptr_array_add(notes->lines, NULL);
    innermost = notes;
    return notes;
}

void dw_notes_free(DwNotes *notes) {
    g_assert(notes && notes == innermost);
    innermost = notes->outer;
    g_ptr_array_unref(notes->lines);
    g_free(notes);
}

const char *const *dw_notes_list(const DwNotes *notes) {
    return (const char *const *)notes->lines->pdata;
}

char *dw_notes_text(const DwNotes *notes) {
    return *dw_notes_list(notes) ? g_strjoinv("\n", (char **)notes->lines->pdata) : NULL;
}

void dw_notes_pass_on(DwNotes *notes) {
    for (const char *const *line = dw_notes_list(notes); *line; line++)
        deliver(notes->outer, *line);
    g_ptr_array_remove_range(notes->lines, 0, notes->lines->len - 1);
    notes->left_out = 0;
}
