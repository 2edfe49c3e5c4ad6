"""Load the form sets from `worksheets/`, and check that their declarations hold together."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import yaml

from ..errors import InputError
from . import declaration as d
from .expression import Expression, Own, Reach, parse, parse_printed, walk

DEFAULT_FORMS = "wastewater-2019"

_FOLDER = Path(str(resources.files("wastesheets.worksheets")))
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ROLES = ("offer", "link", "formula", "constant")


def form_set_names() -> list[str]:
    return sorted(path.parent.name for path in _FOLDER.glob("*/set.yaml"))


@cache
def form_set(name: str) -> d.FormSet:
    """One of the form sets that ship with the package."""
    if name not in form_set_names():
        raise InputError(f"There is no form set {name!r}. Use {' or '.join(form_set_names())}.")
    return load_form_set(_FOLDER / name)


def load_form_set(folder: Path) -> d.FormSet:
    """The form set declared in a folder. A fault in it is ours, and raises ValueError."""
    data = _read(folder / "set.yaml")
    sheets = [_sheet(folder / f"{name}.yaml") for name in data.pop("sheets")]
    data["rooms"] = {name: d.Room(**room) for name, room in data["rooms"].items()}
    data["rules"] = {name: d.Rule(name, **rule) for name, rule in data["rules"].items()}
    data["totals"] = tuple(_total(**total) for total in data["totals"])
    forms = d.FormSet(name=folder.name, sheets={sheet.table: sheet for sheet in sheets}, **data)
    if faults := [f"{sheet.name}: {fault}" for sheet in sheets for fault in _faults(forms, sheet)]:
        raise ValueError("\n".join(faults))
    return forms


def _read(path: Path) -> dict[str, Any]:
    return dict(_frozen(yaml.load(path.read_text(encoding="utf-8"), _LOADER)))


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(item) for key, item in value.items()}
    return tuple(_frozen(item) for item in value) if isinstance(value, list) else value


def _total(parts: dict[str, str], **rest: Any) -> d.Total:
    if flow := rest.get("flow"):
        rest["flow"] = d.Flow(**flow | {"load": parse(flow["load"], flow["table"])})
    return d.Total(parts={name: parse(text, "") for name, text in parts.items()}, **rest)


def _sheet(path: Path) -> d.Sheet:
    data = _read(path)
    try:
        table = data["table"]
        beside = {
            name: {"beside": True, "width": 16, "field": name, **column}
            for name, column in data.pop("beside", {}).items()
        }
        columns = data["columns"] | beside
        data["columns"] = {name: _column(table, name, c) for name, c in columns.items()}
        data["labels"] = {name: _label(name, c) for name, c in data.get("labels", {}).items()}
        data["variants"] = {n: _variant(table, n, v) for n, v in data.get("variants", {}).items()}
        data["rows"] = tuple(d.Section(**section) for section in data.get("rows", ()))
        data["checks"] = tuple(_check(table, check) for check in data.get("checks", ()))
        return d.Sheet(**data)
    except (KeyError, SyntaxError, TypeError, ValueError) as error:
        raise ValueError(f"{path.name}: {error}") from error


def _label(name: str, data: dict[str, Any]) -> d.Label:
    sources = data.pop("from", ())
    return d.Label(name, sources=(sources,) if isinstance(sources, str) else sources, **data)


def _column(table: str, name: str, data: dict[str, Any]) -> d.Column:
    if "sums" in data:
        data |= {"formula": data["sums"], "total": True}
    if role := next((role for role in _ROLES if role in data), None):
        data |= {"role": role, "expression": parse(data.pop(role), table)}
    elif "=" in data.get("printed", ""):
        data |= {"role": "formula", "expression": parse_printed(data["printed"], table)}
    elif "joins" in data:
        data["role"] = "key"
    if "default" in data:
        data["cited"] = data["default"]
    nested = {"default": d.Citation, "cited": d.Citation, "shared": d.Sharing}
    for key, kind in (nested | {"published": d.Published}).items():
        if key in data:
            data[key] = kind(**data[key])
    if infer := data.get("infer"):
        data["infer"] = d.Inference(**infer | {"whole": parse(infer["whole"], table)})
    if confused := data.get("confused"):
        data["confused"] = (parse(confused["with"], table), confused["rule"])
    data["slips"] = tuple(d.Slip(**slip) for slip in data.get("slips", ()))
    data.setdefault("typed", role == "link")
    return d.Column(name, **data)


def _variant(table: str, name: str, data: dict[str, Any]) -> d.Variant:
    given, everything = data.pop("given", ""), data.pop("all", "")
    expressions = {c: None if text is None else parse(text, table) for c, text in data.items()}
    return d.Variant(name, expressions, given, everything)


def _place(table: str, text: str) -> tuple[str, str]:
    other, _, column = text.rpartition(".")
    return other or table, column


def _check(table: str, data: dict[str, Any]) -> d.Limit | d.Carry:
    if "carries" in data:
        data["carries"] = _place(table, data["carries"])
        for key in data.keys() & {"when", "unless", "size"}:
            data[key] = parse(data[key], data["carries"][0])
        return d.Carry(**data)
    relation = next(key for key in ("at_most", "at_least", "equals") if key in data)
    data |= {"relation": relation, "limit": data.pop(relation)}
    data |= {key: parse(data[key], table) for key in data.keys() & {"value", "limit", "when"}}
    data["blame"] = _place(table, data["blame"])
    return d.Limit(**data)


def _faults(forms: d.FormSet, sheet: d.Sheet) -> Iterator[str]:
    expressions = [column.expression for column in sheet.columns.values()]
    for variant in sheet.variants.values():
        expressions += variant.expressions.values()
    for check in sheet.checks:
        if check.rule not in forms.rules:
            yield f"no rule {check.rule}"
        if isinstance(check, d.Limit):
            expressions += [check.value, check.limit, check.when]
    for expression in filter(None, expressions):
        yield from _unknown_names(forms, sheet, expression)
    for column in sheet.columns.values():
        if column.role == "input" and not column.input:
            yield f"{column.name} is neither an input nor computed"
        if "=" in column.printed and not column.printed.startswith(f"{column.id} ="):
            yield f"{column.name} prints the formula of another column"


def _unknown_names(forms: d.FormSet, sheet: d.Sheet, expression: Expression) -> Iterator[str]:
    for part in walk(expression):
        if isinstance(part, Own) and part.column not in sheet.columns:
            yield f"{sheet.table} has no column {part.column}"
        elif isinstance(part, Reach):
            if not (other := forms.sheets.get(part.table)):
                yield f"no table {part.table}"
                continue
            yield from _unknown_names(forms, other, part.of)
            for label in set(part.by) - (sheet.labels.keys() & other.labels.keys()):
                yield f"{sheet.table} and {other.table} share no label {label}"
