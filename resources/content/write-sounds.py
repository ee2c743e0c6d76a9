"""Writes the built-in bank as Ogg loops, with a table of their tags. Usage: write-sounds.py CLI FOLDER"""
import concurrent.futures
import csv
import json
import os
import pathlib
import shutil
import subprocess
import sys

TAGS = ["instrument", "note", "octave", "suspense"]


def main(program: str, folder: pathlib.Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    sounds = json.loads(subprocess.check_output([program, "sounds", "list", "--json"]))
    commands = [[program, "sounds", "render", sound["name"], "-o", folder / f"{sound['name']}.ogg"] for sound in sounds]
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(subprocess.check_output, commands))
    with (folder / "dreadwright-tags.csv").open("w", encoding="utf-8", newline="") as table:
        rows = [[f"{sound['name']}.ogg", *(sound[tag] for tag in TAGS)] for sound in sounds]
        csv.writer(table, lineterminator="\n").writerows([["file", *TAGS], *rows])


main(sys.argv[1], pathlib.Path(sys.argv[2]))
