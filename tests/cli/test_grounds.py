import collections
import csv
import shutil

from programs import ROOT, SAMPLES, SHARED, ProgramTest, needs_shared

AGENTS = {"speedrunner", "completionist", "scaredy-cat", "slasher", "psychological"}
WALKABLE = {"grass", "flowers", "leaves", "paving", "reeds", "fog", "bones", "mound", "path", "fog-path",
            "gate", "bridge"}


def shortest_moves(grounds):
    walkable = {(x, y) for y, row in enumerate(grounds["tiles"]) for x, name in enumerate(row)
                if name.split()[0] in WALKABLE}
    moves = {tuple(grounds["start"]): 0}
    queue = collections.deque(moves)
    while queue:
        x, y = queue.popleft()
        for cell in {(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)} & walkable - moves.keys():
            moves[cell] = moves[x, y] + 1
            queue.append(cell)
    return moves[tuple(grounds["goal"])]


class Grounds(ProgramTest):
    def test_a_graveyard_follows_its_curve(self):
        self.cli("grounds", "--curve", "0,1,3,0.5,2", "--size", "40x30", "--lean", "slasher", "-o", "a")
        grounds, info = self.read("a")["grounds"], self.info("a")
        self.assertEqual((len(grounds["tiles"][0]), len(grounds["tiles"]), grounds["lean"]), (40, 30, 1))
        self.assertEqual((info["kind"], info["problems"], set(info["agents"])), ("grounds", [], AGENTS))
        error = sum(abs(a - b) for a, b in zip(info["tension"], [0, 1, 3, 0.5, 2], strict=True)) / 5
        self.assertAlmostEqual(info["error"], error)
        self.assertLessEqual(error, 0.25)
        self.assertEqual(info["agents"]["speedrunner"]["moves"], shortest_moves(grounds))
        self.assertEqual(len(info["route"]), shortest_moves(grounds) + 1)
        self.assertTrue(all(place["sound"] for place in info["places"]))
        self.assertIn("Completionist", self.cli("info", "a"))

    def test_bytes_do_not_depend_on_threads_or_batches(self):
        for method in ("default", "paper"):
            for threads in (1, 3):
                self.cli("grounds", "--method", method, "--count", 3, "--threads", threads, "-o", threads)
            alone = self.cli("grounds", "--method", method, "--seed", 2, "-o", "-")
            for threads in "13":
                self.assertEqual((self.folder / threads / "2.dread").read_text(encoding="utf-8"), alone)
            self.assertNotEqual(self.read("1/1.dread")["title"], self.read("1/2.dread")["title"])

    def test_from_keeps_locks(self):
        self.cli("grounds", "-o", "a")
        document = self.read("a")
        document["grounds"]["locks"] = [[10, y, 12] for y in range(8, 16)]
        self.write("a", document)
        old = document["grounds"]["tiles"]
        for options in ([], ["--afresh"], ["--lean", "-1"], ["--shape", "wave"], ["--size", "60x30"]):
            self.cli("grounds", "--from", "a", *options, "-o", "b")
            new = self.read("b")["grounds"]["tiles"]
            self.assertNotEqual(new, old)
            self.assertEqual([row[10:22] for row in new[8:16]], [row[10:22] for row in old[8:16]])
            self.assertEqual(self.info("b")["problems"], [])

    def test_from_keeps_the_layout_unless_afresh(self):
        def walls(name):
            return {(x, y, tile) for y, row in enumerate(self.read(name)["grounds"]["tiles"])
                    for x, tile in enumerate(row) if tile.split()[0] in ("wall", "fence", "gate", "water")}

        self.cli("grounds", "--curve", "0,1,2,1,3", "-o", "a")
        document = self.read("a")
        document["intent"]["curve"][1] = 2
        self.write("edited", document)
        for options in (["a"], ["a", "--curve", "0,2,2,1,3"], ["edited"]):
            self.cli("grounds", "--from", *options, "-o", "b")
            self.assertEqual(walls("b"), walls("a"))
            self.assertLessEqual(self.info("b")["error"], 0.25)
        self.cli("grounds", "--from", "a", "--afresh", "-o", "b")
        self.assertLess(len(walls("b") & walls("a")), len(walls("a")) / 2)

    def test_the_experiment_gives_both_ways_of_searching(self):
        def rows(part):
            text = (self.folder / f"out/tileterror{part}.csv").read_text(encoding="utf-8-sig")
            return [row for row in csv.DictReader(text.splitlines()) if row["source"] != "default"]

        self.cli("experiment", "tileterror", "--trials", 20, "-o", "out")
        totals = {row["search"]: int(row["pairs_in_order"]) for row in rows("-agreement")}
        columns = ["speedrunner", "completionist", "scaredy_cat", "slasher", "psychological"]
        for search, part in ("depth-first", ""), ("best-first", "-best-first"):
            table = [[float(row[column]) for column in columns] for row in rows(part)]
            self.assertEqual(totals[search], sum(
                published[a] < published[b] and ours[a] < ours[b]
                for published, ours in zip(table[::2], table[1::2]) for a in range(5) for b in range(5)))
        self.assertLess(totals["best-first"], totals["depth-first"])

    def test_refusals_leave_no_file(self):
        shutil.copy(ROOT / "tests/grounds/samples/version-1.dread", self.folder / "small")
        for options, status, cause in [
                (["--size", "3x40"], 1, "4 to 256"), (["--lean", "2"], 2, "--lean"),
                (["--subset", "a"], 2, "--tileset"), (["--tileset", "none.xml"], 1, "none.xml"),
                (["--from", SAMPLES / "version-1-bare.dread"], 1, "not “grounds”"),
                (["--from", "small", "--size", "4x4"], 1, "outside")]:
            self.assertIn(cause, self.cli("grounds", *options, "-o", "out", status=status))
            self.assertFalse((self.folder / "out").exists())

    @needs_shared("data")
    def test_other_tilesets_follow_the_curve_by_monsters(self):
        for options in (["tilesets/Castle.xml"], ["tilesets/Knots.xml", "--subset", "Dense"], ["tiled/desert.tmx"]):
            self.cli("grounds", "--tileset", SHARED / "data" / options[0], *options[1:], "--shape", "v", "-o", "a")
            info = self.info("a")
            self.assertEqual(info["problems"], [])
            self.assertLessEqual(info["error"], 0.125)
