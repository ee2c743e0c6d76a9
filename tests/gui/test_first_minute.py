import time
import wave

import numpy

from desktop import WindowTest, record, wait_for
from houses import House


def likeness(recording, loop):
    """The best normalised correlation of a recording with any stretch of a loop."""
    spectrum = numpy.fft.rfft(loop)
    window = numpy.fft.rfft(numpy.ones(len(recording)), len(loop))
    products = numpy.fft.irfft(spectrum * numpy.fft.rfft(recording, len(loop)).conj(), len(loop))
    energies = numpy.fft.irfft(numpy.fft.rfft(loop ** 2) * window.conj(), len(loop))
    return (products / numpy.sqrt(energies.clip(1e-9) * (recording ** 2).sum() + 1e-12)).max()


def tiles_of(document, room):
    manor = document["manor"]
    return {(floor.get("level", 0), x, y) for floor in [manor, *manor.get("floors", [])]
            for y, row in enumerate(floor["tiles"]) for x, owner in enumerate(row) if owner == room}


def contents_of(document, key):
    """What a room holds. An event is its beat's while the journey passes through, and the room's otherwise."""
    [room] = [dict(room) for room in document["manor"]["rooms"] if room["id"] == key]
    events = {beat.get("event") for beat in document["manor"]["beats"] if beat["room"] == key}
    room["monster"] = bool(room.get("monster") or events & {"monster", "chase"})
    room["stingers"] = bool(room.get("stingers") or "stinger" in events)
    return room


