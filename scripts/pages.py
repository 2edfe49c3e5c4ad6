"""The reference pages of the docs, made from the code that they describe."""

from __future__ import annotations

import inspect
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

import typer

import wastesheets
from wastesheets.audit.rules.table import all_families
from wastesheets.cli.commands import app
from wastesheets.core import limits
from wastesheets.defaults.lookup import PRINTING, TITLES, all_defaults
from wastesheets.forms.declaration import Column
from wastesheets.forms.markup import plain, spoken
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.spreadsheet import ods, xls
from wastesheets.web import uploads

_GENERATED = "<!-- Made by `python -m scripts.generate`. Do not edit. -->"


def pages() -> Iterator[tuple[str, str]]:
    makers: dict[str, Callable[[], Iterator[str]]] = {
        "api": _api,
        "commands": _commands,
        "defaults": _defaults,
        "limits": _limits,
        "rules": _rules,
        "sheets": _sheets,
    }
    for name, lines in makers.items():
        yield f"{name}.md", "\n".join([_GENERATED, *lines(), ""])


def _commands() -> Iterator[str]:
    yield from ("# Commands", "")
    yield "`wastesheets --version` prints the release. `wastesheets --install-completion` lets the"
    yield "Tab key complete commands in PowerShell, bash, zsh or fish."
    yield "[File formats](../files.md#for-programs) has the exit codes."
    group: Any = typer.main.get_command(app)
    for name, command in sorted(group.commands.items()):
        yield from ("", f"## `{name}`", "", inspect.cleandoc(command.help), "")
        yield from ("| Takes | Meaning | Default |", "|---|---|---|")
        yield from map(_parameter, command.params)


def _parameter(parameter: Any) -> str:
    is_option = parameter.param_type_name == "option"
    names = parameter.opts if is_option else [parameter.name.upper()]
    spelt = ", ".join(f"`{name}`" for name in names)
    default = getattr(parameter.default, "value", parameter.default)
    is_silent = default is None or default is False
    shown = "Required" if parameter.required else "" if is_silent else default
    return f"| {spelt} | {parameter.help} | {shown} |"


def _api() -> Iterator[str]:
    yield from ("# API", "")
    yield "These are the names in `wastesheets.__all__`. A path is a text or a `Path`, and a table"
    yield "is a pandas DataFrame. Bad input raises `InputError`, whose text gives the cure."
    yield ""
    yield "Wherever a workbook is read, an openpyxl `Workbook` or an open binary file will do too."
    yield "It is left as it was. A `Workbook` stores no results of formulas, so `reported` is then"
    yield "unknown. Messages use the file's `name`, or `<open file>` or `<openpyxl Workbook>`."
    for name in wastesheets.__all__:
        thing = getattr(wastesheets, name)
        title = name if inspect.isclass(thing) else _call(thing)
        yield from ("", f"## `{name}`", "")
        if title != name:
            yield from (f"`{title}`", "")
        yield inspect.getdoc(thing) or ""
        members = vars(thing).items() if inspect.isclass(thing) else ()
        if lines := [_member(key, one) for key, one in members if not key.startswith("_")]:
            yield from ("", *lines)


def _member(name: str, member: Any) -> str:
    title = _call(member).replace("self, ", "").replace("self", "") if callable(member) else name
    return f"- `{title}`: {' '.join((inspect.getdoc(member) or '').split())}"


def _call(function: Callable[..., object]) -> str:
    signature = inspect.signature(function)
    bare = [one.replace(annotation=one.empty) for one in signature.parameters.values()]
    kind = signature.return_annotation
    returned = str(getattr(kind, "__name__", kind)).removeprefix("pd.")
    return f"{function.__name__}{inspect.Signature(bare)} -> {returned}"


def _defaults() -> Iterator[str]:
    yield from ("# Defaults", "", PRINTING, "")
    yield '`wastesheets defaults "2006 6.3"` prints a table\'s values, each with its unit, range'
    yield "and page. What the IPCC does not give is left for you to enter."
    yield from ("", "| Edition | Table | Holds | Rows |", "|---|---|---|---|")
    counts = Counter((one.edition, one.table) for one in all_defaults())
    for (edition, table), title in TITLES.items():
        yield f"| {edition} | {table} | {title} | {counts[edition, table]} |"


def _limits() -> Iterator[str]:
    yield from ("# Limits", "")
    yield "A file past one of these limits is refused with exit 2 and the limit's name."
    for title, module in (("Each file", limits), ("The page", uploads)):
        yield from ("", f"## {title}", "")
        found = [one for one in vars(module).values() if isinstance(one, limits.FileLimit)]
        yield from (f"- {limit}. {limit.counts}".strip() for limit in found)
    yield from ("", "## Older file types", "")
    yield f"- The tabs of an .xls may span {xls.MAX_SPANNED_CELLS:,} cells, filled or not, and"
    yield f"  those of an .ods {ods.MAX_SPANNED_CELLS:,}."
    yield f"- LibreOffice has {limits.LIBREOFFICE_SECONDS} seconds to convert their formulas. After"
    yield "  that, the stored values are audited alone."


def _rules() -> Iterator[str]:
    yield from ("# Rules", "")
    yield "Each finding names its rule. `audit --ignore RULE` silences one, and the output says so."
    yield "Any error is only a warning where it rests on a unit that is not understood, on a copy"
    yield "that may not count, or on a column that no total takes, such as stored carbon."
    for family, rules in all_families().items():
        yield from ("", f"## {family}", "", "| Rule | Severity | What must hold | IPCC reference |")
        yield "|---|---|---|---|"
        for r in rules.values():
            severity = "; ".join([r.severity, *(f"{s} if {when}" for s, when in r.instead.items())])
            yield f"| `{r.id}` | {severity} | {r.explanation} | {r.reference} |"


def _sheets() -> Iterator[str]:
    yield from ("# Sheets", "")
    yield "Each sheet's columns, and their keys in an [input file](../files.md#input-files)."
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
    equation = f" (Equation {column.equation})" if column.equation else ""
    holds = {
        "input": "Input",
        "offer": "Input, offered from other cells",
        "link": f"Link: {plain(column.printed) or 'another sheet'}",
        "formula": (plain(column.printed) or "Calculated") + equation,
        "constant": "Conversion factor",
    }[column.role] + (", with a default" if column.default else "")
    if misprints := [plain(text) for text in (column.misprint or {}).values() if text]:
        holds += ". Corrects the print's " + " and ".join(f'"{text}"' for text in misprints)
    key = f"`{column.field}`" if column.input or column.typed else ""
    name = "beside" if column.beside else column.id
    return f"| {name} | {spoken(column.heading)} | {column.plain_unit} | {holds} | {key} |"
