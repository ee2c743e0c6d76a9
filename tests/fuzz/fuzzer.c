/* libFuzzer's entry points, for the harness that DW_FUZZ names. tests/fuzz/run builds and runs it.
 */
#include "core/base/json.h"
#include "core/base/memory.h"
#include "core/base/random.h"
#include "tests/fuzz/harness.h"

#include <stdlib.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

/* NOLINTNEXTLINE(clang-diagnostic-reserved-identifier) */
const char *__wrap_g_intern_string(const char *string);

static const DwHarness *harness;

/* GLib abandons its table of interned strings whenever it grows, which looks like a leak. */
const char *__wrap_g_intern_string(const char *string) {
    static GStringChunk *strings;
    if (!strings)
        strings = g_string_chunk_new(4096);
    return string ? g_string_chunk_insert_const(strings, string) : NULL;
}

int LLVMFuzzerInitialize(int *argc, char ***argv) {
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    for (harness = dw_harnesses; g_strcmp0(harness->name, g_getenv("DW_FUZZ")) != 0; harness++)
        if (!harness->name)
            g_error("DW_FUZZ must name a folder in tests/fuzz/corpus");
    if (!harness->name)
        g_error("DW_FUZZ must be set");
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    harness->read(bytes);
    return 0;
}

/* Where a value lies: under `key` in an object, or at `index` in a list. */
typedef struct {
    json_t *parent, *value;
    const char *key;
    size_t index;
} Slot;

static void list_slots(json_t *parent, GArray *slots) {
    for (size_t i = 0; i < json_array_size(parent); i++) {
        const Slot slot = {parent, json_array_get(parent, i), NULL, i};
        g_array_append_val(slots, slot);
        list_slots(slot.value, slots);
    }
    for (void *at = json_object_iter(parent); at; at = json_object_iter_next(parent, at)) {
        const Slot slot = {parent, json_object_iter_value(at), json_object_iter_key(at), 0};
        g_array_append_val(slots, slot);
        list_slots(slot.value, slots);
    }
}

static json_t *another_value(const json_t *old, const json_t *other, DwRandom *random) {
    static const double edges[] = {-1,    0,     -0.0,   0.5,  255,    256,  257,    32767,
                                   32768, 65536, 1e-320, 1e-9, 0x1p31, 1e12, 0x1p63, 1e308};
    const int how = dw_random_below(random, 3);
    if (how == 0 || !json_is_number(old))
        return json_deep_copy(other);
    return dw_json_number(how == 1 ? json_number_value(old) + dw_random_below(random, 7) - 3
                                   : edges[dw_random_below(random, DW_COUNT(edges))]);
}

static void change_value(json_t *root, DwRandom *random) {
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(Slot));
    list_slots(root, slots);
    if (slots->len == 0)
        return;
    const int index = dw_random_below(random, (int)slots->len);
    const Slot slot = g_array_index(slots, Slot, index);
    /* A neighbour is the likeliest to be of a type that the reader takes. */
    const int reach = dw_random_below(random, 2) ? 4 : (int)slots->len;
    const Slot other =
        g_array_index(slots, Slot, (index + 1 + dw_random_below(random, reach)) % (int)slots->len);
    const int how = dw_random_below(random, 6);
    if (how == 0 && slot.key)
        json_object_del(slot.parent, slot.key);
    else if (how == 0)
        json_array_remove(slot.parent, slot.index);
    else if (how == 1 && slot.key && other.key)
        json_object_set_new(slot.parent, other.key, json_deep_copy(other.value));
    else if (how == 1 && !slot.key)
        json_array_insert_new(slot.parent, slot.index, json_deep_copy(slot.value));
    else if (slot.key)
        json_object_set_new(slot.parent, slot.key, another_value(slot.value, other.value, random));
    else
        json_array_set_new(slot.parent, slot.index, another_value(slot.value, other.value, random));
}

/* Changing bytes mostly breaks the syntax of JSON, so half the time this changes a value instead.
 */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    DwRandom random = dw_random_stream(seed, 0, 0);
    g_autoptr(json_t) root =
        dw_random_below(&random, 2) ? json_loadb((const char *)data, size, 0, NULL) : NULL;
    if (!root)
        return LLVMFuzzerMutate(data, size, room);
    change_value(root, &random);
    g_autofree char *text = json_dumps(root, JSON_COMPACT);
    const size_t length = text ? strlen(text) : 0;
    if (!text || length > room)
        return LLVMFuzzerMutate(data, size, room);
    DW_COPY(data, text, length);
    return length;
}
