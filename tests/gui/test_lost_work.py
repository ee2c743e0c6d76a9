"""Nothing that the designer has made, typed or exported is lost without a question."""
import json
import os

from desktop import WindowTest, wait_for, xdo


class LostWork(WindowTest):
    def open_manor(self):
        self.cli("manor", "--shape", "v", "-o", "a.dread")
        self.write("a.dread", {**self.read("a.dread"), "title": "Old"})
        self.start("a.dread")
        wait_for(lambda: self.title() == "a.dread · Old – Dreadwright", "the file's name in the title")

    def type_in(self, name, text, role=None):
        self.click(self.middle(name, role))
        self.keys("ctrl+a")
        self.type(text)

    def type(self, text):
        xdo("type", "--delay", 30, text)

    def answer(self, button):
        self.press(button)
        wait_for(lambda: not self.look_for(button, "button"), "the question to go")
        xdo("windowactivate", "--sync", self.window)

    def room_names(self, document):
        return [room.get("name") for room in document["manor"]["rooms"]]

    def test_saving_takes_what_is_being_typed(self):
        self.open_manor()
        self.keys("F2")
        self.type("Boot")
        self.assertIn("Boot", self.room_names(self.save("a.dread")))
        # The cursor is where it was.
        self.type("room")
        self.assertIn("Bootroom", self.room_names(self.save("a.dread")))
        # A frame's curve is found in the background, and the house follows it.
        self.press("Cliffhanger")
        self.save("a.dread")
        self.type_in("Path rooms", "7", "spin button")
        self.save("a.dread")
        self.assertEqual(len(self.info("a.dread")["tension"]), 7)
        self.type_in("Name", "New")
        self.assertEqual(self.save("a.dread")["title"], "New")
        self.type("er")
        self.keys("ctrl+q")
        self.find("Discard", "button")
        self.keys("Return")
        self.assertEqual(self.program.wait(30), 0)
        self.assertEqual(self.read("a.dread")["title"], "Newer")

    def test_a_half_typed_name_is_recovered_into_its_file_s_window(self):
        self.open_manor()
        self.keys("F2")
        self.type("Boot")
        wait_for(lambda: any("Boot" in self.room_names(json.loads(path.read_text()))
                             for path in self.home.glob(".local/state/dreadwright/recovery/*.dread")), "the recovery file")
        os.kill(self.program.pid, 9)
        self.program.wait()
        self.start("a.dread")
        self.answer("Recover")
        wait_for(lambda: self.title().startswith("• a.dread"), "the recovered document")
        self.assertEqual(xdo("search", "--all", "--onlyvisible", "--pid", self.program.pid, "--name", "Dreadwright"), self.window)
        self.assertIn("Boot", self.room_names(self.save("a.dread")))

    def test_export_again_asks_about_a_changed_file(self):
        self.open_manor()
        picture = self.folder / "a.png"
        self.keys("ctrl+shift+e")
        self.choose_file("Export", "a.png")
        self.wait_for_text("Exported a.png")
        ours = picture.read_bytes()
        picture.write_text("edited elsewhere")
        self.keys("ctrl+shift+e")
        self.answer("Cancel")
        self.keys("ctrl+shift+e")
        self.find("Overwrite", "button")
        self.assertEqual(picture.read_text(), "edited elsewhere")
        self.press("Overwrite")
        self.wait_for_text("Exported a.png")
        self.assertEqual(picture.read_bytes(), ours)
        xdo("windowactivate", "--sync", self.window)
        # Its own file it replaces unasked, with the name that is being typed.
        self.type_in("Name", "New")
        self.keys("ctrl+shift+e")
        wait_for(lambda: picture.read_bytes() != ours, "the export to be replaced")

    def test_shortcuts_outlive_a_submenu(self):
        self.open_manor()
        for downs in (4, 0):  # Export, then New
            self.keys("F10")
            self.find("Export Again")
            self.keys(*["Down"] * downs, "Return")
            xdo("sleep", 0.5)
            self.keys("Escape")
            self.save("a.dread")

    def test_unlocking_changes_nothing(self):
        self.open_manor()
        document = self.read("a.dread")
        rooms = document["manor"]["rooms"]
        # One sound everywhere, which only the locks can keep there.
        for room in rooms:
            room.update(sound=rooms[0]["sound"], locks=["sound"])
        self.write("b.dread", document)
        self.keys("ctrl+o")
        self.choose_file("Open", "b.dread")
        wait_for(lambda: "b.dread" in self.title(), "the document")
        for room in rooms:
            del room["locks"]
        self.keys("F10")
        self.find("Unlock Everything")
        self.keys(*["Down"] * 8, "Return")
        wait_for(lambda: "•" in self.title(), "the unlocking")
        self.assertEqual(self.save("b.dread"), document)

    def test_a_large_repair_is_shown_and_asks_first(self):
        self.cli("manor", "--curve", "0,1,2,1,0", "--size", "20x20", "-o", "a.dread")
        document = self.read("a.dread")
        document["intent"]["curve"] = [0, 1, 2, 1] * 3
        self.write("a.dread", document)
        self.start("a.dread")
        self.press("Repair")
        self.wait_for_text("This changes")
        self.assertEqual(self.save("a.dread")["manor"], document["manor"])
        self.keys("Escape")
        wait_for(lambda: not self.look_for("Cancel", "button"), "the question to go")
        self.assertNotIn("•", self.title())
        self.press("Repair")
        self.wait_for_text("This changes")
        self.keys("Return")
        wait_for(lambda: "•" in self.title(), "the repair")
        self.save("a.dread")
        self.assertEqual(self.info("a.dread")["problems"], [])
        self.keys("ctrl+z")
        self.assertEqual(self.save("a.dread")["manor"], document["manor"])

    def test_a_reader_s_notes_are_shown(self):
        (self.folder / "<b>.txt").write_text("\n".join(["-" * 30] * 6 + ["-M--------~" + "-" * 17 + "F-", "X" * 30]) + "\n")
        self.start("<b>.txt")
        self.find("Read with Notes")
        wait_for(lambda: any("<b>.txt" in text and "~" in text for text, _ in self.controls()), "the note")
