"""A random country whose inputs are sound, and the sheets on which its waste decays."""

from dataclasses import dataclass
from random import Random
from typing import Any, NamedTuple

from tests.support.landfills import random_landfill, with_optional_inputs
from wastesheets.inventory.model import Inventory

WRONG_CONSTANTS = {
    "16/12": ("12/16", "44/12", "16/14", "1"),
    "13": ("12", "14"),
    "12": ("10", "13"),
    "7": ("6", "1"),
}
_LESS_DECOMPOSABLE_DOCF = 0.1  # 2019 Table 3.0.


class Stream(NamedTuple):
    key: str
    tab: str
    waste_type: str


STREAMS = (
    Stream("food", "Food", "Food waste"),
    Stream("garden", "Garden", "Garden"),
    Stream("paper", "Paper", "Paper"),
    Stream("wood", "Wood", "Wood and straw"),
    Stream("textiles", "Textiles", "Textiles"),
    Stream("nappies", "Nappies", "Disposable nappies"),
    Stream("sludge", "Sludge", "Sewage sludge"),
    Stream("msw", "MSW", "Bulk MSW"),
    Stream("industrial", "Industry", "Industrial waste"),
)
"""In the order of the forms."""


@dataclass(frozen=True)
class Country:
    edition: int
    is_bulk: bool
    document: dict[str, Any]
    """Its inventory file."""

    @property
    def tables(self) -> dict[str, list[dict[str, Any]]]:
        return dict(self.document[f"landfill-{self.edition}"])

    @property
    def years(self) -> list[int]:
        return [row["year"] for row in self.tables["activity"]]

    @property
    def streams(self) -> list[tuple[int, Stream]]:
        """Those that its option uses, each with its place among all."""
        idle = STREAMS[:6] if self.is_bulk else STREAMS[7:8]
        return [(index, stream) for index, stream in enumerate(STREAMS) if stream not in idle]

    @property
    def further_streams(self) -> list[int]:
        """The numbers of its further industrial streams."""
        rows = enumerate(self.tables["industrial_streams"], 1)
        return [number for number, row in rows if "doc_fraction" in row]

    def steps(self) -> dict[tuple[str, int, str], Any]:
        return dict(Inventory.model_validate(self.document).estimate().steps)


def random_country(rng: Random, edition: int, *, is_bulk: bool, has_more: bool = False) -> Country:
    """No input may draw a warning, which would pass for the tracing of a fault in its cell.

    With `has_more`, it has DOC by year and further industrial streams.
    """
    inventory = random_landfill(
        rng.randrange(2**32),
        edition,
        option="bulk" if is_bulk else "composition",
        delay=rng.choice([6, rng.randint(0, 5)]),
        years=rng.randint(12, 16),
    )
    if has_more:
        inventory = with_optional_inputs(inventory, rng.randrange(2**32))
    document = inventory.model_dump(mode="json", by_alias=True, exclude_none=True)
    country = Country(edition, is_bulk, document)
    managed = _least_managed_part(country)
    for row in (row for row in country.tables["recovery"] if "oxidation_fraction" in row):
        row["oxidation_fraction"] *= managed
    for row in country.tables["waste_types"]:
        if edition == 2019 and row["waste_type"] == "Wood and straw":
            row["docf_fraction"] = _LESS_DECOMPOSABLE_DOCF
    return country


def _least_managed_part(country: Country) -> float:
    """Of any year's methane. Only managed sites have a cover that oxidises it."""
    steps = country.steps()
    parts = (
        steps["subcategories", n, "managed_gg_ch4"] / steps["results", n, "emitted_gg_ch4"]
        for n in range(1, len(country.years))
    )
    return max(float(min(parts)), 0.0)
