import re
from pathlib import Path

import pytest

from tests.support.workbooks import ROOT
from wastesheets.forms.expression import Number, Operation, Own, parse, parse_printed
from wastesheets.forms.loading import load_form_set
from wastesheets.formsets.registry import form_set, form_set_names
from wastesheets.inventory.model import empty_inventory


def test_a_printed_formula_keeps_its_brackets():
    inner = Operation("-", Number(1.0, "1"), Own("C"))
    assert parse_printed("D = [A x (1 – C)]", "t") == Operation("*", Own("A"), inner)


def test_an_expression_is_never_executed():
    with pytest.raises(ValueError, match="not part of"):
        parse("__import__('os').getcwd()", "t")


@pytest.mark.parametrize("forms", form_set_names())
def test_each_table_has_just_the_keys_that_its_sheet_takes(forms):
    tables = type(empty_inventory(forms).inputs).model_fields
    sheets = {t: sheet for t, sheet in form_set(forms).sheets.items() if sheet.takes_input}
    assert sheets.keys() == tables.keys()
    for table, sheet in sheets.items():
        taken = {c.field for c in sheet.columns.values() if c.input or c.typed}
        keys = taken | {label.id for label in sheet.keys} | {"source", "mark"}
        assert keys == set(tables[table].annotation.__args__[0].model_fields), table


def test_a_declaration_that_names_an_unknown_column_is_refused(tmp_path):
    for path in (ROOT / "worksheets" / "wastewater-2019").glob("*.yaml"):
        text = path.read_text(encoding="utf-8").replace("total(regions.C)", "total(regions.Z)")
        (tmp_path / path.name).write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match="sheet 2 of 8: regions has no column Z"):
        load_form_set(tmp_path)


def imports(*folders):
    files = [path for folder in folders for path in Path(ROOT, "engine", folder).rglob("*.py")]
    return " ".join(
        re.findall(r"(?m)^\s*(?:from|import) \S+", "\n".join(p.read_text("utf-8") for p in files))
    )


def test_the_equations_and_the_sheets_never_read_each_other():
    assert not re.search(r"forms|workbook|worksheets", imports("methods", "inventory"))
    assert not re.search(r"\.\.methods", imports("forms", "workbook", "audit"))
