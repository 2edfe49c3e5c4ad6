"""The emissions that a workbook's forms show, as the figures that a summary may repeat."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...core import gwp, units
from ...core.amounts import number_in
from ...forms.sets import Total
from ...spreadsheet.cells import Cell
from ...workbook.read.locate.column_units import printed_unit
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, ancestors, visible_operands
from ..auditor import Auditor
from .claims import WITH_FEEDBACK

# AR5 and AR6 also give methane by its origin.
_OTHER_VALUES = {"AR5": [(30.0, 265.0)], "AR6": [(27.0, 273.0), (27.2, 273.0), (29.8, 273.0)]}


class Potentials(NamedTuple):
    name: str
    ch4: float
    n2o: float

    def of(self, gas: str) -> float:
        return {"CH4": self.ch4, "N2O": self.n2o}.get(gas, 1.0)


def potentials(name: str = "") -> list[Potentials]:
    """Those of a set, or of all sets. The usual ones come first."""
    with_feedback = Potentials(WITH_FEEDBACK, 34.0, 298.0)
    if name == WITH_FEEDBACK:
        return [with_feedback]
    names = [name] if name else sorted(gwp.SETS, key=lambda one: one != gwp.DEFAULT_SET)
    usual = [Potentials(n, gwp.potential(n, "CH4"), gwp.potential(n, "N2O")) for n in names]
    others = [Potentials(n, *pair) for n in names for pair in _OTHER_VALUES.get(n, ())]
    return usual + others + ([] if name else [with_feedback])


class EmissionPart(NamedTuple):
    """A total, or a part of one."""

    total: Total
    slot: Slot
    gg_per_unit: float = 1.0

    @property
    def gg(self) -> float:
        return number_in(self.slot.actual) * self.gg_per_unit


class Emissions:
    def __init__(self, auditors: Sequence[Auditor]) -> None:
        self.totals: list[EmissionPart] = []
        self.at: dict[Cell, tuple[EmissionPart, ...]] = {}
        """What each cell of emissions holds, whether as the gas or as its CO2 eq."""
        self.parts: dict[Total, dict[str, EmissionPart]] = {}
        self.auditor_of: dict[Total, Auditor] = {}
        for auditor in auditors:
            self._add(auditor.reading, auditor)
            for copy in auditor.reading.copies:
                self.at = {s.cell: (p,) for p in _pieces(copy) if (s := p.slot).cell} | self.at

    def _add(self, reading: Reading, auditor: Auditor) -> None:
        own = [
            EmissionPart(t, slot)
            for t, slot in reading.totals.items()
            if t not in auditor.elsewhere
        ]
        self.totals += own
        self.auditor_of |= dict.fromkeys(reading.totals, auditor)
        self.at |= {piece.slot.cell: (piece,) for piece in _pieces(reading) if piece.slot.cell}
        shown = {p.total.key: p for p in own if p.total.year == reading.front.year}
        for declared, parts in reading.front.parts.items():
            if whole := shown.get(declared.key):
                self.parts[whole.total] = {
                    n: EmissionPart(whole.total, s) for n, s in parts.items()
                }
                self.at |= {
                    s.cell: (EmissionPart(whole.total, s),) for s in parts.values() if s.cell
                }
                self.at |= dict.fromkeys(reading.front.lines.get(declared, ()), (whole,))
        if reading.front.all_totals:
            self.at[reading.front.all_totals] = tuple(shown.values())

    def select(
        self, categories: Iterable[str], gases: Iterable[str], year: int | None
    ) -> list[EmissionPart]:
        """No categories, or no gases, stand for all. Of a series, that year or the one on show."""
        codes, wanted = tuple(categories) or ("",), set(gases)
        return [
            piece
            for piece in self.totals
            if piece.total.sector_key[0].startswith(codes) or piece.total.category.startswith(codes)
            if not wanted or piece.total.gas in wanted
            if piece.total.year in (None, year or self.auditor_of[piece.total].reading.front.year)
        ]

    def sheet_total(self, piece: EmissionPart) -> EmissionPart:
        """The total of the column that a row's result stands in."""
        slot, reading = piece.slot, self.auditor_of.get(piece.total)
        if slot.row and slot.sheet and slot.column.total and reading:
            return piece._replace(slot=reading.reading.resolver.total(slot.sheet, slot.column))
        return piece


def outermost(pieces: Iterable[EmissionPart]) -> list[EmissionPart]:
    """Without those that another of them already holds."""
    unique = list({piece.slot: piece for piece in pieces}.values())
    if not unique[1:] or all(piece.total.year for piece in unique):
        return unique
    inner = {slot for piece in unique for slot in ancestors(piece.slot) - {piece.slot}}
    return [piece for piece in unique if piece.slot not in inner]


def _pieces(reading: Reading) -> Iterator[EmissionPart]:
    for total, whole in reading.totals.items():
        if total.year:
            yield from (EmissionPart(total, slot) for slot in visible_operands(whole.term))
            continue
        for slot in (slot for slot in reading.feeds[total] if slot.sheet and slot.term is not None):
            unit = printed_unit(slot.column)
            is_mass = unit and unit.kind == units.MASS and all(k == units.TIME for k, _ in unit.per)
            if unit and is_mass and total.gas in units.words_of(unit.text):
                yield EmissionPart(total, slot, unit.size / units.KG_PER_GG)
