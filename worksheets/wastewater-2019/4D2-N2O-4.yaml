name: 4D2 N2O sheet 4 of 4
tab: 4D2 N2O-4
page: A2.22
table: industrial_n2o_effluent
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 4 of 4 Estimation of N_{2}O Emissions from Industrial Wastewater Effluent (New)
step: STEP 4
rows:
  - follow: industrial_effluent_nitrogen
  - new: {treatment: nitrogen_waters}
    choices: nitrogen_waters
    variant: waters
closing: Add as needed
labels:
  name: {heading: Type of treatment or discharge pathway, width: 44, joins: [treatment, sector]}
  sector: {heading: Sector, beside: true, from: industrial_effluent_nitrogen, open: true, optional: true}
  treatment: {heading: Treatment, beside: true, from: industrial_effluent_nitrogen, optional: true, open: true}
columns:
  A:
    field: effluent_kg_n_per_year
    heading: Nitrogen in effluent
    symbol: (N_{EFFLUENT,IND})
    unit: (kg N/year)
    printed: Sheet 2 of 4
    link: >-
      lookup(industrial_effluent_nitrogen.D, sector, treatment)
      * (1 - total(industrial_n2o_effluent.effluent_fraction))
    parts: true
  B:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor
    symbol: (EF_{EFFLUENT})
    unit: (kg N_{2}O-N/kg N)
    printed: See Table 6.8a
    input: fraction
    hint: See Table 6.8a.
    default: {parameter: n2o_effluent_ef, by: treatment, otherwise: discharge_aquatic_tier1, tier: true}
  C:
    heading: Conversion factor of kg N_{2}O-N into kg N_{2}O
    symbol: 44/28
    constant: 44/28
  D:
    field: emissions_kg_n2o_per_year
    heading: Total N_{2}O emissions from industrial wastewater effluent
    symbol: (N_{2}OEffluent_{IND})
    unit: (kg N_{2}O/year)
    printed: D = A x B x C
    equation: "6.12"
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
    A: total(industrial_effluent_nitrogen.D) * effluent_fraction
checks:
  - rule: effluent-omitted
    value: sum(industrial_n2o_effluent.A)
    at_least: total(industrial_effluent_nitrogen.D)
    within_part: 0.005
    blame: industrial_effluent_nitrogen.D
    factor: [n2o_effluent_ef/discharge_aquatic_tier1, 44/28]
    say: >-
      Sheet 4 of 4 takes {value} kg of the {limit} kg N in effluent. Add rows there for the rest.
      The effect is estimated with the Tier 1 factor.
  - rule: shares-sum
    value: total(industrial_n2o_effluent.effluent_fraction)
    at_most: 1
    within: 0.005
    blame: effluent_fraction
    say: The receiving waters' shares of the effluent sum to {value}, above 1.
  - rule: shares-sum
    value: sum(industrial_n2o_effluent.A)
    at_most: total(industrial_effluent_nitrogen.D)
    within_part: 0.005
    blame: A
    live: false
    say: The rows take {value} kg N, but the effluent contains only {limit} kg.
