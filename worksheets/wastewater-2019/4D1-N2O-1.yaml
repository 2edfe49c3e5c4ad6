name: 4D1 N2O sheet 1 of 5
tab: 4D1 N2O-1
page: A2.14
table: nitrogen
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 1 of 5 Estimation of Nitrogen in Domestic Wastewater (New)
step: STEP 1
rows:
  - follow: pathways
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge pathway, from: pathways, open: true}
columns:
  A:
    field: population
    heading: Population served by the treatment pathway, /{j}
    symbol: (P_{treatment})
    unit: (people/year)
    width: 16
    input: amount
    hint: The population times the pathway's share, from the CH4 sheets. You may type over it.
    offer: total(regions.people) * lookup(pathways.pathway_fraction, pathway)
    shared_again: true
    plausible: [0, 2_000_000_000]
  B:
    field: protein_kg_per_person_year
    heading: Per capita protein consumption
    symbol: (Protein)
    unit: (kg/person/ year)
    width: 16
    link: lookup(protein.C)
    blend: true
    plausible: [8, 50]
    slips: [{times: 0.365, unit: g/person/day, above: 50}]
  C:
    field: kg_n_per_kg_protein
    heading: Fraction of nitrogen in protein
    symbol: (F_{NPR})
    unit: (kg N/kg protein)
    width: 16
    input: fraction
    hint: See Table 6.11.
    default: {parameter: f_npr}
    offer: above(C)
  D:
    field: household_factor
    heading: Additional nitrogen from household products^{1}
    symbol: N_{HH}
    unit: (fraction)
    width: 16
    input: multiplier
    hint: A multiplier, such as 1.1. See Table 6.10a.
    default: {parameter: n_hh}
    offer: above(D)
    differs: never
  E:
    field: non_consumed_factor
    heading: Fraction of non-consumed protein
    misprint:
      heading: Fraction of non-consumed protein and additional nitrogen from household products
    symbol: (F_{NON-CON})
    unit: (-)
    width: 16
    input: multiplier
    hint: A multiplier. 1 where food waste goes with solid waste; otherwise see Table 6.10a.
    cited: {parameter: f_non_con}
    offer: above(E)
    differs: never
  F:
    field: industrial_factor
    heading: Fraction of industrial and commercial co-discharged protein
    symbol: (F_{IND-COM})
    unit: (-)
    width: 16
    input: multiplier
    hint: A multiplier. 1.25 for centralised treatment, and 1 (never 0) for other pathways.
    default: {parameter: f_ind_com, by: pathway}
  G:
    field: nitrogen_kg_per_year
    heading: Total nitrogen in domestic wastewater (treated) by treatment pathway
    symbol: (TN_{DOM_j})
    unit: (kg N/year)
    width: 28
    printed: G = (A x B x C x D x E x F)
    equation: "6.10"
    total: true
footnotes:
  - ^{1} Default value is 1.1.
checks:
  - rule: population-differs
    when: total(regions.people) > 0 and sum(nitrogen.A) > 0
    value: sum(nitrogen.A)
    equals: total(regions.people)
    within_part: 0.011
    blame: A
    say: The pathways here serve {value} people, and the CH4 sheets have {limit}.
  - rule: population-differs
    severity: error
    when: total(regions.people) > 0
    value: sum(nitrogen.A)
    at_most: total(regions.people)
    within_part: 0.5
    blame: A
    live: false
    say: The pathways here serve {value} people, but the country has only {limit}.
