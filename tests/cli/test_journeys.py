"""Journeys on the command line: the options, and version 2 of the document."""
import functools
import json
import operator
import re
import subprocess
import sys

from programs import BUILD, SAMPLES, SHARED, ProgramTest, needs_shared

SAMPLE = SAMPLES / "version-2-full.dread"
WAVE = ["manor", "--model", "paced", "--shape", "wave", "--rooms", "16"]


def events(manor):
    return [beat.get("event") for beat in manor["beats"]]


def shape(manor):
    return manor["tiles"], manor.get("floors"), manor["doors"], [beat["room"] for beat in manor["beats"]]


class JourneyTest(ProgramTest):
    def noting(self, *arguments):
        """The notes of a command that succeeds."""
        return subprocess.run([BUILD / "app/dreadwright-cli", *map(str, arguments)], cwd=self.folder, capture_output=True,
                              text=True, env={"LC_ALL": "C.UTF-8"}, check=True).stderr


class Options(JourneyTest):
    def test_wishes_are_met_and_saved(self):
        self.cli(*WAVE, "--floors", 2, "--keys", 1, "--escape", "--setting", "Gothic", "--max-stingers", 9, "-o", "a.dread")
        made = self.read("a.dread")
        manor = made["manor"]
        self.assertEqual(made["version"], 2)
        self.assertLessEqual({"model": "paced", "floors": 2, "keys": 1, "escape": True, "max_stingers": 9}.items(),
                             made["intent"].items())
        self.assertEqual((len(manor["floors"]), sum(len(room.get("keys", [])) for room in manor["rooms"])), (1, 1))
        self.assertEqual((len(manor["beats"]), manor["beats"][-1]["room"]), (16, manor["start"]))
        self.cli("manor", "--from", "a.dread", "--no-escape", "--keys", "auto", "-o", "b.dread")
        changed = self.read("b.dread")
        self.assertEqual(changed["intent"].keys() & {"floors", "keys", "escape"}, {"floors"})
        self.assertEqual(changed["manor"]["beats"][-1]["room"], changed["manor"]["goal"])

    def test_a_cap_changes_only_events_and_says_its_cost(self):
        self.cli(*WAVE, "-o", "a.dread")
        notes = self.noting("manor", "--from", "a.dread", "--max-monsters", 0, "--max-chases", 0, "-o", "b.dread")
        before, after = self.read("a.dread")["manor"], self.read("b.dread")["manor"]
        self.assertEqual(shape(after), shape(before))
        self.assertTrue({"monster", "chase"} & set(events(before)))
        self.assertFalse({"monster", "chase"} & set(events(after)))
        self.assertRegex(notes, r"note: b.dread: The caps take the error from .* and break \d+ pacing rule")
        problems = self.info("b.dread")["problems"]
        self.assertTrue(problems)
        for problem in problems:
            self.assertIn(f"b.dread: {problem}\n", notes)

    def test_an_old_document_is_converted(self):
        for method in ("default", "paper"):
            self.cli("manor", "--shape", "v", "--method", method, "-o", "old.dread")
            self.noting("manor", "--from", "old.dread", "--model", "paced", "-o", "new.dread")
            old, new = self.read("old.dread"), self.read("new.dread")
            self.assertEqual((old["version"], new["version"], new["intent"]["method"]), (1, 2, "default"))
            self.assertEqual(new["manor"]["tiles"], old["manor"]["tiles"])
            self.assertEqual(len(new["manor"]["beats"]), len(old["intent"]["curve"]))

    def test_refusals(self):
        plain = ["manor", "--shape", "v"]
        wishes = [["--floors", 2], ["--keys", 1], ["--escape"], ["--no-escape"], ["--setting", "gothic"],
                  ["--max-monsters", 1], ["--max-chases", 1], ["--max-stingers", 1]]
        for arguments, status, message in [
                *((plain + wish, 2, f"{wish[0]} needs --model paced") for wish in wishes),
                (WAVE + ["--method", "paper"], 2, "only the classic model"),
                (["grounds", "--model", "paced"], 2, "only a manor has the paced model"),
                (["voices", "complete", "--model", "paced"], 2, "only a manor has the paced model"),
                (WAVE + ["--escape", "--no-escape"], 2, "not both"),
                (WAVE + ["--setting", "asylum.json"], 2, "“asylum.json”: the only setting is “gothic”"),
                (WAVE + ["--floors", 5], 1, "--floors must be a whole number from 1 to 4"),
                (WAVE + ["--keys", "many"], 2, "--keys must be a whole number"),
                (WAVE + ["--max-chases", -1], 1, "--max-chases must be a whole number from 0"),
                (WAVE + ["--keys", 20], 1, "16 beats are too few to fetch 20 keys"),
                (["manor", "--from", SAMPLE, "--floors", 1], 1, "Locks keep this house’s 3 floors")]:
            with self.subTest(arguments):
                self.assertIn(message, self.cli(*arguments, "-o", "a.dread", status=status))
                self.assertFalse((self.folder / "a.dread").exists())

    def test_threads_do_not_change_it(self):
        self.assertEqual(len({self.cli(*WAVE, "--threads", threads, "-o", "-") for threads in (1, 2, 5)}), 1)

    @needs_shared("tools/check-journey")
    def test_the_checker_passes_it(self):
        self.cli(*WAVE[:-1], 24, "--count", 2, "-o", "plain")
        self.cli(*WAVE, "--escape", "--floors", 3, "-o", "escape.dread")
        done = subprocess.run([sys.executable, SHARED / "tools/check-journey", "plain/1.dread", "plain/2.dread", "escape.dread"],
                              cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)


