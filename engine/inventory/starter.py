"""What the starters share. Each builds a first inventory for a country from the IPCC's defaults."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, get_args

from ..defaults.countries import Country
from ..defaults.lookup import Default
from ..errors import InputError
from .model import FORMAT, Inventory

Kind = Literal["default", "assumption", "missing"]

_MOST_PEOPLE = 2e9


class Remark(NamedTuple):
    """A default taken, an assumption made or an input that is still missing."""

    kind: Kind
    subject: str
    text: str


@dataclass
class Starter:
    """Checks the year and the population, and keeps the remarks made along the way."""

    country: Country
    year: int
    population: float
    remarks: list[Remark] = field(default_factory=list, init=False)

    def __post_init__(self) -> None:
        if not 1900 <= self.year <= 2200:
            raise InputError(f"{self.year} is no inventory year. Give one such as 2022.")
        if not 0 < self.population <= _MOST_PEOPLE:
            raise InputError(
                f"No country has {self.population:g} people. Give the number of persons."
            )

    def _finish(self, forms: str, tables: dict[str, Any]) -> tuple[Inventory, list[Remark]]:
        about = {"format": FORMAT, "country": self.country.name, "year": self.year}
        notes = "Started from IPCC defaults. Confirm each row that is marked as an assumption."
        inventory = Inventory.model_validate(about | {"notes": notes, forms: tables})
        return inventory, sorted(self.remarks, key=lambda remark: get_args(Kind).index(remark.kind))

    def _remark(self, kind: Kind, subject: str, text: str) -> None:
        self.remarks.append(Remark(kind, subject, text))

    def _cite(self, subject: str, found: Default, is_own: bool) -> str:
        """Remark on a default that depends on the place, and return it as a row's source."""
        whose = "the country's own value" if is_own else "the region's value"
        place = f"{found.label}, {whose}" if found.key else "the general value"
        self._remark(
            "default",
            subject,
            f"{found.value:g} {found.unit.replace('factor', '').replace('fraction', '')}".strip()
            + f": {place} ({found.citation}).",
        )
        return f"{found.citation}: {place}"
