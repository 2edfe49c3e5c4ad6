name: 4D1 CH4 sheet 3 of 8
tab: 4D1 CH4-3
page: A2.5
table: aerobic_sludge
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 3 of 8 Estimation of Organic Component Removed as Sludge from Aerobic Treatment Plants (New)
step: STEP 1A
rows:
  - new: {pathway: sludge_pathways}
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge, from: pathways, repeats: true}
columns:
  A:
    field: sludge_tonnes_per_year
    heading: Amount of sludge removed from wastewater treatment
    symbol: (S_{mass})
    unit: (tonnes sludge/yr)
    width: 26
    input: amount
    hint: Raw sludge, as tonnes of dry mass.
  B:
    field: kg_bod_per_kg_sludge
    heading: Sludge factor^{1}
    symbol: (K_{rem})
    unit: (kg BOD/kg sludge)
    width: 26
    input: factor
    hint: See Table 6.6a.
    default: {parameter: k_rem, by: pathway}
  C:
    heading: Conversion factor of tonnes into kg
    symbol: "1000"
    width: 26
    constant: 1000
  D:
    field: sludge_kg_bod_per_year
    heading: Organic component removed as sludge
    symbol: (S_{aerobic})
    unit: (kg BOD/yr)
    width: 26
    printed: D = A x B x C
    equation: 6.3b
    typed: true
    total: true
footnotes:
  - ^{1} See Table 6.6a for default values.
