name: 4D2 N2O sheet 3 of 4
tab: 4D2 N2O-3
page: A2.21
table: industrial_n2o_plants
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 3 of 4 Estimation of N_{2}O Emissions from Industrial Wastewater Treatment Plants (New)
step: STEP 3
rows:
  - follow: industrial_effluent_nitrogen
closing: Add as needed
labels:
  name: {heading: Type of treatment, width: 44, joins: [treatment, sector], plain: true}
  sector: {heading: Sector, beside: true, from: industrial_nitrogen, open: true}
  treatment: {heading: Treatment, beside: true, from: industrial_effluent_nitrogen, optional: true, open: true}
columns:
  A:
    field: load_fraction
    heading: Degree of utilisation of treatment/discharge pathway or system, /{j}, for each industry, /{i}
    symbol: (T_{i.j})
    unit: (fraction)
    input: fraction
    hint: From sheet 2 of 4. You may type over it.
    offer: lookup(industrial_effluent_nitrogen.B, sector, treatment)
  B:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor for treatment/discharge pathway or system, /{j}
    symbol: (EF_{j})
    unit: (kg N_{2}O-N/kg N)
    input: fraction
    hint: See Table 6.8a. Type 0 for a pathway with no treatment.
    default: {parameter: n2o_ef, by: treatment, tier: true}
  C:
    field: nitrogen_kg_per_year
    heading: Nitrogen in wastewater from industry, /{i} (treated)
    symbol: (TN_{INDi})
    unit: (kg N/year)
    printed: Sheet 1 of 4
    link: lookup(industrial_nitrogen.D, sector)
  D:
    heading: Conversion factor of kg N_{2}O-N into kg N_{2}O
    symbol: 44/28
    constant: 44/28
  E:
    field: emissions_kg_n2o_per_year
    heading: N_{2}O emissions from industrial wastewater treatment plants in inventory year
    symbol: (N_{2}O Plants_{IND})
    unit: (kg N_{2}O/year)
    printed: E = (A x B x C x D)
    equation: "6.11"
    total: true
variants:
  whole:
    all: sector
    C: total(industrial_nitrogen.D)
checks:
  - rule: shares-sum
    each: sector
    value: among(A, sector)
    at_most: 1
    within: 0.005
    blame: A
    say: This sector's shares sum to {value}, above 1.
  - {rule: load-omitted, carries: industrial_effluent_nitrogen.A, factor: B, size: A * B * (44 / 28)}
