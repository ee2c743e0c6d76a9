import json

from desktop import WindowTest, copy, wait_for, xdo


class Frames(WindowTest):
    def setUp(self):
        super().setUp()
        self.cli("manor", "--curve", "0,1,2,3,2.5,2,1.5,1", "-o", "a.dread")
        self.start("a.dread")
        self.find("Room 4 of 8 · tension 3", "label")

    def test_cards_make_a_curve_and_a_house_in_one_step(self):
        self.press("Rest")
        self.wait_for_text("Reads as a point of rest")
        self.settle()
        before = self.save("a.dread")
        self.press("And")
        self.press("Surprise")
        self.find("“I want an experience with both a surprising moment and a point of rest.”")
        self.settle()
        self.save("a.dread")
        told = json.loads(self.cli("frame", "rest and surprise", "--seed", 3, "--json"))
        self.assertEqual(self.info("a.dread")["tension"], told["curve"])
        self.keys("ctrl+z")
        self.assertEqual(self.save("a.dread"), before)

    def test_a_pin_holds(self):
        self.click(self.curve_point(2, 2, 8), button=3)
        self.press("Decreasing")
        self.wait_for_text("Decreasing can score only 0.86")
        intent = self.save("a.dread")["intent"]
        self.assertEqual((intent["pins"], intent["curve"][2]), ([2], 2))

    def test_paste_offers_rescaling_and_names_rooms(self):
        copy("Gate\t0\nYard\t40\nWell\t80\n")
        self.keys("ctrl+v")
        self.press("Rescale")
        self.wait_for_text("exact fit")
        wait_for(lambda: "•" in self.title(), "the change")
        xdo("windowactivate", "--sync", self.window)
        self.save("a.dread")
        self.assertEqual(self.cli("curve", "a.dread", "--level"), "Room,Tension\nGate,0\nYard,1.5\nWell,3\n")
