"""Other wastewater (4D3) and other waste (4E): activities with the country's own factors."""

from collections.abc import Mapping, Sequence

from ...core.categories import with_name
from ...core.notation import ELSEWHERE
from ...methods import other_sources as equations
from .calculation import Estimate, Table, given, steps_of
from .crt_figures import ComputedTables, Figure, Figures, TotalKey, of_row
from .fields import Label, Quantity, Row, Text

_TABLES = {"4D3": "other_wastewater", "4E": "other_waste"}
_UNSPLIT = (
    f"The N2O of {with_name('5.D.3')} is not split into plants and effluent, so it is all "
    "under plants."
)


class OtherSource(Row):
    """One gas from an activity that is in no other category. The IPCC has no defaults."""

    activity: Label
    unit: Text = ""
    """The unit of the amount, as free text."""
    amount_per_year: Quantity = None
    """If left out for N2O or CO2, that of the CH4 row with this activity and unit."""
    ef_kg_per_unit: Quantity = None
    """Net of any recovery. Of CO2, only the fossil part."""


def estimate(category: str, by_gas: Mapping[str, Sequence[OtherSource]]) -> Estimate:
    """The emissions of a category. The rows of CH4 give the other gases their amounts."""
    tables = {gas: Table(f"{_TABLES[category]}_{gas.lower()}") for gas in ("CH4", *by_gas)}
    for gas, table in tables.items():
        for row in by_gas[gas]:
            amount = given(row.amount_per_year)
            if gas != "CH4" and row.amount_per_year is None:
                amount = tables["CH4"].first("amount_per_year", row.activity, row.unit)
            emissions = equations.emissions_gg(amount, given(row.ef_kg_per_unit))
            table.add(row, row.activity, row.unit, amount_per_year=amount, emissions_gg=emissions)
    totals = {(category, gas): tables[gas].result("emissions_gg") for gas in by_gas if by_gas[gas]}
    return Estimate(totals, steps_of(*tables.values()))


def other_wastewater(computed: ComputedTables, of: TotalKey) -> Figures:
    """The figures of 5.D.3. Its activity may have any unit, so the table's loads stay empty."""
    emitted = computed.emitted(of)
    if of.gas == "CH4":
        return of_row("5.D.3", CH4=emitted)
    if not emitted.is_number:
        return of_row("5.D.3", plants=emitted, effluent=emitted)
    plants = Figure(emitted.amount, emitted.cells, note=_UNSPLIT)
    return of_row("5.D.3", plants=plants, effluent=Figure(ELSEWHERE))


def other_waste(computed: ComputedTables, of: TotalKey) -> Figures:
    """The figures of 5.E, which has no background table."""
    return of_row("5.E", **{of.gas: computed.emitted(of)})
