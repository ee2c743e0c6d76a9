from desktop import WindowTest

ROWS = ["000000111111"] * 5 + ["222222333333"] * 5


class JourneyEdits(WindowTest):
    def setUp(self):
        super().setUp()
        self.document = {
            "format": "dreadwright", "version": 2, "kind": "manor", "intent": {"model": "paced", "curve": [0, 0.5, 0.5, 1, 1.25]},
            "manor": {"start": 0, "goal": 3, "entrance": {"a": [2, 0], "b": [2, -1]}, "tiles": [list(map(int, row)) for row in ROWS],
                      "rooms": [{"id": i, "name": f"R{i}", "type": "parlour", "lights": 1, "ambience": 0} for i in range(4)],
                      "doors": [{"a": [5, 2], "b": [6, 2]}, {"a": [2, 4], "b": [2, 5]}, {"a": [5, 7], "b": [6, 7]}],
                      "beats": [{"room": room} for room in (0, 2, 3)]}}
        self.write("a.dread", self.document)
        self.start("a.dread")
        self.find("The journey has 3 beats, but the curve has 5 points", "label")

    def at(self, x, y):
        return self.tile_point(x, y, self.document)

    def test_a_key_behind_its_own_door_is_repaired_and_undone(self):
        self.keys("k")
        self.click(self.at(2.5, 5))
        self.click(self.at(9, 8))
        self.find("The Brass Key lies behind its own door", "label")
        self.press("Repair")
        self.keys("t")
        self.click(self.at(4, 9))
        self.wait_for_text("The stinger adds")
        manor = self.save("a.dread")["manor"]
        self.assertEqual([(beat["room"], beat.get("event")) for beat in manor["beats"]],
                         [(0, None), (1, None), (0, None), (2, "stinger"), (3, None)])
        self.assertEqual((manor["rooms"][1]["keys"], manor["doors"][1]["needs"]), (["brass"], "brass"))
        self.keys(*["ctrl+z"] * 4)
        self.assertEqual(self.save("a.dread")["manor"]["doors"], self.document["manor"]["doors"])
