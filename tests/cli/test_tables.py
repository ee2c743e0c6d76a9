"""A reader never drops or reinterprets what may be data without saying so."""

import csv
import io
import os
import subprocess

from programs import BUILD, ROOT, ProgramTest
from tones import write_tones

CASES = ROOT / "tests/base/samples"
ROOMS = "Room,Tension\nHall,0\nCave,1.5\nAttic,3\n"
CURVE = [0, 1.5, 3]


class Tables(ProgramTest):
    def run_on(self, content, *command, name="t.csv"):
        """`content` is a sample's name, text or bytes."""
        if isinstance(content, str):
            content = content.encode() if "\n" in content else (CASES / (name := content)).read_bytes()
        (self.folder / name).write_bytes(content)
        return subprocess.run([BUILD / "app/dreadwright-cli", *(name if word == "{}" else word for word in command)], cwd=self.folder,
                              capture_output=True, text=True, env={**os.environ, "LC_ALL": "C.UTF-8", "HOME": str(self.folder)})

    def check(self, cases, read):
        """Each case has a table, its values or None if it is refused, and what standard error must say."""
        for content, expected, said in cases:
            with self.subTest(content):
                values, stderr = read(content)
                self.assertEqual(values, expected, stderr)
                if said:
                    self.assertEqual(stderr.count(said), 1, stderr)
                else:
                    self.assertEqual(stderr, "")

    def curve(self, content, name="t.csv"):
        done = self.run_on(content, "curve", "--curve-file", "{}", "-o", "out.csv", name=name)
        if done.returncode:
            self.assertEqual(done.returncode, 1, done.stderr)
            return None, done.stderr
        rows = list(csv.DictReader(io.StringIO((self.folder / "out.csv").read_text(encoding="utf-8-sig"))))
        self.names = [row["Room"].removeprefix("'") for row in rows]
        return [float(row["Tension"]) for row in rows], done.stderr

    def tensest(self, content):
        """Which of "scream" and "wind" ranks higher."""
        done = self.run_on(content, "sounds", "rank", "{}")
        if done.returncode:
            self.assertEqual(done.returncode, 1, done.stderr)
            return None, done.stderr
        return min("scream", "wind", key=done.stdout.index), done.stderr

    def test_rows_that_start_with_a_hash(self):
        self.check([
            ("hash-rooms.csv", [0, 1.5, 3, 2], ""),
            ("hash-header.csv", CURVE, ""),
            ("#1,0\n#2,1.5\n#3,3\n", CURVE, ""),
            ("#1 0\n#2 1.5\n#3 3\n", CURVE, ""),
            ("# Act one, first draft\n#made by \"Ada\n" + ROOMS + "# slow, then fast\n#end,,\n", CURVE, ""),
            ("# Act 2\n0\n# the cave\n1.5\n3\n", CURVE, ""),
            ("# Tension, first draft\n1,0\n2,1.5\n3,3\n", CURVE, ""),
            ("# Minutes,Tension\n2,0\n5,1.5\n4,3\n", CURVE, "t.csv:1: this comment was read as the header"),
            (ROOMS + "#boss,2\n", CURVE + [2], "t.csv:5: “#boss,2” was read as a row"),
            (ROOMS + "# Roof,2\n", CURVE, "t.csv:5: “# Roof,2” was passed over"),
            ("0\n#2\n1.5\n3\n", CURVE, "t.csv:2: “#2” was passed over"),
            ("Room,Tension\n#1 Hall,\nCave,1\nAttic,2\n", None, "t.csv:2: point 1 has no value"),
        ], self.curve)
        self.curve("hash-rooms.csv")
        self.assertEqual(self.names, ["#1 Hall", "#2 Cave", "Attic", "Roof"])

    def test_error_cells_are_refused(self):
        errors = "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#NV", "#WERT!", "#¡VALOR!", "Err:502"
        self.check([("error-cell.csv", None, "error-cell.csv:4: “#N/A”")], self.curve)
        self.check([(f"{error}\n0\n1\n", None, f"t.csv:1: “{error}”") for error in errors], self.curve)
        self.check([("Tension,Room\n0,Hall\n1,Cave\n#REF!,Attic\n", None, "t.csv:4: “#REF!”")], self.curve)

    def test_the_choice_of_column(self):
        self.check([
            ("wrong-column.csv", [0, 1, 2, 3], "“Fear” was read as the curve and “Minutes” was passed over"),
            ("Room,Spook,Minutes\nHall,0,2\nCave,1,5\nAttic,2,4\n", None, "more than one row or column"),
            ("Hall,0,2\nCave,1,5\nAttic,2,4\n", None, "more than one row or column"),
            ("Room,Hall,Cave,Attic,Roof\nFear,0,1,2,3\nMinutes,2,5,4,1\n", [0, 1, 2, 3], "“Minutes” was passed over"),
            ("Room,Fear,Minutes\nHall,low,2\nCave,high,5\nAttic,high,4\n", None, "t.csv:2: “low” is not a number"),
            ("x,y\n0,0\n1,1.5\n2,3\n", CURVE, "“y” was read as the curve and “x” was passed over"),
            ("Room,Value,Tension\nHall,7,0\nCave,2,1.5\nAttic,5,3\n", CURVE, "“Value” was passed over"),
            ("Tension\n1,0\n2,1.5\n3,3\n", CURVE, "column 2 was read as the curve"),
            ("Room,Spook\nHall,0\nCave,1.5\nAttic,3\n", CURVE, ""),
            ("Room,Tension\nHall,0\nCave,1,5\nAttic,3\n", [0, 1, 3], "column 3 was passed over"),
            ("Beat,Spook\n1,0\n2,1.5\n3,3\n", CURVE, ""),
            ("Room,Minutes,Tension\nHall,2,0\nCave,5,1.5\nAttic,4,3\n", CURVE, ""),
        ], self.curve)

    def test_rows_that_are_no_points(self):
        self.check([
            ("units-row.csv", CURVE, "units-row.csv:2: the units were passed over"),
            ("Room,Tension\n,-\nHall,0\nCave,1.5\nAttic,3\n", CURVE, "t.csv:2: the units"),
            ("Tension\n0 to 3\n0\n1.5\n3\n", CURVE, "t.csv:2: the units"),
            ("Room,Fear,Time\n,[0-3],(min)\nHall,0,2\nCave,1.5,5\nAttic,3,4\n", CURVE, "t.csv:2: the units"),
            ("Room,Tension\n,%\nHall,1\nCave,5\n", None, "--rescale"),
            ("Room,Tension\nHall,0-3\nCave,1\nAttic,2\n", None, "t.csv:2: “0-3”"),
            ("grand-total.csv", CURVE, "grand-total.csv:5: the row “Grand Total, 4.5” was passed over"),
            ("Room,Tension\nHall,0\nCave,1.5\nAct 1 Subtotal,1.5\nAttic,3\n", CURVE, "t.csv:4: the row"),
            (ROOMS + "Average tension,1.5\nMax,3\n", CURVE, "t.csv:6: the row"),
            ("No,Room,Tension\n1,Hall,0\n2,Cave,1.5\n3,Attic,3\n,Sum,4.5\n", CURVE, "t.csv:5: the row"),
            ("Room,Hall,Cave,Attic,Total\nTension,0,1.5,3,4.5\n", CURVE, "the column “Total” was passed over"),
            (ROOMS + "Total Darkness,2\n", CURVE + [2], ""),
            ("Min,0\nMid,1.5\nMax,3\n", CURVE, ""),
            (ROOMS + ",4.5\n", CURVE + [4.5], "t.csv:5: the last value was read as a point"),
            ("Tension\n0\n1.5\n\n3\n", CURVE, "t.csv:5: the empty line above"),
            ("Gate,calm\nHall,0\nCave,1.5\nAttic,3\n", CURVE, "t.csv:1: “calm” was taken for part of the header"),
        ], self.curve)

    def test_encodings_and_workbooks(self):
        self.check([
            ("excel-1252.csv", CURVE, "excel-1252.csv:1: this is not Unicode, so it was read as Windows-1252"),
            ("Room,Tension\nКоридор,0\nb,1\n".encode("cp1251"), None, "save the file as UTF-8"),
            ("é,0\n".encode() + b"\xe9,1\n", None, "t.csv:2: this is not Unicode text"),
            ("workbook.xlsx", None, "this is a workbook"),
            (b"{\\rtf1\\ansi 0 1 2}", None, "formatted or packed"),
        ], self.curve)
        self.curve("Entrée “nord”,0\nCœur,1\n".encode("cp1252"))
        self.assertEqual(self.names, ["Entrée “nord”", "Cœur"])
        for name, content in (("a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0"), ("a.ods", b"PK\3\4\0"), ("a.csv", b"PK\3\4\0"),
                              ("a.fods", b"<?xml version='1.0'?>"), ("a.numbers", b"PK\3\4" + bytes(2 << 20))):
            self.assertIn("save the sheet as CSV", self.curve(content, name)[1])

    def test_a_preset_is_read_as_any_curve(self):
        (self.folder / ".local/share/dreadwright/curves").mkdir(parents=True)
        done = self.run_on(ROOMS + "Total,4.5\n", "curve", "--shape", "mine", name=".local/share/dreadwright/curves/mine.csv")
        self.assertNotIn("4.5", done.stdout)
        self.assertIn("mine.csv:5: the row", done.stderr)

    def test_answers(self):
        def sides(heading, answer):
            return f"Sound A,Sound B,{heading}\nwind,scream,{answer}\nwind,creak,{answer}\n"

        self.check([
            ("answers-inverted.csv", "scream", ""),
            ("header-as-sounds.csv", "scream", ""),
            *((sides("Answer", word), "scream", "") for word in ("b", "right", "2", "Second", "Sound B")),
            *((sides("Q1", word), "scream", "column 3 was read as naming the more tense") for word in ("B", "right", "2")),
            (sides("Which is calmer?", "A"), "scream", "column 3 was read as naming the less tense"),
            (sides("Q1", "yes"), None, "column 3 could hold the answers"),
            (sides("Q1", "0"), None, "column 3 could hold the answers"),
            (sides("Ada,Bob", "B,A"), None, "more than one column could hold the answers"),
            (sides("Winner,Loser", "B,A"), "scream", "“Loser” was passed over"),
            (sides("Answer,Votes", "B,7"), "scream", "“Votes” was passed over"),
            (sides("Answer", "#N/A"), None, "t.csv:2: the answer must be"),
            (sides("Answer", "B") + "Total,,2\n", "scream", "t.csv:4: the row"),
            (sides("Scarier?", "B") * 2, "scream", ""),
            ("Pick,Left,Right\nB,wind,scream\nB,wind,creak\n", "scream", "column 1 was read"),
            ("Klang,Gegenklang,Urteil\nwind,scream,B\nwind,creak,B\n", "scream", "column 3 was read"),
            ("#,Sound A,Sound B,Answer\n1,wind,scream,B\n2,wind,creak,B\n", "scream", ""),
            ("B,wind,scream\nB,wind,creak\n", "scream", "column 1 was read"),
            ("wind,scream,,B\nwind,creak,,B\n", "scream", "column 4 was read"),
            ("Calm,Scary\nwind,scream\nwind,creak\n", "scream", "“Scary” were read as the more tense"),
            ("Less scary,More scary\nwind,scream\nwind,creak\n", "scream", ""),
            ("# less tense,more tense\nwind,scream\nwind,creak\n", "scream", "this comment was read as the header"),
            ("Leiser,Lauter\nwind,scream\nwind,creak\n", "wind", "t.csv:1: this row was read as two sounds"),
            ("scream,wind\ncreak,wind\n", "scream", ""),
            ("calm,scary\nscream,calm\nscream,wind\n", "scream", ""),
            ("scream,wind\n#N/A,wind\n", None, "t.csv:2: “#N/A” is a spreadsheet’s error"),
            ("workbook.xlsx", None, "this is a workbook"),
        ], self.tensest)

    def test_tags(self):
        write_tones(self.folder / "audio")
        sounds = sorted((self.folder / "audio").glob("*.wav"))
        for path in [*sounds[1:], *(self.folder / "audio").glob("*.csv")]:
            path.unlink()
        sounds[0].rename(self.folder / "audio/#1 hum.wav")

        def instrument(content):
            done = self.run_on(content, "sounds", "list", "audio", "--json", name="audio/mine.csv")
            return next((word for word in ("flûte", "oboe") if word in done.stdout), ""), done.stderr

        self.check([
            ("#,File,Instrument\n1,#1 hum.wav,oboe\n", "oboe", ""),
            ("File,Instrument\n#1 hum.wav,oboe\n", "oboe", ""),
            ("File;Instrument\n#1 hum;flûte\n".encode("cp1252"), "flûte", "Windows-1252"),
            ("File,Instrument,Scariness\n#1 hum,oboe,70\n", "oboe", "the column “Scariness” was passed over"),
            ("File,Instrument\n1 hum,oboe\n", "", "mine.csv:2: no sound in this folder is called “1 hum”"),
            ("File,Instrument\n#1 hum,flûte\n#1 hum,oboe\n", "oboe", "mine.csv:3: “#1 hum” has an earlier row"),
            ("File,Scariness\n#1 hum,70\n", "", "a table of tags needs a header"),
            ("File;Auteur\n#1 hum;Zoé\n".encode("cp1252"), "", ""),
        ], instrument)

    def test_slips_in_a_document_are_explained(self):
        for text, place, words in (
            ('{\n "a": [1, 2,\n ]\n}\n', "2:12", "no comma after the last item"),
            ('{"a": "x,]",}\n', "1:12", "no comma after the last item"),
            ('{\n "é": "http://x", // why\n "b": 1}\n', "2:19", "cannot hold comments"),
            ('/* why */\n{}\n', "1:1", "cannot hold comments"),
            ('{}\n# why\n', "2:1", "cannot hold comments"),
            ('{"a": 1\n "b": 2}\n', "1:7", "a comma is missing"),
            ('{“a”: 1}\n', "1:2", "straight double quotes"),
            ('{"a": "C:\\sounds"}\n', "1:10", "backslash"),
            ('{"a": nope,}\n', "1:10", "nope"),
        ):
            with self.subTest(text):
                said = self.run_on(text, "info", "{}", name="a.dread").stderr
                self.assertIn(f"a.dread:{place}: this is not valid JSON: ", said)
                self.assertIn(words, said)
