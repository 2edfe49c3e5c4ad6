"""The 2019 wastewater method, applied to an inventory's tables.

Only listed rows count. An input that is given always wins over what would stand in for it.
"""

from ..common import other_sources
from ..common.calculation import Estimate
from . import domestic as domestic
from . import industrial as industrial
from .inputs import Wastewater2019


def estimate(inputs: Wastewater2019) -> Estimate:
    """CH4 and N2O from domestic (4D1), industrial (4D2) and other (4D3) wastewater, by step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    homes, industry = domestic.estimate(inputs), industrial.estimate(inputs)
    other = other_sources.estimate(
        "4D3", {"CH4": inputs.other_wastewater_ch4, "N2O": inputs.other_wastewater_n2o}
    )
    return Estimate(
        homes.totals | industry.totals | other.totals, homes.steps | industry.steps | other.steps
    )
