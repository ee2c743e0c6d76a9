/* The encodings of a Tiled layer's cells. */

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/grounds/tiles/tiled.h"

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#define BLANKS " \t\n\r"

typedef struct {
    const xmlNode *node;
    uint32_t *gids;
    int count, filled;
    GError **error;
} Cells;

static bool too_many(const Cells *cells) {
    return DW_XML_FAIL(cells->node, cells->error,
                       _("the layer holds more than the %d cells that its size says"),
                       cells->count);
}

static bool damaged(const Cells *cells, const char *format) {
    return DW_XML_FAIL(cells->node, cells->error, _("the layer’s %s data is damaged"), format);
}

/* Adds the first `length` characters of `text` as one cell. */
static bool add_number(Cells *cells, const char *text, size_t length) {
    const guint64 gid = g_ascii_strtoull(text, NULL, 10);
    if (!length || strspn(text, "0123456789") != length || gid > UINT32_MAX) {
        g_autofree char *shown = g_strndup(text, MIN(length, 20));
        return DW_XML_FAIL(cells->node, cells->error,
                           _("cell %d of the layer is “%s”, which is not a tile number"),
                           cells->filled + 1, shown);
    }
    if (cells->filled == cells->count)
        return too_many(cells);
    cells->gids[cells->filled++] = (uint32_t)gid;
    return true;
}

static bool read_elements(Cells *cells) {
    DW_XML_EACH(tile, cells->node, "tile") {
        const char *text = dw_xml_text(tile, "gid");
        g_autofree char *gid = g_strstrip(g_strdup(text ? text : "0"));
        if (!add_number(cells, gid, strlen(gid)))
            return false;
    }
    return true;
}

static bool read_csv(Cells *cells, const char *at) {
    for (at += strspn(at, BLANKS); *at; at += strspn(at, BLANKS)) {
        const size_t length = strcspn(at, "," BLANKS);
        if (!add_number(cells, at, length))
            return false;
        at += length;
        at += strspn(at, BLANKS);
        at += *at == ',';
    }
    return true;
}

/* This and the next never write past the cells, however much the data would expand. */
static bool inflate_cells(Cells *cells, const guchar *data, gsize *size, const char *format) {
    enum {
        ZLIB_OR_GZIP = MAX_WBITS + 32
    };
    z_stream stream = {.next_in = data,
                       .avail_in = (uInt)*size,
                       .next_out = (Bytef *)cells->gids,
                       .avail_out = (uInt)cells->count * 4};
    if (inflateInit2(&stream, ZLIB_OR_GZIP) != Z_OK)
        return damaged(cells, format);
    const int status = inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    *size = stream.total_out;
    if (status == Z_BUF_ERROR && !stream.avail_out && stream.avail_in)
        return too_many(cells);
    return status == Z_STREAM_END || damaged(cells, format);
}

static bool unzstd_cells(Cells *cells, const guchar *data, gsize *size) {
    *size = ZSTD_decompress(cells->gids, (size_t)cells->count * 4, data, *size);
    if (ZSTD_getErrorCode(*size) == ZSTD_error_dstSize_tooSmall)
        return too_many(cells);
    return !ZSTD_isError(*size) || damaged(cells, "zstd");
}

static bool read_base64(Cells *cells, const char *text, const char *compression) {
    static const char *const formats[] = {"zlib", "gzip", "zstd"};
    const int format =
        compression ? dw_text_choose(compression, formats, DW_COUNT(formats), cells->error) : -1;
    if (compression && format < 0)
        return dw_xml_blame(cells->node, cells->error);
    if (text[strspn(text, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "+/=" BLANKS)])
        return damaged(cells, "base64");
    gsize size = 0;
    g_autofree guchar *data = g_base64_decode(text, &size);
    if (format < 0) {
        if (size > (gsize)cells->count * 4)
            return too_many(cells);
        DW_COPY((guchar *)cells->gids, data, size);
    } else if (strcmp(formats[format], "zstd") == 0
                   ? !unzstd_cells(cells, data, &size)
                   : !inflate_cells(cells, data, &size, formats[format])) {
        return false;
    }
    cells->filled = (int)(size / 4);
    for (int i = 0; i < cells->filled; i++)
        cells->gids[i] = GUINT32_FROM_LE(cells->gids[i]);
    return true;
}

static bool read_text(Cells *cells, const xmlNode *data) {
    static const char *const encodings[] = {"csv", "base64"};
    const int encoding =
        dw_text_choose(dw_xml_text(data, "encoding"), encodings, DW_COUNT(encodings), cells->error);
    if (encoding < 0)
        return dw_xml_blame(data, cells->error);
    xmlChar *content = xmlNodeGetContent(cells->node);
    const char *text = content ? (const char *)content : "";
    const bool read = encoding == 0 ? read_csv(cells, text)
                                    : read_base64(cells, text, dw_xml_text(data, "compression"));
    xmlFree(content);
    return read;
}

bool dw_tiled_decode(const xmlNode *data, const xmlNode *holder, uint32_t *gids, int count,
                     GError **error) {
    Cells cells = {.node = holder, .gids = gids, .count = count, .error = error};
    if (dw_xml_text(data, "encoding") ? !read_text(&cells, data) : !read_elements(&cells))
        return false;
    return cells.filled == count ||
           DW_XML_FAIL(holder, error, _("the layer holds %d of the %d cells that its size says"),
                       cells.filled, count);
}
