"""Manors with the designer's own sounds, and their walks."""
import itertools
import wave

import numpy

from programs import SHARED, ProgramTest, needs_shared
from tones import PITCHES, loudest_tone, write_tones


class OwnSounds(ProgramTest):
    def setUp(self):
        super().setUp()
        write_tones(self.folder / "audio")

    def cli(self, *arguments, status=0):
        return super().cli(*arguments, status=status, env={"XDG_CACHE_HOME": str(self.folder / "cache")})

    def manor(self, *arguments, status=0):
        return self.cli("manor", "--curve", "0,1,2,3", "--sounds", "audio", *arguments, status=status)

    def path_sounds(self, name):
        info = self.info(name)
        sounds = {place["id"]: place["sound"] for place in info["places"]}
        return [sounds[room] for room in info["critical_path"]]

    def test_each_method_is_used_and_kept(self):
        for method, falling in [("matched", False), ("ranked", False), ("suspense", True)]:
            self.manor("--allocation", method, "-o", "a.dread")
            self.cli("manor", "--from", "a.dread", "-o", "b.dread")
            for name in ("a.dread", "b.dread"):
                pitches = [PITCHES[sound] for sound in self.path_sounds(name)]
                self.assertEqual(pitches, sorted(set(pitches), reverse=falling))
                self.assertEqual(self.read(name)["sounds"], {"paths": ["audio"], "builtin": False, "allocation": method})

    def test_a_batch_points_at_the_sounds_from_its_own_folder(self):
        self.manor("--count", 2, "-o", "levels")
        self.assertEqual(self.read("levels/2.dread")["sounds"]["paths"], ["../audio"])

    def test_bad_requests_write_nothing(self):
        (self.folder / "empty").mkdir()
        self.assertIn("nowhere", self.manor("--sounds", "nowhere", "-o", "a.dread", status=1))
        self.assertIn("no readable sound", self.cli("manor", "--shape", "v", "--sounds", "empty", "-o", "a.dread", status=1))
        self.assertIn("--allocation suspense", self.manor("--scale", "minor", "-o", "a.dread", status=2))
        self.assertIn("tagged with a note", self.manor("--allocation", "suspense", "--scale", "minor", "-o", "a.dread", status=1))
        self.assertFalse((self.folder / "a.dread").exists())

    def test_a_bad_sounds_key_names_its_line(self):
        self.manor("-o", "a.dread")
        text = (self.folder / "a.dread").read_text()
        for good, bad in [('["audio"]', "[3]"), ('["audio"]', '"audio"'), ('"matched"', '"loudest"')]:
            (self.folder / "b.dread").write_text(text.replace(good, bad))
            line = text[:text.index(good)].count("\n") + 1
            self.assertIn(f"b.dread:{line}:", self.cli("info", "b.dread", status=1))

    def test_the_walk_passes_each_rooms_sound_in_turn(self):
        self.manor("-o", "a.dread")
        self.cli("export", "a.dread", "-o", "walk.wav")
        with wave.open(str(self.folder / "walk.wav")) as file:
            samples = numpy.frombuffer(file.readframes(file.getnframes()), "<i2").reshape(-1, 2).mean(axis=1)
        heard = iter(loudest_tone(samples[at:at + 24000]) for at in range(0, len(samples) - 24000, 24000))
        path = self.path_sounds("a.dread")
        self.assertEqual(list(itertools.takewhile(lambda sound: sound in heard, path)), path)
        for name, signature in [("walk.flac", b"fLaC"), ("walk.ogg", b"OggS")]:
            self.cli("export", "a.dread", "-o", name)
            self.assertEqual((self.folder / name).read_bytes()[:4], signature)

    def test_exports_use_the_documents_sounds_and_miss_them_when_they_move(self):
        self.manor("-o", "a.dread")
        before = self.path_sounds("a.dread")
        self.cli("export", "a.dread", "-o", "cues.csv")
        self.assertTrue((self.folder / "cues-csv" / f"{before[0].replace(' ', '_')}.wav").exists())
        (self.folder / "audio").rename(self.folder / "moved")
        self.assertEqual(self.path_sounds("a.dread"), before)
        self.assertIn("cannot be found", self.cli("export", "a.dread", "-o", "walk.wav", status=1))
        self.assertFalse((self.folder / "walk.wav").exists())

    @needs_shared("data/sonancia")
    def test_ranked_gives_the_peak_the_listeners_tensest_sound(self):
        data = SHARED / "data/sonancia"
        self.cli("manor", "--curve", "0,1,2,3", "--sounds", data / "sounds", "--answers", data / "Tension_Preferences.csv",
                 "--allocation", "ranked", "-o", "a.dread")
        self.assertIn(self.path_sounds("a.dread")[-1], ("24_3_C3_70", "9_2_C2_40"))
