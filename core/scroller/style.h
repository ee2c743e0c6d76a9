#pragma once

#include "core/base/json.h"
#include "core/scroller/tiles.h"
#include "core/tension/intent.h"

enum {
    DW_STYLE_MAX_BYTES = 1 << 20
};

/* A DwStyle is what was learnt from some levels: a network for each voice that it writes and, by
 * the default method, each voice's density and phrases. Reference-counted, and never changed. */
typedef struct DwStyle DwStyle;

DwStyle *dw_style_ref(const DwStyle *style);
void dw_style_unref(DwStyle *style);
bool dw_style_equal(const DwStyle *a, const DwStyle *b);

/* Lasts as long as the program. */
const DwStyle *dw_style_builtin(DwMethod method);

DwMethod dw_style_method(const DwStyle *style);

/* Its name, or NULL. */
const char *dw_style_name(const DwStyle *style);

/* A style's file is JSON, by custom NAME.dreadstyle. */
DwStyle *dw_style_parse(GBytes *bytes, const char *name, GError **error);
DwStyle *dw_style_load(const char *path, GError **error);
char *dw_style_print(const DwStyle *style);
bool dw_style_save(const DwStyle *style, const char *path, GError **error);

/* The same, as part of a document. */
DwStyle *dw_style_from_json(DwJsonReader *reader, json_t *object);
json_t *dw_style_to_json(const DwStyle *style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(DwStyle, dw_style_unref)
