"""The 2019 wastewater method, applied to an inventory's tables.

Only listed rows count. An input that is given always wins over what would stand in for it.
"""

from ..common.calculation import Estimate
from . import domestic as domestic
from . import industrial as industrial
from .inputs import Wastewater2019


def estimate(inputs: Wastewater2019) -> Estimate:
    """CH4 and N2O from domestic (4D1) and industrial (4D2) wastewater, with every step.

    Any input may be a numpy array, which makes an array of each figure that depends on it.
    """
    homes, industry = domestic.estimate(inputs), industrial.estimate(inputs)
    return Estimate(homes.totals | industry.totals, homes.steps | industry.steps)
