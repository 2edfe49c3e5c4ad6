name: 4D2 N2O sheet 2 of 4
tab: 4D2 N2O-2
page: A2.20
table: industrial_effluent_nitrogen
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 2 of 4 Estimation of Nitrogen in Effluent from Industrial Wastewater (New)
step: STEP 1
rows:
  - follow: industrial_ch4_emissions
closing: Add as needed
labels:
  name: {heading: Type of treatment or discharge pathway, width: 44, joins: [treatment, sector]}
  sector: {heading: Sector, beside: true, from: industrial_nitrogen, open: true}
  treatment: {heading: Treatment, beside: true, from: industrial_ch4_emissions, optional: true, open: true}
columns:
  A:
    field: nitrogen_kg_per_year
    heading: Total nitrogen in industrial wastewater
    symbol: (TN_{INDi})
    unit: (kg N/year)
    printed: Sheet 1 of 4
    link: lookup(industrial_nitrogen.D, sector)
  B:
    field: load_fraction
    heading: Fraction of wastewater treated exclusively by each wastewater treatment type /{j}
    symbol: (T_{j})
    unit: (fraction)
    input: fraction
    hint: From CH4 sheet 3 of 3. You may type over it.
    offer: lookup(industrial_ch4_emissions.influent_fraction, sector, treatment)
  C:
    field: removed_fraction
    heading: Fraction of total wastewater nitrogen removed during wastewater treatment per treatment type /{j}
    symbol: (N_{REM,j})
    unit: (-)
    input: fraction
    hint: See Table 6.10c.
    default: {parameter: n_rem, by: treatment, own_range: false}
  D:
    field: effluent_kg_n_per_year
    heading: Total nitrogen in effluent
    symbol: (N_{EFFLUENT,IND})
    unit: (kg N/year)
    width: 30
    printed: D = [A x (B x (1 - C))]
    equation: "6.14"
    total: true
beside:
  key: {heading: Name that later sheets look up, joins: [sector, treatment]}
variants:
  whole:
    all: sector
    A: total(industrial_nitrogen.D)
checks:
  - rule: load-omitted
    carries: industrial_nitrogen.D
  - rule: shares-sum
    each: sector
    value: among(B, sector)
    at_most: 1
    within: 0.005
    blame: B
    say: This sector's shares sum to {value}, above 1.
