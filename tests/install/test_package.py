"""Installs the Debian package on this machine, uses it as a user who is not root, and removes it. Needs root."""
import json
import os
import pathlib
import pwd
import shutil
import signal
import subprocess
import tempfile
import unittest

from desktop import wait_for, xdo
from programs import BUILD, ROOT

APP_ID = "org.dreadwright.Dreadwright"
SHARE = pathlib.Path("/usr/share")
NOBODY = pwd.getpwnam("nobody")
LANGUAGES = [word for line in (ROOT / "po/LINGUAS").read_text().splitlines() for word in line.partition("#")[0].split()]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}"
    return done.stdout


def remove_package(files):
    run("dpkg", "--purge", "dreadwright")
    assert not [path for path in files if path.exists()]


class Package(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # Container images leave out manuals and translations unless they are asked for.
        run("dpkg", "--path-include=*", "--install", os.environ["DW_PACKAGE"])
        files = [path for path in map(pathlib.Path, run("dpkg", "--listfiles", "dreadwright").splitlines()) if path.is_file()]
        cls.addClassCleanup(remove_package, files)

    def setUp(self):
        self.home = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory(prefix="dread user ")))
        shutil.chown(self.home, NOBODY.pw_uid)
        self.environment = {"HOME": str(self.home), "XDG_RUNTIME_DIR": str(self.home), "PATH": "/usr/bin:/bin", "LC_ALL": "C.UTF-8",
                            "DISPLAY": os.environ["DISPLAY"], "GTK_A11Y": "none", "GIO_USE_VFS": "local",
                            "DBUS_SESSION_BUS_ADDRESS": "disabled:"}
        self.as_user = {"user": NOBODY.pw_uid, "group": NOBODY.pw_gid, "extra_groups": [], "cwd": self.home, "env": self.environment}

    def cli(self, *arguments):
        return run("dreadwright-cli", *arguments, **self.as_user)

    def test_desktop_and_appstream_files_are_valid(self):
        self.assertEqual(run("desktop-file-validate", SHARE / f"applications/{APP_ID}.desktop"), "")
        metainfo = SHARE / f"metainfo/{APP_ID}.metainfo.xml"
        run("appstreamcli", "validate", "--no-net", metainfo)
        self.assertIn(f'<release version="{self.cli("--version").split()[1]}"', metainfo.read_text())
        self.assertTrue((SHARE / f"icons/hicolor/scalable/apps/{APP_ID}.svg").is_file())

    def test_the_command_line_makes_and_exports_each_kind(self):
        for kind, command in {"manor": ["manor"], "grounds": ["grounds"], "scroller": ["voices", "complete"]}.items():
            self.cli(*command, "--shape", "v", "-o", "a.dread")
            self.assertEqual(json.loads(self.cli("info", "a.dread", "--json"))["kind"], kind)
            self.cli("export", "a.dread", "-o", f"{kind}.png")
            self.assertEqual((self.home / f"{kind}.png").read_bytes()[:4], b"\x89PNG")

    def test_the_desktop_opens_a_document_and_settings_survive(self):
        self.cli("manor", "--shape", "v", "-o", "my house.dread")
        self.assertIn("application/x-dreadwright", run("gio", "info", "-a", "standard::content-type", "my house.dread", **self.as_user))
        settings = self.home / ".config/dreadwright/settings.ini"
        run("mkdir", "-p", settings.parent, **self.as_user)
        run("tee", settings, input=(ROOT / "tests/install/settings.ini").read_text(), **self.as_user)
        with tempfile.TemporaryFile("w+") as log:
            opener = subprocess.Popen(["gio", "open", "my house.dread"], stdout=log, stderr=log, start_new_session=True, **self.as_user)
            self.addCleanup(os.killpg, opener.pid, signal.SIGKILL)
            self.assertEqual(opener.wait(), 0)
            window = wait_for(lambda: xdo("search", "--onlyvisible", "--name", "Dreadwright"), "the window")
            self.assertEqual(os.readlink(f"/proc/{xdo('getwindowpid', window)}/exe"), "/usr/bin/dreadwright")
            wait_for(lambda: "my%20house.dread" in settings.read_text(), "the document to open")
            for kept in ["theme='light'", "volume=0.5", "file:///levels/old.dread"]:
                self.assertIn(kept, settings.read_text())
            log.seek(0)
            self.assertEqual(log.read(), "")

    def test_sounds_are_the_bank(self):
        def tags(*folder):
            sounds = json.loads(self.cli("sounds", "list", *folder, "--json"))
            return {sound["name"]: [sound[tag] for tag in ("instrument", "note", "octave", "suspense")] for sound in sounds}
        self.assertEqual(tags(SHARE / "dreadwright/sounds"), tags())

    def test_the_tileset_teaches_new_grounds(self):
        self.cli("grounds", "--tileset", SHARE / "dreadwright/tilesets/graveyard.tmx", "--curve", "0,1,2", "-o", "a.dread")
        self.assertTrue(json.loads((self.home / "a.dread").read_text())["grounds"]["tileset"]["images"])

    def test_examples_are_sound_levels(self):
        examples = list((ROOT / "resources/examples").glob("*.dread"))
        self.assertTrue(examples)
        for example in examples:
            self.assertEqual(json.loads(self.cli("info", SHARE / "dreadwright/examples" / example.name, "--json"))["problems"], [])

    def test_manual_pages_and_completions_are_where_they_are_looked_for(self):
        for program in ["dreadwright", "dreadwright-cli"]:
            self.assertTrue((SHARE / f"man/man1/{program}.1.gz").is_file())
            self.assertTrue((SHARE / "bash-completion/completions" / program).is_file())
            self.assertTrue(run(program, "--version", **self.as_user).startswith(f"{program} "))

    @unittest.skipUnless(LANGUAGES, "there are no translations")
    def test_translations_are_found_installed_and_in_the_build(self):
        run("localedef", "-i", "en_GB", "-f", "UTF-8", self.home / "en_GB.UTF-8")
        english = self.cli("export", "--help")
        for language in LANGUAGES:
            self.environment.update(LOCPATH=str(self.home), LC_ALL="en_GB.UTF-8", LANGUAGE=language)
            translated = self.cli("export", "--help")
            self.assertIn("Write a level", english)
            self.assertNotIn("Write a level", translated)
            self.assertEqual(run(BUILD / "app/dreadwright-cli", "export", "--help", env=self.environment), translated)
