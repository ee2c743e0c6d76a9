"""Asks the command line for its commands and options, so that what is made from them cannot go stale."""
import dataclasses
import os
import re
import subprocess

FOLDER_VALUES = {"DIR"}
FILE_VALUES = {"FILE", "OUT", "DOC", "PATH", "PAIRS.csv", "MODEL", "STYLE", "LEVEL"}


@dataclasses.dataclass
class Option:
    short: str  # "-o", or ""
    long: str
    value: str  # what the help calls its value; "" if it takes none
    summary: str

    @property
    def takes_path(self) -> bool:
        return self.value in FILE_VALUES | FOLDER_VALUES

    @property
    def choices(self) -> list[str]:
        """The names in a summary such as "A curve: v, wave (the default), or paper for the published one"."""
        listing = re.sub(r" \(.*?\)|, the default(?=,)", "", self.summary).split(": ")[-1]
        names = [match[1] for piece in re.split(r",? or |[,;] ", listing) if (match := re.fullmatch(r"([a-z-]+)( for .*)?", piece))]
        return names if self.value == "NAME" and len(names) > 1 else []


@dataclasses.dataclass
class Action:
    """A word that follows a command, such as the "list" of "sounds list"."""

    name: str
    operands: str
    summary: str


@dataclasses.dataclass
class Command:
    name: str
    summary: str
    operands: str
    description: str
    actions: list[Action]
    options: list[Option]


def ask(program: str, *words: str) -> str:
    environment = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "C"}
    return subprocess.run([program, *words], env=environment, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def read_command(program: str, name: str, summary: str) -> Command:
    head, tail = ask(program, *name.split(), "--help").split("Help Options:")
    _, usage, *lines = head.splitlines()
    body = "\n".join(lines)
    # An action's summary is either beside it or on the line below.
    actions = re.findall(r"^  ([a-z][a-z-]*)((?: \S+)*)(?: {2,}|\n {4,})(.+)", body, re.MULTILINE)
    options = re.findall(r"^  (?:(-\w), )?(--[\w-]+)(?:=(\S+))? +(.+)", tail, re.MULTILINE)
    called, _, operands = usage.partition("[OPTION…]")
    return Command(" ".join(called.split()[1:]), summary, operands.strip(), " ".join(re.findall(r"^\S.*", body, re.MULTILINE)),
                   [Action(*map(str.strip, action)) for action in actions], [Option(*option) for option in options])


def read_commands(program: str) -> list[Command]:
    """Every command, each followed by those of its actions that have options of their own, such as "voices split"."""
    commands = []
    for name, summary in re.findall(r"^  (\S+) +(.+)", ask(program, "--help"), re.MULTILINE):
        command = read_command(program, name, summary)
        inner = [read_command(program, f"{name} {action.name}", action.summary) for action in command.actions]
        commands += [command, *(each for each in inner if each.name != name)]
    return commands
