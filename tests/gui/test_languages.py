from desktop import WindowTest, wait_for, xdo
from languages import environment, translator
from programs import ROOT

EXAMPLES = ("journey", "slasher-graveyard", "night-run")
INTENT_PANE = 264
DETAILS_PANE = 312


class Layout(WindowTest):
    # Measured once. In a wide font English, too, needs more than a pane's least width.
    english = {}

    def measure(self, example, env, translate):
        """The widths of the two side panes, after checking that the window can be 1024x640."""
        self.start(ROOT / f"resources/examples/{example}.dread", env=env)
        self.find(translate("Evolve"), "button")
        x, _, width, _ = self.box(translate("Tension curve"))
        left, _, whole, _ = self.box(self.title())
        panes = x - left - 1, left + whole - x - width - 1
        xdo("windowsize", self.window, 1024, 640)
        wait_for(lambda: "1024x640" in xdo("getwindowgeometry", self.window), "the window to shrink", seconds=10)
        self.program.kill()
        return panes

    def check(self, language):
        for example in EXAMPLES:
            with self.subTest(example=example):
                if example not in self.english:
                    self.english[example] = self.measure(example, {}, str)
                left, right = self.measure(example, environment(language), translator(language))
                self.assertIn(left, range(INTENT_PANE, self.english[example][0] + 1))
                self.assertIn(right, range(DETAILS_PANE, self.english[example][1] + 1))

    def test_german(self):
        self.check("de")

    def test_spanish(self):
        self.check("es")
