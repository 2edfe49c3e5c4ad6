name: Worksheet 6-4
tab: 6-4
page: Worksheet 6-4
table: sewage
header:
  Module: Waste
  Submodule: Indirect Nitrous Oxide Emissions from Human Sewage
  Worksheet: 6-4
  Sheet: 1 of 1
step: ""
rows:
  - new: {"": single}
columns:
  A:
    field: protein_kg_per_person_year
    heading: Per Capita Protein Consumption
    unit: (Protein in kg/person/yr)
    width: 24
    input: factor
    plausible: [8, 55]
    slips: [{times: 0.365, unit: g/person/day, above: 55}]
    hint: Per year, in kg. FAOSTAT gives g/person/day, so multiply it by 0.365.
  B:
    field: population
    heading: Population
    unit: (number)
    input: amount
    plausible: [0, 2_000_000_000]
    slips: [{times: 1000, unit: thousands}]
    hint: People, not thousands as on Worksheet 6-2.
  C:
    field: kg_n_per_kg_protein
    heading: Fraction of Nitrogen in Protein
    symbol: Frac_{NPR}
    unit: (kg N/kg protein)
    input: fraction
    default: {parameter: f_npr_1996}
    hint: The default is 0.16.
  D:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor
    symbol: EF_{6}
    unit: (kg N_{2}O-N/kg sewage-N produced)
    input: fraction
    default: {parameter: sewage_ef_1996, tier: true}
    hint: The default is 0.01.
  E:
    field: emissions_gg_n2o
    heading: Total Annual N_{2}O Emissions
    unit: (Gg N_{2}O/yr)
    width: 36
    printed: E = (A x B x C x D) x 44/28 x 10^{-6}
    total: true
checks:
  - rule: population-differs
    when: sum(sewage.B) > 0
    value: sum(sewage.B)
    at_least: sum(regions.B) * 1000
    within_part: 0.011
    blame: B
    mend: false
    say: The country has {value} people here, but Worksheet 6-2 has {limit}.
