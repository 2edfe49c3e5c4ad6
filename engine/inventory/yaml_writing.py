"""Write an inventory as YAML that is meant to be edited."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from .model import Inventory

_PLAIN = re.compile(r"[^\W\d_][\w ,.()/'%+-]*(?<! )")
_SIGNED = ("confirmed", "accepted")
_WORDS_OF_YAML = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}


class Guide(NamedTuple):
    """The titles, key order and hints that make a form set's YAML easy to edit."""

    titles: Mapping[str, str]
    order: Mapping[str, Sequence[str]]
    """The keys of each table, in the order in which they are written."""
    wanted: Mapping[tuple[str, int], Mapping[str, str]]
    """The inputs of a row that are still to be entered, with a hint for each."""


def dump_inventory(inventory: Inventory, guides: Mapping[str, Guide]) -> str:
    content = inventory.model_dump(by_alias=True, exclude_defaults=True)
    sets = {name: content.pop(name) for name in inventory.form_sets}
    nested = {key: content.pop(key, None) for key in ("country_data", "by_year", *_SIGNED)}
    lines = ["# A Wastesheets input file. A quantity is a number or a notation key, such as NE."]
    lines += [f"{key}: {_spell(value)}" for key, value in content.items()]
    for key in filter(nested.get, ("country_data", "by_year")):
        lines += ["", f"{key}:"]
        for name, series in nested[key].items():
            lines += [f"  {_spell(name)}:", *(f"    {k}: {_spell(v)}" for k, v in series.items())]
    for key in filter(nested.get, _SIGNED):
        lines += ["", f"{key}:", *(f"  - {_spell(one)}" for one in nested[key])]
    for n, (name, tables) in enumerate(sets.items()):
        body = list(_table_lines(inventory.only(name), tables, guides[name]))
        lines += [*[""] * bool(n or inventory.span), f"{name}:" + ("" if body else " {}"), *body]
    return "\n".join(lines) + "\n"


def _table_lines(inventory: Inventory, tables: dict[str, Any], guide: Guide) -> Iterator[str]:
    for table, rows in tables.items():
        body = []
        for index, (row, model) in enumerate(zip(rows, inventory.rows(table), strict=True)):
            hints = guide.wanted.get((table, index), {})
            if list(row) != [model.KEY] or hints:
                body += _row_lines(row, guide.order[table], hints, model.KEY)
        yield from ["", f"  # {guide.titles[table]}", f"  {table}:", *body] if body else []


def _row_lines(
    row: dict[str, Any], order: Sequence[str], hints: Mapping[str, str], key: str
) -> list[str]:
    entries = list(_entries(row, order, hints)) or ["{}"]
    is_short = key and not hints and len(entries) < 4
    if is_short and all(isinstance(value, int | float) for value in row.values()):
        return [f"    - {{{', '.join(entries)}}}"]
    return [f"    - {entries[0]}", *(f"      {entry}" for entry in entries[1:])]


def _entries(row: dict[str, Any], order: Sequence[str], hints: Mapping[str, str]) -> Iterator[str]:
    for key in dict.fromkeys([*order, *row]):
        if key in row:
            yield f"{key}: {_spell(row[key])}"
        elif key in hints:
            yield f"{key}:  # To enter. {hints[key]}"


def _spell(value: Any, in_braces: bool = False) -> str:
    """Spell a value so that any YAML reader takes it as we do."""
    if isinstance(value, tuple | list):
        return f"[{', '.join(map(_spell, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_spell(v, True)}" for key, v in value.items()) + "}"
    if isinstance(value, str):
        is_plain = _PLAIN.fullmatch(value) and not (in_braces and "," in value)
        if is_plain and value.lower() not in _WORDS_OF_YAML:
            return value
        import yaml

        return yaml.dump(value, default_style='"', allow_unicode=True, width=10**6).strip()
    return re.sub(r"^(-?\d+)e", r"\1.0e", repr(value))
