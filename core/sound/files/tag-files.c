#include "core/sound/files/tag-files.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/table.h"
#include "core/base/text.h"
#include "core/sound/names.h"

enum {
    HEADER_WITHIN_ROWS = 20
};

/* The first of each is the one that is written. */
static const char *const FILE_HEADINGS[] = {"file",   "file name", "name", "sound", "sound name",
                                            "sample", "asset",     "path", NULL};
static const char *const TAG_HEADINGS[DW_TAG_COUNT][5] = {
    {"instrument"},
    {"note", "pitch", "key"},
    {"octave"},
    {"suspense", "suspense value", "tension"},
};

typedef struct {
    int row; /* -1 if the table is not one of tags */
    int file, tags[DW_TAG_COUNT];
} Header;

static int find_file_column(const DwTable *table, int row) {
    int column = -1;
    for (int i = 0; column < 0 && FILE_HEADINGS[i]; i++)
        column = dw_table_find_column(table, row, (const char *[]){FILE_HEADINGS[i], NULL});
    return column;
}

static bool search_header(const DwTable *table, void *found) {
    for (int row = 0; row < MIN(table->row_count, HEADER_WITHIN_ROWS); row++) {
        Header header = {.row = row, .file = find_file_column(table, row)};
        bool has_tag = false;
        for (int tag = 0; tag < DW_TAG_COUNT; tag++) {
            header.tags[tag] = dw_table_find_column(table, row, TAG_HEADINGS[tag]);
            has_tag = has_tag || header.tags[tag] >= 0;
        }
        if (header.file >= 0 && has_tag) {
            *(Header *)found = header;
            return true;
        }
    }
    return false;
}

static Header find_header(DwTable *table) {
    Header header = {.row = -1};
    dw_table_find_header(table, search_header, &header);
    return header;
}

static void set_header_error(const DwTable *table, GError **error) {
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                _("%s:1: a table of tags needs a header such as "
                  "“file,instrument,note,octave,suspense”"),
                table->name);
}

/* The name in a path or a cell, whichever way its slashes lean, and without its case. */
static char *key_of(const char *path) {
    for (const char *at = path; *at; at++)
        if (*at == '/' || *at == '\\')
            path = at + 1;
    g_autofree char *name = dw_sound_name_from(path);
    return dw_sound_name_key(name);
}

/* Whether a cell with the right key means this file, and not one that differs in extension or
 * case. */
static bool means_file(const char *cell, const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *named = g_build_filename(folder, cell, NULL);
    return g_str_equal(named, path) || !g_file_test(named, G_FILE_TEST_IS_REGULAR);
}

/* instrument_octave_note_suspense, where the instrument may itself hold underscores. */
static void tag_from_name(DwSound *sound) {
    static const DwTag from_the_end[] = {DW_TAG_SUSPENSE, DW_TAG_NOTE, DW_TAG_OCTAVE};
    g_autofree char *name = dw_sound_name_from(strrchr(sound->path, '/') + 1);
    DwSound tagged = *sound;
    for (int i = 0; i < DW_COUNT(from_the_end); i++) {
        char *mark = strrchr(name, '_');
        if (!mark || !mark[1] || !dw_sound_set_tag(&tagged, from_the_end[i], mark + 1, NULL))
            return;
        *mark = '\0';
    }
    dw_sound_set_tag(&tagged, DW_TAG_INSTRUMENT, name, NULL);
    *sound = tagged;
}

/* Only in the program's own file does an empty cell clear a tag. */
static void tag_from_row(const DwTable *table, const Header *header, int row, bool own,
                         DwSound *sound, GPtrArray *warnings) {
    static const char *const blanks[] = {"", "-", "NA", "N/A", "n/a", "null", "NULL", NULL};
    for (int tag = 0; tag < DW_TAG_COUNT; tag++) {
        const char *cell = dw_table_cell(table, row, header->tags[tag]);
        g_autoptr(GError) error = NULL;
        if (!own && dw_table_is_error(cell))
            dw_table_note(table, row, _("“%s” was read as no tag"), cell);
        else if (header->tags[tag] >= 0 && (own || !g_strv_contains(blanks, cell)) &&
                 !dw_sound_set_tag(sound, (DwTag)tag, cell, &error))
            g_ptr_array_add(warnings, g_strdup_printf("%s:%d: %s", table->name,
                                                      table->rows[row].line, error->message));
    }
}

