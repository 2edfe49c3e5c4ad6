name: 4D1 CH4 sheet 1 of 8
tab: 4D1 CH4-1
page: A2.3
table: regions
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 1 of 8 Estimation of Total Organically Degradable Material in Domestic Wastewater (Updated)
step: STEP 1
rows:
  - new: {region: regions}
labels:
  region: {heading: Region or City, width: 32, optional: true}
columns:
  A:
    field: population
    heading: Population
    symbol: (P)
    unit: cap
    width: 25
    input: amount
    hint: People, not thousands or millions.
    plausible: [0, 2_000_000_000]
    slips: [{times: 1000, unit: thousands}]
  B:
    field: bod_kg_per_person_year
    heading: Degradable organic component
    symbol: (BOD)
    unit: (kg BOD/cap/yr) ^{1}
    width: 32
    input: factor
    hint: Per year, in kg. Table 6.4 is in g/person/day, so multiply it by 0.365.
    cited: {parameter: bod, times: 0.365}
    # No default of Table 6.4 reaches 33.5 kg a year.
    slips: [{times: 0.365, unit: g/person/day, above: 33.5}]
  C:
    field: organics_kg_bod_per_year
    heading: Organically degradable material in wastewater
    symbol: (TOW)
    unit: (kg BOD/yr)
    width: 35
    printed: C = A x B
    equation: "6.3"
    typed: true
    total: true
beside:
  people:
    heading: Total population, for the N_{2}O sheets
    unit: cap
    sums: A
footnotes:
  - ^{1} g BOD/cap/day x 0.001 x 365 = kg BOD/cap/yr
