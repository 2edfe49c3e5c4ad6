name: Worksheet 6-1A
tab: 6-1A
page: Worksheet 6-1A
spare: true
table: generation
header:
  Module: Waste
  Submodule: Quantity of MSW Disposed of in Solid Waste Disposal Sites Using Country Data
  Worksheet: 6-1A (Supplemental)
  Sheet: 1 of 1
step: ""
rows:
  - new: {"": single}
columns:
  A:
    field: population
    heading: Population whose Waste goes to SWDSs (Urban or Total)
    unit: (persons)
    width: 25
    input: amount
    plausible: [0, 2_000_000_000]
    slips: [{times: 1000, unit: thousands}]
    hint: People, not thousands or millions.
  B:
    field: waste_kg_per_person_day
    heading: MSW Generation Rate
    unit: (kg/capita/day)
    width: 25
    input: factor
    cited: {parameter: msw_generation_1996, by_place: true}
    plausible: [0.05, 5]
    slips: [{times: 0.0027397260273972603, unit: kg/capita/year, above: 20}]
    hint: Per day, in kg. See Table 6-1.
  C:
    field: generated_gg
    heading: Annual Amount of MSW Generated
    unit: (Gg MSW)
    width: 25
    printed: C = (A x B x 365)/10^{6}
    equation: "1"
  D:
    field: to_swds_fraction
    heading: Fraction of MSW Disposed to SWDSs (Urban or Total)
    width: 25
    input: fraction
    cited: {parameter: to_swds_1996, ranged: false}
    hint: See Table 6-1.
  E:
    field: waste_gg
    heading: Total Annual MSW Disposed to SWDSs
    unit: (Gg MSW)
    width: 25
    printed: E = (C x D)
    equation: "1"
