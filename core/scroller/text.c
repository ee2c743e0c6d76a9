#include "core/scroller/text.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/scroller/builtin/texts.h"
#include "core/scroller/column.h"
#include "core/scroller/rows.h"

const char *const dw_level_text_names[DW_LEVEL_TEXT_COUNT] = {"mario-ai", "vglc"};

static const char VGLC_CELLS[] = "-XS?QE<>[]oBb";

/* Every VGLC character means the same to the framework, so a file with neither enemies nor pipes
 * cannot tell, and is taken for the framework's. */
static bool is_vglc(const DwScroller *level) {
    return !level->cells[strspn(level->cells, VGLC_CELLS)] && strpbrk(level->cells, "E<>[]");
}

/* The VGLC has one character for ground and stone: stone is what lies above the usual ground. */
static void tell_stone_from_ground(DwScroller *level) {
    const int usual = MAX(dw_scroller_usual_ground(level), 1);
    for (int i = 0; i < (level->height - usual) * level->width; i++)
        if (level->cells[i] == 'X')
            level->cells[i] = '#';
}

static char vglc_cell(const DwScroller *level, int x, int height) {
    const char cell = dw_scroller_cell(level, x, height);
    const unsigned traits = dw_cell_traits(cell);
    const DwVoice voice = dw_cell_voice(cell);
    if (strchr(VGLC_CELLS, cell))
        return cell;
    if (voice == DW_VOICE_PIPE) {
        const bool top = dw_cell_voice(dw_scroller_cell(level, x, height + 1)) != DW_VOICE_PIPE;
        return (top ? "<>" : "[]")[dw_column_ends_pipe(level, x)];
    }
    if (voice == DW_VOICE_QUESTION)
        return cell == '@' ? '?' : 'Q';
    if (voice == DW_VOICE_BRICK)
        return 'S';
    if (traits & DW_CELL_CANNON)
        return 'B';
    if (traits & DW_CELL_ENEMY)
        return 'E';
    return traits & DW_CELL_FOOTING ? 'X' : DW_EMPTY_CELL;
}

static GBytes *print_rows(const DwScroller *level, DwLevelTextFormat format) {
    GString *text = g_string_new(NULL);
    for (int height = level->height; height > 0; height--) {
        for (int x = 0; x < level->width; x++)
            g_string_append_c(text, format == DW_LEVEL_TEXT_VGLC
                                        ? vglc_cell(level, x, height)
                                        : dw_scroller_cell(level, x, height));
        if (height > 1 || !level->form.open_ended)
            g_string_append(text, level->form.crlf ? "\r\n" : "\n");
    }
    return g_string_free_to_bytes(text);
}

/* Cuts `text` into its lines that are not blank, stopping once there are too many. */
static int find_rows(char *text, const char **rows, int *lines) {
    int count = 0;
    for (int line = 1; text && count <= DW_SCROLLER_MAX_HEIGHT; line++) {
        char *end = strchr(text, '\n');
        if (end)
            *end = '\0';
        if (*g_strstrip(text)) {
            rows[count] = text;
            lines[count++] = line;
        }
        text = end ? end + 1 : NULL;
    }
    return count;
}

/* Prose has few of a level's characters. */
static bool looks_like_level(const char *text) {
    int lead = 0;
    for (; *text; text++)
        if (!g_ascii_isspace(*text))
            lead += *text == DW_EMPTY_CELL || dw_cell_traits(*text) ? 1 : -1;
    return lead > 0;
}

