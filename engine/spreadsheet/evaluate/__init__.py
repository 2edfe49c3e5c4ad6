"""Private: a workbook's own formulas, evaluated afresh."""
