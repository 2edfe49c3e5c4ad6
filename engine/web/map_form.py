"""A map as the entries of the page's form, and those entries as a map file.

An entry has a `key`, the `text` of its range or figure, and any other keys of a range: `unit`,
`years`, `times` and `guess`. A form has the entries `about` the workbook, its `rows` and `totals`.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

import yaml

from ..core import gwp
from ..core.categories import with_name
from ..core.errors import InputError
from ..core.notation import parse_key
from ..forms.declaration import Column, Sheet
from ..forms.markup import spoken
from ..formsets.registry import FORM_SETS, form_set
from ..inventory.input_names import unit_of
from ..inventory.yaml_values import Document, Place
from ..own_layout.formula_text import spelt_area
from ..own_layout.map_file import CELLS, MAP_FORMAT, CellRange, WorkbookMap
from .fields import number_typed

Entry = dict[str, Any]

_ABOUT = {"country": "Country", "years": "Years", "gwp": "Warming potentials of its totals"}
_UNCONFIRMED = "not confirmed"
_NOT_MAPPED = ("ranges",)


@cache
def form_schema() -> dict[str, Any]:
    """The label, unit and choices of every key that a form can have."""
    about: dict[str, Entry] = {key: {"label": label} for key, label in _ABOUT.items()}
    about["gwp"]["options"] = list(gwp.SETS)
    totals = {total.name for forms in FORM_SETS for total in form_set(forms).totals}
    sets = {
        forms: {
            "title": code.title,
            "tables": {
                table: {"title": sheet.name, "keys": dict(_keys(sheet))}
                for table, sheet in form_set(forms).sheets.items()
                if sheet.takes_input and table not in _NOT_MAPPED
            },
        }
        for forms, code in FORM_SETS.items()
    }
    return {"about": about, "sets": sets, "totals": {n: with_name(n) for n in sorted(totals)}}


def _keys(sheet: Sheet) -> Iterator[tuple[str, dict[str, Any]]]:
    """`is_usual` marks what a new row shows at once."""
    for label in sheet.keys:
        yield label.id, {"label": spoken(label.heading), "options": label.options, "is_usual": True}
    for column in (column for column in sheet.columns.values() if column.input or column.typed):
        about = {"label": spoken(column.heading), "is_usual": _is_usual(column)}
        more = {"unit": unit_of(column) or "a factor"} if column.is_quantity else {}
        yield column.field, about | more | {"options": column.options}


def _is_usual(column: Column) -> bool:
    return column.role == "input" and not column.optional


def empty_form() -> dict[str, Any]:
    return {"about": [{"key": key} for key in _ABOUT], "rows": [], "totals": [], "other": {}}


def form_of(
    mapping: WorkbookMap,
    gaps: Iterable[Place] = (),
    possible_totals: Iterable[Mapping[str, str]] = (),
    is_confirmed: bool = True,
) -> dict[str, Any]:
    """Unless `is_confirmed`, every range is to be confirmed, and not only the map's guesses."""

    def entry(key: str, value: Any) -> Entry:
        if isinstance(value, range):
            return {"key": key, "text": f"{value[0]}-{value[-1]}"}
        if not isinstance(value, CellRange):
            return {"key": key, "text": "" if value is None else _unambiguous(value)}
        guess = value.guess or ("" if is_confirmed and key != "years" else _UNCONFIRMED)
        more = {"unit": value.unit, "years": value.years and spelt_area(value.years)}
        more |= {"times": _unambiguous(value.times) * (value.times != 1), "guess": guess}
        return {"key": key, "text": spelt_area(value.area)} | more

    content, gaps = mapping.content, list(gaps)
    about = content | {"years": mapping.years or content.get("year")}
    rows = [
        {
            "forms": forms,
            "table": table,
            "entries": [entry(key, value) for key, value in row.items() if value is not None]
            + [{"key": gap[3]} for gap in gaps if gap[:3] == (forms, table, index)],
        }
        for forms in mapping.form_sets
        for table, own in content[forms].items()
        for index, row in enumerate(own or ())
    ]
    totals = [entry(" ".join(key), one) for key, own in mapping.totals.items() for one in own]
    totals += (
        {"key": "", "text": one["cells"], "unit": one["unit"], "guess": _UNCONFIRMED}
        for one in possible_totals
    )
    shown = {*_ABOUT, *FORM_SETS, "format", "year"}
    return {
        "about": [entry(key, about.get(key)) for key in _ABOUT],
        "rows": rows,
        "totals": totals,
        "other": {k: v for k, v in content.items() if k not in shown and isinstance(v, str | list)},
    }


