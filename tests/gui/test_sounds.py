import subprocess

from desktop import WindowTest, record, wait_for
from houses import House
from tones import loudest_tone, write_tones


class Sounds(WindowTest):
    def setUp(self):
        super().setUp()
        write_tones(self.folder / "audio")

    def make(self, *options):
        self.cli("manor", "--curve", "0,1,2,3", *options, "-o", "a.dread", env={"XDG_CACHE_HOME": str(self.folder / "cache")})
        self.document = self.read("a.dread")
        self.house = House(self.document)
        [self.path] = self.house.critical_paths()

    def inside(self, room):
        x, y = min(self.house.tiles[room])
        return self.tile_point(x + 1.5, y + 1.5, self.document)

    def hear(self, sound):
        wait_for(lambda: loudest_tone(record(0.3)) == sound, f"{sound} to play")

    def test_add_a_folder_and_place_its_sounds_by_hand(self):
        self.make()
        (self.folder / "audio/<torn>.wav").write_text("not a sound")
        self.start("a.dread")
        self.find("Room 4 of 4 · tension 3", "label")
        self.keys("ctrl+shift+o")
        self.choose_file("Add a Folder of Sounds", "audio")
        self.press("Use Only Mine")
        self.find("8 sounds, tensest first")
        self.find("1 file was skipped")
        self.press("Play tone 700")
        self.hear("tone 700")

        x, y, _, height = self.box("tone 1900", "label")
        self.drag((x + 20, y + height / 2), (x - 20, y), (x - 60, y), self.inside(self.path[1]), self.inside(self.path[0]))
        self.find("Use in " + self.house.rooms[self.path[0]]["name"], "label")
        self.click(self.inside(self.path[3]))
        self.keys("ctrl+h", "5", "0", "0", "Return", "ctrl+shift+r")
        saved = self.save("a.dread")
        rooms = House(saved).rooms
        self.assertEqual([(rooms[room]["sound"], rooms[room]["locks"]) for room in self.path[::3]],
                         [("tone 1900", ["sound"]), ("tone 500", ["sound"])])
        self.assertEqual((saved["sounds"]["paths"], saved["sounds"]["builtin"]), (["audio"], False))

    def test_relink_then_tag_and_rank(self):
        self.make("--sounds", "audio")
        (self.folder / "audio").rename(self.folder / "moved")
        self.start("a.dread")
        self.press("Relink…")
        self.choose_file("Find the Missing Sounds", "moved")
        wait_for(lambda: "•" in self.title(), "the relinking")
        saved = self.save("a.dread")
        self.assertEqual((saved["sounds"]["paths"], saved["manor"]), (["moved"], self.document["manor"]))

        self.keys("alt+3")
        self.press("Edit Tags")
        self.find("Instrument")
        self.keys("o", "b", "o", "e", "Return")
        wait_for(lambda: not self.look_for("Instrument"), "the tags to be saved")
        self.assertIn('"tone 2300.wav",oboe', (self.folder / "moved/dreadwright-tags.csv").read_text())

        self.press("Rank by Ear…")
        self.press("B Is")
        self.find("1 answer · 2 of 8 sounds ranked")
        self.keys("Escape")
        self.wait_for_text("· listened")
        answers = self.home / ".local/share/dreadwright/answers.csv"
        wait_for(lambda: answers.exists() and ",B," in answers.read_text(), "the answer to be saved")

    def test_the_listener_and_the_walk_outlast_the_device(self):
        self.make("--sounds", "audio")
        sounds = [self.house.rooms[room]["sound"] for room in self.path]
        self.start("a.dread")
        self.wait_for_text("· tagged")
        self.keys("n")
        self.drag(self.inside(self.path[3]), self.inside(self.path[0]))
        self.hear(sounds[0])
        self.keys("Escape")
        self.hear(None)
        self.press("Walk")
        self.hear(sounds[0])
        self.hear(sounds[1])
        self.press("Halt")
        self.hear(None)

        self.keys("ctrl+l")
        self.hear(sounds[3])
        subprocess.run(["pactl", "suspend-sink", "tape", "1"], check=True)
        try:
            self.wait_for_text("The sound device stopped")
        finally:
            subprocess.run(["pactl", "suspend-sink", "tape", "0"], check=True)
        self.hear(sounds[3])
        self.assertNotIn("•", self.title())
