"""Adds up the TAP results in Meson's test logs. A program that failed without saying where counts once."""
import json
import sys
from collections.abc import Iterable
from typing import Any


def report(programs: Iterable[dict[str, Any]]) -> bool:
    """Prints the totals, and returns whether some tests passed and none failed."""
    passed = failed = skipped = 0
    for program in programs:
        lines = program.get("stdout", "").splitlines()
        oks = [line for line in lines if line.startswith("ok ")]
        skips = [line for line in oks if "# SKIP" in line]
        for line in skips:
            print("skipped:", line.split(" ", 2)[2])
        passed += len(oks) - len(skips)
        skipped += len(skips)
        failed += max(sum(line.startswith("not ok") for line in lines), program["result"] not in ("OK", "SKIP"))
    print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
    return passed > 0 and failed == 0


if __name__ == "__main__":
    sys.exit(not report(json.loads(line) for log in sys.argv[1:] for line in open(log, encoding="utf-8")))
