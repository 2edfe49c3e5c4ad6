"""The facts that form sets declare, as plain records, and where they contradict each other."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.amounts import close, number_in
from ...core.categories import with_name
from ...core.formatting import format_apart, format_list, format_number, format_rounded
from ...core.wording import folded
from ...forms.checks import Severity
from ...spreadsheet.cells import Cell
from ...workbook.read.reading import Reading
from ...workbook.read.slots import Slot, ancestors, expected, operands, visible_operands

_ROUNDING = 0.011
_KG_PER_GG, _DAYS = 1e6, 365
_MOST_KG_A_DAY = 5
"""As on the sheets that ask for the waste of one person."""
_SOLID = ("4A", "4B", "4C")


@dataclass(frozen=True, eq=False)
class Figure:
    """The value that one form set gives for a declared fact."""

    kind: str
    category: str
    value: float
    is_urban: bool
    place: str
    cells: tuple[Cell, ...]


class Facts(NamedTuple):
    """What one form set says of one year."""

    figures: tuple[Figure, ...]
    held: frozenset[str]
    """The categories that it has sheets for, such as 4A."""
    estimated: frozenset[tuple[str, str]]
    """The category and gas of each total that has a number."""


class Clash(NamedTuple):
    rule: str
    figure: Figure
    """The figure to look at."""
    text: str
    cure: str
    others: Sequence[Figure] = ()
    severity: Severity | None = None
    spoils_totals: bool = False
    """Whether the totals that rest on the figure are in doubt."""


def figures_of(
    reading: Reading, year: int | None, slips: Collection[Slot]
) -> dict[Figure, list[Slot]]:
    """Each figure with the slots behind it. `year` chooses among a landfill's years.

    A figure that rests on one of `slips` is left out, since those have findings of their own.
    """
    rows = (row for rows in reading.tables.values() for row in rows if row.sheet.is_yearly)
    row = next((row for row in rows if row.name == str(year)), None)
    figures = {}
    for fact in reading.forms.facts:
        term = reading.resolver.term(fact.of, row)
        if term is None or any(s.unreadable or s in slips for s in ancestors(*operands(term))):
            continue
        if (value := number_in(expected(term))) > 0:
            slots = [slot for slot in visible_operands(term) if number_in(slot.expected)]
            slots = [s for slot in slots for s in _parts(slot) if number_in(s.expected)]
            is_urban = any(slot.row and "urban" in folded(slot.row.source) for slot in slots)
            cells = tuple(slot.cell for slot in slots if slot.cell)
            place = slots[0].place if slots else fact.category
            figures[Figure(fact.kind, fact.category, value, is_urban, place, cells)] = slots
    return figures


def facts_of(reading: Reading, year: int | None, figures: Iterable[Figure]) -> Facts:
    held = frozenset(total.sector_key[0][:2] for total in reading.forms.totals)
    totals = (t for t in reading.totals if t.year == year) if reading.years else reading.main_totals
    estimated = (t.sector_key for t in totals if isinstance(reading.totals[t].expected, float))
    return Facts(tuple(figures), held, frozenset(estimated))


def clashes(all_facts: Sequence[Facts]) -> list[Clash]:
    figures = [figure for facts in all_facts for figure in facts.figures]
    return [
        *_populations(figures),
        *_sludge(all_facts, figures),
        *_balance(figures),
        *_per_person(figures),
    ]


def _parts(slot: Slot) -> Iterable[Slot]:
    """A row's slot itself, or the rows behind a total, since only rows can be corrected."""
    return [slot] if slot.row else visible_operands(slot.term)


def _of(figures: list[Figure], *kinds: str) -> list[Figure]:
    return [figure for figure in figures if figure.kind in kinds]


def _populations(figures: list[Figure]) -> Iterator[Clash]:
    """Compare the populations. Wastewater covers everybody, so its figure is the reference."""
    counts = sorted(_of(figures, "population"), key=lambda figure: figure.category, reverse=True)
    for figure in (*counts[1:], *_of(figures, "served")) if counts else ():
        whole = counts[0]
        is_part = (figure.kind == "served" or figure.is_urban) and figure.value < whole.value
        if not is_part and not close(figure.value, whole.value, _ROUNDING * whole.value):
            here, there = format_apart(figure.value, whole.value)
            text = (
                f"{with_name(figure.category)} has {here} people, but {with_name(whole.category)} "
                f"has {there}."
            )
            how = "Use the same population, or say in the source that this is the urban population."
            yield Clash("sector-population", figure, text, how, [whole])


def _sludge(all_facts: Sequence[Facts], figures: list[Figure]) -> Iterator[Clash]:
    """Report sludge that leaves 4D and does not arrive. Wet, it should weigh even more."""
    held = {category for facts in all_facts for category in facts.held}
    sent, arrived = _of(figures, "sludge-sent"), _of(figures, "sludge-in")
    for figure in (figure for figure in sent if figure.category in held):
        there = [other for other in arrived if other.category == figure.category]
        if (amount := sum(other.value for other in there)) < figure.value * (1 - _ROUNDING):
            text = (
                f"{format_number(figure.value)} Gg of dry sludge goes from wastewater treatment to "
                f"{with_name(figure.category)}, which has "
                f"{f'only {format_number(amount)} Gg' if amount else 'no sludge'}."
            )
            how = f"Add it to {figure.category}, or correct its destination."
            yield Clash("sludge-lost", figure, text, how, there)
    takers = {code[:2] for facts in all_facts for code, _ in facts.estimated}.intersection(_SOLID)
    is_lost = "4A" in takers and not sent and not arrived
    for figure in _of(figures, "sludge-removed") if is_lost else ():
        text = (
            "Sludge is removed from wastewater, but none arrives in "
            f"{format_list(map(with_name, sorted(takers)))}."
        )
        how = "Count it in the category that receives it, unless all of it goes to agriculture."
        yield Clash("sludge-lost", figure, text, how)


def _balance(figures: list[Figure]) -> Iterator[Clash]:
    treated, generated = _of(figures, "treated"), _of(figures, "generated")
    amount = sum(figure.value for figure in treated)
    for whole in (figure for figure in generated[:1] if amount > figure.value * (1 + _ROUNDING)):
        parts = ", ".join(
            f"{format_number(figure.value)} in {with_name(figure.category)}" for figure in treated
        )
        text = (
            f"{format_number(whole.value)} Gg of municipal waste is generated, but "
            f"{format_number(amount)} Gg is treated: {parts}."
        )
        how = "Correct the amounts, or the share that is sent to disposal sites."
        # A landfill model may know only the waste of those who have it collected.
        people = {figure.category: figure.value for figure in _of(figures, "population")}
        is_partial = people.get(whole.category, 1e99) < max(people.values(), default=0) * 0.989
        severity: Severity | None = "warning" if is_partial else None
        yield Clash("treated-above-generated", whole, text, how, treated, severity)


def _per_person(figures: list[Figure]) -> Iterator[Clash]:
    """Catch tonnes typed for Gg by the waste per person, where no generated amount is given."""
    people = max((figure.value for figure in _of(figures, "population")), default=0.0)
    for figure in _of(figures, "treated") if people and not _of(figures, "generated") else ():
        if (daily := figure.value * _KG_PER_GG / people / _DAYS) > _MOST_KG_A_DAY:
            text = (
                f"{with_name(figure.category)} treats {format_number(figure.value)} Gg of "
                f"municipal waste, which is {format_rounded(daily)} kg a day for each of "
                f"{format_number(people)} people."
            )
            how = "Check the unit: 1 Gg is 1,000 tonnes."
            yield Clash("treated-above-generated", figure, text, how, (), "warning", True)
