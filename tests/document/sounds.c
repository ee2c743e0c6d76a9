#include "core/document/sounds.h"

#include "core/base/memory.h"
#include "core/document/format.h"
#include "core/document/recovery.h"
#include "core/document/search.h"
#include "core/export/soundscape.h"
#include "core/manor/analysis.h"
#include "core/manor/edit/document.h"
#include "core/manor/kind.h"
#include "tests/sound/folder.h"

#include <glib/gstdio.h>
#include <math.h>
#include <unistd.h>

static DwDocument *generate(uint32_t seed) {
    DwIntent intent = dw_intent_defaults();
    intent.seed = seed;
    const DwRequest request = dw_request_defaults(&intent);
    return dw_document_generate(&dw_manor_kind, &request, NULL, NULL, NULL, NULL);
}

static void stock(DwShelf *shelf) {
    g_autoptr(DwLibrary) library = dw_shelf_read(shelf, (DwScanOptions){0}, NULL, NULL);
    dw_shelf_stock(shelf, library);
}

/* A house whose rooms have the four sounds in `folder`/audio. */
static DwDocument *house_with_sounds(const char *folder) {
    for (char name[] = "audio/0.wav"; name[6] < '4'; name[6]++)
        dw_test_write_beep(folder, name);
    g_autoptr(DwShelf) shelf =
        dw_shelf_new((const char *[]){dw_test_path(folder, "audio"), NULL}, NULL, false);
    stock(shelf);
    g_autoptr(DwDocument) house = generate(1);
    return dw_document_with_sound_setup(house, &(DwSoundSetup){.shelf = shelf}, DW_KEEP_FITTING);
}

static char *list_sounds(const DwDocument *document) {
    const DwManor *manor = document->level;
    GString *names = g_string_new(NULL);
    for (int room = 0; room < manor->room_count; room++)
        g_string_append_printf(names, "%s,", manor->rooms[room].sound);
    return g_string_free(names, FALSE);
}

static DwDocument *frighten_start(const DwDocument *document) {
    const DwManor *manor = document->level;
    return dw_document_edit(document,
                            &(DwEdit){DW_EDIT_SET_THING, manor->rooms[manor->start].id, .amount = 3,
                                      .thing = DW_THING_STINGER},
                            1, false);
}

static void every_key_survives(void) {
    const char *sample =
        g_test_get_filename(G_TEST_DIST, "document/samples/version-1-sounds.dread", NULL);
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autofree char *text = NULL;
    g_autofree char *saved = NULL;
    g_assert_true(g_file_get_contents(sample, &text, NULL, NULL));
    g_autoptr(DwDocument) document =
        dw_document_load(dw_test_write(folder, "a/a.dread", text), NULL);
    g_assert_cmpstr(document->sounds.shelf->paths[1], ==, dw_test_path(folder, "foley/creak.wav"));
    g_assert_true(dw_document_save(document, dw_test_path(folder, "a/b.dread"), NULL));
    g_assert_true(g_file_get_contents(dw_test_path(folder, "a/b.dread"), &saved, NULL, NULL));
    g_assert_cmpstr(saved, ==, text);
}

static void paths_hold_wherever_it_is_saved(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    const char *paths[] = {dw_test_path(folder, "audio"), dw_test_path(folder, "caf\xe9"), folder,
                           NULL};
    g_autoptr(DwDocument) house = generate(1);
    g_autoptr(DwShelf) shelf = dw_shelf_new(paths, NULL, true);
    dw_sound_setup_set_shelf(&house->sounds, shelf);
    dw_test_path(folder, "deep/er/a.dread");
    g_assert_cmpint(symlink("deep/er", dw_test_path(folder, "link")), ==, 0);
    static const char *const names[] = {"a.dread", "deep/er/a.dread", "link/b.dread"};
    for (int i = 0; i < DW_COUNT(names); i++) {
        g_assert_true(dw_document_save(house, dw_test_path(folder, names[i]), NULL));
        g_autoptr(DwDocument) reopened = dw_document_load(dw_test_path(folder, names[i]), NULL);
        g_assert_cmpstrv(reopened->sounds.shelf->paths, paths);
    }
    g_unlink(dw_test_path(folder, "link"));
}

static void moved_sounds_keep_their_names(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwDocument) house = house_with_sounds(folder);
    g_autofree char *names = list_sounds(house);
    g_autoptr(DwShelf) lost =
        dw_shelf_new((const char *const *)house->sounds.shelf->paths, NULL, true);
    dw_sound_setup_set_shelf(&house->sounds, lost);
    g_assert_cmpint(g_rename(dw_test_path(folder, "audio"), dw_test_path(folder, "moved")), ==, 0);
    g_autoptr(DwDocument) unread = frighten_start(house);
    stock(lost);
    g_autoptr(DwDocument) edited = dw_document_furnish(unread);
    DwRecovery *writer = dw_recovery_new(dw_test_path(folder, "state/recovery"));
    g_assert_true(dw_recovery_write(writer, &(DwUnsaved){.document = edited}, NULL));
    dw_recovery_free(writer);
    g_auto(DwUnsaved) work = {0};
    g_autoptr(DwRecovery) reader = dw_recovery_claim(dw_test_path(folder, "state/recovery"), &work);
    g_assert_nonnull(reader);
    g_autofree char *recovered = list_sounds(work.document);
    g_assert_cmpstr(recovered, ==, names);

    g_autoptr(DwShelf) found =
        dw_shelf_relink(work.document->sounds.shelf, dw_test_path(folder, "moved"));
    g_assert_cmpstrv(found->paths, ((const char *[]){dw_test_path(folder, "moved"), NULL}));
    stock(found);
    g_autoptr(DwReport) report = dw_report_new(work.document);
    g_autoptr(DwLibrary) before = dw_shelf_library(lost);
    g_autoptr(DwLibrary) after = dw_shelf_library(found);
    g_assert_cmpint(dw_report_count_missing_sounds(report, before, NULL), ==, report->place_count);
    g_assert_cmpint(dw_report_count_missing_sounds(report, after, NULL), ==, 0);
}

