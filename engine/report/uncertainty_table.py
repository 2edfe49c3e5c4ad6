"""The chapter's table of uncertainties, for the sector or for one category."""

from collections.abc import Mapping

from ..analysis.uncertainty.results import Interval, Trend, UncertaintyResults
from ..render.word import TableColumn, WordDocument


def add_uncertainties(
    document: WordDocument, results: UncertaintyResults, names: Mapping[str, str], subject: str
) -> None:
    """`names` has the chapter's name of each total that is to be shown."""
    trends = {pair[0].total: pair for pair in results.trend_pairs()}
    headings = [f"Level in {results.year}, Approach {n} (%)" for n in (1, 2)]
    if trends:
        headings += [f"Trend from {results.base_year} (%)"]
        headings += [f"Trend, Approach {n} (percentage points)" for n in (1, 2)]
    rows = []
    for pair in (pair for pair in results.pairs() if pair[0].total in names and pair[0].value):
        row = [names[pair[0].total], *map(_level, pair)]
        if own := trends.get(pair[0].total):
            percent = own[0].trend_percent
            row += ["NA"] * 3 if percent is None else [f"{percent:+,.1f}", *map(_trend, own)]
        rows.append(row)
    columns = [
        TableColumn("Total", 1.8),
        *(TableColumn(heading, 1.1, True) for heading in headings),
    ]
    document.table(f"Uncertainty of {subject}, as 95% intervals around the estimate", columns, rows)


def _level(interval: Interval) -> str:
    return _margins(interval.minus_percent, interval.plus_percent)


def _trend(trend: Trend) -> str:
    return _margins(trend.minus_points, trend.plus_points)


def _margins(minus: float | None, plus: float | None) -> str:
    if minus is None or plus is None:
        return "unknown"
    decimals = int(max(minus, plus) < 10)
    below, above = (f"{side:,.{decimals}f}" for side in (minus, plus))
    return f"±{above}" if below == above else f"–{below} to +{above}"
