name: 4D1 N2O sheet 2 of 2
tab: 4D1 N2O-2
page: A1.20
table: n2o_emissions
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: 2 of 2 Estimation of emission factor and emissions of indirect N_{2}O from Wastewater
step: ""
rows:
  - new: {"": single}
columns:
  A:
    field: effluent_kg_n_per_year
    heading: Nitrogen in effluent (N_{EFFLUENT})
    unit: (kg N/year)
    width: 24
    input: amount
    link: total(nitrogen.H)
    parts: true
    hint: From sheet 1 of 2. Type it only if that sheet is empty.
  B:
    field: ef_kg_n2o_n_per_kg_n
    heading: Emission factor
    unit: (kg N_{2}O-N/kg N)
    width: 24
    input: fraction
    hint: See Table 6.11.
    default: {parameter: n2o_effluent_ef_2006, tier: true}
  C:
    heading: Conversion factor of kg N_{2}O-N into kg N_{2}O
    unit: 44/28
    width: 24
    constant: 44/28
  D:
    field: plants_kg_n2o_per_year
    heading: Emissions from Wastewater plants (default = zero)
    unit: (kg N_{2}O/year)
    width: 24
    input: amount
    optional: true
    link: total(n2o_plants.E)
    hint: From the sheet Plant N2O. Type it only if that sheet is empty.
  E:
    heading: Total N_{2}O emissions
    unit: (kg N_{2}O/year)
    width: 24
    printed: E = (A x B x C) – D
    remark: >-
      The printed formula subtracts the plants' emissions, and is kept here. Box 6.1 adds them, and takes only
      their nitrogen out of the effluent. The front sheet follows Box 6.1.
    equation: "6.7"
beside:
  plants_kg_n_per_year:
    heading: Nitrogen of the plants' N_{2}O, unless A is net of it
    symbol: (N_{WWT})
    unit: (kg N/year)
    formula: when(D * (28/44), total(nitrogen.gross_kg_n_per_year) > 0 and A == total(nitrogen.H))
  effluent_kg_n2o_per_year:
    heading: Emissions from effluent, by the chapter
    unit: (kg N_{2}O/year)
    formula: (A - plants_kg_n_per_year) * B * C
  chapter_kg_n2o_per_year:
    heading: Plants plus effluent, by the chapter
    unit: (kg N_{2}O/year)
    formula: effluent_kg_n2o_per_year + D
  correction_kg_n2o_per_year:
    heading: What the chapter adds to column E
    unit: (kg N_{2}O/year)
    formula: when(chapter_kg_n2o_per_year - printed_kg_n2o_per_year, D > 0)
    departs: plants-subtracted
  printed_kg_n2o_per_year:
    heading: The printed formula again
    unit: (kg N_{2}O/year)
    formula: A * B * C - D
checks:
  - rule: plants-subtracted
    each: row
    when: D > 0
    value: printed_kg_n2o_per_year + 0
    equals: chapter_kg_n2o_per_year
    blame: D
    mend: false
    live: false
    say: >-
      The printed formula subtracts the plants' emissions, and gives {value} kg. The chapter adds
      them, and gives {limit} kg, which is the category's total.
