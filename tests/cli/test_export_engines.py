"""The Tiled, glTF and Universal VTT exports, read by other people's programs."""
import base64
import collections
import io
import json
import math
import pathlib
import struct
import sys
import wave
from xml.etree import ElementTree

import numpy
from PIL import Image

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import NAMES, ExportTest, document, odd_house, properties
from houses import House

METRES = 1.5
THINGS = {"start": 1, "monster": 1, "main_item": 1, "side_item": 1, "stinger": 1, "light": 2}


class Tiled(ExportTest):
    def layer(self, tmx, name):
        rows = tmx.find(f"layer[@name='{name}']/data").text.split()
        return numpy.array([row.rstrip(",").split(",") for row in rows], int)

    def reached_rooms(self, tmx):
        """The rooms of the floor that can be walked to from the start, and the things on that floor."""
        floor, walls = self.layer(tmx, "floor"), self.layer(tmx, "walls")
        things = [(item.get("type"), (int(float(item.get("x")) + 16) // 32, int(float(item.get("y")) - 16) // 32))
                  for item in tmx.iterfind("objectgroup[@name='things']/object")]
        reached, pending = set(), [dict(things)["start"]]
        while pending:
            x, y = pending.pop()
            if (x, y) not in reached and not walls[y, x]:
                self.assertTrue(floor[y, x], f"the house leaks at {x}, {y}")
                reached.add((x, y))
                pending += [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
        return reached, [kind for kind, tile in things if tile in reached]

    def test_walls_and_doors_make_it_walkable(self):
        self.cli("manor", "--shape", "wave", "-o", "made.dread")
        for source in ("made.dread", "odd.dread"):
            tmx = ElementTree.parse(self.export("a.tmx", "--no-sounds", source=source))
            house = House(self.read(source))
            house.doors = [(a, b) for a, b in house.doors if house.owner[a] != house.owner[b]]
            reached, things = self.reached_rooms(tmx)
            self.assertEqual({tile for tile in house.owner if (3 * tile[0] + 1, 3 * tile[1] + 1) in reached},
                             {tile for room in house.routes() for tile in house.tiles[room]})
            doors, walls = set(map(frozenset, house.doors)), self.layer(tmx, "walls")
            for wall in house.walls():
                x, y = ((3 * (a + b) + 3) // 2 for a, b in zip(*wall))
                self.assertEqual(walls[y, x] == 0, wall in doors)
        self.assertEqual(collections.Counter(things), THINGS)

    def test_moved_folder_renders_and_has_its_sounds(self):
        (self.folder / "first").mkdir()
        self.export("first/a & 風.tmx")
        path = (self.folder / "first").rename(self.folder / "game") / "a & 風.tmx"
        self.tool("tmxrasterizer", "--hide-layer", "rooms", path, "seen.png",
                  env={"QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"})
        seen = numpy.asarray(Image.open(self.folder / "seen.png").convert("RGBA"), int)
        self.assertEqual(seen.shape, (16 * 32, 31 * 32, 4))
        tmx = ElementTree.parse(path)
        tiles = numpy.asarray(Image.open(path.parent / tmx.find("tileset/image").get("source")).convert("RGBA"), int)
        self.assertLess(abs(seen[:32, :32] - tiles[:32, :32]).max(), 2)
        self.assertEqual(seen[6 * 32, 13 * 32, 3], 0)

        rooms = {item.get("name"): properties(item) for item in tmx.iterfind("objectgroup[@name='rooms']/object")}
        self.assertEqual(set(rooms), set(NAMES))
        self.assertEqual((rooms["=1+1"]["tension"], rooms["=1+1"]["order"]), ("1.25", "2"))
        self.assertEqual(rooms[NAMES[3]]["sound"], "=not/in <the> library")
        self.assertNotIn("sound_file", rooms[NAMES[3]])
        loop = path.parent / rooms["=1+1"]["sound_file"]
        with wave.open(str(loop)) as sound:
            self.assertGreater(numpy.frombuffer(sound.readframes(10 ** 7), "<i2").std(), 100)
            self.assertEqual(struct.unpack("<4s48x2I8x", loop.read_bytes()[-68:]), (b"smpl", 0, sound.getnframes() - 1))
        self.assertEqual(len(list(loop.parent.glob("*.wav"))), 2)


class Gltf(ExportTest):
    def test_khronos_validator_finds_nothing(self):
        self.cli("manor", "--shape", "v", "-o", "made.dread")
        self.write("bare.dread", document("a", [], [{}]))
        self.write("void.dread", document(".", [], [{}]))
        files = [self.export(f"{name}.glb", "--no-sounds", source=f"{name}.dread") for name in ("odd", "made", "bare", "void")]
        self.assert_valid_gltf(files)

    def test_assimp_finds_walls_with_openings(self):
        triangles = self.triangles(self.export("a.glb", "--no-sounds"))
        numpy.testing.assert_allclose(triangles.max((0, 1)), [15.15, 3, 7.65], atol=1e-4)
        origin, side, other = triangles[:, 0], triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]

        def blocked(a, b, height, other_height=None):
            """Whether the line between two tiles meets the front of a triangle."""
            start, end = (numpy.array([(x + 0.53) * METRES, level, (y + 0.54) * METRES])
                          for (x, y), level in ((a, height), (b, height if other_height is None else other_height)))
            across, up = numpy.cross(end - start, other), numpy.cross(start - origin, side)
            facing = (side * across).sum(1)
            u, v, t = ((start - origin) * across).sum(1), up @ (end - start), (other * up).sum(1)
            return ((facing > 1e-9) & (u >= 0) & (v >= 0) & (u + v <= facing) & (t >= 0) & (t <= facing)).any()

        house = House(odd_house())
        doors = set(map(frozenset, house.doors))
        for (x, y), room in house.owner.items():
            self.assertTrue(blocked((x, y), (x, y), 1, -1))
            for beyond in [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]:
                wall = house.owner.get(beyond) != room
                self.assertEqual(blocked((x, y), beyond, 2.6), wall)
                self.assertEqual(blocked((x, y), beyond, 1.8), wall and frozenset([(x, y), beyond]) not in doors)

    def test_nodes_name_spawns_sounds_and_lights(self):
        data = self.export("a.glb").read_bytes()
        nodes = json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])["nodes"]
        self.assertEqual(len({node["name"] for node in nodes}), len(nodes))
        kinds = collections.defaultdict(list)
        for node in nodes:
            kinds[node["extras"]["type"]].append(node)
        self.assertEqual([node["extras"]["room_name"] for node in kinds["room"]], NAMES)
        self.assertEqual({kind: len(kinds[kind]) for kind in THINGS}, THINGS)
        owner = House(odd_house()).owner
        for node in (node for kind in [*THINGS, "sound"] for node in kinds[kind]):
            x, _, z = node["translation"]
            self.assertEqual(owner[x // METRES, z // METRES], node["extras"]["room"])
            self.assertEqual("extensions" in node, node["extras"]["type"] == "light")
        self.assertTrue((self.folder / kinds["sound"][1]["extras"]["sound_file"]).is_file())
        [start] = kinds["start"]
        turn = 2 * math.atan2(start["rotation"][1], start["rotation"][3])
        x, _, z = start["translation"]
        self.assertAlmostEqual(math.atan2(-math.cos(turn), -math.sin(turn)), math.atan2(0.5 * METRES - z, 2.5 * METRES - x), 4)
        self.assertRegex(self.tool("assimp", "info", "a.glb"), r"Lights:\s+[1-9]")


class UniversalVtt(ExportTest):
    def test_published_fields_and_walls(self):
        self.export("a.dd2vtt")
        vtt = self.read("a.dd2vtt")
        self.assertLessEqual({"format", "resolution", "line_of_sight", "objects_line_of_sight", "portals", "environment",
                              "lights", "image"}, set(vtt))
        grid = vtt["resolution"]["pixels_per_grid"]
        self.assertEqual(vtt["resolution"], {"map_origin": {"x": 0, "y": 0}, "map_size": {"x": 12, "y": 7}, "pixels_per_grid": grid})
        self.assertEqual(set(vtt["environment"]), {"baked_lighting", "ambient_light"})
        image = Image.open(io.BytesIO(base64.b64decode(vtt["image"], validate=True))).convert("L")
        self.assertEqual(image.size, (12 * grid, 7 * grid))
        house = House(odd_house())
        self.assertEqual(len(vtt["lights"]), 2)
        for light in vtt["lights"]:
            self.assertEqual(set(light), {"position", "range", "intensity", "color", "shadows"})
            self.assertRegex(light["color"], "^[0-9a-f]{8}$")
            self.assertEqual(house.owner[int(light["position"]["x"]) - 1, int(light["position"]["y"]) - 1], 2)

        def edges(a, b):
            """The pairs of tiles that a line parts."""
            return [frozenset([(x - 1, y - 1), (x - 2, y - 1) if a["x"] == b["x"] else (x - 1, y - 2)])
                    for x in range(a["x"], max(b["x"], a["x"] + 1)) for y in range(a["y"], max(b["y"], a["y"] + 1))]

        doors = house.walls() & set(map(frozenset, house.doors))
        self.assertCountEqual([edge for door in vtt["portals"] for edge in edges(*door["bounds"])], doors)
        self.assertCountEqual([edge for line in vtt["line_of_sight"] for edge in edges(*line)], house.walls() - doors)
        self.assertEqual(set(vtt["portals"][0]), {"position", "bounds", "rotation", "closed", "freestanding"})
        for line in vtt["line_of_sight"]:
            self.assertGreater(image.getpixel((line[0]["x"] * grid, line[0]["y"] * grid)), 110)
        self.assertEqual([room["name"] for room in vtt["dreadwright_rooms"]], NAMES)