class Documents(JourneyTest):
    def test_info_lists_the_beats_and_claims_no_lowest_error(self):
        text, info = self.cli("info", SAMPLE), self.info(SAMPLE)
        rows = [re.split(r"  +", line) for line in text.splitlines() if re.match(r"\d+  ", line)]
        self.assertEqual([row[0] for row in rows], [str(number) for number in range(1, 17)])
        self.assertEqual(rows[2][1:5], ["Tapestry Room", "Upper Floor", "Brass Key", "0.92"])
        self.assertEqual(rows[15][1:5], ["Entrance Hall", "Ground Floor", "Chase", "2.00"])
        self.assertEqual([row[-1] for row in rows], [f"{tension:.2f}" for tension in info["tension"]])
        self.assertNotIn("possible", text)
        self.assertIsNone(info["lowest_error"])

    def test_locks_and_unknown_keys_outlast_a_new_plan(self):
        self.noting("manor", "--from", SAMPLE, "--max-stingers", 3, "-o", "a.dread")
        before, after = json.loads(SAMPLE.read_text(encoding="utf-8")), self.read("a.dread")
        for key in ("locks", "entrance", "floors", "doors", "stairs", "furniture"):
            self.assertEqual(after["manor"][key], before["manor"][key])
        self.assertEqual((after["pipeline"], after["intent"]["studio_note"]), ({"exported": False}, "keep it short"))
        self.assertEqual(after["manor"]["rooms"][19], before["manor"]["rooms"][19])
        self.assertEqual(after["manor"]["beats"][5], before["manor"]["beats"][5])
        self.assertEqual(after["manor"]["beats"][15]["camera"], "shake")

    def test_faults_are_named(self):
        for (*path, key), value, message in [
                (("version",), 3, "this document is version 3"),
                (("intent", "floors"), 0, "“floors” must be a whole number from 1 to 4"),
                (("manor", "goal"), 99, "“goal” is 99, which is not in “rooms”"),
                (("manor", "entrance", "b"), [7, 13], "“b” must be [x, y] on the 18x12 grid"),
                (("manor", "floors", 0, "level"), 1, "two floors have the level 1"),
                (("manor", "floors", 1, "level"), 3, "at most 4 floors"),
                (("manor", "floors", 0, "tiles"), [[-1] * 18], "floor -1 has 1 rows, but the ground floor has 12"),
                (("manor", "rooms", 0, "keys"), [""], "a key’s name must be text"),
                (("manor", "rooms", 0, "keys"), [str(name) for name in range(33)], "at most 32 keys"),
                (("manor", "doors", 0, "floor"), 2, "“floor” must be a whole number from -1 to 1"),
                (("manor", "doors", 0, "opens_from"), "c", "opens_from: “c”"),
                (("manor", "stairs", 0, "height"), 6, "“height” must be a whole number from 1 to 5"),
                (("manor", "stairs", 0, "rises"), "up", "rises: “up”"),
                (("manor", "beats", 1), 8, "each of “beats” must be an object"),
                (("manor", "beats", 1, "room"), 99, "“room” is 99, which is not in “rooms”"),
                (("manor", "beats", 1, "event"), "ambush", "event: “ambush”")]:
            with self.subTest(path=path, key=key):
                document = json.loads(SAMPLE.read_text(encoding="utf-8"))
                functools.reduce(operator.getitem, path, document)[key] = value
                self.write("a.dread", document)
                said = self.cli("info", "a.dread", status=1)
                self.assertIn("a.dread:1: ", said)
                self.assertIn(message, said)
