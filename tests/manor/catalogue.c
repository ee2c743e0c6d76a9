/* The houses that some seeds give. A change to generation changes these; make it on purpose, and
 * replace the fingerprints with those that the failure prints. */
#include "core/base/memory.h"
#include "core/manor/search/search.h"
#include "core/tension/shapes.h"
#include "tests/support/evolve.h"

static const struct {
    DwMethod method;
    DwShape shape;
    uint32_t seed;
    const char *fingerprint;
} catalogue[] = {
    {DW_METHOD_DEFAULT, DW_SHAPE_V, 1, "cc412cb12f5cf36e869673ea55609606"},
    {DW_METHOD_DEFAULT, DW_SHAPE_WAVE, 2, "4718b631a62df6e754101c9758b0f30c"},
    {DW_METHOD_DEFAULT, DW_SHAPE_LINEAR, 4127, "77d469ed241645d7b226ee31913da11c"},
    {DW_METHOD_PAPER, DW_SHAPE_V, 1, "922da56fe20a770d0998e73dd0fba98d"},
    {DW_METHOD_PAPER, DW_SHAPE_INVERSE_V, 2, "274b06da3d23360820ded3f838c81e19"},
};

static char *fingerprint_of(const DwManor *manor) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int tile = 0; tile < manor->width * manor->height; tile++)
        g_string_append_printf(text, "%d ", manor->tiles[tile]);
    for (const DwDoor *door = manor->doors; door < manor->doors + manor->door_count; door++)
        g_string_append_printf(text, "%d,%d,%d,%d ", door->a.x, door->a.y, door->b.x, door->b.y);
    for (const DwRoom *room = manor->rooms; room < manor->rooms + manor->room_count; room++)
        g_string_append_printf(text, "%s%d%d%d%d ", room->name, room->item, room->scares.monster,
                               room->scares.stingers, room->scares.lights);
    return g_compute_checksum_for_string(G_CHECKSUM_MD5, text->str, -1);
}

static void seeds_give_their_houses(void) {
    for (int i = 0; i < DW_COUNT(catalogue); i++) {
        const DwIntent intent = {*dw_shape_curve(catalogue[i].shape),
                                 catalogue[i].method == DW_METHOD_PAPER ? DW_MODEL_CLASSIC
                                                                        : DW_MODEL_FINE,
                                 catalogue[i].method, catalogue[i].seed};
        const DwRequest request = dw_request_defaults(&intent);
        g_autoptr(DwManor) manor = run_manor_search(&request, NULL, NULL);
        g_autofree char *fingerprint = fingerprint_of(manor);
        g_assert_cmpstr(fingerprint, ==, catalogue[i].fingerprint);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/catalogue/seeds", seeds_give_their_houses);
    return g_test_run();
}
