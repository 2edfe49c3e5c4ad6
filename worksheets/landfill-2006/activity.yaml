name: MSW activity
tab: Activity
page: After the IPCC Waste Model
table: activity
header:
  Sector: Waste
  Category: Solid Waste Disposal, by the $guidelines
  Category Code: 4A
  Sheet: MSW activity data
step: STEP 3
rows:
  - years: true
columns:
  A:
    field: population_millions
    heading: Population^{1}
    unit: millions
    width: 13
    input: amount
    plausible: [0, 2000]
    steady: 1.33
    slips: [{times: 1.0e-6, unit: people, above: 2000000}, {times: 0.001, unit: thousands, above: 2000}]
    hint: In millions. Give it for every year.
  B:
    field: waste_kg_per_person_year
    heading: Waste per capita
    unit: kg/cap/yr
    width: 13
    input: factor
    carried: true
    cited: {parameter: msw_generation$of_edition, times: 1000, tier: true, by_place: true, by_year: generation, also: [country_msw_generation]}
    slips: [{times: 365, unit: kg/cap/day}]
    hint: Per year, in kg. Later years keep this value until you type another.
  C:
    field: waste_gg
    heading: Total MSW
    unit: Gg
    width: 13
    printed: C = A x B
    offer: A * B
    input: amount
    tier: true
    plausible: [0, 1000000]
    steady: 5
    slips: [{times: 0.001, unit: tonnes, above: 1000000}]
    hint: Type over it if the amount is known.
  D:
    field: to_swds_fraction
    heading: Part sent to SWDS
    unit: fraction
    width: 12
    input: fraction
    carried: true
    cited: {parameter: to_swds_2006, ranged: false, by_year: disposal}
    hint: The share that goes to solid waste disposal sites, including dumps. Later years keep this value until you type another.
  E: &component
    field: food_fraction
    heading: Food
    unit: fraction
    width: 10
    input: fraction
    optional: true
    carried: true
    group: Composition
    cited: {parameter: food_share, ranged: false, also: [food_share_2006, country_food_share]}
    hint: The share of the wet waste that goes to disposal sites (SWDS). Later years keep this value until you type another.
  F: {<<: *component, field: garden_fraction, heading: Garden, cited: {parameter: garden_share, ranged: false, also: [garden_share_2006, country_garden_share]}}
  G: {<<: *component, field: paper_fraction, heading: Paper, cited: {parameter: paper_share, ranged: false, also: [paper_share_2006, country_paper_share]}}
  H: {<<: *component, field: wood_fraction, heading: Wood, cited: {parameter: wood_share, ranged: false, also: [wood_share_2006, country_wood_share]}}
  I: {<<: *component, field: textiles_fraction, heading: Textile, cited: {parameter: textiles_share, ranged: false, also: [textiles_share_2006, country_textiles_share]}}
  J: {<<: *component, field: nappies_fraction, heading: Nappies, cited: {parameter: nappies_share, ranged: false, also: [nappies_share_2006, country_nappies_share]}}
  K: {<<: *component, field: inert_fraction, heading: "Plastics, other inert", cited: null}
  L:
    heading: Total of the composition
    unit: (= 1)
    width: 14
    printed: L = E + ... + K
    formula: E + F + G + H + I + J + K
    information: true
footnotes:
  - ^{1} The people to whom the waste per capita applies. For most developing countries the IPCC's rates are for the urban population only.
checks:
  - rule: composition-sum
    each: row
    value: L
    equals: 1
    within: 0.005
    blame: L
    say: The composition sums to {value}, not 1.
