"""Domestic wastewater (4D1) by the 2019 Refinement: a function for each table."""

from collections.abc import Iterable
from typing import NamedTuple

from ...core.notation import Amount, part, total
from ...methods import biological_2006
from ...methods import wastewater_2019 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, is_all, steps_of
from ..common.fields import identity
from .discharge import Discharge
from .inputs import Ch4Emission, Ch4Factor, NitrogenBasis, Wastewater2019

_EFFLUENT = "effluent_kg_bod_per_year"


def estimate(inputs: Wastewater2019) -> Estimate:
    """Domestic CH4, including sludge digesters, and N2O from plants and effluent together."""
    regions = _regions(inputs)
    pathways = _pathways(inputs, regions)
    ch4, n2o = _ch4(inputs, regions, pathways), _n2o(inputs, regions, pathways)
    return Estimate(ch4.totals | n2o.totals, steps_of(regions, pathways) | ch4.steps | n2o.steps)


def _ch4(inputs: Wastewater2019, regions: Table, pathways: Table) -> Estimate:
    sludge = _aerobic_sludge(inputs), _septic_sludge(inputs, pathways)
    effluent = _effluent_organics(inputs, regions, pathways)
    factors = ch4_factors(inputs.ch4_factors)
    transfers = _septic_transfers(inputs, sludge[1], effluent)
    emissions = _ch4_emissions(inputs, _Loads(pathways, effluent, transfers), sludge, factors)
    digesters = _digesters(inputs)
    pathways_gg = equations.total_gg(emissions.column(F.EMISSIONS_KG_CH4_PER_YEAR))
    steps = steps_of(*sludge, effluent, transfers, factors, emissions, digesters)
    pathways_kg = emissions.result(F.EMISSIONS_KG_CH4_PER_YEAR)
    steps["ch4_total", 0, F.EMISSIONS_KG_CH4_PER_YEAR] = pathways_kg
    steps["ch4_total", 0, F.EMISSIONS_GG_CH4_PER_YEAR] = pathways_gg
    ch4_gg = total([pathways_gg, digesters.result(F.EMISSIONS_GG_CH4_PER_YEAR)])
    return Estimate({("4D1", "CH4"): ch4_gg}, steps)


def _n2o(inputs: Wastewater2019, regions: Table, pathways: Table) -> Estimate:
    protein = _protein(inputs)
    nitrogen = _nitrogen(inputs, regions, pathways, protein)
    effluent = _effluent_nitrogen(inputs, pathways, nitrogen)
    emitters = _n2o_plants(inputs, pathways, nitrogen), _n2o_effluent(inputs, effluent)
    n2o_gg = equations.total_gg(table.result(F.EMISSIONS_KG_N2O_PER_YEAR) for table in emitters)
    return Estimate({("4D1", "N2O"): n2o_gg}, steps_of(protein, nitrogen, effluent, *emitters))


def _regions(inputs: Wastewater2019) -> Table:
    table = Table("regions")
    for row in inputs.regions:
        organics = equations.domestic_organics_kg_bod(
            given(row.population), given(row.bod_kg_per_person_year)
        )
        table.add(row, organics_kg_bod_per_year=given(row.organics_kg_bod_per_year, organics))
    return table


def _pathways(inputs: Wastewater2019, regions: Table) -> Table:
    table, shares = Table("pathways"), Table("shares")
    all_regions = regions.result(F.ORGANICS_KG_BOD_PER_YEAR)
    first_of_group: dict[str, Amount] = {}
    for row in inputs.pathways:
        national = given(row.national_organics_kg_bod_per_year, all_regions)
        first = first_of_group.setdefault(identity(row.income_group), given(row.group_fraction))
        group = given(row.group_fraction, first)
        utilisation = given(row.utilisation_fraction)
        factor = given(row.industrial_bod_factor, table.first(F.INDUSTRIAL_BOD_FACTOR, row.pathway))
        shares.add(row, row.pathway, fraction=group * utilisation)
        table.add(
            row,
            row.pathway,
            row.income_group,
            national_organics_kg_bod_per_year=national,
            group_fraction=group,
            industrial_bod_factor=factor,
            organics_kg_bod_per_year=equations.pathway_organics_kg_bod(
                national, group, utilisation, factor
            ),
        )
    for row, computed, share in zip(inputs.pathways, table.rows, shares.rows, strict=True):
        fraction = shares.total("fraction", row.pathway)
        computed.update(
            pathway_organics_kg_bod_per_year=table.total(F.ORGANICS_KG_BOD_PER_YEAR, row.pathway),
            pathway_fraction=fraction,
            served_fraction=part(share["fraction"], fraction),
        )
    return table


