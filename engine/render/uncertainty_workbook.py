"""An uncertainty analysis as a workbook: Volume 1's Table 3.2, live, and both approaches."""

from collections.abc import Iterator, Sequence

from ..analysis.uncertainty.results import SUM, UncertaintyResults, WorksheetRow
from ..core.categories import with_name
from ..methods import uncertainty_table as equations
from .plain_workbook import BOLD, HEADING_ROW, WRAPPED, Heading, Plain, PlainWorkbook, Styled, right
from .uncertainty_text import remarks

Row = list[Plain | Styled]

_FIGURE = {"num_format": "#,##0.00", "align": "right"}
_SMALL = {"num_format": "#,##0.000", "align": "right"}
_PERCENT = {"num_format": "#,##0.0", "align": "right"}
_INPUT = {"bg_color": "#FFF9DB"}
_HEADINGS = {
    "Inventory sector": 10,
    "IPCC category code": 10,
    "IPCC category name": 30,
    "GHG": 7,
    "{base} emissions or removals, Gg CO2 eq": 13,
    "{year} emissions or removals, Gg CO2 eq": 13,
    "Activity data uncertainty, %": 13,
    "AD uncertainty correlated across years?": 13,
    "Emission factor / estimation parameter uncertainty, %": 13,
    "EF uncertainty correlated across years?": 13,
    "Combined uncertainty, %": 13,
    "Contribution to variance by category in year t": 14,
    "Type A sensitivity, %": 12,
    "Type B sensitivity, %": 12,
    "Uncertainty in trend introduced by emission factor, %": 13,
    "Uncertainty in trend introduced by activity data, %": 13,
    "Uncertainty introduced into the trend in total emissions": 14,
}
_FORMULAS = (
    "SQRT(G{r}^2+I{r}^2)",
    "IF(F${t}=0,0,(K{r}*F{r}/F${t})^2)",
    "IF(E${t}=0,0,ABS((0.01*F{r}+F${t}-(0.01*E{r}+E${t}))/(0.01*E{r}+E${t})-(F${t}-E${t})/E${t})*100)",
    "IF(E${t}=0,0,ABS(F{r}/E${t}))",
    'IF(J{r}="Y",M{r}*I{r},N{r}*I{r}*SQRT(2))',
    'IF(H{r}="Y",M{r}*G{r},N{r}*G{r}*SQRT(2))',
    "O{r}^2+P{r}^2",
)
"""Columns K to Q of row r, where row t has the totals."""
_NOTES = [
    "The yellow cells are inputs, and the other cells are calculated from them. For waste, "
    "columns G and I split the larger side of each total's Approach 1 interval. Columns H and J "
    "say whether most of that uncertainty is correlated between the two years.",
    "This table treats its rows as independent, and its ranges as symmetric. The sheet Both "
    "approaches allows for parameters that several categories share, and so gives different "
    "totals.",
]


def uncertainty_workbook(
    results: UncertaintyResults, other_sectors: Sequence[WorksheetRow] = (), warning: str = ""
) -> bytes:
    names = ("Uncertainty", results.country, results.year)
    workbook = PlainWorkbook(", ".join(map(str, filter(None, names))), warning)
    years = results.base_year, results.year
    add_worksheet(workbook, "Table 3.2", results.worksheet, years)
    if other_sectors:
        add_worksheet(
            workbook, "Table 3.2, all sectors", [*other_sectors, *results.worksheet], years
        )
    ends = [f"Approach {n}, {side}" for n in "12" for side in ("below", "above")]
    headings = ["Estimate, Gg", *(f"Level, {end}, %" for end in ends)]
    if results.trends:
        headings += [
            f"Trend from {results.base_year}, %",
            *(f"Trend, {end}, points" for end in ends),
        ]
    note = (
        f"95% intervals. Approach 2 is Monte Carlo, with {results.draws:,} draws and seed "
        f"{results.seed}."
    )
    columns: list[Heading] = [("Total", 36), *right(headings)]
    workbook.table("Both approaches", note, columns, list(_totals(results)), list(remarks(results)))
    columns = [
        ("Parameter", 52),
        ("95% range", 24),
        ("Source of the range", 40),
        ("Between years", 15),
    ]
    note = "Each parameter has one draw for all the categories that use it."
    columns += right(["Share of the sum's variance"])
    workbook.table("Parameters", note, columns, list(_parameters(results)))
    return workbook.to_bytes()


