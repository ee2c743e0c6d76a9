#include "core/document/search.h"

#include "core/base/text.h"
#include "core/document/sounds.h"

DwDocument *dw_document_from_search(const DwKind *kind, void *level, const DwRequest *request,
                                    const DwDocument *source) {
    g_assert(level);
    g_assert(!source || source->kind == kind);
    DwDocument *document =
        source ? dw_document_copy(source) : dw_document_new(kind, NULL, &request->intent);
    document->intent = request->intent;
    dw_document_take_level(document, level);
    if (!source ||
        (!kind->stays_untitled && !source->title && request->approach == DW_APPROACH_AFRESH)) {
        g_autofree char *title = kind->invent_title(request->intent.seed);
        dw_text_set_shared(&document->title, title);
    }
    dw_document_allocate_sounds(document, DW_KEEP_MISSING);
    return document;
}

DwDocument *dw_document_generate(const DwKind *kind, const DwRequest *request,
                                 const DwDocument *source, DwProgressFunc progress, void *data,
                                 GError **error) {
    g_assert(!source || source->kind == kind);
    void *search = kind->search_new(request, source ? source->level : NULL, error);
    if (!search)
        return NULL;
    do {
        if (progress)
            progress(kind->search_figures(search), kind->search_length(search), data);
    } while (kind->search_step(search));
    void *level = kind->search_verdict(search, error) ? kind->search_best(search) : NULL;
    kind->search_free(search);
    return level ? dw_document_from_search(kind, level, request, source) : NULL;
}

DwDocument *dw_document_sketch(const DwKind *kind, const DwRequest *request, GError **error) {
    void *search = kind->search_new(request, NULL, error);
    if (!search)
        return NULL;
    void *level = kind->search_best(search);
    kind->search_free(search);
    return dw_document_from_search(kind, level, request, NULL);
}
