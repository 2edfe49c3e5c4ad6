"""Read the inventory's YAML file, with errors that name the line."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..errors import InputError
from .model import FORMAT, Inventory

SUFFIXES = (".yaml", ".yml")

Place = tuple[str | int, ...]

_MAX_VALUES = 500_000
_MAX_DEPTH = 10
_NUMBER = re.compile(r"[-+]?(\d+(_\d{3})*(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_TEXT_KEYS = {"country", "compiler", "notes", "source"}


@dataclass(frozen=True)
class InventoryFile:
    inventory: Inventory
    lines: Mapping[Place, int]

    def line(self, *place: str | int) -> int:
        """The line of a key, or of the nearest thing that holds it."""
        return _line(self.lines, place)


def parse_inventory(data: bytes, name: str) -> InventoryFile:
    """Read an inventory, or raise InputError with every fault in it."""
    lines: dict[Place, int] = {(): 1}
    try:
        node = yaml.compose(_decode(data, name), yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError(_syntax_message(error, name)) from None
    if not isinstance(node, yaml.MappingNode):
        raise InputError(f"{name} is no inventory. Make one with `wastesheets new` or `extract`.")
    content = _plain(node, (), lines, name)
    if isinstance(version := content.get("format"), int) and version > FORMAT:
        raise InputError(
            f"{name} has format {version}, and this release reads up to format {FORMAT}. "
            "Install a newer Wastesheets."
        )
    try:
        inventory = Inventory.model_validate(content)
    except ValidationError as error:
        faults = sorted((_line(lines, fault["loc"]), _explain(fault)) for fault in error.errors())
        raise InputError("\n".join(f"{name}, line {n}: {text}" for n, text in faults)) from None
    for forms in inventory.form_sets:
        lines = _renumbered(lines, content[forms], inventory.only(forms))
    return InventoryFile(inventory, lines)


def _renumbered(
    lines: dict[Place, int], tables: dict[str, Any], inventory: Inventory
) -> dict[Place, int]:
    """The lines by each row's place in the inventory, which has rows that the file leaves out."""
    moved: dict[Place, int] = {}
    for table, listed in tables.items():
        if (rows := inventory.rows(table)) and (key := rows[0].KEY):
            places = {str(getattr(row, key)): index for index, row in enumerate(rows)}
            for index, row in enumerate(listed):
                moved[inventory.forms, table, index] = places.get(str(row[key]), index)
    return {
        (*place[:2], moved[place[:3]], *place[3:]) if place[:3] in moved else place: line
        for place, line in lines.items()
    }


def _decode(data: bytes, name: str) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{name}, line {line}: this is not UTF-8. Save the file as UTF-8."
        ) from None


def _syntax_message(error: Exception, name: str) -> str:
    if not isinstance(error, yaml.MarkedYAMLError) or not error.problem_mark:
        return f"{name} is not YAML text. Make an inventory with `wastesheets new` or `extract`."
    cure = "Line up the keys of each row, and put text with a colon in it in quotes."
    if "\\t" in str(error.problem):
        cure = "Indent with spaces, not tabs."
    return f"{name}, line {error.problem_mark.line + 1}: {error.problem}. {cure}"


def _plain(node: yaml.Node, place: Place, lines: dict[Place, int], name: str) -> Any:
    """Build values ourselves: YAML's own rules make NO a boolean, 010 octal and 1e-6 text."""
    line = lines.setdefault(place, node.start_mark.line + 1)
    if len(lines) > _MAX_VALUES or len(place) > _MAX_DEPTH:
        raise InputError(f"{name}, line {line}: too large or too deep. Remove nested aliases.")
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, (*place, n), lines, name) for n, item in enumerate(node.value)]
    if isinstance(node, yaml.ScalarNode):
        return _scalar(node, place[-1] in _TEXT_KEYS)
    content: dict[str, Any] = {}
    for key_node, value in node.value:
        key, line = str(key_node.value), key_node.start_mark.line + 1
        if key in content:
            first = lines[(*place, key)]
            raise InputError(f"{name}, line {line}: {key} is also on line {first}. Keep one.")
        lines[(*place, key)] = line
        content[key] = _plain(value, (*place, key), lines, name)
    # A table with nothing under it is an empty table.
    return {k: v for k, v in content.items() if v is not None or len(place) > 1}


def _scalar(node: yaml.ScalarNode, is_text: bool) -> str | float | None:
    text: str = node.value
    if node.style:
        return text
    if text in ("", "~", "null"):
        return None
    if is_text or not _NUMBER.fullmatch(text):
        return text
    return int(text) if text.isdigit() and len(text) < 16 else float(text)


def _line(lines: Mapping[Place, int], place: Place) -> int:
    return next(lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in lines)


def _explain(fault: ErrorDetails) -> str:
    names = [part for part in fault["loc"] if isinstance(part, str)]
    key = names[-1] if names else "the file"
    if fault["type"] == "extra_forbidden":
        known = _keys(names[:-1])
        near = difflib.get_close_matches(key, known, 1, 0.5)
        cure = f"Did you mean {near[0]}?" if near else f"Use one of {', '.join(known)}."
        return f"{key} is not a key here. {cure}"
    if fault["type"] == "missing":
        return f"{key} is missing. Add " + (f"`format: {FORMAT}`." if key == "format" else "it.")
    if fault["type"] == "tuple_type":
        return f"{key} must be a list. Start each of its rows with a dash."
    if fault["type"] == "model_type":
        return f"{key} must hold `key: value` lines."
    if fault["type"] == "too_short" or fault["type"] == "string_too_short":
        return f"{key} is empty. Give it a name."
    return f"{key}: {fault['msg'].removeprefix('Value error, ')}."


def _keys(names: Sequence[str]) -> list[str]:
    model: Any = Inventory
    for name in names:
        annotation = model.model_fields[name.replace("-", "_")].annotation
        model = next(kind for kind in get_args(annotation) if issubclass(kind, BaseModel))
    return [field.alias or name for name, field in model.model_fields.items()]