def add_worksheet(
    workbook: PlainWorkbook,
    tab: str,
    rows: Sequence[WorksheetRow],
    years: tuple[int | None, int | None],
) -> None:
    worked = equations.worked_out([row.inputs for row in rows])
    first, last = HEADING_ROW + 1, HEADING_ROW + len(rows)
    lines = [
        _line(*pair, at, last + 1) for at, pair in enumerate(zip(rows, worked, strict=True), first)
    ]
    sums = {
        "E": sum(row.inputs.base for row in rows),
        "F": sum(row.inputs.latest for row in rows),
        "L": sum(row.variance for row in worked),
        "Q": sum(row.trend_variance for row in worked),
    }
    letters = [chr(ord("A") + n) for n in range(len(_HEADINGS))]
    totals: dict[str, Plain | Styled] = {"A": Styled("Total", BOLD)}
    for letter, value in sums.items():
        totals[letter] = Styled(
            value, _FIGURE | BOLD, f"SUM({letter}{first}:{letter}{last})" if rows else ""
        )
    label, figure = BOLD | {"align": "right"}, _FIGURE | BOLD | {"border": 1}
    outcome: dict[str, Plain | Styled] = {
        "K": Styled("Percentage uncertainty in total inventory:", label),
        "L": Styled(equations.level_percent(worked), figure, f"SQRT(L{last + 1})"),
    }
    if years[0]:
        outcome["P"] = Styled("Trend uncertainty:", label)
        outcome["Q"] = Styled(equations.trend_points(worked), figure, f"SQRT(Q{last + 1})")
    lines += [[line.get(letter) for letter in letters] for line in (totals, outcome)]
    named = {"base": years[0] or "Base year", "year": years[1] or "Year t"}
    columns: list[Heading] = [
        (Styled(f"{letter}\n{heading.format(**named)}", {"align": "center"}), width)
        for letter, (heading, width) in zip(letters, _HEADINGS.items(), strict=True)
    ]
    unknown = [
        f"{row.code} {row.gas} has no range, and is treated as exact."
        for row in rows
        if not row.is_known
    ]
    which = "waste" if all(row.sector == "Waste" for row in rows) else "all sectors"
    note = f"Approach 1 uncertainty calculation for {which} (2019 Volume 1, Table 3.2)."
    sheet = workbook.table(tab, note, columns, lines, [*_NOTES, *unknown])
    for letter in "HJ" if rows else "":
        sheet.data_validation(
            f"{letter}{first}:{letter}{last}", {"validate": "list", "source": ["Y", "N"]}
        )


def _line(row: WorksheetRow, worked: equations.CategoryResults, at: int, total: int) -> Row:
    given, choice = row.inputs, _INPUT | {"align": "center"}
    looks = (_PERCENT, *[_SMALL] * 6)
    return [
        *(Styled(text, WRAPPED) for text in (row.sector, row.code, row.title, row.gas)),
        *(Styled(estimate, _FIGURE | _INPUT) for estimate in (given.base, given.latest)),
        Styled(given.activity_percent, _PERCENT | _INPUT),
        Styled("Y" if given.is_activity_correlated else "N", choice),
        Styled(given.factor_percent, _PERCENT | _INPUT),
        Styled("Y" if given.is_factor_correlated else "N", choice),
        *(
            Styled(value, look, formula.format(r=at, t=total))
            for value, look, formula in zip(worked, looks, _FORMULAS, strict=True)
        ),
    ]


def _totals(results: UncertaintyResults) -> Iterator[Row]:
    trends = {pair[0].total: pair for pair in results.trend_pairs()}
    for pair in results.pairs():
        name, figures = (
            pair[0].total,
            [x for one in pair for x in (one.minus_percent, one.plus_percent)],
        )
        if name in trends:
            figures.append(trends[name][0].trend_percent)
            figures += [x for one in trends[name] for x in (one.minus_points, one.plus_points)]
        value = pair[0].key or "NE" if pair[0].value is None else pair[0].value
        yield [
            Styled(f"Sum, CO2 eq ({results.gwp})", BOLD) if name == SUM else with_name(name),
            Styled(value, _SMALL),
            *(Styled(figure, _PERCENT) for figure in figures),
        ]


def _parameters(results: UncertaintyResults) -> Iterator[Row]:
    for one in (one for one in results.ranked(SUM) if one.share):
        yield [
            *(Styled(text, WRAPPED) for text in (one.parameter, one.range, one.citation)),
            "correlated" if one.is_correlated else "independent",
            Styled(one.share, {"num_format": "0.0%"}),
        ]
