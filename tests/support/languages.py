"""The languages that Dreadwright is translated into, and an environment and a catalogue for each."""
import atexit
import functools
import gettext
import shutil
import subprocess
import tempfile

from programs import BUILD

LOCALES = {"de": "de_DE", "es": "es_ES"}


@functools.cache
def environment(language):
    """Compiles the locale, so that the machine need not have it."""
    folder = tempfile.mkdtemp(prefix="dread-locale-")
    atexit.register(shutil.rmtree, folder)
    name = f"{LOCALES[language]}.UTF-8"
    subprocess.run(["localedef", "-i", LOCALES[language], "-f", "UTF-8", f"{folder}/{name}"], check=True)
    return {"LOCPATH": folder, "LC_ALL": name, "LANGUAGE": ""}


def translator(language):
    """The function that gives a message in this language."""
    return gettext.translation("dreadwright", BUILD / "po", [language]).gettext