def _aerobic_sludge(inputs: Wastewater2019) -> Table:
    table = Table("aerobic_sludge")
    for row in inputs.aerobic_sludge:
        sludge = equations.aerobic_sludge_kg_bod(
            given(row.sludge_tonnes_per_year), given(row.kg_bod_per_kg_sludge)
        )
        sludge = given(row.sludge_kg_bod_per_year, sludge)
        table.add(row, row.pathway, sludge_kg_bod_per_year=sludge)
    return table


def _septic_sludge(inputs: Wastewater2019, pathways: Table) -> Table:
    table = Table("septic_sludge")
    for row in inputs.septic_sludge:
        load = pathways.total(F.ORGANICS_KG_BOD_PER_YEAR, row.pathway)
        organics = given(row.organics_kg_bod_per_year, load)
        sludge = equations.septic_sludge_kg_bod(
            organics, given(row.desludged_fraction), given(row.removed_fraction)
        )
        table.add(
            row, row.pathway, organics_kg_bod_per_year=organics, sludge_kg_bod_per_year=sludge
        )
    return table


def _effluent_organics(inputs: Wastewater2019, regions: Table, pathways: Table) -> Table:
    table = Table("effluent_organics")
    all_regions = regions.result(F.ORGANICS_KG_BOD_PER_YEAR)
    for row in inputs.effluent_organics:
        national = given(row.national_organics_kg_bod_per_year, all_regions)
        fraction = given(row.pathway_fraction, pathways.first(F.PATHWAY_FRACTION, row.pathway))
        table.add(
            row,
            row.pathway,
            national_organics_kg_bod_per_year=national,
            pathway_fraction=fraction,
            effluent_kg_bod_per_year=equations.effluent_organics_kg_bod(
                national, fraction, given(row.removed_fraction)
            ),
        )
    return table


def _septic_transfers(inputs: Wastewater2019, septic: Table, effluent: Table) -> Table:
    table = Table("septic_transfers")
    for row in inputs.septic_transfers:
        sludge = given(row.sludge_kg_bod_per_year, septic.result(F.SLUDGE_KG_BOD_PER_YEAR))
        brought = equations.transferred_sludge_kg_bod(sludge, given(row.transferred_fraction))
        removed = given(row.removed_fraction, effluent.total(F.REMOVED_FRACTION, row.pathway))
        table.add(
            row,
            row.pathway,
            sludge_kg_bod_per_year=sludge,
            transferred_kg_bod_per_year=brought,
            removed_fraction=removed,
            effluent_kg_bod_per_year=equations.transferred_effluent_kg_bod(brought, removed),
        )
    return table


def ch4_factors(rows: Iterable[Ch4Factor]) -> Table:
    """The emission factor of each pathway, which the 2006 method computes in the same way."""
    table = Table("ch4_factors")
    for row in rows:
        factor = equations.domestic_ef_kg_ch4_per_kg_bod(
            given(row.bo_kg_ch4_per_kg_bod), given(row.mcf_fraction)
        )
        table.add(row, row.pathway, ef_kg_ch4_per_kg_bod=given(row.ef_kg_ch4_per_kg_bod, factor))
    return table


