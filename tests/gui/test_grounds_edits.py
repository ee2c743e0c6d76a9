import shutil

from PIL import Image

from desktop import WindowTest, wait_for
from programs import ROOT

# Each diagonal has one colour, in turn, so one tile decides all the others.
STRIPES = """<set><tiles><tile name="a"/><tile name="b"/></tiles>
    <neighbors><neighbor left="a" right="b"/></neighbors></set>"""


def changed(before, after):
    return {(x, y) for y, row in enumerate(before["grounds"]["tiles"]) for x, tile in enumerate(row)
            if tile != after["grounds"]["tiles"][y][x]}


class GroundsEdits(WindowTest):
    def setUp(self):
        super().setUp()
        shutil.copy(ROOT / "resources/examples/lonely-graveyard.dread", self.folder / "a.dread")
        self.before = self.read("a.dread")
        self.start("a.dread")
        self.find("Tileset", "label")

    def paint(self, tile, across, down):
        """Paints the cell that lies so far from the middle of the map."""
        self.keys("b")
        self.click(self.middle(tile))
        self.keys("v")
        self.click(self.middle("Level"))  # For the keyboard's focus.
        self.keys("Escape", "b", *["Right" if across > 0 else "Left"] * abs(across), *["Down"] * down, "Return")

    def open_tileset(self, shown):
        self.click(self.middle(shown))
        self.keys("Down", "Return")
        self.choose_file("Open a Tileset", "stripes.xml")

    def test_a_pond_its_repair_and_evolving_keep_the_graveyard(self):
        self.paint("Water", -9, 4)  # The gate at (15, 20).
        flooded = self.save("a.dread")
        self.assertEqual(flooded["grounds"]["tiles"][20][15], "water")
        self.assertEqual(len(changed(self.before, flooded)), 13)
        self.press("Repair")
        repaired = self.save("a.dread")
        self.assertLessEqual(len(changed(flooded, repaired)), 28)
        self.assertAlmostEqual(self.info("a.dread")["agents"]["speedrunner"]["moves"], 103, delta=8)

        self.press("Evolve")
        wait_for(lambda: "•" in self.title(), "the run")
        self.settle()
        evolved = changed(repaired, self.save("a.dread"))
        self.assertTrue(evolved)
        families = {repaired["grounds"]["tiles"][y][x].split()[0] for x, y in evolved}
        self.assertEqual(families & {"wall", "fence", "hedge", "gate", "water", "mausoleum"}, set())

        self.find("Agents", "tab").press()
        self.click(self.middle("Jumpscare"))
        self.find("Hiding Places", "label")

    def test_tilesets_and_spreading_edits_ask_first(self):
        (self.folder / "stripes").mkdir()
        for name, colour in ("a", "olive"), ("b", "grey"):
            Image.new("RGB", (4, 4), colour).save(self.folder / f"stripes/{name}.png")
        (self.folder / "stripes.xml").write_text(STRIPES)
        self.paint("Well", 3, 0)
        self.open_tileset("Graveyard")
        self.wait_for_text("drops 1 locked tile")
        self.assertEqual(self.save("a.dread")["grounds"]["tileset"], "graveyard")
        self.press("Apply")

        self.click(self.middle("Ambient creep"))
        ticked = self.save("a.dread")
        self.assertIn("creep", str(ticked["grounds"]["tileset"]))
        self.open_tileset("stripes")

        self.paint("b" if ticked["grounds"]["tiles"][16][25] == "a" else "a", 1, 0)
        self.wait_for_text("This changes 1536 tiles.")
        self.press("Cancel")
        self.assertEqual(self.save("a.dread"), ticked)
