"""Run every rule on a workbook, and rank what they find."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

from .. import gwp
from ..forms.declaration import Rule, Total
from ..inventory.model import Inventory
from ..notation import Amount, Key
from ..workbook.read.amounts import close, number_in
from ..workbook.read.extraction import inventory_of, year_of
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot
from . import storage
from .carries import check_carries
from .causes import Causes
from .copies import check_copies
from .diagnosis import HARMLESS
from .documentation import documentation_faults, tier
from .entries import entry_faults, front_faults
from .faults import Fault, addresses, shown, shown_apart
from .findings import FileAudit, Finding, Impact, Result
from .gaps import check_gaps, check_keys, check_parts
from .latent import latent_faults
from .ledger import Ledger
from .limits import check_limits, check_wholes
from .names import name_faults
from .rules import GENERAL
from .values import check_values

_TRIFLE_KT = 0.001
_ORDER = {"error": 0, "warning": 1, "note": 2}


class Auditor:
    """Each family of rules runs when it is first asked for."""

    def __init__(self, reading: Reading, gwp_set: str = gwp.DEFAULT_SET) -> None:
        self.reading, self.gwp_set = reading, gwp_set
        self.rules: dict[str, Rule] = {**GENERAL, **reading.forms.rules}
        self.entries = entry_faults(reading)

    @cached_property
    def inventory(self) -> Inventory:
        return inventory_of(self.reading)

    @cached_property
    def engine(self) -> dict[Total, Amount | None]:
        """None for a total that needs an input which cannot be read."""
        totals, feeds = self.inventory.estimate().totals, self.reading.feeds
        unknown = {slot for slot in self.reading.inputs if slot.unreadable or slot.guessed}
        return {t: totals[t.key] if unknown.isdisjoint(feeds[t]) else None for t in feeds}

    @cached_property
    def input_faults(self) -> list[Fault]:
        ledger = Ledger(self.reading)
        check_values(ledger)
        check_wholes(ledger)
        check_gaps(ledger, set(self.entries))
        check_copies(ledger)
        check_limits(ledger)
        check_carries(ledger)
        check_keys(ledger)
        check_parts(ledger)
        return [*ledger.faults, *name_faults(self.reading)]

    @cached_property
    def causes(self) -> Causes:
        gaps = (f for f in self.input_faults if f.rule in ("missing-input", "name-unmatched"))
        return Causes(self.reading, {slot: f for f in gaps for slot in f.slots} | self.entries)

    @cached_property
    def latent(self) -> list[Fault]:
        causes = self.causes
        # A cell that only inherits an error value is still a suspect.
        named = {
            slot
            for slot, fault in causes.wrong.items()
            if slot in fault.slots or not slot.unreadable
        }
        return latent_faults(self.reading, named)

    def findings(self, faults: Iterable[Fault]) -> list[Finding]:
        found = [self._finding(fault) for fault in dict.fromkeys(faults)]
        return sorted(found, key=lambda finding: (_ORDER[finding.severity], -finding.size))

    def results(self) -> tuple[Result, ...]:
        return tuple(self._result(total) for total in self.reading.totals)

    def audit(
        self, ignore: Collection[str] = (), sha256: str = "", evaluator: str = ""
    ) -> FileAudit:
        reading = self.reading
        faults = [*self.entries.values(), *self.input_faults, *self.causes.faults, *self.latent]
        faults += [*front_faults(reading), *storage.storage_faults(reading), *self._disagreements()]
        findings = self.findings([*faults, *documentation_faults(reading)])
        raised = [finding.rule for finding in findings]
        sheets = reading.forms.sheets.values()
        return FileAudit(
            file=reading.name,
            gwp=self.gwp_set,
            sha256=sha256,
            evaluator=evaluator,
            forms=reading.forms.name,
            country=reading.field("country"),
            year=year_of(reading),
            results=self.results(),
            findings=tuple(finding for finding in findings if finding.rule not in ignore),
            found=tuple((frame.sheet.name, frame.tab) for frame in reading.frames.values()),
            not_found=tuple(s.name for s in sheets if s.page and s.table not in reading.frames),
            passed=tuple(rule for rule in self.rules if rule not in raised and rule not in ignore),
            ignored=tuple((rule, raised.count(rule)) for rule in sorted(ignore)),
        )

    def _disagreements(self) -> Iterator[Fault]:
        """The declared sheets and the equations are written apart. They must never differ."""
        for total, engine in self.engine.items():
            slot = self.reading.totals[total]
            if engine is not None and not close(slot.right, engine):
                sheets, equations = shown_apart(slot.right, engine)
                text = (
                    f"The printed formulas give {sheets} Gg from these inputs, and the chapter's "
                    f"equations {equations} Gg. No cell explains that."
                )
                impacts = {total: number_in(slot.right) - number_in(engine)}
                yield Fault(
                    "engine-disagrees",
                    text,
                    cure="Work this total out by hand, and report the case.",
                    impacts=dict(impacts),
                    where=total.name,
                )

    def _result(self, total: Total) -> Result:
        reading = self.reading
        witnesses = (
            storage.reported(reading, total),
            storage.recomputed(reading, total),
            self.engine[total],
        )
        reported, recomputed, engine = (w if isinstance(w, float) else None for w in witnesses)
        keys = [str(w) for w in reversed(witnesses) if isinstance(w, Key) and w.codes]
        return Result(
            total.category,
            total.gas,
            year_of(reading),
            reading.forms.edition,
            reported,
            recomputed,
            engine,
            keys[0] if keys and engine is None else None,
            gwp.potential(self.gwp_set, total.gas),
            None if engine is None else tier(reading, total),
        )

    def _finding(self, fault: Fault) -> Finding:
        rule = self.rules[fault.rule]
        impacts = tuple(
            Impact(
                t.category,
                t.gas,
                gg,
                None if gg is None else gg * gwp.potential(self.gwp_set, t.gas),
            )
            for t, gg in fault.impacts.items()
        )
        slots = [slot for slot in fault.slots if slot.cell]
        cells = tuple(dict.fromkeys([*(slot.cell for slot in slots if slot.cell), *fault.cells]))
        is_formula = "causes" in self.__dict__ and fault in self.causes.measured
        severity = fault.severity or rule.severity
        if fault.rule == "number-as-text" and impacts:
            severity = "error"
        sentences = [
            fault.text,
            _also(fault, slots),
            _effect(fault, impacts),
            fault.cure or rule.cure,
        ]
        kind = (
            "stale"
            if fault.rule == "stale-results"
            else "formula"
            if is_formula or fault.rule == "engine-disagrees"
            else "input"
        )
        return Finding(
            fault.rule,
            severity,
            _where(fault, slots),
            " ".join(filter(None, sentences)),
            cells,
            impacts,
            kind,
        )


def _where(fault: Fault, slots: list[Slot]) -> str:
    if fault.where or not slots:
        return fault.where or str(fault.cells[0] if fault.cells else fault.slots[0].place)
    name = slots[0].row.name if slots[0].row else ""
    return f"{slots[0].place}: {name}" if name else slots[0].place


def _also(fault: Fault, slots: list[Slot]) -> str:
    same = [
        slot for slot in slots[1:] if slot.column is slots[0].column or (fault.rule in HARMLESS)
    ]
    is_listed = fault.where or fault.rule in ("source-missing", "not-estimated", "hidden-row")
    return f"See also {addresses(same)}." if same and not is_listed else ""


def _effect(fault: Fault, impacts: tuple[Impact, ...]) -> str:
    parts = [
        f"{i.category} {i.gas} is {_rough(i.gg)} Gg ({_rough(i.co2_eq)} kt CO2 eq) "
        + ("too high" if i.gg > 0 else "too low")
        for i in impacts
        if i.gg and i.co2_eq
    ]
    is_trifle = fault.rule in HARMLESS and all(abs(i.co2_eq or 0) < _TRIFLE_KT for i in impacts)
    if not parts or is_trifle:
        return ""
    return f"{fault.basis}, {', and '.join(parts)}." if fault.basis else f"{', and '.join(parts)}."


def _rough(amount: float) -> str:
    return shown(float(f"{abs(amount):.3g}"))
