name: Worksheet 6-2, sheet 1 of 4
tab: 6-2 sheet 1
page: Worksheet 6-2
table: regions
header:
  Module: Waste
  Submodule: Methane Emissions from Domestic and Commercial Wastewater and Sludge
  Worksheet: 6-2
  Sheet: 1 of 4 Estimation of Organic Wastewater and Sludge
step: STEP 1
rows:
  - new: {region: regions}
labels:
  region: {letter: A, heading: Region or City, width: 24, plain: true, hint: "Type a name, or that of the country."}
columns:
  B:
    field: population_thousands
    heading: Population
    unit: (1,000 persons)
    width: 16
    input: amount
    plausible: [0, 2_000_000]
    slips: [{times: 0.001, unit: people, above: 2_000_000}]
    hint: In thousands.
  C:
    field: bod_kg_per_1000_persons_year
    heading: Degradable Organic Component
    unit: (kg BOD/1000 persons/yr)
    input: factor
    cited: {parameter: bod_1996}
    slips: [{times: 365, unit: g/person/day}]
    hint: For 1,000 people, such as 14,600. See Table 6-5.
  D:
    field: sludge_fraction
    heading: Fraction of Degradable Organic Component Removed as Sludge
    input: fraction
    optional: true
    default: {parameter: sludge_fraction_1996, ranged: false}
    hint: The default is 0.
  E:
    field: wastewater_kg_bod_per_year
    heading: Total Domestic/Commercial Organic Wastewater
    unit: (kg BOD/yr)
    width: 24
    printed: E = [B x C x (1-D)]
    total: true
  F:
    field: sludge_kg_bod_per_year
    heading: Total Domestic/Commercial Organic Sludge
    unit: (kg BOD/yr)
    width: 24
    printed: F = (B x C x D)
    total: true
outcome: E