class _Loads(NamedTuple):
    """The tables that give the rows of `ch4_emissions` their organics."""

    pathways: Table
    effluent: Table
    transfers: Table

    def of_pathway(self, pathway: str) -> Amount:
        return equations.with_transferred_kg_bod(
            self.pathways.total(F.ORGANICS_KG_BOD_PER_YEAR, pathway), self._brought_to(pathway)
        )

    def of_row(self, row: Ch4Emission) -> Amount:
        if row.effluent_fraction is not None:
            treated = equations.with_transferred_kg_bod(
                self.effluent.result(_EFFLUENT), self.transfers.total(_EFFLUENT)
            )
            return treated * row.effluent_fraction
        if is_all(row.income_group):
            return self.of_pathway(row.pathway)
        own = self.pathways.first(F.ORGANICS_KG_BOD_PER_YEAR, row.pathway, row.income_group)
        share = part(own, self.pathways.total(F.ORGANICS_KG_BOD_PER_YEAR, row.pathway))
        return equations.with_transferred_kg_bod(own, self._brought_to(row.pathway) * share)

    def _brought_to(self, pathway: str) -> Amount:
        return self.transfers.total(F.TRANSFERRED_KG_BOD_PER_YEAR, pathway)


def _ch4_emissions(
    inputs: Wastewater2019, loads: _Loads, sludge_tables: tuple[Table, ...], factors: Table
) -> Table:
    table = Table("ch4_emissions")
    for row in inputs.ch4_emissions:
        organics = given(row.organics_kg_bod_per_year, loads.of_row(row))
        share = given(row.sludge_fraction, part(organics, loads.of_pathway(row.pathway)))
        sludge = given(row.sludge_kg_bod_per_year, _sludge(row, sludge_tables, share))
        factor = given(row.ef_kg_ch4_per_kg_bod, factors.first(F.EF_KG_CH4_PER_KG_BOD, row.pathway))
        table.add(
            row,
            organics_kg_bod_per_year=organics,
            sludge_fraction=share,
            sludge_kg_bod_per_year=sludge,
            ef_kg_ch4_per_kg_bod=factor,
            emissions_kg_ch4_per_year=equations.domestic_ch4_kg(
                organics, sludge, factor, given(row.recovered_kg_ch4_per_year)
            ),
        )
    return table


def _sludge(row: Ch4Emission, sludge_tables: tuple[Table, ...], share: Amount) -> Amount:
    if row.effluent_fraction is not None:
        return 0.0
    removed = (table.total(F.SLUDGE_KG_BOD_PER_YEAR, row.pathway) for table in sludge_tables)
    return sum(removed, 0.0) * share


def _digesters(inputs: Wastewater2019) -> Table:
    table = Table("digesters")
    for row in inputs.digesters:
        emissions = biological_2006.ch4_gg(
            given(row.sludge_gg_per_year),
            given(row.ef_g_ch4_per_kg),
            given(row.recovered_gg_ch4_per_year),
        )
        table.add(row, emissions_gg_ch4_per_year=emissions)
    return table


def _protein(inputs: Wastewater2019) -> Table:
    table = Table("protein")
    for row in inputs.protein:
        consumed = equations.protein_consumed_kg_per_person(
            given(row.supply_kg_per_person_year), given(row.consumed_fraction)
        )
        table.add(row, protein_kg_per_person_year=given(row.protein_kg_per_person_year, consumed))
    return table


def _nitrogen(inputs: Wastewater2019, regions: Table, pathways: Table, protein: Table) -> Table:
    table = Table("nitrogen")
    for row in inputs.nitrogen:
        served = regions.total("population") * pathways.first(F.PATHWAY_FRACTION, row.pathway)
        population = given(row.population, served)
        eaten = given(row.protein_kg_per_person_year, protein.first(F.PROTEIN_KG_PER_PERSON_YEAR))
        content = given(row.kg_n_per_kg_protein, table.first(F.KG_N_PER_KG_PROTEIN))
        household = given(row.household_factor, table.first(F.HOUSEHOLD_FACTOR))
        non_consumed = given(row.non_consumed_factor, table.first(F.NON_CONSUMED_FACTOR))
        table.add(
            row,
            row.pathway,
            population=population,
            protein_kg_per_person_year=eaten,
            kg_n_per_kg_protein=content,
            household_factor=household,
            non_consumed_factor=non_consumed,
            nitrogen_kg_per_year=equations.domestic_nitrogen_kg(
                population, eaten, content, household, non_consumed, given(row.industrial_factor)
            ),
        )
    return table


