"""Run every rule on a workbook, and rank what they find."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from ..core import gwp
from ..core.amounts import close, number_in
from ..core.categories import with_name
from ..core.formatting import format_apart, format_years
from ..core.notation import Amount, Key
from ..forms.checks import Rule
from ..forms.expression import ColumnRef
from ..forms.sets import Total
from ..formsets.common.calculation import Estimate
from ..inventory.model import Inventory
from ..spreadsheet.cells import Cell
from ..workbook.read.extraction import inventory_of, year_of
from ..workbook.read.reading import Reading
from ..workbook.read.slots import Slot
from .causes.diagnosis import HARMLESS
from .causes.guesses import mark_guesses
from .causes.latent import latent_faults
from .causes.moved_rows import moved_row_faults
from .causes.other_options import under_other_options
from .causes.tracing import Causes
from .causes.untouched import is_untouched
from .cross_check import cross_checks
from .faults import Fault, addresses
from .findings import FileAudit, Finding, Impact, Result, effect_of, ranked
from .missing_inputs import describing, said_once
from .rules import stored_results
from .rules.documentation import assumption_faults, documentation_faults, tier
from .rules.input_checks import check_inputs
from .rules.modelled_results import modelled_sheets
from .rules.table import GENERAL
from .rules.units import unit_faults
from .rules.unreadable_inputs import entry_faults, front_faults

_TRIFLE_KT = 0.001


class Auditor:
    """Audits one form set of a workbook. Each family of rules runs when it is first needed."""

    def __init__(self, reading: Reading, gwp_set: str = gwp.DEFAULT_SET) -> None:
        self.reading, self.gwp_set = reading, gwp_set
        self.rules: dict[str, Rule] = {**GENERAL, **reading.forms.rules}
        self.entries = entry_faults(reading)
        self.elsewhere: set[Total] = set()
        """The totals that are empty here, and that another form set of the file gives."""

    @cached_property
    def inventory(self) -> Inventory:
        return inventory_of(self.reading)

    @cached_property
    def engine(self) -> dict[Total, Amount | None]:
        """Each total by the IPCC equations, or None if an input is unreadable or guessed."""
        reading, estimate = self.reading, self.estimate
        unknown = reading.resting_on(s for s in reading.inputs if s.unreadable or s.guessed)
        figures = {total: estimate.total(total.key, total.year) for total in reading.totals}
        return {t: None if slot in unknown else figures[t] for t, slot in reading.totals.items()}

    @cached_property
    def estimate(self) -> Estimate:
        return self.inventory.estimate()

    @cached_property
    def input_faults(self) -> list[Fault]:
        return check_inputs(self.reading, set(self.entries))

    @cached_property
    def causes(self) -> Causes:
        gaps = (f for f in self.input_faults if f.rule in ("missing-input", "name-unmatched"))
        owners = {slot: fault for fault in gaps for slot in fault.slots}
        for slot in (s for s in self.reading.slots if s.left_out and number_in(s.expected)):
            said = (f for f in self.input_faults if f.rule == slot.column.departs)
            for fault in (f for f in said if any(s.row is slot.row for s in f.slots)):
                owners[slot] = fault
        causes = Causes(self.reading, owners | self.entries)
        mark_guesses(self.reading, causes.faults)
        return causes

    @cached_property
    def latent(self) -> list[Fault]:
        if self._needs_no_trials:
            return []
        causes = self.causes
        # A cell that only inherits an error value is still a suspect.
        named = {
            slot
            for slot, fault in causes.wrong.items()
            if slot in fault.slots or not slot.unreadable
        }
        faults = [f for f in latent_faults(self.reading, named) if not causes.adopt(f)]
        units = {s.column for f in causes.faults if f.rule == "unit-contradicted" for s in f.slots}
        faults = [fault for fault in faults if not any(s.column in units for s in fault.slots)]
        mark_guesses(self.reading, faults)
        return faults

    @cached_property
    def assumptions(self) -> list[Fault]:
        return list(assumption_faults(self.reading))

    @cached_property
    def _needs_no_trials(self) -> bool:
        return not self.reading.grid.book.formulas or is_untouched(self.reading)

    @cached_property
    def dormant(self) -> list[tuple[Reading, Fault]]:
        """Faults that show only under another option, each with the reading for that option."""
        known = [*self.causes.faults, *self.latent]
        named = {slot.cell for fault in known for slot in fault.slots}
        named |= {cell for fault in known for cell in fault.cells}
        found = []
        for other in () if self._needs_no_trials else under_other_options(self.reading):
            auditor = Auditor(other, self.gwp_set)
            if any(modelled_sheets(other)):
                auditor.input_faults = []  # Its empty inputs would excuse every formula after them.
            for fault in (*auditor.causes.faults, *auditor.latent):
                if fault.slots and named.isdisjoint(slot.cell for slot in fault.slots):
                    text = f'This matters only with the option "{other.option}". {fault.text}'
                    found.append((other, Fault("latent-fault", text, fault.slots, fault.cure)))
        return found

    def findings(self, faults: Iterable[Fault]) -> list[Finding]:
        own = [fault for fault in dict.fromkeys(faults) if fault.about not in self.elsewhere]
        return ranked(said_once(found for fault in own for found in self._findings(fault)))

    def results(self) -> tuple[Result, ...]:
        return self._results

    @cached_property
    def _results(self) -> tuple[Result, ...]:
        return tuple(self.result(t) for t in self.reading.totals if t not in self.elsewhere)

    def audit(self, sha256: str = "", evaluator: str = "") -> FileAudit:
        """Audit this form set alone. `sector.audit_of` combines the audits of one file."""
        reading = self.reading
        faults = [*self.entries.values(), *self.input_faults, *self.causes.faults, *self.latent]
        faults += [fault for _, fault in self.dormant]
        faults += [
            *front_faults(reading),
            *stored_results.storage_faults(reading),
            *self._disagreements(),
        ]
        faults += [*unit_faults(reading), *moved_row_faults(reading)]
        findings = self.findings([*faults, *documentation_faults(reading), *self.assumptions])
        own = (total for total in reading.declared_totals if total not in self.elsewhere)
        needed = {table for total in own for table in reading.forms.feeding(total)}
        sheets = [
            sheet
            for sheet in reading.forms.sheets.values()
            if sheet.page and reading.uses(sheet) and (sheet.table in needed or not self.elsewhere)
        ]
        return FileAudit(
            file=reading.name,
            gwp=self.gwp_set,
            sha256=sha256,
            evaluator=evaluator,
            forms=reading.forms.name,
            country=reading.field("country"),
            year=year_of(reading),
            results=self.results(),
            findings=tuple(findings),
            found=tuple((f.sheet.name, f.tab) for f in reading.located_rows if not f.sheet.under),
            not_found=tuple(s.name for s in sheets if s.table not in reading.frames),
            shown_year=reading.front.year,
            layout=reading.layout,
            own_gwp=reading.field("gwp").upper(),
            cross_checks=tuple(cross_checks(reading)),
        )

    def _disagreements(self) -> Iterator[Fault]:
        """Report totals for which the printed formulas and the chapter's equations disagree."""
        faults: dict[str, Fault] = {}
        for total, engine in self.engine.items():
            slot = self.reading.totals[total]
            if engine is not None and not close(slot.expected, engine):
                sheets, equations = format_apart(slot.expected, engine)
                text = (
                    f"The printed formulas give {sheets} Gg from these inputs, but the IPCC "
                    f"equations give {equations} Gg. No cell explains the difference."
                )
                fault = Fault("engine-disagrees", text, where=with_name(total.name))
                gap = number_in(slot.expected) - number_in(engine)
                faults.setdefault(total.name, fault).impacts[total] = gap
        return iter(faults.values())

    def result(self, total: Total) -> Result:
        reading = self.reading
        figures = (
            stored_results.reported(reading, total) if self._stores_results else None,
            stored_results.recomputed(reading, total),
            self.engine[total],
        )
        reported, recomputed, engine = (f if isinstance(f, float) else None for f in figures)
        keys = [str(f) for f in reversed(figures) if isinstance(f, Key) and f.codes]
        return Result(
            total.category,
            total.gas,
            total.year or year_of(reading),
            reading.forms.edition,
            reported,
            recomputed,
            engine,
            keys[0] if keys and engine is None else None,
            gwp.potential(self.gwp_set, total.gas),
            None if engine is None else self._tiers[total.name],
            {name: None if engine is None else self._detail(total, name) for name in total.details},
            not reading.grid.book.formulas_unread,
            total.sector_key[0],
        )

    @cached_property
    def _stores_results(self) -> bool:
        return stored_results.stores_results(self.reading)

    @cached_property
    def _tiers(self) -> dict[str, int | None]:
        return {total.name: tier(self.reading, total) for total in self.reading.main_totals}

    def _detail(self, total: Total, name: str) -> float | None:
        line = total.details[name].of
        if total.year and isinstance(line, ColumnRef):
            field = self.reading.forms.sheets[line.table].columns[line.column].field
            figure = self.estimate.steps[line.table, self.reading.years.index(total.year), field]
        else:
            figure = self.estimate.details[total.key][name]
        return figure if isinstance(figure, float) else None

    def _findings(self, fault: Fault) -> list[Finding]:
        found = self._finding(fault)
        return [describing(found, missing) for missing in fault.missing] or [found]

    def _finding(self, fault: Fault) -> Finding:
        # Tracing the causes is also what gives a gap in the inputs its impacts.
        rule, is_formula = self.rules[fault.rule], fault in self.causes.measured
        impacts = tuple(
            Impact(
                t.category,
                t.gas,
                gg,
                None if gg is None else gg * gwp.potential(self.gwp_set, t.gas),
                t.year,
            )
            for t, gg in fault.impacts.items()
        )
        slots = [slot for slot in fault.slots if slot.cell]
        cells = tuple(dict.fromkeys([*(slot.cell for slot in slots if slot.cell), *fault.cells]))
        cells += tuple(dict.fromkeys(c for c in _typed_at(self.reading, slots) if c not in cells))
        severity = fault.severity or rule.severity
        if fault.rule == "number-as-text" and impacts:
            severity = "error"
        sentences = [
            fault.text,
            _also(fault, slots),
            _effect(fault, impacts, self.reading.front.year),
            fault.guess,
            fault.cure or rule.cure,
        ]
        kind = fault.kind or (
            "stale"
            if fault.rule in ("stale-results", "precision-as-displayed")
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
            bool(fault.guess),
        )


