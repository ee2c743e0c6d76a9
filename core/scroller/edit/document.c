#include "core/scroller/edit/document.h"

#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/scroller/accompany.h"
#include "core/scroller/style.h"
#include "core/scroller/text.h"
#include "core/scroller/threat.h"
#include "core/scroller/voices.h"

DwDocument *dw_document_from_scroller(const DwScroller *level, const char *title) {
    DwScroller *own = dw_scroller_copy(level);
    const int stretches = (own->width + DW_STRETCH_COLUMNS / 2) / DW_STRETCH_COLUMNS;
    dw_scroller_set_stretch_count(own, CLAMP(stretches, DW_CURVE_MIN_POINTS, DW_CURVE_MAX_POINTS));
    dw_scroller_give_voices(own, dw_scroller_sounding_voices(own));
    DwIntent intent = dw_intent_defaults();
    intent.curve = dw_scroller_curve(own);
    DwDocument *document = dw_document_new(&dw_scroller_kind, own, &intent);
    g_autofree char *name = dw_text_as_name(title ? title : "");
    dw_text_set_shared(&document->title, *name ? name : NULL);
    dw_document_allocate_sounds(document, DW_KEEP_NONE);
    return document;
}

DwDocument *dw_document_load_level_text(const char *path, GError **error) {
    g_autoptr(DwScroller) level = dw_scroller_load_text(path, error);
    if (!level)
        return NULL;
    g_autofree char *title = g_filename_display_basename(path);
    char *extension = strrchr(title, '.');
    if (extension)
        *extension = '\0';
    return dw_document_from_scroller(level, title);
}

DwDocument *dw_document_with_scroller(const DwDocument *document, const DwScroller *level) {
    DwDocument *changed = dw_document_copy(document);
    dw_document_take_level(changed, dw_scroller_ref(level));
    dw_document_allocate_sounds(changed, DW_KEEP_MISSING);
    return changed;
}

DwDocument *dw_document_edit_voices(const DwDocument *document, const DwVoiceEdit *edits, int count,
                                    bool accompany) {
    g_autoptr(DwScroller) level = dw_scroller_copy(document->level);
    DwColumns touched = {INT_MAX, -1};
    for (int i = 0; i < count; i++) {
        const DwColumns columns = dw_scroller_edit(level, &edits[i]);
        if (columns.first <= columns.last)
            touched =
                (DwColumns){MIN(touched.first, columns.first), MAX(touched.last, columns.last)};
    }
    g_autoptr(DwScroller) accompanied =
        accompany ? dw_scroller_accompany(level, &document->intent, touched) : NULL;
    DwDocument *changed = dw_document_with_scroller(document, accompany ? accompanied : level);
    changed->intent.auto_size &= level->width == ((const DwScroller *)document->level)->width;
    return changed;
}

DwDocument *dw_document_with_style(const DwDocument *document, const DwStyle *style,
                                   bool complete) {
    g_autoptr(DwScroller) level = dw_scroller_copy(document->level);
    dw_scroller_set_style(level, style);
    DwIntent intent = document->intent;
    intent.method = style ? dw_style_method(style) : intent.method;
    g_autoptr(DwScroller) completed = complete ? dw_scroller_complete(level, &intent) : NULL;
    DwDocument *changed = dw_document_with_scroller(document, complete ? completed : level);
    changed->intent = intent;
    return changed;
}
