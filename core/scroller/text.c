#include "core/scroller/text.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/scroller/column.h"
#include "core/scroller/ends.h"
#include "core/scroller/rows.h"

const char *const dw_level_text_names[DW_LEVEL_TEXT_COUNT] = {"mario-ai", "vglc"};

static const char VGLC_CELLS[] = "-XS?QE<>[]oBb";

/* Some of the VGLC's files draw a solver's way through the air with this. */
static const char PATH_MARK = 'x';

/* The lines of a file that are not blank. */
typedef struct {
    int count;
    const char *rows[DW_SCROLLER_MAX_HEIGHT + 1]; /* without the spaces at either end */
    int lines[DW_SCROLLER_MAX_HEIGHT + 1];
    int indents[DW_SCROLLER_MAX_HEIGHT + 1];
} Rows;

static int count_in(const char *cells, char cell) {
    int count = 0;
    for (; *cells; cells++)
        count += *cells == cell;
    return count;
}

/* In other alphabets the same letter is the ground. */
static bool has_path_marks(const DwScroller *level) {
    const char *bottom = level->cells + (level->height - 1) * level->width;
    return strchr(level->cells, PATH_MARK) && count_in(bottom, PATH_MARK) < count_in(bottom, 'X');
}

/* Every VGLC character means the same to the framework, so a file with no enemies, pipes or path
 * marks cannot tell, and is taken for the framework's. An unknown character speaks for neither. */
static bool is_vglc(const DwScroller *level) {
    for (const char *cell = level->cells; *cell; cell++)
        if (!strchr(VGLC_CELLS, *cell) && !dw_cell_is_unknown(*cell))
            return false;
    return strpbrk(level->cells, "E<>[]") || has_path_marks(level);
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
    if (strchr(VGLC_CELLS, cell) || dw_cell_is_unknown(cell))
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

/* Cuts `text` up, stopping once there are too many rows. */
static void find_rows(char *text, Rows *out) {
    for (int line = 1; text && out->count <= DW_SCROLLER_MAX_HEIGHT; line++) {
        char *end = strchr(text, '\n');
        if (end)
            *end = '\0';
        if (*g_strchomp(text)) {
            int indent = 0;
            while (g_ascii_isspace(text[indent]))
                indent++;
            out->rows[out->count] = text + indent;
            out->indents[out->count] = indent;
            out->lines[out->count++] = line;
        }
        text = end ? end + 1 : NULL;
    }
}

/* The first row that is indented otherwise than the top one, or 0. */
static int find_odd_indent(const Rows *rows) {
    for (int row = 1; row < rows->count; row++)
        if (rows->indents[row] != rows->indents[0])
            return row;
    return 0;
}

static DwScroller *level_from(const Rows *rows, const char *name, GError **error) {
    int faulty = 0;
    DwScroller *level = dw_scroller_from_rows(rows->rows, rows->count, &faulty, error);
    const int odd = find_odd_indent(rows);
    if (!level && odd) {
        /* Spaces that stand for air were trimmed, so the rows' lengths would mislead. */
        g_clear_error(error);
        faulty = rows->indents[odd] ? odd : 0;
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("column %d holds U+%04X, which is no tile; air is “-”"), 1,
                    (unsigned)rows->rows[faulty][-rows->indents[faulty]]);
    }
    if (!level)
        g_prefix_error(error, "%s:%d: ", name, rows->lines[faulty]);
    return level;
}

static int line_of(const DwScroller *level, const Rows *rows, char cell) {
    return rows->lines[level->height - dw_scroller_find(level, cell).height];
}

static void note_layout(const Rows *rows, const char *name) {
    const int odd = find_odd_indent(rows);
    if (odd)
        dw_note(_("%s:%d: the rows are indented unevenly, and were lined up at the left"), name,
                rows->lines[odd]);
    int gaps = 0;
    int first = 0;
    for (int row = rows->count - 1; row > 0; row--)
        if (rows->lines[row] > rows->lines[row - 1] + 1) {
            gaps++;
            first = rows->lines[row - 1] + 1;
        }
    /* A blank line after every row is only a doubled line end. */
    if (gaps > 0 && gaps < MAX(rows->count - 1, 2))
        dw_note(
            _("%s:%d: a blank line was passed over, and the rows above and below it read as one "
              "level"),
            name, first);
}

