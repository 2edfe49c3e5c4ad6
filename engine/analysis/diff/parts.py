"""Split the change in each total into parts that add up to it."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import fsum
from typing import Literal

from ...core.amounts import number_in
from ...core.notation import BLANK, Amount
from ...inventory.input_names import Given
from .alignment import Alignment
from .changes import InputChange, InputChanges
from .effects import effects
from .pairing import Subject, TotalInFile, TotalPair
from .submission import FormulaFault, Submission, SubmittedInput, SubmittedRow

PRINTED = "as printed"

_NOISE = 1e-9


@dataclass(frozen=True)
class FileState:
    """The value and the place of an input, a formula or a method in one of the two files."""

    value: Given = None
    place: str = ""
    is_worked_out: bool = False


@dataclass(frozen=True)
class ChangePart:
    kind: Literal["input", "formula", "method", "coverage", "other"]
    change: Literal["changed", "added", "removed", "kept"]
    name: str
    gg: float = 0.0
    old: FileState = field(default_factory=FileState)
    new: FileState = field(default_factory=FileState)
    unit: str = ""
    note: str = ""


@dataclass
class Recalculation:
    """One total in both files. It is blank if a file lacks it, and None if it is an error."""

    match: TotalPair
    parts: list[ChangePart] = field(default_factory=list)

    @property
    def old(self) -> Amount | None:
        return self.match.old.figures.own if self.match.old else BLANK

    @property
    def new(self) -> Amount | None:
        return self.match.new.figures.own if self.match.new else BLANK

    @property
    def gg(self) -> float | None:
        if self.old is None or self.new is None or not self.match.is_year_shared:
            return None
        return number_in(self.new) - number_in(self.old) if self.parts else 0.0


@dataclass
class Comparison:
    totals: list[Recalculation] = field(default_factory=list)
    idle: list[tuple[Subject, ChangePart]] = field(default_factory=list)
    """The changes that move no total, each with its country and year."""


def compare(matches: Sequence[TotalPair]) -> Comparison:
    found = Comparison([Recalculation(match) for match in matches])
    files: dict[tuple[Submission | None, Submission | None], list[Recalculation]] = {}
    shared = [total for total in found.totals if total.match.is_year_shared]
    for total in shared:
        old, new = (
            held.submission if held else None for held in (total.match.old, total.match.new)
        )
        files.setdefault((old, new), []).append(total)
    for (old, new), totals in files.items():
        idle: list[ChangePart] = []
        if old and new and old.inventory.forms == new.inventory.forms:
            alignment = Alignment(old, new)
            idle = [*_inputs(alignment, totals), *_formulas(old, new, alignment, totals)]
        elif old and new:
            _method(totals)
            idle = list(_formulas(old, new, None, totals))
        else:
            _coverage(totals)
        subject = totals[-1].match.subject
        if new and new.inventory.years:
            subject = subject._replace(year=None)
        found.idle += [(subject, part) for part in idle]
    for total in shared:
        _settle(total)
    found.totals = [t for t in found.totals if any(h and h.is_started for h in t.match[1:3])]
    return found


def _both(total: Recalculation) -> tuple[TotalInFile, TotalInFile]:
    assert total.match.old and total.match.new
    return total.match.old, total.match.new


def _inputs(alignment: Alignment, totals: list[Recalculation]) -> Iterator[ChangePart]:
    """Add each changed input's part to the totals, and yield the changes that move no total."""
    changes, keys = InputChanges(alignment), [_both(total)[1].key for total in totals]
    for change, amounts in effects(alignment.new.inventory, changes, keys).items():
        for total, key, gg in zip(totals, keys, amounts, strict=True):
            total.parts += [_input(change, key.year, gg)] if gg else []
        if not any(amounts) and not change.is_label:
            yield _input(change, None, 0.0)


def _input(change: InputChange, year: int | None, gg: float) -> ChangePart:
    part = ChangePart("input", "changed", change.name, gg, unit=change.unit, note=change.note)
    if (move := change.move_in(year)) is None:
        return replace(part, change="added" if change.is_added else "removed")
    if move.old.value is None or move.new.value is None:
        part = replace(part, change="added" if move.old.value is None else "removed")
    if move.year and len(change.moves) > 1:
        part = replace(part, note=f"The figures are those of {move.year}.")
    return replace(part, old=_state(move.old), new=_state(move.new))


