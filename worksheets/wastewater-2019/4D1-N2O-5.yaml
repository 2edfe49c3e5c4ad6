name: 4D1 N2O sheet 5 of 5
tab: 4D1 N2O-5
page: A2.18
table: n2o_effluent
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 5 of 5 Estimation of N_{2}O Emissions from Domestic Wastewater Effluent (New)
step: STEP 4
rows:
  - follow: effluent_nitrogen
  - new: {pathway: nitrogen_waters}
    choices: nitrogen_waters
    variant: waters
labels:
  pathway: {heading: Type of treatment or discharge pathway, from: effluent_nitrogen, open: true}
columns:
  A:
    field: effluent_kg_n_per_year
    heading: Nitrogen in effluent
    symbol: (N_{EFFLUENT,DOM})
    unit: (kg N/year)
    printed: Sheet 3 of 5
    link: lookup(effluent_nitrogen.D, pathway) * (1 - total(n2o_effluent.effluent_fraction))
    parts: true
  B:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor
    symbol: (EF_{EFFLUENT})
    unit: (kg N_{2}O-N/kg N)
    printed: See Table 6.8a (New)
    input: fraction
    hint: See Table 6.8a.
    default: {parameter: n2o_effluent_ef, by: pathway, otherwise: discharge_aquatic_tier1, tier: true}
  C:
    heading: Conversion factor of kg N_{2}O-N into kg N_{2}O
    symbol: 44/28
    constant: 44/28
  D:
    field: emissions_kg_n2o_per_year
    heading: Total N_{2}O emissions
    unit: (kg N_{2}O/year)
    printed: D = A x B x C
    equation: "6.7"
    total: true
beside:
  effluent_fraction:
    heading: Share of all effluent that goes to these waters
    unit: (fraction)
    input: fraction
    hint: Only for waters that have their own emission factor. The rest of the effluent stays in the rows above.
    total: true
variants:
  waters:
    given: effluent_fraction
    A: total(effluent_nitrogen.D) * effluent_fraction
checks:
  - rule: effluent-omitted
    value: sum(n2o_effluent.A)
    at_least: total(effluent_nitrogen.D)
    within_part: 0.005
    blame: effluent_nitrogen.D
    factor: [n2o_effluent_ef/discharge_aquatic_tier1, 44/28]
    say: >-
      Sheet 5 of 5 takes {value} kg of the {limit} kg N in effluent. Add rows there for the rest.
      The effect is estimated with the Tier 1 factor.
  - rule: shares-sum
    value: total(n2o_effluent.effluent_fraction)
    at_most: 1
    within: 0.005
    blame: effluent_fraction
    say: The receiving waters' shares of the effluent sum to {value}, above 1.
  - rule: shares-sum
    value: sum(n2o_effluent.A)
    at_most: total(effluent_nitrogen.D)
    within_part: 0.005
    blame: A
    live: false
    say: The rows take {value} kg N, but the effluent contains only {limit} kg.
