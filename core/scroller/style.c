#include "core/scroller/style.h"

#include "core/base/text.h"
#include "core/scroller/builtin/texts.h"
#include "core/scroller/learn/part.h"

DwStyle *dw_style_new(DwMethod method) {
    DwStyle *style = g_atomic_rc_box_new0(DwStyle);
    style->method = method;
    return style;
}

DwStyle *dw_style_copy(const DwStyle *style) {
    DwStyle *copy = dw_style_new(style->method);
    *copy = *style;
    dw_text_share(copy->name);
    dw_text_share(copy->unknown);
    return copy;
}

DwStyle *dw_style_ref(const DwStyle *style) {
    return g_atomic_rc_box_acquire((DwStyle *)style);
}

static void clear_style(gpointer data) {
    DwStyle *style = data;
    dw_text_set_shared(&style->name, NULL);
    dw_text_set_shared(&style->unknown, NULL);
}

void dw_style_unref(DwStyle *style) {
    g_atomic_rc_box_release_full(style, clear_style);
}

bool dw_style_equal(const DwStyle *a, const DwStyle *b) {
    if (a == b)
        return true;
    g_autoptr(json_t) left = dw_style_to_json(a);
    g_autoptr(json_t) right = dw_style_to_json(b);
    return json_equal(left, right);
}

const DwStyle *dw_style_builtin(DwMethod method) {
    static DwStyle *styles[DW_METHOD_COUNT];
    if (g_once_init_enter(&styles[method])) {
        const char *text = dw_builtin_style_texts[method];
        g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
        GError *error = NULL;
        DwStyle *style = dw_style_parse(bytes, dw_method_names[method], &error);
        g_assert_no_error(error);
        g_once_init_leave(&styles[method], style);
    }
    return styles[method];
}

DwMethod dw_style_method(const DwStyle *style) {
    return style->method;
}

const char *dw_style_name(const DwStyle *style) {
    return style->name;
}
