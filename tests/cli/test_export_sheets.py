"""The printable sheet and the cue sheet, and what all exports share."""
import csv
import pathlib
import re
import signal
import subprocess
import sys
import time
from xml.etree import ElementTree

import numpy
from PIL import Image

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import NAMES, ExportTest, large_house, odd_house
from languages import environment
from programs import BUILD


class Sheet(ExportTest):
    def pages(self, path):
        return self.tool("pdftotext", "-layout", path, "-").split("\f")[:-1]

    def test_pdf_has_the_plan_and_the_key(self):
        [page] = self.pages(self.export("a.pdf"))
        for name in ["Vex & <Vane>", "Critical path"] + [name for name in NAMES if name != "地下室"]:
            self.assertIn(name, page)
        self.assertRegex(page, r"2 +=1\+1 +1\.25 +monster, 1 stinger +The Second Heart")
        self.assertRegex(page, r"main item +=not/in <the> library")
        self.tool("pdftoppm", "-r", 40, "-png", "-singlefile", "a.pdf", "page")
        pixels = numpy.asarray(Image.open(self.folder / "page.png").convert("L"))
        self.assertEqual(pixels[0, 0], 255)
        self.assertGreater((pixels < 100).mean(), 0.01)

    def test_a_large_house_takes_more_pages(self):
        self.write("large.dread", large_house(12, 5))
        pages = self.pages(self.export("a.pdf", source="large.dread"))
        sections = "".join(page for page in pages if "Plan: row" in page)
        key = "".join(page for page in pages if "Holds" in page)
        self.assertGreater(sections.count("Plan: row"), 1)
        self.assertCountEqual(re.findall(r"Cell (\d+) .*Sleeping House", key), map(str, range(144)))
        self.assertGreater(sections.count("Cell"), 120)

    def test_players_learn_no_secrets(self):
        other = odd_house()
        other["intent"]["curve"] = [3, 0]
        for room in other["manor"]["rooms"]:
            room.update(monster=room["id"] != 1, item=room["id"] == 2, stingers=2, sound="failing-lamp", locks=["item"])
        self.write("other.dread", other)
        for extension in ("pdf", "svg", "png", "dd2vtt"):
            options = [] if extension == "dd2vtt" else ["--players"]
            self.assertEqual(self.export(f"a.{extension}", *options).read_bytes(),
                             self.export(f"b.{extension}", *options, source="other.dread").read_bytes(), extension)
        self.assertIn("Séance", self.pages("a.pdf")[0])

    def test_svg_keeps_names_as_text(self):
        svg = ElementTree.parse(self.export("a.svg"))
        self.assertEqual(svg.find("{*}title").text, "Vex & <Vane> ")
        self.assertCountEqual(svg.find("{*}desc").text.splitlines(), NAMES)
        self.tool("rsvg-convert", "a.svg", "-o", "seen.png")
        ours, theirs = (numpy.asarray(Image.open(path).convert("RGB"), float) for path in (self.export("a.png"), self.folder / "seen.png"))
        self.assertLess(abs(ours - theirs).mean(), 2)


class CueSheet(ExportTest):
    def test_text_stays_text(self):
        with open(self.export("=cues.csv"), encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file, strict=True))
        self.assertEqual([row["room"] for row in rows], ["'" + name if name[0] in "=-@" else name for name in NAMES])
        self.assertEqual([row["order"] for row in rows], ["1", "2", "3", "4", "", ""])
        self.assertEqual([(row["tension"], row["gain"]) for row in rows[:3]], [("0", "0.5"), ("1.25", "0.71"), ("0.25", "0.54")])
        self.assertEqual([(self.folder / row["sound file"]).is_file() for row in rows], [True] * 3 + [False] + [True] * 2)
        self.assertFalse([cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))])


class EveryFormat(ExportTest):
    def contents(self, folder):
        return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    def test_same_bytes_in_any_locale_and_folder(self):
        for folder, env in (("plain", {"LC_ALL": "C"}), ("german", environment("de"))):
            (self.folder / folder).mkdir()
            for extension in ("pdf", "tmx", "glb", "dd2vtt", "csv"):
                self.export(self.folder / folder / f"a.{extension}", env=env)
        plain, german = self.contents(self.folder / "plain"), self.contents(self.folder / "german")
        self.assertEqual(len(plain), 15)
        self.assertEqual([name for name in plain if plain[name] != german[name]], [])

    def test_a_failure_leaves_nothing(self):
        (self.folder / "a-tmx").write_text("mine")
        (self.folder / "a.tmx").write_text("mine too")
        before = self.contents(self.folder)
        self.assertIn("a-tmx", self.cli("export", "odd.dread", "-o", "a.tmx", status=1))
        self.assertIn("nowhere/a.csv", self.cli("export", "odd.dread", "-o", "nowhere/a.csv", status=1))
        self.assertIn("--players", self.cli("export", "odd.dread", "-o", "b.tmx", "--players", status=2))
        self.assertEqual(self.contents(self.folder), before)

    def test_an_interruption_leaves_nothing(self):
        self.cli("manor", "--shape", "wave", "-o", "odd.dread")
        with subprocess.Popen([BUILD / "app/dreadwright-cli", "export", "odd.dread", "-o", "a.glb"], cwd=self.folder) as export:
            while export.poll() is None and not (self.folder / "a-glb").exists():
                time.sleep(0.005)
            export.send_signal(signal.SIGTERM)
        self.assertEqual(export.returncode, -signal.SIGTERM)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["odd.dread"])
