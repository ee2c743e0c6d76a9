"""Runs again the cases that were skipped in the last `meson test` of each build folder that is named."""
import json
import pathlib
import re
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from count import report

Result = dict[str, Any]


def selection(stdout: str) -> list[str]:
    """The arguments that choose the skipped cases: paths for GLib, and names for tap.py."""
    cases = re.findall(r"^ok \d+ (?:setUpClass \()?([^\s)]+).*# SKIP", stdout, re.MULTILINE)
    return [word for case in dict.fromkeys(cases) for word in (["-p", case] if case.startswith("/") else [case])]


def skipping_programs(builds: list[str]) -> Iterator[Result]:
    for build in builds:
        for line in pathlib.Path(build, "meson-logs/testlog.json").read_text(encoding="utf-8").splitlines():
            result = json.loads(line)
            if cases := selection(result.get("stdout", "")):
                yield {**result, "command": result["command"] + cases, "folder": build}


def run(program: Result) -> Result:
    done = subprocess.run(program["command"], cwd=program["folder"], env=program["env"], capture_output=True,
                          text=True, errors="replace", timeout=600)
    passed = done.returncode == 0 and re.search(r"^ok ", done.stdout, re.MULTILINE)
    print("OK  " if passed else "FAIL", program["folder"], program["name"], flush=True)
    if not passed:
        print(done.stdout, done.stderr)
    return {"stdout": done.stdout, "result": "OK" if passed else "FAIL"}


with ThreadPoolExecutor(2) as pool:
    results = list(pool.map(run, skipping_programs(sys.argv[1:])))
sys.exit(bool(results) and not report(results))
