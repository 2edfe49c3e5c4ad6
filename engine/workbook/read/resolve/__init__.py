"""Give each cell that was found its expected formula, or decide that it is an input."""
