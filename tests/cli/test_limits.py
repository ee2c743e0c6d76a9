"""Input past each limit in docs/reference/limits.md is refused by name, within a cap on memory and processor time."""
import base64
import json
import resource
import struct
import subprocess
import zlib

from programs import BUILD, SAMPLES, ProgramTest

MIB = 1 << 20
TILED = """<map orientation="orthogonal" tilewidth="8" tileheight="8"><tileset firstgid="1" name="a" tilewidth="8" tileheight="8">
<image source="a.png"/></tileset><layer width="{0}" height="{0}"><data encoding="base64" compression="zlib">{1}</data></layer></map>"""


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (192 * MIB, 192 * MIB))
    resource.setrlimit(resource.RLIMIT_CPU, (5, 5))


def png_header(side):
    return b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + struct.pack(">II", side, side) + bytes(9)


def packed_zeros(mebibytes):
    """An unfinished zlib stream that swells a thousand times over."""
    packer = zlib.compressobj()
    first, again = (packer.compress(bytes(MIB)) + packer.flush(zlib.Z_FULL_FLUSH) for _ in range(2))
    return base64.b64encode(first + again * (mebibytes - 1)).decode()


class Limits(ProgramTest):
    def refused(self, command, name, content, reason):
        with self.subTest(reason):
            path = self.folder / name
            with path.open("wb") as file:
                if isinstance(content, int):
                    file.truncate(content)
                else:
                    file.write(content.encode() if isinstance(content, str) else content)
            done = subprocess.run([BUILD / "app/dreadwright-cli", *command.format(name).split()], cwd=self.folder, preexec_fn=cap,
                                  capture_output=True, text=True, env={"LC_ALL": "C.UTF-8", "HOME": str(self.folder)})
            self.assertEqual(done.returncode, 1, done.stderr)
            self.assertIn(name, done.stderr)
            self.assertIn(reason, done.stderr.replace("\xa0", " "))

    def test_documents(self):
        def document(kind, level):
            return json.dumps({"format": "dreadwright", "version": 1, "kind": kind, "intent": {"curve": [0, 1]}, kind: level})
        for content, reason in [
            (8192 * MIB, "limit of 16.0 MiB"),
            ("[" * 100000, "maximum parsing depth"),
            ("[" + "{}," * (5 * MIB) + "0]", "250000 lists and objects"),
            ("[" + "0," * (7 * MIB) + "0]", "2000000 values"),
            (document("manor", {"tiles": [[0] * 257], "rooms": [{"id": 0}]}), "the limit is 256x256"),
            (document("grounds", {"tiles": [["grass"] * 257]}), "1 to 256 tile names"),
            (document("scroller", {"rows": ["-" * 8193] * 2}), "8192"),
        ]:
            self.refused("info {}", "a.dread", content, reason)

    def test_deep_unknown_keys_do_not_swell_when_saved(self):
        text = (SAMPLES / "version-1-bare.dread").read_text().rstrip()[:-1]
        wide = json.dumps({f"k{i}": 0 for i in range(20000)})
        (self.folder / "a.dread").write_text(text + ', "deep": ' + '{"a": ' * 2000 + wide + "}" * 2001)
        self.cli("manor", "--from", "a.dread", "--draft", "--size", "8x8", "-o", "b.dread")
        saved = (self.folder / "b.dread").read_text()
        self.assertIn(wide, saved)
        self.assertLess(len(saved), 2 * len(wide))

    def test_tables(self):
        self.refused("curve --curve-file {}", "a.csv", 8192 * MIB, "limit of 1.0 MiB")
        self.refused("curve --curve-file {}", "a.csv", "1\n" * 257, "256")
        for content, reason in [(8192 * MIB, "limit of 16.0 MiB"), ("a,b\n" * 200001, "200000 rows"),
                                ("a," * (4 * MIB), "4096 columns"), (("a," * 4000 + "\n") * 2000, "2000000 cells")]:
            self.refused("sounds rank {}", "a.csv", content, reason)

    def test_models_styles_and_platformer_levels(self):
        self.refused("sounds list --model {}", "a.json", 8192 * MIB, "limit of 1.0 MiB")
        self.refused("voices complete --shape v --style {} -o -", "a.dreadstyle", 8192 * MIB, "limit of 1.0 MiB")
        for content, reason in [(8192 * MIB, "limit of 4.0 MiB"), (("-" * MIB + "\n") * 2, "8192"), ("--\n" * MIB, "256")]:
            self.refused("voices split {}", "a.txt", content, reason)

    def test_tilesets(self):
        grounds = "grounds --shape v --tileset {} -o -"
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        for content, reason in [
            (8192 * MIB, "limit of 8.0 MiB"),
            ("<set>" + "<a>" * 100000, "256"),
            ("<set>" + "<a/>" * (2 * MIB - 10) + "</set>", "600000"),
            (f'<!DOCTYPE set [<!ENTITY e0 "ha">{laughs}]><set><tiles><tile name="&e12;"/></tiles></set>', "ntit"),
        ]:
            self.refused(grounds, "a.xml", content, reason)
        (self.folder / "a.png").write_bytes(png_header(8))
        self.refused(grounds, "a.tmx", TILED.format(30000, packed_zeros(3600)), "1048576")
        self.refused(grounds, "a.tmx", TILED.format(8, packed_zeros(3600)), "more than the 64 cells")
        (self.folder / "a.png").write_bytes(png_header(16000))
        self.refused(grounds, "a.tmx", TILED.format(1, base64.b64encode(zlib.compress(b"\1\0\0\0")).decode()), "32 megapixels")

    def test_hours_of_silence(self):
        size = 3000 * MIB
        header = b"RIFF" + struct.pack("<I4s4sIHHIIHH4sI", size + 36, b"WAVE", b"fmt ", 16, 1, 2, 48000, 192000, 4, 16, b"data", size)
        with (self.folder / "a.wav").open("wb") as file:
            file.write(header)
            file.truncate(len(header) + size)
        self.assertIn("more silence than the limit", self.cli("sounds", "list", "a.wav", status=1, env={"XDG_CACHE_HOME": str(self.folder)}))
