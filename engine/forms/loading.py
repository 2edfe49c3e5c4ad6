"""Load the form sets from `worksheets/`, and check that their declarations hold together."""

from collections.abc import Iterator
from pathlib import Path
from string import Template
from typing import Any

import yaml

from . import checks as c
from . import declaration as d
from . import sets
from .expression import ColumnRef, Expression, OwnColumn, parse, parse_printed, walk
from .places import layout_of

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ROLES = ("offer", "link", "formula", "constant")


def load_form_set(folder: Path) -> sets.FormSet:
    """Load the form set that a folder declares. An invalid declaration raises ValueError."""
    data = _read_yaml(folder / "set.yaml")
    folders = [folder]
    if base := data.pop("extends", ""):
        folders.append(folder.parent / base)
        data = _read_yaml(folders[1] / "set.yaml") | data
    words = data.pop("words", {})
    listed = ({"file": entry} if isinstance(entry, str) else entry for entry in data.pop("sheets"))
    sheets = [_sheet(_files(folders, entry["file"])[0], words | entry) for entry in listed]
    sheets = [one for sheet in sheets for one in (sheet, sheet.foot) if one]
    data["facts"] = tuple(
        sets.Fact(**fact | {"of": parse(fact["of"], "")}) for fact in data.get("facts", ())
    )
    data["layouts"] = tuple(
        layout_of(*map(_read_yaml, _files(folders, name))) for name in data.get("layouts", ())
    )
    data["series"] = sets.Series(**data["series"]) if "series" in data else None
    data["rooms"] = {name: sets.RowCapacity(**one) for name, one in data["rooms"].items()}
    data["rules"] = {name: c.Rule(name, **rule) for name, rule in data["rules"].items()}
    data["totals"] = tuple(_total(**total) for total in data["totals"])
    forms = sets.FormSet(name=folder.name, sheets={sheet.table: sheet for sheet in sheets}, **data)
    if faults := [f"{sheet.name}: {fault}" for sheet in sheets for fault in _faults(forms, sheet)]:
        raise ValueError("\n".join(faults))
    return forms


def _files(folders: list[Path], name: str) -> list[Path]:
    """The paths of a YAML file in the form set's own folder, then in that of the one it extends."""
    paths = [folder / f"{name}.yaml" for folder in folders]
    return [path for path in paths if path.exists()] or paths[:1]


def _read_yaml(path: Path, words: dict[str, str] | None = None) -> dict[str, Any]:
    text = Template(path.read_text(encoding="utf-8")).safe_substitute(words or {})
    return dict(_frozen(yaml.load(text, _LOADER)))


def _frozen(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _frozen(item) for key, item in value.items()}
    return tuple(_frozen(item) for item in value) if isinstance(value, list) else value


def _total(parts: dict[str, str], **rest: Any) -> sets.Total:
    if flow := rest.get("flow"):
        parsed = {key: parse(flow[key], flow["table"]) for key in ("load", "leaves")}
        rest["flow"] = sets.Flow(**flow | parsed)
    rest["details"] = {
        name: sets.Detail(detail["title"], parse(detail["of"], ""))
        for name, detail in rest.get("details", {}).items()
    }
    return sets.Total(parts={name: parse(text, "") for name, text in parts.items()}, **rest)


def _sheet(path: Path, words: dict[str, str]) -> d.Sheet:
    data = _read_yaml(path, words)
    if like := data.pop("like", ""):
        base, letters = _read_yaml(path.parent / f"{like}.yaml", words), data.pop("letters", {})
        base["columns"] = {letters.get(name, name): one for name, one in base["columns"].items()}
        listed, data = list(data.get("columns", ())), _merged(base, data)
        # Letters go by the alphabet, unless the file lists every column in an order of its own.
        order = listed if data["columns"].keys() == set(listed) else sorted(data["columns"])
        data["columns"] = {name: data["columns"][name] for name in order}
    try:
        return _build_sheet(data)
    except (KeyError, TypeError, ValueError) as error:
        raise ValueError(f"{path.name}: {error}") from error


