#pragma once

#include "core/base/error.h"

#include <libxml/tree.h>

/* XML as both tileset formats use it. Names match in any letter case. */

enum {
    DW_XML_MAX_BYTES = 8 << 20,
    DW_XML_MAX_ITEMS = 600000, /* tags and attributes */
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)

/* Parses without touching the network or any file, and refuses entities. */
xmlDoc *dw_xml_parse(GBytes *bytes, const char *path, GError **error);

/* Whether `node` is an element of that name. */
bool dw_xml_is(const xmlNode *node, const char *name);

/* The first element of that name from `node` on, or NULL. */
xmlNode *dw_xml_next(xmlNode *node, const char *name);

/* The first child of that name, or NULL. `parent` may be NULL. */
xmlNode *dw_xml_child(const xmlNode *parent, const char *name);

#define DW_XML_EACH(child, parent, name)                                                           \
    for (xmlNode * (child) = dw_xml_child(parent, name); (child);                                  \
         (child) = dw_xml_next((child)->next, name))

/* An attribute's text, or NULL when it is absent or empty. */
const char *dw_xml_text(const xmlNode *node, const char *name);

/* The same, as a name that fits on one line; an error when it is absent. */
char *dw_xml_require_name(const xmlNode *node, const char *name, GError **error);

/* Optional attributes: `out` keeps its value when there is none. */
bool dw_xml_get_int(const xmlNode *node, const char *name, int low, int high, int *out,
                    GError **error);
bool dw_xml_get_bool(const xmlNode *node, const char *name, bool *out, GError **error);

/* A whole number that must be there. */
bool dw_xml_require_int(const xmlNode *node, const char *name, int low, int high, int *out,
                        GError **error);

/* Sets `error` to "FILE:LINE: message". */
void dw_xml_report(const xmlNode *node, GError **error, DwErrorCode code, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
#define DW_XML_FAIL(node, error, ...)                                                              \
    (dw_xml_report(node, error, DW_ERROR_INPUT, __VA_ARGS__), false)
#define DW_XML_PAST_LIMIT(node, error, ...)                                                        \
    (dw_xml_report(node, error, DW_ERROR_LIMIT, __VA_ARGS__), false)

/* Puts "FILE:LINE: " before an error that is already set, and is false. */
bool dw_xml_blame(const xmlNode *node, GError **error);
