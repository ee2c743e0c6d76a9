import csv
import itertools
import json
import math
import statistics

from languages import environment
from programs import ProgramTest

AGENTS = {"speedrunner": 88, "completionist": 1103, "scaredy_cat": 166, "slasher": 247, "psychological": 294}


class Experiments(ProgramTest):
    def rows(self, name, **wanted):
        with open(self.folder / "out" / name, encoding="utf-8", newline="") as file:
            return [row for row in csv.DictReader(file) if wanted.items() <= row.items()]

    def assert_summarises(self, row, column, values):
        values = list(map(float, values))
        self.assertAlmostEqual(float(row[column]), statistics.mean(values), places=4)
        self.assertAlmostEqual(float(row[column + "_se"]), statistics.stdev(values) / math.sqrt(len(values)), places=4)

    def test_a_trial_of_the_curves_is_the_manor_of_its_seed(self):
        printed = self.cli("experiment", "curves", "--trials", 2, "--seed", 7, "-o", "out")
        self.assertIn("out/curves-fitness.png\n", printed)
        self.assertEqual(len(self.rows("curves.csv")), 4 * 3)
        self.assertIn("Percent valid", printed)
        self.assertEqual({row["percent_sound"] for row in self.rows("curves.csv", method="default")}, {"100"})
        self.assertEqual({row["sound"] for row in self.rows("curves-trials.csv", method="default")}, {"1"})
        for method, model in ("paper", "classic"), ("default", "fine"):
            which = {"curve": "wave", "method": method, "model": model}
            self.cli("manor", "--shape", "wave", "--size", "14x14", "--method", method, "--seed", 8, "-o", "a.dread")
            info, trials = self.info("a.dread"), self.rows("curves-trials.csv", **which)
            self.assertAlmostEqual(float(trials[1]["error"]), info["error"], places=5)
            self.assertEqual(int(trials[1]["path_rooms"]), len(info["critical_path"]))
            self.assert_summarises(self.rows("curves.csv", **which)[0], "error", (t["error"] for t in trials))
            course = self.rows("curves-generations.csv", **which)
            self.assertEqual(len(course), 101)
            self.assert_summarises(course[-1], "fitness", (t["fitness"] for t in trials))
            self.assertGreater(float(course[-1]["fitness"]), float(course[0]["fitness"]))

    def test_files_depend_on_neither_threads_nor_locale(self):
        self.cli("experiment", "sizes", "--trials", 1, "--threads", 1, "-o", "out")
        self.cli("experiment", "sizes", "--trials", 1, "--threads", 3, "-o", "new/other", env=environment("de"))
        self.assertEqual({row["size"] for row in self.rows("sizes.csv")}, {"14x14", "20x20", "20x24"})
        files = sorted((self.folder / "out").iterdir())
        self.assertEqual(len(files), 5)
        for file in files:
            self.assertEqual(file.read_bytes(), (self.folder / "new/other" / file.name).read_bytes(), file.name)

    def test_frames_are_those_of_the_frame_command(self):
        self.cli("experiment", "frames", "--trials", 1, "--seed", 4, "-o", "out")
        told = json.loads(self.cli("frame", "--seed", 4, "--json"))
        paper, default = self.rows("frames-trials.csv", frame=told["frame"])
        self.assertAlmostEqual(float(default["level_score"]), told["score"], places=5)
        self.assertEqual((paper["method"], default["error"]), ("paper", "0"))

    def test_tileterror_stands_beside_the_published_table(self):
        self.cli("experiment", "tileterror", "--trials", 40, "-o", "out")
        published, ours, _ = self.rows("tileterror.csv", measure="moves")
        self.assertEqual({agent: int(published[agent]) for agent in AGENTS}, AGENTS)
        walks = self.rows("tileterror-trials.csv", method="paper", agent="slasher")
        self.assert_summarises(ours, "slasher", (walk["moves"] for walk in walks))
        self.assertGreaterEqual(float(ours["speedrunner"]), 78)
        agreeing = sum(float(ours[a]) < float(ours[b]) for a, b in itertools.permutations(AGENTS, 2) if AGENTS[a] < AGENTS[b])
        self.assertEqual(int(self.rows("tileterror-orders.csv", measure="moves", source="paper")[0]["pairs_in_order"]), agreeing)
        lost = [float(row["percent_lost"]) for row in self.rows("tileterror-losses.csv")]
        self.assertEqual(lost, [3.87, 2.5 * (40 - len(walks)), 0])

    def test_voices_are_judged_on_the_levels_given(self):
        for name, enemies in ("a.txt", "----g-----g-----g---"), ("b.txt", "------g-----g-----g-"):
            (self.folder / name).write_text(("-" * 20 + "\n") * 6 + enemies + "\n" + "X" * 20 + "\n")
        self.cli("experiment", "voices", "--trials", 1, "--levels", "a.txt", "--levels", "b.txt", "-o", "out")
        goomba, overall = self.rows("voices.csv")
        self.assertEqual((goomba["voice"], goomba["density_levels"], goomba["f1_silence"]), ("goomba", "0.15", "0"))
        self.assertEqual(overall["f1_default"], goomba["f1_default"])
        self.assertEqual({row["method"] for row in self.rows("voices-training.csv", voice="goomba")}, {"paper", "default"})
        self.assertIn("two", self.cli("experiment", "voices", "--levels", "a.txt", status=1))

    def test_every_generator_has_a_range(self):
        for kind in "manor", "grounds", "scroller":
            self.cli("experiment", f"range-{kind}", "--trials", 2, "-o", "out")
            summary = self.rows(f"range-{kind}.csv")
            self.assertEqual(len(summary), 4 * 2)
            for row in summary:
                trials = self.rows(f"range-{kind}-trials.csv", method=row["method"])
                self.assert_summarises(row, "mean", (t[row["trait"].lower().replace(" ", "_")] for t in trials))
            self.assertEqual((self.folder / f"out/range-{kind}.png").read_bytes()[:4], b"\x89PNG")
        trial = self.rows("range-manor-trials.csv", method="default")[0]
        self.cli("manor", "--frame", trial["frame"], "--size", "16x16", "--seed", 1, "-o", "a.dread")
        rooms = self.read("a.dread")["manor"]["rooms"]
        self.assertAlmostEqual(float(trial["percent_of_rooms_with_a_monster"]),
                               100 * statistics.mean(room.get("monster", False) for room in rooms), places=4)

    def test_mistakes_are_refused_before_any_trial(self):
        self.assertIn("tileterror", self.cli("experiment", "nonsense", status=2))
        self.assertIn("--levels", self.cli("experiment", "curves", "--levels", ".", status=2))
        self.assertIn("from 1 to", self.cli("experiment", "curves", "--trials", 0, status=1))
        (self.folder / "taken").write_text("mine")
        self.assertIn("taken", self.cli("experiment", "curves", "-o", "taken", status=1))
        self.assertEqual([file.name for file in self.folder.iterdir()], ["taken"])
