"""What ./run says on systems whose packages it cannot install, and how CI runs skipped tests again."""
import json
import shutil
import subprocess
import sys

from programs import ROOT, ProgramTest


class OtherSystems(ProgramTest):
    def run_on(self, release, tools=(), missing_library=""):
        """Runs ./run --build with this os-release, and a PATH of stand-ins that note their use."""
        (self.folder / "os-release").write_text(release)
        path = self.folder / "bin"
        shutil.rmtree(path, ignore_errors=True)
        path.mkdir()
        for name in "dirname", "basename":
            (path / name).symlink_to(shutil.which(name))
        for name in tools:
            test = f'case "$*" in *{missing_library}*) exit 1; esac' if missing_library else ""
            (path / name).write_text(f"#!/bin/sh\necho {name} >>used\n{test}\n")
            (path / name).chmod(0o755)
        return subprocess.run([shutil.which("bash"), ROOT / "run", "--build"], cwd=self.folder, text=True,
                              capture_output=True, env={"PATH": str(path), "DW_OS_RELEASE": "./os-release"})

    def test_each_system_is_told_its_own_packages(self):
        fedora, arch = r"sudo dnf install .*libadwaita-devel.*kiss-fft-devel", r"sudo pacman -S .*libsoxr.*\n.*kissfft"
        for release, advice in [("ID=fedora", fedora), ('ID=nobara\nID_LIKE="rhel centos fedora"', fedora),
                                ("ID=arch", arch), ("ID=manjaro\nID_LIKE=arch", arch),
                                ("ID=archer", "equivalents of Debian's .*libgtk-4-dev"), ("", "equivalents")]:
            with self.subTest(release):
                done = self.run_on(release)
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stderr, advice)

    def test_apt_is_left_alone_on_fedora(self):
        self.assertIn("dnf", self.run_on("ID=fedora", ["apt-get", "dpkg-query", "sudo"]).stderr)
        self.assertFalse((self.folder / "used").exists())

    def test_it_builds_only_once_everything_is_there(self):
        tools = ["cc", "meson", "ninja", "msgfmt", "pkg-config"]
        self.assertIn("pacman", self.run_on("ID=arch", tools[1:]).stderr)
        self.assertIn("pacman", self.run_on("ID=arch", tools, missing_library="soxr").stderr)
        self.assertNotIn("ninja", (self.folder / "used").read_text())
        self.assertEqual(self.run_on("ID=arch", tools).returncode, 0)
        self.assertIn("ninja", (self.folder / "used").read_text())


class Skipped(ProgramTest):
    def test_only_skipped_cases_run_again_and_can_fail(self):
        (self.folder / "test_some.py").write_text(
            "import os, unittest\n"
            "class Some(unittest.TestCase):\n"
            "    def test_plain(self): pass\n"
            "    @unittest.skipUnless(os.path.exists('data'), 'no data')\n"
            "    def test_data(self): self.assertTrue(os.path.getsize('data'))\n")
        command = [sys.executable, "-B", str(ROOT / "tests/tap.py"), "test_some.py"]
        stdout = subprocess.run(command, cwd=self.folder, capture_output=True, text=True).stdout
        (self.folder / "meson-logs").mkdir()
        (self.folder / "meson-logs/testlog.json").write_text(
            json.dumps({"name": "some", "command": command, "env": {}, "stdout": stdout}))
        for data, status, totals in ("good", 0, "1 passed, 0 failed"), ("", 1, "0 passed, 1 failed"):
            (self.folder / "data").write_text(data)
            done = subprocess.run([sys.executable, "-B", ROOT / "tests/run_skipped.py", self.folder],
                                  capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stdout.splitlines()[-1]), (status, totals))
