"""Slips in the figures that a compiler enters."""

from collections.abc import Callable, Mapping

from ..country import significant
from ..expressions import Spot
from .fault import Fault, Maker, NoRoom, Site
from .plausible import FRACTION, is_activity, is_plausible, range_of

_BOD = ("4D1 CH4-1", "B")
_PER_DAY = {
    _BOD: (1 / 0.365, 1 / 365),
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
_OTHER_BASIS = {("4D1 CH4-6", "A"): (0.25 / 0.6,), ("4D2 CH4-2", "A"): (0.6 / 0.25,)}
_REMOVED = (("4D1 CH4-5", "C"), ("4D1 N2O-3", "C"), ("4D2 N2O-2", "C"))


def _column(spot: Spot) -> tuple[str, str]:
    return spot.form, spot.letter


def _input(site: Site, suits: Callable[[Spot], bool]) -> Spot:
    return site.spot(s for s in site.model.having("input") if site.number(s) and suits(s))


def _scaled(site: Site, spot: Spot, factor: float) -> Fault:
    spots = [other for other in site.filled_down(spot) if site.number(other)]
    slips = {other: significant(site.number(other) * factor, 8) for other in spots}
    return Fault(dict(slips), plausible=_column(spot) != _BOD and is_plausible(site, slips))


def _unit_slip(factors: Mapping[tuple[str, str], tuple[float, ...]]) -> Maker:
    def plant(site: Site) -> Fault:
        spot = _input(site, lambda spot: _column(spot) in factors)
        return _scaled(site, spot, site.pick(factors[_column(spot)]))

    return plant


def _per_cent(site: Site) -> Fault:
    return _scaled(site, _input(site, lambda spot: range_of(spot)[1] in (1, 0.17, 0.091)), 100)


def _impossible(site: Site) -> Fault:
    spot = _input(site, lambda spot: True)
    if range_of(spot) == FRACTION and site.rng.random() < 0.6:
        return Fault({spot: round(site.rng.uniform(1.05, 1.9), 2)})
    if _column(spot) == ("4D1 N2O-1", "F"):
        return Fault({spot: 0.0})
    return Fault({spot: -site.number(spot)})


def _shares_off(site: Site) -> Fault:
    spot = _input(site, lambda spot: spot.form == "4D1 CH4-2" and spot.letter in "BC")
    value = round(site.number(spot) + site.pick([-1, 1]) * site.rng.uniform(0.02, 0.2), 2)
    if not 0 <= value <= 1:
        raise NoRoom
    if spot.letter == "C":
        return Fault({spot: value})
    group = [other for other in site.model.column(spot.form, "B") if other.row[1] == spot.row[1]]
    return Fault({other: value for other in group if site.model.roles[other] == "input"})


def _missing_factor(site: Site) -> Fault:
    spot = _input(site, lambda spot: not is_activity(spot) and _column(spot) not in _REMOVED)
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
