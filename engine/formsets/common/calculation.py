"""What all calculations share: their result, and tables whose rows are found by label."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cache

from ...core.notation import BLANK, Amount, Key, total, total_of_results
from .fields import ALL, Row, identity

Steps = dict[tuple[str, int, str], Amount]


@dataclass(frozen=True)
class Estimate:
    """A method's emissions, and every figure on the way to them."""

    totals: dict[tuple[str, str], Amount]
    """In Gg, by category and gas. An optional total is here only if it has rows."""
    steps: Steps
    """By table name, row index and quantity name."""
    series: dict[tuple[str, str], dict[int, Amount]] = field(default_factory=dict)
    """For a method that works year by year: each total in every year."""
    details: dict[tuple[str, str], dict[str, Amount]] = field(default_factory=dict)
    """In Gg: the figures that are reported with a total, such as its memo items."""

    def total(self, key: tuple[str, str], year: int | None = None) -> Amount:
        """A total, or one year's of a series. An optional total with no rows is a blank."""
        return self.series[key][year] if year else self.totals.get(key, BLANK)


def given(value: Amount | None, stand_in: Amount = BLANK) -> Amount:
    """An input or, if it was left out, what stands in for it. A zero or a key is an input."""
    return stand_in if value is None else value


def is_all(label: str) -> bool:
    """Whether a label stands for every income group, or every sector."""
    return identity(label) == identity(ALL)


class Table:
    """The computed rows of one table: the inputs that took effect, and their results.

    A row is found by its labels, or by the first few. With no labels, every row matches.
    """

    def __init__(self, name: str, unshown: Collection[str] = ()) -> None:
        """`unshown` are quantities that later tables need, and that no sheet has a column for."""
        self.name, self.unshown = name, unshown
        self.rows: list[dict[str, Amount]] = []
        self._matches: dict[tuple[str, ...], list[dict[str, Amount]]] = {}
        self._totals: dict[tuple[str, tuple[str, ...] | None], Amount] = {}

    def add(self, row: Row, /, *labels: str, **computed: Amount) -> None:
        """Add a row's quantities. Those in `computed` replace or extend them."""
        values = {name: given(getattr(row, name)) for name in _quantities(type(row))} | computed
        self.rows.append(values)
        key = _identities(labels)
        for length in range(len(key) + 1):
            self._matches.setdefault(key[:length], []).append(values)
        self._totals.clear()

    def first(self, quantity: str, *labels: str) -> Amount:
        """A quantity of the first matching row added so far, or a blank if none matches."""
        matches = self._matches.get(_identities(labels))
        return matches[0][quantity] if matches else BLANK

    def total(self, quantity: str, *labels: str) -> Amount:
        """A quantity summed over the matching rows. The sum is cached."""
        key = _identities(labels)
        if (quantity, key) not in self._totals:
            self._totals[quantity, key] = total(row[quantity] for row in self._matches.get(key, ()))
        return self._totals[quantity, key]

    def result(self, quantity: str) -> Amount:
        """The sum over all rows of a quantity that the table computes."""
        if (quantity, None) not in self._totals:
            self._totals[quantity, None] = total_of_results(self.column(quantity))
        return self._totals[quantity, None]

    def column(self, quantity: str) -> list[Amount]:
        """A quantity of every row, in order."""
        return [row[quantity] for row in self.rows]


def steps_of(*tables: Table) -> Steps:
    """Every value of these tables, as `Estimate.steps` holds them."""
    return {
        (table.name, index, quantity): value
        for table in tables
        for index, row in enumerate(table.rows)
        for quantity, value in row.items()
        if quantity not in table.unshown
    }


def _identities(labels: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(identity, labels))


@cache
def _quantities(model: type[Row]) -> tuple[str, ...]:
    quantity: object = float | Key | None
    return tuple(name for name, field in model.model_fields.items() if field.annotation == quantity)
