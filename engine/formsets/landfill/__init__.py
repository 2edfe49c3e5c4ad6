"""Solid waste disposal (4A) by first-order decay: `landfill-2006` and `landfill-2019`."""
