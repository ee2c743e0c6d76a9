#include "core/base/memory.h"
#include "core/manor/floors.h"
#include "core/manor/house/typing.h"
#include "core/manor/journey/convert.h"
#include "tests/journey/support.h"

static void assert_stands(const DwManor *manor, const DwAdjacency *adjacency) {
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomShape *shape = &adjacency->rooms[room];
        g_assert_cmpint(shape->area, ==, dw_box_area(shape->box));
        g_assert_cmpint(dw_box_narrow_side(shape->box), >=, 2);
        for (int tile = 0; shape->level != 0 && tile < shape->area; tile++) {
            const DwTile at = {shape->box.x0 + tile % dw_box_width(shape->box),
                               shape->box.y0 + tile / dw_box_width(shape->box)};
            const DwTile below = dw_floors_place(manor->floors, MAX(0, shape->level - 1),
                                                 dw_floors_local(manor->floors, shape->level, at));
            g_assert_cmpint(dw_manor_room_at(manor, below.x, below.y), !=, DW_OUTSIDE);
        }
    }
    unsigned joined = 0;
    for (int stair = 0, below = 0, above = 0; stair < manor->stair_count; stair++) {
        g_assert_true(dw_manor_stair_rooms(manor, &manor->stairs[stair], &below, &above));
        joined |= 1U << (adjacency->rooms[below].level - manor->floors.lowest);
    }
    g_assert_cmpuint(joined, ==, (1U << (manor->floors.count - 1)) - 1);
    g_assert_true(dw_manor_has_front_door(manor));
}

static void assert_types_suit(const DwManor *manor, const DwAdjacency *adjacency,
                              const DwRoomType **types) {
    int kitchens = 0;
    for (int room = 0; room < manor->room_count; room++) {
        const DwRoomShape *shape = &adjacency->rooms[room];
        const char *id = types[room]->id;
        kitchens += g_str_equal(id, "kitchen");
        g_assert_true(shape->area >= types[room]->least_area &&
                      shape->area <= types[room]->most_area);
        if (g_str_equal(id, "bedroom"))
            g_assert_true(shape->outer && shape->level == (manor->floors.count > 1));
        if (g_str_equal(id, "crypt") || g_str_equal(id, "cellar-stair"))
            g_assert_cmpint(shape->level, ==, -1);
        if (g_str_equal(id, "attic-stair"))
            g_assert_cmpint(shape->level, ==, 2);
    }
    g_assert_cmpint(kitchens, >=, 1);
}

static void every_massing_is_a_building(void) {
    for (int trial = 0; trial < 600; trial++) {
        DwRandom random = dw_random_stream(4, (uint64_t)trial, 0);
        const int rooms = 5 + dw_random_below(&random, trial % 10 ? 70 : 300);
        const DwMassing massing =
            dw_massing_choose(rooms, 1 + trial % 4, (DwTile){256, 256}, &random);
        DwTile size;
        const int count = dw_massing_measure(&massing, &size);
        g_autofree DwRoomUse *uses = NULL;
        g_autoptr(DwManor) manor = dw_massing_build(&massing, size, &uses);
        g_autoptr(DwAdjacency) adjacency = dw_adjacency_new(manor);
        g_autofree const DwRoomType **types = DW_NEW(const DwRoomType *, count);
        dw_manor_choose_types(manor, adjacency, uses, &random, types);
        assert_stands(manor, adjacency);
        assert_types_suit(manor, adjacency, types);
        g_assert_cmpint(count, >=, rooms * 2 / 3);
    }
}

static void the_setting_names_only_its_own_types(void) {
    const DwSetting *setting = dw_setting_builtin();
    for (int i = 0; i < 2 * setting->type_count; i++) {
        const char *list = i % 2 ? setting->types[i / 2].near : setting->types[i / 2].opens_off;
        g_auto(GStrv) ids = g_strsplit(list ? list : "", " ", 0);
        for (char **id = ids; *id; id++)
            g_assert_nonnull(dw_setting_find_type(setting, *id));
    }
    g_assert_false(dw_type_list_has("master-bedroom", dw_setting_find_type(setting, "bedroom")));
    g_assert_cmpint(setting->key_count, >=, DW_MAX_KEYS);
}

void add_house_tests(void) {
    g_test_add_func("/house/buildings", every_massing_is_a_building);
    g_test_add_func("/house/setting", the_setting_names_only_its_own_types);
}
