"""The table of rules, and the checks of a workbook's inputs and stored results."""
