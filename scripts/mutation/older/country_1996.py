"""A random country on the 1996 sheets."""

from random import Random

from ..country import pick, shares, significant
from ..expressions import TOTAL, Key, Spot, chain
from ..filling import Entry
from ..model import Model
from .entering import add_up, enter, number
from .forms_1996 import COPIES

DISPOSAL, GENERATION, RATE, SITES = "1996/6-1", "1996/6-1A", "1996/6-1B", "1996/6-1C"
REGIONS, INDUSTRIES, SEWAGE = "1996/6-2 sheet 1", "1996/6-3 sheet 1", "1996/6-4"
ALL: Key = ("industries",)

_SITE_MCF = {"managed": 1.0, "dump_deep": 0.8, "dump_shallow": 0.4}
_SYSTEMS = {
    "wastewater": ["septic", "deep", "reactor", "wet"],
    "sludge": ["digester", "beds", "shallow"],
}
# In the order of the print, with COD and wastewater in the ranges of Table 6-6.
_INDUSTRIES = {
    ("steel", ""): ((0.5, 0.3, 1), (10, 5, 20)),
    ("beverage", "beer"): ((17, 5, 20), (5, 5, 9)),
    ("beverage", "meat"): ((4.1, 2, 7), (14, 8, 18)),
    ("beverage", "fish"): ((2.5, 2, 3), (8, 8, 18)),
    ("pulp", "paper"): ((3, 2, 8), (44, 30, 160)),
    ("rubber", ""): ((6, 3, 9), (20, 10, 30)),
}


def _disposal(model: Model, rng: Random, people: dict[str, float]) -> None:
    urban = float(round(sum(people.values()) * rng.uniform(0.3, 0.9)))
    rate, way = round(rng.uniform(0.35, 1.6), 2), rng.choice([GENERATION, GENERATION, RATE, ""])
    waste: Entry = significant(urban * rate * 365e-6)
    if way == GENERATION:
        enter(model, way, (), A=urban, B=rate, D=round(rng.uniform(0.4, 0.95), 2))
        waste = Spot(way, (), "E")
    elif way:
        enter(model, way, (), A=urban, B=rate)
        waste = Spot(way, (), "C")
    mcf: Entry = 0.6
    if rng.random() < 0.8:
        for site, share in shares(rng, list(_SITE_MCF)).items():
            enter(model, SITES, (site,), W=share, X=_SITE_MCF[site])
        add_up(model, SITES, "Y", X=("unused", 0.6))
        mcf = Spot(SITES, TOTAL, "Y")
    inputs: dict[str, Entry] = {
        "C": round(rng.uniform(0.1, 0.2), 2),
        "D": pick(rng, (0.77, 0.5, 0.77)),
        "E": pick(rng, (0.5, 0.45, 0.6)),
        "F": ("constant", chain("/", 16, 12)),
        "M": rng.choice([1, 1, 0.9]),
    }
    enter(model, DISPOSAL, (), A=waste, B=mcf, K=0.0, **inputs)
    _recover(model, rng, Spot(DISPOSAL, (), "K"), "J")


def _recover(model: Model, rng: Random, spot: Spot, generated: str) -> None:
    made = number(model, spot._replace(letter=generated))
    model.cells[spot] = significant(made * rng.choice([0, 0.1, 0.4]))


def _handling(model: Model, rng: Random, sheets: str, source: str, row: Key) -> None:
    """`sheets` is the id of sheets 2 to 4, with {} for the number."""
    emissions = sheets.format(4)
    for (stream, systems), sheet, letter in zip(_SYSTEMS.items(), "23", "EF", strict=True):
        form, treated = sheets.format(sheet), rng.choice([1, 0.5])
        for system, share in shares(rng, rng.sample(systems, rng.randint(1, 3))).items():
            enter(model, form, (system,), B=share * treated, C=round(rng.uniform(0.1, 0.9), 2))
        add_up(model, form, "D", E=pick(rng, (0.25, 0.2, 0.3)))
        load, factor = Spot(source, row, letter), Spot(form, TOTAL, "F")
        enter(model, emissions, (stream,), A=load, B=factor, D=0.0)
        _recover(model, rng, Spot(emissions, (stream,), "D"), "C")
    add_up(model, emissions, "E")


def _as_sludge(rng: Random) -> float:
    return rng.choice([0, 0.05, 0.1, 0.2, 0.3])


def _domestic(model: Model, rng: Random, people: dict[str, float]) -> None:
    bod = rng.choice([13505, 14600, 18250])
    for region, count in people.items():
        enter(model, REGIONS, (region,), B=count / 1000, C=bod, D=_as_sludge(rng))
    add_up(model, REGIONS, "EF")
    _handling(model, rng, "1996/6-2 sheet {}", REGIONS, TOTAL)
    protein, factor = round(rng.uniform(18, 40), 1), pick(rng, (0.01, 0.005, 0.018))
    enter(model, SEWAGE, (), A=protein, B=sum(people.values()), C=0.16, D=factor)
    add_up(model, SEWAGE, "E")


def _industrial(model: Model, rng: Random, people: dict[str, float]) -> None:
    chosen = rng.sample(list(_INDUSTRIES), rng.randint(1, len(COPIES)))
    rows = [row for row in _INDUSTRIES if row in chosen]
    for row in rows:
        cod, volume = (pick(rng, default) for default in _INDUSTRIES[row])
        product = significant(10 ** rng.uniform(4, 6.5))
        enter(model, INDUSTRIES, row, A=product, B=cod, C=volume, D=_as_sludge(rng))
    add_up(model, INDUSTRIES, "EF")
    sources: list[Key] = [ALL] if rng.random() < 0.25 else list(rng.sample(rows, len(rows)))
    for copy, source in zip(COPIES, sources, strict=False):
        sheets = f"1996/6-3 sheet {{}}#{copy}"
        _handling(model, rng, sheets, INDUSTRIES, TOTAL if source == ALL else source)
        model.sources.update({sheets.format(sheet): source for sheet in "234"})


FILLERS = {"6A": _disposal, "6B2": _domestic, "6B1": _industrial}
