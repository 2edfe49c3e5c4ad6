name: 4D2 CH4 sheet 2 of 3
tab: 4D2 CH4-2
page: A2.12
table: industrial_ch4_factors
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 2 of 3 Estimation of CH_{4} Emission Factor for Industrial Wastewater
step: STEP 2
rows:
  - new: {treatment: treatments}
closing: add as needed
labels:
  treatment: {heading: Type of treatment or discharge, width: 34, choices: industrial_treatments, plain: true}
columns:
  A:
    field: bo_kg_ch4_per_kg_cod
    heading: Maximum Methane Producing Capacity
    symbol: (B_{0})
    unit: (kg CH_{4}/kg COD)
    width: 24
    input: factor
    hint: Per kg of COD, not of BOD.
    default: {parameter: bo_cod, tier: true}
    mistaken_for: bo_bod
  B:
    field: mcf_fraction
    heading: Methane Correction Factor for the Treatment System
    symbol: (MCF_{j})
    width: 31
    input: fraction
    hint: See Table 6.8.
    default: {parameter: industrial_mcf, by: treatment, tier: true}
  C:
    field: ef_kg_ch4_per_kg_cod
    heading: Emission Factor
    symbol: (EF_{j})
    unit: (kg CH_{4}/kg COD)
    width: 24
    printed: C = A x B
    equation: "6.5"
    typed: true
    cited: {parameter: industrial_ef_cod, tier: true}
    published: {typed: 0.028, computed: 0.0275, table: Table 6.8}
