#include "core/scroller/edit/document.h"

#include "core/base/text.h"
#include "core/document/sounds.h"
#include "core/scroller/accompany.h"
#include "core/scroller/kind.h"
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

DwVoiceEditOutcome dw_document_edit_voices(const DwDocument *document, const DwVoiceEdit *edits,
                                           int count, bool accompany) {
    g_assert(count >= 0 && (edits || count == 0));
    const DwScroller *before = dw_as_scroller(document->level);
    g_autoptr(DwScroller) edited = dw_scroller_copy(before);
    DwColumns touched = {0, -1};
    for (int i = 0; i < count; i++)
        touched = dw_columns_join(touched, dw_scroller_edit(edited, &edits[i]));
    if (touched.last < touched.first) {
        DwDocument *changed = dw_document_copy(document);
        dw_document_take_level(changed, dw_scroller_ref(edited));
        return (DwVoiceEditOutcome){changed, false};
    }
    g_autoptr(DwScroller) level = accompany
                                      ? dw_scroller_accompany(edited, &document->intent, touched)
                                      : dw_scroller_ref(edited);
    DwDocument *changed = dw_document_with_scroller(document, level);
    changed->intent.auto_size &= level->width == before->width;
    const DwColumns near = {touched.first - DW_ACCOMPANIMENT_REACH,
                            touched.last + DW_ACCOMPANIMENT_REACH};
    return (DwVoiceEditOutcome){changed, dw_scroller_count_changes(edited, level, &near) > 0};
}

DwDocument *dw_document_with_style(const DwDocument *document, const DwStyle *style,
                                   bool complete) {
    g_autoptr(DwScroller) level = dw_scroller_copy(dw_as_scroller(document->level));
    dw_scroller_set_style(level, style);
    DwIntent intent = document->intent;
    intent.method = style ? dw_style_method(style) : intent.method;
    g_autoptr(DwScroller) completed = complete ? dw_scroller_complete(level, &intent) : NULL;
    DwDocument *changed = dw_document_with_scroller(document, complete ? completed : level);
    changed->intent = intent;
    return changed;
}
