#include "tests/draw/yards.h"

#include "core/document/search.h"
#include "core/grounds/graveyard.h"
#include "core/grounds/kind.h"
#include "core/tension/shapes.h"

static int joined_sides(char **rows, const DwGrounds *grounds, int cell) {
    int sides = 0;
    for (DwSide side = 0; side < DW_SIDE_COUNT; side++) {
        const int next = dw_grounds_beside(grounds, cell, side);
        if (next != DW_NO_CELL && rows[next / grounds->width][next % grounds->width] ==
                                      rows[cell / grounds->width][cell % grounds->width])
            sides |= 1 << side;
    }
    return sides;
}

DwDocument *yard_from_text(const char *rows, int stretches) {
    static const DwGraveFamily families[128] = {
        ['~'] = DW_GRAVE_FOG,  ['Y'] = DW_GRAVE_YEW,   ['h'] = DW_GRAVE_HEADSTONE,
        ['='] = DW_GRAVE_PATH, ['+'] = DW_GRAVE_FENCE, ['w'] = DW_GRAVE_WATER};
    g_auto(GStrv) lines = g_strsplit(rows, " ", -1);
    DwGrounds *grounds =
        dw_grounds_new(dw_graveyard(), (int)strlen(lines[0]), (int)g_strv_length(lines), stretches);
    for (int cell = 0; cell < dw_grounds_area(grounds); cell++) {
        const char letter = lines[cell / grounds->width][cell % grounds->width];
        grounds->tiles[cell] =
            dw_graveyard_find(families[(guchar)letter],
                              strchr("=+", letter) ? joined_sides(lines, grounds, cell) : 0);
        grounds->start = letter == 'S' ? cell : grounds->start;
        grounds->goal = letter == 'G' ? cell : grounds->goal;
        if (letter == 'M')
            dw_grounds_add_monster(grounds, cell, false);
    }
    DwIntent intent = dw_intent_defaults();
    intent.curve = (DwCurve){.count = stretches};
    return dw_document_new(&dw_grounds_kind, grounds, &intent);
}

DwDocument *yard_generate(DwMethod method, uint32_t seed, int side) {
    DwIntent intent = dw_intent_defaults();
    intent.method = method;
    intent.seed = seed;
    intent.curve = *dw_shape_curve((DwShape)(seed % DW_SHAPE_COUNT));
    /* Every third curve is twice as high, which takes crowds of monsters. */
    for (int point = 0; seed % 3 == 2 && point < intent.curve.count; point++)
        intent.curve.values[point] *= 2;
    DwRequest request = dw_request_defaults(&intent);
    request.draft = true;
    request.threads = 1;
    request.width = request.height = side;
    if (side == 0)
        dw_grounds_kind.suggest_size(&intent, &request.width, &request.height);
    g_autoptr(GError) error = NULL;
    DwDocument *document =
        dw_document_generate(&dw_grounds_kind, &request, NULL, NULL, NULL, &error);
    g_assert_no_error(error);
    return document;
}
