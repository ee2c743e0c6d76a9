#include "core/document/format.h"

#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/document/sounds.h"
#include "core/tension/format.h"

static const char FORMAT_NAME[] = "dreadwright";

static const DwKind *read_header(DwJsonReader *reader) {
    const json_t *root = reader->root;
    const char *format = json_string_value(json_object_get(root, "format"));
    if (!format || g_ascii_strcasecmp(format, FORMAT_NAME) != 0) {
        dw_json_report(reader, root, json_object_get(root, "format"),
                       _("this is not a Dreadwright document: it lacks \"format\": \"%s\""),
                       FORMAT_NAME);
        return NULL;
    }
    const json_t *version = dw_json_require(reader, root, "version", JSON_INTEGER);
    if (json_number_value(version) > DW_DOCUMENT_VERSION)
        dw_json_report(
            reader, root, version,
            _("this document is version %g, from a newer Dreadwright; this one reads up to "
              "version %d"),
            json_number_value(version), DW_DOCUMENT_VERSION);
    else if (!dw_json_is_whole(version, 1, DW_DOCUMENT_VERSION))
        dw_json_report(reader, root, version, _("“version” must be a whole number from 1 up"));
    const json_t *name = dw_json_require(reader, root, "kind", JSON_STRING);
    if (reader->error)
        return NULL;
    g_autoptr(GError) error = NULL;
    const DwKind *kind = dw_kind_find(json_string_value(name), &error);
    if (!kind)
        dw_json_report(reader, root, name, "kind: %s", error->message);
    return kind;
}

static DwDocument *read_document(DwJsonReader *reader, const char *path) {
    const DwKind *kind = read_header(reader);
    if (!kind)
        return NULL;
    const DwIntent defaults = dw_intent_defaults();
    g_autoptr(DwDocument) document = dw_document_new(kind, NULL, &defaults);
    json_t *intent = dw_json_require(reader, reader->root, "intent", JSON_OBJECT);
    if (!intent || !dw_json_get_shared_text(reader, reader->root, "title", &document->title) ||
        !dw_intent_from_json(reader, intent, &document->intent, &document->unknown_intent) ||
        !dw_sound_setup_from_json(reader, path, &document->sounds))
        return NULL;
    json_t *level = dw_json_require(reader, reader->root, kind->name, JSON_OBJECT);
    dw_document_take_level(document, level ? kind->read(reader, level, &document->intent) : NULL);
    if (!document->level)
        return NULL;
    const char *const keys[] = {"format", "version", "kind",     "title",
                                "intent", "sounds",  kind->name, NULL};
    dw_json_keep_unknown(reader->root, keys, &document->unknown);
    dw_document_allocate_sounds(document, DW_KEEP_ALL);
    return g_steal_pointer(&document);
}

static DwDocument *parse(GBytes *bytes, const char *name, const char *path, GError **error) {
    g_auto(DwJsonReader) reader = {0};
    DwDocument *document = dw_json_open(&reader, bytes, name) ? read_document(&reader, path) : NULL;
    if (!document)
        g_propagate_error(error, g_steal_pointer(&reader.error));
    return document;
}

DwDocument *dw_document_parse(GBytes *bytes, const char *name, GError **error) {
    return parse(bytes, name, NULL, error);
}

DwDocument *dw_document_load(const char *path, GError **error) {
    g_assert(path);
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_DOCUMENT_MAX_BYTES, error);
    g_autofree char *name = g_filename_display_name(path);
    return bytes ? parse(bytes, name, path, error) : NULL;
}

DwDocument *dw_document_load_kind(const DwKind *kind, const char *path, GError **error) {
    g_autoptr(DwDocument) document = dw_document_load(path, error);
    if (!document || document->kind == kind)
        return g_steal_pointer(&document);
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, DW_ERROR, DW_ERROR_INPUT, _("%s holds a level of kind “%s”, not “%s”"), name,
                document->kind->name, kind->name);
    return NULL;
}

static int version_of(const DwDocument *document) {
    const DwKind *kind = document->kind;
    return MAX(document->intent.model == DW_MODEL_PACED ? 2 : 1,
               kind->version ? kind->version(document->level) : 1);
}

static char *print_for(const DwDocument *document, const char *path) {
    const DwKind *kind = document->kind;
    g_autoptr(json_t) root = json_pack(
        "{ss si ss ss* so so* so}", "format", FORMAT_NAME, "version", version_of(document), "kind",
        kind->name, "title", document->title, "intent",
        dw_intent_to_json(&document->intent, document->unknown_intent), "sounds",
        dw_sound_setup_to_json(&document->sounds, path), kind->name, kind->write(document->level));
    dw_json_restore_unknown(root, document->unknown);
    return dw_json_print(root);
}

char *dw_document_print(const DwDocument *document) {
    return print_for(document, NULL);
}

bool dw_document_save(const DwDocument *document, const char *path, GError **error) {
    return dw_document_save_for(document, path, path, error);
}

bool dw_document_save_for(const DwDocument *document, const char *path, const char *destination,
                          GError **error) {
    g_assert(document->level && path);
    g_autofree char *text = print_for(document, destination);
    const gsize size = strlen(text);
    if (size > DW_DOCUMENT_MAX_BYTES)
        return DW_FAIL(error, DW_ERROR_LIMIT,
                       _("The document would be larger than the %d MiB that can be opened"),
                       DW_DOCUMENT_MAX_BYTES >> 20);
    return dw_file_write(path, text, size, error);
}
