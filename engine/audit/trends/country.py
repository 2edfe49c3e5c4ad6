"""One country's files as the checks across years see them, and what those checks report."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...spreadsheet.cells import Cell
from ..findings import FileAudit, Finding, Impact, totals_in_words
from ..rules.table import finding
from .snapshot import InputRecord, Snapshot, TotalBasis
from .timeline import Point, Timeline

Raised = tuple[int, Finding]
"""The index of a file, and a finding on that file."""

_NO_BASIS = TotalBasis(None, 0.0, "", {})
_NO_INPUTS = Snapshot("", (), False, None, {}, {}, {})
"""That of a file whose inputs were not kept."""


@dataclass(frozen=True)
class CountryFiles:
    timeline: Timeline
    audits: Sequence[FileAudit]
    snapshots: Mapping[int, list[Snapshot]]

    def snapshot(self, point: Point) -> Snapshot:
        holding = [s for s in self.snapshots[point.file] if point.result.name in s.totals]
        return max(holding, key=lambda one: _has_weight(_basis(one, point)), default=_NO_INPUTS)

    def basis(self, point: Point) -> TotalBasis:
        return _basis(self.snapshot(point), point)

    def pairs(self, *, known: bool = True) -> Iterator[tuple[Point, Point]]:
        """Each total's points in successive inventory years, as (earlier, later)."""
        for line in self.timeline.lines.values():
            yield from pairwise(p for p in line if p.is_own_year and (p.gg or not known))

    def is_like(self, one: Point, other: Point) -> bool:
        """Whether two points come from the same form set, so that their inputs can be compared."""
        return self.snapshot(one).forms == self.snapshot(other).forms

    def raised(
        self,
        rule: str,
        point: Point,
        where: str,
        text: str,
        cells: Iterable[Cell | None],
        impacts: Iterable[Impact] = (),
    ) -> Raised:
        return point.file, finding(rule, where, text, filter(None, cells), impacts)

    def impact(self, point: Point, gg: float | None) -> Impact:
        result = point.result
        co2_eq = None if gg is None else gg * result.potential
        year = point.year if self.snapshot(point).is_series else None
        return Impact(result.category, result.gas, gg, co2_eq, year)


def _basis(snapshot: Snapshot, point: Point) -> TotalBasis:
    year = point.year if snapshot.is_series else None
    return snapshot.bases.get((point.result.name, year), _NO_BASIS)


def _has_weight(basis: TotalBasis) -> bool:
    return any(one.weight for one in basis.inputs.values())


def place(one: InputRecord) -> str:
    """An input's location, such as `4D1 CH4 sheet 1 of 8, column A (B11): Nairobi`."""
    where = f"{one.column} ({one.cell.address})" if one.cell else one.column
    return f"{where}: {one.subject}" if one.subject else where


def totals(points: Iterable[Point]) -> str:
    return totals_in_words((point.result.category, point.result.gas) for point in points)


def effect(now: InputRecord | None, then: InputRecord | None, weight: str = "weight") -> float:
    """By how much an input's change raises the total, or with `load_weight` the load."""
    if now and now.value:
        return float(getattr(now, weight)) * (1 - (then.value if then else 0.0) / now.value)
    return -float(getattr(then, weight)) if then else 0.0


def changed(now: InputRecord | None, then: InputRecord | None) -> bool:
    """Whether an input differs between two years. A mere copy of other inputs does not count."""
    if all(one.is_copy for one in (now, then) if one):
        return False
    new, old = (one.value if one else 0.0 for one in (now, then))
    return abs(new - old) > 1e-9 * abs(new)
