import re
import xml.etree.ElementTree as ElementTree

from languages import LOCALES, environment, translator
from programs import ROOT, ProgramTest

PLAIN = {"LC_ALL": "C"}
LEVELS = sorted((ROOT / "core/scroller/builtin/levels").iterdir())[:2]
ANSWERS = ROOT / "tests/sound/samples/answers.csv"
BRIEFLY = ("--population", 8, "--generations", 2)
RECORDINGS = (".wav", ".flac", ".ogg")
QUICKLY = {".png": ("--width", 400), **dict.fromkeys((".tmx", ".glb", ".csv"), ("--no-sounds",))}


class Messages(ProgramTest):
    def test_every_language_is_tested(self):
        self.assertEqual((ROOT / "po/LINGUAS").read_text().split(), list(LOCALES))

    def test_help_errors_plurals_and_numbers_are_translated(self):
        self.cli("manor", "--curve", "1,0.5", "-o", "a.dread")
        expected = {"de": ("Aufruf: dreadwright-cli BEFEHL", "es gibt keinen Befehl „x“", r"\d Räume", "Mittlerer Fehler 0,000"),
                    "es": ("Uso: dreadwright-cli ORDEN", "no existe la orden «x»", r"\d salas", "Error medio 0,000")}
        for language, (usage, error, rooms, fit) in expected.items():
            env = environment(language)
            self.assertIn(usage, self.cli("--help", env=env))
            self.assertIn(error, self.cli("x", status=2, env=env))
            self.assertRegex(self.cli("info", "a.dread", env=env), f"(?s){rooms}.*{fit}")

    def test_no_two_entries_of_a_menu_share_a_mnemonic(self):
        def labels(menu):
            for child in menu:
                if child.tag == "section":
                    yield from labels(child)
                yield from (label.text for label in child.findall("attribute[@name='label']"))

        menus = {f"{path.name} {menu.get('id')}": list(labels(menu)) for path in ROOT.glob("ui/**/*.ui")
                 for menu in ElementTree.parse(path).iter() if menu.tag in ("menu", "submenu")}
        # Each kind of level adds its own entries to the main menu.
        for path in ROOT.glob("ui/*/bench.c"):
            menus[path.parent.name] = menus["window.ui main_menu"] + re.findall(r'_\("([^"]*_[^"]*)"\)', path.read_text())
        self.assertIn("_Lock Layout", menus["manor"])
        for language in LOCALES:
            translate = translator(language)
            for name, menu in menus.items():
                with self.subTest(language=language, menu=name):
                    keys = [translate(label).partition("_")[2][:1].lower() for label in menu if "_" in label]
                    self.assertRegex("".join(keys), f"^[a-z]{{{len(keys)}}}$")
                    self.assertCountEqual(keys, set(keys))


class Files(ProgramTest):
    def assert_same_in_every_language(self, commands, at_least):
        """Runs the commands in a folder for each locale, and compares the files and the JSON printed."""
        def results(name, env):
            self.folder = top / name
            self.folder.mkdir()
            printed = {command: self.cli(*command, env=env) for command in commands}
            return {command: text for command, text in printed.items() if "--json" in command} | {
                path.relative_to(self.folder): path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

        top = self.folder
        plain = results("plain", PLAIN)
        self.assertGreaterEqual(len(plain), at_least)
        for language in LOCALES:
            other = results(language, environment(language))
            self.assertEqual([name for name in plain | other if plain.get(name) != other.get(name)], [], language)

    def check_kind(self, generator, recording):
        """Every format of a kind of level, but of the recordings, which are slow, only one."""
        generate = (*generator, "--curve", "0.25,1.5", "-o", "a.dread")
        self.cli(*generate)
        extensions = re.findall(r" (\.[\w.-]+)", self.cli("export", "a.dread", "-o", "a", status=1))
        self.assertIn(".pdf", extensions)
        exports = [("export", "a.dread", *QUICKLY.get(extension, ()), "-o", f"a{extension}")
                   for extension in extensions if extension == recording or not extension.endswith(RECORDINGS)]
        self.assert_same_in_every_language([generate, ("info", "a.dread", "--json"), ("curve", "a.dread", "--level", "-o", "curve.csv"),
                                            ("export", "a.dread", "--players", "-o", "players.pdf"), *exports], len(exports) + 4)

    def test_a_manor_and_its_exports(self):
        self.check_kind(("manor", "--size", "8x6"), ".flac")

    def test_grounds_and_their_exports(self):
        self.check_kind(("grounds", "--size", "8x8"), ".ogg")

    def test_a_side_scroller_and_its_exports(self):
        self.check_kind(("voices", "complete", "--size", "24x14"), ".wav")

    def test_styles_curves_and_reports(self):
        self.assert_same_in_every_language([
            ("voices", "train", *LEVELS, *BRIEFLY, "--csv", "fitness.csv", "--plot", "fitness.svg", "-o", "a.dreadstyle"),
            ("voices", "evaluate", *LEVELS, *BRIEFLY, "--json"),
            ("voices", "split", LEVELS[0], "--json"),
            ("frame", "rest and surprise", "--json"),
            ("manor", "--frame", "cliffhanger", "--rooms", 4, "--draft", "-o", "framed.dread"),
            *(("curve", "--shape", "wave", "-o", f"wave.{extension}") for extension in ("csv", "tsv", "txt")),
            ("sounds", "list", "--json"),
            ("sounds", "rank", ANSWERS, "--json", "-o", "merged.csv")], 12)

    def test_experiments(self):
        self.assert_same_in_every_language([("experiment", name, "--trials", 1, "-o", name) for name in ("range-scroller", "tileterror")], 6)
