"""Audit a sector workbook: each year as usual, and then what only such a workbook has."""
