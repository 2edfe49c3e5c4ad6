name: 4D1 N2O sheet 4 of 5
tab: 4D1 N2O-4
page: A2.17
table: n2o_plants
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 4 of 5 Estimation of N_{2}O Emissions from Domestic Wastewater Treatment Plants for each Income Group and Treatment Discharge Pathway or System (New)
step: STEP 3
rows:
  - follow: pathways
labels:
  income_group: {heading: Income group, width: 18, from: pathways, optional: true, open: true, grouped: true}
  pathway: {heading: Type of treatment or discharge pathway, width: 27, from: [nitrogen, pathways], open: true}
columns:
  A:
    field: group_fraction
    heading: Fraction of population in income group /{i} in inventory year
    symbol: (U_{i})
    unit: (fraction)
    width: 16
    input: fraction
    hint: From CH4 sheet 2. You may type over it.
    offer: >-
      lookup(pathways.served_fraction, pathway, income_group) if nitrogen_basis == "own"
      else lookup(pathways.B, pathway, income_group)
  B:
    field: utilisation_fraction
    heading: Degree of utilisation of treatment/ discharge pathway or system, /{j}, for each income group, /{i}
    symbol: (T_{ij})
    unit: (fraction)
    input: fraction
    hint: From CH4 sheet 2. You may type over it.
    offer: 1 if nitrogen_basis == "own" else lookup(pathways.C, pathway, income_group)
  C:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor for treatment/discharge pathway or system, /{j}
    symbol: (EF_{j})
    unit: (kg N_{2}O-N/kg N)
    input: fraction
    hint: See Table 6.8a. Type 0 for a pathway with no treatment.
    default: {parameter: n2o_ef, by: pathway, tier: true}
    offer: above(C, pathway)
  D:
    field: nitrogen_kg_per_year
    heading: Total nitrogen in domestic wastewater (treated)
    symbol: (TN_{DOM})
    unit: (kg N/year)
    width: 17
    printed: Sheet 1 of 5
    misprint: {printed: Sheet 1 of 4}
    link: lookup(nitrogen.G, pathway) if nitrogen_basis == "own" else total(nitrogen.G)
    confused: {with: "lookup(nitrogen.G, pathway)", rule: share-applied-twice}
  E:
    heading: Conversion factor of kg N_{2}O-N into kg N_{2}O
    symbol: 44/28
    width: 17
    constant: 44/28
  F:
    field: emissions_kg_n2o_per_year
    heading: N_{2}O emissions from domestic wastewater treatment plants in inventory year
    symbol: (N_{2}O Plants_{DOM})
    unit: (kg N_{2}O/yr)
    width: 23
    printed: F = A x B x C x D x E
    equation: "6.9"
    total: true
beside:
  nitrogen_basis:
    heading: Nitrogen to take (national, if empty)
    input: choice
    options: [national, own]
    hint: As on sheet 3 of 5.
    offer: lookup(effluent_nitrogen.nitrogen_basis, pathway)
    differs: never
    infer: {option: own, whole: A * B, by: pathway, column: D}
checks:
  - rule: share-applied-twice
    each: pathway
    when: nitrogen_basis == "own" and D > 0
    value: among(A * B, pathway)
    equals: 1
    within: 0.011
    blame: B
    say: The pathway's own nitrogen is multiplied by shares that sum to {value}, not 1.
  - rule: shares-sum
    when: total(nitrogen.G) > 0
    value: sum(n2o_plants.A * n2o_plants.B * n2o_plants.D) / total(nitrogen.G)
    at_most: 1
    within: 0.011
    blame: B
    say: The shares U x T take {value} times the nitrogen.
  - {rule: load-omitted, carries: pathways.E, factor: C, size: B * C * total(nitrogen.G) * (44 / 28)}
