#include "core/base/file.h"
#include "core/base/i18n.h"
#include "core/base/text.h"
#include "core/scroller/learn/hearing.h"
#include "core/scroller/learn/paper.h"
#include "core/scroller/learn/part.h"

#include <math.h>

static const char FORMAT_NAME[] = "dreadwright-style";

enum {
    VERSION = 1,
    WEIGHT_LIMIT = 1000,
};

static bool read_phrase(DwJsonReader *reader, const json_t *list, const json_t *object,
                        DwVoice voice, DwPhrase *phrase) {
    const json_t *heights = json_object_get(object, "heights");
    const size_t length = json_array_size(heights);
    const bool gaps =
        voice == DW_VOICE_GROUND && json_number_value(json_array_get(heights, 0)) == DW_PHRASE_GAP;
    bool sound = length > 0 && length <= DW_PHRASE_MAX_LENGTH;
    for (size_t i = 0; sound && i < length; i++) {
        const json_t *height = json_array_get(heights, i);
        sound = dw_json_is_whole(height, gaps ? DW_PHRASE_GAP : 0, gaps ? 0 : DW_PHRASE_MAX_HEIGHT);
        phrase->heights[i] = sound ? (int)json_number_value(height) : 0;
    }
    if (!sound || !phrase->heights[0])
        return DW_JSON_FAIL(
            reader, list, object,
            _("a phrase needs from 1 to %d “heights” from 0 to %d, the first not 0"),
            DW_PHRASE_MAX_LENGTH, DW_PHRASE_MAX_HEIGHT);
    phrase->length = (int)length;
    phrase->count = 1;
    return dw_json_get_int(reader, object, "count", 1, DW_PHRASE_MAX_COUNT, &phrase->count);
}

static bool read_phrases(DwJsonReader *reader, const json_t *object, DwVoice voice, DwPart *part) {
    const json_t *density = dw_json_member(object, "density");
    part->density = json_number_value(density);
    if (density && (!json_is_number(density) || part->density < 0 || part->density > 1))
        return DW_JSON_FAIL(reader, object, density, _("“density” must be a number from 0 to 1"));
    if (!dw_json_member(object, "phrases"))
        return true;
    const json_t *list = dw_json_require(reader, object, "phrases", JSON_ARRAY);
    if (json_array_size(list) > DW_PART_MAX_PHRASES)
        return DW_JSON_FAIL(reader, object, list, _("a voice has at most %d phrases"),
                            DW_PART_MAX_PHRASES);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!read_phrase(reader, list, json_array_get(list, i), voice,
                         &part->phrases[part->phrase_count++]))
            return false;
    return list != NULL;
}

static bool read_link(const json_t *link, DwGenome *genome) {
    const json_t *from = json_array_get(link, 0);
    const json_t *to = json_array_get(link, 1);
    const json_t *weight = json_array_get(link, 2);
    return json_array_size(link) == 3 && dw_json_is_whole(from, 0, DW_GENOME_MAX_NODE) &&
           dw_json_is_whole(to, genome->inputs, DW_GENOME_MAX_NODE) && json_is_number(weight) &&
           fabs(json_number_value(weight)) <= WEIGHT_LIMIT &&
           dw_genome_link(genome, (int)json_number_value(from), (int)json_number_value(to),
                          (float)json_number_value(weight), NULL);
}

static bool read_network(DwJsonReader *reader, const json_t *object, DwMethod method, DwVoice voice,
                         DwGenome *genome) {
    if (!dw_json_member(object, "links"))
        return true;
    const json_t *list = dw_json_require(reader, object, "links", JSON_ARRAY);
    const bool paper = method == DW_METHOD_PAPER;
    genome->inputs = paper ? dw_paper_input_count(voice) : dw_hearing_input_count(voice);
    genome->outputs = paper ? 1 : DW_HEARING_OUTPUTS;
    if (voice == DW_VOICE_GROUND || genome->inputs == 0)
        return DW_JSON_FAIL(reader, object, list, _("“%s” has no network by this method"),
                            dw_voice_names[voice]);
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!read_link(json_array_get(list, i), genome))
            return DW_JSON_FAIL(
                reader, list, json_array_get(list, i),
                _("a network has at most %d links [from, to, weight], none repeated, "
                  "into an input or closing a cycle"),
                DW_GENOME_MAX_LINKS);
    return list != NULL;
}

