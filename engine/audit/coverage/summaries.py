"""Compare each figure outside the forms that is labelled as emissions with the forms.

A figure that its label makes a total, or its CO2 eq, must equal that to its own precision. A label
with other words may mean something else, so a difference there is only a warning.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import takewhile

from ...core import units
from ...core.amounts import close, number_in, rounding
from ...core.categories import with_name
from ...core.formatting import format_apart, format_list, format_number
from ...core.notation import BLANK, Key
from ...core.wording import folded, recall
from ...forms.sets import Total
from ...spreadsheet.cells import Cell
from ...workbook.grid import Grid
from ...workbook.layout.frames import Frame
from ..faults import Fault
from .emissions import EmissionPart, Emissions, Potentials, outermost, potentials
from .formula_parts import addends
from .label_meanings import GASES, WHOLE_SECTOR, LabelMeaning, meaning_of, set_named_in, within
from .survey import Survey
from .ties import downstream

_ANY_UNIT = (1.0, 1e3, 1e6, 1e-3)
"""The units per Gg to try where a label names no unit."""
_TYPED_ROUNDING = 0.002
_MIXED_GASES = 10
"""The allowance for rounding grows by this factor where different gases are added."""
_MOST_FOLLOWED = 5000


@dataclass(eq=False)
class _Entry:
    """A figure outside the forms, with its label and the emissions that it may stand for."""

    cell: Cell
    value: float
    meaning: LabelMeaning
    title: LabelMeaning
    name: str
    origins: frozenset[EmissionPart]
    """The emissions that its formula reads."""
    meant: list[list[EmissionPart]] = field(default_factory=list)
    """The lists of parts that it may be the sum of. A message names the first list."""
    is_firm: bool = False
    """Its label leaves no doubt, so that a difference is an error."""
    drift: float = 0.0
    """How far rounding has moved it."""


def _only_counts(grid: Grid, cell: Cell) -> bool:
    """Whether a formula only counts cells, as the checks of our front sheet do."""
    formula = grid.book.formulas.get(cell, "").upper()
    return "COUNTIF(" in formula and "SUM(" not in formula and "!" in formula


class Summaries:
    def __init__(self, survey: Survey, named: set[Cell]) -> None:
        """`named` are the cells that have an error already."""
        self._survey, self._grid, self._labels = survey, survey.grid, survey.labels
        self._emissions, self._named = Emissions(survey.auditors), named
        self.faults: list[Fault] = []
        self.passed: set[Cell] = set()
        self.plain_totals: set[Cell] = set()
        """The passed cells whose label says "total" but names no category."""
        self.examined: set[Cell] = set()
        self.shown: dict[Total, tuple[Cell, float]] = {}
        """For each total that a summary shows wrongly: the cell, and the Gg in one of its units."""
        self._faulty: dict[Cell, Fault] = {}
        self._entries: dict[Cell, _Entry] = {}
        self._origins = self._traced()
        self._check_potentials()
        derived = (cell for cell in self._origins if cell in survey.derived)
        for cell in dict.fromkeys([*survey.loose_figures, *derived]):
            if cell not in self.examined and cell not in named and (entry := self._entry(cell)):
                self._entries[cell] = entry
        order = {cell: n for n, cell in enumerate(self._grid.evaluator.order)}
        entries = sorted(self._entries.values(), key=lambda entry: order.get(entry.cell, -1))
        self._repeats = Counter(self._kind(entry) for entry in entries)
        self._sets = self._usual_sets(entries)
        failing = [entry for entry in entries if not self._passes(entry)]
        for entry in failing:
            self._report(entry)

    @property
    def of_emissions(self) -> Collection[Cell]:
        """The cells outside the forms that are worked out from emissions."""
        return self._origins.keys()

    def _traced(self) -> dict[Cell, frozenset[EmissionPart]]:
        """Each cell outside the forms that reads emissions, with those emissions."""
        at, found = self._emissions.at, dict[Cell, frozenset[EmissionPart]]()
        for n, cell in enumerate(downstream(self._grid, at, self._survey.reading_forms)):
            reads = self._grid.formulas.reads(cell) if n < _MOST_FOLLOWED else ()
            if isinstance(self._grid.values.get(cell), float) and not _only_counts(
                self._grid, cell
            ):
                found[cell] = frozenset(p for r in reads for p in at.get(r) or found.get(r, ()))
        return found

    def _check_potentials(self) -> None:
        survey = self._survey
        for cell in sorted(survey.operands.union(survey.loose_figures)):
            if not isinstance(value := self._grid.values.get(cell), float) or cell in self._origins:
                continue
            label = self._labels.of(cell)
            meaning = meaning_of(label.row if meaning_of(label.row).says_gwp else label.texts)
            if title := self._title_of_potentials(cell):
                meaning = meaning_of([*label.row, title])
            is_potential = meaning.says_gwp or (meaning.gwp_set and not meaning.category)
            if not is_potential or meaning.unit or meaning.is_co2_eq or len(meaning.gases) != 1:
                continue
            if self._labels.words_at(cell) or meaning.is_set_aside:
                continue
            (gas,), name = meaning.gases, meaning.gwp_set or self._set_of_tab(cell.tab)
            if any(close(value, one.of(gas)) for one in potentials(name)):
                self.examined.add(cell)
                self.passed.add(cell)
            elif cell in survey.operands or (
                meaning.says_gwp and meaning.category and not meaning.says_emissions
            ):
                self.examined.add(cell)
                published = potentials(name)[0]
                text = (
                    f"It has {format_number(value)}, but the warming potential of {gas} in "
                    f"{published.name} is {format_number(published.of(gas))}."
                )
                how = "Correct it, or say which IPCC report it comes from."
                self._add(cell, Fault("summary-wrong", text, cure=how), ", ".join(label.texts))

    def _title_of_potentials(self, cell: Cell) -> str:
        """The title, such as "GWP (AR5)", of the short list that a cell is in, or ""."""
        for row, text in self._labels.titles(cell)[:1]:
            is_near = row > self._labels.of(cell).heading_row and cell.row - row <= len(GASES)
            if is_near and meaning_of([text]).says_gwp and not meaning_of([text]).says_emissions:
                return text
        return ""

    def _set_of_tab(self, tab: str) -> str:
        """The set of warming potentials, if a tab names just one."""
        texts = (t for t in self._grid.top_texts(tab) if not meaning_of([t]).is_set_aside)
        names = set(filter(None, map(set_named_in, texts)))
        return names.pop() if len(names) == 1 else ""

    def _entry(self, cell: Cell) -> _Entry | None:
        """The entry for a cell, or None if the cell is not a figure of emissions."""
        amount, origins = self._grid.amount(cell), self._origins.get(cell, frozenset())
        if amount is None or amount == BLANK or self._labels.words_at(cell):
            return None
        frame = self._survey.frame_near(cell)
        texts, titles = self._texts(cell, frame)
        title = meaning_of(titles)
        meaning = within(meaning_of(texts), title)
        is_typed = cell not in self._survey.derived
        is_aside = meaning.is_set_aside or (is_typed and title.is_set_aside)
        if (
            meaning.is_no_emission
            or (is_aside and not origins)
            or self._is_other_year(meaning, origins)
        ):
            return None
        if isinstance(amount, Key) and not (meaning.is_plain and is_typed):
            return None
        entry = _Entry(cell, number_in(amount), meaning, title, ", ".join(texts), origins)
        if frame and not origins and meaning.says_total and (meaning.unit or meaning.is_co2_eq):
            entry.origins = self._results_of(frame)
        if entry.origins or cell in self._origins:
            self._expect_by_formula(entry, frame)
        elif not self._expect_by_label(entry):
            return None
        return entry

    def _texts(self, cell: Cell, frame: Frame | None) -> tuple[list[str], list[str]]:
        """A cell's label and the titles above it, leaving out a form's own wording."""
        label = self._labels.of(cell)
        if frame:
            is_beside = cell.row <= frame.last_row
            has_heading = (
                cell.column not in frame.columns.values() or label.heading_row > frame.last_row
            )
            row = ["Total"] if cell.row == frame.total_row else () if is_beside else label.row
            return [*row, *(label.heading if has_heading else ())], []
        titles = self._labels.titles(cell)
        texts = list(label.texts)
        own = meaning_of(texts)
        inside = [text for row, text in titles if row > label.heading_row - len(label.heading)]
        if inside and not own.category and not own.says_total and meaning_of(inside[:1]).category:
            texts.append(inside[0])
        return texts, [self._labels.corner(cell), *(text for _, text in titles), cell.tab]

    def _results_of(self, frame: Frame) -> frozenset[EmissionPart]:
        cell = frame.cell(frame.sheet.main.id, frame.total_row or frame.top + 1)
        return frozenset(self._emissions.at.get(cell, ()))

    def _is_other_year(self, meaning: LabelMeaning, origins: frozenset[EmissionPart]) -> bool:
        year = self._survey.year
        is_series = any(part.total.year for part in origins or self._emissions.totals)
        return bool(meaning.year and year and meaning.year != year and not is_series)

    def _selected(
        self, meaning: LabelMeaning, origins: frozenset[EmissionPart] = frozenset()
    ) -> list[EmissionPart]:
        """The totals that a label names, or else those that its formula reads."""
        categories = [meaning.category] if meaning.category else {p.total.category for p in origins}
        is_by_formula = not meaning.is_co2_eq or not (meaning.category or meaning.says_total)
        gases = meaning.gases or ({p.total.gas for p in origins} if is_by_formula else ())
        years = {part.total.year for part in origins} - {None}
        year = meaning.year or (years.pop() if len(years) == 1 else None)
        found = self._emissions.select(categories, gases, year)
        is_other_year = meaning.year and self._survey.year not in (None, meaning.year)
        return [part for part in found if part.total.year or not is_other_year]

    def _expect_by_label(self, entry: _Entry) -> bool:
        """Set `meant` from the label alone. Return False if the label names no total."""
        meaning = entry.meaning
        if entry.cell in self._survey.derived and not meaning.is_plain:
            return False
        if not meaning.category and entry.title.category and (meaning.gases or meaning.says_total):
            entry.meaning = meaning = replace(
                meaning, category=entry.title.category, is_plain=False
            )
        if not meaning.gases and len(entry.title.gases) == 1 and not meaning.is_co2_eq:
            entry.meaning = meaning = replace(meaning, gases=entry.title.gases)
        has_tied = self._has_tied_neighbour(entry.cell)
        is_named = meaning.category or (meaning.says_total and has_tied)
        is_gas = meaning.gases or meaning.is_co2_eq or entry.title.is_co2_eq
        is_mass = (
            meaning.unit
            or meaning.is_co2_eq
            or has_tied
            or (meaning.is_plain and meaning.says_emissions)
        )
        whole = self._selected(meaning) if is_named and is_gas and is_mass else []
        if not any(isinstance(part.slot.actual, float) for part in whole):
            return False
        entry.meant = [whole]
        is_dated = meaning.year and not self._survey.year and not whole[0].total.year
        # A total of the whole sector may well include categories that this workbook lacks.
        is_ours = has_tied or meaning.category not in ("", WHOLE_SECTOR)
        entry.is_firm = meaning.is_plain and (has_tied or not is_dated) and is_ours
        if not meaning.category:
            entry.meant.append(
                outermost(
                    p for c in self._column_above(entry.cell) for p in self._origins.get(c, ())
                )
            )
        return True

    def _column_above(self, cell: Cell) -> list[Cell]:
        """The cells above a typed total, up to the heading or the previous total."""
        rows = range(cell.row - 1, self._labels.of(cell).heading_row, -1)
        cells = (cell._replace(row=row) for row in rows)
        return list(takewhile(lambda c: not meaning_of(self._labels.of(c).row).says_total, cells))

    def _has_tied_neighbour(self, cell: Cell) -> bool:
        near = (cell._replace(row=cell.row + step) for step in (-2, -1, 1, 2))
        return any(other in self._origins for other in near)

    def _expect_by_formula(self, entry: _Entry, frame: Frame | None) -> None:
        meaning, origins = entry.meaning, entry.origins
        whole, read = self._selected(meaning, origins), outermost(origins)
        sheets = outermost(map(self._emissions.sheet_total, read))
        is_in_row = frame is not None and entry.cell.row <= frame.last_row
        is_in_row &= frame is not None and entry.cell.row != frame.total_row
        is_named = meaning.category or meaning.gases or meaning.says_total or frame
        entry.is_firm = bool(meaning.is_plain and is_named and origins and entry.name)
        if is_in_row:
            entry.meant = [read]
        elif frame:
            entry.meant = [sheets, whole]
        elif meaning.category:
            entry.meant = [whole] if whole else []
            if not meaning.gases and (gases := self._gases_around(entry)):
                entry.meant.append(self._selected(replace(meaning, gases=gases), origins))
            entry.is_firm &= bool(whole)
        else:
            by_gas = self._selected(replace(meaning, says_total=False), origins)
            entry.meant = [whole, by_gas]
        if not entry.is_firm or not (meaning.category or meaning.says_total):
            entry.meant.append(read)
        if any(part.total not in self._emissions.auditor_of for part in origins) or any(
            part.slot.cell in self._survey.in_copies for part in origins
        ):
            entry.meant, entry.is_firm = [read, *entry.meant], False

    def _gases_around(self, entry: _Entry) -> frozenset[str]:
        """The gases named by an entry's titles, or by the headings of its row's figures."""
        line = self._grid.lines[entry.cell.tab][entry.cell.row]
        cells = (entry.cell._replace(column=column) for column in line)
        labels = (self._labels.of(cell) for cell in cells if cell in self._origins)
        return entry.title.gases.union(*(meaning_of(label.heading).gases for label in labels))

    def _kind(self, entry: _Entry) -> object:
        """A key shared by rows of one table with the same label, which are parts of a total."""
        label, meaning = self._labels.of(entry.cell), entry.meaning
        return entry.cell.tab, entry.cell.column, label.heading_row, meaning.category, meaning.gases

    def _candidates(self, entry: _Entry) -> Iterator[list[EmissionPart]]:
        yield from entry.meant
        if entry.meant and (rest := self._shown_beside(entry)):
            yield [part for part in entry.meant[0] if part.total not in rest]
        is_part = not entry.meaning.says_total and self._repeats[self._kind(entry)] > 1
        if is_part and not any(part.total.year for part in entry.origins):
            yield outermost(entry.origins)
        for whole in entry.meant[0] if entry.meant else ():
            for name, part in self._emissions.parts.get(whole.total, {}).items():
                if is_part or not entry.meaning.is_plain or recall(name, entry.name) == 1:
                    yield [part]

    def _shown_beside(self, entry: _Entry) -> set[Total]:
        """Other totals that have their own CO2 eq in this entry's row or column."""
        own, cell = {part.total for part in entry.origins}, entry.cell
        if not entry.meaning.is_co2_eq or entry.meaning.says_total or not own:
            return set()
        level = (e for c, e in self._entries.items() if c[:2] == cell[:2] or c[::2] == cell[::2])
        others = ({part.total for part in e.origins} for e in level if e.meaning.is_co2_eq)
        return {total for totals in others if totals.isdisjoint(own) for total in totals}

    def _figures(
        self, entry: _Entry, parts: list[EmissionPart], sets: list[Potentials]
    ) -> list[float]:
        """The sum of the parts in each unit that the label allows, the likeliest first."""
        meaning, gases = entry.meaning, {part.total.gas for part in parts}
        is_co2_eq = (
            meaning.is_co2_eq or len(gases) > 1 or (meaning.gases and meaning.gases != gases)
        )
        may_be_co2_eq = entry.title.is_co2_eq or meaning.says_gwp or not meaning.unit
        weights: list[Potentials | None] = [] if is_co2_eq else [None]
        weights += sets if is_co2_eq or may_be_co2_eq else []
        sizes = [units.KG_PER_GG / meaning.unit.size] if meaning.unit else _ANY_UNIT
        shown_gg = [
            [p.gg for p in parts],
            [number_in(p.slot.expected) * p.gg_per_unit for p in parts],
        ]
        return [
            size
            * sum(
                gg * (weight.of(p.total.gas) if weight else 1)
                for p, gg in zip(parts, each, strict=True)
            )
            for each in shown_gg
            for weight in weights
            for size in sizes
        ]

    def _sets_for(self, entry: _Entry) -> list[Potentials]:
        return potentials(entry.meaning.gwp_set or self._set_of_tab(entry.cell.tab))

    def _usual_sets(self, entries: list[_Entry]) -> dict[tuple[str, int], Potentials]:
        """For each column that names no GWP set, the set that fits most of its figures."""
        votes: dict[tuple[str, int], Counter[Potentials]] = {}
        for entry in entries:
            sets = self._sets_for(entry)
            fitting = [one for one in sets if self._nearest(entry, [one]) is not None]
            if (
                len(sets) > 3
                and len(fitting) < len(sets)
                and not self._survey.frame_near(entry.cell)
            ):
                votes.setdefault(self._column(entry), Counter()).update(fitting)
        return {key: count.most_common()[0][0] for key, count in votes.items() if count}

    def _column(self, entry: _Entry) -> tuple[str, int]:
        return entry.cell.tab, entry.cell.column

    def _chosen_sets(self, entry: _Entry) -> list[Potentials]:
        sets, usual = self._sets_for(entry), self._sets.get(self._column(entry))
        return [usual] if usual and usual in sets else sets

    def _nearest(self, entry: _Entry, sets: list[Potentials]) -> float | None:
        """The first expected figure that equals the entry within rounding, or None."""
        value, slack = entry.value - self._from_other_categories(entry), self._slack(entry)
        figures = (
            f for parts in self._candidates(entry) for f in self._figures(entry, parts, sets)
        )
        return next((figure for figure in figures if close(value, figure, slack)), None)

    def _slack(self, entry: _Entry) -> float:
        cell, size = entry.cell, abs(entry.value)
        formula = self._grid.book.formulas.get(cell, "").upper()
        if not self._grid.formulas.areas(cell):
            return rounding(entry.value) + _TYPED_ROUNDING * size
        read = [e for other in self._grid.formulas.reads(cell) if (e := self._entries.get(other))]
        carried = sum(e.drift for e in read)
        if len(read) == 1 and read[0].value:
            carried *= size / abs(read[0].value)
        elif any(e.drift for e in read) and not addends(self._grid, cell):
            carried = (
                size * sum(e.drift for e in read) / sum(abs(e.value) for e in read) * _MIXED_GASES
            )
        return carried * (1 + 1e-6) + (rounding(entry.value) if "ROUND" in formula else 0.0)

    def _from_other_categories(self, entry: _Entry) -> float:
        """How much of a sum comes from categories for which the forms have no figures."""
        is_typed_sum = entry.meaning.says_total and not self._grid.is_formula(entry.cell)
        summed = self._column_above(entry.cell) if is_typed_sum else addends(self._grid, entry.cell)
        others = (cell for cell in summed if cell not in self._origins)
        found = 0.0
        for cell in (cell for cell in others if cell not in self._survey.on_forms):
            code = meaning_of(self._labels.of(cell).texts).category
            is_inside = code.startswith(entry.meaning.category.removesuffix(WHOLE_SECTOR))
            held = self._emissions.select([code], (), None)
            if code and is_inside and not any(number_in(part.slot.actual) for part in held):
                found += number_in(self._grid.amount(cell))
        return found

    def _passes(self, entry: _Entry) -> bool:
        self.examined.add(entry.cell)
        figure = self._nearest(entry, self._chosen_sets(entry))
        if figure is not None:
            entry.drift = abs(entry.value - self._from_other_categories(entry) - figure)
            self.passed.add(entry.cell)
            if entry.meaning.says_total and not entry.meaning.category:
                self.plain_totals.add(entry.cell)
        return figure is not None

    def _report(self, entry: _Entry) -> None:
        cell, reads = entry.cell, self._grid.formulas.reads(entry.cell)
        if earlier := next((self._faulty[r] for r in sorted(reads) if r in self._faulty), None):
            self._faulty[cell] = earlier
            earlier.cells.append(cell)
        elif not self._named.isdisjoint(reads) or any(p.slot.unreadable for p in entry.origins):
            self._named.add(cell)
        elif self._is_another_years(entry):
            self.examined.discard(cell)
        elif left := self._left_out(entry):
            names = format_list(with_name(part.total.name) for part in left)
            text = f"It adds up the rows of its table, but these rows leave out {names}."
            self._add(
                cell, Fault("summary-unclear", text, cure="Add the missing rows."), entry.name
            )
        elif entry.meant and entry.meant[0]:
            self._add(cell, self._differs(entry), entry.name)
        else:
            text = "It is calculated from the emissions, but its label does not say what it is."
            how = "Check it by hand, or label it with its category, gas and unit."
            self._add(cell, Fault("summary-unclear", text, cure=how), entry.name)

    def _is_another_years(self, entry: _Entry) -> bool:
        """Whether an entry is for another year, in a workbook that states no inventory year."""
        if (
            not entry.meaning.year
            or self._survey.year
            or any(p.total.year for m in entry.meant for p in m)
        ):
            return False
        # The inventory year is taken from the figures that pass or are linked, or is the last.
        dated = [
            e for e in self._entries.values() if e.meaning.year and e.cell.tab == entry.cell.tab
        ]
        years = {e.meaning.year for e in dated if e.cell in self.passed}
        years = years or {e.meaning.year for e in dated if e.origins}
        if not years and any(cell.tab == entry.cell.tab for cell in self.passed):
            return not entry.origins  # The inventory year's figures have no year in their labels.
        return entry.meaning.year not in (years or {max(e.meaning.year or 0 for e in dated)})

    def _left_out(self, entry: _Entry) -> list[EmissionPart]:
        """The totals missing from a table whose grand total is right for the rows it has."""
        summed = addends(self._grid, entry.cell)
        above = entry.cell._replace(row=entry.cell.row - 1)
        if (
            entry.meaning.category not in ("", WHOLE_SECTOR)
            or not entry.meant
            or above not in summed
        ):
            return []
        column = (e for e in self._entries.values() if self._column(e) == self._column(entry))
        listed_totals = {part.total for e in column if e is not entry for part in e.origins}
        is_sound = all(cell in self.passed or not self._grid.amount(cell) for cell in summed)
        is_whole = listed_totals <= {part.total for part in entry.origins}
        left = [p for p in entry.meant[0] if p.total not in listed_totals and p.gg]
        return left if is_sound and is_whole else []

    def _differs(self, entry: _Entry) -> Fault:
        meaning, parts, sets = entry.meaning, entry.meant[0], self._chosen_sets(entry)
        figures = self._figures(entry, parts, sets[:1])
        figures = figures[:1] if meaning.unit else figures
        figure = min(figures, key=lambda f: abs(f - entry.value) / (abs(f) or 1))
        figure += self._from_other_categories(entry)
        found, expected = format_apart(self._grid.values[entry.cell], figure)
        is_whole = all(part in self._emissions.totals for part in parts)
        names = [with_name(p.total.name) if is_whole else p.slot.place for p in parts]
        is_weighted = meaning.is_co2_eq or len({part.total.gas for part in parts}) > 1
        unit = (meaning.unit.text if meaning.unit else "") + (
            f" CO2 eq ({sets[0].name})" if is_weighted else ""
        )
        text = f"It shows {found}, but the worksheets give {expected} {unit}".strip()
        text += f" for {format_list(names)}."
        if not entry.is_firm:
            text += " Its label may mean something else, so this is not certain."
            return Fault("summary-unclear", text, cure="Check it, or say in its label what it is.")
        fault = Fault(
            "summary-wrong", text, cure="Link it to the worksheets, in the unit of its label."
        )
        if is_whole and not parts[1:] and not is_weighted and not entry.title.is_co2_eq:
            total = parts[0].total
            if total not in self.shown and figure:
                self.shown[total] = entry.cell, parts[0].gg / figure
                fault.impacts[total] = entry.value * parts[0].gg / figure - parts[0].gg
                fault.kind = "formula"
        return fault

    def _add(self, cell: Cell, fault: Fault, name: str) -> None:
        """Record a fault. An unclear cell joins the finding on an unclear cell just above it."""
        above = self._faulty.get(cell._replace(row=cell.row - 1))
        if above and above.rule == fault.rule == "summary-unclear":
            above.cells.append(cell)
            self._faulty[cell] = above
            return
        fault.cells, self._faulty[cell] = [cell], fault
        fault.where = f'"{cell.tab}" ({cell.address})' + (f": {name[:80]}" if folded(name) else "")
        self.faults.append(fault)
