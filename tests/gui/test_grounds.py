from PIL import Image

from desktop import WindowTest, wait_for, xdo

SIDE = 20


def locked_cells(document):
    return {(x + i, y) for x, y, length in document["grounds"].get("locks", []) for i in range(length)}


class Grounds(WindowTest):
    def setUp(self):
        super().setUp()
        self.write("a.dread", {"format": "dreadwright", "version": 1, "kind": "grounds", "intent": {"curve": [0, 1, 2]},
                               "grounds": {"tiles": [["grass"] * SIDE] * SIDE, "start": [0, 10], "goal": [19, 10]}})
        self.start("a.dread")
        self.find("Tileset", "label")
        self.level = self.box("Level")

    def at(self, x, y):
        left, top, width, height = self.level
        scale = min(width - 136, height - 8) / (SIDE + 1.2) // 1
        return left + 20 + width / 2 + (x + 0.5 - SIDE / 2) * scale, top + 4 + height / 2 + (y + 0.5 - SIDE / 2) * scale

    def test_paint_stamp_evolve_regenerate_and_undo(self):
        self.keys("b")
        self.drag(self.at(6, 6), self.at(12, 6))
        self.keys("s")
        self.click(self.at(10.5, 14.5))
        painted = self.save("a.dread")
        tiles = painted["grounds"]["tiles"]
        self.assertEqual(tiles[6][7:12], ["path 5"] * 5)
        self.assertEqual((tiles[13][9], tiles[16][12]), ("mausoleum", "mausoleum 15"))
        kept = {(x, 6) for x in range(6, 13)} | {(x, y) for x in range(9, 13) for y in range(13, 17)}
        self.assertEqual(locked_cells(painted), kept)

        self.keys("v")
        self.drag(self.curve_point(0, 0.5, 3), self.curve_point(2, 2.5, 3))
        self.settle()
        evolved = self.save("a.dread")
        family = lambda document, x, y: document["grounds"]["tiles"][y][x].split()[0]
        self.assertEqual([family(evolved, *cell) for cell in kept], [family(painted, *cell) for cell in kept])
        info = self.info("a.dread")
        self.assertEqual((info["intended"], info["problems"]), ([0.5, 1.5, 2.5], []))
        self.assertLess(info["error"], 0.25)

        self.keys("r")
        self.drag(self.at(14, 3), self.at(16, 9), self.at(18, 17))
        self.find("5 × 15", "label")
        self.keys("ctrl+g")
        wait_for(lambda: "•" in self.title(), "the area to be regenerated")
        after = self.save("a.dread")["grounds"]["tiles"]
        changed = {(x, y) for x in range(SIDE) for y in range(SIDE) if after[y][x] != evolved["grounds"]["tiles"][y][x]}
        self.assertTrue(changed)
        self.assertEqual({(x, y) for x, y in changed if not (14 <= x <= 18 and 3 <= y <= 17)}, set())
        self.keys("ctrl+z", "ctrl+z")
        self.assertEqual(self.save("a.dread"), painted)

    def test_the_agents_table_a_suggestion_and_the_playtest(self):
        self.find("Agents", "tab").press()
        # Nineteen steps east, over bare grass.
        wait_for(lambda: self.find("Speedrunner").description().startswith("19 moves, slasher 0.00"), "the agents' table")
        self.keys("F5")
        self.wait_for_text("Playtest: ")
        xdo("keydown", "Right")
        self.addCleanup(xdo, "keyup", "Right")
        self.wait_for_text("You Made It")
        xdo("keyup", "Right")
        self.keys("Escape", "alt+2")
        self.press("Suggestion 1")
        self.save("a.dread")
        self.assertLess(self.info("a.dread")["error"], 0.25)

    def test_a_tileset_of_ones_own_and_its_features(self):
        (self.folder / "moor").mkdir()
        for name, colour in ("heath", "olive"), ("cairn", "grey"):
            Image.new("RGB", (4, 4), colour).save(self.folder / f"moor/{name}.png")
        (self.folder / "moor.xml").write_text("""<set><tiles><tile name="heath" weight="5"/><tile name="cairn"/></tiles>
            <neighbors><neighbor left="heath" right="heath"/><neighbor left="heath" right="cairn"/></neighbors></set>""")
        self.click(self.middle("Graveyard"))
        self.keys("Down", "Return")
        self.choose_file("Open a Tileset", "moor.xml")
        self.find("moor", "label")
        self.find("Tiles", "tab").press()
        self.find("heath", "label")  # The brush moves on to the commonest tile.
        self.click(self.middle("cairn"))
        self.click(self.middle("Ambient creep"))
        grounds = self.save("a.dread")["grounds"]
        self.assertEqual({name for row in grounds["tiles"] for name in row}, {"heath", "cairn"})
        self.assertEqual([tile["name"] for tile in grounds["tileset"]["tiles"] if "creep" in str(tile)], ["cairn"])