def _unambiguous(value: object) -> str:
    """As text. A number such as 1.125 gets a last 0, or it could be read as thousands."""
    text = str(value)
    return f"{text}0" if isinstance(value, float) and len(text.partition(".")[2]) == 3 else text


class MapText:
    """The map file of a form, which knows the form's label for each of its lines."""

    def __init__(self, form: Mapping[str, Any]) -> None:
        self._labels: dict[Place, str] = {}
        content: dict[str, Any] = {"format": MAP_FORMAT} | form["other"]
        for entry in filter(_is_filled, form["about"]):
            is_one_year = entry["key"] == "years" and entry["text"].strip().isdecimal()
            key = "year" if is_one_year else entry["key"]
            content[key] = self._value((key,), _ABOUT[entry["key"]], entry)
        for row in form["rows"]:
            self._add_row(content, row)
        totals = content["totals"] = dict[str, list[Any]]()
        for entry in (entry for entry in form["totals"] if entry["key"] and _is_filled(entry)):
            own = totals.setdefault(name := entry["key"], [])
            self._labels["totals", name] = with_name(name)
            own.append(self._value(("totals", name, len(own)), with_name(name), entry))
        if not totals or FORM_SETS.keys().isdisjoint(content):
            raise InputError("The map needs at least one total, and a row with its inputs.")
        self.data = yaml.safe_dump(
            content, sort_keys=False, default_flow_style=None, allow_unicode=True, width=1000
        ).encode()

    def _add_row(self, content: dict[str, Any], row: Mapping[str, Any]) -> None:
        forms, table = row["forms"], row["table"]
        sheet, keys = form_set(forms).sheets[table], form_schema()["sets"][forms]["tables"][table]
        rows = content.setdefault(forms, {}).setdefault(table, [])
        place, values = (forms, table, len(rows)), dict[str, Any]()
        title = self._labels[place] = f"{sheet.name}, row {len(rows) + 1}"
        for entry in filter(_is_filled, row["entries"]):
            about = keys["keys"].get(key := entry["key"], {"label": key})
            label = f"{title}, “{about['label']}”"
            values[key] = self._value((*place, key), label, entry, about.get("unit", ""))
        rows.append(values)

    def _value(self, place: Place, label: str, entry: Entry, unit: str = "") -> Any:
        """`unit` is that of the key, if it takes a figure."""
        self._labels[place], text = label, entry["text"].strip()
        more = {key: entry[key] for key in ("unit", "years", "times", "guess") if entry.get(key)}
        if CELLS.fullmatch(text):
            times = {"times": number_typed(more["times"], label)} if "times" in more else {}
            return {"cells": text} | more | times
        if not unit or parse_key(text):
            return int(text) if text.isdecimal() and "year" in entry["key"] else text
        if text[0].isalpha():
            raise InputError(f"{label}: type the cells with their tab, such as Data!C2:J2.")
        if more.keys() - {"guess"}:
            raise InputError(f"{label}: a typed number must be in {unit}. Clear the other fields.")
        return number_typed(text, label)

    def label_at(self, line: int) -> str:
        lines = Document(self.data, "map").lines
        found = [place for place in self._labels if lines.get(place) == line]
        return self._labels[min(found, key=len)] if found else "The map"


def _is_filled(entry: Entry) -> bool:
    return bool(entry.get("text", "").strip())
