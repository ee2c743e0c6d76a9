import json
import subprocess

import numpy
from PIL import Image

from houses import House
from languages import environment
from programs import SAMPLES, SHARED, ProgramTest, needs_shared


class Documents(ProgramTest):
    def test_a_generator_refuses_another_kind(self):
        commands = {"manor": ["manor", "--from"], "grounds": ["grounds", "--from"], "scroller": ["voices", "complete"]}
        for kind, command in commands.items():
            self.cli(*(command if kind == "scroller" else command[:1]), "--curve", "0,1", "-o", f"{kind}.dread")
        for kind, command in commands.items():
            for other in commands.keys() - {kind}:
                self.assertIn(f"kind “{other}”, not “{kind}”", self.cli(*command, f"{other}.dread", "-o", "out.dread", status=1))

    @needs_shared("design/example.dread")
    def test_the_design_example_opens(self):
        info = self.info(SHARED / "design/example.dread")
        self.assertEqual(info["critical_path"], list(range(8)))
        self.assertEqual(info["tension"], [0, 1, 2, 3, 2.5, 2, 1.5, 1])
        self.assertEqual((info["kind"], info["error"], info["problems"]), ("manor", 0, []))

    def test_other_encodings_read_like_a_clean_file(self):
        text = (SAMPLES / "version-1-full.dread").read_text(encoding="utf-8")
        clean = self.info(SAMPLES / "version-1-full.dread")
        self.assertEqual(clean["title"], "Vex & <Vane> “House”")
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be"):
            (self.folder / "é.dread").write_bytes(text.replace("\n", "\r\n").encode(encoding))
            self.assertEqual(self.info("é.dread"), clean)
        self.assertEqual(json.loads(self.cli("info", "é.dread", "--json", env={"LC_ALL": "C"})), clean)

    def test_oversized_input_is_refused(self):
        (self.folder / "deep.dread").write_text("[" * 100000)
        (self.folder / "large.dread").write_text(" " * (17 << 20))
        self.assertIn("deep.dread:1:", self.cli("info", "deep.dread", status=1))
        self.assertIn("16.0\xa0MiB", self.cli("info", "large.dread", status=1))

    def test_evolving_again_keeps_locks_outline_and_unknown_keys(self):
        self.cli("manor", "--shape", "v", "-o", "a.dread")
        document = self.read("a.dread")
        document["studio"] = {"ticket": 7}
        document["manor"]["rooms"][4].update(locks=["shape", "monster", "item", "props", "sound"], name="Mine", cue=1)
        self.write("a.dread", document)
        before = House(document)
        for method in ("default", "paper"):
            self.cli("manor", "--from", "a.dread", "--shape", "linear", "--method", method, "-o", "b.dread")
            after = House(self.read("b.dread"))
            self.assertEqual((after.rooms[4], after.tiles[4]), (before.rooms[4], before.tiles[4]))
            self.assertEqual(set(after.owner), set(before.owner))
            self.assertNotEqual(after.walls(), before.walls())
            self.assertEqual(self.read("b.dread")["studio"], {"ticket": 7})

    def test_svg_and_png_show_the_same_picture(self):
        self.cli("manor", "--shape", "wave", "-o", "a.dread")
        for name in ("a.png", "a.SVG"):
            self.cli("export", "a.dread", "-o", name, "--width", 900)
        subprocess.run(["rsvg-convert", "a.SVG", "-o", "b.png"], cwd=self.folder, check=True)
        ours, theirs = (numpy.asarray(Image.open(self.folder / name).convert("RGB"), float) for name in ("a.png", "b.png"))
        self.assertEqual(ours.shape[1], 900)
        self.assertGreater(ours.std(), 30)
        self.assertLess(abs(ours - theirs).mean(), 2)

    def test_exports_do_not_depend_on_the_locale(self):
        sample = SAMPLES / "version-1-full.dread"
        german = environment("de")
        for extension in ("png", "svg"):
            self.cli("export", sample, "-o", f"a.{extension}")
            self.cli("export", sample, "-o", f"b.{extension}", env=german)
            self.assertEqual((self.folder / f"a.{extension}").read_bytes(), (self.folder / f"b.{extension}").read_bytes())
        self.assertIn(".png", self.cli("export", sample, "-o", "a.bmp", status=1))
