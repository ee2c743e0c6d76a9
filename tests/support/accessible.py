"""Reads a program's controls over the accessibility bus, with no cache to go stale."""
import contextlib
import re

from gi.repository import Gio, GLib

ATSPI = "org.a11y.atspi."
PROPERTIES = "org.freedesktop.DBus.Properties"
NAME = GLib.Variant("(ss)", (ATSPI + "Accessible", "Name"))
PATIENCE = 20000
WINDOW_COORDINATES = 1
# What GTK 4.8 calls the roles that later versions tell apart.
OLD_ROLES = {"toggle button": "button"}


def connect():
    [address] = Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None, 0, -1).unpack()
    flags = Gio.DBusConnectionFlags
    return Gio.DBusConnection.new_for_address_sync(address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION)


def plain(name):
    # GTK 4.8 names a button with a mnemonic "_Save Save".
    return re.sub(r"^(.+) \1$", r"\1", name.replace("_", ""))


class Node:
    def __init__(self, bus, owner, path):
        self.bus, self.owner, self.path = bus, owner, path

    def call(self, interface, method, signature="", *arguments):
        return self.bus.call_sync(self.owner, self.path, interface, method, GLib.Variant(f"({signature})", arguments),
                                  None, 0, PATIENCE).unpack()[0]

    def children(self):
        return [Node(self.bus, *child) for child in self.call(ATSPI + "Accessible", "GetChildren")]

    def name(self):
        return plain(self.call(PROPERTIES, "Get", "ss", ATSPI + "Accessible", "Name"))

    def description(self):
        return self.call(PROPERTIES, "Get", "ss", ATSPI + "Accessible", "Description")

    def role(self):
        role = self.call(ATSPI + "Accessible", "GetRoleName")
        return OLD_ROLES.get(role, role)

    def box(self):
        """GTK 4.18 leaves the padding of a control's containers out of its place, so aim at the middle."""
        return self.call(ATSPI + "Component", "GetExtents", "u", WINDOW_COORDINATES)

    def is_shown(self):
        # GTK 4.18 gives a hidden page of a stack an arbitrary size at the origin.
        x, y, width, _ = self.box()
        return width > 0 and not ((x, y) == (0, 0) and self.role() == "tab panel")

    def press(self):
        self.call(ATSPI + "Action", "DoAction", "i", 0)


class Answer:
    """A question that is on its way, so that a busy window can answer many between two frames."""

    def __init__(self, node, interface, method, arguments=None):
        self.bus, self.result = node.bus, None
        self.bus.call(node.owner, node.path, interface, method, arguments, None, 0, PATIENCE, None, self.arrive)

    def arrive(self, bus, result):
        self.result = result

    def wait(self):
        while self.result is None:
            GLib.MainContext.default().iteration(True)
        return self.bus.call_finish(self.result).get_child_value(0)


def ask_about(node):
    return node, Answer(node, PROPERTIES, "Get", NAME), Answer(node, ATSPI + "Accessible", "GetChildren")


def applications(bus, pid):
    daemon = Node(bus, "org.freedesktop.DBus", "/org/freedesktop/DBus")
    for node in Node(bus, ATSPI + "Registry", "/org/a11y/atspi/accessible/root").children():
        with contextlib.suppress(GLib.Error):  # It has ended.
            if daemon.call(daemon.owner, "GetConnectionUnixProcessID", "s", node.owner) == pid:
                yield node


def controls(bus, pid):
    """The name and node of each control of a process, in reading order."""
    pending = [ask_about(node) for node in applications(bus, pid)]
    while pending:
        node, name, children = pending.pop()
        try:
            name, children = plain(name.wait().get_variant().get_string()), children.wait()
        except GLib.Error:
            continue  # It went away while we looked.
        # Variant.unpack() would take most of the time.
        paths = [children.get_child_value(i).get_child_value(1).get_string() for i in range(children.n_children())]
        pending += reversed([ask_about(Node(bus, node.owner, path)) for path in paths])
        yield name, node
