"""A country's totals in Gg, straight from the equations of the 2019 chapter 6."""

from .country import Country

KG_PER_GG = 1e6
N2O_PER_N = 44 / 28


def expected_totals(country: Country) -> dict[str, float]:
    return {
        "4D1 CH4": _domestic_ch4_kg(country) / KG_PER_GG,
        "4D2 CH4": _industrial_ch4_kg(country) / KG_PER_GG,
        "4D1 N2O": _domestic_n2o_n_kg(country) * N2O_PER_N / KG_PER_GG,
        "4D2 N2O": _industrial_n2o_n_kg(country) * N2O_PER_N / KG_PER_GG,
    }


def _domestic_ch4_kg(country: Country) -> float:
    organics = sum(country.regions.values()) * country.bod
    methane = effluent = 0.0
    for name, pathway in country.pathways.items():
        load = organics * country.share(name) * pathway.industrial_factor
        sludge = {
            "aerobic": country.sludge_tonnes * 1000 * country.sludge_factor,
            "septic": load * country.desludged * 0.5,
        }.get(name, 0)
        methane += (load - sludge) * 0.6 * pathway.mcf - sum(pathway.recovered.values())
        if pathway.organics_removed is not None:
            effluent += organics * country.share(name) * (1 - pathway.organics_removed)
    return methane + sum(effluent * share * 0.6 * mcf for share, mcf in country.waters.values())


def _industrial_ch4_kg(country: Country) -> float:
    methane = 0.0
    for stream in country.streams:
        sector, treatment = country.sectors[stream.sector], country.treatments[stream.treatment]
        load = sector.product * sector.wastewater * sector.cod * stream.share
        methane += (load - stream.sludge) * 0.25 * treatment.mcf - stream.recovered
    return methane


def _domestic_n2o_n_kg(country: Country) -> float:
    protein = sum(country.regions.values()) * country.protein_supply * country.protein_consumed
    from_homes = protein * 0.16 * country.household_factor * country.non_consumed_factor
    served = [(country.share(name), pathway) for name, pathway in country.pathways.items()]
    nitrogen = from_homes * sum(share * pathway.industrial_factor for share, pathway in served)
    return nitrogen * sum(
        share * (pathway.n2o_factor + (1 - pathway.nitrogen_removed) * country.effluent_n2o_factor)
        for share, pathway in served
    )


def _industrial_n2o_n_kg(country: Country) -> float:
    emitted = 0.0
    for stream in country.streams:
        sector, treatment = country.sectors[stream.sector], country.treatments[stream.treatment]
        nitrogen = sector.product * sector.wastewater * sector.nitrogen * stream.share
        discharged = nitrogen * (1 - treatment.nitrogen_removed)
        emitted += nitrogen * treatment.n2o_factor + discharged * country.effluent_n2o_factor
    return emitted
