"""Private: the forms in a workbook, and what each of their cells must hold."""
