import numpy

from desktop import WindowTest, record, wait_for, xdo
from programs import ROOT


class Access(WindowTest):
    def hear(self, name, part):
        """Waits for what a screen reader would say of a control."""
        return wait_for(lambda: part in (text := self.find(name).description()) and text, f"“{part}” from “{name}”")

    def test_the_first_minute_from_the_keyboard_alone(self):
        self.cli("manor", "--curve", "0,1,2,1.5,1", "-o", "a.dread")
        self.start("a.dread")
        self.hear("Level", "3 of 5, tension 2.00")
        self.keys("F6", "Home", "Right")
        self.hear("Tension curve", "intended 1, built 1")
        self.keys("Up", "Up")
        self.hear("Tension curve", "intended 1.5, built 1.5")
        self.keys("F6", "Left")
        name = self.hear("Level", "1 of 5, tension 0.00").split(",")[0]
        self.keys("Return")
        wait_for(lambda: numpy.abs(record(0.3)).max() > 0.01, "the room's sound")
        self.keys("ctrl+k", "F6", "End", "Up", "Up", "Up", "Up")
        self.hear("Tension curve", "intended 2, built 2")
        rooms = self.save("a.dread")["manor"]["rooms"]
        self.assertEqual([room["name"] for room in rooms if room.get("locks")], [name])
        self.keys("F5")
        self.find(f"Playtest: {name}")
        self.keys("Escape", "m", "Right")
        self.hear("Level", "Column")

    def test_every_example_opens_sound_and_every_control_has_a_name(self):
        self.start()
        examples = {"A Small Manor with a Cliffhanger": "small-manor", "A Slasher’s Graveyard": "slasher-graveyard",
                    "A Great House with Locked Rooms": "great-house", "A Side-Scroller That Escalates": "night-run",
                    "A Lonely Graveyard": "lonely-graveyard", "A Journey Through Two Floors": "journey"}
        self.assertEqual(sorted(examples.values()), sorted(path.stem for path in (ROOT / "resources/examples").glob("*.dread")))
        for label, stem in examples.items():
            info = self.info(ROOT / f"resources/examples/{stem}.dread")
            self.assertEqual(info["problems"], [])
            self.click(self.middle("New"))
            self.find(label).press()
            wait_for(lambda: info["title"] in self.title(), label)
            nameless = [(node.role(), node.box()) for name, node in self.controls() if not name.strip()
                        and node.role() in ("button", "check box", "slider", "spin button") and node.box()[2] > 0]
            self.assertEqual(nameless, [], label)

    def test_the_wheel_changes_no_number(self):
        self.start()
        self.move(self.middle("Beats", "spin button"))
        xdo("click", "--repeat", 3, 5, "sleep", 0.5)
        self.assertNotIn("•", self.title())

    def test_an_experiment(self):
        self.start()
        self.keys("F10")
        self.find("Experiments…").press()
        self.find("Run", "button")
        self.keys("shift+Tab", "ctrl+a", "2", "Tab", "Return")
        self.wait_for_text("inverse-v")
        self.press("Save Tables and Plots…")
        (self.folder / "study").mkdir()
        self.choose_file("Save Tables and Plots", "study")
        self.wait_for_text("Saved in")
        self.cli("experiment", "curves", "--trials", 2, "-o", "expected")
        written = lambda name: {path.name: path.read_bytes() for path in (self.folder / name).iterdir()}
        self.assertEqual(written("study"), written("expected"))
