"""The checks of the source's layout fail on what they are there to find."""
import os
import subprocess
import sys

from programs import ROOT, ProgramTest

TREE = {
    "core/kinds.c": '#include "core/cave/kind.h"\nconst DwKind *const dw_kinds[] = {&dw_cave_kind};\n',
    "core/base/text.h": "",
    "core/draw/picture.h": '#include "core/base/text.h"\n/* Not dw_cave_kind, nor "cave". */\n',
    "core/play/world.c": '#include "core/draw/picture.h"\n',
    "core/cave/kind.h": "extern const DwKind dw_cave_kind;\n",
    "core/cave/kind.c": '#include "core/cave/draw/map.h"\n',
    "core/cave/level.c": "int dw_count_bats(void) {\n}\n",
    "core/cave/draw/map.h": '#include "core/draw/picture.h"\n',
    "core/tower/kind.c": "",
    "ui/cave/view.c": '#include "core/cave/kind.h"\n#include <gtk/gtk.h>\n',
    "ui/window/window.h": "",
    "app/main.c": '#include "ui/window/window.h"\n',
}


def check(script, *arguments):
    return subprocess.run([sys.executable, ROOT / "build-aux" / script, *arguments], text=True, capture_output=True)


class Layering(ProgramTest):
    def check_with(self, planted, *options):
        root = self.folder / str(len(list(self.folder.iterdir())))
        for path, text in {**TREE, **planted}.items():
            (root / path).parent.mkdir(parents=True, exist_ok=True)
            (root / path).write_text(text)
        return check("check-includes", *options, root)

    def test_a_valid_tree_passes(self):
        done = self.check_with({})
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "", ""))

    def test_each_planted_fault_is_found(self):
        for path, line, reason in [
            ("core/base/a.c", '#include "core/draw/picture.h"', "core/base/ lies beneath core/draw/"),
            ("core/base/a.c", '#include "../draw/picture.h"', "path from the top"),
            ("core/cave/a.c", '#include "ui/window/window.h"', "lies beneath ui/"),
            ("core/draw/a.c", "#include <gtk/gtk.h>", "never includes GTK"),
            ("core/play/a.c", '#include "core/cave/kind.h"', "only cave may"),
            ("core/tower/a.c", '#include "core/cave/kind.h"', "only cave may"),
            ("ui/window/a.c", '#include "core/cave/kind.h"', "only cave may"),
            ("app/cli/info.c", '#include "core/cave/kind.h"', "only cave may"),
            ("core/cave/search/a.c", '#include "core/cave/draw/map.h"', "no draw/, play/ or export/"),
            ("core/cave/a.c", '#include "core/draw/picture.h"', "no draw/, play/ or export/"),
            ("core/export/a.c", "bool b = kind == &dw_cave_kind;", "dw_cave_kind belongs to cave"),
            ("core/play/a.h", "struct DwCaveLevel *level;", "DwCaveLevel belongs to cave"),
            ("core/play/a.h", "int dw_count_bats(void);", "dw_count_bats belongs to cave"),
            ("ui/window/a.c", 'int b = strcmp(kind->name, "tower");', "names a kind"),
        ]:
            with self.subTest(path=path, line=line):
                done = self.check_with({path: f"/* one\n * two */\n{line}\n"})
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stderr, f"^{path}:3: .*{reason}")

    def test_circles(self):
        modules = {"core/base/text.c": '#include "core/base/word.h"\n',
                   "core/base/word.h": '#include "core/base/text.h"\n'}
        done = self.check_with(modules, "--circles")
        self.assertEqual((done.returncode, done.stdout), (0, "circle: core/base/text, core/base/word\n"))
        done = self.check_with({**modules, "core/base/text.h": '#include "core/base/word.h"\n'})
        self.assertEqual(done.returncode, 1)
        self.assertIn("headers include each other", done.stderr)

    def test_a_name_that_means_two_things_is_found(self):
        build = os.environ["DW_BUILD"]
        if not os.path.isdir(os.path.join(build, "ui")):
            self.skipTest("this build has no window")
        (self.folder / "clash.h").write_text("typedef int DwWorld;\n")
        done = check("check-headers", build, self.folder / "clash.h")
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "clash.h.*DwWorld")
