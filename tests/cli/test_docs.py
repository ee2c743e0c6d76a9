"""The manual's links, headings and pictures resolve, and the sources name only pages that exist."""
import pathlib
import re
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
SOURCES = ("app", "build-aux", "core", "resources", "tests", "ui", ".ci")


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links():
    for page in PAGES:
        for link in re.findall(r"\]\(([^)]+)\)", prose(page)):
            if "://" not in link:
                path, _, anchor = link.partition("#")
                yield f"{page.relative_to(ROOT)}: {link}", (page.parent / path).resolve() if path else page, anchor


class Manual(unittest.TestCase):
    def test_links_resolve(self):
        self.assertEqual([where for where, target, anchor in links()
                          if not target.is_file() or anchor and anchor not in anchors(target)], [])

    def test_every_page_and_picture_is_linked(self):
        files = {file for file in (ROOT / "docs").rglob("*") if file.suffix in (".md", ".png")}
        self.assertEqual(files - {target for _, target, _ in links()}, set())

    def test_sources_name_pages_that_exist(self):
        files = [file for folder in SOURCES for file in (ROOT / folder).rglob("*") if file.is_file()]
        self.assertEqual([(str(file.relative_to(ROOT)), name.decode()) for file in files
                          for name in re.findall(rb"(?<![\w/])docs/[\w/-]+\.md", file.read_bytes())
                          if not (ROOT / name.decode()).is_file()], [])
