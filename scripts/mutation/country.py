"""Random countries whose every input is an IPCC default or lies inside its range."""

from dataclasses import dataclass
from random import Random

Default = tuple[float, float, float]
"""The default, and the least and the most that a country's own value may be."""

_NONE: Default = (0, 0, 0)
_PRIMARY_N: Default = (0.1, 0.05, 0.2)
_SECONDARY_N: Default = (0.4, 0.35, 0.55)
_SECONDARY_TOW: Default = (0.85, 0.8, 0.9)
_PLANT_N2O: Default = (0.016, 0.005, 0.03)
_ANAEROBIC: Default = (0.8, 0.8, 0.95)
_DISCHARGE: Default = (0.11, 0.05, 0.2)

# MCF, TOW_REM (None if there is no effluent), N_REM, the plant's N2O factor, and whether sewered.
_PATHWAYS: dict[str, tuple[Default, Default | None, Default, Default, bool]] = {
    "aerobic": ((0.03, 0.01, 0.08), _SECONDARY_TOW, _SECONDARY_N, _PLANT_N2O, True),
    "reactor": (_ANAEROBIC, _SECONDARY_TOW, _SECONDARY_N, _NONE, True),
    "shallow": ((0.2, 0.1, 0.3), _SECONDARY_TOW, _SECONDARY_N, _NONE, True),
    "deep": (_ANAEROBIC, _SECONDARY_TOW, _SECONDARY_N, _NONE, True),
    "septic": ((0.5, 0.4, 0.7), (0.625, 0.5, 0.6), (0.15, 0.1, 0.25), _NONE, False),
    "dry": ((0.1, 0.05, 0.15), None, (0.12, 0.07, 0.21), _NONE, False),
    "wet": ((0.7, 0.7, 0.9), None, (0.12, 0.07, 0.21), _NONE, False),
    "stagnant": ((0.5, 0.4, 0.8), None, _NONE, _NONE, True),
    "untreated": (_DISCHARGE, None, _NONE, _NONE, False),
}
# MCF, N_REM and the plant's N2O factor.
_TREATMENTS: dict[str, tuple[Default, Default, Default]] = {
    "plant": ((0, 0.01, 0.1), _SECONDARY_N, _PLANT_N2O),
    "reactor": (_ANAEROBIC, _PRIMARY_N, _NONE),
    "shallow": ((0.2, 0.1, 0.3), _PRIMARY_N, _NONE),
    "deep": (_ANAEROBIC, _PRIMARY_N, _NONE),
    "untreated": (_DISCHARGE, _NONE, _NONE),
}
# Wastewater, COD and nitrogen.
SECTORS: dict[str, tuple[Default, Default, Default]] = {
    "alcohol": ((24, 16, 32), (11, 5, 22), (2.4, 1, 3.8)),
    "beer": ((6.3, 5, 9), (2.9, 2, 7), (0.055, 0.03, 0.08)),
    "fish": ((8, 8, 8), (2.5, 2.3, 2.7), (0.6, 0.25, 0.95)),
    "meat": ((13, 8, 18), (4.1, 2, 7), (0.19, 0.17, 0.2)),
    "plastics": ((0.6, 0.3, 1.2), (3.7, 0.8, 5), (0.25, 0.23, 0.27)),
    "starch": ((9, 4, 18), (10, 2, 40), (0.9, 0.8, 1.1)),
}
BOD_GRAMS_PER_DAY = (34, 37, 38, 40, 42, 50, 57, 60, 62, 75, 85)


@dataclass(frozen=True)
class Pathway:
    use: dict[str, float]
    """T, by income group."""
    industrial_factor: float
    mcf: float
    organics_removed: float | None
    nitrogen_removed: float
    n2o_factor: float
    recovered: dict[str, float]


@dataclass(frozen=True)
class Sector:
    product: float
    wastewater: float
    cod: float
    nitrogen: float


@dataclass(frozen=True)
class Treatment:
    mcf: float
    nitrogen_removed: float
    n2o_factor: float


@dataclass(frozen=True)
class Stream:
    """The part of a sector's wastewater that one treatment takes."""

    sector: str
    treatment: str
    share: float
    sludge: float
    recovered: float


@dataclass(frozen=True)
class Country:
    regions: dict[str, float]
    bod: float
    groups: dict[str, float]
    pathways: dict[str, Pathway]
    sludge_tonnes: float
    sludge_factor: float
    desludged: float
    waters: dict[str, tuple[float, float]]
    """Each receiving water's share of the treated effluent, and its MCF."""
    protein_supply: float
    protein_consumed: float
    household_factor: float
    non_consumed_factor: float
    effluent_n2o_factor: float
    sectors: dict[str, Sector]
    treatments: dict[str, Treatment]
    streams: list[Stream]

    def share(self, pathway: str) -> float:
        """The part of all people whom a pathway serves."""
        return sum(u * self.pathways[pathway].use[group] for group, u in self.groups.items())


def significant(value: float, digits: int = 3) -> float:
    return float(f"{value:.{digits}g}")