def _effluent_bases(inputs: Wastewater2019) -> list[NitrogenBasis]:
    """The basis of each row of `effluent_nitrogen`."""
    rows = inputs.effluent_nitrogen
    return [row.nitrogen_basis or rows[0].nitrogen_basis or "national" for row in rows]


def _effluent_nitrogen(inputs: Wastewater2019, pathways: Table, nitrogen: Table) -> Table:
    table = Table("effluent_nitrogen")
    for row, basis in zip(inputs.effluent_nitrogen, _effluent_bases(inputs), strict=True):
        share = 1.0 if basis == "own" else pathways.first(F.PATHWAY_FRACTION, row.pathway)
        load = given(row.nitrogen_kg_per_year, _nitrogen_on(basis, nitrogen, row.pathway))
        fraction = given(row.pathway_fraction, share)
        table.add(
            row,
            row.pathway,
            nitrogen_kg_per_year=load,
            pathway_fraction=fraction,
            effluent_kg_n_per_year=equations.domestic_effluent_kg_n(
                load, fraction, given(row.removed_fraction)
            ),
        )
    return table


def _nitrogen_on(basis: NitrogenBasis, nitrogen: Table, pathway: str) -> Amount:
    if basis == "own":
        return nitrogen.first(F.NITROGEN_KG_PER_YEAR, pathway)
    return nitrogen.result(F.NITROGEN_KG_PER_YEAR)


def _n2o_plants(inputs: Wastewater2019, pathways: Table, nitrogen: Table) -> Table:
    table = Table("n2o_plants")
    bases: dict[str, NitrogenBasis] = {}
    for effluent, basis in zip(inputs.effluent_nitrogen, _effluent_bases(inputs), strict=True):
        bases.setdefault(identity(effluent.pathway), basis)
    for row in inputs.n2o_plants:
        basis = row.nitrogen_basis or bases.get(identity(row.pathway), "national")
        group, utilisation = _plant_shares(basis, pathways, row.pathway, row.income_group)
        group = given(row.group_fraction, group)
        utilisation = given(row.utilisation_fraction, utilisation)
        factor = given(row.ef_kg_n2o_n_per_kg_n, table.first(F.EF_KG_N2O_N_PER_KG_N, row.pathway))
        load = given(row.nitrogen_kg_per_year, _nitrogen_on(basis, nitrogen, row.pathway))
        table.add(
            row,
            row.pathway,
            group_fraction=group,
            utilisation_fraction=utilisation,
            ef_kg_n2o_n_per_kg_n=factor,
            nitrogen_kg_per_year=load,
            emissions_kg_n2o_per_year=equations.domestic_plant_n2o_kg(
                group, utilisation, factor, load
            ),
        )
    return table


def _plant_shares(basis: NitrogenBasis, pathways: Table, *labels: str) -> tuple[Amount, Amount]:
    """U and T for a plant. On the `own` basis T is 1, as the nitrogen already reflects use."""
    if basis == "own":
        return pathways.first("served_fraction", *labels), 1.0
    group = pathways.first(F.GROUP_FRACTION, *labels)
    return group, pathways.first(F.UTILISATION_FRACTION, *labels)


def _n2o_effluent(inputs: Wastewater2019, effluent: Table) -> Table:
    table = Table("n2o_effluent")
    discharge = Discharge(inputs.n2o_effluent, effluent)
    for row in inputs.n2o_effluent:
        load = discharge.nitrogen_kg(row, row.pathway)
        emissions = equations.domestic_effluent_n2o_kg(load, given(row.ef_kg_n2o_n_per_kg_n))
        table.add(row, effluent_kg_n_per_year=load, emissions_kg_n2o_per_year=emissions)
    return table
