name: 4D2 CH4 sheet 1 of 3
tab: 4D2 CH4-1
page: A2.11
table: industries
header:
  Sector: Waste
  Category: Industrial Wastewater Treatment and Discharge
  Category Code: 4D2
  Sheet: 1 of 3 Total Organic Degradable Material in Wastewater for each Industry Sector
step: STEP 1
# The print's "Industrial sector 1" to "3" are left out, because a named row is a row in use.
rows:
  - new: {sector: industries}
closing: add as needed
labels:
  sector: {heading: Industry Sectors, choices: industries}
columns:
  A:
    field: product_tonnes_per_year
    heading: Total industry product
    symbol: (P_{i})
    unit: (t _{product}/yr)
    input: amount
    hint: Tonnes of product.
    plausible: [0, 2_000_000_000]
  B:
    field: wastewater_m3_per_tonne
    heading: Wastewater generated
    symbol: (W_{i})
    unit: (m^{3}/t _{product})
    input: factor
    hint: See Tables 6.9 (2006) and 6.12.
    default: {parameter: wastewater_volume, by: sector}
  C:
    field: cod_kg_per_m3
    heading: Chemical Oxygen Demand
    symbol: (COD_{i})
    unit: (kg COD/m^{3})
    input: factor
    hint: In kg/m3, which is mg/l divided by 1,000. See Table 6.9 (2006).
    default: {parameter: cod, by: sector, tier: true}
  D:
    field: organics_kg_cod_per_year
    heading: Total organic degradable material in wastewater for each industry sector
    symbol: (TOW_{i})
    unit: (kg COD/yr)
    width: 35
    printed: D = A x B x C
    equation: 6.6 (2006)
    typed: true
    total: true
