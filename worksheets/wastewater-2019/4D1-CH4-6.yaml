name: 4D1 CH4 sheet 6 of 8
tab: 4D1 CH4-6
page: A2.8
table: ch4_factors
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 6 of 8 Estimation of CH_{4} Emission Factor for Domestic Wastewater
step: STEP 2
rows:
  - follow: pathways
  - new: {pathway: receiving_waters}
    choices: receiving_waters
closing: Add as needed
labels:
  pathway: {heading: Type of treatment or discharge, width: 34, from: pathways, open: true}
columns:
  A:
    field: bo_kg_ch4_per_kg_bod
    heading: Maximum methane producing capacity
    symbol: (B_{o})
    unit: (kg CH_{4}/kgBOD)
    width: 27
    input: factor
    hint: Per kg of BOD, not of COD. See Table 6.2.
    default: {parameter: bo_bod, tier: true}
    mistaken_for: bo_cod
  B:
    field: mcf_fraction
    heading: Methane correction factor for each treatment system
    symbol: (MCF_{j})
    width: 27
    input: fraction
    hint: See Table 6.3.
    default: {parameter: domestic_mcf, by: pathway, tier: true}
  C:
    field: ef_kg_ch4_per_kg_bod
    heading: Emission factor
    symbol: (EF_{j})
    unit: (kg CH_{4}/kg BOD)
    width: 27
    printed: C = A x B
    equation: "6.2"
    typed: true
    cited: {parameter: domestic_ef_bod, tier: true}
    published: {typed: 0.068, computed: 0.066, table: Table 6.3}
