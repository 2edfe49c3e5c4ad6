name: 4D1 CH4 sheet 4 of 8
tab: 4D1 CH4-4
page: A2.6
table: septic_sludge
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 4 of 8 Estimation of Organic Component Removed as Sludge from Septic Systems (New)
step: STEP 1A
rows:
  - new: {pathway: sludge_pathways}
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge, from: pathways}
columns:
  A:
    field: organics_kg_bod_per_year
    heading: Total organics in septic systems
    symbol: (TOW_{septic})
    unit: (kg BOD/yr)
    printed: Sheet 2 of 8
    link: lookup(pathways.pathway_organics_kg_bod_per_year, pathway)
    parts: true
  B:
    field: desludged_fraction
    heading: Fraction of population managing their septic tank in compliance^{1}
    symbol: (F)
    unit: (fraction)
    input: fraction
    hint: The share of people whose tank is emptied as instructed.
    default: {parameter: septic_desludged}
  C:
    field: removed_fraction
    heading: Fraction of organics removed in sludge^{2}
    misprint: {heading: "Faction of organics removed in sludge^{2}"}
    symbol: (0.5)
    unit: (fraction)
    input: fraction
    hint: The share of organics that leaves a tank that is emptied as instructed.
    default: {parameter: septic_removed}
  D:
    field: sludge_kg_bod_per_year
    heading: Organic component removed as sludge
    symbol: (S_{septic})
    unit: (kg BOD/yr)
    printed: D = A x B x C
    equation: 6.3c
    total: true
footnotes:
  - ^{1} Default value is 0.5.
  - ^{2} Default value is 0.5.
