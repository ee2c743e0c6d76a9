"""The JSON Schema agrees with the program about what a document is."""
import functools
import json
import operator
import pathlib
import sys

import jsonschema

sys.path[:0] = [str(pathlib.Path(__file__).resolve().parents[1] / folder) for folder in ("export", "support")]
from exporting import full_journey, long_scroller, odd_house, small_yard
from programs import ROOT, SHARED, ProgramTest, needs_shared

SCHEMA = json.loads((ROOT / "resources/schema/dread.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
ABSENT = object()
# For each key: values that are allowed, then values that are not.
CASES = {
    ("format",): ([], ["other", ABSENT]),
    ("version",): ([2], [0, 3, ABSENT]),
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
JOURNEY_CASES = {
    ("intent", "floors"): ([1, 4, ABSENT], [0, 5]),
    ("intent", "keys"): ([0, 28], [-1, 29]),
    ("intent", "escape"): ([False], ["yes"]),
    ("intent", "max_monsters"): ([0, 256], [-1, 257]),
    ("manor", "goal"): ([0, ABSENT], [-1]),
    ("manor", "entrance"): ([ABSENT], [[7, 11]]),
    ("manor", "entrance", "b"): ([[-1, 0]], [[-2, 0], ABSENT]),
    ("manor", "floors", 0, "level"): ([], [0, 4, ABSENT]),
    ("manor", "floors", 0, "tiles"): ([], [[], ABSENT]),
    ("manor", "rooms", 0, "type"): (["my own", ABSENT], [3]),
    ("manor", "rooms", 0, "safe"): ([True], ["no"]),
    ("manor", "rooms", 0, "keys"): ([[], ["bone"]], ["bone", [""], [1]]),
    ("manor", "rooms", 0, "ambience"): ([4], [-1, 5]),
    ("manor", "doors", 0, "floor"): ([-1], [4]),
    ("manor", "doors", 0, "needs"): (["bone"], ["", ["bone"]]),
    ("manor", "doors", 0, "opens_from"): (["a", "b"], ["c"]),
    ("manor", "stairs", 0, "floor"): ([ABSENT], [-4]),
    ("manor", "stairs", 0, "width"): ([2], [0, ABSENT]),
    ("manor", "stairs", 0, "rises"): (["south", ABSENT], ["up"]),
    ("manor", "beats"): ([[], ABSENT], [[0]]),
    ("manor", "beats", 1, "room"): ([], [-1, ABSENT]),
    ("manor", "beats", 1, "event"): (["none", "chase"], ["ambush"]),
    ("manor", "beats", 1, "lights"): ([0, 2], [3]),
}
DOCUMENTS = {"grounds": small_yard, "scroller": lambda: long_scroller(8)}


def parts(schema):
    """The schema, and all that it brings to bear on the same value."""
    yield schema
    if "$ref" in schema:
        yield from parts(SCHEMA["$defs"][schema["$ref"].split("/")[-1]])
    for part in [*schema.get("oneOf", []), *schema.get("allOf", []), *filter(None, [schema.get("then")])]:
        yield from parts(part)


def undescribed(value, *schemas):
    """The keys, at any depth, that none of the schemas names."""
    schemas = [part for schema in schemas for part in parts(schema)]
    if isinstance(value, list):
        for item in value:
            yield from undescribed(item, *(schema["items"] for schema in schemas if "items" in schema))
    if isinstance(value, dict) and any(schema.get("type") == "object" for schema in schemas):
        for key, item in value.items():
            known = [found for schema in schemas
                     if (found := schema.get("properties", {}).get(key, schema.get("additionalProperties")))]
            yield from undescribed(item, *known) if known else [key]


class Schema(ProgramTest):
    def test_documents_conform_and_every_key_is_described(self):
        VALIDATOR.check_schema(SCHEMA)
        self.write("yard.dread", small_yard())
        self.cli("export", "yard.dread", "--no-sounds", "-o", "yard.tmx")
        (self.folder / "level.txt").write_bytes(b"------------\r\n" * 12 + b"---g--??----\r\nXXXXXXXXXXXX")
        self.cli("voices", "train", "level.txt", "-o", "own.style")
        for command in (["manor", "--shape", "wave"], ["manor", "--shape", "v", "--method", "paper"],
                        ["manor", "--shape", "wave", "--rooms", "16", "--model", "paced"],
                        ["grounds", "--shape", "v"], ["grounds", "--curve", "0,1", "--tileset", "yard.tmx"],
                        ["voices", "complete", "level.txt", "--style", "own.style"]):
            self.cli(*command, "-o", "a.dread")
            VALIDATOR.validate(self.read("a.dread"))
            self.assertEqual(list(undescribed(self.read("a.dread"), SCHEMA)), [])
        self.assertEqual(list(undescribed({"grounds": {"monsters": [{"odd": 1}]}}, SCHEMA)), ["odd"])
        self.assertCountEqual(undescribed(full_journey(), SCHEMA),
                              "studio_note knocker damp engine creaks spiral camera furniture pipeline".split())

    @needs_shared("design/journey.dread")
    def test_the_design_journey_conforms(self):
        VALIDATOR.validate(json.loads((SHARED / "design/journey.dread").read_text(encoding="utf-8")))

    def test_samples_conform(self):
        for path in ROOT.glob("tests/*/samples/*.dread"):
            VALIDATOR.validate(json.loads(path.read_text(encoding="utf-8")))

    def test_it_refuses_what_the_program_refuses(self):
        self.compare(CASES, odd_house)
        self.compare(JOURNEY_CASES, full_journey)

    def compare(self, cases, manor):
        for (*path, key), (allowed, refused) in cases.items():
            for value, valid in [(value, True) for value in allowed] + [(value, False) for value in refused]:
                with self.subTest(path=path, key=key, value=str(value)[:30]):
                    document = DOCUMENTS.get([*path, key][0], manor)()
                    owner = functools.reduce(operator.getitem, path, document)
                    owner[key] = value
                    if value is ABSENT:
                        del owner[key]
                    self.write("a.dread", document)
                    self.assertEqual(VALIDATOR.is_valid(document), valid)
                    self.cli("info", "a.dread", status=0 if valid else 1)
