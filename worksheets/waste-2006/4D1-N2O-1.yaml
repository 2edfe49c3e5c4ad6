name: 4D1 N2O sheet 1 of 2
tab: 4D1 N2O-1
page: A1.19
table: nitrogen
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 1 of 2 Estimation of nitrogen in effluent
step: ""
rows:
  - new: {"": single}
columns:
  A:
    field: population
    heading: Population
    symbol: (P)
    unit: (people)
    width: 17
    input: amount
    offer: total(regions.people)
    plausible: [0, 2_000_000_000]
    slips: [{times: 1000, unit: thousands}]
    hint: From the CH4 sheets. You may type over it.
  B:
    field: protein_kg_per_person_year
    heading: Per capita protein consumption
    symbol: (Protein)
    unit: (kg/person/ year)
    width: 16
    input: factor
    plausible: [8, 55]
    slips: [{times: 0.365, unit: g/person/day, above: 55}]
    hint: Per year, in kg. FAOSTAT gives g/person/day, so multiply it by 0.365.
  C:
    field: kg_n_per_kg_protein
    heading: Fraction of nitrogen in protein
    symbol: (F_{NPR})
    unit: (kg N/kg protein)
    width: 16
    input: fraction
    hint: See Table 6.11.
    default: {parameter: f_npr_2006}
  D:
    field: non_consumed_factor
    heading: Fraction of non-consumption protein
    symbol: (F_{NON-CON})
    unit: (-)
    width: 17
    input: multiplier
    hint: A multiplier. 1.1 without garbage disposals, and 1.4 with them.
    cited: {parameter: f_non_con_2006}
  E:
    field: industrial_factor
    heading: Fraction of industrial and commercial co-discharged protein
    symbol: (F_{IND-COM})
    unit: (-)
    width: 16
    input: multiplier
    hint: A multiplier. See Table 6.11.
    default: {parameter: f_ind_com_2006}
  F:
    field: sludge_kg_n_per_year
    heading: Nitrogen removed with sludge (default is zero)
    symbol: (N_{SLUDGE})
    unit: (kg)
    width: 16
    input: amount
    optional: true
    hint: The nitrogen in the sludge, in kg a year.
  H:
    field: effluent_kg_n_per_year
    heading: Total nitrogen in effluent
    symbol: (N_{EFFLUENT})
    unit: (kg N/year)
    misprint: {unit: kg N/year)}
    width: 30
    printed: H = (A x B x C x D x E) – F
    equation: "6.8"
    typed: true
    total: true
beside:
  gross_kg_n_per_year:
    heading: Nitrogen before sludge, where it is worked out
    unit: (kg N/year)
    formula: A * B * C * D * E
    total: true
checks:
  - rule: sludge-above-load
    each: row
    value: F
    at_most: gross_kg_n_per_year
    blame: F
    say: Sludge removes {value} kg N from only {limit} kg, so emissions are negative.
  - rule: population-differs
    when: total(regions.people) > 0 and sum(nitrogen.A) > 0
    value: sum(nitrogen.A)
    equals: total(regions.people)
    within_part: 0.011
    blame: A
    say: This sheet has {value} people, and the CH4 sheets have {limit}.
