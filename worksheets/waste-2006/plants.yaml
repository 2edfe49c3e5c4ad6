name: Supplement on plant N2O
tab: Plant N2O
table: n2o_plants
header:
  Sector: Waste
  Category: Domestic Wastewater Treatment and Discharge
  Category Code: 4D1
  Sheet: Supplement S1 Estimation of N_{2}O Emissions from Advanced Centralised Plants (Box 6.1)
step: NOT PART OF THE PRINTED WORKSHEETS
rows:
  - new: {"": single}
columns:
  A:
    field: population
    heading: Population
    symbol: (P)
    unit: (people)
    input: amount
    offer: total(nitrogen.A)
    differs: never
    plausible: [0, 2_000_000_000]
    hint: From N2O sheet 1 of 2. You may type over it.
  B:
    field: plant_fraction
    heading: Degree of utilisation of modern centralised plants^{1}
    symbol: (T_{PLANT})
    unit: (fraction)
    input: fraction
    hint: A fraction, though the chapter gives it in per cent.
  C:
    field: industrial_factor
    heading: Factor for industrial and commercial protein
    symbol: (F_{IND-COM})
    unit: (-)
    input: multiplier
    hint: A multiplier. See Table 6.11.
    default: {parameter: f_ind_com_2006}
  D:
    field: ef_g_n2o_per_person_year
    heading: Emission factor
    symbol: (EF_{PLANT})
    unit: (g N_{2}O/person/year)
    input: factor
    hint: In grams. See Table 6.11.
    default: {parameter: n2o_ef_2006, tier: true}
  E:
    field: emissions_kg_n2o_per_year
    heading: N_{2}O emissions from plants^{2}
    symbol: (N_{2}O_{PLANTS})
    unit: (kg N_{2}O/year)
    width: 28
    printed: E = A x B x C x D x 10^{-3}
    equation: "6.9"
    total: true
footnotes:
  - ^{1} Only for plants with controlled nitrification and denitrification. Leave it empty if they are not estimated.
  - ^{2} Column D of N_{2}O sheet 2 of 2 takes this total.
