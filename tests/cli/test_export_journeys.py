"""What each export says of a journey, against its document."""
import base64
import csv
import io
import json
import math
import pathlib
import struct
import sys
from xml.etree import ElementTree

import numpy
from PIL import Image

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import ExportTest, full_journey, properties

METRES, STOREY = 1.5, 3.3
WAYS = {"north": (0, -1), "east": (1, 0), "south": (0, 1), "west": (-1, 0)}
IRON = "=鍵 & <iron>"
MANOR = full_journey()["manor"]
# Keys are found in beats 3 and 9, and the prize in beat 15.
STAGES = [0] * 2 + [1] * 6 + [2] * 6 + [3] * 2
ROOMS = {room["id"]: room for room in MANOR["rooms"]}
OWNER = {(floor["level"], x, y): room for floor in [{"level": 0, "tiles": MANOR["tiles"]}, *MANOR["floors"]]
         for y, row in enumerate(floor["tiles"]) for x, room in enumerate(row) if room >= 0}
LEVEL = {room: tile[0] for tile, room in OWNER.items()}


def middle(door):
    """Its floor and position, in tiles."""
    return door.get("floor", 0), *((a + b + 1) / 2 for a, b in zip(door["a"], door["b"]))


def stair_tiles(stair):
    return [(x, y) for x in range(stair["x"], stair["x"] + stair["width"]) for y in range(stair["y"], stair["y"] + stair["height"])]


def walls():
    """Each tile of wall as (floor, x, y) of its middle, with the tiles on its two sides."""
    return {(level, x + (1 + dx) / 2, y + (1 + dy) / 2): ((x, y), (x + dx, y + dy)) for (level, x, y), room in OWNER.items()
            for dx, dy in WAYS.values() if OWNER.get((level, x + dx, y + dy)) != room}


DOORWAYS = {middle(door) for door in [*MANOR["doors"], MANOR["entrance"]]}


class JourneyTest(ExportTest):
    def setUp(self):
        super().setUp()
        self.write("odd.dread", full_journey())

    def check_features(self, features):
        """Each is (type, (floor, x, y), properties as text). Returns where the windows are."""
        def each(kind):
            return [(at, facts) for other, at, facts in features if other == kind]

        def room_at(at):
            return OWNER[at[0], int(at[1]), int(at[2])]

        self.assertCountEqual(
            [(at, int(facts["room_a"]), facts.get("needs"), facts.get("opens_from")) for at, facts in each("door")],
            [(middle(door), OWNER[door.get("floor", 0), *door["a"]], door.get("needs"), door.get("opens_from")) for door in MANOR["doors"]])
        self.assertEqual([at for at, _ in each("entrance")], [middle(MANOR["entrance"])])
        self.assertCountEqual([(room_at(at), facts["key"]) for at, facts in each("key")], [(9, "brass"), (19, IRON)])
        for kind, rooms in {"safe_room": [9], "goal": [2], "monster": [7], "stinger": [16]}.items():
            self.assertEqual([room_at(at) for at, _ in each(kind)], rooms)
        for kind, above in (("stair", 0), ("stairwell", 1)):
            self.assertCountEqual([(at, facts["rises"]) for at, facts in each(kind)],
                                  [((stair["floor"] + above, stair["x"] + stair["width"] / 2, stair["y"] + stair["height"] / 2),
                                    stair["rises"]) for stair in MANOR["stairs"]])
        beats = sorted(each("beat"), key=lambda beat: int(beat[1]["order"]))
        self.assertEqual([(room_at(at), facts["event"], int(facts["stage"]), int(facts["lights"])) for at, facts in beats],
                         [(beat["room"], beat.get("event", "none"), stage, beat.get("lights", ROOMS[beat["room"]].get("lights", 0)))
                          for beat, stage in zip(MANOR["beats"], STAGES, strict=True)])
        # The back stair is dark at first, and has two lamps for its second beat.
        self.assertEqual([room_at(at) for at, _ in each("unlit_light")].count(6), 2)
        windows = {at for at, _ in each("window")}
        self.assertEqual({at[0] for at in windows}, {0, 1})
        outer = {at for at, sides in walls().items() if (at[0], *sides[1]) not in OWNER}
        self.assertLessEqual(windows, outer - DOORWAYS)
        return windows


def as_text(facts):
    return {key: str(value) for key, value in facts.items()}


