"""A journey's beat strip and its rows in the intent pane."""
import shutil
import time

from desktop import WindowTest, wait_for, xdo
from programs import ROOT

BEATS = 24


def events(document):
    return [beat.get("event") for beat in document["manor"]["beats"]]


def house(document):
    return {key: document["manor"].get(key) for key in ("tiles", "floors", "doors", "stairs")}


class Beats(WindowTest):
    def open_journey(self):
        shutil.copy(ROOT / "resources/examples/journey.dread", self.folder / "a.dread")
        self.start("a.dread")
        wait_for(lambda: "a.dread" in self.title(), "the document")
        return self.read("a.dread")

    def event_point(self, beat):
        x, y, width, _ = self.box("Beat strip")
        return x + 50 + (width - 88) * beat / (BEATS - 1), y + 13

    def hear(self, name, part):
        wait_for(lambda: part in self.find(name).description(), f"“{part}” from “{name}”")

    def unfold(self, row):
        self.click(self.middle(row))
        time.sleep(0.8)

    def choose(self, row, position):
        # A tool may have the same name, but the pane is further left.
        x, y, width, height = min(node.box() for name, node in self.controls() if name == row and node.is_shown())
        self.click((self.border + x + width / 2, self.border + y + height / 2))
        time.sleep(0.6)
        self.keys("Home", *["Down"] * position, "Return")

    def test_events_are_dragged_added_removed_and_locked(self):
        before = self.open_journey()
        expected = events(before)
        monster = expected.index("monster")
        empty = expected.index(None, monster)
        self.drag(self.event_point(monster), self.event_point(monster + 0.4), self.event_point(empty))
        expected[monster], expected[empty] = None, "monster"
        self.hear("Beat strip", f"Beat {empty + 1}: ")
        self.keys("Home", "Right", "s", "shift+Left", "End", "c", "Delete")
        expected[0], expected[1], expected[-1] = "stinger", expected[0], None
        self.click(self.event_point(3))
        self.find("Chase").press()
        expected[3] = "chase"
        self.hear("Beat strip", "Chase · Locked")
        self.keys("l")
        after = self.save("a.dread")
        self.assertEqual((events(after), house(after)), (expected, house(before)))
        self.assertEqual([after["manor"]["beats"][beat].get("locked", False) for beat in (empty, 3)], [True, False])
        self.keys(*["ctrl+z"] * 7)
        self.assertEqual(self.save("a.dread"), before)

    def test_events_follow_a_point_while_it_is_dragged(self):
        before = self.open_journey()
        peak = before["intent"]["curve"].index(3)
        self.assertEqual(events(before)[peak], "chase")
        self.wait_for_text("fits to")
        self.move(self.curve_point(peak, 3, BEATS))
        xdo("mousedown", 1)
        self.move(self.curve_point(peak, 1.25, BEATS))
        wait_for(lambda: "•" in self.title(), "the drag")
        # With its chase left in place, the level would be off the curve and break a rule.
        self.wait_for_text("fits to 0.0")
        xdo("mouseup", 1)
        self.settle()
        after = self.save("a.dread")
        self.assertEqual((after["intent"]["curve"][peak], house(after)), (1.25, house(before)))
        self.assertNotIn(events(after)[peak], ("monster", "chase"))

    def test_a_refusal_loses_nothing_and_a_cap_names_its_cost(self):
        before = self.open_journey()
        self.unfold("Journey")
        self.choose("Keys", 13)
        self.wait_for_text("24 beats are too few to fetch 12 keys")
        self.assertEqual(self.save("a.dread"), before)
        self.choose("Most chases", 1)
        self.wait_for_text("The caps take the error from")
        self.assertNotIn("chase", events(self.save("a.dread")))

    def test_the_paced_model_converts_an_old_house(self):
        shutil.copy(ROOT / "resources/examples/great-house.dread", self.folder / "a.dread")
        before = self.read("a.dread")
        self.start("a.dread")
        self.find("Path rooms", "spin button")
        self.assertIsNone(self.look_for("Beat strip"))
        self.unfold("Advanced")
        self.choose("Model", 2)
        self.find("Beats", "spin button")
        self.find("Beat strip")
        self.settle()
        after = self.save("a.dread")
        self.assertEqual((after["intent"]["model"], after["manor"]["tiles"]), ("paced", before["manor"]["tiles"]))
        locks = lambda document: {room["id"]: room["locks"] for room in document["manor"]["rooms"] if "locks" in room}
        self.assertEqual(locks(after), locks(before))
