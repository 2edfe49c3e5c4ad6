"""Slips in the figures that a compiler enters, and breaches of the decay method.

As for wastewater, a fraction from 0 to 1 is plausible unless it is a share that breaks its sum.
"""

from collections.abc import Sequence

from tests.support.landfills import WASTES
from wastesheets.spreadsheet.cells import Cell

from ..country import significant
from ..faults.fault import NoRoom
from ..fixed.sheets import Content
from ..fixed.site import Fault, Maker, Site
from .country import STREAMS

_SHARES = ("site share", "composition")
_FACTORS = ("typed DOC", "typed DOCf", "site MCF", "gas fraction", "part to sites")
_COVER_OX = 0.1  # 2006 Table 3.2.


def _cell(site: Site, *names: str) -> Cell:
    return site.cell(site.layout.named(*names))


def _typed_over(site: Site, cell: Cell) -> Sequence[Cell]:
    """Cells that only hold last year's figure are left to follow."""
    first, *others = site.filled_down(cell)
    return [first, *(c for c in others if c not in site.layout.sheets.book.formulas)]


def _scaled(site: Site, cells: Sequence[Cell], factor: float) -> dict[Cell, float]:
    if not (numbers := [cell for cell in cells if site.number(cell)]):
        raise NoRoom
    return {cell: significant(site.number(cell) * factor, 8) for cell in numbers}


def _unit_slip(name: str, *factors: float) -> Maker:
    return lambda site: Fault(
        _scaled(site, _typed_over(site, _cell(site, name)), site.pick(factors))
    )


def _per_cent(site: Site) -> Fault:
    cell = _cell(site, *_SHARES, *_FACTORS, "OX")
    slips = _scaled(site, _typed_over(site, cell), 100)
    is_share = site.layout.column_of[cell].name in _SHARES
    return Fault(slips, plausible=not is_share and max(slips.values()) <= 1)


def _shares_off(name: str) -> Maker:
    def plant(site: Site) -> Fault:
        cells, slip = _typed_over(site, _cell(site, name)), site.rng.uniform(0.02, 0.2)
        slip *= site.pick([-1, 1])
        shares = {cell: round(site.number(cell) + slip, 2) for cell in cells}
        if not all(0 <= share <= 1 for share in shares.values()):
            raise NoRoom
        return Fault(shares)

    return plant


def _negative(site: Site) -> Fault:
    return Fault(_scaled(site, [site.cell(site.layout.having("input"))], -1))


def _missing_factor(site: Site) -> Fault:
    cell = _cell(site, *_FACTORS, "typed k", "delay", "waste per person", "waste per dollar")
    return Fault({cell: None})


def _missing_year(site: Site) -> Fault:
    """A gap of one to three years. Before the first figure it would be a later start."""
    cells = site.layout.column_of[_cell(site, "population", "GDP")].cells
    start = site.rng.randrange(1, len(cells) - 1)
    return Fault(dict.fromkeys(cells[start:-1][: site.pick([1, 1, 2, 3])]))


def _recovery_above_generation(site: Site) -> Fault:
    """What is flared and used is cleared, or their sum would give the fault away."""
    cell = _cell(site, "recovery")
    year = site.layout.column_of[cell].cells.index(cell)
    if not (generated := site.number(site.layout.named("generated")[0].cells[year])):
        raise NoRoom
    parts = (one.cells[year] for one in site.layout.named("part of recovery"))
    edits: dict[Cell, Content] = dict.fromkeys(parts)
    return Fault(edits | {cell: significant(generated * site.rng.uniform(1.05, 3))}, (cell,))


def _k_outside_range(site: Site) -> Fault:
    """By a quarter or more beyond the range of Table 3.3 for the country's zone."""
    cell = _cell(site, "typed k")
    tabs = [one.cells[0].tab for one in site.layout.named("k")]
    tab = tabs[[one.cells[0] for one in site.layout.named("typed k")].index(cell)]
    _, (low, high) = WASTES[next(stream.waste_type for stream in STREAMS if stream.tab == tab)]
    beyond = site.rng.uniform(1.25, 5)
    return Fault({cell: significant(site.pick([low / beyond, high * beyond]))})


def _oxidation_everywhere(site: Site) -> Fault:
    return Fault(dict.fromkeys(_typed_over(site, _cell(site, "OX")), _COVER_OX))


INPUTS: dict[str, Maker] = {
    "site shares off": _shares_off("site share"),
    "composition off": _shares_off("composition"),
    "per cent for fraction": _per_cent,
    "population not in millions": _unit_slip("population", 1e3, 1e6),
    "waste per day or in tonnes": _unit_slip("waste per person", 1 / 365, 1e-3),
    "negative value": _negative,
    "missing factor": _missing_factor,
    "missing year": _missing_year,
}
METHOD: dict[str, Maker] = {
    "recovery above generation": _recovery_above_generation,
    "k outside its range": _k_outside_range,
    "oxidation on unmanaged sites": _oxidation_everywhere,
    "delay above 6": lambda site: Fault({_cell(site, "delay"): site.rng.randint(7, 18)}),
}