static bool names_a_sound(const DwTable *table, GHashTable *by_key, int row, int column) {
    g_autofree char *key = key_of(dw_table_cell(table, row, column));
    return g_hash_table_contains(by_key, key);
}

/* Whether a row names one sound, and has a number that could be its suspense. */
static bool rates_a_sound(const DwTable *table, GHashTable *by_key, int row) {
    int sounds = 0, numbers = 0;
    for (int column = 0; column < table->rows[row].count; column++) {
        double number = 0;
        if (names_a_sound(table, by_key, row, column))
            sounds++;
        else
            numbers += dw_text_to_number(dw_table_cell(table, row, column), &number) &&
                       number >= 0 && number <= 100;
    }
    return sounds == 1 && numbers > 0;
}

/* Answers and licence lists also lie beside sounds, and are nothing to warn about. */
static bool looks_like_tags(const DwTable *table, const char *path, GHashTable *by_key) {
    g_autofree char *name = g_ascii_strdown(strrchr(path, '/'), -1);
    const int last = table->row_count - 1;
    return last >= 0 &&
           (strstr(name, "tag") || rates_a_sound(table, by_key, last) ||
            (table->column_count == 1 + DW_TAG_COUNT && names_a_sound(table, by_key, last, 0) &&
             !names_a_sound(table, by_key, last, 1)));
}

static void note_unread_columns(const DwTable *table, const Header *header) {
    for (int column = 0; column < table->rows[header->row].count; column++) {
        g_autofree char *heading = dw_text_excerpt(dw_table_cell(table, header->row, column));
        bool known =
            column == header->file || !*heading ||
            dw_text_matches(heading, "^(#|no\\.?|id|remarks?|comments?|description|author|"
                                     "credits?|licen[cs]e|source|url|date|length|duration)$");
        for (int tag = 0; tag < DW_TAG_COUNT; tag++)
            known |= column == header->tags[tag];
        if (!known)
            dw_table_note(table, header->row, _("the column “%s” was passed over"), heading);
    }
}

/* `by_key` has an entry for every sound file in the folder, empty if it is not being read. */
static void tag_from_rows(const DwTable *table, const Header *header, bool own, GHashTable *by_key,
                          GPtrArray *warnings) {
    g_autoptr(GHashTable) tagged = g_hash_table_new(NULL, NULL);
    for (int row = 0; row < header->row; row++)
        if (names_a_sound(table, by_key, row, header->file))
            dw_table_note_row(table, row);
    for (int row = header->row + 1; row < table->row_count; row++) {
        const char *cell = dw_table_cell(table, row, header->file);
        g_autofree char *key = key_of(cell);
        const GPtrArray *sounds = g_hash_table_lookup(by_key, key);
        g_autofree char *shown = dw_text_excerpt(cell);
        /* The program's own file keeps the tags of sounds that have gone. */
        if (!sounds && !own && *cell)
            dw_table_note(table, row, _("no sound in this folder is called “%s”"), shown);
        else if (!sounds && !own)
            dw_table_note_row(table, row);
        for (guint i = 0; sounds && i < sounds->len; i++) {
            if (!means_file(cell, ((DwSound *)sounds->pdata[i])->path))
                continue;
            if (!g_hash_table_add(tagged, sounds->pdata[i]))
                dw_table_note(table, row, _("“%s” has an earlier row, which this one overrides"),
                              shown);
            tag_from_row(table, header, row, own, sounds->pdata[i], warnings);
        }
    }
}

static void tag_from_table(const char *path, GHashTable *by_key, GPtrArray *warnings) {
    g_autoptr(DwNotes) notes = dw_notes_collect();
    g_autoptr(GError) error = NULL;
    g_autoptr(DwTable) table = dw_table_load(path, DW_TABLE_COMMAS_SEPARATE, &error);
    const Header header = table ? find_header(table) : (Header){.row = -1};
    if (table && header.row < 0 && looks_like_tags(table, path, by_key))
        set_header_error(table, &error);
    if (error)
        g_ptr_array_add(warnings, g_strdup(error->message));
    if (!table || header.row < 0)
        return;
    note_unread_columns(table, &header);
    tag_from_rows(table, &header, g_str_has_suffix(path, "/" DW_TAGS_FILE_NAME), by_key, warnings);
    dw_notes_pass_on(notes);
}

