#include "core/grounds/tiles/xml.h"

#include "core/base/i18n.h"
#include "core/base/memory.h"
#include "core/base/text.h"

#include <libxml/parser.h>
#include <math.h>

enum {
    MAX_ATTRIBUTES = 2000, /* of one element: libxml2 compares each with all the others */
};

typedef struct {
    const char *name;
    GError *error;
} Parse;

/* Unicode is recognised whatever the file declares; a legacy encoding must be declared. */
static char *decode(GBytes *bytes, const char *name, GError **error) {
    char *text = dw_text_decode_unicode(bytes, name, NULL);
    if (text)
        return text;
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *head = g_strndup(data, MIN(size, 200));
    char encoding[32] = "";
    const char *declared = g_str_has_prefix(head, "<?xml") ? strstr(head, "encoding") : NULL;
    g_autofree char *converted = NULL;
    if (declared && sscanf(declared, "encoding%*[ =\"']%31[-_A-Za-z0-9]", encoding) == 1)
        converted = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
    g_autoptr(GBytes) plain = converted ? g_bytes_new(converted, size) : g_bytes_ref(bytes);
    return dw_text_decode(plain, name, error);
}

/* The declaration has done its work, and is an error after a blank line. */
static void blank_declaration(char *text) {
    char *start = text + strspn(text, " \t\n");
    const char *end = g_ascii_strncasecmp(start, "<?xml", 5) == 0 ? strstr(start, "?>") : NULL;
    for (; end && start < end + 2; start++)
        *start = *start == '\n' ? '\n' : ' ';
}

static bool check_text(const char *text, const char *name, GError **error) {
    const char first = text[strspn(text, " \t\n")];
    if (!first)
        return DW_FAIL(error, DW_ERROR_INPUT, _("%s:1: the file is empty"), name);
    if (first == '{')
        return DW_FAIL(error, DW_ERROR_INPUT,
                       _("%s:1: this is JSON; in Tiled, save maps as TMX and tilesets as TSX"),
                       name);
    int items = 0, attributes = 0, line = 1;
    for (const char *at = text; *at; at++) {
        line += *at == '\n';
        items += *at == '<' || *at == '=';
        attributes = *at == '<' ? 0 : attributes + (*at == '=');
        if (items > DW_XML_MAX_ITEMS || attributes > MAX_ATTRIBUTES)
            return DW_FAIL(error, DW_ERROR_LIMIT,
                           _("%s:%d: past the limit of %d tags and attributes, or %d in one tag"),
                           name, line, DW_XML_MAX_ITEMS, MAX_ATTRIBUTES);
    }
    return true;
}

#if LIBXML_VERSION >= 21200
static void keep_first_error(void *context, const xmlError *fault) {
#else
static void keep_first_error(void *context, xmlError *fault) {
#endif
    Parse *parse = ((xmlParserCtxt *)context)->_private;
    if (parse->error || fault->level < XML_ERR_ERROR)
        return;
    g_autofree char *reason = dw_text_as_name(fault->message ? fault->message : "");
    g_set_error(&parse->error, DW_ERROR, DW_ERROR_INPUT, _("%s:%d: this is not valid XML: %s"),
                parse->name, fault->line, reason);
    /* Left to run on, the parser would report every later fault too. Before 2.13, stopping it
     * from here would free the input that it is reading. */
#if LIBXML_VERSION >= 21300
    xmlStopParser(context);
#else
    ((xmlParserCtxt *)context)->disableSAX = 1;
#endif
}

/* Old versions of Tiled name a DTD, which is harmless; declarations of its own are not. */
static void refuse_declarations(void *context, const xmlChar *root, const xmlChar *public_id,
                                const xmlChar *system_id) {
    xmlParserCtxt *parser = context;
    Parse *parse = parser->_private;
    if (*parser->input->cur != '[')
        return;
    if (!parse->error)
        g_set_error(&parse->error, DW_ERROR, DW_ERROR_INPUT,
                    _("%s:%d: entities and other declarations in a DOCTYPE are not supported"),
                    parse->name, parser->input->line);
    xmlStopParser(parser);
}

static void *start_libxml(void *unused) {
    xmlInitParser();
    return NULL;
}

xmlDoc *dw_xml_parse(GBytes *bytes, const char *path, GError **error) {
    static GOnce started = G_ONCE_INIT;
    g_once(&started, start_libxml, NULL);
    g_autofree char *name = g_filename_display_name(path);
    if (g_bytes_get_size(bytes) > DW_XML_MAX_BYTES) {
        g_set_error(error, DW_ERROR, DW_ERROR_LIMIT, _("%s is larger than the limit of %d MiB"),
                    name, DW_XML_MAX_BYTES >> 20);
        return NULL;
    }
    g_autofree char *text = decode(bytes, name, error);
    if (!text || !check_text(text, name, error))
        return NULL;
    blank_declaration(text);

    Parse parse = {.name = name};
    xmlParserCtxt *parser = xmlNewParserCtxt();
    parser->_private = &parse;
    parser->sax->serror = keep_first_error;
    parser->sax->internalSubset = refuse_declarations;
    g_autoptr(xmlDoc) document = xmlCtxtReadMemory(parser, text, (int)strlen(text), NULL, "UTF-8",
                                                   XML_PARSE_NONET | XML_PARSE_NOBLANKS |
                                                       XML_PARSE_NOCDATA | XML_PARSE_BIG_LINES);
    xmlFreeParserCtxt(parser);
    if (parse.error) {
        g_propagate_error(error, parse.error);
        return NULL;
    }
    if (!document || !xmlDocGetRootElement(document)) {
        g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("%s:1: this is not XML"), name);
        return NULL;
    }
    document->name = (char *)xmlStrdup((const xmlChar *)name);
    return g_steal_pointer(&document);
}

