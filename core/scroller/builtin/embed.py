"""Writes the C file behind texts.h: embed.py OUTPUT STYLE..."""
import json
import pathlib
import sys


def literal(path: str) -> str:
    lines = pathlib.Path(path).read_text(encoding="ascii").splitlines()
    return "\n".join("    " + json.dumps(line.strip()) for line in lines) + ",\n"


def main(output: str, *styles: str) -> None:
    pathlib.Path(output).write_text(
        '#include "core/scroller/builtin/texts.h"\n\n'
        "const char *const dw_builtin_style_texts[] = {\n" + "".join(map(literal, styles)) + "};\n",
        encoding="ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
