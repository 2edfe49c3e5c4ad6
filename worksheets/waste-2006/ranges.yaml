like: ../wastewater-2019/ranges
header:
  Category: Biological treatment, burning and wastewater, by the 2006 Guidelines
  Category Code: 4B to 4D
  Sheet: Supplement S2 Country-specific Uncertainty Ranges