def _merged(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """`base` with `changes` merged in at every level. A null in `changes` removes the key."""
    nested = {
        key: _merged(base[key], value)
        for key, value in changes.items()
        if isinstance(value, dict) and isinstance(base.get(key), dict)
    }
    return {key: value for key, value in (base | changes | nested).items() if value is not None}


def _build_sheet(data: dict[str, Any]) -> d.Sheet:
    table = data["table"]
    if "foot" in data:
        data["foot"] = _build_sheet(_foot(data))
    data["rows"] = tuple(d.Section(**section) for section in data.get("rows", ()))
    if any(section.years for section in data["rows"]):
        data["labels"] = {d.YEAR: {"heading": "Year", "width": 16}}
    data["step"] = {"": data["step"]} if isinstance(data["step"], str) else data["step"]
    data["columns"] = {name: _column(table, name, one) for name, one in _columns(data).items()}
    data["labels"] = {name: _label(name, one) for name, one in data.get("labels", {}).items()}
    data["variants"] = {n: _variant(table, n, v) for n, v in data.get("variants", {}).items()}
    data["checks"] = tuple(_check(table, check) for check in data.get("checks", ()))
    data["needs"] = tuple(c.NeededFigure(**need) for need in data.get("needs", ()))
    data["chart"] = d.Chart(**data["chart"]) if "chart" in data else None
    data["excused"] = parse(data["excused"], table) if "excused" in data else None
    data["named"] = parse(data["named"], table) if "named" in data else None
    return d.Sheet(**data)


def _foot(sheet: dict[str, Any]) -> dict[str, Any]:
    """The declaration of a sheet's foot: a one-row table that shares its name, tab and header."""
    shared = {key: sheet[key] for key in sheet.keys() & {"name", "tab", "header", "step", "repeat"}}
    labels = {name: dict(sheet["labels"][name]) for name in filter(None, [sheet.get("repeat")])}
    return shared | {"labels": labels, "rows": [{"listed": ((),)}]} | dict(sheet["foot"])


def _columns(sheet: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """The declarations of the columns, and of those above and beside them, with defaults added."""
    has_fixed_rows = any(section.years or section.fixed for section in sheet["rows"])
    shared = {"information": sheet.pop("information", False), "has_letter": not has_fixed_rows}
    shared |= {"typed": False, "differs": "never"} if has_fixed_rows else {}
    columns = {name: {"above": True, **one} for name, one in sheet.pop("above", {}).items()}
    columns |= sheet["columns"]
    for name, column in sheet.pop("beside", {}).items():
        columns[name] = {"beside": True, "has_letter": False, "width": 16, "field": name, **column}
    return {name: shared | column for name, column in columns.items()}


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
    for key in (key for key in ("default", "cited") if data.get(key)):
        within = data[key].get("within")
        data[key] = d.Citation(**data[key] | {"within": within and parse(within, table)})
    if "default" in data:
        data["cited"] = data["default"]
    for key, kind in (("shared", d.Sharing), ("published", d.Published)):
        if data.get(key):
            data[key] = kind(**data[key])
    if infer := data.get("infer"):
        data["infer"] = d.Inference(**infer | {"whole": parse(infer["whole"], table)})
    if confused := data.get("confused"):
        data["confused"] = (parse(confused["with"], table), confused["rule"])
    data["slips"] = tuple(d.UnitSlip(**slip) for slip in data.get("slips", ()))
    data.setdefault("typed", role == "link")
    return d.Column(name, **data)


def _variant(table: str, name: str, data: dict[str, Any]) -> d.Variant:
    given, everything = data.pop("given", ""), data.pop("all", "")
    expressions = {k: None if text is None else parse(text, table) for k, text in data.items()}
    return d.Variant(name, expressions, given, everything)


def _table_and_column(table: str, text: str) -> tuple[str, str]:
    other, _, column = text.rpartition(".")
    return other or table, column


def _check(table: str, data: dict[str, Any]) -> c.Check:
    if "distinct" in data:
        return c.DistinctCheck(**data)
    if "modelled" in data:
        return c.ModelledCheck(**data)
    if "range_of" in data:
        return c.RangeCheck(**data)
    if "history_of" in data:
        return c.HistoryCheck(**data)
    if "carries" in data:
        data["carries"] = _table_and_column(table, data["carries"])
        for key in data.keys() & {"when", "unless", "size"}:
            data[key] = parse(data[key], data["carries"][0])
        return c.CarryCheck(**data)
    relation = next(key for key in ("at_most", "at_least", "equals") if key in data)
    data |= {"relation": relation, "limit": data.pop(relation)}
    data |= {key: parse(data[key], table) for key in data.keys() & {"value", "limit", "when"}}
    data["blame"] = _table_and_column(table, data["blame"])
    return c.LimitCheck(**data)


def _faults(forms: sets.FormSet, sheet: d.Sheet) -> Iterator[str]:
    expressions = [sheet.excused, sheet.named, *(c.expression for c in sheet.columns.values())]
    for variant in sheet.variants.values():
        expressions += variant.expressions.values()
    for check in sheet.checks:
        if check.rule not in forms.rules:
            yield f"no rule {check.rule}"
        if isinstance(check, c.LimitCheck):
            expressions += [check.value, check.limit, check.when]
    for expression in filter(None, expressions):
        yield from _unknown_names(forms, sheet, expression)
    for column in sheet.columns.values():
        if column.role == "input" and not column.input:
            yield f"{column.name} is neither an input nor computed"
        prints_formula = column.role == "formula" and "=" in column.printed
        if prints_formula and not column.printed.startswith(f"{column.id} ="):
            yield f"{column.name} prints the formula of another column"


def _unknown_names(forms: sets.FormSet, sheet: d.Sheet, expression: Expression) -> Iterator[str]:
    for part in walk(expression):
        if isinstance(part, OwnColumn) and part.column not in (*sheet.columns, *sheet.labels):
            yield f"{sheet.table} has no column {part.column}"
        elif isinstance(part, ColumnRef):
            if not (other := forms.sheets.get(part.table)):
                yield f"no table {part.table}"
                continue
            yield from _unknown_names(forms, other, part.of)
            if part.row and part.row not in other.rows[0].fixed:
                yield f"{other.table} has no row {part.row}"
            for label in set(part.by) - (sheet.labels.keys() & other.labels.keys()):
                yield f"{sheet.table} and {other.table} share no label {label}"
