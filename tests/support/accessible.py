"""Reads a program's controls over the accessibility bus, with no cache to go stale."""
import re

from gi.repository import Gio, GLib

ATSPI = "org.a11y.atspi."
WINDOW_COORDINATES = 1
# What GTK 4.8 calls the roles that later versions tell apart.
OLD_ROLES = {"toggle button": "button"}


def connect():
    [address] = Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None, 0, -1).unpack()
    flags = Gio.DBusConnectionFlags
    return Gio.DBusConnection.new_for_address_sync(address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION)


class Node:
    def __init__(self, bus, owner, path):
        self.bus, self.owner, self.path = bus, owner, path

    def call(self, interface, method, signature="", *arguments):
        return self.bus.call_sync(self.owner, self.path, interface, method, GLib.Variant(f"({signature})", arguments),
                                  None, 0, 20000).unpack()[0]

    def children(self):
        return [Node(self.bus, *child) for child in self.call(ATSPI + "Accessible", "GetChildren")]

    def name(self):
        name = self.call("org.freedesktop.DBus.Properties", "Get", "ss", ATSPI + "Accessible", "Name")
        # GTK 4.8 names a button with a mnemonic "_Save Save".
        return re.sub(r"^(.+) \1$", r"\1", name.replace("_", ""))

    def description(self):
        return self.call("org.freedesktop.DBus.Properties", "Get", "ss", ATSPI + "Accessible", "Description")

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


def controls(bus, pid):
    """The name and node of each control of a process, in reading order."""
    daemon = Node(bus, "org.freedesktop.DBus", "/org/freedesktop/DBus")
    pending = Node(bus, ATSPI + "Registry", "/org/a11y/atspi/accessible/root").children()
    while pending:
        node = pending.pop()
        try:
            if node.path.endswith("/root") and daemon.call(daemon.owner, "GetConnectionUnixProcessID", "s", node.owner) != pid:
                continue
            name = node.name()
            pending += reversed(node.children())
        except GLib.Error:
            continue  # It went away while we looked.
        yield name, node
