"""Other wastewater (4D3) and other waste (4E), for which Volume 5 has no equation or default."""

from ..core.notation import Amount
from .wastewater_2019 import KG_PER_GG


def emissions_gg(activity_units: Amount, ef_kg_per_unit: Amount) -> Amount:
    """Emissions as activity data times the country's own emission factor."""
    return activity_units * ef_kg_per_unit / KG_PER_GG
