"""The one list of form sets. Each has a package here, and a folder of sheets in `worksheets/`."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import get_args

from ..core.errors import InputError
from ..core.formatting import format_choices, format_list
from ..forms.compiled import read_form_set
from ..forms.sets import FormSet
from .common.fields import Row
from .common.form_set_code import FormSetCode

DEFAULT_FORMS = "wastewater-2019"

_WORKSHEETS = Path(import_module("wastesheets.worksheets").__path__[0])
_DECLARED = sorted(path.parent.name for path in _WORKSHEETS.glob("*/set.yaml"))

# A package is named as its form set, or as the words that its form sets' names begin with.
_PACKAGES = {
    name: package
    for package in sorted(p.parent.name for p in Path(__file__).parent.glob("*/definition.py"))
    for name in _DECLARED
    if f"{name}-".startswith(f"{package.replace('_', '-')}-")
}


@cache
def _code(name: str) -> FormSetCode:
    """Import a form set's code. If it does not fit the sheets, the fault is ours: a ValueError."""
    module = import_module(f".{_PACKAGES[name]}.definition", __package__)
    codes: dict[str, FormSetCode] = {code.name: code for code in module.FORM_SETS}
    if name not in codes:
        raise ValueError(f"{name} has sheets, and is not among the FORM_SETS of {module.__name__}")
    if faults := list(mismatches(form_set(name), codes[name])):
        raise ValueError("\n".join(f"{name}: {fault}" for fault in faults))
    return codes[name]


class _Registry(Mapping[str, FormSetCode]):
    def __getitem__(self, name: str) -> FormSetCode:
        return _code(name)

    def __contains__(self, name: object) -> bool:
        return name in _PACKAGES

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(_PACKAGES, key=lambda name: (_code(name).rank, name)))

    def __len__(self) -> int:
        return len(_PACKAGES)


FORM_SETS = _Registry()
"""The code of each form set by its name, in the order in which they are offered.

Looking one up imports only that one. Going through them imports all: see `form_set_names`.
"""


def form_set_names() -> list[str]:
    """The names, in the order of the alphabet. This imports no form set's code."""
    return sorted(_PACKAGES)


@cache
def form_set(name: str) -> FormSet:
    """A form set's sheets."""
    if name not in FORM_SETS:
        has_sheets = name in _DECLARED
        why = ": its sheets are declared, but no package in formsets/ defines it" * has_sheets
        raise InputError(
            f"There are no worksheets called {name!r}{why}. Use {format_choices(form_set_names())}."
        )
    return read_form_set(_WORKSHEETS / name)


def mismatches(forms: FormSet, code: FormSetCode) -> Iterator[str]:
    """The tables, fields and totals that the sheets have and the code lacks, or the reverse."""
    tables = code.inputs.model_fields
    sheets = {table: sheet for table, sheet in forms.sheets.items() if sheet.takes_input}
    for table in sorted(sheets.keys() ^ tables.keys()):
        yield f"the table {table} needs both a sheet and a field in {code.inputs.__name__}"
    for table in sheets.keys() & tables.keys():
        row, sheet = get_args(tables[table].annotation)[0], sheets[table]
        declared = {c.field for c in sheet.columns.values() if c.input or c.typed}
        declared |= {*(label.id for label in sheet.keys), *Row.model_fields}
        like = " (its own, or from the sheet that it is `like`)"
        for field in sorted(declared - row.model_fields.keys()):
            yield f"{sheet.name} has the input {field}{like}, and {row.__name__} has no such field"
        for field in sorted(row.model_fields.keys() - declared):
            yield f"{row.__name__} has the field {field}, and {sheet.name} has no such input"
    for total in sorted({total.name for total in forms.totals} ^ code.crt_rows.keys()):
        yield f"{total} needs both a total in set.yaml and an entry in crt_rows"


def titles_of(*names: str) -> str:
    """Form sets as messages name them, such as `"Landfills, 2019"` with its quotes."""
    return format_list(f'"{FORM_SETS[name].title}"' for name in names)
