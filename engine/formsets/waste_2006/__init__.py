"""Biological treatment, burning and wastewater by the 2006 Guidelines: `waste-2006`."""
