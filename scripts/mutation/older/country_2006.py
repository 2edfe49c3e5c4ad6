"""A random country on the 2006 sheets. It has no more rows than the IPCC's own file."""

from random import Random

from ..country import BOD_GRAMS_PER_DAY, SECTORS, Default, pick, shares, significant
from ..expressions import TOTAL, Key, Ref, Spot, chain, summed
from ..filling import Entry, part, shared
from ..model import Model
from .entering import add_up, enter, number

BIO, BIO_N2O = "2006/4B CH4", "2006/4B N2O"
BURNT, LIQUID = "2006/4C1 CO2", "2006/4C1 CO2 liquid"
BURNT_CH4, BURNT_N2O = "2006/4C1 CH4", "2006/4C1 N2O"
AMOUNT, OPEN = "2006/4C2 amount", "2006/4C2 CO2"
OPEN_CH4, OPEN_N2O = "2006/4C2 CH4", "2006/4C2 N2O"
TOW, FACTORS, HOMES = "2006/4D1 CH4-1", "2006/4D1 CH4-2", "2006/4D1 CH4-3"
NITROGEN, N2O = "2006/4D1 N2O-1", "2006/4D1 N2O-2"
COD, COD_FACTORS, INDUSTRY = "2006/4D2 CH4-1", "2006/4D2 CH4-2", "2006/4D2 CH4-3"

MSW: Key = ("msw", "")
TO_CO2: Entry = ("constant", chain("/", 44, 12))

# Table 4.1, for wet weight: CH4 and N2O.
BIOLOGICAL: dict[str, tuple[Default, Default]] = {
    "composting": ((4, 1, 7), (0.24, 0.1, 0.5)),
    "digestion": ((0.8, 1, 7), (0, 0, 0)),
}
# Tables 2.4 and 5.2: dry matter, carbon, and its fossil part.
_CARBON: dict[str, tuple[Default, Default, Default]] = {
    "msw": ((0.6, 0.5, 0.8), (0.45, 0.35, 0.5), (0.25, 0.1, 0.4)),
    "plastic": ((1, 0.9, 1), (0.75, 0.67, 0.85), (1, 0.95, 1)),
    "textiles": ((0.8, 0.7, 0.9), (0.5, 0.3, 0.5), (0.2, 0.1, 0.5)),
    "rubber": ((0.84, 0.8, 0.9), (0.67, 0.6, 0.7), (0.2, 0.15, 0.25)),
    "nappies": ((0.4, 0.3, 0.5), (0.7, 0.54, 0.9), (0.1, 0.08, 0.12)),
    "industrial": ((0.9, 0.7, 1), (0.5, 0.4, 0.6), (0.9, 0.7, 0.95)),
    "clinical": ((0.65, 0.5, 0.9), (0.6, 0.5, 0.7), (0.4, 0.3, 0.5)),
}
COMPONENTS = ("plastic", "textiles", "rubber", "nappies")
_INCINERATOR_N2O = {"msw": (50, 40, 60), "industrial": (100, 70, 130), "clinical": (60, 50, 100)}
# Tables 6.3 and 6.8.
_MCF: dict[str, Default] = {
    "reactor": (0.8, 0.8, 0.95),
    "shallow": (0.2, 0.1, 0.3),
    "deep": (0.8, 0.8, 0.95),
    "untreated": (0.1, 0.05, 0.2),
}
_DOMESTIC_MCF = _MCF | {
    "aerobic": (0, 0.01, 0.1),
    "septic": (0.5, 0.4, 0.6),
    "wet": (0.7, 0.7, 0.9),
}


def _tonnage(rng: Random, people: dict[str, float], most: float) -> float:
    """In Gg, at up to so many kg for each person."""
    return significant(sum(people.values()) * most * rng.uniform(0.1, 1) / 1e6)


