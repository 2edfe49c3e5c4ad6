import pytest

from tests.support.workbooks import ROOT
from wastesheets.forms.expression import Number, Operation, OwnColumn, parse, parse_printed
from wastesheets.forms.loading import load_form_set


def test_a_printed_formula_keeps_its_brackets():
    inner = Operation("-", Number(1.0, "1"), OwnColumn("C"))
    assert parse_printed("D = [A x (1 – C)]", "t") == Operation("*", OwnColumn("A"), inner)


def test_an_expression_is_never_executed():
    with pytest.raises(ValueError, match="not part of"):
        parse("__import__('os').getcwd()", "t")


def test_a_declaration_that_names_an_unknown_column_is_refused(tmp_path):
    for path in (ROOT / "worksheets" / "wastewater-2019").glob("*.yaml"):
        text = path.read_text(encoding="utf-8").replace("total(regions.C)", "total(regions.Z)")
        (tmp_path / path.name).write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match="sheet 2 of 8: regions has no column Z"):
        load_form_set(tmp_path)
