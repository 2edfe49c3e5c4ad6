import re

import pytest

import wastesheets
from tests.support.workbooks import CLEAN, DEMO_INVENTORY, SAMPLES, edited


@pytest.mark.parametrize("file", [CLEAN, DEMO_INVENTORY])
def test_a_total_leads_down_to_its_inputs_largest_branch_first(file):
    steps = wastesheets.explain(file, category="4d1", gas="ch4")
    assert steps["value"][0] == pytest.approx(53.2670794353)
    rows = steps[
        (steps["sheet"] == "4D1 CH4-7") & (steps["equation"] == "6.1") & (steps["row"] != "")
    ]
    assert len(rows) == 13 and rows["value"].is_monotonic_decreasing
    assert rows["value"].sum() == pytest.approx(53_267_079.4353)
    bod = steps[(steps["sheet"] == "4D1 CH4-1") & (steps["cell"] == "C11")].iloc[0]
    assert (bod["value"], bod["unit"]) == (13.505, "kg BOD/cap/yr") and "Table 6.4" in bod["source"]


def test_a_cell_is_explained_with_what_the_workbook_has_instead():
    steps = wastesheets.explain(SAMPLES / "typed-over-formula.xlsx", cell="'4D1 CH4-2'!$G$16")
    assert (steps["value"][0], steps["in_workbook"][0]) == (pytest.approx(37_192_770), 31e6)
    assert list(steps[steps["depth"] == 1]["cell"]) == ["D13", "D16", "E16", "F16"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"cell": "Nowhere!A1"}, "no tab 'Nowhere'"),
        ({"cell": "4D1 CH4-2!A1"}, "is not a figure"),
        ({"cell": "4D1 CH4-2!1A"}, "not a cell address"),
        ({"category": "4A"}, "no total for 4A. It has 4D1 CH4"),
    ],
)
def test_a_figure_that_is_not_there_is_refused(options, message):
    with pytest.raises(wastesheets.InputError, match=message):
        wastesheets.explain(CLEAN, **options)


@pytest.mark.slow
def test_the_annex_has_equations_inputs_sources_and_a_flow_chart(demo, tmp_path):
    source = edited(demo, tmp_path / "a.xlsx", {"4D1 CH4-1!G11": "<b>Census</b>"})
    wastesheets.explain(source, category="4D1", gas="CH4", output=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert re.findall(r"<td><b>(6\.\w+)</b>", page) == [
        "6.3",
        "6.3a",
        "6.3b",
        "6.3c",
        "6.3d",
        "6.2",
        "6.1",
        "6.1a",
    ]
    assert "EF<sub>j</sub> = B<sub>o</sub> × MCF<sub>j</sub>" in page
    assert "4,700,000" in page and "IPCC 2019 Table 6.3" in page and "&lt;b&gt;Census" in page
    assert re.search(r"Removed as sludge<tspan[^>]*>64,226,25[78]<", page)
