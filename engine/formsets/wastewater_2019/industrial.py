"""Industrial wastewater (4D2) by the 2019 Refinement: a function for each table."""

from ...core.notation import BLANK, Amount
from ...methods import wastewater_2019 as equations
from ..common import field_names as F
from ..common.calculation import Estimate, Table, given, is_all, steps_of
from ..common.fields import identity
from . import industrial_ch4
from .discharge import Discharge
from .inputs import IndustrialEffluentNitrogen, Wastewater2019
from .treated_effluent import is_treated_effluent


def estimate(inputs: Wastewater2019) -> Estimate:
    """CH4, and N2O from plants and effluent together."""
    industries, factors, ch4 = industrial_ch4.tables(
        inputs, F.EMISSIONS_GG_CH4_PER_YEAR, equations.industrial_ch4_gg, _usual_share
    )
    nitrogen = _nitrogen(inputs, industries)
    effluent = _effluent_nitrogen(inputs, nitrogen, ch4)
    n2o = _n2o_plants(inputs, nitrogen, effluent), _n2o_effluent(inputs, effluent)
    n2o_gg = equations.total_gg(table.result(F.EMISSIONS_KG_N2O_PER_YEAR) for table in n2o)
    return Estimate(
        {("4D2", "CH4"): ch4.result(F.EMISSIONS_GG_CH4_PER_YEAR), ("4D2", "N2O"): n2o_gg},
        steps_of(industries, factors, ch4, nitrogen, effluent, *n2o),
    )


def _usual_share(treatment: str) -> Amount:
    """A treatment takes all of a sector's load. What it leaves has no default."""
    return BLANK if is_treated_effluent(treatment) else 1.0


def _nitrogen(inputs: Wastewater2019, industries: Table) -> Table:
    table = Table("industrial_nitrogen")
    for row in inputs.industrial_nitrogen:
        product = given(
            row.product_tonnes_per_year, industries.first(F.PRODUCT_TONNES_PER_YEAR, row.sector)
        )
        wastewater = given(
            row.wastewater_m3_per_tonne, industries.first(F.WASTEWATER_M3_PER_TONNE, row.sector)
        )
        load = equations.industrial_nitrogen_kg(product, wastewater, given(row.nitrogen_kg_per_m3))
        table.add(
            row,
            row.sector,
            product_tonnes_per_year=product,
            wastewater_m3_per_tonne=wastewater,
            nitrogen_kg_per_year=given(row.nitrogen_kg_per_year, load),
        )
    return table


def _nitrogen_of(sector: str, nitrogen: Table) -> Amount:
    if is_all(sector):
        return nitrogen.result(F.NITROGEN_KG_PER_YEAR)
    return nitrogen.first(F.NITROGEN_KG_PER_YEAR, sector)


def _influent_fraction(
    inputs: Wastewater2019, ch4: Table, row: IndustrialEffluentNitrogen
) -> Amount:
    """A row's share on the CH4 sheet. Treated effluent has none: Equation 6.14 gives its N."""
    labels = identity(row.sector), identity(row.treatment)
    listed = ((identity(r.sector), identity(r.treatment)) for r in inputs.industrial_ch4_emissions)
    if is_treated_effluent(row.treatment) and labels in listed:
        return 0.0
    return ch4.first(F.LOAD_FRACTION, *labels)


def _effluent_nitrogen(inputs: Wastewater2019, nitrogen: Table, ch4: Table) -> Table:
    table = Table("industrial_effluent_nitrogen")
    for row in inputs.industrial_effluent_nitrogen:
        load = given(row.nitrogen_kg_per_year, _nitrogen_of(row.sector, nitrogen))
        fraction = given(row.load_fraction, _influent_fraction(inputs, ch4, row))
        table.add(
            row,
            row.sector,
            row.treatment,
            nitrogen_kg_per_year=load,
            load_fraction=fraction,
            effluent_kg_n_per_year=equations.industrial_effluent_kg_n(
                load, fraction, given(row.removed_fraction)
            ),
        )
    return table


def _n2o_plants(inputs: Wastewater2019, nitrogen: Table, effluent: Table) -> Table:
    table = Table("industrial_n2o_plants")
    for row in inputs.industrial_n2o_plants:
        load = given(row.nitrogen_kg_per_year, _nitrogen_of(row.sector, nitrogen))
        fraction = effluent.first(F.LOAD_FRACTION, row.sector, row.treatment)
        fraction = given(row.load_fraction, fraction)
        table.add(
            row,
            nitrogen_kg_per_year=load,
            load_fraction=fraction,
            emissions_kg_n2o_per_year=equations.industrial_plant_n2o_kg(
                fraction, given(row.ef_kg_n2o_n_per_kg_n), load
            ),
        )
    return table


def _n2o_effluent(inputs: Wastewater2019, effluent: Table) -> Table:
    table = Table("industrial_n2o_effluent")
    discharge = Discharge(inputs.industrial_n2o_effluent, effluent)
    for row in inputs.industrial_n2o_effluent:
        load = discharge.nitrogen_kg(row, row.sector, row.treatment)
        emissions = equations.industrial_effluent_n2o_kg(load, given(row.ef_kg_n2o_n_per_kg_n))
        table.add(row, effluent_kg_n_per_year=load, emissions_kg_n2o_per_year=emissions)
    return table
