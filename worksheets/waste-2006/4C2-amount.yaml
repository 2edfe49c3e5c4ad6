name: 4C2 sheet of amounts
tab: 4C2 amount
page: A1.6
table: open_burning_amount
header:
  Sector: Waste
  Category: Open Burning of Waste
  Category Code: 4C2
  Sheet: 1 of 1 Estimation of total amount of waste open-burned
step: STEP 1
rows:
  - new: {region: regions}
closing: Sum of regions, cities, etc. (Total amount of MSW open-burned in the country)
labels:
  region: {heading: "Region, city, etc.", width: 27, optional: true}
columns:
  A:
    field: population
    heading: Population
    symbol: P
    unit: (Capita)
    width: 16
    input: amount
    hint: People, not thousands or millions.
    plausible: [0, 2_000_000_000]
    slips: [{times: 1000, unit: thousands}]
  B:
    field: burning_fraction
    heading: Fraction of Population Burning Waste
    symbol: P_{frac}
    unit: (fraction)
    width: 18
    input: fraction
    hint: The share of people whose waste is not collected, or goes to dumps that burn.
  C:
    field: waste_kg_per_person_day
    heading: Per Capita Waste Generation
    symbol: MSW_{P}
    unit: (kg waste/capita/day)
    input: factor
    hint: Per day, in kg. Table 2.1 is in tonnes a year, so divide it by 0.365.
    plausible: [0.05, 5]
    slips: [{times: 0.0027397260273972603, unit: kg/capita/year, above: 20}]
  D:
    field: burned_fraction
    heading: Fraction of the waste amount burned relative to the total amount of waste treated
    symbol: B_{frac} ^{1}
    unit: (fraction)
    input: fraction
    hint: 1 if all of it burns. The example of Box 5.1 has 0.6.
    cited: {parameter: burned_fraction, ranged: false}
  E: {heading: Number of days by year 365, unit: (day), width: 15, constant: 365}
  F:
    field: waste_gg
    heading: Total Amount of MSW Open-burned
    symbol: MSW_{B}
    unit: (Gg/yr)
    width: 29
    printed: F = A x B x C x D x E x 10^{-6}
    equation: "5.7"
    typed: true
    total: true
footnotes:
  - >-
    ^{1} When all the amount of waste is burned B_{frac} could be considered equal 1. When a
    substantial quantity of waste in open dumps is burned, a relatively large part of waste is left
    unburned. In this situation, B_{frac} should be estimated using survey or research data available
    or expert judgement.