def _biological(model: Model, rng: Random, people: dict[str, float]) -> None:
    for system, (ch4, n2o) in list(BIOLOGICAL.items())[: rng.choice([1, 2, 2])]:
        for waste in rng.sample(["food", "garden", "market"], rng.randint(1, 2)):
            row, amount, factor = (system, waste), _tonnage(rng, people, 15), pick(rng, ch4)
            can_recover = system == "digestion" and factor not in (0.8, 2, 4)
            recovered = significant(amount * factor * rng.uniform(0.1, 0.6) / 1e3) * can_recover
            enter(model, BIO, row, A=amount, B=factor, D=recovered)
            enter(model, BIO_N2O, row, A=_again(Spot(BIO, row, "A")), B=pick(rng, n2o))
    add_up(model, BIO, "E")
    add_up(model, BIO_N2O, "C")


def _again(spot: Spot) -> Entry:
    return "shared", Ref(spot)


def _burnt(
    model: Model, rng: Random, form: str, row: Key, amount: Entry, oxidation: float = 1
) -> None:
    figures = (pick(rng, default) for default in _CARBON[row[1] or row[0]])
    letters, entries = "ABCDEF" if form == BURNT else "FGHIJK", (*figures, oxidation, TO_CO2)
    enter(model, form, row, **dict(zip(letters, (amount, *entries), strict=True)))


def _incineration(model: Model, rng: Random, people: dict[str, float]) -> None:
    whole = _tonnage(rng, people, 80)
    if rng.random() < 0.5:
        _burnt(model, rng, BURNT, MSW, whole)
    else:
        enter(model, BURNT, MSW, A=whole, **dict.fromkeys("BCDEFG", ("unused", None)))
        for name in COMPONENTS[: rng.randint(2, 4)]:
            _burnt(model, rng, BURNT, ("msw", name), significant(whole * rng.uniform(0.02, 0.15)))
    others = [name for name in ("industrial", "clinical") if rng.random() < 0.7]
    for name in others:
        _burnt(model, rng, BURNT, (name, ""), _tonnage(rng, people, 5))
    for name in ("msw", *others):
        amount = _again(Spot(BURNT, (name, ""), "A"))
        enter(model, BURNT_CH4, (name,), A=amount, B=rng.choice([0.2, 6, 60, 188, 237]))
        enter(model, BURNT_N2O, (name,), A=amount, B=pick(rng, _INCINERATOR_N2O[name]))
    for name in ("lubricants", "solvents", "oil")[: rng.randint(1, 3)]:
        carbon = pick(rng, (0.8, 0.7, 0.85))
        enter(model, LIQUID, (name,), A=_tonnage(rng, people, 1), B=carbon, C=1, D=TO_CO2)
    for form, letter in ((BURNT, "G"), (LIQUID, "E"), (BURNT_CH4, "C"), (BURNT_N2O, "C")):
        add_up(model, form, letter)


def _open_burning(model: Model, rng: Random, people: dict[str, float]) -> None:
    waste, burned = round(rng.uniform(0.4, 1.5), 2), pick(rng, (0.6, 0.4, 0.9))
    for region, count in people.items():
        inputs = {"A": count, "B": round(rng.uniform(0.05, 0.4), 2), "C": waste, "D": burned}
        enter(model, AMOUNT, (region,), E=("constant", 365.0), **inputs)
    add_up(model, AMOUNT, "F")
    whole = Spot(AMOUNT, TOTAL, "F")
    _burnt(model, rng, OPEN, MSW, whole, rng.choice([0.58, 0.58, 0.71]))
    dry: Entry = ("shared", chain("*", Spot(OPEN, MSW, "F"), Spot(OPEN, MSW, "G")))
    enter(model, OPEN_CH4, ("msw",), F=whole, G=pick(rng, (6500, 4000, 9000)))
    enter(model, OPEN_N2O, ("msw",), F=dry, G=pick(rng, (150, 100, 200)))
    for form, letter in ((OPEN, "L"), (OPEN_CH4, "H"), (OPEN_N2O, "H")):
        add_up(model, form, letter)


