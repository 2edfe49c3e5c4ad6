"""The 2006 methods for biological treatment, burning and wastewater, applied to an inventory.

Every listed row counts, and no other. An input that is given always wins over what would stand in
for it, and nothing is clamped.
"""

from ...methods import biological_2006 as equations
from ..common import field_names as F
from ..common import other_sources
from ..common.calculation import Estimate, Table, given, steps_of
from . import burning as burning
from . import wastewater as wastewater
from .inputs import Waste2006


def estimate(inputs: Waste2006) -> Estimate:
    """The emissions of 4B to 4E, with their memo items and every step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    treated, burnt = _biological(inputs), burning.estimate(inputs)
    water, other = wastewater.estimate(inputs), _other(inputs)
    return Estimate(
        treated.totals | burnt.totals | water.totals | other.totals,
        treated.steps | burnt.steps | water.steps | other.steps,
        details=burnt.details | water.details,
    )


def _other(inputs: Waste2006) -> Estimate:
    water = other_sources.estimate(
        "4D3", {"CH4": inputs.other_wastewater_ch4, "N2O": inputs.other_wastewater_n2o}
    )
    waste = other_sources.estimate(
        "4E",
        {
            "CO2": inputs.other_waste_co2,
            "CH4": inputs.other_waste_ch4,
            "N2O": inputs.other_waste_n2o,
        },
    )
    return Estimate(water.totals | waste.totals, water.steps | waste.steps)


def _biological(inputs: Waste2006) -> Estimate:
    ch4 = _biological_ch4(inputs)
    n2o = _biological_n2o(inputs, ch4)
    totals = {
        ("4B", "CH4"): ch4.result(F.EMISSIONS_GG_CH4),
        ("4B", "N2O"): n2o.result(F.EMISSIONS_GG_N2O),
    }
    return Estimate(totals, steps_of(ch4, n2o))


def _biological_ch4(inputs: Waste2006) -> Table:
    table = Table("biological_ch4")
    for row in inputs.biological_ch4:
        waste, factor = given(row.waste_gg), given(row.ef_g_ch4_per_kg)
        table.add(
            row,
            row.system,
            row.waste,
            generated_gg_ch4=equations.generated_ch4_gg(waste, factor),
            emissions_gg_ch4=equations.ch4_gg(waste, factor, given(row.recovered_gg_ch4)),
        )
    return table


def _biological_n2o(inputs: Waste2006, ch4: Table) -> Table:
    table = Table("biological_n2o")
    for row in inputs.biological_n2o:
        waste = given(row.waste_gg, ch4.first(F.WASTE_GG, row.system, row.waste))
        emissions = equations.n2o_gg(waste, given(row.ef_g_n2o_per_kg))
        table.add(row, waste_gg=waste, emissions_gg_n2o=emissions)
    return table
