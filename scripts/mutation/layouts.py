"""The habits of those who type the forms up from the print."""

from dataclasses import dataclass
from random import Random
from typing import Literal, get_args

from .forms_2019 import TOTALS
from .labels import LANGUAGES
from .model import Role

Arrangement = Literal["tabs", "stacked", "side by side"]
Grouping = Literal["repeated", "merged", "once"]
Linking = Literal["direct", "names", "VLOOKUP", "INDEX", "SUMIF"]

TEMPLATE = "template"
IPCC = "ipcc"
TYPED_UP = ("tabs", "stacked", "lookups", "copies", "values")


@dataclass(frozen=True)
class Layout:
    arrangement: Arrangement
    grouping: Grouping
    """How a label that several rows share is given."""
    linking: tuple[Linking, ...]
    typed: frozenset[Role]
    language: str
    totals: tuple[str, ...]
    shares_linked: bool
    one_cell_headings: bool
    """Heading, symbol and unit share a cell, as when pasted from the printed table."""
    spare_rows: int
    pair: str
    """How one label names a sector and a treatment."""


def random_layout(name: str, rng: Random, totals: tuple[str, ...] = TOTALS) -> Layout:
    arrangements: tuple[Arrangement, ...] = get_args(Arrangement)
    groupings: tuple[Grouping, ...] = get_args(Grouping)
    linking: tuple[Linking, ...] = ("direct",)
    typed: frozenset[Role] = frozenset()
    if name == "tabs":
        arrangements, groupings = ("tabs",), ("repeated", "once")
    elif name == "stacked":
        arrangements, groupings, linking = ("stacked",), ("merged",), ("names", "names", "direct")
    elif name == "lookups":
        arrangements, groupings = ("side by side",), ("repeated",)
        linking = ("VLOOKUP", "INDEX", "SUMIF")
    elif name == "copies":
        typed = frozenset({"link"})
    elif name == IPCC:
        typed = rng.choice([typed, typed, frozenset({"link"}), frozenset(get_args(Role))])
    else:
        typed = frozenset(get_args(Role))
    return Layout(
        arrangement=rng.choice(arrangements),
        grouping=rng.choice(groupings),
        linking=linking,
        typed=typed,
        language=rng.choice(("en", "en", *LANGUAGES)),
        totals=totals if rng.random() < 0.7 else tuple(rng.sample(totals, rng.randint(1, 3))),
        shares_linked=not typed and rng.random() < 0.5,
        one_cell_headings=rng.random() < 0.3,
        spare_rows=rng.choice([0, 0, 1, 3]),
        pair=rng.choice(["{1} ({0})", "{0} - {1}", "{0}: {1}", "{0} / {1}"]),
    )