def _domestic(model: Model, rng: Random, people: dict[str, float]) -> None:
    bod = round(0.365 * rng.choice(BOD_GRAMS_PER_DAY), 3)
    for region, count in people.items():
        enter(model, TOW, (region,), A=count, B=bod, C=rng.choice([1, 1.25]))
    add_up(model, TOW, "D")
    groups = shares(rng, ["rural", "high", "low"][: rng.choice([1, 2, 3, 3])])
    names = rng.sample(list(_DOMESTIC_MCF), rng.randint(3, 5))
    uses = {g: rng.sample(names, rng.randint(2, 3)) for g in groups}
    for name in (name for name in names if any(name in used for used in uses.values())):
        enter(model, FACTORS, (name,), A=0.6, B=pick(rng, _DOMESTIC_MCF[name]))
    _homes(model, rng, groups, uses)
    factors = {"C": 0.16, "D": rng.choice([1.1, 1.1, 1.4]), "E": 1.25}
    everyone: Entry = ("shared", summed(model.column(TOW, "A")))
    sludge = significant(sum(people.values()) * rng.choice([0, 0, 0.4]))
    enter(model, NITROGEN, (), A=everyone, B=round(rng.uniform(18, 40), 1), F=sludge, **factors)
    add_up(model, NITROGEN, "H")
    factor, to_n2o = pick(rng, (0.005, 0.002, 0.02)), chain("/", 44, 28)
    nitrogen = Spot(NITROGEN, TOTAL, "H")
    enter(model, N2O, (), A=nitrogen, B=factor, C=("constant", to_n2o), D=("zero", 0.0))


def _homes(model: Model, rng: Random, groups: dict[str, float], uses: dict[str, list[str]]) -> None:
    load = number(model, organics := Spot(TOW, TOTAL, "D"))
    sludge, first = significant(load * rng.choice([0, 0.05, 0.2])), next(iter(groups))
    for group, u in groups.items():
        for name, t in shares(rng, uses[group]).items():
            factor = Spot(FACTORS, (name,), "C")
            made = u * t * number(model, factor) * (load - sludge)
            captured = rng.choice([0, rng.uniform(0.1, 0.6)]) * (name in ("reactor", "deep"))
            entries = {
                "A": shared(model, Spot(HOMES, (group, uses[group][0]), "A"), u),
                "E": shared(model, Spot(HOMES, (first, uses[first][0]), "E"), sludge),
                "F": significant(made * captured),
            }
            enter(model, HOMES, (group, name), B=t, C=factor, D=organics, **entries)
    add_up(model, HOMES, "G")


def _industrial(model: Model, rng: Random, people: dict[str, float]) -> None:
    for name, (volume, cod, _) in rng.sample(list(SECTORS.items()), rng.randint(1, 3)):
        product = significant(10 ** rng.uniform(4, 6.5))
        enter(model, COD, (name,), A=product, B=pick(rng, volume), C=pick(rng, cod))
        whole = Spot(COD, (name,), "D")
        for treatment, share in shares(rng, rng.sample(list(_MCF), rng.choice([1, 1, 2]))).items():
            if (factor := Spot(COD_FACTORS, (treatment,), "C")) not in model.cells:
                enter(model, COD_FACTORS, (treatment,), A=0.25, B=pick(rng, _MCF[treatment]))
            load = number(model, whole) * share
            sludge = significant(load * rng.choice([0, 0.1]))
            captured = rng.choice([0, 0.3, 0.6]) * (treatment in ("reactor", "deep"))
            recovered = significant((load - sludge) * number(model, factor) * captured)
            row = (name, treatment)
            enter(model, INDUSTRY, row, A=part(share, whole), B=sludge, C=factor, D=recovered)
    add_up(model, COD, "D")
    add_up(model, INDUSTRY, "E")


FILLERS = {
    "4B": _biological,
    "4C1": _incineration,
    "4C2": _open_burning,
    "4D1": _domestic,
    "4D2": _industrial,
}
