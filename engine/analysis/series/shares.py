"""Keep the shares of one whole at a sum of 1 in the years where some of them were filled."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...core.amounts import close, number_in
from ...core.notation import BLANK, Amount
from ...core.wording import is_named
from ...formsets.common.fields import identity
from ...inventory.input_names import Given, NamedInput, inputs_of
from ...inventory.model import Inventory
from ...methods.gap_filling import summing_to_one
from ..uncertainty.rules import rules_of
from .input_series import InputSeries

_ROUNDING = 0.005
_SCALED = ", and scaled so that the shares sum to 1"


def scale_filled_shares(inventory: Inventory, table: Mapping[NamedInput, InputSeries]) -> None:
    if any(series.filled for series in table.values()):
        for whole in _wholes(inventory, table):
            whole.scale()


@dataclass
class _Whole:
    inventory: Inventory
    table: Mapping[NamedInput, InputSeries]
    may_be_part: bool
    shares: dict[Hashable, list[NamedInput]]
    """Each share's inputs. A share that several rows repeat, as an income group's, has several."""

    def scale(self) -> None:
        lines = [series for inputs in self.shares.values() for series in self._lines(inputs)]
        if not (gaps := {year for series in lines for year in series.filled}):
            return
        sums = self._entered_sums({year for series in lines for year in series.values} - gaps)
        are_one = [abs(one - 1) <= _ROUNDING for one in sums]
        is_whole = bool(sums) and all(are_one) if self.may_be_part else not sums or any(are_one)
        # Shares that are entered with a sum above 1 are each of a load of their own.
        is_part = all(one <= 1 + _ROUNDING for one in sums)
        for year in sorted(gaps):
            if is_whole or (is_part and self._sum(year) > 1):
                self._scale(year)

    def _entered_sums(self, years: set[int]) -> list[float]:
        """The sums in the years that have no gap or, failing those, in the inventory."""
        if years:
            return [one for one in map(self._sum, years) if one]
        varied = [item for inputs in self.shares.values() for item in inputs if item in self.table]
        is_given = all(self._in_inventory(item, None) is not None for item in varied)
        return [self._sum(None)] if is_given else []

    def _scale(self, year: int) -> None:
        old, is_filled = zip(*(self._share(one, year) for one in self.shares.values()), strict=True)
        new = summing_to_one(old, is_filled)
        for inputs, before, after in zip(self.shares.values(), old, new, strict=True):
            for series in () if close(before, after) else self._lines(inputs):
                if year in series.filled and isinstance(series.values[year], float):
                    series.values[year] = float(f"{after:.15g}")
                    series.filled[year] += _SCALED

    def _lines(self, inputs: Sequence[NamedInput]) -> list[InputSeries]:
        return [self.table[item] for item in inputs if item in self.table]

    def _sum(self, year: int | None) -> float:
        return sum(number_in(self._share(inputs, year)[0]) for inputs in self.shares.values())

    def _share(self, inputs: Sequence[NamedInput], year: int | None) -> tuple[Amount, bool]:
        """A share's value, and whether it was filled. With no year, it is the inventory's."""
        found = []
        for item in inputs:
            if year and (series := self.table.get(item)):
                found.append((series.values.get(year), year in series.filled))
            else:
                found.append((self._in_inventory(item, year), False))
        numbers = [(value, is_filled) for value, is_filled in found if isinstance(value, float)]
        return min(numbers, key=lambda number: number[1]) if numbers else (BLANK, False)

    def _in_inventory(self, item: NamedInput, year: int | None) -> Given:
        part = self.inventory.only(item.forms)
        values: list[Given] = [getattr(r, item.column.field) for r in part.rows(item.sheet.table)]
        if item.index is not None:
            return values[item.index]
        until = [v for y, v in zip(part.years, values, strict=True) if y <= (year or y)]
        held = until if item.column.carried else until[-1:]
        return next((value for value in reversed(held) if value is not None), None)


def _wholes(inventory: Inventory, table: Mapping[NamedInput, InputSeries]) -> Iterator[_Whole]:
    wholes: dict[Hashable, _Whole] = {}
    for item in inputs_of(inventory):
        rule = rules_of(item.forms).inputs.get(f"{item.sheet.table}.{item.column.field}")
        if rule is None or rule.whole is None:
            continue
        row = inventory.only(item.forms).rows(item.sheet.table)[item.index or 0]
        labels = {name: identity(str(getattr(row, name, "") or "")) for name in item.sheet.labels}
        if any(one.apart and is_named(labels[one.id], one.apart) for one in item.sheet.keys):
            continue
        among = (item.index, rule.whole.across) if rule.whole.across else item.column.field
        key = item.forms, item.sheet.table, among, *(labels[name] for name in rule.whole.within)
        whole = wholes.setdefault(key, _Whole(inventory, table, rule.whole.rest, {}))
        share = tuple(labels[name] for name in rule.per) or item
        whole.shares.setdefault(share, []).append(item)
    return iter(wholes.values())
