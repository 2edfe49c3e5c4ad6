"""What a user does in a browser, and the check of each screen by axe-core."""

import os
import warnings
from functools import cache
from pathlib import Path

import pytest

NARROW = {"width": 360, "height": 740}
WIDE = {"width": 1280, "height": 800}
MILLISECONDS = 240_000


def drop(page, *paths, on="#drop"):
    """As from the desktop: the browser itself makes the events."""
    place = page.locator(on) if isinstance(on, str) else on
    place.evaluate("place => place.scrollIntoView()")
    box, tools = place.bounding_box(), page.context.new_cdp_session(page)
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "dragOver", "drop"):
        event = {"type": kind, "x": box["x"] + 50, "y": box["y"] + 60, "data": data}
        tools.send("Input.dispatchDragEvent", event)


def saved(page, folder, act):
    with page.expect_download() as download:
        act()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def button(page, name):
    return page.get_by_role("button", name=name)


def link(page, name):
    return page.get_by_role("link", name=name)


def tab_to(page, control):
    for _ in range(40):
        if control.evaluate("control => control === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"The keyboard does not reach {control}")


def is_in_view(page, part):
    box, screen = part.bounding_box(), page.viewport_size
    is_across = box["x"] >= 0 and box["x"] + box["width"] <= screen["width"] + 1
    return is_across and box["y"] >= -1 and box["y"] + box["height"] <= screen["height"] + 1


@cache
def _axe():
    folder = os.environ.get("WASTESHEETS_AXE")
    return folder and (Path(folder) / "node_modules/axe-core/axe.min.js").read_text("utf-8")


def check_screen(page):
    """Nothing is wider than the screen, no word is for the terminal, and axe-core finds nothing."""
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    words = page.evaluate("document.querySelector('main').textContent").split()
    assert [w for w in words if w.startswith(("`wastesheets", "--")) and w.strip("-")] == []
    if not _axe():
        warnings.warn("axe-core was not run: WASTESHEETS_AXE names no folder", stacklevel=1)
        return
    page.evaluate(_axe())
    found = page.evaluate("axe.run({iframes: false, resultTypes: ['violations']})")["violations"]
    assert {one["id"]: [node["html"] for node in one["nodes"][:3]] for one in found} == {}


def check_report(page, path):
    """Check a saved report, with all its parts opened, on a narrow screen and on a wide one."""
    with page.context.new_page() as other:
        other.goto(path.as_uri())
        other.evaluate("document.querySelectorAll('details').forEach((one) => (one.open = true))")
        for size in (NARROW, WIDE):
            other.set_viewport_size(size)
            check_screen(other)
