#pragma once

#include <glib.h>
#include <stdint.h>

enum {
    DW_MAX_KEYS = 32
};

/* A set of a manor's keys, one bit each. */
typedef uint32_t DwKeys;

static inline DwKeys dw_key(int index) {
    g_assert(index >= 0 && index < DW_MAX_KEYS);
    return (DwKeys)1 << index;
}

/* The index of the first key of a set that is not empty. */
static inline int dw_keys_first(DwKeys keys) {
    g_assert(keys);
    return g_bit_nth_lsf(keys, -1);
}

static inline int dw_keys_count(DwKeys keys) {
    int count = 0;
    for (; keys; keys &= keys - 1)
        count++;
    return count;
}
