"""The inputs of the 2019 wastewater method: a table for each step of chapter 6.

Rows are matched by label. An input that is left out is a blank, unless its description says
what is used instead.
"""

from typing import Literal

from ..common.fields import Label, Model, Quantity, Range, Row, Text
from ..common.other_sources import OtherSource

NitrogenBasis = Literal["national", "own"]


class Region(Row):
    """People and the organics that they produce (Equation 6.3)."""

    region: Text = ""
    population: Quantity = None
    bod_kg_per_person_year: Quantity = None
    """Table 6.4 is in g/person/day: multiply it by 0.365."""
    organics_kg_bod_per_year: Quantity = None
    """Only if known directly. Otherwise population x BOD."""


class PathwayUse(Row):
    """One income group's use of one pathway (Equation 6.3a)."""

    pathway: Label
    income_group: Label
    national_organics_kg_bod_per_year: Quantity = None
    """Only with no `regions`. Otherwise their total."""
    group_fraction: Quantity = None
    """U. If left out, that of the first row of this income group."""
    utilisation_fraction: Quantity = None
    """T."""
    industrial_bod_factor: Quantity = None
    """I. If left out, that of the first row of this pathway."""


class AerobicSludge(Row):
    """Sludge from an aerobic plant (Equation 6.3b). Rows of one pathway add up."""

    pathway: Label
    sludge_tonnes_per_year: Quantity = None
    """Dry mass."""
    kg_bod_per_kg_sludge: Quantity = None
    sludge_kg_bod_per_year: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class SepticSludge(Row):
    """Sludge from septic systems (Equation 6.3c)."""

    pathway: Label
    organics_kg_bod_per_year: Quantity = None
    """Only if `pathways` does not give it. Otherwise the pathway's load over all groups."""
    desludged_fraction: Quantity = None
    """F."""
    removed_fraction: Quantity = None
    """The equation prints 0.5 here."""


class SepticTransfer(Row):
    """Septic sludge that is brought to a plant, and joins its load (page 6.26). Rows add up."""

    pathway: Label
    """The plant that receives it."""
    sludge_kg_bod_per_year: Quantity = None
    """Only with no `septic_sludge`. Otherwise its total."""
    transferred_fraction: Quantity = None
    """The part of all septic sludge that this plant receives."""
    removed_fraction: Quantity = None
    """TOW_REM. If left out, the pathway's in `effluent_organics`."""


class EffluentOrganics(Row):
    """Organics left in a pathway's treated effluent (Equation 6.3d)."""

    pathway: Label
    national_organics_kg_bod_per_year: Quantity = None
    """Only with no `regions`. Otherwise their total."""
    pathway_fraction: Quantity = None
    """T_j. If left out, the sum of U x T over the pathway's rows in `pathways`."""
    removed_fraction: Quantity = None
    """TOW_REM."""


class Ch4Factor(Row):
    """The emission factor of a pathway or a receiving water (Equation 6.2)."""

    pathway: Label
    bo_kg_ch4_per_kg_bod: Quantity = None
    mcf_fraction: Quantity = None
    ef_kg_ch4_per_kg_bod: Quantity = None
    """Only if known directly. Otherwise Bo x MCF."""


class Recovering(Row):
    """A row that may recover methane."""

    recovered_kg_ch4_per_year: Quantity = None
    """R: flared or used."""
    flared_kg_ch4_per_year: Quantity = None
    """The part of R that is flared. It does not change the emissions."""
    energy_kg_ch4_per_year: Quantity = None
    """The part of R that is used for energy. It does not change the emissions."""


class Ch4Emission(Recovering):
    """A load that emits CH4 (Equation 6.1). A load with no row here is not counted."""

    pathway: Label
    income_group: Text = ""
    """`All` takes the pathway's load over all groups."""
    effluent_fraction: Quantity = None
    """Makes this a discharge row: it takes this part of all treated effluent, and no sludge."""
    sludge_fraction: Quantity = None
    """This row's part of the pathway's sludge. If left out, its part of the pathway's load."""
    organics_kg_bod_per_year: Quantity = None
    """Only if no other table gives it."""
    sludge_kg_bod_per_year: Quantity = None
    """Only if no sludge table has this pathway. Otherwise their sum x `sludge_fraction`."""
    ef_kg_ch4_per_kg_bod: Quantity = None
    """Only if `ch4_factors` does not give it."""


