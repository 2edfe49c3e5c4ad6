"""The landfill forms: the product's `own` workbook, and the IPCC's `waste_model`."""