class Tiled(JourneyTest):
    def test_each_floor_is_a_group(self):
        tmx = ElementTree.parse(self.export("a.tmx", "--no-sounds")).getroot()
        self.assertEqual((tmx.get("width"), tmx.get("height")), ("55", "37"))
        groups = {int(properties(group)["floor"]): group for group in tmx.iterfind("group")}
        self.assertEqual({level: group.get("visible") for level, group in groups.items()}, {-1: "0", 0: None, 1: "0"})
        features = [(item.get("type"), (level, *((float(item.get(at)) + float(item.get(size, 0)) / 2 - 16) / 96
                                                 for at, size in (("x", "width"), ("y", "height")))), properties(item))
                    for level, group in groups.items() for item in group.iterfind("objectgroup/object")]
        windows = self.check_features(features)
        self.assertEqual({int(facts["room"]): at[0] for kind, at, facts in features if kind == "room"}, LEVEL)
        solid = {level: [row.split(",") for row in group.find("layer[@name='walls']/data").text.split()]
                 for level, group in groups.items()}
        colliding = {str(int(tile.get("id")) + 1) for tile in tmx.iterfind("tileset/tile") if properties(tile)["collides"] == "true"}
        for level, x, y in walls():
            self.assertIn(solid[level][int(3 * y)][int(3 * x)], {"0"} if (level, x, y) in DOORWAYS else colliding)
        self.assertEqual(len({solid[level][int(3 * y)][int(3 * x)] for level, x, y in windows}), 1)

    def test_tiled_shows_the_ground_floor(self):
        self.tool("tmxrasterizer", "--hide-layer", "rooms", self.export("a.tmx", "--no-sounds"), "seen.png",
                  env={"QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"})
        seen = numpy.asarray(Image.open(self.folder / "seen.png").convert("RGBA"))
        self.assertEqual((seen[48::96, 48::96, 3] > 0).tolist(), [[room >= 0 for room in row] for row in MANOR["tiles"]])


class Gltf(JourneyTest):
    def features(self, path):
        data = path.read_bytes()
        nodes = json.loads(data[20:20 + struct.unpack_from("<I", data, 12)[0]])["nodes"]
        self.assertEqual(len({node["name"] for node in nodes}), len(nodes))

        def walk(node, origin):
            x, y, z = origin = origin + node.get("translation", 0)
            yield node["extras"]["type"], (round(y / STOREY), x / METRES, z / METRES), as_text(node["extras"])
            for child in node.get("children", []):
                yield from walk(nodes[child], origin)
        return list(walk(nodes[0], numpy.zeros(3)))

    def solid(self, path):
        """A function: how far along a line, from 0 to 1, it first meets the front of what assimp reads; or None."""
        triangles = self.triangles(path)
        low, high = triangles.min(1), triangles.max(1)

        def meet(*ends):
            start, end = (numpy.array([(x + 0.503) * METRES, height, (y + 0.504) * METRES]) for x, y, height in ends)
            near = triangles[((low <= numpy.maximum(start, end)) & (high >= numpy.minimum(start, end))).all(1)]
            origin, side, other = near[:, 0], near[:, 1] - near[:, 0], near[:, 2] - near[:, 0]
            across, up = numpy.cross(end - start, other), numpy.cross(start - origin, side)
            facing = (side * across).sum(1)
            u, v, t = ((start - origin) * across).sum(1), up @ (end - start), (other * up).sum(1)
            met = (facing > 1e-9) & (u >= 0) & (v >= 0) & (u + v <= facing) & (t >= 0) & (t <= facing)
            return (t[met] / facing[met]).min() if met.any() else None
        return meet

    def test_walls_have_their_doors_and_windows(self):
        path = self.export("a.glb", "--no-sounds")
        windows, meet = self.check_features(self.features(path)), self.solid(path)
        stairs = {(stair["floor"], *tile) for stair in MANOR["stairs"] for tile in stair_tiles(stair)}
        for at, sides in walls().items():
            if not any((at[0], *side) in stairs for side in sides):
                self.assertEqual([meet(*((*side, at[0] * STOREY + height) for side in sides)) is None for height in (0.5, 1.6, 2.6)],
                                 [at in DOORWAYS, at in DOORWAYS | windows, False], at)

    def test_stairs_climb_from_floor_to_floor(self):
        document = full_journey()
        document["manor"]["stairs"][0].update(x=6, y=8, width=3, height=2, rises="west")
        self.write("odd.dread", document)
        meet = self.solid(self.export("a.glb", "--no-sounds"))
        for stair in document["manor"]["stairs"]:
            (dx, dy), foot = WAYS[stair["rises"]], stair["floor"] * STOREY
            x, y = stair["x"] + (stair["width"] - 1) / 2, stair["y"] + (stair["height"] - 1) / 2
            # Looking down from head height on the floor above, along the flight and a little past its top.
            heights = [5 - 6 * meet((x + dx * along, y + dy * along, foot + 5), (x + dx * along, y + dy * along, foot - 1))
                       for along in numpy.arange(-1.35, 1.7, 0.1)]
            rises = numpy.diff([0, *heights])
            self.assertTrue(((rises > -1e-4) & (rises < 0.19)).all(), heights)
            self.assertAlmostEqual(heights[-1], STOREY, 4)

    def test_khronos_validator_finds_nothing(self):
        broken = full_journey()
        broken["manor"]["rooms"].append({"id": 99, "keys": ["bone"], "safe": True, "monster": True})
        broken["manor"]["floors"][1]["tiles"] = [[-1] * 18] * 12
        broken["manor"]["floors"][0]["tiles"][0][0] = 2
        broken["manor"]["entrance"]["b"] = [0, 0]
        self.write("broken.dread", broken)
        for extension in ("tmx", "dd2vtt", "csv"):
            self.export(f"broken.{extension}", "--no-sounds", source="broken.dread")
        self.assert_valid_gltf([self.export(f"{name}.glb", "--no-sounds", source=f"{name}.dread") for name in ("odd", "broken")])


