#include "tests/play/houses.h"

#include "core/manor/kind.h"
#include "tests/support/manors.h"

#include <string.h>

static DwDocument *wrap(DwManor *manor) {
    const DwIntent intent = dw_intent_defaults();
    return dw_document_new(&dw_manor_kind, manor, &intent);
}

DwDocument *house_from_text(const char *rows, const char *doors, const char *monsters,
                            const char *items) {
    DwManor *manor = manor_from_text(rows, doors);
    for (int room = 0; room < manor->room_count; room++) {
        manor->rooms[room].scares.monster = strchr(monsters, 'a' + room) != NULL;
        manor->rooms[room].item = strchr(items, 'a' + room) != NULL;
    }
    return wrap(manor);
}

DwDocument *house_at_random(uint64_t seed) {
    DwRandom random = dw_random_stream(seed, 0, 0);
    const int width = dw_random_between(&random, 1, 9);
    const int height = dw_random_between(&random, 1, 9);
    DwManor *manor = dw_manor_new(width, height, dw_random_between(&random, 1, 7));
    for (int tile = 0; tile < width * height; tile++) {
        const bool continues = tile > 0 && dw_random_chance(&random, 0.6);
        manor->tiles[tile] =
            (int16_t)(continues ? manor->tiles[tile - 1]
                                : dw_random_between(&random, DW_OUTSIDE, manor->room_count - 1));
    }
    for (int door = 0; door < width * height / 2; door++) {
        const DwTile a = {dw_random_below(&random, width), dw_random_below(&random, height)};
        const DwTile b = {MIN(a.x + door % 2, width - 1), MIN(a.y + (door % 3 > 0), height - 1)};
        dw_manor_add_door(manor, &(DwDoor){.a = a, .b = b});
    }
    for (int room = 0; room < manor->room_count; room++) {
        manor->rooms[room].scares.monster = dw_random_chance(&random, 0.5);
        manor->rooms[room].scares.stingers = dw_random_below(&random, 6);
        manor->rooms[room].scares.lights = dw_random_below(&random, 6);
        manor->rooms[room].item = dw_random_chance(&random, 0.3);
    }
    return wrap(manor);
}
