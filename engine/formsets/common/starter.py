"""The base of the starters, which fill a country's first tables from the IPCC's defaults."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Self, get_args

from ...core.errors import InputError, Message, option
from ...defaults.countries import Country, find_country
from ...defaults.lookup import Default, published
from .source_text import assumed, clauses, joined

Kind = Literal["statistics", "default", "assumption", "missing"]
StarterRow = dict[str, Any]

KG_PER_TONNE = 1_000

_MOST_PEOPLE = 2e9
_PROTEIN = (8, 55)
_MOST_HOMES = 0.5


class Remark(NamedTuple):
    """A default taken, an assumption made or an input that is still missing."""

    kind: Kind
    subject: str
    text: str


class Started(NamedTuple):
    """What a starter gives: the rows of each table, and what a compiler should know about them."""

    country: str
    tables: dict[str, Any]
    remarks: list[Remark]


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

    def _finish(self, tables: dict[str, Any]) -> Started:
        remarks = sorted(self.remarks, key=lambda remark: get_args(Kind).index(remark.kind))
        return Started(self.country.name, tables, remarks)

    def _remark(self, kind: Kind, subject: str, text: str) -> None:
        if (remark := Remark(kind, subject, text)) not in self.remarks:
            self.remarks.append(remark)

    def _assume(self, subject: str, text: str, rows: Sequence[StarterRow], *inputs: str) -> None:
        """Mark rows, and say there and in a remark what is assumed for them or for some inputs."""
        if rows:
            self._remark("assumption", subject, text)
        for row in rows:
            row["mark"] = "assumption"
            add_source(row, assumed(text, *inputs))

    def _cite(self, subject: str, found: Default, is_own: bool) -> str:
        """Remark on a default that depends on the place, and return it as a row's source."""
        whose = "the country's own value" if is_own else "the region's value"
        place = f"{found.label}, {whose}" if found.key else "the general value"
        unit = found.unit.replace("factor", "").replace("fraction", "").split()
        amount = " ".join([f"{found.value:g}", *unit])
        self._remark("default", subject, f"{amount}: {place} ({found.citation}).")
        return f"{found.citation}: {place}"


@dataclass
class SewageStarter(Starter):
    """A starter that also takes a protein supply, and a country to borrow defaults from."""

    protein_kg_per_person_year: float | None = None
    like: Country | None = None

    @classmethod
    def of(
        cls,
        country: str,
        year: int,
        population: float,
        protein: float | None,
        like: str | None,
        **more: Any,
    ) -> Self:
        found, other = find_country(country), None if like is None else find_country(like)
        return cls(found, year, population, protein, other, **more)

    def __post_init__(self) -> None:
        super().__post_init__()
        protein = self.protein_kg_per_person_year
        if protein is not None and not _PROTEIN[0] <= protein <= _PROTEIN[1]:
            per_day = f" If that is in g/person/day, give {protein * 0.365:.4g}."
            raise InputError(
                f"A protein supply of {protein:g} kg/person/year lies outside {_PROTEIN[0]} to "
                f"{_PROTEIN[1]}.{per_day if protein > 0 else ''}"
            )

    def _food_waste(self) -> tuple[bool, str]:
        """Whether food waste counts as going to the sewer, and a sentence that says why."""
        found = published("food_waste_to_sewer", self.country.alpha_3)
        if found is None:
            return False, "Food waste goes out with solid waste."
        is_sewered = value_of(found) >= _MOST_HOMES
        where = "to the sewer, as" if is_sewered else "out with solid waste, though"
        homes = f"{value_of(found):.0%} of homes have garbage disposals"
        return is_sewered, f"Food waste goes {where} {homes} ({found.citation})."

    def _remark_on_protein(self, sheet: str) -> None:
        if self.protein_kg_per_person_year is None:
            lead = "The IPCC gives none. Take it from FAOSTAT's food balances, and enter it on "
            text = Message(f"{lead}{sheet}, or give ", option("protein"), ".")
            self._remark("missing", "Protein supply", text)


def add_source(row: StarterRow, source: str) -> None:
    """Add to a row's source. What is assumed stays at its end."""
    found = clauses(joined([row.get("source"), source]))
    row["source"] = joined(c.whole for c in sorted(found, key=lambda c: c.is_assumption))


def value_of(found: Default) -> float:
    assert found.value is not None
    return found.value


def tidy(number: float) -> float:
    """Round to 10 significant digits, so that floating-point noise does not show in the file."""
    return float(f"{number:.10g}")


def either(names: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
