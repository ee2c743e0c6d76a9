import csv
import pathlib
import sys
import wave
from xml.etree import ElementTree

import numpy
from PIL import Image

sys.path.insert(0, str(pathlib.Path(__file__).parents[1] / "export"))
from exporting import ExportTest

ROWS = ["----------------------------------------",
        "------------------!---------------------",
        "----------------------------------------",
        "------------------------o-----%%%-------",
        "--------------tt------------------------",
        "-M------g-----tt-----------k----------F-",
        "XXXXXXXXXXXXXXXXXXXXXX--XXXXXXXXXXXXXXXX",
        "XXXXXXXXXXXXXXXXXXXXXX--XXXXXXXXXXXXXXXX"]


def properties(element):
    return {item.get("name"): item.get("value") for item in element.iterfind("properties/property")}


class ScrollerExport(ExportTest):
    def setUp(self):
        super().setUp()
        self.write("odd.dread", {"format": "dreadwright", "version": 1, "kind": "scroller", "title": "Vex & <Vane>",
                                 "intent": {"curve": [0, 1]}, "scroller": {"rows": ROWS}})

    def test_both_text_formats(self):
        self.assertEqual(self.export("a.txt").read_text().split(), ROWS)
        self.assertEqual(self.export("a.mario-ai.txt").read_text().split(), ROWS)
        vglc = self.export("a.VGLC.txt").read_text().split()
        self.assertEqual([row[14:16] for row in vglc[4:6]], ["<>", "[]"])
        self.assertEqual((vglc[5][8], vglc[5][27], vglc[1][18]), ("E", "E", "Q"))

    def test_tiled_draws_the_map_and_finds_its_things(self):
        path = self.export("a.tmx")
        self.tool("tmxrasterizer", "--hide-layer", "stretches", "--hide-layer", "route", "--hide-layer", "dressing",
                  path, "seen.png", env={"QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"})
        opacity = numpy.asarray(Image.open(self.folder / "seen.png").convert("RGBA"))[:, :, 3]
        covered = opacity.reshape(8, 32, 40, 32).mean(axis=(1, 3)) > 20
        self.assertEqual(covered.tolist(), [[cell != "-" for cell in row] for row in ROWS])

        tmx = ElementTree.parse(path)
        self.assertEqual(properties(tmx.getroot()), {"title": "Vex & <Vane>", "beatable": "true"})
        things = [(properties(item)["character"], float(item.get("x")) / 32, float(item.get("y")) / 32 - 1)
                  for item in tmx.iterfind("objectgroup[@name='things']/object")]
        self.assertEqual(things, [("o", 24, 3), ("M", 1, 5), ("g", 8, 5), ("k", 27, 5), ("F", 38, 5)])
        solid = {properties(tile)["character"] for tile in tmx.iterfind("tileset/tile[objectgroup]")}
        self.assertEqual(solid, set("Xt!%"))
        stretches = tmx.findall("objectgroup[@name='stretches']/object")
        self.assertEqual([(float(item.get("x")), float(item.get("width"))) for item in stretches], [(0, 640), (640, 640)])
        for stretch in stretches:
            self.assertTrue((self.folder / properties(stretch)["sound_file"]).is_file())

    def test_music_has_a_beat_for_each_column(self):
        with wave.open(str(self.export("a.wav"))) as music:
            self.assertEqual((music.getframerate(), music.getnframes()), (48000, (40 + 16) * 8000))
            raw = numpy.frombuffer(music.readframes(music.getnframes()), "i1").reshape(-1, 2, music.getsampwidth())
        sound = (raw[:, :, -1] * 256.0 + raw[:, :, -2].view("u1")).mean(axis=1) / 32768

        def strength(beat, hz):
            part = sound[beat * 8000:][:8000] * numpy.hanning(8000)
            return abs(part @ numpy.exp(2j * numpy.pi * hz * numpy.arange(8000) / 48000))

        # The casket in column 18 is at height 7: B flat 5. The ground's D2 rests over the pit.
        self.assertEqual(max(range(40), key=lambda beat: strength(beat, 932.33)), 18)
        self.assertLess(strength(23, 73.42), 0.2 * strength(24, 73.42))
        self.assertLess(abs(sound[-2000:]).max(), 0.001)

    def test_the_walk_is_another_recording(self):
        with wave.open(str(self.export("a.walk.wav"))) as walk:
            self.assertGreater(walk.getnframes(), 12 * 48000)

    def test_sheets(self):
        with Image.open(self.export("a.png", "--width", 800)) as picture:
            self.assertEqual(picture.width, 800)
        svg = ElementTree.parse(self.export("a.svg"))
        self.assertEqual(svg.findall(".//{*}image"), [])
        with self.export("a.csv", "--no-sounds").open(encoding="utf-8-sig") as cues:
            self.assertEqual([row["order"] for row in csv.DictReader(cues)], ["1", "2"])

    def test_a_format_for_houses_is_refused(self):
        self.assertIn(".vglc.txt", self.cli("export", "odd.dread", "-o", "a.glb", status=1))
        self.assertFalse((self.folder / "a.glb").exists())
