import os
import time

from desktop import WindowTest, wait_for, xdo
from houses import House

ROWS = ["0000111122223333"] * 4 + ["7777666655554444"] * 4 + ["8888888899999999"] * 2
DOORS = [(3, 1, 4, 1), (7, 2, 8, 2), (11, 1, 12, 1), (13, 3, 13, 4), (12, 6, 11, 6), (8, 5, 7, 5), (1, 3, 1, 4), (2, 7, 2, 8), (13, 7, 13, 8)]


class Editing(WindowTest):
    def setUp(self):
        super().setUp()
        self.document = {
            "format": "dreadwright", "version": 1, "kind": "manor", "intent": {"curve": [0, 1, 2, 1.5, 1, 0.5, 0]},
            "manor": {"start": 0, "tiles": [list(map(int, row)) for row in ROWS],
                      "rooms": [{"id": i, "name": f"R{i}", "monster": i in (1, 2), "item": i in (6, 8)} for i in range(10)],
                      "doors": [{"a": door[:2], "b": door[2:]} for door in DOORS]}}
        self.write("a.dread", self.document)
        self.start("a.dread")
        self.find("Room 3 of 7 · tension 2", "label")

    def at(self, x, y):
        return self.tile_point(x, y, self.document)

    def house(self):
        return House(self.save("a.dread"))

    def test_drag_a_wall_lock_a_room_and_redraw(self):
        self.drag(self.at(12, 2.6), self.at(12.5, 2.6), self.at(13, 2.6))
        self.keys("l")
        self.click(self.at(4.6, 0.6))
        before = self.house()
        self.assertEqual((len(before.tiles[2]), before.rooms[2]["locks"]), (20, ["shape"]))
        self.assertEqual(before.rooms[1]["locks"], ["shape", "monster", "item", "props", "sound"])
        self.drag(self.curve_point(0, 1, 7), self.curve_point(6, 3, 7))
        self.settle()
        after = self.house()
        self.assertEqual((after.rooms[1], after.tiles[1], after.tiles[2]), (before.rooms[1], before.tiles[1], before.tiles[2]))
        self.assertNotEqual(after.walls(), before.walls())
        self.assertEqual(self.info("a.dread")["problems"], [])
        self.keys("ctrl+z", "ctrl+z", "ctrl+z")
        self.assertEqual(self.house().manor["tiles"], self.document["manor"]["tiles"])

    def test_the_curve_follows_during_a_drag_and_escape_takes_it_back(self):
        self.keys("m")
        self.move(self.at(5, 0.7))
        xdo("mousedown", 1)
        self.move(self.at(5, 5))
        self.find("Room 3 of 7 · tension 1", "label")
        self.keys("Escape")
        xdo("mouseup", 1)
        self.find("Room 3 of 7 · tension 2", "label")
        self.assertNotIn("•", self.title())

    def test_a_problem_is_named_and_repaired(self):
        self.keys("d")
        self.click(self.at(13.5, 8))
        self.find("The R9 has no door", "label")
        self.press("Repair")
        self.assertIn(9, self.house().routes())

    def test_the_keyboard_alone_edits(self):
        self.keys("F2")
        xdo("type", "Vault & <m>")
        self.keys("Return", "e", "space", "Right", "space", "v", "Left", "t", "Return", "Return")
        house = self.house()
        self.assertEqual(house.rooms[2]["name"], "Vault & <m>")
        self.assertEqual((len(house.tiles[2]), (10, 2) in house.owner, house.rooms[1]["stingers"]), (14, False, 2))

    def test_select_several_and_merge(self):
        self.drag(self.at(6.5, 9), self.at(7.5, 9.2), self.at(9.5, 9.2))
        self.keys("ctrl+j")
        self.assertEqual(len(self.house().tiles[8]), 32)

    def test_a_lock_takes_effect_in_the_run(self):
        self.keys("ctrl+period", "ctrl+period", "ctrl+period")
        self.find("Generation 2 of 100")
        self.click(self.at(8.5, 4.5))
        self.keys("ctrl+k")
        before = self.house()
        [locked] = [key for key, room in before.rooms.items() if "locks" in room]
        self.find("Generation 2 of 100")
        self.press("Resume")
        self.settle()
        after = self.house()
        self.assertEqual((after.rooms[locked], after.tiles[locked]), (before.rooms[locked], before.tiles[locked]))
        self.keys("ctrl+z")
        self.assertEqual(self.house().manor["tiles"], self.document["manor"]["tiles"])

    def test_adopt_a_suggestion_and_then_rest(self):
        self.keys("alt+2")
        self.find("Hover to compare; click to adopt")
        self.find("Suggestion 12", "button")
        self.press("Suggestion 1")
        self.assertNotEqual(self.house().manor["tiles"], self.document["manor"]["tiles"])
        self.assertEqual(self.info("a.dread")["problems"], [])

        def ticks():
            with open(f"/proc/{self.program.pid}/stat") as stat:
                return stat.read().split()[13:15]
        wait_for(lambda: (ticks(), time.sleep(1))[0] == ticks(), "a second with no processor time")

    def test_work_survives_a_kill(self):
        self.keys("ctrl+k")
        wait_for(lambda: list(self.home.glob(".local/state/dreadwright/recovery/*.dread")), "the recovery file")
        os.kill(self.program.pid, 9)
        self.program.wait()
        self.start()
        self.press("Recover")
        wait_for(lambda: self.title().startswith("• a.dread"), "the recovered document")
        xdo("windowactivate", "--sync", self.window)
        self.assertEqual(len(self.house().rooms[2]["locks"]), 5)
        wait_for(lambda: not list(self.home.glob(".local/state/dreadwright/recovery/*")), "the recovery file to go")

    def test_a_file_changed_on_disk_is_not_overwritten_unasked(self):
        self.write("a.dread", {**self.document, "title": "Theirs"})
        self.keys("ctrl+k", "ctrl+s")
        self.find("Overwrite", "button")
        self.assertEqual(self.read("a.dread")["title"], "Theirs")
        self.press("Overwrite")
        wait_for(lambda: "title" not in self.read("a.dread"), "the save")
