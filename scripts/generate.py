"""Regenerate what is made from the code: blank workbooks, the JSON Schema and two docs pages.

Run `python -m scripts.generate`. With `--check` it changes nothing, and fails if a file is stale.
"""

from __future__ import annotations

import io
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

from wastesheets.files import write_whole
from wastesheets.forms.declaration import Column
from wastesheets.forms.loading import form_set, form_set_names
from wastesheets.forms.markup import plain, spoken
from wastesheets.inventory.model import empty_inventory
from wastesheets.inventory.yaml_writing import json_schema
from wastesheets.one_file import rule_book
from wastesheets.workbook.write.build import Draft

ROOT = Path(__file__).parents[1]

_GENERATED = "<!-- Made by `python -m scripts.generate`. Do not edit. -->"


def generated() -> Iterator[tuple[Path, bytes]]:
    for name in form_set_names():
        blank = Draft(form_set(name), empty_inventory(name)).to_bytes()
        yield ROOT / "templates" / f"{name}.xlsx", blank
    yield ROOT / "docs" / "inventory.schema.json", json_schema().encode()
    yield ROOT / "docs" / "rules.md", "\n".join([*_rules(), ""]).encode()
    yield ROOT / "docs" / "sheets.md", "\n".join([*_sheets(), ""]).encode()


def _rules() -> Iterator[str]:
    yield from (_GENERATED, "# Rules", "")
    yield "Each finding names its rule. `audit --ignore RULE` silences one, and the output says so."
    yield "The severity is the usual one: [the audit](audit.md#severity) says when it differs."
    for family, rules in rule_book().items():
        yield from ("", f"## {family}", "", "| Rule | Severity | What must hold | IPCC reference |")
        yield "|---|---|---|---|"
        yield from (f"| `{r.id}` | {r.severity} | {r.explanation} | {r.reference} |" for r in rules)


def _sheets() -> Iterator[str]:
    yield from (_GENERATED, "# Sheets", "")
    yield "Each sheet's columns, and their keys in an [inventory file](inventory.md)."
    for forms in map(form_set, form_set_names()):
        yield from ("", f"## {forms.name}", "")
        rooms = ", ".join(f"`{name}` ({room.count})" for name, room in forms.rooms.items())
        yield f"`--rows` takes {rooms}."
        for sheet in forms.sheets.values():
            labels = " and ".join(f"`{label.id}`" for label in sheet.keys)
            table = f" Table `{sheet.table}`" + (f", by {labels}." if labels else ".")
            yield from ("", f"### {sheet.name}", "")
            yield f'Tab "{sheet.tab}".' + (table if sheet.rows else "")
            yield from ("", "| Column | Heading | Unit | Holds | Key |", "|---|---|---|---|---|")
            for column in sheet.columns.values():
                if column.input or not column.beside:
                    yield _column(column)


def _column(column: Column) -> str:
    holds = {
        "input": "Input",
        "offer": "Input, offered from other cells",
        "link": f"Link: {plain(column.printed) or 'another sheet'}",
        "formula": f"{plain(column.printed)} (Equation {column.equation})",
        "constant": "Conversion factor",
    }[column.role] + (", with a default" if column.default else "")
    key = f"`{column.field}`" if column.input or column.typed else ""
    name = "beside" if column.beside else column.id
    return f"| {name} | {spoken(column.heading)} | {column.plain_unit} | {holds} | {key} |"


def _content(data: bytes) -> object:
    """Two builds of zlib may pack the same workbook differently."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def main() -> int:
    stale = [
        (path, data)
        for path, data in generated()
        if not path.exists() or _content(path.read_bytes()) != _content(data)
    ]
    is_check = "--check" in sys.argv
    for path, data in stale:
        name = path.relative_to(ROOT)
        if is_check:
            print(f"{name} is stale. Run `python -m scripts.generate`.", file=sys.stderr)
        else:
            write_whole(path, data)
            print(f"Wrote {name}.")
    return int(is_check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
