"""Wastewater by the 2019 Refinement: `wastewater-2019`."""
