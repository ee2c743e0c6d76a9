from PIL import Image

from desktop import WindowTest, wait_for
from programs import SAMPLES, SHARED, needs_shared


class Files(WindowTest):
    def test_unsaved_work_is_never_dropped_unasked(self):
        self.cli("manor", "--shape", "v", "-o", "a.dread")
        self.start("a.dread")
        self.find("Room 11 of 11 · tension 2", "label")
        self.press("Wave")
        wait_for(lambda: "•" in self.title(), "the unsaved mark")
        self.keys("ctrl+n")
        self.press("Cancel")
        wait_for(lambda: not self.look_for("Discard"), "the question to go")
        self.keys("ctrl+q")
        self.find("Discard")
        self.keys("Return")
        self.assertEqual(self.program.wait(30), 0)
        info = self.info("a.dread")
        self.assertEqual((len(info["intended"]), info["problems"]), (10, []))

    def test_a_bad_file_is_named_and_changes_nothing(self):
        (self.folder / "<bad>.dread").write_text('{"format": "dreadwright",\n"version": 7}')
        self.start()
        title = self.title()
        self.keys("ctrl+o")
        self.choose_file("Open", "<bad>.dread")
        self.wait_for_text("<bad>.dread:2: this document is version 7")
        self.assertEqual(self.title(), title)

    def test_a_size_too_small_is_refused_and_the_level_kept(self):
        (self.folder / "a.dread").write_bytes((SAMPLES / "version-1-bare.dread").read_bytes())
        self.start("a.dread")
        self.find("Room 2 of 3 · tension 1", "label")
        self.press("Wave")
        self.wait_for_text("cannot hold a path of 10 rooms")
        self.assertEqual(len(self.save("a.dread")["manor"]["rooms"]), 4)
        self.press("Fit the Size")
        self.wait_for_text("closest possible fit")

    @needs_shared("design/example.dread")
    def test_the_design_example_opens(self):
        self.start(SHARED / "design/example.dread")
        self.find("11 rooms · 3 monsters · exact fit")

    def test_export_and_export_again(self):
        self.start()
        self.keys("ctrl+shift+e")
        self.choose_file("Export", "picture")
        self.wait_for_text("Exported picture.png")
        self.assertGreater(Image.open(self.folder / "picture.png").width, 1000)
        first = (self.folder / "picture.png").read_bytes()
        self.press("Linear")
        wait_for(lambda: "•" in self.title(), "the unsaved mark")
        self.settle()
        self.keys("ctrl+shift+e")
        wait_for(lambda: (self.folder / "picture.png").read_bytes() != first, "the export to be replaced")

    def test_a_repair_that_locks_prevent_says_so(self):
        (self.folder / "level.txt").write_text("\n".join(["-" * 30] * 6 + ["-M--------t" + "-" * 17 + "F-", "X" * 30]) + "\n")
        self.start("level.txt")
        self.press("Repair")
        self.wait_for_text("No repair was found")

    def test_messages_in_quick_succession(self):
        self.cli("manor", "--shape", "v", "-o", "a.dread")
        self.start("a.dread", env={"MALLOC_PERTURB_": "175"})
        self.find("Room 11 of 11 · tension 2", "label")
        self.keys(*["ctrl+f"] * 12)
        self.wait_for_text("already fit")
        self.keys("Escape", "ctrl+f", "Escape", "ctrl+f")
        self.wait_for_text("already fit")

    def test_discarding_closes_cleanly(self):
        self.start()
        self.keys("ctrl+k", "ctrl+q")
        self.press("Discard")
        self.assertEqual(self.program.wait(30), 0)
        self.assertEqual(list(self.home.glob(".local/state/dreadwright/recovery/*")), [])
