"""The figures of Table5.B and Table5.C, from the worksheets of 2006."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...core.amounts import number_in
from ...core.formatting import format_list, format_number
from ...core.notation import BLANK, ELSEWHERE
from ...core.wording import folded
from ...defaults.lookup import default, of_parameter
from ..common import field_names as F
from ..common.crt_figures import ComputedTables, Figure, Figures, TotalKey, of_row, recovery, summed
from ..common.crt_items import CrtItem
from ..common.fields import identity
from .inputs import MSW

_COMPOSTING, _DIGESTION = "5.B.1", "5.B.2"
_SYSTEMS = {_COMPOSTING: re.compile("[ck]ompost"), _DIGESTION: re.compile("digest|anaerob|biogas")}
_MUNICIPAL = re.compile(r"(?<!non )\b(municipal|msw)")
_BURNING = {"4C1": ("5.C.1", "incineration"), "4C2": ("5.C.2", "open_burning")}
_MIXED = (
    "A waste that is not known to be wholly biogenic has its amount, CH4 and N2O under "
    "Non-biogenic. The worksheets split only its CO2."
)


def _is_municipal(waste: str) -> bool:
    return bool(_MUNICIPAL.search(folded(waste)))


def _system_of(row: Any) -> str | None:
    return next((code for code, word in _SYSTEMS.items() if word.search(folded(row.system))), None)


def biological(computed: ComputedTables, of: TotalKey) -> Figures:
    table = f"biological_{of.gas.lower()}"
    rows = dict(enumerate(computed.rows(table)))
    figures: Figures = {}
    for code in _SYSTEMS:
        own = {n: row for n, row in rows.items() if (_system_of(row) or _COMPOSTING) == code}
        figures |= of_row(code, **_treated(computed, of.gas, list(own)))
        # A sum of dry weights alone would give a false implied factor.
        is_dry = figures[CrtItem(code, "activity")].amount != BLANK
        for letter, is_municipal in (("a", True), ("b", False)):
            some = [n for n, row in own.items() if _is_municipal(row.waste) == is_municipal]
            parts = _treated(computed, of.gas, some) | ({} if is_dry else {"activity": Figure()})
            loose = {name: replace(part, is_firm=False, note="") for name, part in parts.items()}
            figures |= of_row(f"{code}.{letter}", **loose)
    if unknown := [row.system for row in rows.values() if not _system_of(row)]:
        names = format_list(unknown)
        note = f"These names show neither composting nor digestion, so they are in 5.B.1: {names}."
        figures = {item: figure.loosely() for item, figure in figures.items()}
        figures[CrtItem("5.B", of.gas)] = computed.emitted(of)
        figures[CrtItem(_COMPOSTING, of.gas)] = figures[CrtItem(_COMPOSTING, of.gas)].loosely(note)
    return figures


def _treated(computed: ComputedTables, gas: str, indexes: list[int]) -> dict[str, Figure]:
    table = f"biological_{gas.lower()}"

    def of(quantity: str) -> Figure:
        return summed(computed.at(table, index, quantity) for index in indexes)

    rows, dry = computed.rows(table), [_dry_matter(computed, table, n) for n in indexes]
    activity = summed(figure for figure in dry if figure)
    if wet := [rows[n].system for n, figure in zip(indexes, dry, strict=True) if figure is None]:
        note = (
            f"{format_list(wet)}: the worksheets have {format_number(of(F.WASTE_GG).amount)} kt, "
            "but some of it is wet and its moisture is not given. So the amount of dry matter and "
            "the implied factors are NE."
        )
        activity = Figure(note=note)
    figures = {"activity": activity, gas: of(f"emissions_gg_{gas.lower()}")}
    return figures | (recovery(of(F.RECOVERED_GG_CH4)) if gas == "CH4" else {})


def _dry_matter(computed: ComputedTables, table: str, index: int) -> Figure | None:
    """A row's amount as dry matter. None for a wet amount whose moisture is not known."""
    row, amount = computed.rows(table)[index], computed.at(table, index, F.WASTE_GG)
    if row.basis == "dry" or not number_in(amount.amount):
        return amount
    names = identity(row.system), identity(row.waste)
    rows = enumerate(computed.rows("biological_ch4"))
    alike = [n for n, other in rows if (identity(other.system), identity(other.waste)) == names]
    if (at := index if table == "biological_ch4" else next(iter(alike), None)) is None:
        return None
    if (own := computed.at("biological_ch4", at, "moisture_fraction")).is_number:
        note = (
            f"{row.system}: the wet amount is converted to dry matter with a moisture of "
            f"{own.amount:.0%}."
        )
        return replace(amount.times(1 - own.amount), note=note)
    factor = computed.at("biological_ch4", at, "ef_g_ch4_per_kg").amount
    wet = [one.value for one in of_parameter("biological_ch4_ef") if one.key.endswith("_wet")]
    moisture = default("biological_moisture")
    note = (
        "A wet amount with the default factor is converted to dry matter with the moisture of "
        f"{moisture.value:.0%} that the factor assumes ({moisture.citation})."
    )
    return amount.times(1 - (moisture.value or 0.0)).loosely(note) if factor in wet else None


