"""Draft a map from a workbook's labels, units, years and formulas."""