static void note_unknown_cells(const DwScroller *level, const Rows *rows, const char *name) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (const char *cell = level->cells; *cell; cell++)
        if (dw_cell_is_unknown(*cell) && !strchr(list->str, *cell))
            g_string_append_printf(list, "%s“%c”", list->len ? " " : "", *cell);
    for (const char *cell = level->cells; *cell; cell++)
        if (dw_cell_is_unknown(*cell)) {
            dw_note(_("%s:%d: these are no tiles of the Mario AI Framework or the VGLC, and act as "
                      "air: %s"),
                    name, line_of(level, rows, *cell), list->str);
            return;
        }
}

static void note_ends(const DwScroller *level, const Rows *rows, const char *name) {
    for (const char *mark = "MF"; *mark; mark++)
        if (count_in(level->cells, *mark) > 1)
            dw_note(_("%s:%d: there is more than one “%c”; the one in column %d is used"), name,
                    line_of(level, rows, *mark), *mark, dw_scroller_find(level, *mark).x + 1);
    const DwScrollerSpot start = dw_scroller_start(level);
    const DwScrollerSpot first = dw_scroller_first_stand(level);
    if (!strchr(level->cells, 'M') && (start.x != first.x || start.height != first.height))
        dw_note(_("%s:%d: no “M” marks the start, so it is in column %d, the first open place"),
                name, rows->lines[level->height - start.height], start.x + 1);
}

static void read_as_vglc(DwScroller *level, const Rows *rows, const char *name) {
    level->form.format = DW_LEVEL_TEXT_VGLC;
    if (has_path_marks(level)) {
        dw_note(_("%s:%d: “x” marks a path, and is read as air; a changed level is written without "
                  "it"),
                name, line_of(level, rows, PATH_MARK));
        g_strdelimit(level->cells, (const char[]){PATH_MARK, '\0'}, DW_EMPTY_CELL);
    }
    tell_stone_from_ground(level);
}

bool dw_text_looks_like_level(const char *text) {
    int lead = 0;
    for (; *text; text++)
        if (!g_ascii_isspace(*text))
            lead += dw_cell_is_unknown(*text) ? -1 : 1;
    return lead > 0;
}

DwScroller *dw_scroller_parse_text(GBytes *bytes, const char *name, GError **error) {
    g_assert(bytes && name);
    g_autofree char *text = dw_text_decode(bytes, name, error);
    if (!text)
        return NULL;
    if (!text[strspn(text, " \t\n")]) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("%s:1: the file is empty"), name);
        return NULL;
    }
    const bool open_ended = !g_str_has_suffix(text, "\n");
    Rows rows = {.lines = {1}};
    find_rows(text, &rows);
    g_autoptr(DwScroller) level = level_from(&rows, name, error);
    if (!level)
        return NULL;
    if (!dw_text_looks_like_level(level->cells)) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT,
                    _("%s:1: this is not a level in the Mario AI Framework’s or the VGLC’s "
                      "characters, where air is “-”"),
                    name);
        return NULL;
    }
    note_layout(&rows, name);
    if (is_vglc(level))
        read_as_vglc(level, &rows, name);
    note_unknown_cells(level, &rows, name);
    note_ends(level, &rows, name);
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
    g_assert(format < DW_LEVEL_TEXT_COUNT);
    G_GNUC_UNUSED g_autoptr(DwNotes) already_given = dw_notes_collect();
    g_autoptr(DwScroller) original =
        level->form.original ? dw_scroller_parse_text(level->form.original, "", NULL) : NULL;
    if (original && original->form.format == format && original->width == level->width &&
        g_str_equal(original->cells, level->cells))
        return g_bytes_ref(level->form.original);
    return print_rows(level, format);
}
