"""The checks that a declaration can make on a sheet's figures, and the rules that they name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .expression import Expression, Number

Severity = Literal["error", "warning", "note"]


@dataclass(frozen=True)
class Rule:
    """The definition of a rule. A finding's `rule` holds its id."""

    id: str
    severity: Severity
    explanation: str
    """What must hold."""
    reference: str = ""
    cure: str = ""
    instead: Mapping[Severity, str] = field(default_factory=dict)
    """Each other severity that it can have, and when."""
    doubts: Literal["", "reading", "source"] = ""
    """What its findings put in doubt: how the workbook was read, or an input's own formulas."""
    flag: str = ""
    front: str = ""
    """The texts of the workbook's own check: `flag` beside the row, `front` on the front sheet."""


@dataclass(frozen=True, eq=False)
class LimitCheck:
    """A check that a value is at most, at least or exactly a limit."""

    rule: str
    value: Expression
    relation: Literal["at_most", "at_least", "equals"]
    limit: Expression
    blame: tuple[str, str]
    say: str
    each: str = ""
    when: Expression | None = None
    within: float = 0.0
    within_part: float = 0.0
    mend: Mapping[str, float] | bool = True
    factor: tuple[str, ...] = ()
    omission: bool = False
    """Whether a breach is a missing row of unknown size. One finding lists their `{names}`."""
    live: bool = True
    severity: Severity | None = None
    also_under: str = ""
    """An option of the series under which shares are checked although no total rests on them."""

    @property
    def is_whole(self) -> bool:
        """Whether it requires the value to equal a constant, as when shares must add up to 1."""
        return self.relation == "equals" and isinstance(self.limit, Number)


@dataclass(frozen=True, eq=False)
class CarryCheck:
    """A check that every row of an earlier sheet reaches this one."""

    rule: str
    carries: tuple[str, str]
    severity: Severity | None = None
    """Overrides the rule's severity. With a `size`, only where that size can be computed."""
    when: Expression | None = None
    unless: Expression | None = None
    size: Expression | None = None
    """What a missing row would add to this sheet, before it is multiplied by `factor`."""
    factor: str = ""
    """A column with a default. A row may be left out where that is 0 or unknown."""


@dataclass(frozen=True)
class RangeCheck:
    """A check that a figure lies in the range of another column's default."""

    rule: str
    value: str
    range_of: str


@dataclass(frozen=True)
class HistoryCheck:
    """A check that a column's figures go back at least `times` half-lives."""

    rule: str
    history_of: str
    half_life: str
    times: float
    enough: int
    """With this many years, a shortfall is only a note."""


@dataclass(frozen=True)
class NeededFigure:
    """A check, made in the workbook itself, that each row has a figure in a column of `any`."""

    any: tuple[str, ...]
    given: str = ""
    """If set, the check applies only to rows in which this column is above 0."""
    earlier: bool = False
    """Whether `given` is read from the row of the year before."""
    only: str = ""
    """If set, the check applies only under this option of the series."""
    unless: str = ""
    """If set, the check does not apply under this option of the series."""


@dataclass(frozen=True)
class DistinctCheck:
    """A check that an amount is each row's own, and not one figure repeated down the rows."""

    rule: str
    distinct: str


@dataclass(frozen=True)
class ModelledCheck:
    """A check on columns that hold another model's results: every year has them, and a source."""

    rule: str
    modelled: tuple[str, ...]


Check = LimitCheck | CarryCheck | RangeCheck | HistoryCheck | DistinctCheck | ModelledCheck
