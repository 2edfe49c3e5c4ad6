"""Compare one year's implied factors and parameters with the IPCC's ranges, and recalculate."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import yaml

from ...audit.findings import Finding, Impact
from ...audit.rules.table import finding
from ...core.amounts import number_in
from ...core.formatting import format_rounded
from ...core.units import DAYS_IN_A_YEAR, KG_PER_GG
from ...defaults.lookup import Default, default, of_parameter
from ...formsets.common.crt_items import N2O_PARTS, CrtItem, is_under
from ...methods import wastewater_2006, wastewater_2019
from ..arithmetic import potentials_of
from ..figures import Crt
from ..tables import RECOVERY

_DOMESTIC = "5.D.1"
_PEOPLE_PER_UNIT = 1000
_G_PER_KG = 1000
_NOISE = 1e-6


class Span(NamedTuple):
    low: float
    high: float
    source: str

    def nearest(self, figure: float) -> float:
        return min(max(figure, self.low), self.high)

    def holds(self, figure: float, slack: float = 0.0) -> bool:
        return abs(self.nearest(figure) - figure) <= slack + _NOISE * abs(figure)

    def __str__(self) -> str:
        low, high = map(format_rounded, self[:2])
        return f"{low} to {high}" if self.low else f"at most {high}"


def span_of(defaults: Iterable[Default], times: float = 1.0) -> Span:
    found = list(defaults)
    ends = [
        end * times for one in found for end in (one.low, one.value, one.high) if end is not None
    ]
    return Span(min(ends), max(ends), found[0].citation)


@cache
def _declared() -> dict[str, dict[str, dict[str, Any]]]:
    text = (resources.files(__package__) / "ranges.yaml").read_text(encoding="utf-8")
    return dict(yaml.safe_load(text))


def _range_of(item: CrtItem) -> dict[str, Any]:
    """What is declared for a figure's category, over what is declared for those above it."""
    found: dict[str, Any] = {}
    for code, declared in _declared()[item.quantity].items():
        found |= declared if is_under(item.code, code) else {}
    return found


def _usual(declared: dict[str, Any]) -> Span:
    names = (name.partition("/") for name in declared["within"])
    found = (d for p, _, key in names for d in ([default(p, key)] if key else of_parameter(p)))
    span = span_of(found, declared.get("times", 1.0))
    return Span(0.0, span.high * declared["up_to"], span.source) if "up_to" in declared else span


def check_method(crt: Crt, gwp: str) -> Iterator[Finding]:
    method = _Method(crt, gwp)
    for item in crt.shown:
        if item.quantity in _declared() and crt.number(*item) > 0 and method.is_lowest(item):
            yield from method.check_range(item)
    for item in crt.lowest("organics"):
        yield from method.check_sludge(item)
    if crt.number(_DOMESTIC, "population") > 0:
        yield from (*method.check_organics(), *method.check_nitrogen(), *method.check_plants())


