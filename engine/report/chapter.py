"""The waste chapter of a national inventory document."""

from collections.abc import Callable

from ..analysis.key_categories.assessment import NOT_NATIONAL
from ..analysis.uncertainty.results import SUM
from ..core.amounts import number_in
from ..core.categories import with_name, with_names
from ..core.formatting import format_all, format_years
from ..core.gwp import potential
from ..core.notation import Amount
from ..defaults.lookup import PRINTING
from ..formsets.common.crt_items import GASES, is_under
from ..render.word import TableColumn, WordDocument
from ..render.year_chart import year_chart
from .category_section import CategorySection
from .contents import Contents
from .recalculations import add_recalculations
from .uncertainty_table import add_uncertainties
from .wording import change, co2_eq, crt_name, figure, figures, share

_CHAPTER = 7
"""The number that waste has in the UNFCCC's outline of a national inventory document."""
_MOST_ERRORS = 3


def chapter(contents: Contents) -> bytes:
    document = started(contents, "Waste sector", f"{_CHAPTER} Waste (CRT sector 5)")
    document.prompt(
        "passages like this one ask for information that only the country has. Replace or delete "
        "each of them."
    )
    totals = (one for own in contents.years.totals.values() for one in own.values())
    codes = sorted({one.total.sector_key[0] for one in totals})
    sections = [CategorySection(document, contents, code) for code in codes]
    _Overview(document, contents, sections).write()
    for n, section in enumerate(sections, 2):
        section.write(f"{_CHAPTER}.{n}")
    return document.to_bytes()


def started(contents: Contents, name: str, heading: str) -> WordDocument:
    """A document with its title, and with the mark of a draft on every page if it is one."""
    title = ", ".join(filter(None, (name, contents.years.country, contents.span)))
    document = WordDocument(title, f"DRAFT. {title}" if contents.errors else title)
    document.heading(heading, 1)
    if contents.errors:
        said = "Its figures are what the IPCC equations give for the current inputs."
        document.paragraph(f"{contents.draft_mark} {said}", style="Warning")
        document.bullets([finding.message for finding in contents.errors[:_MOST_ERRORS]])
    return document