/* A workbook that is named for tags is tried too, so that its refusal says what to do. */
static bool could_hold_tags(const char *file_name) {
    g_autofree char *name = g_filename_display_name(file_name);
    return dw_text_matches(name, "^(?!\\.).*\\.[ct]sv$|^(?![.~]).*tag.*\\.(xls[xm]?|ods|numbers)$");
}

/* The sounds that a path could mean, which are none at first. */
static GPtrArray *sounds_called(GHashTable *by_key, const char *path) {
    g_autofree char *key = key_of(path);
    if (!g_hash_table_contains(by_key, key))
        g_hash_table_insert(by_key, g_strdup(key), g_ptr_array_new());
    return g_hash_table_lookup(by_key, key);
}

static int own_file_last(const void *a, const void *b) {
    const char *first = *(char *const *)a, *second = *(char *const *)b;
    const int order =
        g_str_equal(first, DW_TAGS_FILE_NAME) - g_str_equal(second, DW_TAGS_FILE_NAME);
    return order ? order : strcmp(first, second);
}

void dw_tag_files_read(const char *folder, DwSound *const *sounds, int count, GPtrArray *warnings) {
    g_assert(folder && count >= 0 && warnings);
    g_autoptr(GHashTable) by_key =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (int i = 0; i < count; i++) {
        tag_from_name(sounds[i]);
        g_ptr_array_add(sounds_called(by_key, sounds[i]->path), sounds[i]);
    }
    g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        if (could_hold_tags(name))
            g_ptr_array_add(tables, g_strdup(name));
        else if (dw_is_sound_file_name(name))
            sounds_called(by_key, name);
    }
    g_ptr_array_sort(tables, own_file_last);
    for (guint i = 0; i < tables->len; i++) {
        g_autofree char *path = g_build_filename(folder, tables->pdata[i], NULL);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            tag_from_table(path, by_key, warnings);
    }
}

static bool copy_other_rows(const char *path, const char *file, DwTableWriter *writer,
                            GError **error) {
    G_GNUC_UNUSED g_autoptr(DwNotes) shown_when_scanned = dw_notes_collect();
    g_autoptr(DwTable) table = dw_table_load(path, DW_TABLE_COMMAS_SEPARATE, error);
    if (!table)
        return false;
    const Header header = find_header(table);
    if (header.row < 0 && table->row_count > 0) {
        set_header_error(table, error);
        return false;
    }
    for (int row = header.row + 1; row < table->row_count; row++) {
        if (g_str_equal(dw_table_cell(table, row, header.file), file))
            continue;
        dw_table_write_text(writer, dw_table_cell(table, row, header.file));
        for (int tag = 0; tag < DW_TAG_COUNT; tag++)
            dw_table_write_text(writer, dw_table_cell(table, row, header.tags[tag]));
        dw_table_end_row(writer);
    }
    return true;
}

bool dw_sound_save_tags(const DwSound *sound, GError **error) {
    g_assert(sound->path);
    g_autofree char *folder = g_path_get_dirname(sound->path);
    g_autofree char *path = g_build_filename(folder, DW_TAGS_FILE_NAME, NULL);
    g_autofree char *file = g_utf8_make_valid(strrchr(sound->path, '/') + 1, -1);
    g_auto(DwTableWriter) writer = dw_table_writer(',');
    dw_table_write_text(&writer, FILE_HEADINGS[0]);
    for (int tag = 0; tag < DW_TAG_COUNT; tag++)
        dw_table_write_text(&writer, TAG_HEADINGS[tag][0]);
    dw_table_end_row(&writer);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !copy_other_rows(path, file, &writer, error))
        return false;
    dw_table_write_text(&writer, file);
    for (int tag = 0; tag < DW_TAG_COUNT; tag++) {
        g_autofree char *text = dw_sound_tag_text(sound, (DwTag)tag);
        dw_table_write_text(&writer, text);
    }
    dw_table_end_row(&writer);
    return dw_table_save(&writer, path, error);
}
