"""One category's section of the waste chapter."""

from collections.abc import Callable, Iterator

from ..analysis import annex
from ..core.amounts import number_in
from ..core.formatting import format_all, format_years
from ..core.notation import BLANK, Amount
from ..crt.tables import CrtCell
from ..forms.markup import without_footnote
from ..formsets.common.crt_items import GASES, CrtItem, crt_code
from ..render.word import Marked, TableColumn, WordDocument
from ..render.year_chart import year_chart
from . import category_inputs
from .category_checks import add_checks
from .completeness import add_omissions
from .contents import Contents
from .gaps_and_assumptions import add_assumptions, add_gaps
from .input_tables import add_inputs
from .recalculations import add_recalculations
from .uncertainty_table import add_uncertainties
from .wording import change, cited, co2_eq, crt_name, figure, figures, share

_LOADS = {
    "activity": "Waste (Gg)",
    "organics": "Organics in wastewater (Gg {})",
    "nitrogen": "Nitrogen in effluent (Gg N)",
}
_CIRCUMSTANCES = {
    "4A": "the country's landfills and dumps, how waste is collected, and any recovery of gas",
    "4B": "the country's composting and biogas plants, and the waste that they treat",
    "4C1": "the country's incinerators, what they burn, and any use of their energy",
    "4C2": "where and by whom waste is burnt in the open",
    "4D1": "the country's sewers, treatment plants, septic tanks and latrines",
    "4D2": "the industries that have organic wastewater, and how they treat it",
}


