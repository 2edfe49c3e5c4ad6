"""What a spreadsheet accepts in each input cell, and the hint that it shows."""

from collections.abc import Sequence
from typing import Any

from ...core.notation import CODES
from ...forms.declaration import Column, Label
from ...forms.markup import spoken
from ...formsets.common.fields import FIRST_YEAR, LAST_YEAR
from ..layout.formulas import WILDCARDS

Validation = dict[str, Any]

_KEYS = ", ".join(CODES)
_BOUNDS = {
    "fraction": ("AND({0}>=0,{0}<=1)", "a fraction from 0 to 1, not a per cent"),
    "multiplier": ("{0}>0", "a number above 0"),
}


def for_column(column: Column, address: str) -> Validation:
    """The validation of an input column, whose first cell is at `address`."""
    title = (spoken(column.symbol).strip("()") or spoken(column.heading))[:32]
    if column.options:
        return one_of(column.options, title, column.hint)
    if column.input == "year":
        return for_year(FIRST_YEAR, column.hint)
    bound, wording = _BOUNDS.get(column.input, ("{0}>=0", "a number, 0 or more"))
    rest = f"UPPER({address})"
    for piece in (*CODES, ","):
        rest = f'SUBSTITUTE({rest},"{piece}","")'
    return {
        "validate": "custom",
        "value": f'=IF(ISNUMBER({address}),{bound.format(address)},TRIM({rest})="")',
        "input_title": title,
        "input_message": column.hint,
        "error_title": "This entry is not valid",
        "error_message": f"Type {wording}, or a notation key: {_KEYS}.",
    }


def for_year(earliest: int, hint: str) -> Validation:
    return {
        "validate": "integer",
        "criteria": "between",
        "minimum": earliest,
        "maximum": LAST_YEAR,
        "input_message": hint,
    }


def one_of(options: Sequence[str] | str, title: str, hint: str, strict: bool = True) -> Validation:
    """A drop-down of fixed options, or of a range's cells."""
    return {
        "validate": "list",
        "source": f"={options}" if isinstance(options, str) else list(options),
        "input_title": title[:32],
        "input_message": hint,
        "show_error": strict,
        "error_message": "Choose from the list.",
    }


def for_label(label: Label, cells: str, is_catalogue: bool) -> Validation:
    """The validation of a label column. `cells` is the range of its drop-down list, if any."""
    title = spoken(label.heading)
    if is_catalogue:
        hint = (
            "Choose from the list to get its defaults, or type a name without "
            f"{' '.join(WILDCARDS)}."
        )
        return one_of(cells, title, label.hint or hint, strict=False)
    if cells or label.options:
        hint = label.hint or "Choose from the list."
        return one_of(cells or label.options, title, hint, strict=bool(cells) and not label.open)
    return hint_only(title, label.hint or "Type a name. Later sheets take it from here.")


def hint_only(title: str, hint: str) -> Validation:
    return {"validate": "any", "input_title": title[:32], "input_message": hint}
