name: 4D1 CH4 sheet 2 of 8
tab: 4D1 CH4-2
page: A2.4
table: pathways
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 2 of 8 Estimation of Total Organics in Domestic Wastewater by Treatment Discharge Pathway or System (New)
step: STEP 1
rows:
  - new: {pathway: pathways, income_group: income_groups}
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge pathway, width: 27, choices: pathways, grouped: true}
  income_group: {heading: Income group, width: 19}
columns:
  A:
    field: national_organics_kg_bod_per_year
    heading: Organically degradable material in wastewater
    symbol: (TOW)
    unit: (kg BOD/yr)
    printed: Sheet 1 of 8
    link: total(regions.C)
  B:
    field: group_fraction
    heading: Fraction of population income group /{i} in inventory year
    symbol: (U_{i})
    unit: (fraction)
    input: fraction
    hint: Type it once for each income group. The groups must sum to 1. See Table 6.5.
    cited: {parameter: group_fraction, ranged: false}
    offer: above(B, income_group)
    differs: error
  C:
    field: utilisation_fraction
    heading: Degree of utilization of treatment/ discharge pathway or system, /{j}, for each income group /{i}
    symbol: (T_{ij})
    unit: (fraction)
    input: fraction
    hint: Within each income group, the pathways must sum to 1. See Table 6.5.
    cited: {parameter: utilisation, ranged: false}
  D:
    field: industrial_bod_factor
    heading: Correction factor for industrial BOD discharged in sewers
    symbol: (I_{j})^{1}
    input: multiplier
    hint: 1.25 where wastewater is collected, and 1 where it is not.
    default: {parameter: industrial_bod_factor, by: pathway}
    offer: above(D, pathway)
  E:
    field: organics_kg_bod_per_year
    heading: Total organics in wastewater by income group and pathway
    symbol: (TOW_{ij})
    unit: (kg BOD/yr)
    width: 24
    printed: E = A x B x C x D
    equation: 6.3a
    total: true
beside:
  pathway_organics_kg_bod_per_year:
    heading: Organics in the pathway, all groups
    symbol: (TOW_{j})
    unit: (kg BOD/yr)
    formula: among(E, pathway)
    equation: 6.3a
  pathway_fraction:
    heading: Share of all people that the pathway serves
    symbol: (T_{j})
    unit: (fraction)
    formula: among(B * C, pathway)
  served_fraction:
    heading: The group's part of those people
    unit: (fraction)
    formula: part(B * C, pathway_fraction)
  group_once:
    heading: Each income group, once
    symbol: (U_{i})
    unit: (fraction)
    formula: once(B, income_group)
    total: true
  key: {heading: Name that later sheets look up, joins: [pathway, income_group]}
footnotes:
  - >-
    ^{1} Correction factor for additional industrial BOD discharged into sewers (for collected the
    default is 1.25, for uncollected the default is 1.00) (see page 6.22 of the /{2019 Refinement}).
checks:
  - rule: shares-sum
    value: total(pathways.group_once)
    equals: 1
    within: 0.005
    blame: B
    say: The income groups' shares U sum to {value}, not 1.
  - rule: shares-sum
    each: income_group
    when: B > 0
    value: among(C, income_group)
    equals: 1
    within: 0.005
    blame: C
    say: The pathways' shares T in this income group sum to {value}, not 1.