class _Overview:
    def __init__(
        self, document: WordDocument, contents: Contents, sections: list[CategorySection]
    ) -> None:
        self.document, self.contents, self.sections = document, contents, sections
        self.years, self.gwp, self.last = contents.years, contents.years.gwp, contents.last

    def write(self) -> None:
        self.document.heading(f"{_CHAPTER}.1 Overview of the sector", 2)
        parts: dict[str, Callable[[], None]] = {
            "Emissions and their trend": self._trend,
            "Methods and key categories": self._key_categories,
            "Uncertainty": self._uncertainty,
            "Completeness": self._completeness,
            "Recalculations": lambda: add_recalculations(
                self.document, self.contents, "", "the waste sector"
            ),
        }
        for n, (heading, write) in enumerate(parts.items(), 1):
            self.document.heading(f"{_CHAPTER}.1.{n} {heading}", 3)
            write()

    def _total(self, year: int | None, gas: str = "") -> Amount:
        totals = self.years.totals.get(year or 0, {}).values()
        return co2_eq((one for one in totals if gas in ("", one.total.gas)), self.gwp)

    def _trend(self) -> None:
        document, last, base, years = (
            self.document,
            self.last,
            self.contents.scope.base_year,
            self.years.years,
        )
        latest, whole = self._total(last), number_in(self._total(last))
        emitting = [section for section in self.sections if section.emits]
        largest = sorted(emitting, key=lambda section: -number_in(section.co2_eq(last)))
        where = f" of {self.years.country}" if self.years.country else ""
        said = f"No total of the waste sector{where} has a figure for {last}."
        if whole:
            categories = (
                f"{share(x, whole)} from {s.subject}"
                for s in largest
                if (x := number_in(s.co2_eq(last)))
            )
            gases = (
                f"{share(x, whole)} {gas}"
                for gas in GASES
                if (x := number_in(self._total(last, gas)))
            )
            said = (
                f"In {last}, the waste sector{where} emitted {figure(latest)} Gg CO2 eq."
                f"{change(self._total(base), latest, base)} Of the total for {last}, "
                f"{format_all(categories).replace(' from ', ' came from ', 1)}. By gas it was "
                f"{format_all(gases)}."
            )
        document.paragraph(said)
        weights = format_all(f"{potential(self.gwp, gas):g} for {gas}" for gas in GASES[1:])
        document.paragraph(
            document.next("Table"),
            " gives the emissions of every year. CO2 eq uses the 100-year global warming "
            f"potentials of {self.gwp}: {weights}. 1 Gg is 1 kt. Because of rounding, a total may "
            "differ from the sum of its parts.",
        )
        document.prompt("describe how the country manages its waste, and what drives the trend.")
        columns = {f"{s.crt} {s.title}": [s.co2_eq(year) for year in years] for s in self.sections}
        columns["Total"] = [self._total(year) for year in years]
        document.table(
            "Emissions of the waste sector by category, in Gg CO2 eq",
            [TableColumn("Year", 0.55), *(TableColumn(heading, 1, True) for heading in columns)],
            [
                [str(y), *texts]
                for y, *texts in zip(years, *map(figures, columns.values()), strict=True)
            ],
        )
        if years[1:] and emitting:
            series = {
                f"{s.crt} {s.title}": [number_in(s.co2_eq(y)) for y in years] for s in emitting
            }
            caption = f"Emissions of the waste sector by category, {self.contents.span}"
            document.figure(caption, year_chart(years, series, "Gg CO₂ eq"))

    def _key_categories(self) -> None:
        document, found = self.document, self.contents.key_categories
        years = format_all(str(year) for year in (found.base_year, found.year) if year)
        what = f"the level in {years}" + (" and the trend between them" if found.base_year else "")
        document.paragraph(
            document.next("Table"),
            " gives the tier of each estimate, and says whether it is a key category. The "
            f"analysis assesses {what}, by Volume 1, chapter 4 of the {found.edition} edition. L "
            "means level and T means trend, each by Approach 1 or 2. Q means a qualitative "
            "criterion. ",
            f"It ranks waste among the {len(found.national.categories)} other categories of the "
            "national inventory."
            if found.national
            else NOT_NATIONAL,
        )
        sizes = [figure(one.category.latest) for one in found.waste]
        columns = [
            TableColumn("Category", 3),
            TableColumn("Gas", 0.6),
            TableColumn(f"{self.last} (Gg CO2 eq)", 1.3, True),
        ]
        document.table(
            "Tiers and key categories" + ("" if found.national else " within the waste sector"),
            [*columns, TableColumn("Tier", 0.6, True), TableColumn("Key by", 1.4)],
            [
                [
                    f"{crt_name(w.category.code)} {w.category.title}",
                    w.category.gas,
                    size,
                    str(w.tier or "NA"),
                    ", ".join(w.criteria) or "Not key",
                ]
                for w, size in zip(found.waste, sizes, strict=True)
            ],
        )
        if low := with_names(crt_name(one.name) for one in found.waste if one.needs_higher_tier):
            document.paragraph(f"These key categories are estimated mainly at Tier 1: {low}.")
        document.paragraph(PRINTING.partition(" Those of 1996")[0])

    def _uncertainty(self) -> None:
        document, results = self.document, self.contents.uncertainty
        document.paragraph(
            document.next("Table"),
            " gives the uncertainty by error propagation (Approach 1) and by a Monte Carlo "
            f"simulation of {results.draws:,} draws (Approach 2). The ranges are the IPCC's, "
            "unless the country gave its own. A parameter that several categories share has the "
            "same value for all of them in each draw. Approach 1 is linear, so Approach 2 is the "
            "better guide where ranges are wide.",
        )
        names = {
            one.total.name: with_name(crt_name(name))
            for name, one in self.contents.scope.latest.items()
        }
        add_uncertainties(document, results, names | {SUM: "Waste sector"}, "the waste sector")
        if results.trends:
            apart = "; ".join(c.parameter for c in results.ranked(SUM) if not c.is_correlated)
            document.paragraph(
                "For the trend, most inputs are assumed to have the same error in both years. Such "
                "errors mostly cancel out, so the uncertainty of a trend can be ±0."
                + (
                    f" The errors of these inputs are independent between years: {apart}."
                    if apart
                    else ""
                )
            )
        if results.without_range:
            document.paragraph(
                "Inputs that have no uncertainty range are treated as exact, which makes the "
                "intervals too narrow."
            )

    def _completeness(self) -> None:
        lacking: dict[str, list[str]] = {}
        for name in sorted({name for totals in self.years.totals.values() for name in totals}):
            years = (
                y for y, own in self.years.totals.items() if name not in own or own[name].is_lacking
            )
            if when := format_years(years):
                lacking.setdefault(when, []).append(crt_name(name))
        for when, names in lacking.items():
            self.document.paragraph(
                f"These have no figure for {when}, and are not included in any total: "
                f"{with_names(names)}."
            )
        self.document.paragraph(
            "Each category's section says what it leaves out, and why. Table 9 of the reporting "
            "tables gives the same information. NO means that a source does not occur, and NA that "
            "a figure does not apply."
        )
        shown = [section.crt for section in self.sections]
        explained = self.contents.tables[self.last].explanations
        others = (one for one in explained if not any(is_under(one.code, c) for c in shown))
        self.document.bullets(
            [f"{one.category}, {one.what}: {one.key}. {one.text}" for one in others]
        )