class _Method:
    def __init__(self, crt: Crt, gwp: str) -> None:
        self.crt, self.potentials = crt, potentials_of(gwp)
        self.people = self.domestic("population") * _PEOPLE_PER_UNIT

    def domestic(self, quantity: str) -> float:
        return self.crt.number(_DOMESTIC, quantity)

    def is_lowest(self, item: CrtItem) -> bool:
        return not any(self.crt.number(*part) for part in self.crt.parts.get(item, ()))

    def _finding(
        self, rule: str, item: CrtItem, text: str, source: str, *others: str, by: float = 1.0
    ) -> Finding:
        """`by` is the factor by which the emissions would change if the figure were in range."""
        crt = self.crt
        items = (item, *(CrtItem(item.code, quantity) for quantity in others))
        cells = (crt.cells[crt.shown[one]] for one in items if one in crt.shown)
        found = finding(rule, crt.where(crt.shown[item]), text, cells, self._impacts(item, by))
        return replace(found, reference=source)

    def _impacts(self, item: CrtItem, by: float) -> list[Impact]:
        of_methane = item.quantity in ("mcf", "docf", "organics", "sludge")
        gas = item.quantity[:3] if "_factor" in item.quantity else "CH4" if of_methane else "N2O"
        names = N2O_PARTS[:1] if item.quantity == N2O_PARTS[0] else (gas,)
        emitted = sum(self.crt.number(item.code, name) for name in names)
        excess = emitted * (1 - by)
        return self.crt.impacts(CrtItem(item.code, gas), excess, self.potentials) if excess else []

    def check_range(self, item: CrtItem) -> Iterator[Finding]:
        crt, declared = self.crt, _range_of(item)
        figure, slack = crt.number(*item), crt.slack[crt.shown[item]]
        unit, what = f" {declared.get('unit', '')}".rstrip().replace(" %", "%"), "It is"
        if item.quantity == "docf" and figure <= 1:  # Typed as a fraction.
            figure *= declared["times"]
        if declared.get("net") and (recovered := sum(crt.number(item.code, n) for n in RECOVERY)):
            emitted = crt.number(item.code, "CH4")
            figure, what = (
                figure * emitted / (emitted + abs(recovered)),
                "After recovery is subtracted, it is",
            )
        usual = _usual(declared) if "within" in declared else None
        has, source = f"{what} {format_rounded(figure, 4)}{unit}", usual.source if usual else ""
        if figure - slack > declared.get("limit", float("inf")):
            limit = declared["limit"]
            text = f"{has}, but cannot be over {limit:,}: {declared['because']}."
            yield self._finding("factor-impossible", item, text, source, by=limit / figure)
        elif usual and not usual.holds(figure, slack):
            text = f"{has}, but the IPCC's range is {usual} ({usual.source})."
            yield self._finding(
                "factor-unusual", item, text, source, by=usual.nearest(figure) / figure
            )

    def check_sludge(self, item: CrtItem) -> Iterator[Finding]:
        organics, sludge = self.crt.number(*item), self.crt.number(item.code, "sludge")
        if sludge > organics > 0:
            text = (
                f"{format_rounded(sludge, 4)} kt of organics are removed as sludge, out of only "
                f"{format_rounded(organics, 4)} kt. The sludge may be given as dry matter."
            )
            source, at = "IPCC 2006 Equations 6.1 and 6.4", CrtItem(item.code, "sludge")
            yield self._finding("figure-not-reproduced", at, text, source, "organics")

    def check_organics(self) -> Iterator[Finding]:
        grams = self.domestic("organics") * KG_PER_GG * _G_PER_KG / self.people / DAYS_IN_A_YEAR
        bod = span_of(of_parameter("bod_2006"))
        usual = bod._replace(high=bod.high * span_of(of_parameter("industrial_bod_factor")).high)
        if grams and not usual.holds(grams):
            text = (
                f"It equals {format_rounded(grams)} g per person per day. The IPCC's values for "
                f"BOD, including industrial discharges, are {usual} ({usual.source}). It may be "
                "COD, or cover only part of the population."
            )
            item, by = CrtItem(_DOMESTIC, "organics"), usual.nearest(grams) / grams
            yield self._finding(
                "figure-not-reproduced", item, text, bod.source, "population", by=by
            )

    _NITROGEN = ("protein", "nitrogen_in_protein", "non_consumed", "co_discharged")

    def _nitrogen_kt(self) -> float:
        """The nitrogen in domestic wastewater before any is removed, or 0 if it is unknown."""
        protein, in_protein, non_consumed, industrial = map(self.domestic, self._NITROGEN)
        kg = wastewater_2006.effluent_kg_n(
            self.people, protein, in_protein, non_consumed, industrial, 0.0
        )
        return number_in(kg) / KG_PER_GG

    def check_nitrogen(self) -> Iterator[Finding]:
        stated, worked = self.domestic("nitrogen"), self._nitrogen_kt()
        if not (stated and worked):
            return
        # The 2019 method adds household products, and takes off what treatment removes.
        added, removed = (span_of(of_parameter(name)).high for name in ("n_hh", "n_rem"))
        usual = Span(worked * (1 - removed), worked * added, "IPCC 2006 Equation 6.8")
        item, others = CrtItem(_DOMESTIC, "nitrogen"), ("population", *self._NITROGEN)
        text = (
            f"It is {format_rounded(stated, 4)} kt, but the table's population, protein and "
            f"factors give {format_rounded(worked, 4)} kt before any nitrogen is removed"
        )
        rule, by = "figure-not-reproduced", worked / stated
        if not usual.holds(stated):
            yield self._finding(rule, item, f"{text}.", usual.source, *others, by=by)
        elif stated < worked * (1 - span_of([default("n_rem", "secondary")]).high):
            text += f". So sludge and treatment would remove {1 - stated / worked:.0%}, which "
            text += "needs tertiary treatment nearly everywhere (IPCC 2019 Table 6.10c)."
            yield replace(self._finding(rule, item, text, usual.source, *others), severity="note")

    def check_plants(self) -> Iterator[Finding]:
        """The N2O of plants must fit the method of 2006, by person, or of 2019, by nitrogen."""
        stated, use = self.domestic("plants") * KG_PER_GG, self.domestic("plant_use") / 100
        industrial, nitrogen = self.domestic("co_discharged"), self._nitrogen_kt() * KG_PER_GG
        if not (stated and use and industrial and nitrogen):
            return
        old, new = span_of(of_parameter("n2o_ef_2006")), span_of(of_parameter("n2o_ef"))
        least = number_in(wastewater_2006.plant_n2o_kg(self.people, use, industrial, old.low))
        most = nitrogen * new.high * wastewater_2019.KG_N2O_PER_KG_N2O_N
        usual = Span(least / KG_PER_GG, most / KG_PER_GG, "IPCC 2006 Equation 6.9")
        if not usual.holds(kt := stated / KG_PER_GG):
            text = (
                f"It is {format_rounded(kt, 4)} kt. With the table's population and TPLANT, the "
                f"factors of 2006 and 2019 give {usual} kt."
            )
            item, by = CrtItem(_DOMESTIC, "plants"), usual.nearest(kt) / kt
            others = "population", "plant_use"
            yield self._finding("figure-not-reproduced", item, text, usual.source, *others, by=by)
