"""The one list of form sets. Each has a package here, and a folder of sheets in `worksheets/`."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module, resources
from pathlib import Path
from typing import get_args

from ..core.errors import InputError
from ..forms.loading import load_form_set
from ..forms.sets import FormSet
from .common.fields import Row
from .common.form_set_code import FormSetCode

DEFAULT_FORMS = "wastewater-2019"

_WORKSHEETS = Path(str(resources.files("wastesheets.worksheets")))


def _registered() -> dict[str, FormSetCode]:
    packages = (path.parent.name for path in Path(__file__).parent.glob("*/definition.py"))
    modules = (import_module(f".{name}.definition", __package__) for name in packages)
    codes = (code for module in modules for code in module.FORM_SETS)
    return {code.name: code for code in sorted(codes, key=lambda code: (code.rank, code.name))}


FORM_SETS = _registered()
"""The code of each form set by its name, in the order in which they are offered."""


def form_set_names() -> list[str]:
    return sorted(FORM_SETS)


@cache
def form_set(name: str) -> FormSet:
    """A form set's sheets. If they do not fit its code, the fault is ours: a ValueError."""
    if name not in FORM_SETS:
        has_sheets = name in (path.parent.name for path in _WORKSHEETS.glob("*/set.yaml"))
        why = ": its sheets are declared, but no package in formsets/ defines it" * has_sheets
        raise InputError(
            f"There is no form set {name!r}{why}. Use {' or '.join(form_set_names())}."
        )
    forms = load_form_set(_WORKSHEETS / name)
    if faults := list(mismatches(forms, FORM_SETS[name])):
        raise ValueError("\n".join(f"{name}: {fault}" for fault in faults))
    return forms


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
