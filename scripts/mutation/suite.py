"""What running, scoring and summing up need to know of a form set's benchmark."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple, Protocol

from .notation import Place

Totals = Mapping[str, float | None]
"""In Gg, by a name such as `4D1 CH4` or `4A CH4 2020`. None where there is no figure."""


class Case(NamedTuple):
    seed: int
    layout: str
    number: int
    faults: int

    @property
    def name(self) -> str:
        return f"{self.layout}-{self.seed}-{self.number}-{self.faults}"

    @classmethod
    def named(cls, name: str) -> "Case":
        layout, seed, number, faults = name.removesuffix(".xlsx").split("-")
        return cls(int(seed), layout, int(number), int(faults))


class Blame(NamedTuple):
    """A planted fault, and the cells that an audit should name for it."""

    family: str
    kind: str
    places: Sequence[Place]
    changes_a_total: bool
    plausible: bool
    stale: bool


class AnswerKey(NamedTuple):
    blames: Sequence[Blame]
    expected: Totals
    """The totals without the faults."""
    by_year: bool = False
    has_typed_copies: bool = False
    normal_warnings: frozenset[str] = frozenset()
    """The rules that rightly warn of the clean workbook too."""


class Mutant(Protocol):
    @property
    def data(self) -> bytes: ...

    @property
    def key(self) -> AnswerKey: ...

    def totals_in(self, copy: Path) -> Totals:
        """The totals that a copy of this workbook stores."""


class Suite(Protocol):
    @property
    def layouts(self) -> Sequence[str]: ...

    @property
    def kinds(self) -> Sequence[str]: ...

    def plan(self, faults: int, clean: int, seed: int) -> list[Case]: ...

    def batch(self, case: Case) -> tuple[bool, str, int]:
        """Cases that are cheaper to build together have the same one. It also orders them."""

    def build(self, case: Case) -> Mutant: ...


def fault_counts(faults: int, rng: Random) -> list[int]:
    """One to three for each workbook."""
    counts: list[int] = []
    while left := faults - sum(counts):
        counts.append(min(rng.randint(1, 3), left))
    return counts
