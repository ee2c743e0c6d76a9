import csv
import json
import shutil

from houses import House
from programs import ROOT, ProgramTest


class Frames(ProgramTest):
    def frame(self, *arguments):
        return json.loads(self.cli("frame", *arguments, "--json"))

    def test_the_level_tells_the_story(self):
        self.cli("manor", "--frame", "Resting Point and surprising moment", "--count", 3, "-o", "all")
        curves = set()
        for seed in (1, 2, 3):
            document, told = self.read(f"all/{seed}.dread"), self.frame("rest", "and", "surprise", "--seed", seed)
            house = House(document)
            self.assertEqual((told["score"], len(told["curve"]), document["intent"]["frame"]), (1, 8, "rest and surprise"))
            self.assertEqual(house.tension(house.critical_paths()[0]), told["curve"])
            curves.add(tuple(told["curve"]))
        self.assertGreater(len(curves), 1)

    def test_a_frame_builds_around_locks_and_pins(self):
        self.cli("manor", "--curve", "0,1,2,3,2.5,2,1.5,1", "-o", "a.dread")
        document = self.read("a.dread")
        document["intent"]["pins"] = [1]
        document["manor"]["rooms"][5]["locks"] = ["monster", "props"]
        self.write("a.dread", document)
        self.cli("manor", "--from", "a.dread", "--frame", "cliffhanger", "-o", "b.dread")
        info = self.info("b.dread")
        self.assertEqual((info["error"], info["tension"][1], info["problems"]), (0, 1, []))
        self.assertGreater(info["tension"][-1], max(info["tension"][:-1]))

    def test_no_frame_is_a_random_one_and_an_unknown_one_lists_the_choices(self):
        self.assertGreater(len({self.frame("--seed", seed)["text"] for seed in range(8)}), 4)
        self.assertIn("cliffhanger", self.cli("frame", "romance", status=1))

    def test_names_in_a_file_become_room_names(self):
        (self.folder / "c.csv").write_bytes("Raum;Tension\r\nTür;0\r\n=Mitte;50%\r\nCrypt;100%\r\n".encode("utf-16"))
        self.assertIn("--rescale", self.cli("manor", "--curve-file", "c.csv", "-o", "a.dread", status=1))
        self.cli("manor", "--curve-file", "c.csv", "--rescale", "-o", "a.dread")
        self.cli("manor", "--from", "a.dread", "-o", "b.dread")
        self.cli("curve", "b.dread", "-o", "out.csv")
        with open(self.folder / "out.csv", encoding="utf-8-sig") as file:
            self.assertEqual(list(csv.reader(file)), [["Room", "Tension"], ["Tür", "0"], ["'=Mitte", "1.5"], ["Crypt", "3"]])

    def test_presets(self):
        home = {"XDG_DATA_HOME": str(self.folder)}
        self.cli("curve", "--curve", "1,0,2", "--save-preset", "../Slow Burn", env=home)
        self.assertEqual(self.cli("curve", "--shape", "../slow-burn", "--row", "--no-header", "--no-names", env=home), "1,0,2\n")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["dreadwright"])

    def test_a_saved_preset_still_opens(self):
        (self.folder / "dreadwright/curves").mkdir(parents=True)
        shutil.copy(ROOT / "tests/tension/samples/preset.csv", self.folder / "dreadwright/curves")
        self.assertEqual(self.cli("curve", "--shape", "preset", "--no-header", env={"XDG_DATA_HOME": str(self.folder)}).lstrip("\ufeff"),
                         "Porch,0\nStudy,1.1\n地下室,0.5\n")