class Digester(Row):
    """An on-site sludge digester (2006, Equation 4.1). Its CH4 is part of 4D1."""

    digester: Label
    sludge_gg_per_year: Quantity = None
    ef_g_ch4_per_kg: Quantity = None
    recovered_gg_ch4_per_year: Quantity = None
    """Only with a factor that is not already net of recovery."""


class Industry(Row):
    """An industry's organics (2006, Equation 6.6)."""

    sector: Label
    product_tonnes_per_year: Quantity = None
    wastewater_m3_per_tonne: Quantity = None
    cod_kg_per_m3: Quantity = None
    organics_kg_cod_per_year: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class IndustrialCh4Factor(Row):
    """The emission factor of an industrial treatment (Equation 6.5)."""

    treatment: Label
    bo_kg_ch4_per_kg_cod: Quantity = None
    mcf_fraction: Quantity = None
    ef_kg_ch4_per_kg_cod: Quantity = None
    """Only if known directly. Otherwise Bo x MCF."""


class IndustrialCh4Emission(Recovering):
    """A sector's load in one treatment (Equation 6.4)."""

    sector: Label
    treatment: Text = ""
    """In the 2019 method, `Treated effluent` makes this the discharge of what treatment leaves."""
    load_fraction: Quantity = None
    """The part of the sector's wastewater that this treatment takes. If left out, 1. For treated
    effluent, the part of the sector's COD that treatment leaves: it has no default, and stands
    outside the sum of shares."""
    organics_kg_cod_per_year: Quantity = None
    """Only if `industries` does not give it. Otherwise the sector's load x `load_fraction`."""
    sludge_kg_cod_per_year: Quantity = None
    ef_kg_ch4_per_kg_cod: Quantity = None
    """Only for a share-weighted factor, or if `industrial_ch4_factors` does not give it."""


class Protein(Row):
    """Protein consumed (Equation 6.10a)."""

    supply_kg_per_person_year: Quantity = None
    consumed_fraction: Quantity = None
    protein_kg_per_person_year: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class Nitrogen(Row):
    """The nitrogen that enters a pathway (Equation 6.10)."""

    pathway: Label
    population: Quantity = None
    """If left out, the regions' population x the sum of U x T over the pathway's rows."""
    protein_kg_per_person_year: Quantity = None
    """If left out, that of the first row of `protein`."""
    kg_n_per_kg_protein: Quantity = None
    """F_NPR. If left out, that of the first row."""
    household_factor: Quantity = None
    """N_HH. If left out, that of the first row."""
    non_consumed_factor: Quantity = None
    """F_NON-CON. If left out, that of the first row."""
    industrial_factor: Quantity = None
    """F_IND-COM."""


class EffluentNitrogen(Row):
    """The nitrogen that leaves a pathway (Equation 6.8)."""

    pathway: Label
    nitrogen_basis: NitrogenBasis | None = None
    """`national`: all nitrogen x the pathway's share. `own`: the pathway's own nitrogen.
    If left out, that of the first row, or else `national`."""
    nitrogen_kg_per_year: Quantity = None
    """Only if `nitrogen` does not give it."""
    pathway_fraction: Quantity = None
    """T_j. If left out: 1 on the `own` basis, or else the sum of U x T in `pathways`."""
    removed_fraction: Quantity = None
    """N_REM."""


class N2oPlant(Row):
    """N2O from treating one income group's wastewater in one pathway (Equation 6.9)."""

    income_group: Text = ""
    pathway: Label
    nitrogen_basis: NitrogenBasis | None = None
    """If left out, the pathway's basis in `effluent_nitrogen`, or else `national`."""
    group_fraction: Quantity = None
    """If left out: U from the same row of `pathways` or, on the `own` basis, the group's part
    of the people whom the pathway serves."""
    utilisation_fraction: Quantity = None
    """If left out: T from the same row of `pathways` or, on the `own` basis, 1."""
    ef_kg_n2o_n_per_kg_n: Quantity = None
    """If left out, that of the first row of this pathway."""
    nitrogen_kg_per_year: Quantity = None
    """Only if `nitrogen` does not give it."""