class UniversalVtt(JourneyTest):
    def test_each_floor_is_a_file(self):
        ground = self.read(self.export("a.dd2vtt"))
        floors = {0: ground, **{other["floor"]: self.read(other["file"]) for other in ground["dreadwright_other_floors"]}}
        self.assertEqual({level: vtt["dreadwright_floor"] for level, vtt in floors.items()}, {-1: -1, 0: 0, 1: 1})

        def place(level, point):
            return level, point["x"] - 1, point["y"] - 1

        windows = self.check_features([(item["type"], place(level, item["position"]), as_text(item))
                                       for level, vtt in floors.items() for item in vtt["dreadwright_features"]])
        self.assertEqual({place(level, portal["position"]): portal["closed"] for level, vtt in floors.items() for portal in vtt["portals"]},
                         {**dict.fromkeys(windows, False), **dict.fromkeys(DOORWAYS, True)})
        self.assertEqual(sum(math.dist(a.values(), b.values()) for vtt in floors.values() for a, b in vtt["line_of_sight"]),
                         len(walls().keys() - windows - DOORWAYS))
        for level, vtt in floors.items():
            grid = vtt["resolution"]["pixels_per_grid"]
            image = Image.open(io.BytesIO(base64.b64decode(vtt["image"], validate=True))).convert("RGB")
            self.assertEqual(image.size, (20 * grid, 14 * grid))
            self.assertEqual(len(vtt["lights"]), sum(room.get("lights", 0) for room in ROOMS.values() if LEVEL[room["id"]] == level))
            for _, x, y in (at for at in windows if at[0] == level):
                red, _, blue = image.getpixel((int((x + 1) * grid), int((y + 1) * grid)))
                self.assertGreater(blue, red + 30)


class CueSheet(JourneyTest):
    def test_a_row_for_each_beat_then_each_side_room(self):
        document = full_journey()
        for room in document["manor"]["rooms"]:
            room["sound"] = "sleeping-house"
        self.write("odd.dread", document)
        with open(self.export("a.csv"), encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual(list(rows[0])[:7], ["room", "order", "tension", "sound file", "gain", "sound", "id"])
        beats, others = rows[:16], rows[16:]
        self.assertEqual([(int(row["order"]), int(row["id"]), row["event"], int(row["stage"]), row["sound"]) for row in beats],
                         [(order, beat["room"], beat.get("event", "none"), stage, beat.get("sound", "sleeping-house"))
                          for order, (beat, stage) in enumerate(zip(MANOR["beats"], STAGES), 1)])
        self.assertEqual([(int(row["id"]), row["order"]) for row in others],
                         [(room, "") for room in sorted(ROOMS.keys() - {beat["room"] for beat in MANOR["beats"]})])
        self.assertEqual({row["order"]: row["keys found"] for row in rows if row["keys found"]}, {"3": "brass", "9": f"'{IRON}"})
        self.assertEqual([row["visit"] for row in beats if row["id"] == "0"], ["1", "2", "3"])
        numpy.testing.assert_allclose([float(row["tension"]) for row in beats], self.info("odd.dread")["tension"], atol=1e-6)
        for row in rows:
            self.assertEqual(int(row["floor"]), LEVEL[int(row["id"])])
            self.assertEqual(row["sound file"], f"a-csv/{row['sound']}.wav")
            self.assertTrue((self.folder / row["sound file"]).is_file())
            self.assertAlmostEqual(float(row["gain"]), 0.5 + float(row["tension"]) / 6, delta=0.0051)