DwScroller *dw_scroller_parse_text(GBytes *bytes, const char *name, GError **error) {
    g_autofree char *text = dw_text_decode(bytes, name, error);
    if (!text)
        return NULL;
    if (!text[strspn(text, " \t\n")]) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("%s:1: the file is empty"), name);
        return NULL;
    }
    const bool open_ended = !g_str_has_suffix(text, "\n");
    const char *rows[DW_SCROLLER_MAX_HEIGHT + 1];
    int lines[DW_SCROLLER_MAX_HEIGHT + 1] = {1};
    const int count = find_rows(text, rows, lines);
    int faulty = 0;
    g_autoptr(DwScroller) level = dw_scroller_from_rows(rows, count, &faulty, error);
    if (!level) {
        g_prefix_error(error, "%s:%d: ", name, lines[faulty]);
        return NULL;
    }
    if (!looks_like_level(level->cells)) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("%s:1: this is not a level in the Mario AI Framework’s or the VGLC’s "
                      "characters, where air is “-”"),
                    name);
        return NULL;
    }
    if (is_vglc(level)) {
        level->form.format = DW_LEVEL_TEXT_VGLC;
        tell_stone_from_ground(level);
    }
    level->form.open_ended = open_ended;
    level->form.crlf = memchr(g_bytes_get_data(bytes, NULL), '\r', g_bytes_get_size(bytes)) != NULL;
    g_autoptr(GBytes) printed = print_rows(level, level->form.format);
    if (!g_bytes_equal(printed, bytes))
        level->form.original = g_bytes_new(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return g_steal_pointer(&level);
}

DwScroller *dw_scroller_load_text(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_LEVEL_TEXT_MAX_BYTES, error);
    g_autofree char *name = g_filename_display_name(path);
    return bytes ? dw_scroller_parse_text(bytes, name, error) : NULL;
}

GBytes *dw_scroller_print_text(const DwScroller *level, DwLevelTextFormat format) {
    g_autoptr(DwScroller) original =
        level->form.original ? dw_scroller_parse_text(level->form.original, "", NULL) : NULL;
    if (original && original->form.format == format && original->width == level->width &&
        g_str_equal(original->cells, level->cells))
        return g_bytes_ref(level->form.original);
    return print_rows(level, format);
}

/* A file that cannot be read is not stray, so that the reason is told. */
static bool is_stray(const char *path) {
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return true;
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_LEVEL_TEXT_MAX_BYTES, NULL);
    g_autofree char *text = bytes ? dw_text_decode(bytes, "", NULL) : NULL;
    return text && !looks_like_level(text);
}

static int compare_paths(gconstpointer a, gconstpointer b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static bool list_folder(const char *path, GPtrArray *files, GError **error) {
    g_autoptr(GError) fault = NULL;
    g_autoptr(GDir) folder = g_dir_open(path, 0, &fault);
    if (!folder)
        return DW_FAIL(error, DW_ERROR_FILE, "%s", fault->message);
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    for (const char *entry = g_dir_read_name(folder); entry; entry = g_dir_read_name(folder)) {
        g_autofree char *lower = g_ascii_strdown(entry, -1);
        g_autofree char *file = g_build_filename(path, entry, NULL);
        if (entry[0] != '.' && g_str_has_suffix(lower, ".txt") && !is_stray(file))
            g_ptr_array_add(found, g_steal_pointer(&file));
    }
    const bool any = found->len > 0;
    g_ptr_array_sort(found, compare_paths);
    g_ptr_array_extend_and_steal(files, found);
    g_autofree char *name = g_filename_display_name(path);
    return any || DW_FAIL(error, DW_ERROR_INPUT, _("%s holds no .txt levels"), name);
}

GPtrArray *dw_scroller_load_corpus(const char *const *paths, GPtrArray *names, GError **error) {
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    for (; *paths; paths++)
        if (!g_file_test(*paths, G_FILE_TEST_IS_DIR))
            g_ptr_array_add(files, g_strdup(*paths));
        else if (!list_folder(*paths, files, error))
            return NULL;
    if (files->len == 0) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("No levels were given"));
        return NULL;
    }
    g_autoptr(GPtrArray) levels = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
    for (guint i = 0; i < files->len; i++) {
        DwScroller *level = dw_scroller_load_text(files->pdata[i], error);
        if (!level)
            return NULL;
        g_ptr_array_add(levels, level);
        if (names)
            g_ptr_array_add(names, g_strdup(files->pdata[i]));
    }
    return g_steal_pointer(&levels);
}

GPtrArray *dw_scroller_builtin_corpus(void) {
    GPtrArray *levels = g_ptr_array_new_with_free_func((GDestroyNotify)dw_scroller_unref);
    for (const char *const *text = dw_builtin_level_texts; *text; text++) {
        g_autoptr(GBytes) bytes = g_bytes_new_static(*text, strlen(*text));
        g_ptr_array_add(levels, dw_scroller_parse_text(bytes, "", NULL));
    }
    return levels;
}