class Discharging(Row):
    """A row of N2O from effluent."""

    effluent_fraction: Quantity = None
    """Makes this a row for a receiving water, which takes this part of all effluent nitrogen.
    Each other row takes its own effluent x (1 - the sum of these fractions)."""
    effluent_kg_n_per_year: Quantity = None
    """Only if no other table gives it."""
    ef_kg_n2o_n_per_kg_n: Quantity = None


class N2oEffluent(Discharging):
    """N2O from a pathway's effluent, or from a receiving water (Equation 6.7)."""

    pathway: Label


class IndustrialNitrogen(Row):
    """An industry's nitrogen (Equation 6.13)."""

    sector: Label
    product_tonnes_per_year: Quantity = None
    """If left out, the sector's in `industries`."""
    wastewater_m3_per_tonne: Quantity = None
    """If left out, the sector's in `industries`."""
    nitrogen_kg_per_m3: Quantity = None
    nitrogen_kg_per_year: Quantity = None
    """Only if known directly. Otherwise by the equation."""


class IndustrialEffluentNitrogen(Row):
    """The nitrogen that leaves one treatment of one sector (Equation 6.14)."""

    sector: Label
    """`All` takes the nitrogen of all sectors."""
    treatment: Text = ""
    nitrogen_kg_per_year: Quantity = None
    """Only if `industrial_nitrogen` does not give it."""
    load_fraction: Quantity = None
    """T_j. If left out, that of the same row of `industrial_ch4_emissions`, or 0 if that row is
    treated effluent."""
    removed_fraction: Quantity = None
    """N_REM."""


class IndustrialN2oPlant(Row):
    """N2O from one treatment of one sector (Equation 6.11)."""

    sector: Label
    """`All` takes the nitrogen of all sectors."""
    treatment: Text = ""
    load_fraction: Quantity = None
    """T_ij. If left out, that of the same row of `industrial_effluent_nitrogen`."""
    ef_kg_n2o_n_per_kg_n: Quantity = None
    nitrogen_kg_per_year: Quantity = None
    """Only if `industrial_nitrogen` does not give it."""


class IndustrialN2oEffluent(Discharging):
    """N2O from the effluent of one treatment of one sector, or from a receiving water (6.12)."""

    sector: Text = ""
    treatment: Text = ""
    """On a row for a receiving water, that water's name."""


class SludgeDestination(Row):
    """Where removed sludge goes. It must add up to what was removed, and emits nothing here."""

    destination: Label
    aerobic_tonnes_per_year: Quantity = None
    septic_kg_bod_per_year: Quantity = None
    industrial_kg_cod_per_year: Quantity = None


class Wastewater2019(Model):
    """Domestic (4D1) and industrial (4D2) wastewater by the 2019 Refinement."""

    regions: tuple[Region, ...] = ()
    pathways: tuple[PathwayUse, ...] = ()
    aerobic_sludge: tuple[AerobicSludge, ...] = ()
    septic_sludge: tuple[SepticSludge, ...] = ()
    effluent_organics: tuple[EffluentOrganics, ...] = ()
    ch4_factors: tuple[Ch4Factor, ...] = ()
    ch4_emissions: tuple[Ch4Emission, ...] = ()
    industries: tuple[Industry, ...] = ()
    industrial_ch4_factors: tuple[IndustrialCh4Factor, ...] = ()
    industrial_ch4_emissions: tuple[IndustrialCh4Emission, ...] = ()
    nitrogen: tuple[Nitrogen, ...] = ()
    protein: tuple[Protein, ...] = ()
    effluent_nitrogen: tuple[EffluentNitrogen, ...] = ()
    n2o_plants: tuple[N2oPlant, ...] = ()
    n2o_effluent: tuple[N2oEffluent, ...] = ()
    industrial_nitrogen: tuple[IndustrialNitrogen, ...] = ()
    industrial_effluent_nitrogen: tuple[IndustrialEffluentNitrogen, ...] = ()
    industrial_n2o_plants: tuple[IndustrialN2oPlant, ...] = ()
    industrial_n2o_effluent: tuple[IndustrialN2oEffluent, ...] = ()
    digesters: tuple[Digester, ...] = ()
    sludge_destinations: tuple[SludgeDestination, ...] = ()
    ranges: tuple[Range, ...] = ()
    septic_transfers: tuple[SepticTransfer, ...] = ()
    other_wastewater_ch4: tuple[OtherSource, ...] = ()
    other_wastewater_n2o: tuple[OtherSource, ...] = ()