class CategorySection:
    def __init__(self, document: WordDocument, contents: Contents, code: str) -> None:
        self.document, self.contents, self.code = document, contents, code
        self.gwp = contents.years.gwp
        self.by_year = {
            year: {t.total.gas: t for t in totals.values() if t.total.sector_key[0] == code}
            for year, totals in contents.years.totals.items()
        }
        every = [one for totals in self.by_year.values() for one in totals.values()]
        self.title, self.crt = every[-1].total.title, crt_code(code)
        self.subject = f"{self.title[0].lower()}{self.title[1:]}"
        self.gases = [gas for gas in GASES if any(one.total.gas == gas for one in every)]
        found = list(category_inputs.estimated(contents.years, code))
        self.latest = [t for g in self.gases for t in [t for t in found if t.total.gas == g][:1]]
        """Each gas in the last year that has a figure for it."""
        self.emits = any(one.amount for one in found)

    def co2_eq(self, year: int | None) -> Amount:
        return co2_eq(self.by_year.get(year or 0, {}).values(), self.gwp)

    def write(self, number: str) -> None:
        self.document.heading(f"{number} {self.title} (CRT {self.crt})", 2)
        if not self.emits:
            self._without_emissions()
            return
        self.inputs = category_inputs.histories(self.contents.years, self.code)
        parts: dict[str, Callable[[], None]] = {
            "Description": self._description,
            "Method and tier": self._method,
            "Equations": self._equations,
            "Activity data": lambda: self._inputs(True),
            "Emission factors and parameters": lambda: self._inputs(False),
            "Gaps and assumptions": self._gaps,
            "Uncertainty": self._uncertainty,
            "QA/QC and verification": lambda: add_checks(self.document, self.contents, self.latest),
            "Recalculations": self._recalculations,
            "Planned improvements": self._improvements,
        }
        for n, (heading, write) in enumerate(parts.items(), 1):
            self.document.heading(f"{number}.{n} {heading}", 3)
            write()

    def _amounts(self, gas: str) -> list[Amount]:
        return [own[gas].amount if gas in own else BLANK for own in self.by_year.values()]

    def _without_emissions(self) -> None:
        states: dict[str, list[str]] = {}
        for gas in self.gases:
            amounts = [one.summary(self.crt, gas) for one in self.contents.tables.values()]
            texts = dict.fromkeys(figures([amount for amount in amounts if amount is not None]))
            states.setdefault(" or ".join(texts), []).append(gas)
        said = "; ".join(f"{state} for {format_all(gases)}" for state, gases in states.items())
        self.document.paragraph(
            f"No emissions are reported for {self.contents.span}. The reporting tables show {said}."
        )
        self.document.prompt("say whether this source exists in the country.")
        add_omissions(self.document, self.contents, self.crt, self.subject)
        if any(r["category"] == self.code and r["co2_eq"] for r in self.contents.recalculations):
            self._recalculations()

    def _description(self) -> None:
        document, last, base = self.document, self.contents.last, self.contents.scope.base_year
        latest = self.co2_eq(last)
        whole = co2_eq(self.contents.years.totals[last].values(), self.gwp)
        said = f"In {last}, {self.subject} is reported as {figure(latest)}."
        if isinstance(latest, float):
            said = (
                f"In {last}, {self.subject} emitted {figure(latest)} Gg CO2 eq, which is "
                f"{share(latest, number_in(whole))} of the waste sector's emissions."
            )
        said += change(self.co2_eq(base), latest, base)
        for gas in self.gases:
            totals = self.by_year.items()
            if lacking := [str(y) for y, own in totals if gas not in own or own[gas].is_lacking]:
                said += f" {gas} from this category is not estimated for {format_years(lacking)}."
        document.paragraph(said, " ", document.next("Table"), " gives the emissions of every year.")
        document.prompt(
            f"describe {_CIRCUMSTANCES.get(self.code, 'this source')}. Explain the trend."
        )
        years = list(self.by_year)
        columns = dict(self._loads()) | {f"{gas} (Gg)": self._amounts(gas) for gas in self.gases}
        columns["Total (Gg CO2 eq)"] = [self.co2_eq(year) for year in years]
        document.table(
            f"Emissions from {self.subject} ({self.crt})",
            [TableColumn("Year", 0.5), *(TableColumn(heading, 1, True) for heading in columns)],
            [
                [str(y), *texts]
                for y, *texts in zip(years, *map(figures, columns.values()), strict=True)
            ],
        )
        if years[1:]:
            series = {
                gas: [
                    own[gas].co2_eq(self.gwp) if gas in own else 0.0
                    for own in self.by_year.values()
                ]
                for gas in self.gases
            }
            chart = year_chart(years, {g: s for g, s in series.items() if any(s)}, "Gg CO₂ eq")
            document.figure(f"Emissions from {self.subject} by gas, {self.contents.span}", chart)
        add_omissions(document, self.contents, self.crt, self.subject)

    def _loads(self) -> Iterator[tuple[str, list[Amount]]]:
        """The activity data of the reporting tables, summed over the category's rows."""
        tab, tables = f"Table{self.crt[:3]}", self.contents.tables.values()
        rows = [self.crt] if self.crt.count(".") > 1 else [f"{self.crt}.{n}" for n in (1, 2, 3)]
        for quantity, heading in _LOADS.items():
            cells = [CrtCell(tab, CrtItem(code, quantity)) for code in rows]
            amounts = [
                sum((one.amounts.get(cell, BLANK) for cell in cells), BLANK) for one in tables
            ]
            heading = "Waste (Gg dry matter)" if self.code == "4B" else heading
            if any(map(number_in, amounts)):
                yield heading.format("COD" if self.code == "4D2" else "BOD"), amounts

    def _method(self) -> None:
        readings = (
            one.source.reading for one in category_inputs.estimated(self.contents.years, self.code)
        )
        forms = list(dict.fromkeys(reading.forms.source for reading in readings))
        how = (
            "the first order decay method of" if self.latest[0].total.year else "the worksheets of"
        )
        said = f"The estimates follow {how} the {', and in other years the '.join(forms)}."
        by_tier: dict[int | None, list[str]] = {}
        for one in self.latest:
            by_tier.setdefault(one.source.auditor.result(one.total).tier, []).append(one.total.gas)
        said += "".join(
            f" Tier {n} is used for {format_all(gases)}." for n, gases in by_tier.items() if n
        )
        if history := self.latest[0].source.reading.years:
            said += f" The method includes waste deposited from {history[0]} on."
        self.document.paragraph(
            said, " The tier depends on the factors and parameters that are used."
        )
        found = self.contents.key_categories
        keys = [w for w in found.waste if w.category.code == self.code and w.criteria]
        among = "in the national inventory" if found.national else "within the waste sector"
        named = format_all(f"{one.category.gas} ({', '.join(one.criteria)})" for one in keys)
        self.document.paragraph(
            f"It is a key category {among} for {named}."
            if keys
            else f"It is not a key category {among}."
        )
        if any(one.needs_higher_tier for one in keys):
            self.document.prompt(
                "say why Tier 1 is used, although the IPCC decision tree asks for a higher tier."
            )

    def _equations(self) -> None:
        found = (annex.equations(one.source.reading, one.total) for one in self.latest)
        unique = {
            (equation.number, equation.formula): equation for own in found for equation in own
        }
        self.document.paragraph(
            self.document.next("Table"),
            " gives the IPCC equations as the worksheets apply them.",
        )
        rows, defined = [], set[str]()
        for one in unique.values():
            terms = [
                without_footnote(term) for term in dict.fromkeys(one.terms) if term not in defined
            ]
            defined.update(one.terms)
            rows.append([one.number, Marked(one.formula), Marked("\n".join(terms))])
        columns = [TableColumn("IPCC equation", 1.1), TableColumn("Formula", 4)]
        columns += [TableColumn("Meaning of the symbols", 5)] if defined else []
        caption = f"Equations for {self.subject}"
        self.document.table(caption, columns, [row[: len(columns)] for row in rows])

    def _inputs(self, is_activity: bool) -> None:
        what = "Activity data" if is_activity else "Factors"
        if own := [one for one in self.inputs if one.column.is_activity == is_activity]:
            said = f" lists the {what.lower()} used in the estimate, with their sources."
            said += (
                " The next table gives those that change from year to year."
                if any(o.varies for o in own)
                else ""
            )
            self.document.paragraph(self.document.next("Table"), said)
            add_inputs(self.document, own, f"{what} for {self.subject}", self.contents.years.years)
        if is_activity and self.code == "4B":
            notes = self.contents.tables[self.contents.last].documentation["Table5.B"][1:]
            said = "Each amount is in wet or dry weight, to match its emission factor."
            self.document.paragraph(" ".join([said, *(n for n in notes if "moisture" in n)]))
        if any("no source given" in source for one in own for source in one.sources.values()):
            self.document.prompt("give the source of each figure that has none.")
        elif is_activity:
            self.document.prompt("say who collects these data, how, and how often.")

    def _gaps(self) -> None:
        add_gaps(self.document, self.contents, self.inputs, self.subject)
        add_assumptions(self.document, self.contents, self.code, self.subject)

    def _uncertainty(self) -> None:
        results, document = self.contents.uncertainty, self.document
        names = {
            t.total.name: crt_name(t.name)
            for t in self.by_year[self.contents.last].values()
            if number_in(t.amount)
        }
        if not names:
            document.paragraph(
                f"There are no emissions in {self.contents.last}, so there is no uncertainty "
                "interval."
            )
            return
        document.paragraph(
            document.next("Table"), " gives the uncertainty intervals by Approaches 1 and 2."
        )
        add_uncertainties(document, results, names, self.subject)
        for name, ours in names.items():
            largest = (c for c in results.ranked(name)[:3] if c.share >= 0.05)
            if inputs := "; ".join(f"{c.parameter} ({c.share:.0%})" for c in largest):
                document.paragraph(
                    f"These inputs add most to the uncertainty of {ours}, with their shares of the "
                    f"variance: {inputs}."
                )
        held = (
            u for u in results.without_range if u.value != 0 and any(n in u.totals for n in names)
        )
        if unranged := format_all(one.parameter for one in held):
            document.paragraph(
                "The intervals are too narrow, because these inputs have no uncertainty range: "
                f"{unranged}."
            )

    def _recalculations(self) -> None:
        add_recalculations(self.document, self.contents, self.code, self.subject)

    def _improvements(self) -> None:
        own = (w for w in self.contents.key_categories.waste if w.category.code == self.code)
        if advice := [
            f"{one.category.gas} is a key category. {cited(one.advice)}"
            for one in own
            if one.advice
        ]:
            self.document.bullets(advice)
        self.document.prompt("say what is planned, by whom and by when.")
