"""Where the programs are, and a test case that runs the command line in a folder of its own."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = pathlib.Path(os.environ.get("DW_BUILD", ROOT / "build"))
SAMPLES = ROOT / "tests/document/samples"
SHARED = ROOT.parent / "shared"


def needs_shared(name):
    return unittest.skipUnless((SHARED / name).exists(), f"../shared/{name} is absent")


class ProgramTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory(prefix="dread ")))

    def cli(self, *arguments, status=0, env=None):
        done = subprocess.run([BUILD / "app/dreadwright-cli", *map(str, arguments)], cwd=self.folder,
                              capture_output=True, text=True, env={**os.environ, "LC_ALL": "C.UTF-8", **(env or {})})
        self.assertEqual(done.returncode, status, done.stderr)
        if status == 0:
            self.assertEqual(done.stderr, "")
        return done.stdout if status == 0 else done.stderr

    def read(self, name):
        return json.loads((self.folder / name).read_text(encoding="utf-8"))

    def write(self, name, document):
        (self.folder / name).write_text(json.dumps(document), encoding="utf-8")

    def info(self, name):
        return json.loads(self.cli("info", name, "--json"))