def burning(computed: ComputedTables, of: TotalKey) -> Figures:
    code, prefix = _BURNING[of.category]
    burnt = _Burnt(computed, prefix)
    amounts = burnt.amounts()
    figures = burnt.by_row(code, "activity", amounts)
    figures[CrtItem(code, "activity")] = summed(amounts.values())
    if of.gas == "CO2":
        figures |= _by_kind(f"{code}.a", "CO2", burnt.biogenic)
        figures |= _by_kind(f"{code}.b", "CO2", burnt.fossil)
    else:
        gas = of.gas.lower()
        figures |= burnt.by_row(code, of.gas, burnt.of(f"emissions_gg_{gas}", f"{prefix}_{gas}"))
    return figures | of_row(code, **{of.gas: computed.emitted(of)})


def _by_kind(code: str, quantity: str, wastes: dict[str, Figure]) -> Figures:
    return {
        CrtItem(f"{code}.{kind}", quantity): summed(
            figure for waste, figure in wastes.items() if _is_municipal(waste) == is_municipal
        ).loosely()
        for kind, is_municipal in (("i", True), ("ii", False))
    }


class _Burnt:
    """One category's figures by waste, less what is burnt with energy recovery."""

    def __init__(self, computed: ComputedTables, prefix: str) -> None:
        self.computed, self.prefix = computed, prefix
        self.solids = f"{prefix}_co2"
        self.liquids = ("fossil_liquid_co2",) if prefix == "incineration" else ()
        self.fossil = self.of(F.FOSSIL_GG_CO2, self.solids, *self.liquids)
        self.biogenic = self.of("biogenic_gg_co2", self.solids)

    def _rows(self, quantity: str, table: str) -> Iterator[tuple[Any, Figure]]:
        steps = self.computed.estimate.steps
        for index, row in enumerate(self.computed.rows(table)):
            figure = self.computed.at(table, index, quantity)
            kept = 1 - steps.get((table, index, "energy_fraction"), BLANK)
            # The memo item already leaves out what is burnt for energy.
            yield row, figure if quantity == "biogenic_gg_co2" else figure.times(kept)

    def of(self, quantity: str, *tables: str) -> dict[str, Figure]:
        found: dict[str, list[Figure]] = {}
        for row, figure in (pair for table in tables for pair in self._rows(quantity, table)):
            found.setdefault(identity(row.waste), []).append(figure)
        return {waste: summed(figures) for waste, figures in found.items()}

    def amounts(self) -> dict[str, Figure]:
        """Each waste's wet weight once, from the first table that has it."""
        found = self.of(F.WASTE_GG, self.solids, *self.liquids)
        for waste in found:
            rows = self._rows(F.WASTE_GG, self.solids)
            whole = summed(f for r, f in rows if identity(r.waste) == waste and not r.component)
            found[waste] = whole if number_in(whole.amount) else found[waste]
        if self.liquids:
            others = [self.of(F.WASTE_GG, f"incineration_{gas}") for gas in ("ch4", "n2o")]
        else:
            municipal = self.computed.total("open_burning_amount", F.WASTE_GG)
            found[identity(MSW)] = municipal.otherwise(found.get(identity(MSW), Figure()))
            others = [self.of(F.WASTE_GG, "open_burning_ch4")]
        for waste, figure in (pair for other in others for pair in other.items()):
            # It may be a waste that is already counted, under another name.
            found[waste] = found.get(waste, Figure()).otherwise(figure.loosely())
        return found

    def by_row(self, code: str, quantity: str, wastes: dict[str, Figure]) -> Figures:
        living = {waste for waste, co2 in self.biogenic.items() if number_in(co2.amount)}
        pure = {waste for waste in living if not number_in(self.fossil[waste].amount)}
        biogenic, others = {}, {}
        for waste, figure in wastes.items():
            if waste in pure:
                biogenic[waste] = figure
                continue
            others[waste] = replace(figure, note=_MIXED) if figure.is_number else figure
            if waste in living and figure.is_number:
                biogenic[waste] = Figure(ELSEWHERE, note=_MIXED)
        return _by_kind(f"{code}.a", quantity, biogenic) | _by_kind(f"{code}.b", quantity, others)
