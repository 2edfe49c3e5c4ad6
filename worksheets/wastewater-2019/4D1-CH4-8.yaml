name: 4D1 CH4 sheet 8 of 8
tab: 4D1 CH4-8
page: A2.10
table: ch4_total
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 8 of 8 Estimation of Total CH_{4} Emissions from Domestic Wastewater Treatment and Discharge (New)
step: STEP 3
columns:
  A:
    field: emissions_kg_ch4_per_year
    heading: Total methane emissions
    symbol: (CH_{4})
    unit: (kg CH_{4}/yr)
    width: 44
    printed: Sheet 7 of 8
    link: total(ch4_emissions.E)
    typed: false
  B:
    heading: Conversion factor of kg into Gg
    symbol: 10^{-6}
    width: 30
    constant: 10**-6
  C:
    field: emissions_gg_ch4_per_year
    heading: Total methane emissions
    symbol: (CH_{4})
    unit: (Gg CH_{4}/yr)
    width: 56
    printed: C = A x B
    equation: 6.1a
