import copy
import json
import shutil
import subprocess

from programs import ROOT, ProgramTest


class JourneySheets(ProgramTest):
    def setUp(self):
        super().setUp()
        self.house = json.loads((ROOT / "tests/draw/samples/four-floors.dread").read_text())
        self.write("a.dread", self.house)

    def export(self, name, output, *options):
        self.cli("export", name, "-o", output, *options)
        return (self.folder / output).read_bytes()

    def test_the_players_sheet_does_not_depend_on_secrets(self):
        other = copy.deepcopy(self.house)
        manor = other["manor"]
        manor["goal"] = manor["beats"][3]["room"]
        manor["beats"] = [{"room": beat["room"], "event": "chase"} for beat in manor["beats"][:4]]
        for room in manor["rooms"]:
            room.pop("keys", None)
            room.update(safe=not room.get("safe"), item=not room.get("item"), ambience=4)
        for door in manor["doors"]:
            door.pop("needs", None)
            door.pop("opens_from", None)
        self.write("b.dread", other)
        for output in "a.png", "a.svg", "a.pdf":
            with self.subTest(output):
                same = self.export("a.dread", output, "--players") == self.export("b.dread", output, "--players")
                self.assertTrue(same)
        self.assertFalse(self.export("a.dread", "a.svg") == self.export("b.dread", "a.svg"))

    def test_the_pdf_charts_every_beat_and_gives_each_floor_a_page(self):
        if not shutil.which("pdftotext"):
            self.skipTest("needs pdftotext")
        self.export("a.dread", "a.pdf")
        text = subprocess.check_output(["pdftotext", "-layout", self.folder / "a.pdf", "-"], text=True)
        rooms = {room["id"]: room for room in self.house["manor"]["rooms"]}
        seen = set()
        for number, beat in enumerate(self.house["manor"]["beats"], 1):
            room = rooms[beat["room"]]
            found = "".join(f"{key.title()} Key" for key in room.get("keys", []) if room["id"] not in seen)
            seen.add(room["id"])
            event = beat.get("event", "").title()
            self.assertRegex(text, rf"(?m)^\f? *{number} +{room['name']} +(Cellar|\w+ Floor|Attic) +\d\.\d\d +{event} *{found}")
        for page, title in zip(text.split("\f")[-5:], ("Cellar", "Ground Floor", "Upper Floor", "Attic")):
            self.assertEqual(page.strip().splitlines()[0].strip(), title)
