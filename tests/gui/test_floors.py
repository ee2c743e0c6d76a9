import json
import os

from desktop import WindowTest, wait_for
from PIL import ImageChops, ImageGrab
from programs import ROOT


class Floors(WindowTest):
    def setUp(self):
        super().setUp()
        self.document = json.loads((ROOT / "tests/draw/samples/four-floors.dread").read_text())
        self.manor = self.document["manor"]
        self.tiles = {0: self.manor["tiles"], **{floor["level"]: floor["tiles"] for floor in self.manor["floors"]}}
        self.write("a.dread", self.document)
        self.start("a.dread")
        self.canvas = self.find("Level")
        self.area = self.box("Level")

    def click_tile(self, x, y):
        """On the one floor on show, which lies under a caption 22 pixels high."""
        left, top, width, height = self.area
        columns, rows = len(self.tiles[0][0]), len(self.tiles[0])
        scale = min((width - 136) / (columns + 1.2), (height - 30) / (rows + 1.2))
        self.click((left + 20 + width / 2 + (x + 0.5 - columns / 2) * scale, top + 15 + height / 2 + (y + 0.5 - rows / 2) * scale))

    def expect_room(self, level, x, y):
        name = next(room["name"] for room in self.manor["rooms"] if room["id"] == self.tiles[level][y][x])
        self.click_tile(x, y)
        wait_for(lambda: self.canvas.description().startswith(name + ","), name)

    def picture(self):
        left, top, width, height = self.area
        return ImageGrab.grab((left + 90, top, left + width - 60, top + height), xdisplay=os.environ["DISPLAY"])

    def test_one_floor_at_a_time(self):
        x, y = next((x, y) for y, row in enumerate(self.tiles[0]) for x in range(len(row))
                    if all(tiles[y][x] >= 0 for tiles in self.tiles.values()))
        self.click(self.middle("Cellar"))
        self.expect_room(-1, x, y)
        for level in 0, 1, 2:
            self.keys("Page_Up")
            self.expect_room(level, x, y)
        self.keys("Page_Down")
        self.expect_room(1, x, y)
        # The journey ends in the cellar, which stays on show after the pointer has left the curve.
        self.move(self.curve_point(59, 1, 60))
        self.expect_room(-1, x, y)

    def test_scrubbing_changes_the_plan_and_leaves_it_as_it_was(self):
        def differs(a, b):
            return ImageChops.difference(a, b).getbbox() is not None
        wait_for(lambda: len(self.picture().getcolors(1 << 20)) > 1000, "the plan")
        self.move((self.area[0] + 95, self.area[1] + 4))
        whole = self.picture()
        self.move(self.curve_point(2, 1, 60))
        # Far more than a highlight and a marker: every room not yet seen fades.
        wait_for(lambda: whole.width * whole.height - ImageChops.difference(whole, self.picture()).convert("L").histogram()[0] > 30000, "the third beat")
        self.move((self.area[0] + 95, self.area[1] + 4))
        wait_for(lambda: not differs(whole, self.picture()), "the whole journey")
