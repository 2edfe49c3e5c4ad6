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
from ..forms import FORMS
from ..model import Model
from .fault import Site

Range = tuple[float, float]

FRACTION: Range = (0, 1)
_ACTIVITY: Range = (0, 2e9)
_MASS: Range = (0, float("inf"))
_N2O_FACTOR: Range = (0, 0.091)  # Table 6.8a.
_WASTEWATER: Range = (0, 400)  # 2006 Table 6.9.
_PROTEIN: Range = (9, 55)  # No IPCC range: 25 to 150 g a day.
_THOUSANDS: Range = (0, 2e6)
_WASTE: Range = (0.2, 4)  # In kg a day: the 1996 Table 6-1, and the 2006 Annex 2A.1.
_HANDLING = {"B": FRACTION, "C": FRACTION, "E": (0.175, 0.78)}  # Bo on COD or on BOD.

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
    "4D1 N2O-2": {"A": _PROTEIN, "B": FRACTION},
    "4D1 N2O-3": {"B": FRACTION, "C": FRACTION},
    "4D1 N2O-4": {"A": FRACTION, "B": FRACTION, "C": _N2O_FACTOR},
    "4D1 N2O-5": {"B": _N2O_FACTOR},
    "4D2 N2O-1": {"A": _ACTIVITY, "B": _WASTEWATER, "C": (0.0004, 3.86)},  # Table 6.12.
    "4D2 N2O-2": {"B": FRACTION, "C": FRACTION},
    "4D2 N2O-3": {"A": FRACTION, "B": _N2O_FACTOR},
    "4D2 N2O-4": {"B": _N2O_FACTOR},
}
# Where the IPCC gives no range for a factor, it is the default and as much again (Section 5.7).
RANGES |= {
    "2006/4B CH4": {"A": _THOUSANDS, "B": (0, 20), "D": _MASS},  # Table 4.1.
    "2006/4B N2O": {"A": _THOUSANDS, "B": (0, 1.6)},
    "2006/4C1 CO2": {"A": _THOUSANDS} | dict.fromkeys("BCDE", FRACTION),
    "2006/4C1 CO2 liquid": {"A": _THOUSANDS, "B": FRACTION, "C": FRACTION},
    "2006/4C1 CH4": {"A": _THOUSANDS, "B": (0, 474)},  # Table 5.3.
    "2006/4C1 N2O": {"A": _THOUSANDS, "B": (0, 1800)},  # Table 5.6.
    "2006/4C2 amount": {"A": _ACTIVITY, "B": FRACTION, "C": _WASTE, "D": FRACTION},
    "2006/4C2 CO2": dict.fromkeys("GHIJ", FRACTION),
    "2006/4C2 CH4": {"G": (0, 13_000)},
    "2006/4C2 N2O": {"F": _THOUSANDS, "G": (0, 300)},
    "2006/4D1 CH4-1": RANGES["4D1 CH4-1"] | {"C": (1, 1.5)},
    "2006/4D1 CH4-2": RANGES["4D1 CH4-6"],
    "2006/4D1 CH4-3": {"A": FRACTION, "B": FRACTION, "E": _MASS, "F": _MASS},
    **{f"2006/4D2 CH4-{sheet}": RANGES[f"4D2 CH4-{sheet}"] for sheet in "123"},
    "2006/4D1 N2O-1": {"A": _ACTIVITY, "B": _PROTEIN, "C": (0.15, 0.17), "F": _MASS}
    | dict.fromkeys("DE", (1, 1.5)),
    "2006/4D1 N2O-2": {"B": (0.0005, 0.25)},  # Table 6.11.
    "1996/6-1": {"A": _THOUSANDS, "K": _MASS} | dict.fromkeys("BCDEM", FRACTION),
    "1996/6-1A": {"A": _ACTIVITY, "B": _WASTE, "D": FRACTION},
    "1996/6-1B": {"A": _ACTIVITY, "B": _WASTE},
    "1996/6-1C": {"W": FRACTION, "X": FRACTION},
    "1996/6-2 sheet 1": {"B": _THOUSANDS, "C": (27 * 365, 120 * 365), "D": FRACTION},
    # Table 6-6.
    "1996/6-3 sheet 1": {"A": _ACTIVITY, "B": (0.09, 98), "C": (0.1, 501), "D": FRACTION},
    **{f"1996/6-{n} sheet {sheet}": _HANDLING for n in "23" for sheet in "23"},
    **{f"1996/6-{n} sheet 4": {"D": _MASS} for n in "23"},
    "1996/6-4": {"A": _PROTEIN, "B": _ACTIVITY, "C": (0.15, 0.17), "D": (0.0005, 0.25)},
}


def column_of(spot: Spot) -> tuple[str, str]:
    return FORMS[spot.form].kind, spot.letter


def range_of(spot: Spot) -> Range:
    return RANGES[FORMS[spot.form].kind][spot.letter]


def is_activity(spot: Spot) -> bool:
    return range_of(spot) in (_ACTIVITY, _THOUSANDS, _MASS)


def is_plausible(site: Site, slips: Mapping[Spot, float]) -> bool:
    if not all(range_of(spot)[0] <= value <= range_of(spot)[1] for spot, value in slips.items()):
        return False
    values = site.model.edited(slips).values()
    return all(float(values[spot] or 0) >= 0 for spot in site.model.having("computed"))


def is_allowed_by_ruling(site: Site, mutant: Model, spot: Spot, value: Value) -> bool:
    if not spot.form.endswith("4D2 CH4-3") or not isinstance(value, int | float):
        return False
    if spot.letter == "C" and not mutant.is_live(spot):
        factors = list(map(site.number, site.model.column(f"{spot.form[:-1]}2", "C")))
        return min(factors) <= value <= max(factors)
    match mutant.formula(spot):
        case Operation("*", (scaled, Number())) if scaled == site.model.cells[spot]:
            looks_like_a_share = True
        case _:
            looks_like_a_share = not mutant.is_live(spot)
    return spot.letter == "A" and looks_like_a_share and 0 < value < site.number(spot)