static void a_removed_source_takes_only_its_own_sounds(void) {
    g_autoptr(DwTestFolder) folder = dw_test_folder_new();
    g_autoptr(DwDocument) house = house_with_sounds(folder);
    g_autoptr(DwDocument) before = dw_document_give_sound(house, (int[]){0}, 1, "lost", false);
    g_autoptr(DwShelf) other =
        dw_shelf_new((const char *[]){dw_test_write_beep(folder, "other.wav"), NULL}, NULL, false);
    stock(other);
    g_autoptr(DwDocument) after =
        dw_document_with_sound_setup(before, &(DwSoundSetup){.shelf = other}, DW_KEEP_MISSING);
    const DwManor *manor = after->level;
    for (int room = 0; room < manor->room_count; room++)
        g_assert_cmpstr(manor->rooms[room].sound, ==, room == 0 ? "lost" : "other");
}

static void edits_follow_the_method_and_the_subset(void) {
    g_autoptr(DwDocument) house = generate(1);
    house->sounds.allocation = DW_ALLOCATION_RANKED;
    house->sounds.subset = g_ptr_array_new();
    for (int i = 30; i < 60; i++)
        g_ptr_array_add(house->sounds.subset,
                        (char *)dw_library_sound(dw_library_builtin(), i)->name);
    g_autoptr(DwDocument) edited = frighten_start(house);
    g_autoptr(DwReport) report = dw_report_new(edited);
    int peak = 0;
    for (int step = 1; step < report->path_length; step++)
        peak = report->tension[step] > report->tension[peak] ? step : peak;
    g_assert_cmpstr(report->places[report->path[peak]].sound, ==, house->sounds.subset->pdata[0]);
}

static void the_walk_stays_inside_its_rooms(void) {
    int bent_rooms = 0;
    for (uint32_t seed = 1; seed <= 8; seed++) {
        g_autoptr(DwDocument) house = generate(seed);
        const DwManor *manor = house->level;
        g_autoptr(DwAnalysis) analysis = dw_manor_analyse(manor);
        g_autoptr(DwSoundscape) heard = dw_soundscape_new(house, dw_library_builtin());
        double step = 0;
        for (int tick = 0; tick * 0.0137 < dw_walk_seconds(heard->walk); tick++) {
            const double before = step;
            const DwListener listener = dw_walk_listener(heard->walk, tick * 0.0137, &step);
            g_assert_cmpint(dw_manor_room_at(manor, (int)listener.at.x, (int)listener.at.y), ==,
                            listener.place);
            g_assert_cmpint(analysis->path[lround(step)], ==, listener.place);
            g_assert_cmpfloat(step, >=, before);
        }
        g_assert_cmpfloat_with_epsilon(step, analysis->path_length - 1, 1e-9);
        for (int i = 0; i < analysis->path_length; i++)
            bent_rooms += analysis->rooms[analysis->path[i]].area <
                          dw_box_area(analysis->rooms[analysis->path[i]].box);
    }
    g_assert_cmpint(bent_rooms, >, 0);
}

static void unlocking_changes_no_sound(void) {
    g_autoptr(DwDocument) house = generate(1);
    g_autoptr(DwReport) report = dw_report_new(house);
    const char *other = report->places[report->path[report->path_length - 1]].sound;
    g_assert_cmpstr(other, !=, report->places[report->path[0]].sound);
    g_autoptr(DwDocument) locked = dw_document_give_sound(house, report->path, 1, other, true);
    g_autoptr(DwDocument) unlocked = dw_document_lock_sounds(locked, report->path, 1, false);
    g_autofree char *before = list_sounds(locked);
    g_autofree char *after = list_sounds(unlocked);
    g_assert_cmpstr(after, ==, before);
    g_assert_false(dw_as_manor(unlocked->level)->rooms[report->path[0]].locks & DW_LOCK_SOUND);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sounds/every-key-survives", every_key_survives);
    g_test_add_func("/sounds/paths-hold-wherever-it-is-saved", paths_hold_wherever_it_is_saved);
    g_test_add_func("/sounds/moved-sounds-keep-their-names", moved_sounds_keep_their_names);
    g_test_add_func("/sounds/edits-follow-the-method-and-the-subset",
                    edits_follow_the_method_and_the_subset);
    g_test_add_func("/sounds/a-removed-source-takes-only-its-own-sounds",
                    a_removed_source_takes_only_its_own_sounds);
    g_test_add_func("/sounds/the-walk-stays-inside-its-rooms", the_walk_stays_inside_its_rooms);
    g_test_add_func("/sounds/unlocking", unlocking_changes_no_sound);
    return g_test_run();
}
