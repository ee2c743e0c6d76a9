"""The JSON Schema agrees with the program about what a document is."""
import functools
import json
import operator
import pathlib
import sys

import jsonschema

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import long_scroller, odd_house, small_yard
from programs import ROOT, ProgramTest

SCHEMA = json.loads((ROOT / "resources/schema/dread.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
ABSENT = object()
# For each key: values that are allowed, then values that are not.
CASES = {
    ("format",): ([], ["other", ABSENT]),
    ("version",): ([], [0, 2, ABSENT]),
    ("kind",): ([], ["castle", ABSENT]),
    ("title",): (["x" * 1000, ABSENT], ["x" * 1001, 7]),
    ("anything",): ([{"else": None}], []),
    ("intent", "curve"): ([[0, 10], [0.5] * 256], [[1], [0, 10.5], [-1, 0], [0] * 257, ABSENT]),
    ("intent", "model"): (["classic"], ["coarse"]),
    ("intent", "method"): (["paper"], ["best"]),
    ("intent", "seed"): ([0, 2 ** 32 - 1], [-1, 2 ** 32, 0.5]),
    ("intent", "auto_size"): ([True], ["yes"]),
    ("manor",): ([], [ABSENT]),
    ("manor", "start"): ([1], [-1, ABSENT]),
    ("manor", "locks"): ([["start", "layout"]], [["shape"]]),
    ("manor", "tiles"): ([], [[], [[]], [[0] * 257], ABSENT]),
    ("manor", "tiles", 0, 0): ([-1], [-2, "a"]),
    ("manor", "rooms", 0, "id"): ([], [-1, 10 ** 9 + 1, ABSENT]),
    ("manor", "rooms", 0, "monster"): ([True], [2]),
    ("manor", "rooms", 0, "stingers"): ([99], [100, -1]),
    ("manor", "rooms", 0, "lights"): ([99], [100]),
    ("manor", "rooms", 0, "sound"): (["any text"], [3]),
    ("manor", "rooms", 0, "locks"): ([["shape", "monster", "item", "props", "sound"]], [["start"]]),
    ("manor", "doors"): ([[]], [ABSENT]),
    ("manor", "doors", 0, "a"): ([[0, 0]], [[0], [0, 0, 0], [-1, 0], ABSENT]),
    ("manor", "doors", 0, "locked"): ([True], ["no"]),
    ("grounds",): ([], [ABSENT]),
    ("grounds", "tiles"): ([], [[], [[]], [["grass"] * 257], ABSENT]),
    ("grounds", "tiles", 0, 0): (["path 5"], [0]),
    ("grounds", "start"): ([ABSENT], [[0], [-1, 0]]),
    ("grounds", "lean"): ([-1, 1], [1.5, "slasher"]),
    ("grounds", "locks"): ([[[0, 0, 6]]], [[[0, 0]], [[0, 0, 0]], [[0, 0, 1, 1]]]),
    ("grounds", "monsters", 0, "at"): ([], [ABSENT]),
    ("grounds", "stretches", 0, "sound_locked"): ([True], ["no"]),
    ("grounds", "tileset"): (["graveyard"], ["meadow", {"name": "empty", "tiles": []}]),
    ("grounds", "overrides"): ([{"fog": {"features": ["creep"], "weight": 0}}],
                               [{"fog": {"features": ["damp"]}}, {"fog": {"weight": -1}}]),
    ("scroller", "rows"): ([["--", "XX"]], [["XX"], ["-", "X"], ["- ", "XX"], ABSENT]),
    ("scroller", "locks"): ([{"pipe": [[0, 3]]}], [{"cloud": []}, {"pipe": [[0]]}]),
    ("scroller", "stretches"): ([[{"locks": ["sound"]}, {}]], [[{}], [{"locks": ["shape"]}, {}]]),
    ("scroller", "text"): ([{"format": "vglc", "crlf": True}], [{"format": "png"}]),
    ("scroller", "style"): ([{"format": "dreadwright-style", "voices": {}}], [{"voices": {}}]),
}
DOCUMENTS = {"grounds": small_yard, "scroller": lambda: long_scroller(8)}


def undescribed(value, schema):
    """The keys, at any depth, that the schema does not name."""
    if "$ref" in schema:
        yield from undescribed(value, SCHEMA["$defs"][schema["$ref"].split("/")[-1]])
    for choice in schema.get("oneOf", []):
        yield from undescribed(value, choice)
    if isinstance(value, list) and "items" in schema:
        for item in value:
            yield from undescribed(item, schema["items"])
    if isinstance(value, dict) and schema.get("type") == "object":
        for key, item in value.items():
            known = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
            yield from undescribed(item, known) if known else [key]


class Schema(ProgramTest):
    def test_documents_conform_and_every_key_is_described(self):
        VALIDATOR.check_schema(SCHEMA)
        self.write("yard.dread", small_yard())
        self.cli("export", "yard.dread", "--no-sounds", "-o", "yard.tmx")
        (self.folder / "level.txt").write_bytes(b"------------\r\n" * 12 + b"---g--??----\r\nXXXXXXXXXXXX")
        self.cli("voices", "train", "level.txt", "-o", "own.style")
        for command in (["manor", "--shape", "wave"], ["manor", "--shape", "v", "--method", "paper"],
                        ["grounds", "--shape", "v"], ["grounds", "--curve", "0,1", "--tileset", "yard.tmx"],
                        ["voices", "complete", "level.txt", "--style", "own.style"]):
            self.cli(*command, "-o", "a.dread")
            VALIDATOR.validate(self.read("a.dread"))
            self.assertEqual(list(undescribed(self.read("a.dread"), SCHEMA)), [])
        self.assertEqual(list(undescribed({"grounds": {"monsters": [{"odd": 1}]}}, SCHEMA)), ["odd"])

    def test_samples_conform(self):
        for path in ROOT.glob("tests/*/samples/*.dread"):
            VALIDATOR.validate(json.loads(path.read_text(encoding="utf-8")))

    def test_it_refuses_what_the_program_refuses(self):
        for (*path, key), (allowed, refused) in CASES.items():
            for value, valid in [(value, True) for value in allowed] + [(value, False) for value in refused]:
                with self.subTest(path=path, key=key, value=str(value)[:30]):
                    document = DOCUMENTS.get([*path, key][0], odd_house)()
                    owner = functools.reduce(operator.getitem, path, document)
                    owner[key] = value
                    if value is ABSENT:
                        del owner[key]
                    self.write("a.dread", document)
                    self.assertEqual(VALIDATOR.is_valid(document), valid)
                    self.cli("info", "a.dread", status=0 if valid else 1)