class FirstMinute(WindowTest):
    def loop_of(self, sound):
        self.cli("sounds", "render", sound, "-o", "loop.wav")
        with wave.open(str(self.folder / "loop.wav")) as file:
            width, data = file.getsampwidth(), file.readframes(file.getnframes())
        top_bytes = numpy.frombuffer(data, "u1").reshape(-1, width)[:, -2:].copy()
        return top_bytes.view("<i2").reshape(-1, 2).mean(axis=1)

    def lock_a_room(self, name):
        """Clicks across the level until that finds a room, locks it, and returns the saved document."""
        left, top, width, height = self.box("Level")
        for share in (0.35, 0.65, 0.25, 0.75, 0.45):
            self.click((left + share * width, top + height / 2))
            self.keys("ctrl+k")
            document = self.save(name)
            if any("locks" in room for room in document["manor"]["rooms"]):
                return document
        self.fail("no click found a room")

    def test_drag_click_lock_redraw_and_play_a_journey(self):
        self.start()
        self.find("Beat strip")
        evolve = self.find("Evolve", "button")
        stage = self.watch_stage("Playtest")
        self.drag(*(self.curve_point(index, tension, 24) for index, tension in [(0, 0), (12, 3), (23, 0.25)]))
        wait_for(lambda: evolve.name() == "Pause", "the run")
        self.settle()
        self.keys("ctrl+s")
        self.choose_file("Save As", "drawn")
        wait_for(lambda: "•" not in self.title(), "the save")
        self.assertEqual(self.read("drawn.dread")["intent"]["curve"], [min(beat, 24 - beat) / 4 for beat in range(24)])

        before = self.lock_a_room("drawn.dread")
        wait_for(lambda: abs(record(0.3)).max() > 0.005, "the room's sound")
        self.drag(self.curve_point(16, 0, 24), self.curve_point(23, 3, 24))
        self.settle()
        after = self.save("drawn.dread")
        [room] = [room for room in before["manor"]["rooms"] if "locks" in room]
        self.assertEqual(contents_of(after, room["id"]), contents_of(before, room["id"]))
        self.assertEqual(tiles_of(after, room["id"]), tiles_of(before, room["id"]))
        self.assertNotEqual(after["manor"]["beats"], before["manor"]["beats"])
        info = self.info("drawn.dread")
        self.assertEqual((len(info["critical_path"]), info["intended"][-1]), (24, 3))
        self.assertLess(info["error"], 0.15)

        self.press("Play")
        [start] = [room["name"] for room in after["manor"]["rooms"] if room["id"] == after["manor"]["start"]]
        wait_for(lambda: (stage() or "").startswith(f"Playtest: {start}"), "the playtest")

    def test_draw_watch_listen_save_and_reopen(self):
        self.cli("manor", "--curve", "0,0.5,1.5,0.75,1.25,2,3,2,1", "-o", "drawn.dread")
        self.start("drawn.dread")
        self.find("Room 7 of 9 · tension 3", "label")
        self.assertEqual(abs(record(0.3)).max(), 0)
        evolve = self.find("Evolve", "button")
        # Two fast sweeps, with no pointer event over most of the points.
        self.drag(*(self.curve_point(index, tension, 9) for index, tension in [(0, 1), (4, 3), (8, 0)]))
        wait_for(lambda: evolve.name() == "Pause", "the run")
        self.settle()
        document = self.save("drawn.dread")
        stroke = [1, 1.5, 2, 2.5, 3, 2.25, 1.5, 0.75, 0]
        house = House(document)
        [path] = house.critical_paths()
        self.assertEqual((document["intent"]["curve"], house.tension(path)), (stroke, stroke))

        for room, other in [(path[1], path[4]), (path[4], path[1])]:
            x, y = min(house.tiles[room])
            self.click(self.tile_point(x + 1, y + 1, document))
            self.wait_for_text(f"Room {path.index(room) + 1} of 9")
            loop, other_loop = (self.loop_of(house.rooms[key]["sound"]) for key in (room, other))
            heard = wait_for(lambda: [sound] if likeness(sound := record(1), loop) > 0.9 else None, "the room's sound")
            self.assertLess(likeness(heard[0], other_loop), 0.7)
        self.press("Stop")
        wait_for(lambda: abs(record(0.3)).max() == 0, "silence")

        self.keys("ctrl+q")
        self.assertEqual(self.program.wait(20), 0)
        self.start("drawn.dread")
        self.find("Room 5 of 9 · tension 3", "label")
        self.assertEqual(self.save("drawn.dread"), document)

    def test_pause_step_and_undo_a_run(self):
        self.cli("manor", "--shape", "v", "-o", "a.dread")
        before = self.read("a.dread")
        self.start("a.dread")
        self.find("Room 11 of 11 · tension 2", "label")
        self.keys("ctrl+period")
        for generation in range(3):
            self.find(f"Generation {generation} of 100")
            self.keys("ctrl+period")
        time.sleep(0.5)
        self.find("Generation 3 of 100")
        self.press("Resume")
        self.settle()
        # The window's run is the command line's run.
        self.cli("manor", "--from", "a.dread", "-o", "b.dread")
        self.assertEqual(self.save("a.dread"), self.read("b.dread"))
        self.keys("ctrl+z")
        self.assertEqual(self.save("a.dread"), before)

    def test_keys_move_a_point_and_keep_the_walls(self):
        self.cli("manor", "--curve", "0,1,2,1,0", "-o", "a.dread")
        before = self.read("a.dread")
        self.start("a.dread")
        self.find("Room 3 of 5 · tension 2", "label")
        self.click(self.curve_point(0, 0, 5))
        self.keys("Right", "Up", "Up", "shift+Down")
        after = self.save("a.dread")
        self.assertEqual(after["intent"]["curve"], [0, 1.45, 2, 1, 0])
        self.assertEqual(after["manor"]["tiles"], before["manor"]["tiles"])
        self.assertEqual(self.info("a.dread")["tension"], [0, 1.5, 2, 1, 0])

    def test_without_a_device_it_says_why_and_stays_quiet(self):
        self.start(sound=False)
        self.press("Listen")
        self.wait_for_text("No sound")
        self.press("Wave")
        wait_for(lambda: "•" in self.title(), "the change")

    def test_every_button_has_a_name(self):
        self.start()
        self.assertEqual([name for name, node in self.controls() if name in ("", "GtkButton", "GtkToggleButton", "GtkMenuButton")
                          and "button" in node.role()], [])
