"""Writes the C file behind texts.h: embed.py OUTPUT FILE..."""
import json
import pathlib
import sys


def literal(path: pathlib.Path) -> str:
    lines = path.read_text(encoding="ascii").splitlines(keepends=True)
    return "\n".join("    " + json.dumps(line.lstrip()) for line in lines) + ",\n"


def table(name: str, paths: list[pathlib.Path], suffix: str) -> str:
    texts = "".join(literal(path) for path in paths if path.suffix == suffix)
    return f"\nconst char *const {name}[] = {{\n{texts}    0,\n}};\n"


def main(output: pathlib.Path, *paths: pathlib.Path) -> None:
    output.write_text('#include "core/scroller/builtin/texts.h"\n'
                      + table("dw_builtin_style_texts", list(paths), ".dreadstyle")
                      + table("dw_builtin_level_texts", list(paths), ".txt"), encoding="ascii")


if __name__ == "__main__":
    main(*map(pathlib.Path, sys.argv[1:]))
