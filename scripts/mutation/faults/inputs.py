"""Slips in the figures that a compiler enters."""

from collections.abc import Callable, Mapping

from ..country import significant
from ..expressions import Spot
from .fault import Fault, Maker, NoRoom, Site
from .plausible import FRACTION, column_of, is_activity, is_plausible, range_of

_BOD = (("4D1 CH4-1", "B"), ("2006/4D1 CH4-1", "B"))
_PER_DAY = {
    **dict.fromkeys(_BOD, (1 / 0.365, 1 / 365)),
    ("2006/4D1 N2O-1", "B"): (1 / 0.365, 1 / 365),
    ("2006/4D2 CH4-1", "A"): (1 / 365,),
    ("2006/4C2 amount", "C"): (365, 0.365),
    ("1996/6-1A", "B"): (365, 0.365),
    ("1996/6-1B", "B"): (365, 0.365),
    ("1996/6-2 sheet 1", "C"): (1 / 365,),
    ("1996/6-3 sheet 1", "A"): (1 / 365,),
    ("1996/6-4", "A"): (1 / 0.365, 1 / 365),
    ("4D1 N2O-2", "A"): (1 / 0.365, 1 / 365),
    ("4D2 CH4-1", "A"): (1 / 365,),
}
_PER_THOUSAND = {
    ("4D1 CH4-1", "A"): (0.001,),
    ("4D1 CH4-3", "A"): (1000,),
    ("4D1 CH4-7", "D"): (0.001,),
    ("4D2 CH4-1", "A"): (1000,),
    ("4D2 CH4-1", "B"): (1000,),
    ("4D2 CH4-1", "C"): (1000, 0.001),
    ("4D2 CH4-3", "B"): (0.001,),
    ("4D2 CH4-3", "D"): (0.001,),
    ("4D2 N2O-1", "C"): (1000,),
    ("4D1 N2O-4", "C"): (1000,),
    ("4D1 N2O-5", "B"): (1000,),
}
_PER_THOUSAND |= {
    (f"2006/{f}", c): times for (f, c), times in _PER_THOUSAND.items() if "2 CH4" in f
}
_PER_THOUSAND |= {
    **{(f"2006/{form}", "A"): (1000,) for form in ("4B CH4", "4C1 CO2", "4C1 CO2 liquid")},
    **{(f"2006/4B {gas}", "B"): (1000, 0.001) for gas in ("CH4", "N2O")},
    **{(f"2006/4C1 {gas}", "B"): (1000, 0.001) for gas in ("CH4", "N2O")},
    **{(f"2006/4C2 {gas}", "G"): (1000, 0.001) for gas in ("CH4", "N2O")},
    ("2006/4B CH4", "D"): (1000,),
    ("2006/4C2 amount", "A"): (0.001,),
    ("2006/4C2 amount", "C"): (1000, 0.001),
    ("2006/4D1 CH4-1", "A"): (0.001,),
    ("2006/4D1 CH4-3", "F"): (0.001,),
    ("2006/4D1 N2O-2", "B"): (1000,),
    ("1996/6-1", "A"): (1000,),
    ("1996/6-1", "K"): (1000,),
    ("1996/6-1A", "A"): (0.001,),
    ("1996/6-1A", "B"): (1000, 0.001),
    ("1996/6-2 sheet 1", "C"): (0.001,),
    ("1996/6-2 sheet 4", "D"): (0.001,),
    ("1996/6-3 sheet 1", "A"): (1000,),
    ("1996/6-3 sheet 1", "B"): (1000, 0.001),
    ("1996/6-3 sheet 1", "C"): (1000,),
    ("1996/6-4", "D"): (1000,),
}
_OTHER_BASIS = {
    **{(form, "A"): (0.25 / 0.6,) for form in ("4D1 CH4-6", "2006/4D1 CH4-2")},
    **{(form, "A"): (0.6 / 0.25,) for form in ("4D2 CH4-2", "2006/4D2 CH4-2")},
}
_REMOVED = (
    *(("4D1 CH4-5", "C"), ("4D1 N2O-3", "C"), ("4D2 N2O-2", "C")),
    *(("1996/6-2 sheet 1", "D"), ("1996/6-3 sheet 1", "D")),
)
_MULTIPLIERS = (("4D1 N2O-1", "F"), ("2006/4D1 N2O-1", "E"))
# Shares of a whole, each with the part of its row's labels that rows with the same share have.
_SHARES = {
    ("4D1 CH4-2", "B"): slice(1, 2),
    ("4D1 CH4-2", "C"): slice(None),
    ("2006/4D1 CH4-3", "A"): slice(1),
    ("2006/4D1 CH4-3", "B"): slice(None),
    ("1996/6-1C", "W"): slice(None),
}


def _input(site: Site, suits: Callable[[Spot], bool]) -> Spot:
    return site.spot(s for s in site.model.having("input") if site.number(s) and suits(s))


def _scaled(site: Site, spot: Spot, factor: float) -> Fault:
    spots = [other for other in site.filled_down(spot) if site.number(other)]
    slips = {other: significant(site.number(other) * factor, 8) for other in spots}
    return Fault(dict(slips), plausible=column_of(spot) not in _BOD and is_plausible(site, slips))


def _unit_slip(factors: Mapping[tuple[str, str], tuple[float, ...]]) -> Maker:
    def plant(site: Site) -> Fault:
        spot = _input(site, lambda spot: column_of(spot) in factors)
        return _scaled(site, spot, site.pick(factors[column_of(spot)]))

    return plant


def _per_cent(site: Site) -> Fault:
    return _scaled(
        site, _input(site, lambda spot: range_of(spot)[1] in (1, 0.17, 0.091, 0.25)), 100
    )


def _impossible(site: Site) -> Fault:
    spot = _input(site, lambda spot: True)
    if range_of(spot) == FRACTION and site.rng.random() < 0.6:
        return Fault({spot: round(site.rng.uniform(1.05, 1.9), 2)})
    if column_of(spot) in _MULTIPLIERS:
        return Fault({spot: 0.0})
    return Fault({spot: -site.number(spot)})


def _shares_off(site: Site) -> Fault:
    spot = _input(site, lambda spot: column_of(spot) in _SHARES)
    value = round(site.number(spot) + site.pick([-1, 1]) * site.rng.uniform(0.02, 0.2), 2)
    if not 0 <= value <= 1:
        raise NoRoom
    part, column = _SHARES[column_of(spot)], site.model.column(spot.form, spot.letter)
    group = [other for other in column if other.row[part] == spot.row[part]]
    return Fault({other: value for other in group if site.model.roles[other] == "input"})


def _missing_factor(site: Site) -> Fault:
    spot = _input(site, lambda spot: not is_activity(spot) and column_of(spot) not in _REMOVED)
    return Fault({spot: None})


def _far_outside(site: Site) -> Fault:
    spot = _input(site, lambda spot: not is_activity(spot) and range_of(spot) != FRACTION)
    return Fault({spot: significant(range_of(spot)[1] * site.rng.uniform(3, 8))})


MAKERS: dict[str, Maker] = {
    "impossible value": _impossible,
    "shares off": _shares_off,
    "per cent for fraction": _per_cent,
    "per day for per year": _unit_slip(_PER_DAY),
    "tonnes for kg": _unit_slip(_PER_THOUSAND),
    "BOD for COD factor": _unit_slip(_OTHER_BASIS),
    "missing factor": _missing_factor,
    "far outside range": _far_outside,
}
