import json
import re
import subprocess
import sys

from houses import House, mean_wall_overlap
from languages import environment
from programs import BUILD, SHARED, ProgramTest, needs_shared

SHAPES = {"v": 11, "inverse-v": 11, "wave": 10, "linear": 11}


class Manor(ProgramTest):
    def batch(self, name, *arguments, count=10):
        self.cli("manor", *arguments, "--count", count, "--seed", 100, "-o", name)
        return [f"{name}/{seed}.dread" for seed in range(100, 100 + count)]

    def test_houses_read_as_architecture(self):
        for shape, length in SHAPES.items():
            for size in ([], ["--size", "14x14"]):
                houses = [House(self.read(name)) for name in self.batch("all", "--shape", shape, *size)]
                side_monsters = 0
                for house in houses:
                    [path] = house.critical_paths()
                    side = [room for key, room in house.rooms.items() if key not in path]
                    areas = sorted(map(len, house.tiles.values()))
                    self.assertEqual(len(path), length)
                    self.assertEqual(set(house.routes()), set(house.rooms))
                    self.assertGreaterEqual(4 * len(side), length)
                    self.assertTrue(any(room.get("item") for room in side))
                    self.assertGreaterEqual(house.box_fill(), 0.85)
                    self.assertGreaterEqual(areas[0], 6)
                    self.assertGreaterEqual(areas[-1], 3 * areas[0])
                    self.assertTrue(any(long >= 3 * short for short, long in map(house.sides, house.rooms)))
                    self.assertEqual(house.needlessly_cornered_doors(), [])
                    side_monsters += any(room.get("monster") for room in side)
                self.assertGreater(side_monsters, 0)
                self.assertLess(mean_wall_overlap(houses), 0.4)

    @needs_shared("tools/check-manor")
    def test_the_independent_checker_agrees(self):
        names = self.batch("fine", "--shape", "wave") + self.batch("two", "--curve", "10,0")
        names += self.batch("classic", "--curve", "3,0,2.2,7,1,0.1", "--model", "classic")
        names += self.batch("largest", "--shape", "v", "--rooms", 256, "--size", "256x256", count=1)
        done = subprocess.run([sys.executable, SHARED / "tools/check-manor", *names], cwd=self.folder, capture_output=True)
        self.assertEqual(done.returncode, 0, done.stdout)

    def test_info_agrees_with_the_file(self):
        for name in self.batch("paper", "--shape", "v", "--method", "paper") + self.batch("ours", "--shape", "v", count=2):
            house, info = House(self.read(name)), self.info(name)
            path = min(house.critical_paths(), key=lambda route: (route[-1], route))
            self.assertEqual((info["critical_path"], info["tension"]), (path, house.tension(path)))
            sound = len(house.critical_paths()) == 1 and len(path) == 11 and len(house.routes()) == len(house.rooms)
            self.assertEqual(info["problems"] == [], sound)

    def test_tenser_rooms_have_tenser_sounds(self):
        scores = {sound["name"]: sound["score"] for sound in json.loads(self.cli("sounds", "list", "--json"))}
        self.cli("manor", "--shape", "wave", "-o", "a.dread")
        places = sorted((place["tension"], scores[place["sound"]]) for place in self.info("a.dread")["places"])
        heard = [score for _, score in places]
        self.assertEqual(heard, sorted(set(heard)))

    def test_bytes_depend_only_on_the_arguments(self):
        request = ["manor", "--curve", "0,0.3,1.75,2,1", "--seed", 101]
        first = self.cli(*request, "--threads", 1, "-o", "-")
        self.assertEqual(self.cli(*request, "--threads", 5, "-o", "-", env=environment("de")), first)
        self.assertEqual((self.folder / self.batch("many", *request[1:3], count=3)[1]).read_text(), first)

    def test_a_refusal_names_a_size_that_works(self):
        (self.folder / "a.dread").write_text("mine")
        for size, rooms in [("8x8", 11), ("2x200", 6), ("14x14", 256)]:
            request = ["manor", "--shape", "v", "--rooms", rooms]
            message = self.cli(*request, "--size", size, "-o", "a.dread", status=1)
            self.cli(*request, "--size", size, "--count", 3, "-o", "batch", status=1)
            self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["mine"])
            self.cli(*request, "--size", re.search(r"(\d+x\d+) can$", message)[1], "--draft", "-o", "-")

    def test_exit_statuses(self):
        for status, cause, arguments in [
            (2, "Usage", ""), (2, "mansion", "mansion"), (2, "--curve", "manor -o a"), (2, "-o", "manor --shape v"),
            (2, "--sparkle", "manor --sparkle"), (2, "inverse-v", "manor --shape zigzag -o a"),
            (2, "20x14", "manor --shape v --size big -o a"), (2, "one of", "manor --shape v --curve 0,1 -o a"),
            (2, "classic", "manor --shape v --method paper --model fine -o a"), (2, "DOC", "info"),
            (1, "point 2", "manor --curve 0,x -o a"), (1, "257", "manor -o a --curve " + "1," * 257),
            (1, "256x256", "manor --shape v --size 300x20 -o a"), (1, "no/a", "manor --shape v -o no/a"),
            (1, "missing.dread", "info missing.dread"),
        ]:
            self.assertIn(cause, self.cli(*arguments.split(), status=status))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_it_does_not_link_gtk(self):
        libraries = subprocess.check_output(["ldd", BUILD / "app/dreadwright-cli"], text=True)
        self.assertIn("libglib", libraries)
        self.assertNotIn("libgtk", libraries)
