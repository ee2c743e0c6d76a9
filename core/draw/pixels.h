#pragma once

#include "core/base/random.h"

#include <glib.h>

/* The caller's pixels: 0xffRRGGBB in the machine's byte order, as CAIRO_FORMAT_ARGB32 has them. */
typedef struct {
    uint32_t *pixels;
    int width, height;
    int stride; /* in pixels */
} DwPixels;

/* Blue, green, red and a spare: the order of a pixel's bytes, lowest first. */
typedef float DwLight __attribute__((vector_size(16)));

#define DW_LIGHT(red, green, blue) ((DwLight){blue, green, red, 0})

/* The arithmetic that is done for every pixel, on all of its channels at once. */

#ifdef __SSE2__
#include <emmintrin.h>

/* Light in 4.12 fixed point, a channel to a lane. */
typedef __m128i DwGain;

static inline DwGain dw_gain(DwLight light) {
    const __m128i wide = _mm_cvttps_epi32(light * 4096);
    return _mm_packs_epi32(wide, wide);
}

static inline DwGain dw_gain_add(DwGain a, DwGain b) {
    return _mm_add_epi16(a, b);
}

/* `texel` times `gain`, plus `haze`, each channel stopping at 255. */
static inline uint32_t dw_shade(uint32_t texel, DwGain gain, uint32_t haze) {
    const __m128i wide = _mm_unpacklo_epi8(_mm_cvtsi32_si128((int)texel), _mm_setzero_si128());
    const __m128i lit = _mm_mulhi_epi16(_mm_slli_epi16(wide, 4), gain);
    const __m128i sum = _mm_adds_epu8(_mm_packus_epi16(lit, lit), _mm_cvtsi32_si128((int)haze));
    return (uint32_t)_mm_cvtsi128_si32(sum) | 0xff000000;
}

#else

/* The same for other processors. */
typedef int32_t DwGain __attribute__((vector_size(16)));

static inline DwGain dw_gain(DwLight light) {
    return __builtin_convertvector(light * 4096, DwGain);
}

static inline DwGain dw_gain_add(DwGain a, DwGain b) {
    return a + b;
}

static inline uint32_t dw_shade(uint32_t texel, DwGain gain, uint32_t haze) {
    uint32_t pixel = 0xff000000;
    for (int channel = 0; channel < 3; channel++) {
        const uint32_t lit = (texel >> 8 * channel & 255) * (uint32_t)MAX(gain[channel], 0) >> 12;
        pixel |= MIN(lit + (haze >> 8 * channel & 255), 255) << 8 * channel;
    }
    return pixel;
}

#endif

/* A light as a pixel, in which 1 is 255. */
static inline uint32_t dw_light_pixel(DwLight light) {
    return dw_shade(0xffffff, dw_gain(light), 0) & 0xffffff;
}

/* All four channels of `from` moved towards `to` by `amount` / 256. */
static inline uint32_t dw_texel_mix(uint32_t from, uint32_t to, uint32_t amount) {
    const uint32_t mask = 0xff00ff;
    const uint32_t even = ((from & mask) * (256 - amount) + (to & mask) * amount) >> 8;
    const uint32_t odd = (from >> 8 & mask) * (256 - amount) + (to >> 8 & mask) * amount;
    return (even & mask) | (odd & ~mask);
}

/* A premultiplied pixel laid over an opaque one. */
static inline uint32_t dw_pixel_over(uint32_t above, uint32_t below) {
    const uint32_t mask = 0xff00ff;
    const uint32_t clear = 256 - (above >> 24);
    return above + (((below & mask) * clear >> 8 & mask) | ((below >> 8 & mask) * clear & ~mask));
}

/* A well-mixed number for a cell, so that what decorates it never changes. */
static inline uint32_t dw_cell_hash(int column, int row) {
    DwRandom random = {(uint64_t)column << 32 | (uint32_t)row};
    return (uint32_t)dw_random_next(&random);
}
