import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.workbooks import ROOT, needs_shared
from tests.support.years import italy
from wastesheets.audit.trends.jumps import Jump, jumps


def years(*figures):
    return dict(enumerate(figures, 2000))


@pytest.mark.parametrize(
    ("series", "found"),
    [
        (years(10, 10, 100, 10, 10, 10), [Jump(2002, 2001, False)]),
        (years(10, 10, 10, 1, 1, 1), [Jump(2003, 2002, True)]),
        (years(10, 10, 10, 100, 99, 100), [Jump(2003, 2002, True)]),
        (years(1, 10, 10, 10), [Jump(2000, 2001, False)]),
        (years(10, 10, 10, 1), [Jump(2003, 2002, False)]),
        (years(10, 100), [Jump(2001, 2000, False)]),
        (years(10, 10, 10, 13, 13, 13), [Jump(2003, 2002, True)]),
        (years(10, 10, 10, 12, 12, 12), []),
        (years(10, 13, 10, 14, 9, 12), []),
        (years(10, 13, 17, 22, 29), []),
        (years(10, 0, -5, 10), []),
        ({1990: 10, 2000: 14, 2010: 19}, []),
        ({1990: 10, 2020: 100}, [Jump(2020, 1990, False)]),
        (years(10), []),
    ],
)
def test_a_jump_is_laid_to_the_year_that_is_out_of_line(series, found):
    assert jumps(series) == found


@given(st.dictionaries(st.integers(1990, 2020), st.floats(), max_size=12))
def test_any_figures_give_each_year_once_and_against_another(series):
    found = jumps(series)
    assert len({jump.year for jump in found}) == len(found)
    assert all(jump.year != jump.against and series[jump.against] > 0 for jump in found)


@pytest.mark.slow(quick=1)
@needs_shared
@pytest.mark.parametrize("slip", [10, 0.1])
def test_a_slip_of_ten_is_found_in_every_year_of_every_series_of_italy(slip):
    missed, tried = [], 0
    for name, series in italy().items():
        for year, figure in series.items():
            planted, tried = series | {year: figure * slip}, tried + 1
            found = {jump.year: planted[jump.against] for jump in jumps(planted)}
            if year not in found or (planted[year] > found[year]) != (slip > 1):
                missed.append((name, year))
    assert (missed, len(italy()), tried) == ([], 150, 5072)


@needs_shared
def test_untouched_italy_jumps_only_in_composting_and_burning_as_the_docs_say():
    found = {name: jumps(series) for name, series in italy().items()}
    assert not any(found[name] for name in found if name.startswith(("Table5.A", "Table5.D")))
    # The amount incinerated falls from 547 to 315 kt, and from 222 to 133 kt.
    assert [jump.year for jump in found["Table5.C!G10"]] == [2000, 2014]
    docs = (ROOT / "docs" / "measurements.md").read_text(encoding="utf-8")
    assert f"give {sum(map(len, found.values()))} jumps" in docs
