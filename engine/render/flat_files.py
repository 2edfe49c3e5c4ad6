"""The totals as a tidy CSV, and in primap2's interchange format."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import yaml

from ..core.errors import InputError, Mention, Message, option, warn
from ..core.files import csv_for_excel
from ..core.formatting import format_list
from ..core.notation import Key
from ..crt.reported_totals import ReportedTotal
from ..defaults.countries import country_named
from .records import Record, to_csv

_TIDY = ("country", "year", "category", "gas", "unit", "value", "key")
_CATEGORY = "category (IPCC2006)"


class Interchange(NamedTuple):
    data: bytes
    keys: bytes
    metadata: bytes


def tidy_csv(parts: Sequence[ReportedTotal]) -> bytes:
    """Return the totals as CSV. They do not overlap, so any selection of rows can be summed."""
    rows = (
        {name: getattr(part, name) for name in _TIDY[:4]}
        | {"unit": "Gg", "value": _number(part), "key": _key(part)}
        for part in parts
    )
    return csv_for_excel(f"{to_csv(rows, _TIDY)}\n")


def interchange(parts: Sequence[ReportedTotal], data_name: str, keys_name: str) -> Interchange:
    for part in parts:
        for what in (what for what in ("country", "year") if not getattr(part, what)):
            text = f"{part.file} has no {what}, and primap2 needs one. Give "
            raise InputError(Message(text, option(what), "."))
    if all(_number(part) is None for part in parts):
        text = "No total has a figure, and primap2 cannot load a file that has only notation keys. "
        raise InputError(Message(text, Mention("to-csv", "Use --to csv.")))
    area, areas = _areas(parts)
    dimensions = ["source", area, "entity", "unit", _CATEGORY]

    def wide(value: Callable[[ReportedTotal], object]) -> bytes:
        rows: dict[tuple[str, ...], Record] = {}
        for part in (part for part in parts if value(part) is not None):
            unit, category = f"Gg {part.gas} / yr", ".".join(part.category)
            labels = "Wastesheets", areas[part.country], part.gas, unit, category
            row = rows.setdefault(labels, dict(zip(dimensions, labels, strict=True)))
            row[str(part.year)] = value(part)
        years = sorted({str(part.year) for part in parts})
        return f"{to_csv((rows[key] for key in sorted(rows)), dimensions + years)}\n".encode()

    comment = f"An empty cell does not mean zero. Its notation key is in {keys_name}."
    metadata = {
        "attrs": {"area": area, "cat": _CATEGORY, "comment": comment},
        "data_file": data_name,
        "dimensions": {"*": [*dimensions, "time"]},
        "time_format": "%Y",
    }
    return Interchange(wide(_number), wide(_key), yaml.safe_dump(metadata).encode())


def _areas(parts: Sequence[ReportedTotal]) -> tuple[str, dict[str, str]]:
    """Return the area column's heading (ISO3 or name), and each country's entry in it."""
    found = {name: country_named(name) for name in dict.fromkeys(p.country for p in parts)}
    if unknown := [name for name, country in found.items() if not country]:
        warn(f"No ISO code is known for {format_list(unknown)}, so countries are given by name.")
        return "area (name)", {name: name for name in found}
    return "area (ISO3)", {name: country.alpha_3 for name, country in found.items() if country}


def _number(part: ReportedTotal) -> float | None:
    return None if isinstance(amount := part.amount, Key) else amount


def _key(part: ReportedTotal) -> str | None:
    return str(amount) or None if isinstance(amount := part.amount, Key) else None
