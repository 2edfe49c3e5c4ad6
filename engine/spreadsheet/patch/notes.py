"""Add notes to cells, after whatever their authors wrote."""

import uuid

from ..cells import Cell
from ..package import Element, relationship_id
from ..xml_text import encoded, flattened
from .grid import BEFORE_SHEET_DATA, SheetXml, append_text
from .note_boxes import empty_drawing, with_boxes
from .parts import SPREADSHEET_TYPE, TRANSITIONAL_LINKS, Parts, append, child

AUTHOR = "Wastesheets"

_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"
BYTES_AS_TEXT = "latin-1"
_BEFORE_DRAWING = (
    *BEFORE_SHEET_DATA,
    *("sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios", "autoFilter"),
    *("sortState", "dataConsolidate", "customSheetViews", "mergeCells", "phoneticPr"),
    *("conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins"),
    *("pageSetup", "headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches"),
    *("ignoredErrors", "smartTags", "drawing"),
)


def add_notes(parts: Parts, grid: SheetXml, notes: dict[Cell, str]) -> None:
    comments = parts.tree(_comments_part(parts, grid))
    listing = child(comments, "commentList", ["authors"])
    existing = {comment.get("ref"): comment for comment in listing}
    whole = {}
    for cell, text in notes.items():
        comment = existing.get(cell.address)
        if comment is None:
            comment = append(listing, "comment", ref=cell.address, authorId=_author(comments))
        whole[cell] = _extend(child(comment, "text"), text)
    drawing = _drawing_part(parts, grid, len(notes))
    before = parts.read(drawing).decode(BYTES_AS_TEXT)
    parts.write(drawing, with_boxes(before, whole).encode(BYTES_AS_TEXT))
    _reply_to_threads(parts, grid, notes)


def _comments_part(parts: Parts, grid: SheetXml) -> str:
    if existing := parts.package.related(grid.part, "comments"):
        return existing[0]
    empty = f'<comments xmlns="{parts.namespace}"><authors/></comments>'
    part = parts.add("comments{}.xml", empty, SPREADSHEET_TYPE.format("comments"))
    parts.link(grid.part, "comments", part)
    return part


def _author(comments: Element) -> str:
    authors = child(comments, "authors")
    if AUTHOR not in [author.text for author in authors]:
        append(authors, "author").text = AUTHOR
    return str([author.text for author in authors].index(AUTHOR))


def _extend(note: Element, text: str) -> str:
    """Add a run of text, and return all that the note then says."""
    before = flattened(note)
    for plain in note.findall("{*}t"):  # Excel shows either plain text or runs, never both.
        note.insert(0, first := append(note, "r"))
        first.append(plain)
    note.insert(len(note.findall("{*}r")), run := append(note, "r"))
    font = append(run, "rPr")
    append(font, "sz", val="9")
    append(font, "rFont", val="Tahoma")
    append_text(run, f"\n\n{text}" if before else text)
    return flattened(note)


def _drawing_part(parts: Parts, grid: SheetXml, boxes: int) -> str:
    """Find or create the one drawing that holds a worksheet's notes and form controls."""
    pointer = child(grid.root, "legacyDrawing", _BEFORE_DRAWING)
    for link in parts.package.relationships(grid.part):
        if link.id == relationship_id(pointer) and link.part in parts.package:
            return link.part
    others = [
        parts.read(name).decode(BYTES_AS_TEXT) for name in parts.names if name.endswith(".vml")
    ]
    part = parts.add("drawings/vmlDrawing{}.vml", empty_drawing(others, boxes), _DRAWING_TYPE)
    key = parts.link(grid.part, "vmlDrawing", part, TRANSITIONAL_LINKS)
    grid.root.replace(pointer, parts.pointer(grid.root, "legacyDrawing", key))
    return part


def _reply_to_threads(parts: Parts, grid: SheetXml, notes: dict[Cell, str]) -> None:
    """Add each note as a reply to its cell's threaded comment, which hides notes in Excel."""
    for part in parts.package.related(grid.part, "threadedComment"):
        for cell, text in notes.items():
            thread = parts.tree(part).findall(f"{{*}}threadedComment[@ref='{cell.address}']")
            if thread:
                reply = append(parts.tree(part), "threadedComment", ref=cell.address)
                reply.set("personId", _person(parts))
                reply.set("id", _guid(f"{cell} {len(thread)}"))
                reply.set("parentId", thread[0].get("id", ""))
                append(reply, "text").text = encoded(text)
                thread[-1].addnext(reply)


def person_id() -> str:
    """The id of Wastesheets as an author of threaded comments."""
    return _guid(AUTHOR)


def _person(parts: Parts) -> str:
    key = person_id()
    for part in parts.package.related(parts.package.workbook_part, "person"):
        people = parts.tree(part)
        if people.find(f"{{*}}person[@id='{key}']") is None:
            person = append(people, "person", displayName=AUTHOR, id=key, providerId="None")
            people.insert(0, person)
    return key


def _guid(seed: str) -> str:
    return f"{{{uuid.uuid5(uuid.NAMESPACE_OID, seed)}}}".upper()
