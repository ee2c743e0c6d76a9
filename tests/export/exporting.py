"""Awkward documents, and a test case that exports them."""
import fcntl
import json
import os
import subprocess
from xml.etree import ElementTree

import numpy

from programs import BUILD, ROOT, SAMPLES, ProgramTest

VALIDATOR = "gltf-validator@2.0.0-dev.3.10"
NAMES = ["<b>Tom & \"Jerry's\"</b>", "=1+1", "地下室", "Подвал, ]]> \\", "-2", "@Séance"]


def document(rows, doors, rooms, title="Vex & <Vane>\x01"):
    tiles = [[-1 if letter == "." else ord(letter) - ord("a") for letter in row] for row in rows.split()]
    return {"format": "dreadwright", "version": 1, "kind": "manor", "title": title, "intent": {"curve": [0, 1, 1.5, 1]},
            "manor": {"start": 0, "tiles": tiles, "rooms": [{"id": index, **room} for index, room in enumerate(rooms)],
                      "doors": [{"a": a, "b": b} for a, b in doors]}}


def odd_house():
    """A courtyard, an L, a passage one tile wide, a split room, a stray door, and room 5 out of reach."""
    contents = [{"sound": "sleeping-house"}, {"monster": True, "stingers": 1, "sound": "the-second-heart"},
                {"lights": 2, "sound": "sleeping-house"}, {"item": True, "sound": "=not/in <the> library"},
                {"item": True, "sound": "sleeping-house"}, {"sound": "sleeping-house"}]
    return document("aaabbbbbb. aaa...ccc. aaa...cff. eeedddcff. eeedddc..f",
                    [([2, 0], [3, 0]), ([7, 0], [7, 1]), ([6, 4], [5, 4]), ([1, 2], [1, 3]), ([0, 0], [0, 1])],
                    [{"name": name, **room} for name, room in zip(NAMES, contents)])


def large_house(across, side):
    """Square rooms in a grid, each with a door to its west and the first column to its north."""
    made = document("a", [], [{"name": f"Cell {index}", "item": index == across * across - 1, "sound": "sleeping-house"}
                              for index in range(across * across)])
    span = range(across * side)
    made["manor"]["tiles"] = [[y // side * across + x // side for x in span] for y in span]
    made["manor"]["doors"] = [{"a": [x, y], "b": [x - 1, y] if x else [0, y - 1]}
                              for y in span[::side] for x in span[::side] if x or y]
    return made


def full_journey():
    """Three floors, two keys of which one has an awkward name, a bolt, an escape, and every event."""
    return json.loads((SAMPLES / "version-2-full.dread").read_text(encoding="utf-8"))


def properties(element):
    """Those of an element of a Tiled map."""
    return {item.get("name"): item.get("value") for item in element.iterfind("properties/property")}


def small_yard():
    """The only route runs east, south through the fog and west again, past one monster."""
    names = {".": "grass", "Y": "yew", "~": "fog", "h": "headstone", "L": "lantern"}
    return {"format": "dreadwright", "version": 1, "kind": "grounds", "title": "Vex & <Vane>", "intent": {"curve": [0, 1]},
            "grounds": {"start": [0, 0], "goal": [0, 2], "monsters": [{"at": [3, 2]}],
                        "stretches": [{"sound": "sleeping-house"}, {"sound": "sleeping-house"}],
                        "tiles": [[names[letter] for letter in row] for row in ".....L hhYY~h .....h hhhhhh".split()]}}


def long_scroller(columns):
    return {"format": "dreadwright", "version": 1, "kind": "scroller", "intent": {"curve": [0, 1]},
            "scroller": {"rows": ["-" * columns] * 14 + ["X" * columns] * 2}}


class ExportTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("odd.dread", odd_house())

    def export(self, name, *options, source="odd.dread", **keywords):
        self.cli("export", source, "-o", name, *options, **keywords)
        return self.folder / name

    def assert_valid_gltf(self, files):
        """Khronos's validator has no error and no warning."""
        prefix = BUILD / "npm"
        prefix.mkdir(exist_ok=True)
        with open(prefix / "lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not (prefix / "node_modules/gltf-validator/package.json").exists():
                self.tool("npm", "install", "--no-save", "--no-package-lock", "--no-audit", "--ignore-scripts",
                          "--prefix", prefix, VALIDATOR)
        reports = json.loads(self.tool("node", ROOT / "tests/export/validate-gltf.js", *files,
                                       env={"NODE_PATH": str(prefix / "node_modules")}))
        self.assertEqual([(report["numErrors"], report["numWarnings"]) for report in reports], [(0, 0)] * len(files), reports)

    def triangles(self, path):
        """Those of a scene as assimp reads it, each where its node puts it."""
        self.tool("assimp", "dump", path, "a.assxml", "-ptv")
        dump = (self.folder / "a.assxml").read_text(errors="replace")
        meshes = ElementTree.fromstring(dump[dump.index("<MeshList"):dump.index("</MeshList>")] + "</MeshList>")
        return numpy.concatenate([numpy.array(mesh.find("Positions").text.split(), float).reshape(-1, 3)
                                  [numpy.array([face.text.split() for face in mesh.iter("Face")], int)] for mesh in meshes])

    def tool(self, *command, env=None):
        done = subprocess.run(list(map(str, command)), cwd=self.folder, capture_output=True, text=True,
                              env={**os.environ, **(env or {})})
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout
