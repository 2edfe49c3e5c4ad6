like: 6-1A
name: Worksheet 6-1B
tab: 6-1B
page: Worksheet 6-1B
table: disposal_rate
header:
  Submodule: Quantity of MSW Disposed of in Solid Waste Disposal Sites Using Disposal Rate Data
  Worksheet: 6-1B (Supplemental)
columns:
  A: {width: 36}
  B:
    field: disposed_kg_per_person_day
    heading: MSW Disposal Rate to SWDSs
    width: 36
    cited: {parameter: disposal_rate_1996, by_place: true}
    plausible: [0.02, 5]
  C:
    field: waste_gg
    heading: Total Annual MSW Disposed to SWDSs
    width: 36
  D: null
  E: null
checks:
  - rule: two-estimates
    when: total(generation.E) > 0
    value: total(disposal_rate.C)
    equals: total(generation.E)
    within_part: 0.011
    blame: B
    mend: false
    live: false
    say: This sheet gives {value} Gg, and Worksheet 6-1A {limit} Gg.
