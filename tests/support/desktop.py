"""A private screen, message bus and recordable sound output, and a test case that drives the window on it."""
import atexit
import os
import pathlib
import shutil
import subprocess
import tempfile
import time

from gi.repository import GLib
from PIL import ImageGrab

import accessible
from programs import BUILD, ProgramTest

SCREEN = 1440, 900
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def screenshot():
    path = BUILD / "failures" / f"{time.strftime('%H%M%S')}-{os.environ['DISPLAY'][1:]}.png"
    try:
        path.parent.mkdir(exist_ok=True)
        ImageGrab.grab(xdisplay=os.environ["DISPLAY"]).save(path)
    except OSError as error:
        return f"no screenshot ({error})"
    return path


def wait_for(condition, what, seconds=30):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}; see {screenshot()}"
        time.sleep(0.05)
    return result


def serve(*command, announces=False):
    """Starts a server that ends with this process, and returns the first line it announces."""
    server = subprocess.Popen(command, text=True, **{**QUIET, "stdout": subprocess.PIPE if announces else subprocess.DEVNULL})
    atexit.register(lambda: (server.terminate(), server.wait()))
    return server.stdout.readline().strip() if announces else None


def start_desktop():
    home = tempfile.mkdtemp(prefix="dread-desktop-")
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    for name in list(os.environ):
        if name.startswith(("XDG_", "PULSE_", "WAYLAND_", "GTK_", "GDK_", "LANG", "AT_SPI")):
            del os.environ[name]
    os.environ.update(HOME=home, XDG_RUNTIME_DIR=home, LC_ALL="C.UTF-8", GIO_USE_VFS="local", GSETTINGS_BACKEND="memory")
    os.environ["DISPLAY"] = ":" + serve("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "%dx%dx24" % SCREEN, announces=True)
    os.environ["DBUS_SESSION_BUS_ADDRESS"] = serve("dbus-daemon", "--session", "--nofork", "--print-address", announces=True)
    serve("openbox")
    serve("pulseaudio", "-n", "--exit-idle-time=-1", "--load=module-native-protocol-unix",
          "--load=module-null-sink sink_name=tape rate=48000")
    wait_for(lambda: subprocess.run(["pactl", "info"], **QUIET).returncode == 0, "the sound server")


start_desktop()
BUS = accessible.connect()


def xdo(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout.strip()


def copy(text):
    subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), check=True, **QUIET)


def record(seconds):
    """What the null sink plays: 48 kHz mono floats."""
    import numpy
    with subprocess.Popen(["parec", "-d", "tape.monitor", "--format=float32le", "--rate=48000", "--channels=1",
                           "--latency-msec=50"], stdout=subprocess.PIPE) as recorder:
        data = recorder.stdout.read(int(seconds * 48000) * 4)
        recorder.kill()
    return numpy.frombuffer(data, "<f4")


class WindowTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.home = self.folder / "home"
        self.home.mkdir()

    def start(self, *arguments, sound=True, env=None):
        pcm = "type pulse" if sound else "type hw card 31"
        (self.home / ".asoundrc").write_text(f"pcm.!default {{ {pcm} }}\n")
        env = {**os.environ, **(env or {}), "HOME": str(self.home), **({} if sound else {"PULSE_SERVER": f"unix:{self.home}/none"})}
        self.log = pathlib.Path(tempfile.mkstemp(dir=self.home)[1])
        with self.log.open("w") as log:
            self.program = subprocess.Popen([BUILD / "app/dreadwright", *arguments], cwd=self.folder, env=env, stdout=log, stderr=log)
        self.addCleanup(self.stop, self.program, self.log)
        self.window = wait_for(lambda: xdo("search", "--all", "--onlyvisible", "--pid", self.program.pid, "--name", "Dreadwright"), "the window")
        left, _, width, _ = wait_for(lambda: self.look_for(self.title()), "the frame").box()
        # GTK 4.8 measures from inside the window's border. GTK 4.18 takes the border off a second time.
        self.border = (SCREEN[0] - width) // 2 - 2 * left

    def stop(self, program, log):
        crashed = program.poll() not in (None, 0, -9)
        program.kill()
        program.wait()
        self.assertEqual((crashed, self.complaints(log.read_text())), (False, ""))

    def complaints(self, log):
        return log

    def controls(self):
        return accessible.controls(BUS, self.program.pid)

    def look_for(self, name, role=None):
        for text, node in self.controls():
            try:
                if text == name and role in (None, node.role()) and node.is_shown():
                    return node
            except GLib.Error:
                continue

    def find(self, name, role=None):
        return wait_for(lambda: self.look_for(name, role), f"“{name}”")

    def wait_for_text(self, part):
        return wait_for(lambda: next((text for text, _ in self.controls() if part in text), None), f"“{part}”")

    def watch_stage(self, idle_name):
        """A function that gives the playtest's name. Call this before the playtest begins: a window that is
        busy drawing answers one question a frame, and GTK 4.8, though not 4.18, lists all its hidden controls."""
        stage = next((node for name, node in self.controls() if name == idle_name), None)

        def name():
            nonlocal stage
            stage = stage or next((node for name, node in self.controls() if name.startswith("Playtest: ")), None)
            return stage and stage.name()
        return name

    def press(self, name):
        """Presses the first button of this name, and lets it spring back."""
        self.find(name, "button").press()
        time.sleep(0.4)

    def box(self, name, role=None):
        x, y, width, height = self.find(name, role).box()
        return x + self.border, y + self.border, width, height

    def middle(self, name, role=None):
        x, y, width, height = self.box(name, role)
        return x + width / 2, y + height / 2

    def title(self):
        return xdo("getwindowname", self.window)

    def move(self, point):
        xdo("mousemove", "--window", self.window, round(point[0]), round(point[1]), "sleep", 0.1)

    def click(self, point, button=1):
        self.move(point)
        xdo("click", button, "sleep", 0.2)

    def drag(self, *points):
        self.move(points[0])
        xdo("mousedown", 1)
        for point in points[1:]:
            self.move(point)
        xdo("mouseup", 1, "sleep", 0.2)

    def keys(self, *keys):
        xdo("key", "--delay", 60, *keys, "sleep", 0.2)

    def curve_point(self, index, tension, count):
        """Where a point is drawn, on a scale of 0 to 3."""
        x, y, width, height = self.box("Tension curve")
        return x + 50 + (width - 88) * index / (count - 1), y + height - 30 - (height - 42) * tension / 3

    def tile_point(self, x, y, document):
        """Where a position in tiles is drawn, in a fitted view of a house with rooms of ordinary size."""
        left, top, width, height = self.box("Level")
        rows = document["manor"]["tiles"]
        scale = min((width - 136) / (len(rows[0]) + 1.2), (height - 8) / (len(rows) + 1.2)) // 1
        return left + 20 + width / 2 + (x - len(rows[0]) / 2) * scale, top + 4 + height / 2 + (y - len(rows) / 2) * scale

    def settle(self):
        self.find("Evolve", "button")

    def choose_file(self, title, name):
        chooser = wait_for(lambda: xdo("search", "--onlyvisible", "--name", f"^{title}$"), f"the {title} dialog")
        xdo("windowactivate", "--sync", chooser, "sleep", 0.6, "key", "ctrl+a" if title in ("Save As", "Export") else "ctrl+l", "sleep", 0.3)
        # Typed keys race with the chooser's own completion of the name, which Delete then removes.
        copy(str(self.folder / name))
        closed = lambda: not xdo("search", "--onlyvisible", "--name", f"^{title}$")
        xdo("key", "ctrl+v", "sleep", 0.8, "key", "Delete", "Return")
        # On a busy machine the chooser can still be loading, and then clears what was pasted.
        deadline = time.monotonic() + 8
        wait_for(lambda: closed() or time.monotonic() > deadline, "the dialog")
        if not closed() and xdo("getactivewindow") == chooser:
            xdo("key", "ctrl+a", "ctrl+v", "sleep", 1.5, "key", "Delete", "Return")
        wait_for(closed, "the dialog to close")

    def save(self, name):
        """Saves a document that already has its file, and reads it back."""
        before = (self.folder / name).stat().st_ino, (self.folder / name).stat().st_mtime_ns
        self.keys("ctrl+s")
        wait_for(lambda: ((self.folder / name).stat().st_ino, (self.folder / name).stat().st_mtime_ns) != before, "the save")
        wait_for(lambda: "•" not in self.title(), "the unsaved mark to go")
        return self.read(name)