static bool read_voices(DwJsonReader *reader, const json_t *object, DwStyle *style) {
    json_t *voices = dw_json_require(reader, object, "voices", JSON_OBJECT);
    unsigned seen = 0;
    for (void *at = json_object_iter(voices); at; at = json_object_iter_next(voices, at)) {
        g_autoptr(GError) error = NULL;
        const char *name = json_object_iter_key(at);
        const DwVoice voice = dw_text_choose(name, dw_voice_names, DW_VOICE_COUNT, &error);
        if (voice < 0)
            return DW_JSON_FAIL(reader, voices, json_object_iter_value(at), "voices: %s",
                                error->message);
        if (seen >> voice & 1)
            return DW_JSON_FAIL(reader, voices, json_object_iter_value(at),
                                _("“%s” is given twice"), dw_voice_names[voice]);
        seen |= 1U << voice;
        const json_t *part = dw_json_require(reader, voices, name, JSON_OBJECT);
        if (!part || !read_phrases(reader, part, voice, &style->parts[voice]) ||
            !read_network(reader, part, style->method, voice, &style->parts[voice].genome))
            return false;
    }
    return voices != NULL;
}

static bool read_header(DwJsonReader *reader, const json_t *object) {
    const json_t *format = json_object_get(object, "format");
    if (!json_is_string(format) || g_ascii_strcasecmp(json_string_value(format), FORMAT_NAME) != 0)
        return DW_JSON_FAIL(reader, object, format,
                            _("this is not a Dreadwright style: it lacks \"format\": \"%s\""),
                            FORMAT_NAME);
    int version = VERSION;
    if (!dw_json_get_int(reader, object, "version", 1, INT_MAX, &version))
        return false;
    return version <= VERSION ||
           DW_JSON_FAIL(
               reader, object, json_object_get(object, "version"),
               _("this style is version %d, from a newer Dreadwright; this one reads up to "
                 "version %d"),
               version, VERSION);
}

DwStyle *dw_style_from_json(DwJsonReader *reader, json_t *object) {
    static const char *const keys[] = {"format", "version", "name", "method", "voices", NULL};
    int method = DW_METHOD_DEFAULT;
    if (!read_header(reader, object) ||
        !dw_json_get_choice(reader, object, "method", dw_method_names, DW_METHOD_COUNT, &method))
        return NULL;
    g_autoptr(DwStyle) style = dw_style_new((DwMethod)method);
    if (!dw_json_get_shared_text(reader, object, "name", &style->name) ||
        !read_voices(reader, object, style))
        return NULL;
    dw_json_keep_unknown(object, keys, &style->unknown);
    return g_steal_pointer(&style);
}

static json_t *write_part(const DwPart *part) {
    json_t *object = json_object();
    if (part->phrase_count > 0) {
        json_t *phrases = json_array();
        for (const DwPhrase *phrase = part->phrases; phrase < part->phrases + part->phrase_count;
             phrase++) {
            json_t *heights = json_array();
            for (int i = 0; i < phrase->length; i++)
                json_array_append_new(heights, json_integer(phrase->heights[i]));
            json_array_append_new(phrases,
                                  json_pack("{si so}", "count", phrase->count, "heights", heights));
        }
        json_object_set_new(object, "density", dw_json_number(part->density));
        json_object_set_new(object, "phrases", phrases);
    }
    if (part->genome.inputs > 0) {
        json_t *links = json_array();
        for (int i = 0; i < part->genome.link_count; i++) {
            const DwLink *link = &part->genome.links[i];
            json_array_append_new(links,
                                  json_pack("[iio]", link->from, link->to,
                                            dw_json_number(round(link->weight * 1e4) / 1e4)));
        }
        json_object_set_new(object, "links", links);
    }
    return object;
}

json_t *dw_style_to_json(const DwStyle *style) {
    json_t *voices = json_object();
    for (DwVoice voice = 0; voice < DW_VOICE_COUNT; voice++)
        json_object_set_new(voices, dw_voice_names[voice], write_part(&style->parts[voice]));
    json_t *object =
        json_pack("{ss si ss* ss so}", "format", FORMAT_NAME, "version", VERSION, "name",
                  style->name, "method", dw_method_names[style->method], "voices", voices);
    dw_json_restore_unknown(object, style->unknown);
    return object;
}

DwStyle *dw_style_parse(GBytes *bytes, const char *name, GError **error) {
    g_auto(DwJsonReader) reader = {0};
    DwStyle *style =
        dw_json_open(&reader, bytes, name) ? dw_style_from_json(&reader, reader.root) : NULL;
    if (!style)
        g_propagate_error(error, g_steal_pointer(&reader.error));
    return style;
}

DwStyle *dw_style_load(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = dw_file_read(path, DW_STYLE_MAX_BYTES, error);
    g_autofree char *name = g_filename_display_name(path);
    return bytes ? dw_style_parse(bytes, name, error) : NULL;
}

char *dw_style_print(const DwStyle *style) {
    g_autoptr(json_t) object = dw_style_to_json(style);
    return dw_json_print(object);
}

bool dw_style_save(const DwStyle *style, const char *path, GError **error) {
    g_autofree char *text = dw_style_print(style);
    return dw_file_write(path, text, strlen(text), error);
}
