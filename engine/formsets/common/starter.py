"""The base of the starters, which fill a country's first tables from the IPCC's defaults."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Self, get_args

from ...core.errors import InputError, Mention, Message, option
from ...defaults.countries import Country, find_country
from ...defaults.lookup import Default, published
from .source_text import assumed, clauses, joined

Kind = Literal["statistics", "default", "assumption", "missing"]
StarterRow = dict[str, Any]

KG_PER_TONNE = 1_000

_MOST_PEOPLE = 2e9
_PROTEIN = (8, 55)
_MOST_HOMES = 0.5

NO_DEFAULT = "The IPCC gives no default."
NO_DEFAULT_HERE = "The IPCC gives no default for this country."


class Place(str):
    """The words of a remark that say where to enter an input, such as `the sheet Activity`."""


class Remark(NamedTuple):
    """A default taken, an assumption made or an input that is still missing."""

    kind: Kind
    subject: str
    text: str

    def with_place(self, place: str) -> "Remark":
        """The same remark for a workbook in which the input is entered somewhere else."""
        parts = self.text.parts if isinstance(self.text, Message) else (self.text,)
        return self._replace(text=Message(*(place if isinstance(p, Place) else p for p in parts)))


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
            raise InputError(f"{self.year} is not an inventory year. Give a year such as 2022.")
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

    def _lacks(self, subject: str, lead: str, place: str, *rest: str | Mention) -> None:
        """Remark on a missing input: `lead` on `place`, and `rest` or else a full stop."""
        self._remark("missing", subject, Message(f"{lead} on ", Place(place), *(rest or ".")))

    def _assume(self, subject: str, text: str, rows: Sequence[StarterRow], *inputs: str) -> None:
        """Mark rows, and say there and in a remark what is assumed for them or for some inputs.

        A remark stands after its subject, so its text may begin with "It". The audit shows a
        row's text alone, so there the subject takes the place of that word.
        """
        if rows:
            self._remark("assumption", subject, text)
        if text.startswith("It "):
            text = subject + text.removeprefix("It")
        for row in rows:
            row["mark"] = "assumption"
            add_source(row, assumed(text, *inputs))

    def _cite(self, subject: str, found: Default, is_own: bool) -> str:
        """Remark on a default that depends on the place, and return it as a row's source."""
        whose = "the country's own value" if is_own else "the region's value"
        place = f"{found.label}, {whose}" if found.key else "the general value"
        unit = found.unit.replace("factor", "").replace("fraction", "").split()
        amount = " ".join([f"{found.value:g}", *unit])
        kind = f"{'value' if is_own else 'regional value'} for {found.label}"
        kind = kind if found.key else "general value"
        self._remark("default", subject, f"{amount}, the {kind} ({found.citation}).")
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
                f"A protein supply of {protein:g} kg/person/year is outside {_PROTEIN[0]} to "
                f"{_PROTEIN[1]}.{per_day if protein > 0 else ''}"
            )

    def _table_6_5_name(self) -> str | None:
        """The country of Table 6.5 whose shares are taken, or None if there is none."""
        name = (self.like or self.country).utilisation_name
        if self.like and not name:
            lead = f"Table 6.5 has no shares for {self.like.name} either. For "
            cure = ", choose a country of that table. "
            raise InputError(Message(lead, option("like"), cure, how_to_list("6.5")))
        return name

    def _lacks_shares(self, subject: str, place: str) -> None:
        lead = "Table 6.5 does not list this country. Enter the shares"
        self._lacks(subject, lead, place, *or_give("like", "to borrow them", "COUNTRY"))

    def _food_waste(self) -> tuple[bool, str]:
        """Whether food waste counts as going to the sewer, and a sentence that says why."""
        found = published("food_waste_to_sewer", self.country.alpha_3)
        if found is None:
            return False, "It is thrown away with solid waste, and does not enter the sewers."
        is_sewered = value_of(found) >= _MOST_HOMES
        where = (
            "enters the sewers, because"
            if is_sewered
            else "is thrown away with solid waste, although"
        )
        homes = f"{value_of(found):.0%} of homes have a kitchen waste grinder"
        return is_sewered, f"It {where} {homes} ({found.citation})."

    def _assume_food_waste(self, factor: Default, why: str, row: StarterRow) -> None:
        text = f"{factor.value:g}, the factor for protein that is not eaten ({factor.citation})."
        self._remark("default", "F_NON-CON", text)
        self._assume("Food waste", why, [row], "F_NON-CON")

    def _remark_on_protein(self, sheet: str) -> None:
        if self.protein_kg_per_person_year is None:
            lead = f"{NO_DEFAULT} Take it from FAOSTAT's food balances. Enter it"
            self._lacks("Protein supply", lead, sheet, *or_give("protein"))


def how_to_list(table: str) -> Mention:
    return Mention("list-defaults", f"`wastesheets defaults {table}` lists the countries.")


def or_give(name: str, purpose: str = "", value: str = "") -> tuple[str | Mention, ...]:
    """The end of a remark on a missing input that an option can supply too."""
    return ", or start again and give ", option(name, value), f" {purpose}." if purpose else "."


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
