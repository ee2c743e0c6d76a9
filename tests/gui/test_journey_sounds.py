import json

from desktop import WindowTest, record, wait_for
from programs import ROOT
from tones import loudest_tone, write_tones


class JourneySounds(WindowTest):
    def hear(self, sound):
        wait_for(lambda: loudest_tone(record(0.3)) == sound, f"{sound} to play")

    def test_the_walk_selects_beats_and_a_return_takes_a_sound_of_its_own(self):
        write_tones(self.folder / "audio")
        document = json.loads((ROOT / "tests/sound/samples/two-floors.dread").read_text())
        document["sounds"] = {"paths": ["audio"], "builtin": False}
        for room, hertz in zip(document["manor"]["rooms"], (300, 1100, 500, 1300)):
            room["sound"] = f"tone {hertz}"
        document["manor"]["beats"][4]["sound"] = "tone 2300"
        self.write("a.dread", document)
        self.start("a.dread")
        self.wait_for_text("· tagged")
        self.press("Walk")
        for hertz in (300, 500, 1300, 500, 2300):
            self.hear(f"tone {hertz}")
        self.keys("ctrl+shift+l")
        self.find("In beat 5, in place of the room’s own sound")
        self.hear(None)
        self.keys("ctrl+l")
        self.hear("tone 2300")

        self.keys("ctrl+h")
        self.find("Use in Beat 5", "label")
        self.keys("1", "9", "0", "0", "Return")
        self.hear("tone 1900")
        saved = self.save("a.dread")["manor"]
        self.assertEqual((saved["rooms"][0]["sound"], saved["beats"][4]["sound"]), ("tone 300", "tone 1900"))