def _state(entry: SubmittedInput) -> FileState:
    if entry.value is None:
        return FileState(entry.stand_in, entry.place, entry.stand_in is not None)
    return FileState(entry.value, entry.place)


def _formulas(
    old: Submission, new: Submission, alignment: Alignment | None, totals: list[Recalculation]
) -> Iterator[ChangePart]:
    """Add each formula fault's part (new effect minus old). Yield changes that move no total."""
    for before, after in _paired(old, new, alignment):
        part, moves_any = _formula(before, after), False
        for total in totals:
            was, now = _both(total)
            costs = [
                fault.impacts.get(held.key, 0.0) if fault else 0.0
                for fault, held in ((before, was), (after, now))
            ]
            if abs(costs[1] - costs[0]) > 1e-12 * abs(number_in(now.figures.own)):
                total.parts.append(replace(part, gg=costs[1] - costs[0]))
                moves_any = True
        if alignment and not moves_any and part.change == "changed":
            yield part


def _paired(
    old: Submission, new: Submission, alignment: Alignment | None
) -> Iterator[tuple[FormulaFault | None, FormulaFault | None]]:
    pairs = (pair for pairs in alignment.tables.values() for pair in pairs) if alignment else ()
    now: dict[SubmittedRow | None, SubmittedRow | None] = {
        pair.old: pair.new for pair in pairs if pair.old
    }

    def key(fault: FormulaFault) -> Hashable:
        row = (now.get(fault.line) or fault.line) if fault.line else fault.name
        return (fault.table, fault.column, row) if alignment else fault

    left = list(old.formula_faults)
    for fault in new.formula_faults:
        earlier = next((other for other in left if key(other) == key(fault)), None)
        left = [other for other in left if other is not earlier]
        yield earlier, fault
    yield from ((fault, None) for fault in left)


def _formula(before: FormulaFault | None, after: FormulaFault | None) -> ChangePart:
    fault = after or before
    assert fault
    old, new = (FileState(s.content, s.place) if s else FileState(PRINTED) for s in (before, after))
    part = ChangePart("formula", "changed", fault.name, old=old, new=new, note=f"[{fault.rule}]")
    if before and after and before.rule == after.rule and before.shape == after.shape:
        note = f"Both files have a fault here, with a different effect. {part.note}"
        return replace(part, change="kept", note=note)
    return part


def _method(totals: list[Recalculation]) -> None:
    for total in totals:
        old, new = _both(total)
        was, now = (FileState(h.submission.inventory.forms, h.submission.name) for h in (old, new))
        gg = number_in(new.figures.engine) - number_in(old.figures.engine)
        note = "This includes all changes in its inputs."
        if old.key.category != new.key.category:
            note += f" It was {old.key.category}, and is now {new.key.category}."
        total.parts.append(ChangePart("method", "changed", "method", gg, was, now, note=note))


def _coverage(totals: list[Recalculation]) -> None:
    for total in totals:
        gg = number_in(total.new) - number_in(total.old)
        if total.match.new:
            name = f"only in {total.match.new.submission.name}"
            total.parts.append(ChangePart("coverage", "added", name, gg))
        elif total.match.old:
            name = f"only in {total.match.old.submission.name}"
            total.parts.append(ChangePart("coverage", "removed", name, gg))


def _settle(total: Recalculation) -> None:
    """Sort the parts by size. Add a tiny remainder to the first, and a larger one as a new part."""
    parts = total.parts = sorted(total.parts, key=lambda part: (-abs(part.gg), part.name))
    if total.old is None or total.new is None:
        return
    old, new = number_in(total.old), number_in(total.new)
    left = new - old - fsum(part.gg for part in parts)
    if abs(left) > _NOISE * max(abs(old), abs(new), *(abs(part.gg) for part in parts)):
        note = "No single input or formula explains this change. Audit both files."
        parts.append(ChangePart("other", "changed", "not traced", left, note=note))
    elif parts:
        parts[0] = replace(parts[0], gg=parts[0].gg + left)