def populations(rng: Random) -> dict[str, float]:
    places = rng.sample(["capital", "north", "coast", "highlands"], rng.randint(1, 4))
    return {place: float(round(10 ** rng.uniform(5.3, 7.7))) for place in places}


def random_country(rng: Random) -> Country:
    regions = populations(rng)
    grams = rng.choice(BOD_GRAMS_PER_DAY)
    bod = round(0.365 * pick(rng, (grams, 0.93 * grams, 1.07 * grams)), 3)
    groups = shares(rng, ["rural", "high", "low", "informal"][: rng.choice([1, 2, 3, 3, 4])])
    organics = sum(regions.values()) * bod
    pathways = _pathways(rng, groups, organics)
    sludge_factor, sludge = pick(rng, (0.8, 0.65, 0.95)), 0.0
    if plant := pathways.get("aerobic"):
        load = organics * plant.industrial_factor * sum(groups[g] * plant.use[g] for g in groups)
        sludge = significant(load * rng.uniform(0.2, 0.55) / sludge_factor / 1000)
    sectors = {
        name: Sector(significant(10 ** rng.uniform(4, 6.5)), *(pick(rng, d) for d in defaults))
        for name, defaults in rng.sample(list(SECTORS.items()), rng.randint(1, 5))
    }
    treatments = {
        name: Treatment(*(pick(rng, default) for default in defaults))
        for name, defaults in _TREATMENTS.items()
    }
    streams = _streams(rng, sectors, treatments)
    treated = any(pathway.organics_removed for pathway in pathways.values())
    return Country(
        regions=regions,
        bod=bod,
        groups=groups,
        pathways=pathways,
        sludge_tonnes=sludge,
        sludge_factor=sludge_factor,
        desludged=pick(rng, (0.5, 0.3, 0.7)),
        waters=_waters(rng) if treated else {},
        protein_supply=round(rng.uniform(20, 42), 1),
        protein_consumed=rng.choice([0.8, 0.85, 0.86, 0.9, 0.92, 0.96, 0.98]),
        household_factor=pick(rng, (1.1, 1.07, 1.17)),
        non_consumed_factor=rng.choice([1, 1, 1.02, 1.06, 1.09, 1.13]),
        effluent_n2o_factor=pick(rng, (0.005, 0.002, 0.019)),
        sectors=sectors,
        treatments={stream.treatment: treatments[stream.treatment] for stream in streams},
        streams=streams,
    )


def pick(rng: Random, default: Default) -> float:
    value, least, most = default
    return value if rng.random() < 0.65 else significant(rng.uniform(least, most))


def shares(rng: Random, names: list[str]) -> dict[str, float]:
    """Hundredths that sum to 1."""
    cuts = [0, *sorted(rng.sample(range(2, 100, 2), len(names) - 1)), 100]
    return {name: (cuts[i + 1] - cuts[i]) / 100 for i, name in enumerate(names)}


def _pathways(rng: Random, groups: dict[str, float], organics: float) -> dict[str, Pathway]:
    count = rng.randint(2, 7)
    common = [name for name in ("aerobic", "septic") if rng.random() < 0.8]
    others = [name for name in _PATHWAYS if name not in ("aerobic", "septic")]
    names = rng.sample(common + rng.sample(others, count - len(common)), count)
    use = {
        group: shares(rng, rng.sample(names, count - (i > 0 and rng.random() < 0.4)))
        for i, group in enumerate(groups)
    }
    pathways = {}
    for name in names:
        mcf_default, organics_removed, nitrogen_removed, n2o, sewered = _PATHWAYS[name]
        own = {group: use[group].get(name, 0.0) for group in groups}
        factor, mcf = 1.25 if sewered else 1.0, pick(rng, mcf_default)
        captured = rng.choice([0, 0.2, 0.5]) if name in ("reactor", "deep") else 0
        most = organics * factor * 0.6 * mcf
        pathways[name] = Pathway(
            own,
            factor,
            mcf,
            pick(rng, organics_removed) if organics_removed else None,
            pick(rng, nitrogen_removed),
            pick(rng, n2o),
            {group: significant(captured * most * u * own[group]) for group, u in groups.items()},
        )
    return pathways


def _waters(rng: Random) -> dict[str, tuple[float, float]]:
    if rng.random() < 0.75:
        return {"effluent": (1, 0.11)}
    parts = shares(rng, ["lakes", "rivers"])
    return {"lakes": (parts["lakes"], 0.19), "rivers": (parts["rivers"], 0.035)}


def _streams(
    rng: Random, sectors: dict[str, Sector], treatments: dict[str, Treatment]
) -> list[Stream]:
    streams = []
    for name, sector in sectors.items():
        chosen = rng.sample(list(treatments), rng.choice([1, 1, 2]))
        for treatment, share in shares(rng, chosen).items():
            load = sector.product * sector.wastewater * sector.cod * share
            sludge = 0 if treatment == "untreated" else significant(load * rng.choice([0, 0.1]))
            captured = rng.choice([0, 0.3, 0.6]) if treatment in ("reactor", "deep") else 0
            made = (load - sludge) * 0.25 * treatments[treatment].mcf
            streams.append(Stream(name, treatment, share, sludge, significant(made * captured)))
    return streams
