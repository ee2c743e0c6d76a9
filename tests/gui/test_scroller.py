import numpy

from desktop import WindowTest, record, wait_for, xdo

WIDTH = 40


def flat_rows(wall=False):
    rows = ["-" * WIDTH] * 13 + ["-M" + "-" * (WIDTH - 4) + "F-"] + ["X" * WIDTH] * 2
    return [row[:20] + "#" + row[21:] if wall and "X" not in row else row for row in rows]


def heights(document, characters):
    """The highest of these characters in each column."""
    rows = document["scroller"]["rows"]
    return [max((len(rows) - y for y, row in enumerate(rows) if row[x] in characters), default=0) for x in range(len(rows[0]))]


class Scroller(WindowTest):
    def open_level(self, rows):
        self.write("a.dread", {"format": "dreadwright", "version": 1, "kind": "scroller",
                               "intent": {"curve": [0, 2]}, "scroller": {"rows": rows}})
        self.start("a.dread")
        self.lanes = self.find(self.wait_for_text("Lanes: "))

    def wait_for_cursor(self, text):
        wait_for(lambda: text in self.lanes.name(), text)

    def lane_points(self, lane, *columns):
        """In a view of the whole level."""
        left, _, width, _ = self.box("Columns in view")
        _, top, _, height = self.box(lane, "button")
        return [(left + (column + 0.5) * (width // WIDTH), top + height / 2) for column in columns]

    def test_draw_by_pointer_and_keys_then_choose_and_breed(self):
        self.open_level(flat_rows())
        self.keys("ctrl+0")
        first, last, beyond = self.lane_points("Bricks", 8, 30, 35)
        self.drag(first, last)
        drawn = self.save("a.dread")
        self.assertEqual(heights(drawn, "S")[8:31], [6] * 23)
        self.assertTrue(any(heights(drawn, "gkrKRGyY")), "nothing accompanied the stroke")
        self.keys("ctrl+z")
        self.assertEqual(self.save("a.dread")["scroller"]["rows"], flat_rows())

        # The click enters the length, and so lands past the level's new end.
        x, y, _, height = self.box("Length", "spin button")
        self.click((x + 12, y + height / 2))
        self.keys("ctrl+a", "2", "0")
        self.click(beyond)
        short = self.save("a.dread")["scroller"]
        self.assertEqual((len(short["rows"][0]), short.get("locks", {})), (20, {}))
        self.keys("ctrl+z")

        self.keys("3", "Home", "Right", "Right", "Right", "Right", "Right", "Up", "shift+Right", "Return")
        self.wait_for_cursor("column 7: height 7, given")
        self.keys("k")
        self.wait_for_cursor(", accompanied")
        self.keys("Return", "alt+2")
        given = self.save("a.dread")
        given_bytes = (self.folder / "a.dread").read_bytes()
        self.assertEqual(heights(given, "?@Q!")[5:7], [7, 7])

        self.press("Accompaniment 2")
        used = self.save("a.dread")
        self.assertNotEqual(used["scroller"]["rows"], given["scroller"]["rows"])
        self.assertEqual(heights(used, "?@Q!")[5:7], [7, 7])
        self.click(self.middle("Favourite 1"))
        self.wait_for_text("1 favourite")
        self.press("Breed")
        self.wait_for_text("Bred the style")
        self.assertNotEqual(self.save("a.dread")["scroller"]["style"], used["scroller"].get("style"))
        self.keys("ctrl+z", "ctrl+z")
        self.save("a.dread")
        self.assertEqual((self.folder / "a.dread").read_bytes(), given_bytes)

    def test_hear_it_mute_it_and_win_it(self):
        self.open_level([row[:4] + row[-12:] for row in flat_rows()])
        self.keys("space")
        wait_for(lambda: abs(record(0.3)).max() > 0.005, "the music")
        spectrum = abs(numpy.fft.rfft(record(1)))
        self.assertGreater(spectrum[71:77].max(), 5 * spectrum[90:120].max(), "the ground is not on D2")
        self.keys("m")
        wait_for(lambda: abs(record(0.3)).max() == 0, "silence")
        self.find("Stop Music")
        stage = self.watch_stage("Side-scroller playtest")
        self.keys("F5")
        xdo("keydown", "Shift_L", "keydown", "Right")
        try:
            wait_for(lambda: abs(record(0.3)).max() > 0.002, "the stretch's sound")
            wait_for(lambda: stage() == "Playtest: You Made It", "the win", seconds=60)
        finally:
            xdo("keyup", "Right", "keyup", "Shift_L")
        self.keys("Escape")
        self.find("Music")
        self.assertNotIn("•", self.title())

    def test_find_the_blockage_clear_it_and_train(self):
        (self.folder / "levels").mkdir()
        (self.folder / "levels/one.txt").write_text("\n".join(flat_rows()).replace("-M------", "-M----g-"))
        self.open_level(flat_rows(wall=True))
        self.wait_for_text("Blocked at 20")
        self.keys("b", "5", "Right", "Delete")
        self.wait_for_text("Beatable in")
        self.click(self.middle("The style of the accompaniment"))
        self.keys("t")
        self.press("From Files…")
        self.choose_file("Train from Files", "levels/one.txt")
        self.wait_for_text("Learnt “one” from 1 level")
        self.press("Use Style")
        self.assertEqual(self.save("a.dread")["scroller"]["style"]["name"], "one")
