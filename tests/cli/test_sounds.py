"""The `sounds` command, as a script would use it."""

import json
import math
import os
import pathlib
import struct
import subprocess
import tempfile
import unittest
import wave

ROOT = pathlib.Path(__file__).resolve().parents[2]
PROGRAM = pathlib.Path(os.environ.get("DW_BUILD", ROOT / "build")).resolve() / "app/dreadwright-cli"
SAMPLES = ROOT / "tests/sound/samples"
SONANCIA = ROOT.parent / "shared/data/sonancia"
PITCHES = [100, 200, 400, 800, 1600, 3200, 6400, 9000]


class Sounds(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def run_sounds(self, *arguments, status=0):
        environment = {**os.environ, "XDG_CACHE_HOME": str(self.folder / "cache"), "LC_ALL": "C"}
        done = subprocess.run([PROGRAM, "sounds", *arguments], cwd=self.folder, env=environment,
                              capture_output=True, encoding="utf-8", timeout=120, check=False)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def json_of(self, *arguments):
        return json.loads(self.run_sounds(*arguments, "--json").stdout)

    def names_of(self, *arguments):
        return [sound["name"] for sound in self.json_of(*arguments)]

    def write_tones(self):
        """A folder of tones named by pitch, and answers that find the lower one more tense."""
        (self.folder / "tones").mkdir()
        for pitch in PITCHES:
            with wave.open(str(self.folder / f"tones/{pitch}.wav"), "wb") as file:
                file.setparams((1, 2, 22050, 0, "NONE", ""))
                file.writeframes(b"".join(
                    struct.pack("<h", round(9000 * math.sin(math.tau * pitch * frame / 22050)))
                    for frame in range(22050)))
        rows = [f"{low},{high}\n" for low in PITCHES for high in PITCHES if low < high]
        (self.folder / "pairs.csv").write_text("".join(rows))

    def test_sounds_named_like_headings_are_not_a_header(self):
        def wins(text):
            (self.folder / "pairs.csv").write_text(text)
            return {sound["name"]: sound["wins"] for sound in self.json_of("rank", "pairs.csv")}
        self.assertEqual(wins("Sound 3,Sound 1\nSound 1,Sound 2\nSound 3,Sound 2\n"), {"Sound 3": 2, "Sound 1": 1, "Sound 2": 0})
        self.assertEqual(wins("sound_a,sound_b,answer\nSound 1,Sound 2,B\nhigher,lower,A\n"),
                         {"Sound 1": 0, "Sound 2": 1, "higher": 1, "lower": 0})
        self.assertEqual(wins("Sound 1,Sound 2\nhum,creak\nSound 1,Sound 2\nhum,creak\n"), {"hum": 2, "creak": 0})

    def test_list_of_the_bank(self):
        sounds = self.json_of("list")
        scores = [sound["score"] for sound in sounds]
        self.assertEqual((len(sounds), scores), (60, sorted(scores, reverse=True)))
        self.assertEqual(self.names_of("list", "--search", "PIANO drowned"), ["drowned-piano"])

    def test_list_names_what_it_skips(self):
        self.write_tones()
        (self.folder / "tones/broken.wav").write_text("not a sound")
        done = self.run_sounds("list", "tones", "--json")
        self.assertIn("broken.wav", done.stderr)
        self.assertEqual([sound["source"] for sound in json.loads(done.stdout)], ["predicted"] * 8)
        self.assertEqual(len(list(self.folder.glob("cache/dreadwright/analyses/*"))), 8)
        self.assertEqual(self.run_sounds("list", "tones", "--json").stdout, done.stdout)
        self.assertEqual(len(self.json_of("list", "tones", "--builtin")), 68)

    def test_answers_and_models_override_predictions(self):
        self.write_tones()
        expected = [str(pitch) for pitch in PITCHES]
        self.assertNotEqual(self.names_of("list", "tones"), expected)
        self.assertEqual(self.names_of("list", "tones", "--answers", "pairs.csv"), expected)
        fit = self.json_of("fit", "tones", "pairs.csv", "-o", "model.json")
        self.assertEqual(fit["pairs"], 28)
        self.assertGreater(min(fit["accuracy"], fit["accuracy_unseen"]), 0.7)
        self.assertEqual(self.names_of("list", "tones", "--model", "model.json"), expected)

    def test_rank_merges_without_counting_twice(self):
        (self.folder / "more.csv").write_text("creak;hum\r\n", encoding="utf-16")
        sample = SAMPLES / "answers.csv"
        ranking = self.json_of("rank", sample, "more.csv", sample, "-o", "all.csv")
        self.assertEqual([(sound["name"], sound["score"]) for sound in ranking],
                         [("door slam", 0.5), ("hum", 0), ("-whisper", -0.25), ("creak", -0.25)])
        self.assertEqual(self.json_of("rank", "all.csv", "more.csv"), ranking)

    def test_subset(self):
        self.write_tones()
        points = self.json_of("subset", "tones", "--count", "2")
        bright = [point["high_power"] > -20 for point in points if point["chosen"]]
        self.assertEqual((len(points), sorted(bright)), (8, [False, True]))

    def test_render(self):
        self.write_tones()
        self.run_sounds("render", "400", "tones", "-o", "loop.wav")
        with wave.open(str(self.folder / "loop.wav")) as file:
            self.assertEqual((file.getnchannels(), file.getframerate()), (2, 48000))

    def test_bad_input(self):
        self.write_tones()
        (self.folder / "bad.csv").write_text("100,200\n400\n")
        (self.folder / "few.csv").write_text("100,200\n")
        (self.folder / "empty").mkdir()
        for arguments, cause in [(["rank", "bad.csv", "-o", "out"], "bad.csv:2: "),
                                 (["rank", "absent.csv"], "absent.csv"),
                                 (["fit", "tones", "few.csv", "-o", "out"], "at least 10"),
                                 (["list", "absent"], "absent"),
                                 (["list", "empty"], "no readable sound"),
                                 (["list", "tones", "--model", "bad.csv"], "bad.csv:1"),
                                 (["render", "absent", "-o", "out"], "absent")]:
            with self.subTest(arguments):
                done = self.run_sounds(*arguments, status=1)
                self.assertIn(cause, done.stderr)
                self.assertEqual(done.stdout, "")
                self.assertFalse((self.folder / "out").exists())

    def test_wrong_usage(self):
        for arguments in [[], ["play"], ["rank"], ["fit", "tones"], ["render", "the-maw"],
                          ["list", "-o", "out"], ["subset", "--count", "many"]]:
            with self.subTest(arguments):
                self.run_sounds(*arguments, status=2)

    @unittest.skipUnless(SONANCIA.is_dir(), "the Sonancia data set is not in ../shared")
    def test_sonancia(self):
        ranking = self.json_of("rank", SONANCIA / "Tension_Preferences.csv")
        self.assertEqual([(sound["name"], sound["score"]) for sound in ranking[:2] + ranking[-1:]],
                         [("24_3_C3_70", 15 / 40), ("9_2_C2_40", 15 / 40), ("8_1_C1_5", -17 / 40)])
        sounds = {sound["name"]: sound for sound in self.json_of("list", SONANCIA / "sounds")}
        tags = [sounds["16_6_C6_75"][tag] for tag in ("instrument", "note", "octave", "suspense")]
        self.assertEqual((len(sounds), tags), (39, ["16", "C", 6, 75]))


if __name__ == "__main__":
    unittest.main()
