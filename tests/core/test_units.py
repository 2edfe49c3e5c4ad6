import pytest

from wastesheets.core.units import factor, parse_unit, units_in


@pytest.mark.parametrize(
    ("heading", "printed", "expected"),
    [
        ("Population (thousands)", "cap", 1000),
        ("Población, en miles de habitantes", "cap", 1000),
        ("'000", "cap", 1000),
        ("(x 1,000)", "1000 persons", 1),
        ("10⁶ personnes", "1000 persons", 1000),
        ("(toneladas)", "Gg", 0.001),
        ("mil toneladas/ano", "t/yr", 1000),
        ("kt product/yr", "t/yr", 1000),
        ("Mg", "kg", 1000),
        ("Mt", "Gg", 1000),
        ("(g DBO/hab.día)", "kg/cap/yr", 0.365),
        ("g BOD per capita per day", "kg/cap/yr", 0.365),
        ("g cap-1 d-1", "kg/cap/yr", 0.365),
        ("g/person/day", "kg/1000 persons/yr", 365),
        ("kg/capita/year", "kg/capita/day", 1 / 365),
        ("mg/L", "kg/m3", 0.001),
        ("[L/kg]", "m3/t", 1),
        ("1000 m³/t", "m3/t", 1000),
        ("pour cent", "fraction", 0.01),
        ("%", "kg N/kg protein", 0.01),
        ("g N2O-N/kg N", "kg N2O-N/kg N", 0.001),
        ("kg/t", "kg/m3", None),
    ],
)
def test_a_unit_is_converted_to_the_printed_one(heading, printed, expected):
    (found,) = units_in(heading)
    assert factor(found, parse_unit(printed)) == pytest.approx(expected)


@pytest.mark.parametrize(
    "heading",
    [
        "Population (rounded to the nearest thousand)",
        "Production (converted from tonnes)",
        "Población (redondeada al millar)",
        "Population in 2022",
        "(T i j)",
        "Source: census of 2019, in Table 3",
        "C = A x B / 1000",
    ],
)
def test_a_word_in_a_remark_is_no_unit(heading):
    assert units_in(heading) == ()


@pytest.mark.parametrize("heading", ["(gallons/day)", "kg/fortnight", "(short tons)"])
def test_what_only_looks_like_a_unit_is_marked_as_not_understood(heading):
    assert [unit.kind for unit in units_in(heading)] == [""]
