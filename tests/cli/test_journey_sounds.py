"""The sounds of a journey: up from the hall for a key, and back through it to the chapel."""
import itertools
import json
import wave

import numpy

from programs import ROOT, ProgramTest
from tones import PITCHES, loudest_tone, write_tones

SECOND = 48000
WINDOW = SECOND // 4
BY_BEAT = ["tone 300", "tone 500", "tone 1300", "tone 700", "tone 2300", "tone 1100"]


class JourneySounds(ProgramTest):
    def setUp(self):
        super().setUp()
        write_tones(self.folder / "audio")
        self.document = json.loads((ROOT / "tests/sound/samples/two-floors.dread").read_text())
        self.document["sounds"] = {"paths": ["audio"], "builtin": False}
        rooms, self.beats = self.document["manor"]["rooms"], self.document["manor"]["beats"]
        for beat, sound in zip(self.beats, BY_BEAT):
            (beat if "sound" in rooms[beat["room"]] else rooms[beat["room"]])["sound"] = sound

    def export(self, name, status=0):
        self.write("a.dread", self.document)
        return self.cli("export", "a.dread", "-o", name, status=status, env={"XDG_CACHE_HOME": str(self.folder / "cache")})

    def walk(self):
        self.export("walk.wav")
        with wave.open(str(self.folder / "walk.wav")) as file:
            return numpy.frombuffer(file.readframes(file.getnframes()), "<i2").reshape(-1, 2).mean(axis=1)

    def spans(self, samples):
        """For each beat, the samples in which its tone is the loudest."""
        starts = range(0, len(samples) - 2 * SECOND, WINDOW)
        runs = [(tone, list(run)) for tone, run in itertools.groupby(starts, lambda at: loudest_tone(samples[at:at + WINDOW]))]
        self.assertEqual([tone for tone, _ in runs], BY_BEAT)
        return [(run[0], run[-1] + WINDOW) for _, run in runs]

    def test_each_beat_is_heard_in_turn_and_floors_only_by_the_stair(self):
        samples = self.walk()
        spans = self.spans(samples)

        def level(tone, span):
            part = samples[span[0]:span[1]]
            at = round(PITCHES[tone] * len(part) / SECOND)
            return abs(numpy.fft.rfft(part * numpy.hanning(len(part))))[at - 3:at + 4].max() / len(part)

        # The chapel is under the bedroom, and the hall's second sound is not heard on the way in.
        self.assertLess(level("tone 1100", spans[2]), level("tone 1300", spans[2]) / 1000)
        self.assertLess(level("tone 2300", spans[0]), level("tone 300", spans[0]) / 1000)
        self.assertLess(level("tone 300", spans[4]), level("tone 2300", spans[4]) / 1000)
        on_the_stair = (spans[0][1] - SECOND, spans[0][1])
        self.assertGreater(level("tone 500", on_the_stair), level("tone 300", on_the_stair) / 4)

    def test_an_event_is_heard_in_its_own_beat_and_not_on_the_other_visit(self):
        calm = self.walk()
        spans = self.spans(calm)
        heard = {}
        for event, beat in [("omen", 4), ("stinger", 1), ("monster", 4), ("chase", 1)]:
            with self.subTest(event):
                self.beats[beat]["event"] = event
                added = abs(self.walk() - calm)
                del self.beats[beat]["event"]
                start, end = spans[beat]
                self.assertEqual(added[:start - SECOND].max(), 0)
                self.assertGreater(added[start:end].max(), 1000)
                self.assertLess(added[end + 3 * SECOND:].max(), 30)
                heard[event] = numpy.sum(added ** 2)
        self.assertLess(heard["omen"], heard["stinger"])

    def test_a_beats_sound_is_exported_and_missed(self):
        self.export("cues.csv")
        self.assertEqual({path.stem.replace("_", " ") for path in (self.folder / "cues-csv").glob("*.wav")}, set(BY_BEAT))
        (self.folder / "audio/tone 2300.wav").unlink()
        (self.folder / "audio/tags.csv").unlink()
        self.assertIn("“tone 2300” of Hall cannot be found", self.export("walk.wav", status=1))

    def test_info_sums_it_up(self):
        self.write("a.dread", self.document)
        text = self.cli("info", "a.dread")
        self.assertIn("6 beats · 4 rooms · 1 key · ", text)
        self.assertIn("2 floors · 0 shortcuts · 0 safe rooms · 0 loops · 2 beats in known rooms", text)
