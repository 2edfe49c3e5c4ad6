like: 4C1-CH4
name: 4C1 N2O sheet
tab: 4C1 N2O
page: A1.11
table: incineration_n2o
header:
  Sheet: I of I Estimation of N_{2}O emissions from Incineration of Waste
columns:
  A:
    heading: Total Amount of Waste Incinerated (Wet Weight^{1})
  B:
    field: ef_kg_n2o_per_gg
    heading: Nitrous Oxide Emission Factor
    unit: (kg N_{2}O/Gg Wet Waste)^{1}
    hint: For MSW, choose the technology beside the frame. See Table 5.6.
    default: {parameter: incineration_n2o_ef}
  C:
    field: emissions_gg_n2o
    heading: Nitrous Oxide Emissions
    unit: (Gg N_{2}O)
    equation: "5.5"
beside:
  technology:
    offer: lookup(incineration_ch4.technology, waste)
    differs: never
footnotes:
  - ^{1} If the total amount of waste is expressed in terms of dry waste, the N_{2}O emission factor needs to refer to dry waste instead.
  - ^{2} 10^{-6} converts result into Gg.
