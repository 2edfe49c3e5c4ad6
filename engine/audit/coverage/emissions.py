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
from .label_meanings import WITH_FEEDBACK

# AR5 and AR6 also give methane by its origin.
_OTHER_VALUES = {"AR5": [(30.0, 265.0)], "AR6": [(27.0, 273.0), (27.2, 273.0), (29.8, 273.0)]}


class Potentials(NamedTuple):
    name: str
    ch4: float
    n2o: float

    def of(self, gas: str) -> float:
        return {"CH4": self.ch4, "N2O": self.n2o}.get(gas, 1.0)


def potentials(name: str = "") -> list[Potentials]:
    """The warming potentials of the named set, or of all sets, with the usual ones first."""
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
        """The emissions in each cell, whether it shows them as the gas or as CO2 eq."""
        self.parts: dict[Total, dict[str, EmissionPart]] = {}
        self.auditor_of: dict[Total, Auditor] = {}
        for auditor in auditors:
            self._add(auditor.reading, auditor)
            for copy in auditor.reading.copies:
                self.at = {
                    s.cell: (p,) for p in _emission_parts(copy) if (s := p.slot).cell
                } | self.at

    def _add(self, reading: Reading, auditor: Auditor) -> None:
        own = [
            EmissionPart(t, slot)
            for t, slot in reading.totals.items()
            if t not in auditor.elsewhere
        ]
        self.totals += own
        self.auditor_of |= dict.fromkeys(reading.totals, auditor)
        self.at |= {part.slot.cell: (part,) for part in _emission_parts(reading) if part.slot.cell}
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
        """The matching totals. An empty filter matches all, and no year means the year shown."""
        codes, wanted = tuple(categories) or ("",), set(gases)
        return [
            part
            for part in self.totals
            if part.total.sector_key[0].startswith(codes) or part.total.category.startswith(codes)
            if not wanted or part.total.gas in wanted
            if part.total.year in (None, year or self.auditor_of[part.total].reading.front.year)
        ]

    def sheet_total(self, part: EmissionPart) -> EmissionPart:
        """For a row's result, the total of its column. Any other part is returned as it is."""
        slot, reading = part.slot, self.auditor_of.get(part.total)
        if slot.row and slot.sheet and slot.column.total and reading:
            return part._replace(slot=reading.reading.resolver.total(slot.sheet, slot.column))
        return part


def outermost(parts: Iterable[EmissionPart]) -> list[EmissionPart]:
    """Drop each part that is already included in another of the parts."""
    unique = list({part.slot: part for part in parts}.values())
    if not unique[1:] or all(part.total.year for part in unique):
        return unique
    inner = {slot for part in unique for slot in ancestors(part.slot) - {part.slot}}
    return [part for part in unique if part.slot not in inner]


def _emission_parts(reading: Reading) -> Iterator[EmissionPart]:
    for total, whole in reading.totals.items():
        if total.year:
            yield from (EmissionPart(total, slot) for slot in visible_operands(whole.term))
            continue
        for slot in (slot for slot in reading.feeds[total] if slot.sheet and slot.term is not None):
            unit = printed_unit(slot.column)
            is_mass = unit and unit.kind == units.MASS and all(k == units.TIME for k, _ in unit.per)
            if unit and is_mass and total.gas in units.words_of(unit.text):
                yield EmissionPart(total, slot, unit.size / units.KG_PER_GG)
