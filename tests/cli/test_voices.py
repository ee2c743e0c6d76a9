import csv
import json
import subprocess
import xml.etree.ElementTree as ElementTree

from programs import BUILD, ROOT, SAMPLES, ProgramTest

BUILTIN = ROOT / "core/scroller/builtin"
QUICK = ["--population", 16, "--generations", 4]
SKETCH = ["-" * 60] * 6 + ["-" * 12 + "SS?SS" + "-" * 20 + "o" + "-" * 22] + ["-" * 60] * 3 + ["X" * 28 + "---" + "X" * 29] * 2


def tension(rows, stretches):
    """The documented measure, for the characters that the generator writes."""
    threats = {"g": 0.5, "G": 0.75, "k": 0.75, "K": 1}
    columns = [sum(threats.get(cell, 0) for cell in column) + 0.125 * ("T" in column)
               + 0.25 * (not set(column) & set("X#SQ?%tT<>")) for column in zip(*rows)]
    width = len(columns) // stretches
    return [sum(columns[at:at + width]) * 20 / width for at in range(0, len(columns), width)]


class Voices(ProgramTest):
    def sketch(self, rows=SKETCH):
        (self.folder / "sketch.txt").write_text("\n".join(rows) + "\n")
        return "sketch.txt"

    def split(self, name):
        return json.loads(self.cli("voices", "split", name, "--json"))["voices"]

    def noting(self, *arguments):
        """Standard output and the notes of a command that succeeds."""
        done = subprocess.run([BUILD / "app/dreadwright-cli", *map(str, arguments)], cwd=self.folder, capture_output=True,
                              text=True, env={"LC_ALL": "C.UTF-8"}, check=True)
        return done.stdout, done.stderr

    def complete_case(self, name):
        said, notes = self.noting("voices", "complete", ROOT / "tests/scroller/samples" / name, "-o", "o.txt")
        return said, notes, (self.folder / "o.txt").read_text().split()

    def test_unknown_characters_are_named(self):
        said, notes, _ = self.complete_case("05-other-alphabet.txt")
        self.assertRegex(notes, "txt:7: .* “p” “P” “e”\n")
        self.assertNotIn("exact fit", said)

    def test_pits_in_a_stone_floor_stay(self):
        _, notes, rows = self.complete_case("05b-pits-filled.txt")
        self.assertEqual((notes, rows[-1]), ("", "##########--###########--#####"))
        self.assertNotIn("X", "".join(rows))

    def test_path_marks_are_the_vglcs(self):
        _, notes, rows = self.complete_case("05c-path-marks.txt")
        self.assertIn("“x” marks a path", notes)
        self.assertLessEqual(set("".join(rows)), set("-XS?QE<>[]x"))
        self.assertEqual(rows[-2][18:21], "XXX")

    def test_a_guessed_start_is_in_the_open(self):
        self.assertIn("in column 6,", self.complete_case("09-start-in-doorway.txt")[1])

    def test_split(self):
        voices = self.split(self.sketch(["MS-k", "g-#%", "XXX-"]))
        self.assertEqual(voices, {"ground": [1, 1, 1, 0], "platform": [0, 0, 0, 2], "question": [0] * 4, "brick": [0, 3, 0, 0],
                                  "stone": [0, 0, 2, 0], "goomba": [2, 0, 0, 0], "pipe": [0] * 4, "koopa": [0, 0, 0, 3]})
        self.assertIn("ground   111.\n", self.cli("voices", "split", "sketch.txt"))

    def test_a_curve_alone(self):
        self.cli("voices", "complete", "--curve", "0,1,2.25,3,0.5", "-o", "a.dread")
        info = self.info("a.dread")
        self.assertEqual((info["kind"], info["beatable"], info["problems"]), ("scroller", True, []))
        self.assertEqual(info["tension"], [0, 1, 2.25, 3, 0.5])
        self.assertEqual(tension(self.read("a.dread")["scroller"]["rows"], 5), info["tension"])
        self.assertTrue(all(place["sound"] for place in info["places"]))
        self.cli("voices", "complete", "--curve", "0,1,2.25,3,0.5", "--count", 2, "--threads", 2, "-o", "batch")
        self.assertEqual(self.read("batch/1.dread"), self.read("a.dread"))
        self.assertNotEqual(self.read("batch/2.dread")["scroller"], self.read("a.dread")["scroller"])

    def test_a_sketch_keeps_its_voices(self):
        before = self.split(self.sketch())
        for options in [], ["--method", "paper"], ["--curve", "1,2,1"]:
            self.cli("voices", "complete", "sketch.txt", *options, "-o", "done.txt")
            after = self.split("done.txt")
            for voice in "ground", "brick", "question":
                self.assertEqual(after[voice], before[voice])
            self.assertEqual((self.folder / "done.txt").read_text().splitlines()[6][37], "o")
        self.assertTrue(any(after["goomba"]))
        self.cli("voices", "complete", "sketch.txt", "--given", "ground", "-o", "ground.dread")
        self.assertEqual(self.read("ground.dread")["scroller"]["locks"], {"ground": [[0, 59]]})
        self.cli("voices", "complete", "sketch.txt", "--fill", "-o", "filled.dread")
        self.assertEqual(self.read("filled.dread")["scroller"]["locks"]["brick"], [[12, 13], [15, 16]])

    def test_an_untouched_level_comes_back(self):
        text = b"\xef\xbb\xbf--------\r\n--------\r\n------X-\r\n-E-<>XX-\r\nXXXXXXXX"
        (self.folder / "in.txt").write_bytes(text)
        self.cli("voices", "complete", "in.txt", "--given", "all", "-o", "a.dread")
        self.cli("voices", "complete", "a.dread", "-o", "out.txt")
        self.assertEqual((self.folder / "out.txt").read_bytes(), text)

    def test_the_vglc_gets_only_what_it_can_hold(self):
        options = ["voices", "complete", "--curve", "3,2.25,3", "--size", "120x14", "--format", "vglc"]
        self.cli(*options, "-o", "a.dread")
        self.assertFalse(set("".join(self.read("a.dread")["scroller"]["rows"])) & set("%kKGT"))
        self.cli(*options, "-o", "a.txt")
        text = (self.folder / "a.txt").read_text()
        self.assertLessEqual(set(text), set("-XS?QE<>[]\n"))
        self.assertEqual(tension(text.replace("E", "g").split(), 3), self.info("a.dread")["tension"])
        self.cli("voices", "complete", "a.txt", "--curve", "5,5,5", "-o", "b.txt")
        self.assertEqual(self.split("b.txt")["goomba"], self.split("a.txt")["goomba"])
        self.cli("voices", "complete", "a.txt", "--size", "200x14", "-o", "b.dread")
        self.assertEqual(self.read("b.dread")["scroller"]["locks"]["platform"], [[0, 199]])
        self.cli("voices", "complete", "a.txt", "--format", "mario-ai", "-o", "c.dread")
        self.assertNotIn("koopa", self.read("c.dread")["scroller"]["locks"])

    def test_a_folder_may_hold_more_than_levels(self):
        self.sketch()
        (self.folder / "README.txt").write_text("My levels\n---------\n\nMade in the winter; please ask first.\n")
        (self.folder / "empty.txt").write_text("")
        (self.folder / "old.txt").mkdir()
        (self.folder / "world/one").mkdir(parents=True)
        (self.folder / "world/one/a.txt").write_text("\n".join(SKETCH))
        (self.folder / "world/back").symlink_to(self.folder)
        said, notes = self.noting("voices", "train", ".", *QUICK, "-o", "s")
        self.assertIn("from 2 levels.", said)
        self.assertRegex(notes, r"README.txt: passed over.*\n.*empty.txt: passed over")
        (self.folder / "ragged.txt").write_text("----\nXXX\n")
        self.assertIn("ragged.txt:2:", self.cli("voices", "train", ".", *QUICK, "-o", "s", status=1))

    def test_the_paper_learns_what_its_inputs_foretell(self):
        caskets = "".join("Q" if x % 7 == 5 or x % 11 == 8 else "-" for x in range(60))
        rows = ["-" * 60] * 8 + [caskets] + ["-" * 60] * 2 + [caskets.replace("Q", "g")] + ["X" * 60] * 2
        self.cli("voices", "train", self.sketch(rows), "--method", "paper", "--generations", 40, "-o", "s")
        self.cli("voices", "complete", "sketch.txt", "--given", "ground,question", "--style", "s", "-o", "a.txt")
        self.assertEqual(self.split("a.txt")["goomba"], self.split("sketch.txt")["goomba"])

    def test_rows_alone_open_and_a_blocked_way_is_shown(self):
        rows = ["---X----"] * 8 + ["XXXXXXXX"]
        self.write("a.dread", {"format": "dreadwright", "version": 1, "kind": "scroller", "intent": {"curve": [0, 0]},
                               "scroller": {"rows": rows}})
        info = self.info("a.dread")
        self.assertEqual((info["beatable"], info["blocked"]), (False, [2, 3]))
        self.assertEqual(info["problems"], ["The way is blocked between columns 3 and 4"])
        self.assertIn("between columns 3 and 4", self.cli("voices", "complete", self.sketch(rows), "-o", "b.dread", status=1))
        self.assertFalse((self.folder / "b.dread").exists())

    def test_train_complete_and_breed(self):
        self.cli("voices", "train", BUILTIN / "levels", *QUICK, "--name", "<Mine>", "--csv", "f.csv", "--plot", "f.svg", "-o", "s")
        rows = list(csv.DictReader((self.folder / "f.csv").read_text().splitlines()))
        self.assertEqual(len(rows), 7 * 4)
        self.assertTrue(all(float(row["best"]) >= float(row["mean"]) for row in rows))
        self.assertEqual(len(ElementTree.parse(self.folder / "f.svg").findall(".//{*}polyline")), 7 * 2)
        builtin = json.loads((BUILTIN / "default.dreadstyle").read_text())
        for voice, part in self.read("s")["voices"].items():
            self.assertEqual(part["phrases"], builtin["voices"][voice]["phrases"])
        self.cli("voices", "complete", "--shape", "v", "--style", "s", "-o", "a.dread")
        self.assertEqual(self.read("a.dread")["scroller"]["style"], self.read("s"))
        self.cli("voices", "breed", "a.dread", "-o", "child")
        self.assertEqual(self.read("child")["name"], "<Mine>")
        self.assertNotEqual(self.read("child")["voices"], self.read("s")["voices"])
        self.assertIn("trained by the default method",
                      self.cli("voices", "complete", "--style", "s", "--method", "paper", "-o", "b.dread", status=1))

    def test_evaluate(self):
        levels = sorted((BUILTIN / "levels").iterdir())[:2]
        scores = json.loads(self.cli("voices", "evaluate", *levels, *QUICK, "--json"))
        stones = [height for level in levels for height in self.split(level)["stone"]]
        self.assertAlmostEqual(scores["voices"]["stone"]["silence"]["paper_fitness"], stones.count(0) / len(stones), 5)
        self.assertEqual(list(scores["mean_f1"]), ["default", "paper", "silence", "random", "zeroed"])
        self.assertNotIn(scores["mean_f1"]["zeroed"], (0, scores["mean_f1"]["default"]))

    def test_refusals(self):
        self.cli("voices", status=2)
        self.cli("voices", "sing", status=2)
        self.cli("voices", "complete", "--given", "ground", "-o", "a.dread", status=2)
        self.assertIn("sketch.txt:2:", self.cli("voices", "split", self.sketch(["---", "XX"]), status=1))
        self.assertIn("not “scroller”", self.cli("voices", "split", SAMPLES / "version-1-bare.dread", status=1))
        self.assertIn("at least 16x6", self.cli("voices", "complete", "--size", "12x4", "-o", "a.dread", status=1))
        self.assertIn("Cannot write", self.cli("voices", "train", self.sketch(), "--plot", "no/f.svg", "-o", "s", status=1))
        self.assertFalse((self.folder / "s").exists())
