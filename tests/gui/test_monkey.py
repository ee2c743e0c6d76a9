"""Seeded random use of the window. DW_MONKEY_ACTIONS sets how many actions each kind gets, and DW_MONKEY_SEED which."""
import os
import random
import re
import shutil

from desktop import WindowTest, wait_for, xdo
from programs import ROOT

ACTIONS = int(os.environ.get("DW_MONKEY_ACTIONS", 60))
SEED = int(os.environ.get("DW_MONKEY_SEED", 1))
KEYS = """v v v l w s r d b e m i t h a n k p 1 4 6 Left Right Up Down shift+Right Home End Next Return space space Escape Escape
    Delete Insert Tab F5 F6 ctrl+z ctrl+z ctrl+z ctrl+y ctrl+e ctrl+period ctrl+Return ctrl+r ctrl+k ctrl+j ctrl+a ctrl+f ctrl+g ctrl+t
    ctrl+shift+k alt+1 alt+2 alt+3 alt+4 ctrl+l ctrl+shift+l ctrl+shift+r ctrl+c ctrl+v ctrl+0 ctrl+plus ctrl+s""".split()
LEVEL, CURVE, INTENT, DETAILS = (310, 60, 1110, 590), (330, 660, 1100, 885), (20, 90, 275, 440), (1140, 65, 1420, 880)


class Monkey(WindowTest):
    def complaints(self, log):
        # GTK itself warns of this, rarely, when a menu opens or closes with a button held.
        return re.sub(r"\n.*Gtk-WARNING.*Broken accounting of active state.*GtkPopoverMenu.*\n", "", log)

    def action(self, chance):
        def over(area):
            return ["mousemove", chance.randint(area[0], area[2]), chance.randint(area[1], area[3]), "sleep", 0.02]

        def stroke(area):
            midway = ["key", chance.choice(KEYS)] if chance.random() < 0.15 else []
            return over(area) + ["mousedown", 1] + over(area) + midway + over(area) + ["mouseup", 1]

        return chance.choices([
            over(LEVEL) + ["click", 1], stroke(LEVEL), stroke(CURVE), over(CURVE) + ["click", 3],
            over(LEVEL) + ["click", 3, "sleep", 0.2, "key"] + ["Down"] * chance.randint(0, 6) + ["Return"],
            over(LEVEL) + ["click", chance.choice([4, 5])], over(INTENT) + ["click", 1], over(DETAILS) + ["click", 1],
            ["key", chance.choice(KEYS)]], [18, 18, 5, 2, 3, 2, 5, 12, 35])[0]

    def leave_dialogs(self):
        def is_back():
            xdo("key", "Escape", "sleep", 0.1)
            return xdo("getactivewindow") == self.window
        wait_for(is_back, "the dialogs to close")

    def rampage(self, example):
        shutil.copy(ROOT / f"resources/examples/{example}.dread", self.folder / "a.dread")
        self.start("a.dread")
        title = self.read("a.dread")["title"]
        wait_for(lambda: title in self.title(), "the document")
        chance = random.Random(f"{SEED} {example}")
        for count in range(ACTIONS):
            xdo(*self.action(chance), "sleep", 0.02)
            self.assertIsNone(self.program.poll(), f"it ended at action {count}: {self.log.read_text()}")
            if count % 5 == 0 and xdo("getactivewindow") != self.window:
                self.leave_dialogs()
        self.leave_dialogs()
        self.keys("Escape", "Escape")
        self.press("Wave")
        self.keys("ctrl+Return")
        self.save("a.dread")

    def change_the_curve(self):
        """The last edit before closing, which must not be lost."""
        self.press("Linear")
        self.wait_for_text("Reads as")

    def close_and_check(self):
        self.keys("ctrl+q")
        self.press("Save")
        self.assertEqual(self.program.wait(120), 0)
        self.assertEqual(self.info("a.dread")["intended"], [round(0.2 * step, 1) for step in range(11)])
        self.assertEqual(list(self.home.glob(".local/state/dreadwright/recovery/*")), [])

    def test_a_manor_closed_during_an_export(self):
        self.rampage("small-manor")
        self.keys("ctrl+r")
        self.change_the_curve()
        self.keys("F10")
        self.find("Export").press()
        self.find("Tiled map…").press()
        self.choose_file("Export", "house")
        self.close_and_check()
        self.assertTrue((self.folder / "house.tmx").read_text().rstrip().endswith("</map>"))

    def test_a_journey(self):
        self.rampage("journey")
        self.assertEqual(self.read("a.dread")["intent"]["model"], "paced")

    def test_grounds_closed_during_playback(self):
        self.rampage("slasher-graveyard")
        self.keys("ctrl+r")
        self.change_the_curve()
        self.keys("ctrl+shift+l")
        self.close_and_check()

    def test_a_side_scroller_closed_during_evolution(self):
        self.rampage("night-run")
        self.change_the_curve()
        self.keys("ctrl+r")
        self.close_and_check()
