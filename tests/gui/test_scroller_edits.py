from desktop import WindowTest

WIDTH, HEIGHT = 60, 16
FLAT = ["-" * WIDTH] * 13 + ["-M" + "-" * (WIDTH - 4) + "F-"] + ["X" * WIDTH] * 2


def cells(rows, character):
    """Columns and heights."""
    return {(x, len(rows) - y) for y, row in enumerate(rows) for x, cell in enumerate(row) if cell == character}


class ScrollerEdits(WindowTest):
    def open_level(self, rows):
        self.write("a.dread", {"format": "dreadwright", "version": 1, "kind": "scroller",
                               "intent": {"curve": [0, 2, 1]}, "scroller": {"rows": rows}})
        self.start("a.dread")
        self.wait_for_text("Lanes: ")
        self.keys("ctrl+0")

    def rows(self):
        return self.save("a.dread")["scroller"]["rows"]

    def cell_point(self, x, height):
        """In a view of the whole level, which stands on the first lane."""
        left, _, width, _ = self.box("Columns in view")
        scale = width // WIDTH
        return left + (x + 0.5) * scale, self.box("Ground", "button")[1] - (height - 0.5) * scale

    def test_lock_paint_and_move_the_ends(self):
        self.open_level(FLAT)
        self.keys("2", "shift+k")
        locked = self.save("a.dread")["scroller"]
        self.assertEqual((locked["rows"], locked["locks"]), (FLAT, {"platform": [[0, WIDTH - 1]]}))
        self.keys("shift+k", "4")
        self.drag(self.cell_point(20, 9), self.cell_point(20, 11))
        self.click(self.cell_point(20, 10), 3)
        self.assertEqual({height for x, height in cells(self.rows(), "S") if x == 20}, {9, 11})
        self.keys("ctrl+z", "ctrl+z")

        self.drag(self.cell_point(1, 3), self.cell_point(4, 7), self.cell_point(7, 5))
        self.keys("End", "Left", "Left", "Left", "Left", "x")
        self.assertEqual(self.rows(), FLAT[:13] + ["-" * 7 + "M" + "-" * 47 + "F----"] + FLAT[14:])
        self.keys("ctrl+z", "ctrl+z")
        self.assertEqual(self.rows(), FLAT)

    def test_a_far_repair_asks_first(self):
        chasm = FLAT[:14] + ["X" * 40 + "-" * 13 + "X" * 7] * 2
        self.open_level(chasm)
        self.click(self.cell_point(4, 3))
        self.wait_for_text("far from your edit")
        self.press("Cancel")
        self.assertEqual(self.rows(), chasm)
        self.click(self.cell_point(4, 3))
        self.press("Apply")
        self.wait_for_text("Beatable in")
        self.assertIn((4, 3), cells(self.rows(), "X"))

    def test_what_an_import_cannot_read_is_told(self):
        (self.folder / "a.txt").write_text("\n".join(FLAT).replace("-M-----", "-M---~-"))
        self.start("a.txt")
        self.wait_for_text("act as air: “~”")
