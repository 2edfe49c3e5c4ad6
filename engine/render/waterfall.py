"""A waterfall chart that leads from a reported total to the correct one: its bars and layout."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from ..audit.findings import FileAudit, Finding, Result
from ..core.amounts import close
from ..core.formatting import format_number
from .series import titled
from .ticks import round_ticks
from .verdict import agrees
from .witnesses import Effect, basis_of, effects

LEFT, RIGHT = 330, 780
"""The x positions of the ends of the axis, in SVG units."""

_MOST_STEPS = 7
_THINNEST = 2.0
_CUT_BELOW = 0.2
"""The axis leaves out 0 when all the steps fit into this part of the total."""


class Bar(NamedTuple):
    """One bar. A step starts where the last bar ends, and any other at 0. None means unknown."""

    kind: Literal["level", "right", "estimate", "step", "guess"]
    label: str
    detail: str
    gg: float | None
    end: float | None
    finding: int | None = None

    @property
    def is_step(self) -> bool:
        return self.kind in ("step", "guess")

    @property
    def start(self) -> float:
        return (self.end or 0.0) - (self.gg or 0.0) if self.is_step else 0.0

    @property
    def figure(self) -> str:
        if self.gg is None:
            return "unknown"
        text = ("+" if self.is_step and self.gg > 0 else "") + format_number(self.gg)
        return text.replace("-", "−")


@dataclass(frozen=True)
class Waterfall:
    name: str
    bars: list[Bar]
    low: float
    high: float

    @property
    def is_cut(self) -> bool:
        return not self.low <= 0 <= self.high

    @property
    def has_estimate(self) -> bool:
        return self.bars[-1].kind == "estimate"

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """The position and label of each tick, at round values."""
        return [(self.x(at), label) for at, label in round_ticks(self.low, self.high, 5)]

    def x(self, gg: float) -> float:
        part = (gg - self.low) / (self.high - self.low)
        return round(LEFT + (RIGHT - LEFT) * min(max(part, 0.0), 1.0), 1)

    def extent(self, bar: Bar) -> tuple[float, float]:
        """A bar's left edge and its width, which is never too thin to see."""
        left, right = sorted((self.x(bar.start), self.x(bar.end or 0.0)))
        return left, round(max(right - left, _THINNEST), 1)


def waterfall(audit: FileAudit, result: Result) -> Waterfall | None:
    """Build a total's chart, or return None if there is nothing to explain or no figure to draw."""
    steps = [e for e in effects(audit, result) if _is_step(e)]
    if not steps and (agrees(result) or result.engine is None):
        return None
    bars = _bars(result, steps, bool(sum(count for _, count in audit.ignored)), basis_of(audit))
    ends = [bar.end for bar in bars if bar.end is not None]
    if not ends or not math.isfinite(4 * sum(map(abs, ends))):
        return None
    return Waterfall(titled(audit, result), bars, *_axis(ends))


def _is_step(effect: Effect) -> bool:
    return effect.finding.kind != "input" or effect.finding.severity == "error"


def _bars(result: Result, steps: Sequence[Effect], some_ignored: bool, basis: str) -> list[Bar]:
    stale, formula, inputs = (
        [step for step in steps if step.finding.kind == kind]
        for kind in ("stale", "formula", "input")
    )
    rest = "Ignored findings, or rounding" if some_ignored else "Not explained by a finding"
    reported, recomputed, engine = result.reported, result.recomputed, result.engine
    bars = [Bar("level", "Reported", "stored in the file", reported, reported)]
    bars += _closed(_steps("step", reported, stale), reported, recomputed, rest)
    bars += [Bar("level", "Recomputed", "by the file's formulas", recomputed, recomputed)]
    bars += _closed(_steps("step", recomputed, formula), recomputed, engine, rest)
    if not inputs:
        return _joined([*bars, Bar("right", "Engine", basis, engine, engine)])
    bars += [Bar("level", "Engine", "with the inputs as they are typed", engine, engine)]
    bars += _steps("guess", engine, inputs)
    estimate = bars[-1].end
    detail = "with the inputs corrected as the findings suggest"
    return _joined([*bars, Bar("estimate", "Estimate", detail, estimate, estimate)])


def _steps(kind: Literal["step", "guess"], start: float | None, own: Sequence[Effect]) -> list[Bar]:
    """Return a bar for each of the largest effects, and one bar for all the others."""
    ranked = sorted(own, key=lambda effect: -abs(effect.impact.gg or math.inf))
    alone = len(ranked) if len(ranked) <= _MOST_STEPS else _MOST_STEPS - 1
    bars: list[Bar] = []
    for group in filter(None, [*([effect] for effect in ranked[:alone]), ranked[alone:]]):
        amounts = [effect.impact.gg for effect in group]
        gg = None if None in amounts else -sum(filter(None, amounts))
        start = None if start is None or gg is None else start + gg
        number, finding, _ = group[0]
        if len(group) > 1:
            bars.append(Bar(kind, f"{len(group)} smaller findings", "together", gg, start))
        else:
            label = f"Finding {number} ({finding.rule})"
            bars.append(Bar(kind, label, _place(finding), gg, start, number))
    return bars


def _place(finding: Finding) -> str:
    return next((f"{cell.address} on the tab “{cell.tab}”" for cell in finding.cells), "")


def _closed(steps: list[Bar], start: float | None, end: float | None, label: str) -> list[Bar]:
    """Return the steps, with one more if they do not end at the next witness."""
    reached = steps[-1].end if steps else start
    if reached is None or end is None or close(reached, end, 1e-12 * abs(start or 0.0)):
        return steps
    return [*steps, Bar("step", label, "", end - reached, end)]


def _joined(bars: list[Bar]) -> list[Bar]:
    """Merge the bars of witnesses that have the same figure and no step between them."""
    joined = bars[:1]
    for before, bar in pairwise(bars):
        is_same = (before.gg is None) == (bar.gg is None) and close(before.gg, bar.gg)
        if is_same and not before.is_step and not bar.is_step:
            detail = "as in the file" if bar is bars[1] else bar.detail
            bar = bar._replace(label=f"{joined.pop().label} = {bar.label.lower()}", detail=detail)
        joined.append(bar)
    return joined


def _axis(ends: Sequence[float]) -> tuple[float, float]:
    low, high = min(ends), max(ends)
    span, size = high - low, max(abs(low), abs(high))
    if 1e-12 * size < span < _CUT_BELOW * size:
        return (low - span, high + span / 10) if low > 0 else (low - span / 10, high + span)
    return (min(low, 0.0), max(high, 0.0)) if size > 1e-300 else (0.0, 1.0)
