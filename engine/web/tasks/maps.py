"""Show a workbook's map beside its sheets, and write the map that was confirmed there."""

import json
import re
from pathlib import Path
from typing import Any

from ...core.errors import InputError, message_of
from ...core.files import read_bytes, write_whole
from ...core.formatting import format_years
from ...core.gwp import DEFAULT_SET
from ...inventory.yaml_values import Document
from ...own_layout.draft.drafting import draft_map
from ...own_layout.later_years import extended, later_years
from ...own_layout.map_file import parse_map, read_map
from ...own_layout.mapped_audit import trial_of
from ...own_layout.mapped_cells import MappedCells
from ...own_layout.structure import Structure
from ...render.page_words import for_the_page
from ...sources.opening import is_inventory
from ...spreadsheet.load import load_book
from ...workbook.grid import Grid
from ...workbook.read.reading import grid_of
from ..map_form import MapText, empty_form, form_of, form_schema
from ..sheet_view import sheet_view
from .request import Made, TaskRequest

MAP_NAME = "the confirmed map.yaml"

_AT_LINE = re.compile(rf"{re.escape(MAP_NAME)}, line (\d+)")


def is_map(path: Path) -> bool:
    """Whether a YAML file is a map, and not an input file: only a map has totals."""
    try:
        return is_inventory(path) and "totals" in Document(read_bytes(path), str(path)).content
    except InputError:
        return False


def draft(request: TaskRequest) -> Made:
    """The form of the map that was last confirmed, of one from an earlier year, or of a draft."""
    name, *dropped = request.files
    structure = Structure(_grid(Path(name)))
    remarks: list[str] = []
    if "map" in request.fields:
        form = json.loads(request.fields["map"])
    elif kept := [*request.attached("kept"), *map(Path, dropped)]:
        mapping = read_map(kept[0])
        if later := later_years(mapping, structure):
            mapping = extended(mapping, structure, later[-1])
            remarks = [f"The ranges now also cover {format_years(later)}."]
        form = form_of(mapping, is_confirmed=False)
        remarks.append("Check that rows and columns have not moved since this map was made.")
    else:
        form, remarks = _drafted(structure.grid, name)
    data = {"form": form, "schema": form_schema(), "workbook": sheet_view(structure)}
    return {}, {"file": name, "remarks": remarks, "data": data}


def _drafted(grid: Grid, name: str) -> tuple[dict[str, Any], list[str]]:
    try:
        drafted = draft_map(grid, name)
    except InputError as error:
        return empty_form(), [for_the_page(message_of(error))]
    mapping = parse_map(drafted.text.encode(), name, may_be_empty=True)
    return form_of(mapping, drafted.gaps, drafted.possible_totals), drafted.remarks


def write_map(form: str, workbook: Path, target: Path) -> Path:
    """Write the form's map. A fault in it is named by the form's labels, and not by its line."""
    written = MapText(json.loads(form))
    try:
        mapping = parse_map(written.data, MAP_NAME)
        trial_of(MappedCells(_grid(workbook), str(workbook), mapping), DEFAULT_SET)
    except InputError as error:
        text = _AT_LINE.sub(
            lambda found: written.label_at(int(found[1])), for_the_page(message_of(error))
        )
        raise InputError(text) from None
    return write_whole(target, written.data)


def _grid(path: Path) -> Grid:
    return grid_of(load_book(read_bytes(path), str(path)), str(path))
