name: 4D1 N2O sheet 2 of 5
tab: 4D1 N2O-2
page: A2.15
table: protein
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 2 of 5 Estimation of Protein Consumed (New)
step: STEP 1
rows:
  - new: {"": protein_rows}
columns:
  A:
    field: supply_kg_per_person_year
    heading: Annual per capita protein supply
    symbol: (Protein_{SUPPLY})
    unit: (kg protein/person/year)
    width: 31
    input: factor
    hint: Per year, in kg. FAOSTAT gives g/person/day, so multiply it by 0.365. Sheet 1 takes the first row.
    plausible: [8, 55]
    slips: [{times: 0.365, unit: g/person/day, above: 55}]
  B:
    field: consumed_fraction
    heading: Fraction of protein consumed
    symbol: (FPC)
    unit: (fraction)
    width: 29
    input: fraction
    hint: See Table 6.10a.
    cited: {parameter: fpc}
  C:
    field: protein_kg_per_person_year
    heading: Protein consumed
    symbol: (Protein)
    unit: (kg protein/person/year)
    width: 26
    printed: C = (A x B)
    equation: 6.10a
    typed: true
    total: true
