"""A key category analysis as a workbook, in the shape of Volume 1's Tables 4.2 to 4.4."""

from collections.abc import Iterator

from ..analysis.key_categories.assessment import NOT_NATIONAL, KeyCategories
from ..analysis.key_categories.ranking import Ranking
from ..methods.key_categories import THRESHOLDS
from .key_categories_text import records
from .plain_workbook import BOLD, WRAPPED, Heading, Plain, PlainWorkbook, Styled, right

_CO2_EQ = {"num_format": "#,##0.0", "align": "right"}
_RATIO = {"num_format": "0.000", "align": "right"}
_WHOLE = {"num_format": "0", "align": "right"}
_NAMES: list[Heading] = [("Code", 10), ("Category", 46), ("Gas", 9)]


def key_categories_workbook(found: KeyCategories, warning: str = "") -> bytes:
    what = "Key categories" if found.national else "Key categories within the waste sector"
    workbook = PlainWorkbook(
        ", ".join(map(str, filter(None, (what, found.country, found.year)))), warning
    )
    unit = f"Gg CO2 eq ({found.gwp})"
    columns = [*_NAMES, *right([f"{found.year or 'Estimate'}, {unit}", "Tier"]), ("Key by", 16)]
    rows: list[list[Plain | Styled]] = [
        [
            row["category"],
            Styled(row["title"], WRAPPED),
            row["gas"],
            Styled(row["co2_eq"], _CO2_EQ),
            Styled(row["tier"], _WHOLE),
            row["criteria"] or "Not key",
            Styled(row["advice"], WRAPPED),
        ]
        for row in sorted(records(found), key=lambda row: row["sector"] != "waste")
        if row["is_key"] or row["sector"] == "waste"
    ]
    note = (
        "L is level and T is trend, by Approach 1 or 2. Q means that the compiler marked it as key "
        "(a qualitative criterion)."
    )
    notes = [*found.remarks, *found.doubts]
    workbook.table("Summary", note, [*columns, ("What to do", 70)], rows, notes)
    for ranking in found.rankings:
        _ranking(workbook, found, ranking, unit, is_national=bool(found.national))
    for ranking in found.within_sector:
        _ranking(workbook, found, ranking, unit, is_national=False)
    return workbook.to_bytes()


def _ranking(
    workbook: PlainWorkbook, found: KeyCategories, ranking: Ranking, unit: str, is_national: bool
) -> None:
    years = {"base": found.base_year, "latest": found.year or "Estimate"}
    years.pop({"level": "base", "base level": "latest"}.get(ranking.kind, ""), None)
    headings = [f"{year}, {unit}" for year in years.values()]
    headings += ["Uncertainty, %"] if ranking.approach == 2 else []
    headings += ["Assessment", "Contribution", "Cumulative", "Rank"]

    def lines() -> Iterator[list[Plain | Styled]]:
        for rank, (one, *ratios, is_key) in enumerate(ranking.rows, 1):
            look = BOLD if one.sector == "Waste" else {}
            yield [
                *(Styled(text, WRAPPED | look) for text in (one.code, one.title, one.gas)),
                *(Styled(getattr(one, name), _CO2_EQ) for name in years),
                *([Styled(one.percent, _WHOLE)] if ranking.approach == 2 else []),
                *(Styled(ratio, _RATIO) for ratio in ratios),
                Styled(rank, _WHOLE),
                ("Key" if is_national else "Key within waste") if is_key else None,
            ]

    number = {"L1": "4.1", "T1": "4.2", "L2": "4.4", "T2": "4.5"}[ranking.criterion]
    edition = found.edition if ranking.approach == 1 else "2006"
    note = (
        f"{edition} Volume 1, Equation {number}. The key categories add up to "
        f"{THRESHOLDS[ranking.approach]:.0%}."
    )
    tab = f"{ranking.kind.capitalize()}, Approach {ranking.approach}"
    columns = [*_NAMES, *right(headings), ("Key", 18)]
    workbook.table(tab, note, columns, list(lines()), [] if is_national else [NOT_NATIONAL])
