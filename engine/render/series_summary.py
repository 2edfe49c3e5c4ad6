"""The summary of a series: its totals by year with a chart, and the inputs behind them."""

from typing import Any

from ..analysis.series.filling import SeriesSummary
from ..core.categories import with_name, with_names
from ..core.gwp import potential
from ..core.notation import Amount, total
from ..spreadsheet.cells import column_name
from .plain_workbook import BOLD, FIGURE, HEADING_ROW, Heading, Plain, PlainWorkbook, Styled
from .series_table import ESTIMATED, add_inputs, figure_of

_WEIGHTED, _GASES = "CO2 eq", "Gg"
_MISSING = "not estimated"
_ROUGH = FIGURE | {"num_format": "#,##0.0"}
_RIGHT, _LEFT = {"align": "right"}, {"align": "left"}
_COLOURS = (
    *("#1F6FB2", "#E09B3D", "#3E9B72", "#8C5BA8", "#C4533B", "#6DB4DE", "#8C8C8C"),
    *("#B8A92E", "#14405F", "#D98CB3", "#7A4B22", "#9CCB86", "#333333"),
)

Row = list[Plain | Styled]


def summary_workbook(trend: SeriesSummary) -> bytes:
    return _Summary(trend).to_bytes()


class _Summary:
    def __init__(self, trend: SeriesSummary) -> None:
        self.trend, self.years = trend, trend.plan.years
        self.totals = {key: years for key, years in sorted(trend.totals.items()) if years}
        span = f"{self.years[0]} to {self.years[-1]}" if self.years[1:] else str(self.years[0])
        title = ": ".join(filter(None, [trend.country, f"emissions from waste, {span}"]))
        self.workbook = PlainWorkbook(title[0].upper() + title[1:])
        self.headings = [(Styled(with_name(" ".join(key)), _RIGHT), 13.0) for key in self.totals]

    def to_bytes(self) -> bytes:
        self._weighted()
        self._gases()
        all_series = self.trend.plan.input_series
        years = sorted({year for series in all_series for year in series.values})
        add_inputs(
            self.workbook,
            "The inputs as they were used. Shaded figures fill gaps.",
            all_series,
            years,
        )
        self._filled()
        return self.workbook.to_bytes()

    def _gases(self) -> None:
        rows: list[Row] = [
            [
                Styled(year, _LEFT),
                *(Styled(years.get(year, _MISSING), FIGURE) for years in self.totals.values()),
            ]
            for year in self.years
        ]
        weights = (Styled(potential(self.trend.gwp, gas), _RIGHT) for _, gas in self.totals)
        rows += [[], [f"GWP ({self.trend.gwp})", *weights]]
        note = (
            "In Gg of each gas, by the IPCC equations. This summary is not updated when you change "
            "a workbook."
        )
        self.workbook.table(_GASES, note, [("Year", 13), *self.headings], rows)

    def _weighted(self) -> None:
        note = f"In Gg CO2 eq ({self.trend.gwp})."
        if absent := [" ".join(key) for key in sorted(self.trend.totals) if key not in self.totals]:
            note += f" Not estimated: {with_names(absent)}."
        columns: list[Heading] = [("Year", 8), *self.headings]
        columns += [(Styled("Total", _RIGHT), 13), ("", 25)]
        rows = [self._weighted_row(year) for year in self.years]
        sheet = self.workbook.table(_WEIGHTED, note, columns, rows)
        sheet.fit_to_pages(1, 1)
        if chart := self._chart():
            sheet.insert_chart(HEADING_ROW - 1, len(columns), chart, {"x_offset": 12})

    def _weighted_row(self, year: int) -> Row:
        at, weights = HEADING_ROW + 1 + self.years.index(year), HEADING_ROW + len(self.years) + 2
        row: Row = [Styled(year, _LEFT)]
        amounts = {key: self._co2_eq(key, year) for key in self.totals}
        for column, amount in zip(map(column_name, range(2, 99)), amounts.values(), strict=False):
            formula = f"{_GASES}!{column}{at}*{_GASES}!{column}${weights}"
            is_number = isinstance(amount, float)
            row.append(Styled(_MISSING if amount is None else amount, _ROUGH, formula * is_number))
        known = [amount for amount in amounts.values() if amount is not None]
        whole = total(known) if known else _MISSING
        formula = f"SUM(B{at}:{column_name(len(row))}{at})" * isinstance(whole, float)
        row.append(Styled(whole, _ROUGH | BOLD, formula))
        if any(year in series.filled for series in self.trend.plan.input_series):
            row.append(Styled("has inputs that fill gaps", ESTIMATED))
        return row

    def _co2_eq(self, key: tuple[str, str], year: int) -> Amount | None:
        amount = self.totals[key].get(year)
        return None if amount is None else amount * potential(self.trend.gwp, key[1])

    def _chart(self) -> Any:
        chart = self.workbook.book.add_chart({"type": "column", "subtype": "stacked"})
        top, bottom = HEADING_ROW, HEADING_ROW + len(self.years) - 1
        for column, key in enumerate(self.totals, 1):
            amounts = [self._co2_eq(key, year) for year in self.years]
            if any(isinstance(amount, float) for amount in amounts):
                chart.add_series(
                    {
                        "name": with_name(" ".join(key)),
                        "categories": [_WEIGHTED, top, 0, bottom, 0],
                        "categories_data": list(self.years),
                        "values": [_WEIGHTED, top, column, bottom, column],
                        "values_data": [a if isinstance(a, float) else "" for a in amounts],
                        "fill": {"color": _COLOURS[(column - 1) % len(_COLOURS)]},
                        "gap": 30,
                    }
                )
        chart.set_title({"name": f"Gg CO2 eq ({self.trend.gwp})", "name_font": {"size": 11}})
        chart.set_x_axis({"num_format": "0", "label_position": "low"})
        lines = {"visible": True, "line": {"color": "#D9D9D9"}}
        chart.set_y_axis({"num_format": "General", "major_gridlines": lines})
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": 720, "height": 400})
        return chart if chart.series else None

    def _filled(self) -> None:
        rows: list[Row] = [
            [series.name, year, Styled(figure_of(series, year), _RIGHT), series.input.unit, how]
            for series in self.trend.plan.input_series
            for year, how in series.filled.items()
        ]
        columns: list[Heading] = [
            ("Input", 70),
            *((Styled(heading, _RIGHT), 14) for heading in ("Year", "Figure")),
            ("Unit", 20),
            ("How", 80),
        ]
        if rows:
            note = "Each figure fills a gap in the table, and is an assumption."
            self.workbook.table("Filled", note, columns, rows)
