"""Writes the graveyard as a Tiled tileset, with a map that shows how it fits. Usage: write-tilesets.py CLI FOLDER"""
import pathlib
import shutil
import subprocess
import sys
import tempfile


def main(program: str, folder: pathlib.Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        document = pathlib.Path(scratch, "graveyard.dread")
        subprocess.check_output([program, "grounds", "--shape", "wave", "--size", "64x64", "-o", document])
        subprocess.check_output([program, "export", document, "--no-sounds", "-o", folder / "graveyard.tmx"])


main(sys.argv[1], pathlib.Path(sys.argv[2]))