bool dw_xml_is(const xmlNode *node, const char *name) {
    return node->type == XML_ELEMENT_NODE &&
           g_ascii_strcasecmp((const char *)node->name, name) == 0;
}

xmlNode *dw_xml_next(xmlNode *node, const char *name) {
    while (node && !dw_xml_is(node, name))
        node = node->next;
    return node;
}

xmlNode *dw_xml_child(const xmlNode *parent, const char *name) {
    return parent ? dw_xml_next(parent->children, name) : NULL;
}

const char *dw_xml_text(const xmlNode *node, const char *name) {
    for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next)
        if (g_ascii_strcasecmp((const char *)attribute->name, name) == 0) {
            const char *text = attribute->children ? (char *)attribute->children->content : NULL;
            return text && text[strspn(text, " ")] ? text : NULL;
        }
    return NULL;
}

static bool require(const xmlNode *node, const char *name, GError **error) {
    return dw_xml_text(node, name) ||
           DW_XML_FAIL(node, error, _("<%s> has no “%s”"), (const char *)node->name, name);
}

char *dw_xml_require_name(const xmlNode *node, const char *name, GError **error) {
    return require(node, name, error) ? dw_text_as_name(dw_xml_text(node, name)) : NULL;
}

bool dw_xml_get_int(const xmlNode *node, const char *name, int low, int high, int *out,
                    GError **error) {
    const char *text = dw_xml_text(node, name);
    if (!text)
        return true;
    double number = 0;
    /* A comma here more likely groups thousands than marks a fraction. */
    if (strchr(text, ',') || !dw_text_to_number(text, &number) || number != floor(number) ||
        number < low || number > high)
        return DW_XML_FAIL(node, error, _("“%s” must be a whole number from %d to %d"), name, low,
                           high);
    *out = (int)number;
    return true;
}

bool dw_xml_require_int(const xmlNode *node, const char *name, int low, int high, int *out,
                        GError **error) {
    return require(node, name, error) && dw_xml_get_int(node, name, low, high, out, error);
}

bool dw_xml_get_bool(const xmlNode *node, const char *name, bool *out, GError **error) {
    static const char *const words[] = {"false", "true", "no", "yes"};
    const char *text = dw_xml_text(node, name);
    if (!text)
        return true;
    const int word = dw_text_choose(text, words, DW_COUNT(words), NULL);
    double number = 0;
    if (word < 0 && !dw_text_to_number(text, &number))
        return DW_XML_FAIL(node, error, _("“%s” must be true or false"), name);
    *out = word < 0 ? number != 0 : word % 2;
    return true;
}

bool dw_xml_blame(const xmlNode *node, GError **error) {
    g_prefix_error(error, "%s:%ld: ", node->doc->name, xmlGetLineNo(node));
    return false;
}

void dw_xml_report(const xmlNode *node, GError **error, DwErrorCode code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = dw_text_one_line(message);
    g_set_error_literal(error, DW_ERROR, (int)code, line);
    dw_xml_blame(node, error);
}
