"""The exports of grounds, and the sheet of any level with stretches."""
import base64
import csv
import io
import json
import pathlib
import sys
from xml.etree import ElementTree

import numpy
from PIL import Image

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import ExportTest, long_scroller, properties, small_yard

ACROSS, DOWN, DIAGONAL = 1 << 31, 1 << 30, 1 << 29


class Grounds(ExportTest):
    def setUp(self):
        super().setUp()
        self.write("yard.dread", small_yard())

    def export(self, name, *options, source="yard.dread", **keywords):
        return super().export(name, *options, source=source, **keywords)

    def rasterize(self, path):
        hidden = [word for layer in ("route", "stretches", "things", "features") for word in ("--hide-layer", layer)]
        self.tool("tmxrasterizer", "--no-smoothing", *hidden, path, "seen.png", env={"QT_QPA_PLATFORM": "offscreen"})
        return Image.open(self.folder / "seen.png").convert("RGB")

    def tabletop(self, source="yard.dread"):
        table = json.loads(self.export("a.dd2vtt", source=source).read_text())
        return table, Image.open(io.BytesIO(base64.b64decode(table["image"]))).convert("RGB")

    def test_tiled_map_has_the_level(self):
        tmx = ElementTree.parse(self.export("a.tmx"))
        tiles = {int(tile.get("id")) + 1: properties(tile) for tile in tmx.iterfind("tileset[@name='graveyard']/tile")}
        cells = [[tiles[int(gid)] for gid in row.rstrip(",").split(",")] for row in tmx.find("layer/data").text.split()]
        self.assertEqual([[cell["name"] for cell in row] for row in cells], small_yard()["grounds"]["tiles"])
        self.assertEqual(set(cells[1][2]), {"name", "low-visibility", "blocked", "collides"})
        things = {item.get("type"): (int(item.get("x")) // 64, int(item.get("y")) // 64 - 1)
                  for item in tmx.iterfind("objectgroup[@name='things']/object")}
        self.assertEqual(things, {"start": (0, 0), "goal": (0, 2), "monster": (3, 2), "jumpscare": (3, 0)})
        self.assertEqual(tmx.find(".//object[@type='route']/polyline").get("points"), "0,0 256,0 256,128 0,128")
        stretches = [properties(item) for item in tmx.iterfind(".//object[@type='stretch']")]
        numpy.testing.assert_allclose([float(each["tension"]) for each in stretches], self.info("yard.dread")["tension"],
                                      atol=1e-3)
        self.assertTrue(all((self.folder / each["sound_file"]).exists() for each in stretches))
        seen = numpy.asarray(self.rasterize("a.tmx"), int)
        self.assertEqual(seen.shape, (4 * 64, 6 * 64, 3))
        self.assertGreater(seen[64:128, 256:320].mean(), seen[:64, 256:320].mean() + 15)

    def test_tiled_map_loads_back_as_a_tileset(self):
        self.export("a.tmx", "--no-sounds")
        self.cli("grounds", "--tileset", "a.tmx", "--curve", "0,1", "--size", "8x8", "-o", "again.dread")
        tiles = self.read("again.dread")["grounds"]["tileset"]["tiles"]
        self.assertCountEqual(["".join(key[0] for key in ("creep", "low-visibility", "blocked") if tile.get(key))
                               for tile in tiles], ["", "l", "b", "cb", "lb"])

    def test_users_tiles_look_the_same_to_tiled_and_to_us(self):
        """Two layers in every flip, from a sheet with a margin, a spacing and a colour key."""
        sheet = numpy.random.default_rng(1).integers(0, 255, (14, 25, 3), numpy.uint8)
        sheet[2:7, 13:23] = 255, 0, 255
        Image.fromarray(sheet).save(self.folder / "a & b.png")
        flips = [ACROSS * (n & 1) + DOWN * (n >> 1 & 1) + DIAGONAL * (n >> 2) for n in range(8)]
        layers = "".join(f'<layer width="8" height="4"><data encoding="csv">{",".join(map(str, gids))}</data></layer>'
                         for gids in ([1 + flip for flip in flips] * 4, [2 + flip for flip in flips[::-1]] * 2 + [0] * 16))
        (self.folder / "example.tmx").write_text(
            '<map orientation="orthogonal" width="8" height="4" tilewidth="10" tileheight="10">'
            '<tileset firstgid="1" name="odd" tilewidth="10" tileheight="10" margin="2" spacing="1">'
            f'<image source="a &amp; b.png" trans="ff00ff" width="25" height="14"/></tileset>{layers}</map>')
        self.cli("grounds", "--tileset", "example.tmx", "--curve", "0,1", "--size", "8x4", "-o", "own.dread")
        document = self.read("own.dread")
        tiles = document["grounds"]["tileset"]["tiles"]
        self.assertEqual(len(tiles), 16)
        document["grounds"]["tiles"] = [[tile["name"] for tile in tiles[row:row + 4]] for row in range(0, 16, 4)]
        document["grounds"].update(start=[0, 0], goal=[3, 3], monsters=[], locks=[])
        tiles[5]["creep"] = True
        self.write("own.dread", document)
        path = self.export("own.tmx", "--no-sounds", source="own.dread")

        def squares(image):
            return [image.crop((x, y, x + 10, y + 10)).tobytes() for y in range(0, image.height, 10)
                    for x in range(0, image.width, 10)]

        exported = squares(self.rasterize(path))
        self.assertCountEqual(exported * 2, squares(self.rasterize("example.tmx")))
        self.assertEqual(squares(self.tabletop("own.dread")[1].resize((40, 40), Image.NEAREST)), exported)
        # Its pieces are also in tiles without creep, so only an object can say it.
        [mark] = ElementTree.parse(path).iterfind("objectgroup[@name='features']/object")
        self.assertEqual((mark.get("x"), mark.get("y"), properties(mark)), ("10", "10", {"creep": "true"}))

    def test_tabletop_walls_and_lights(self):
        table, image = self.tabletop()
        grid = table["resolution"]["pixels_per_grid"]
        self.assertEqual((table["resolution"]["map_size"], image.size), ({"x": 6, "y": 4}, (6 * grid, 4 * grid)))
        [wall] = [[(point["x"], point["y"]) for point in line] for line in table["line_of_sight"]]
        self.assertEqual(wall[0], wall[-1])
        self.assertCountEqual(wall[1:], [(2, 1), (4, 1), (4, 2), (2, 2)])
        self.assertEqual([light["position"] for light in table["lights"]], [{"x": 5.5, "y": 0.5}])

    def test_sheets_speak_of_stretches(self):
        page = self.tool("pdftotext", "-layout", self.export("a.pdf"), "-")
        self.assertRegex(page, r"Route +Stretch +Tension")
        self.assertRegex(page, r"1 monster, goal +Sleeping House")
        self.assertNotIn("room", page.lower())
        rows = list(csv.DictReader(self.export("a.csv", "--no-sounds").open()))
        self.assertEqual([(row["stretch"] in page, row["order"]) for row in rows], [(True, "1"), (True, "2")])

    def test_players_learn_no_secrets(self):
        other = small_yard()
        other["intent"]["curve"] = [3, 0, 2]
        other["grounds"].update(goal=[4, 0], monsters=[], locks=[[0, 0, 3]], start_locked=True)
        self.write("other.dread", other)
        for extension in ("pdf", "svg", "png"):
            first, second = (self.export(f"{source}.{extension}", "--players", *["--width", 300] * (extension != "pdf"),
                                         source=source).read_bytes() for source in ("yard.dread", "other.dread"))
            self.assertTrue(first == second, extension)

    def test_a_long_level_is_cut_into_strips(self):
        heights = {}
        for columns in (70, 210):
            self.write("long.dread", long_scroller(columns))
            heights[columns] = Image.open(self.export("a.png", "--players", "--width", 1000, source="long.dread")).height
        # Two more strips of 16 rows, at 12 pixels a tile or a little more.
        self.assertTrue(2 * 16 * 12 < heights[210] - heights[70] < 2 * 16 * 20, heights)

    def test_gltf_is_refused(self):
        self.assertIn("only a manor", self.cli("export", "yard.dread", "-o", "a.glb", status=1))
        self.assertFalse((self.folder / "a.glb").exists())
