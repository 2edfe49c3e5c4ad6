"""Sources that Volume 5 has no method for: 2006 Guidelines, Volume 1, section 1.2."""

from ..core.notation import Amount
from .wastewater_2019 import KG_PER_GG


def emissions_gg(activity_units: Amount, ef_kg_per_unit: Amount) -> Amount:
    """Emissions as activity data times an emission factor: the Guidelines' basic equation."""
    return activity_units * ef_kg_per_unit / KG_PER_GG
