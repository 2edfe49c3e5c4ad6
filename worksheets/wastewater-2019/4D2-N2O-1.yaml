name: 4D2 N2O sheet 1 of 4
tab: 4D2 N2O-1
page: A2.19
table: industrial_nitrogen
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 1 of 4 Estimation of Nitrogen in Industrial Wastewater (New)
step: STEP 1
rows:
  - follow: industries
closing: Add as needed
labels:
  sector: {heading: Industry Sectors, from: industries, open: true}
columns:
  A:
    field: product_tonnes_per_year
    heading: Total industry product
    symbol: (P_{i})
    unit: (t_{product}/yr)
    input: amount
    hint: From CH4 sheet 1 of 3. You may type over it.
    offer: lookup(industries.A, sector)
    plausible: [0, 2_000_000_000]
  B:
    field: wastewater_m3_per_tonne
    heading: Wastewater generated
    symbol: (W_{i})
    unit: (m^{3}/t_{product})
    input: factor
    hint: From CH4 sheet 1 of 3. You may type over it.
    cited: {parameter: wastewater_volume}
    offer: lookup(industries.B, sector)
  C:
    field: nitrogen_kg_per_m3
    heading: Total nitrogen
    symbol: (TN_{i})
    unit: (kg N/m^{3})
    input: factor
    hint: In kg/m3, which is mg/l divided by 1,000. See Table 6.12.
    default: {parameter: tn, by: sector, tier: true}
  D:
    field: nitrogen_kg_per_year
    heading: Total nitrogen in industrial wastewater (treated)
    symbol: (TN_{INDi})
    unit: (kg N/year)
    width: 30
    printed: D = (A x B x C)
    equation: "6.13"
    typed: true
    total: true
checks:
  - {rule: load-omitted, carries: industries.D}
