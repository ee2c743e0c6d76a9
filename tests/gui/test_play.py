from desktop import WindowTest, record, wait_for, xdo


class Play(WindowTest):
    def open_corridor(self, monster):
        """Three rooms in a row, each one tile wide, so that the way is straight ahead."""
        rooms = [{"id": 0, "name": "Gate", "monster": monster}, {"id": 1, "name": "Walk"}, {"id": 2, "name": "Well", "item": True}]
        doors = [{"a": [x, 0], "b": [x + 1, 0]} for x in (5, 11)]
        self.write("a.dread", {"format": "dreadwright", "version": 1, "kind": "manor", "intent": {"curve": [0, 1, 0.5]},
                               "manor": {"start": 0, "tiles": [[x // 6 for x in range(18)]], "rooms": rooms, "doors": doors}})
        self.start("a.dread")
        self.wait_for_text("3 rooms")
        self.stage = self.watch_stage("Playtest")

    def wait_for_stage(self, state):
        wait_for(lambda: self.stage() == f"Playtest: {state}", state, seconds=90)

    def test_win_with_sound_and_return_to_the_review(self):
        self.open_corridor(monster=False)
        self.press("Play")
        self.wait_for_stage("Gate")
        wait_for(lambda: abs(record(0.3)).max() > 0.005, "the soundscape")
        xdo("keydown", "w")
        try:
            self.wait_for_stage("You Made It")
        finally:
            xdo("keyup", "w")
        self.keys("Escape")
        self.wait_for_text("Won in")
        wait_for(lambda: abs(record(0.3)).max() == 0, "silence")
        self.assertNotIn("•", self.title())

    def test_stand_in_plain_sight_be_caught_and_start_again(self):
        self.open_corridor(monster=True)
        self.keys("F5")
        self.wait_for_stage("Caught")
        xdo("key", "r", "p")
        self.wait_for_stage("Paused")
        self.keys("Escape")
        self.wait_for_text("Caught after")
