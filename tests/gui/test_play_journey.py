from desktop import WindowTest, wait_for, xdo


class Journey(WindowTest):
    def test_take_the_key_open_its_door_and_climb_to_the_goal(self):
        """Everything is one tile wide, so that the way is straight ahead."""
        rooms = [{"id": 0, "name": "Porch"}, {"id": 1, "name": "Study", "keys": ["brass"]},
                 {"id": 2, "name": "Hall"}, {"id": 3, "name": "Loft"}]
        manor = {"start": 0, "goal": 3, "entrance": {"a": [0, 0], "b": [-1, 0]}, "rooms": rooms,
                 "tiles": [[0] * 2 + [1] * 3 + [2] * 4 + [-1] * 6],
                 "floors": [{"level": 1, "tiles": [[-1] * 6 + [3] * 9]}],
                 "doors": [{"a": [1, 0], "b": [2, 0]}, {"a": [4, 0], "b": [5, 0], "needs": "brass"}],
                 "stairs": [{"floor": 0, "x": 6, "y": 0, "width": 3, "height": 1, "rises": "east"}],
                 "beats": [{"room": 0}, {"room": 1, "event": "omen"}, {"room": 2}, {"room": 3}]}
        self.write("a.dread", {"format": "dreadwright", "version": 2, "kind": "manor", "manor": manor,
                               "intent": {"model": "paced", "curve": [0, 1, 0.5, 1]}})
        self.start("a.dread")
        stage = self.watch_stage("Playtest")
        self.press("Play")
        wait_for(lambda: stage() == "Playtest: Porch", "the start", seconds=90)
        xdo("keydown", "w")
        try:
            wait_for(lambda: stage() == "Playtest: You Made It", "the goal", seconds=90)
        finally:
            xdo("keyup", "w")
        self.keys("Escape")
        self.wait_for_text("Won in")
