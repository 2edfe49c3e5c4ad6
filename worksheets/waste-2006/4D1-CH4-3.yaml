name: 4D1 CH4 sheet 3 of 3
tab: 4D1 CH4-3
page: A1.15
table: ch4_emissions
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 3 of 3 Estimation of CH_{4} emissions from Domestic Wastewater
step: STEP 3
rows:
  - new: {income_group: income_groups}
    follow: ch4_factors
labels:
  income_group: {heading: Income group, width: 18, optional: true, grouped: true}
  pathway: {heading: Type of treatment or discharge pathway, width: 26, from: ch4_factors, open: true}
columns:
  A:
    field: group_fraction
    heading: Fraction of population income group
    symbol: (U_{i})
    unit: (fraction)
    width: 13
    input: fraction
    hint: Type it once for each income group. The groups must sum to 1. See Table 6.5.
    cited: {parameter: group_fraction_2006, ranged: false}
    offer: above(A, income_group)
    differs: error
  B:
    field: utilisation_fraction
    heading: Degree of utilization
    symbol: (T_{ij})
    unit: (fraction)
    width: 11
    input: fraction
    hint: Within each income group, the pathways must sum to 1. See Table 6.5.
    cited: {parameter: utilisation_2006, ranged: false}
  C:
    field: ef_kg_ch4_per_kg_bod
    heading: Emission Factor
    symbol: (EF_{j})
    unit: (kg CH_{4}/kg BOD)
    width: 13
    printed: Sheet 2 of 3
    link: lookup(ch4_factors.C, pathway)
    tier: true
    plausible: [0, 0.8]
  D:
    field: national_organics_kg_bod_per_year
    heading: Organically degradable material in wastewater
    symbol: (TOW)
    unit: (kg BOD/yr)
    width: 18
    printed: Sheet 1 of 3
    link: total(regions.D)
  E:
    field: national_sludge_kg_bod_per_year
    heading: Sludge removed
    symbol: (S)
    unit: (kg BOD/yr)
    width: 14
    input: amount
    optional: true
    offer: above(E)
    differs: never
    hint: The organics in all the country's sludge. Type it once, on the first row.
  F:
    field: recovered_kg_ch4_per_year
    heading: Methane recovered and flared
    symbol: (R)
    unit: (kg CH_{4}/yr)
    width: 14
    input: amount
    optional: true
    plausible: [10, 10_000_000_000]
    hint: From this row's wastewater only, and not the national figure.
  G:
    field: emissions_kg_ch4_per_year
    heading: Net methane emissions
    symbol: (CH_{4})
    unit: (kg CH_{4}/yr)
    width: 29
    printed: G = [(A x B x C) x (D - E)] - F
    equation: "6.1"
    total: true
beside:
  flared_kg_ch4_per_year: &recovered
    heading: Of F, flared
    unit: (kg CH_{4}/yr)
    input: amount
    optional: true
    hint: Optional. Flared and used for energy must sum to column F.
  energy_kg_ch4_per_year: {<<: *recovered, heading: "Of F, used for energy"}
  group_once:
    heading: Each income group, once
    symbol: (U_{i})
    unit: (fraction)
    formula: once(A, income_group)
    total: true
checks:
  - rule: shares-sum
    value: total(ch4_emissions.group_once)
    equals: 1
    within: 0.005
    blame: A
    say: The income groups' shares U sum to {value}, not 1.
  - rule: shares-sum
    each: income_group
    when: A > 0
    value: among(B, income_group)
    equals: 1
    within: 0.005
    blame: B
    say: The pathways' shares T in this income group sum to {value}, not 1.
  - {rule: recovery-repeated, distinct: F}
  - rule: sludge-not-national
    each: row
    value: E + 0
    equals: above(E) + 0
    within_part: 0.005
    blame: E
    live: false
    say: It is {value}, but the first row has {limit}.
  - rule: sludge-above-load
    each: row
    value: E
    at_most: D
    blame: E
    say: Sludge removes {value} kg from a load of only {limit} kg, so emissions are negative.
  - rule: recovery-above-generation
    each: row
    value: F
    at_most: A * B * C * (D - E)
    blame: F
    say: Recovery is {value} kg, but this row generates only {limit} kg, so its emissions are negative.
  - rule: recovery-split
    each: row
    value: flared_kg_ch4_per_year + energy_kg_ch4_per_year
    equals: F + 0
    within: 0.5
    blame: flared_kg_ch4_per_year
    mend: false
    say: Flared and used for energy sum to {value} kg, but column F has {limit} kg.
