"""Take an earlier annotation out of a workbook: its sheet, its notes and its colours."""

import re
from collections.abc import Collection

from ..cells import Cell, position
from ..package import Element, Package, relationship_id
from ..xml_text import decoded, flattened
from .grid import SheetXml
from .note_boxes import without_boxes
from .notes import BYTES_AS_TEXT, person_id
from .parts import Parts, discard, drop
from .styles import Styles


def unmarked(
    data: bytes, name: str, tabs: Collection[str], note: re.Pattern[str], colours: Collection[str]
) -> bytes:
    """Remove these tabs and fill colours, and cut each note from where `note` matches."""
    package = Package(data, name)
    with package.reading():
        parts = Parts(package)
        for tab, part in package.worksheets(parts.workbook).items():
            if decoded(tab) in tabs:
                _remove_sheet(parts, tab, part)
            elif cells := _remove_notes(parts, decoded(tab), part, note):
                grid = SheetXml(decoded(tab), part, parts.tree(part))
                _restore_fills(grid, cells, parts, colours)
        return parts.zipped() if parts.is_changed() else data


def _remove_sheet(parts: Parts, tab: str, part: str) -> None:
    sheets = parts.workbook.findall("{*}sheets/{*}sheet")
    at = next(n for n, sheet in enumerate(sheets) if sheet.get("name") == tab)
    parts.unlink_one(parts.package.workbook_part, relationship_id(sheets[at]), part)
    drop(sheets[at])
    # A name that belongs to one tab, such as a print area, refers to it by position.
    for defined in parts.workbook.findall("{*}definedNames/{*}definedName[@localSheetId]"):
        if (index := int(defined.get("localSheetId", ""))) == at:
            drop(defined)
        elif index > at:
            defined.set("localSheetId", str(index - 1))
    for names in parts.workbook.findall("{*}definedNames"):
        if not len(names):
            drop(names)
    for view in parts.workbook.iterfind("{*}bookViews/{*}workbookView"):
        discard(view, "activeTab", "firstSheet")


def _remove_notes(parts: Parts, tab: str, part: str, note: re.Pattern[str]) -> list[Cell]:
    """Remove our text from a tab's notes, keep the authors' text, and return the cells."""
    marked, emptied = [], []
    for comments in parts.package.related(part, "comments"):
        for comment in parts.tree(comments).findall("{*}commentList/{*}comment"):
            text = comment.find("{*}text")
            if text is not None and (found := note.search(flattened(text))):
                marked.append(cell := Cell(tab, *position(comment.get("ref", ""))))
                if found.start():
                    _cut(text, found.start())
                else:
                    emptied.append(cell)
                    drop(comment)
    for drawing in parts.package.related(part, "vmlDrawing") if emptied else ():
        before = parts.read(drawing).decode(BYTES_AS_TEXT)
        parts.write(drawing, without_boxes(before, emptied).encode(BYTES_AS_TEXT))
    for threads in parts.package.related(part, "threadedComment") if marked else ():
        ours = f"{{*}}threadedComment[@personId='{person_id()}']"
        for reply in parts.tree(threads).findall(ours):
            drop(reply)
    return marked


def _cut(text: Element, length: int) -> None:
    for piece in list(text.iter("{*}t")):
        whole = piece.text or ""
        piece.text, length = whole[: max(length, 0)], length - len(whole)
        if not piece.text and (run := piece.getparent()) is not None and run is not text:
            drop(run)


def _restore_fills(
    grid: SheetXml, cells: list[Cell], parts: Parts, colours: Collection[str]
) -> None:
    styles = Styles(parts)
    for cell in cells:
        element = grid.cell(cell)
        letters = cell.address.rstrip("0123456789")
        column = (
            c for c in grid.root.iter("{*}c") if c.get("r", "").rstrip("0123456789") == letters
        )
        near = sorted(column, key=lambda c: abs(position(c.get("r", ""))[0] - cell.row))
        neighbours = [c.get("s", "0") for c in near]
        element.set("s", styles.unfilled(element.get("s", "0"), colours, neighbours))
