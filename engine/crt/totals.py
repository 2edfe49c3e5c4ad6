"""The total of each category and gas in one year: as reported, and from its lowest rows."""

from collections.abc import Iterator

from ..audit.findings import Result, Sector
from ..core.amounts import number_in
from ..core.notation import BLANK, Amount, Key, total
from ..formsets.common.crt_items import GASES, CrtItem
from .checks import CrtChecks
from .figures import ALL_GASES, CATEGORIES, code_of_2006
from .locate.vocabulary import CO2_EQ
from .tables import CrtCell

_LETTERS = ("5.A", "5.B", "5.C", "5.D", "5.E")


class YearTotals:
    def __init__(self, checks: CrtChecks) -> None:
        self.checks, self.crt = checks, checks.crt
        self.summed = dict(self.crt.amounts)
        """Each figure as its parts give it. One that they give but for rounding is as written."""
        changed: set[CrtCell] = set()
        self.split: set[CrtItem] = set()
        """The figures that may be more than the rows under them."""
        for relation in checks.relations:
            if relation.doubt:
                self.split |= {relation.target.item} if relation in checks.broken else set()
            elif relation in checks.broken or changed.intersection(relation.operands):
                self.summed[relation.target] = relation.result(self.summed)
                changed.add(relation.target)

    def items(self) -> Iterator[CrtItem]:
        """The figures that make up the sector, each once."""
        for letter in _LETTERS:
            by_gas = [item for gas in GASES for item in self._items(CrtItem(letter, gas))]
            yield from sorted(by_gas) or self._items(CrtItem(letter, CO2_EQ))

    def _items(self, whole: CrtItem) -> list[CrtItem]:
        parts = [item for item in self.crt.parts.get(whole, ()) if item.code in CATEGORIES]
        is_whole = len(parts) == len(self.crt.parts.get(whole, ())) and whole not in self.split
        if self.checks.forms:
            listed = (
                CrtItem(code, whole.quantity) for code in CATEGORIES if code[:3] == whole.code
            )
            return [item for item in listed if self._is_due(item)]
        return parts if parts and is_whole else [whole] * (self.amount(whole) != BLANK)

    def _is_due(self, item: CrtItem) -> bool:
        """Whether the Common Reporting Tables ask for it, or the file has a number anyway."""
        asked = any(item in table.items for table in self.checks.forms.values())
        return item in self.crt.shown and (asked or isinstance(self.crt.amount(item), float))

    def amount(self, item: CrtItem) -> Amount:
        """From the lowest rows. A category with no figure of its own is the sum of its parts."""
        own = self.summed.get(self.crt.shown[item], BLANK) if item in self.crt.shown else BLANK
        return total(map(self.amount, self.crt.parts.get(item, ()))) if own == BLANK else own

    def results(self) -> Iterator[Result]:
        crt = self.crt
        for item in self.items():
            stated, again = crt.amount(item), self.amount(item)
            reported, summed = (one if isinstance(one, float) else None for one in (stated, again))
            key = str(again if stated == BLANK else stated) if isinstance(again, Key) else ""
            yield Result(
                crt.result_code(item.code),
                item.gas or ALL_GASES,
                crt.year,
                crt.located.dialect.name,
                reported,
                summed,
                summed,
                None if reported is not None else key or None,
                self.checks.asked.get(item.quantity, 1.0),
                None,
                sector_category=code_of_2006(item.code),
            )

    def sector(self) -> Sector:
        """With the file's own total where nothing is amiss, as its parts may be rounded."""
        crt, asked = self.crt, self.checks.asked
        gases = {gas: crt.amount(CrtItem("5", gas)) for gas in GASES}
        stated = crt.amount(CrtItem("5", CO2_EQ)) if crt.potentials == asked else BLANK
        if stated == BLANK and BLANK not in gases.values():
            stated = sum(number_in(amount) * asked[gas] for gas, amount in gases.items())
        is_sound = isinstance(stated, float) and not self.checks.broken
        return Sector(tuple(self.results()), number_in(stated) if is_sound else None)

    def unchecked(self) -> list[CrtItem]:
        """The totals that no sum, repeat or implied factor confirms."""
        checked = {ref.item for relation in self.checks.relations for ref in relation.places}
        return [i for i in self.items() if number_in(self.amount(i)) and i not in checked]
