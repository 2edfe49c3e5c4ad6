"""Which slips leave a workbook that might be right. These are counted apart.

An input is plausible inside the widest range that the IPCC gives for its parameter, over all
pathways, industries and regions. A fraction is plausible from 0 to 1. Activity data have only
physical limits: from none to two billion people or tonnes, and no row's emissions negative.

Three slips are never plausible: a blank, a share that breaks its sum, and BOD in grams a day,
which the method rulings single out although it may fall inside the range in kg a year.

The rulings let the last industrial CH4 sheet take part of a sector's load, and a share-weighted
factor. A fault that looks just like either is plausible too.
"""

from collections.abc import Mapping

from ..expressions import Number, Operation, Spot, Value
from ..model import Model
from .fault import Site

Range = tuple[float, float]

FRACTION: Range = (0, 1)
_ACTIVITY: Range = (0, 2e9)
_MASS: Range = (0, float("inf"))
_N2O_FACTOR: Range = (0, 0.091)  # Table 6.8a.
_WASTEWATER: Range = (0, 400)  # 2006 Table 6.9.

RANGES: dict[str, dict[str, Range]] = {
    "4D1 CH4-1": {"A": _ACTIVITY, "B": (27 * 0.365, 120 * 0.365)},  # Table 6.4.
    "4D1 CH4-2": {"B": FRACTION, "C": FRACTION, "D": (1, 1.5)},  # Table 6.7.
    "4D1 CH4-3": {"A": _MASS, "B": (0.4, 1.5)},  # Table 6.6a.
    "4D1 CH4-4": {"B": FRACTION, "C": FRACTION},
    "4D1 CH4-5": {"B": FRACTION, "C": FRACTION},
    "4D1 CH4-6": {"A": (0.42, 0.78), "B": FRACTION},  # Tables 6.2 and 6.7.
    "4D1 CH4-7": {"D": _MASS},
    "4D2 CH4-1": {"A": _ACTIVITY, "B": _WASTEWATER, "C": (0.4, 42)},  # 2006 Table 6.9.
    "4D2 CH4-2": {"A": (0.175, 0.325), "B": FRACTION},  # 2006 Table 6.10.
    "4D2 CH4-3": {"B": _MASS, "D": _MASS},
    # Tables 6.10a and 6.11.
    "4D1 N2O-1": {
        "A": _ACTIVITY,
        "C": (0.15, 0.17),
        "D": (1, 1.17),
        "E": (0.9, 1.4),
        "F": (1, 1.5),
    },
    "4D1 N2O-2": {"A": (9, 55), "B": FRACTION},  # No IPCC range: 25 to 150 g of protein a day.
    "4D1 N2O-3": {"B": FRACTION, "C": FRACTION},
    "4D1 N2O-4": {"A": FRACTION, "B": FRACTION, "C": _N2O_FACTOR},
    "4D1 N2O-5": {"B": _N2O_FACTOR},
    "4D2 N2O-1": {"A": _ACTIVITY, "B": _WASTEWATER, "C": (0.0004, 3.86)},  # Table 6.12.
    "4D2 N2O-2": {"B": FRACTION, "C": FRACTION},
    "4D2 N2O-3": {"A": FRACTION, "B": _N2O_FACTOR},
    "4D2 N2O-4": {"B": _N2O_FACTOR},
}


def range_of(spot: Spot) -> Range:
    return RANGES[spot.form][spot.letter]


def is_activity(spot: Spot) -> bool:
    return range_of(spot) in (_ACTIVITY, _MASS)


def is_plausible(site: Site, slips: Mapping[Spot, float]) -> bool:
    if not all(range_of(spot)[0] <= value <= range_of(spot)[1] for spot, value in slips.items()):
        return False
    values = site.model.edited(slips).values()
    return all(float(values[spot] or 0) >= 0 for spot in site.model.having("computed"))


def is_allowed_by_ruling(site: Site, mutant: Model, spot: Spot, value: Value) -> bool:
    if spot.form != "4D2 CH4-3" or not isinstance(value, int | float):
        return False
    if spot.letter == "C" and not mutant.is_live(spot):
        factors = [site.number(factor) for factor in site.model.column("4D2 CH4-2", "C")]
        return min(factors) <= value <= max(factors)
    match mutant.formula(spot):
        case Operation("*", (scaled, Number())) if scaled == site.model.cells[spot]:
            looks_like_a_share = True
        case _:
            looks_like_a_share = not mutant.is_live(spot)
    return spot.letter == "A" and looks_like_a_share and 0 < value < site.number(spot)
