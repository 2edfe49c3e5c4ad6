"""Read the inventory's YAML file, with errors that name the line."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ..core import numerals
from ..core.error_lists import ErrorLine, grouped
from ..core.errors import InputError
from ..formsets.registry import FORM_SETS, form_set_names
from .by_year import ByYear
from .model import FORMAT, SECTOR_FORMAT, Inventory, attribute_of, refuse_newer_format

if TYPE_CHECKING:
    from .yaml_values import Place

SUFFIXES = (".yaml", ".yml")

T = TypeVar("T")

_HAS_COMMAS = "the file has decimal commas, so"
_EITHER_WAY = (
    "could have a decimal mark or a thousands separator. Write it with a decimal point and no "
    "separator, as 1234 or 1.2340."
)


@dataclass(frozen=True)
class InventoryFile:
    inventory: Inventory
    lines: Mapping[Place, int]

    def line(self, *place: str | int) -> int:
        """The line of a key or, if the file lacks it, of its nearest parent."""
        return _line(self.lines, place)


def parse_inventory(data: bytes, name: str) -> InventoryFile:
    """Read an inventory, or raise InputError with every fault in it."""
    from .yaml_values import Document  # Whoever reads only workbooks needs no YAML parser.

    document = Document(data, name)
    return inventory_file(document.content, document.lines, name, document.numbers)


def inventory_file(
    content: dict[str, Any],
    lines: dict[Place, int],
    name: str,
    numbers: Mapping[Place, str] | None = None,
) -> InventoryFile:
    """The same, from a file's plain values. `numbers` says how each number was written."""
    version = numerals.parse_number(str(content.get("format")))
    refuse_newer_format(name, version)
    if version in (FORMAT, SECTOR_FORMAT):
        content["format"] = int(version or 0)
    inventory, faults = _validated(content)
    doubts = []
    if respelt := [fault["input"] for fault in faults if _respell(content, fault)]:
        inventory, faults = _validated(content)
        if "," in {numerals.decimal_mark([text]) for text in respelt}:
            doubts = [
                (lines[place], f"{place[-1]}: {_HAS_COMMAS} {text} {_EITHER_WAY}", "mark")
                for place, text in (numbers or {}).items()
                if numerals.is_ambiguous(text)
            ]
    if doubts or inventory is None:
        found = [(_line(lines, fault["loc"]), _explain(fault), _kind(fault)) for fault in faults]
        listed = (
            ErrorLine(kind, f"{name}, line {n}: {text}", f"line {n} ({re.split('[ :]', text)[0]})")
            for n, text, kind in sorted(doubts + found)
        )
        raise InputError(grouped(listed))
    for forms in inventory.form_sets:
        lines = renumbered(lines, content[forms], inventory.only(forms))
    return InventoryFile(inventory, lines)


def _validated(content: dict[str, Any]) -> tuple[Inventory | None, list[ErrorDetails]]:
    # The model would also take a form set under its Python name.
    misnamed: list[ErrorDetails] = [
        {"type": "extra_forbidden", "loc": (key,), "msg": "", "input": None}
        for key in map(attribute_of, form_set_names())
        if key in content
    ]
    try:
        return (None, misnamed) if misnamed else (Inventory.model_validate(content), [])
    except ValidationError as error:
        return None, error.errors(include_url=False)


def _respell(content: dict[str, Any], fault: ErrorDetails) -> bool:
    """Replace a rejected text by the one number or choice that it means. True if replaced."""
    text, place = fault["input"], fault["loc"]
    holder: Any = content
    try:
        for step in place[:-1]:
            holder = holder[step]
        if not isinstance(text, str) or holder[place[-1]] != text:
            return False
    except (LookupError, TypeError):
        return False
    if fault["type"] == "literal_error":
        choices = re.findall(r"'(.+?)'(?:, | or |$)", fault["ctx"]["expected"])
        meant: list[Any] = [c for c in choices if c.casefold() == " ".join(text.casefold().split())]
    elif fault["type"] != "value_error":
        meant = []
    elif numerals.is_nothing(text):
        meant = [None]
    else:
        # Where the unit is per cent already, the sign only repeats it.
        bare = numerals.plain(text).removesuffix("%") if "percent" in str(place[-1]) else text
        meant = [number] if (number := numerals.parse_number(bare)) is not None else []
    if meant:
        holder[place[-1]] = meant[0]
    return bool(meant)


def renumbered(
    lines: dict[Place, T], tables: dict[str, Any], inventory: Inventory
) -> dict[Place, T]:
    """Re-index the lines by the inventory's rows, which include rows that the file omits."""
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


def _line(lines: Mapping[Place, int], place: Place) -> int:
    return next(lines[place[:n]] for n in range(len(place), -1, -1) if place[:n] in lines)


def _kind(fault: ErrorDetails) -> str:
    """The validator's message, without the figures and texts that it quotes."""
    return re.sub(r"""(['"]).*\1|[\d.,]+""", "", fault["msg"])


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
        return f"{key} must contain `key: value` lines."
    if fault["type"] == "too_short" or fault["type"] == "string_too_short":
        return f"{key} is empty. Give it a name."
    if isinstance(text := fault["input"], str) and fault["type"] == "value_error":
        if numerals.is_ambiguous(text):
            return f"{key}: {text} {_EITHER_WAY}"
        if unit := numerals.unit_beside(text):
            cure = "Write the number alone, in the unit that the key names."
            return f'{key}: "{unit}" is written with the number. {cure}'
    return f"{key}: {fault['msg'].removeprefix('Value error, ')}."


def _keys(names: Sequence[str]) -> list[str]:
    if names[:1] in (["country_data"], ["by_year"]):
        return list(ByYear.model_fields)
    model: Any = Inventory
    if names and names[0] in FORM_SETS:
        model, names = FORM_SETS[names[0]].inputs, names[1:]
    for name in names:
        annotation = model.model_fields[name].annotation
        model = next(kind for kind in get_args(annotation) if issubclass(kind, BaseModel))
    return [field.alias or name for name, field in model.model_fields.items()]