def _typed_at(reading: Reading, slots: list[Slot]) -> Iterator[Cell]:
    """The cells outside the form, such as one above a table of years, that yearly inputs copy."""
    for slot in slots:
        if slot.is_yearly and slot.term is None and slot.cell:
            source = reading.grid.copied(slot.cell)
            yield from [source] if source and source not in reading.at else []


def _where(fault: Fault, slots: list[Slot]) -> str:
    if fault.where or not slots:
        return fault.where or str(fault.cells[0] if fault.cells else fault.slots[0].place)
    name = slots[0].row.name if slots[0].row and not slots[0].column.above else ""
    if slots[0].is_yearly:
        name = format_years(s.row.name for s in slots if s.row and s.column is slots[0].column)
    return f"{slots[0].place}: {name}" if name else slots[0].place


def _also(fault: Fault, slots: list[Slot]) -> str:
    same = [
        slot for slot in slots[1:] if slot.column is slots[0].column or (fault.rule in HARMLESS)
    ]
    is_listed = fault.where or fault.rule in ("source-missing", "not-estimated", "hidden-row")
    if same and slots[0].is_yearly:
        same = [slot for slot in same if slot.column is not slots[0].column]
    return f"See also {addresses(same)}." if same and not is_listed else ""


def _effect(fault: Fault, impacts: tuple[Impact, ...], year: int | None) -> str:
    is_trifle = fault.rule in HARMLESS and all(abs(i.co2_eq or 0) < _TRIFLE_KT for i in impacts)
    if is_trifle or not (effect := effect_of(impacts, year)):
        return ""
    return f"{fault.basis}, {effect}." if fault.basis else f"{effect}."
