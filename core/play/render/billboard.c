#include "core/play/render/billboard.h"

#include "core/play/render/shade.h"

static int clamp_pixel(float position, int size) {
    return (int)ceilf(CLAMP(position - 0.5F, 0, (float)size));
}

/* The first row of a column at which something at `depth` shows; the frame's height if none. */
static int first_open_row(const DwScene *scene, int x, float depth) {
    const DwColumn *column = &g_array_index(scene->renderer->columns, DwColumn, x);
    if (depth >= column->depth)
        return scene->frame.height;
    int row = 0;
    for (int i = 0; i < column->lintel_count && column->lintels[i].depth < depth; i++)
        row = column->lintels[i].bottom;
    return row;
}

/* The row of a column, up to `bottom`, from which a stair hides something at `depth`. */
static int last_open_row(const DwScene *scene, int x, float depth, int bottom) {
    const DwColumn *column = &g_array_index(scene->renderer->columns, DwColumn, x);
    return depth > column->ledge.depth ? MIN(bottom, column->ledge.top) : bottom;
}

void dw_billboard_draw(const DwScene *scene, DwBillboard board, const DwTexture *texture,
                       DwLight light, float opacity, bool mirrored) {
    const DwPixels *frame = &scene->frame;
    if (board.height < 1)
        return;
    const int level = dw_texture_level((float)texture->height / board.height / 1.3F);
    const int width = texture->width >> level;
    const int height = texture->height >> level;
    const float v_scale = (float)((height - 1) << 16) / board.height;
    const uint32_t v_step = (uint32_t)v_scale;
    const uint32_t last_v = (uint32_t)((height - 1) << 16) - 1;
    const uint32_t cover = (uint32_t)(256 * opacity);
    const float clarity = dw_scene_clarity(scene, board.depth);
    const int top = clamp_pixel(board.top, frame->height);
    const int bottom = clamp_pixel(board.top + board.height, frame->height);
    const int right = clamp_pixel(board.left + board.width, frame->width);
    for (int x = clamp_pixel(board.left, frame->width); x < right; x++) {
        const int first = MAX(top, first_open_row(scene, x, board.depth));
        const float across = CLAMP(((float)x + 0.5F - board.left) / board.width, 0.0001F, 0.9999F);
        const uint32_t u = (uint32_t)((mirrored ? 1 - across : across) * (float)((width - 1) << 8));
        const uint32_t *near = texture->levels[level] + (u >> 8) * (uint32_t)height;
        const uint32_t *far = near + height;
        const float off_centre = dw_scene_off_centre(scene, (float)x, (float)frame->height / 2);
        const DwLight tint = scene->tint * (1 - scene->vignette * off_centre);
        const DwGain gain = dw_gain(light * tint * (clarity * opacity));
        const uint32_t haze = dw_light_pixel(scene->fog * tint * (1 - clarity));
        uint32_t v = (uint32_t)(MAX(0, (float)first + 0.5F - board.top) * v_scale);
        const int last = last_open_row(scene, x, board.depth, bottom);
        for (int y = first; y < last; y++, v += v_step) {
            const uint32_t row = MIN(v, last_v) >> 16;
            if (!(near[row] | near[row + 1] | far[row] | far[row + 1]))
                continue;
            const uint32_t down = v >> 8 & 255;
            const uint32_t texel =
                dw_texel_mix(dw_texel_mix(near[row], near[row + 1], down),
                             dw_texel_mix(far[row], far[row + 1], down), u & 255);
            uint32_t *pixel = &frame->pixels[(size_t)y * (size_t)frame->stride + (size_t)x];
            const uint32_t alpha = ((texel >> 24) + (texel >> 31)) * cover >> 8;
            *pixel = dw_shade(texel, gain, dw_texel_mix(*pixel, haze, alpha));
        }
    }
}

void dw_billboard_glow(const DwScene *scene, DwBillboard board, DwLight colour) {
    const DwPixels *frame = &scene->frame;
    const DwGain gain = dw_gain(colour * scene->tint * dw_scene_clarity(scene, board.depth / 2));
    const int top = clamp_pixel(board.top, frame->height);
    const int bottom = clamp_pixel(board.top + board.height, frame->height);
    const int right = clamp_pixel(board.left + board.width, frame->width);
    const float down_step = 2 / board.height;
    for (int x = clamp_pixel(board.left, frame->width); x < right; x++) {
        const float across = 2 * ((float)x + 0.5F - board.left) / board.width - 1;
        const int last = last_open_row(scene, x, board.depth, bottom);
        for (int y = MAX(top, first_open_row(scene, x, board.depth)); y < last; y++) {
            const float down = ((float)y + 0.5F - board.top) * down_step - 1;
            const float inside = 1 - across * across - down * down;
            if (inside <= 0)
                continue;
            const float square = inside * inside;
            uint32_t *pixel = &frame->pixels[(size_t)y * (size_t)frame->stride + (size_t)x];
            *pixel = dw_shade(0x010101U * (uint32_t)(255 * square * square), gain, *pixel);
        }
    }
}

DwBillboard dw_billboard_spot(DwBillboard board, double across, double down, float size) {
    const float side = MAX(size * board.width, 3);
    return (DwBillboard){board.left + (float)across * board.width - side / 2,
                         board.top + (float)down * board.height - side / 2, side, side,
                         board.depth};
}
