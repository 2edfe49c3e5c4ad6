"""A country's implied factors and emissions per person, by which countries are compared."""

from collections.abc import Iterator

from ...audit.findings import Indicator
from ...core.amounts import number_in
from ...core.units import KG_PER_GG
from ...formsets.common.crt_items import CrtItem
from ..tables import RECOVERY
from ..totals import YearTotals

_PEOPLE_PER_UNIT = 1000
_UNITS = {"5.A": "t/t", "5.B": "g/kg dry", "5.C": "kg/t", "5.D CH4": "kg/kg DC"}
_COMPARED = ("5.A.1", "5.A.2", "5.B.1", "5.B.2", "5.C.1", "5.C.2", "5.D.1", "5.D.2")


def indicators_of(totals: YearTotals) -> Iterator[Indicator]:
    yield from _implied_factors(totals)
    if people := totals.crt.number("5.D.1", "population") * _PEOPLE_PER_UNIT:
        for item in totals.items():
            if kt := number_in(totals.amount(item)):
                yield Indicator(f"{item} per person", "kg", kt * KG_PER_GG / people)
        if co2_eq := totals.sector().co2_eq:
            yield Indicator("All waste per person", "kg CO2 eq", co2_eq * KG_PER_GG / people)


def _implied_factors(totals: YearTotals) -> Iterator[Indicator]:
    """Worked out afresh, and before recovery, so that every dialect's mean the same."""
    crt = totals.crt
    for code in _COMPARED:
        table = totals.checks.forms.get(f"Table{code[:3]}")
        for name, factor in table.factors.items() if table else ():
            gas = name.removesuffix("_factor")
            emitted = sum(crt.number(code, part) for part in factor.of if part not in RECOVERY)
            recovered = sum(abs(crt.number(code, part)) for part in factor.of if part in RECOVERY)
            if emitted and (activity := crt.number(code, factor.per)):
                unit = _UNITS.get(code[:3]) or _UNITS.get(f"{code[:3]} {gas}", "kg N2O-N/kg N")
                figure = (emitted + recovered) * factor.by / activity
                yield Indicator(str(CrtItem(code, name)), unit, figure)
