#include "core/base/i18n.h"
#include "core/export/encode.h"
#include "core/export/sheet.h"

#include <cairo-svg.h>
#include <libxml/parser.h>

static void prepend_element(xmlNode *root, const char *name, const char *text) {
    g_autofree char *clean = dw_encode_xml_text(text);
    xmlNode *element = xmlNewDocRawNode(root->doc, root->ns, BAD_CAST name, BAD_CAST clean);
    xmlAddPrevSibling(root->children, element);
}

/* Cairo numbers its surfaces from the start of the process, so a second export would differ. */
static void drop_surface_ids(xmlNode *root) {
    for (xmlNode *child = xmlFirstElementChild(root); child; child = xmlNextElementSibling(child))
        if (xmlStrEqual(child->name, BAD_CAST "g"))
            xmlUnsetProp(child, BAD_CAST "id");
}

static xmlNode *next_element(xmlNode *node, const xmlNode *root) {
    xmlNode *next = xmlFirstElementChild(node);
    for (; !next && node != root; node = node->parent)
        next = xmlNextElementSibling(node);
    return next;
}

/* The same goes for images, which are named before anything refers to them. */
static void renumber_images(xmlNode *root) {
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (xmlNode *node = root; node; node = next_element(node, root)) {
        const bool is_image = xmlStrEqual(node->name, BAD_CAST "image");
        const xmlAttr *attribute = xmlHasProp(node, BAD_CAST(is_image ? "id" : "href"));
        if (!attribute || !attribute->children)
            continue;
        const char *value = (const char *)attribute->children->content;
        const char *name = is_image ? NULL : g_hash_table_lookup(names, value);
        if (is_image) {
            char *reference = g_strdup_printf("#picture%u", g_hash_table_size(names) + 1);
            g_hash_table_insert(names, g_strconcat("#", value, NULL), reference);
            name = reference + 1;
        }
        if (name)
            xmlSetNsProp(node, attribute->ns, attribute->name, BAD_CAST name);
    }
}

/* Cairo draws letters as outlines, so the names are added as text for searching and reading out. */
static GBytes *annotate(GBytes *drawing, const DwSheet *sheet) {
    xmlDoc *svg = xmlReadMemory(g_bytes_get_data(drawing, NULL), (int)g_bytes_get_size(drawing),
                                NULL, NULL, XML_PARSE_NONET | XML_PARSE_HUGE);
    if (!svg)
        return g_bytes_ref(drawing);
    xmlNode *root = xmlDocGetRootElement(svg);
    g_autoptr(GString) names = g_string_new(NULL);
    /* Names that the plan does not show would tell players of the route. */
    const bool secret = sheet->players && !dw_sheet_has_labels(sheet);
    for (int row = 0; !secret && row < sheet->report->place_count; row++)
        g_string_append_printf(names, "%s\n", sheet->report->places[sheet->key[row]].title);
    drop_surface_ids(root);
    renumber_images(root);
    prepend_element(root, "desc", names->str);
    if (sheet->document->title)
        prepend_element(root, "title", sheet->document->title);
    xmlChar *text = NULL;
    int size = 0;
    xmlDocDumpMemoryEnc(svg, &text, &size, "UTF-8");
    xmlFreeDoc(svg);
    return g_bytes_new_with_free_func(text, (gsize)size, xmlFree, text);
}

static GBytes *render_svg(const DwDocument *document, const DwExportOptions *options,
                          GError **error) {
    g_autoptr(DwSheet) sheet = dw_sheet_new(document, options->players, options->dark);
    const DwSheetSize size = dw_sheet_size(sheet, options->width);
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(dw_encode_collect, bytes, size.width, size.height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    cairo_status_t status = dw_sheet_draw(sheet, surface, size.width);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    g_autoptr(GBytes) drawing = dw_encode_finish(bytes, status, error);
    return drawing ? annotate(drawing, sheet) : NULL;
}

const DwExportFormat dw_svg_format = {.extension = "svg",
                                      .title = N_("SVG drawing"),
                                      .render = render_svg,
                                      .heeds = DW_EXPORT_HEEDS_DARK | DW_EXPORT_HEEDS_WIDTH |
                                               DW_EXPORT_HEEDS_PLAYERS};
