"""Writes the manual pages and the shells' completions. Usage: write.py CLI VERSION DATE FOLDER"""
import pathlib
import re
import shlex
import sys

from commands import Command, Option, read_commands


def roff(text: str) -> str:
    plain = text.replace("\\", r"\e").replace("-", r"\-")
    return r"\&" + re.sub(r"[^\x00-\x7f]", lambda letter: rf"\[u{ord(letter[0]):04X}]", plain)


def manual_section(command: Command) -> list[str]:
    lines = [f".SS {command.name}", rf"\fBdreadwright\-cli {command.name}\fR {roff(f'[OPTION…] {command.operands}'.strip())}",
             ".PP", roff(command.description or f"{command.summary}.")]
    for action in command.actions:
        lines += [".TP", rf"\fB{roff(action.name)}\fR {roff(action.operands)}", roff(action.summary)]
    for option in command.options:
        if option.long != "--help":
            names = ", ".join(rf"\fB{roff(name)}\fR" for name in (option.short, option.long) if name)
            lines += [".TP", names + (rf" \fI{roff(option.value)}\fR" if option.value else ""), roff(option.summary)]
    return lines


def bash_case(command: Command) -> list[str]:
    lines = [f"  '{command.name} '*)",
             f"    actions={shlex.quote(' '.join(action.name for action in command.actions))}",
             f"    options={shlex.quote(' '.join(option.long for option in command.options))}",
             "    case $prev in"]
    for option in command.options:
        if option.value:
            reply = "_filedir" if option.takes_path else f"_dreadwright_offer {shlex.quote(' '.join(option.choices))}"
            lines.append(f"    {'|'.join(filter(None, (option.short, option.long)))}) {reply}; return ;;")
    return lines + ["    esac", "    ;;"]


def zsh_option(option: Option) -> list[str]:
    summary = re.sub(r"([][:\\])", r"\\\1", option.summary)
    reply = "_files" if option.takes_path else f"({' '.join(option.choices)})" if option.choices else " "
    value = f":{option.value}:{reply}" if option.value else ""
    names = filter(None, (option.short, option.long + ("=" if option.value else "")))
    return [shlex.quote(f"*{name}[{summary}]{value}") for name in names]


def zsh_case(command: Command) -> list[str]:
    words = [word for option in command.options for word in zsh_option(option)]
    if " " in command.name:
        words.append("'1:action: '")
    if command.actions:
        words.append(shlex.quote(f"1:action:({' '.join(action.name for action in command.actions)})"))
    if command.operands:
        words.append("'*:file:_files'")
    return [f"'{command.name} '*)", "  _arguments \\\n    " + " \\\n    ".join(words), "  ;;"]


def fish_lines(command: Command) -> list[str]:
    inside = ["-n", "; and ".join(f"__fish_seen_subcommand_from {word}" for word in command.name.split())]
    rules = [] if " " in command.name else [["-n", "__fish_use_subcommand", "-f", "-a", command.name, "-d", command.summary]]
    rules += [[*inside, "-n", "__fish_is_nth_token 2", "-f", "-a", action.name, "-d", action.summary] for action in command.actions]
    for option in command.options:
        value = [] if not option.value else ["-r", "-F"] if option.takes_path else ["-x", "-a", " ".join(option.choices)]
        rules.append([*inside, *(["-s", option.short[1]] if option.short else []), "-l", option.long[2:], *value, "-d", option.summary])
    return [shlex.join(["complete", "-c", "dreadwright-cli", *rule]) for rule in rules]


def main(program: str, version: str, date: str, folder: str) -> None:
    commands = read_commands(program)
    outer = [command for command in commands if " " not in command.name]
    inner_first = sorted(commands, key=outer.__contains__)
    fields = {"VERSION": version, "DATE": date, "NAMES": " ".join(command.name for command in outer),
              "SUMMARIES": " ".join(shlex.quote(f"{command.name}:{command.summary}") for command in outer)}
    for output, template, describe, order in [
        ("dreadwright.1", "dreadwright.1.in", manual_section, []),
        ("dreadwright-cli.1", "dreadwright-cli.1.in", manual_section, commands),
        ("dreadwright-cli", "completion.bash.in", bash_case, inner_first),
        ("_dreadwright-cli", "completion.zsh.in", zsh_case, inner_first),
        ("dreadwright-cli.fish", "completion.fish.in", fish_lines, commands),
    ]:
        fields["COMMANDS"] = "\n".join(line for command in order for line in describe(command))
        text = pathlib.Path(__file__).with_name(template).read_text(encoding="utf-8")
        pathlib.Path(folder, output).write_text(re.sub(r"@([A-Z]+)@", lambda field: fields[field[1]], text), encoding="utf-8")


main(*sys.argv[1:])
