"""Where things stand in a sector workbook, and the formulas that follow from that."""
