import csv
import shutil

from desktop import WindowTest, wait_for
from programs import ROOT
from tones import write_tones


class Tables(WindowTest):
    def start_with_sounds(self):
        self.cli("manor", "--curve", "0,1,2,3", "--sounds", "audio", "-o", "a.dread", env={"XDG_CACHE_HOME": str(self.folder / "cache")})
        (self.folder / "audio/mine.csv").write_text("File,Suspense\n<gone>,50\n")
        self.start("a.dread")
        self.keys("ctrl+h")
        self.find("8 sounds, tensest first")

    def saved_answers(self):
        path = self.home / ".local/share/dreadwright/answers.csv"
        return list(csv.DictReader(path.read_text().splitlines())) if path.exists() else []

    def wait_for_answers(self, *choices):
        wait_for(lambda: tuple(row["answer"] for row in self.saved_answers()) == choices, f"the answers {choices}")
        return [(row["sound_a"], row["sound_b"]) for row in self.saved_answers()]

    def test_rank_by_ear_takes_answers_back_and_tags_have_notes(self):
        write_tones(self.folder / "audio")
        self.start_with_sounds()
        self.find("1 note on the tables")
        self.press("Show")
        self.wait_for_text("mine.csv:2: no sound in this folder is called “<gone>”")
        self.keys("Escape")

        self.press("Rank by Ear…")
        self.press("A Is")
        self.press("B Is")
        pairs = self.wait_for_answers("A", "B")
        self.press("Take back the last answer (Ctrl+Z)")
        self.find("1 answer · 2 of 8 sounds ranked")
        self.wait_for_answers("A")
        self.press("Both")
        self.assertEqual(self.wait_for_answers("A", "both"), pairs)
        self.keys("ctrl+z", "ctrl+z", "ctrl+z")
        self.find("0 answers · 0 of 8 sounds ranked")
        self.wait_for_answers()
        self.keys("4")
        self.assertEqual(self.wait_for_answers("neither"), pairs[:1])

    def test_an_imported_curve_shows_its_notes(self):
        shutil.copy(ROOT / "tests/base/samples/grand-total.csv", self.folder)
        self.start()
        self.keys("ctrl+i")
        self.choose_file("Import Curve", "grand-total.csv")
        self.wait_for_text("grand-total.csv:5: the row “Grand Total, 4.5” was passed over")
