import re
import subprocess

from programs import BUILD, ProgramTest

MANUAL = BUILD / "resources/manual"
COMMANDS = "manor,grounds,voices,voices split,voices train,voices complete,frame,curve,info,export,sounds,experiment".split(",")


class Manual(ProgramTest):
    def options(self, command):
        listed = self.cli(*command.split(), "--help").partition("Help Options:")[2]
        return set(re.findall(r"^  (?:-., )?(--[\w-]+)", listed, re.MULTILINE))

    def offers(self, line):
        """What Bash would offer for a Tab at the end of the line."""
        script = """. /usr/share/bash-completion/bash_completion; . "$0"; compopt() { :; }
            COMP_LINE=$1 COMP_POINT=${#1}; shift; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
            _dreadwright_cli; printf '%s\\n' "${COMPREPLY[@]}" """
        line = f"dreadwright-cli {line}"
        return set(subprocess.check_output(["bash", "-c", script, MANUAL / "dreadwright-cli", line, *line.split(" ")],
                                           cwd=self.folder, text=True).split())

    def page(self, name):
        done = subprocess.run(["groff", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=300n", MANUAL / name], capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def test_pages_have_every_command_and_option(self):
        sections = dict(re.findall(r"^   (\w[\w ]*)\n((?:(?: {7}.*)?\n)+)", self.page("dreadwright-cli.1"), re.MULTILINE))
        self.assertLessEqual(set(COMMANDS), set(sections))
        for command, section in sections.items():
            self.assertLessEqual(self.options(command) - {"--help"}, set(re.findall(r"--[\w-]+", section)), command)
        self.assertIn("settings.ini", self.page("dreadwright.1"))

    def test_bash_offers_commands_options_and_values(self):
        self.assertLessEqual({command.split()[0] for command in COMMANDS}, self.offers(""))
        for command in COMMANDS:
            self.assertEqual(self.offers(f"{command} --"), self.options(command))
        self.assertLessEqual({"split", "train", "complete"}, self.offers("voices "))
        self.assertEqual(self.offers("sounds r"), {"rank", "render"})
        self.assertIn("curves", self.offers("experiment "))
        self.assertEqual(self.offers("manor --shape "), {"v", "inverse-v", "wave", "linear"})
        self.assertEqual(self.offers("manor --method "), {"default", "paper"})
        self.assertEqual(self.offers("export a.dread --theme "), {"dark", "light"})
        self.assertEqual(self.offers("manor --seed "), set())
        self.write("house.dread", {})
        self.assertEqual(self.offers("manor --from h"), {"house.dread"})
        self.assertEqual(self.offers("info h"), {"house.dread"})
